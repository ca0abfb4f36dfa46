// The rules of a web with stirrups, for every member that has one.
import type { StirrupCheck } from "../../../core/sections/stirrups";
import { text } from "../../../core/text";
import { rule, type Check } from "../../checks";
import { concreteShare } from "../../../core/sections/shear";

export const WEB_CRUSHING = rule(
  text("Crushing of the web", "Compresión del alma"),
  text("the web crushes: V exceeds V_max", "el alma se agota por compresión: V supera V_max"),
  (c) => c.shear.sources.V_max.clause,
);

export const SHEAR_STRENGTH = rule(
  text("Shear", "Cortante"),
  text("too few stirrups for the shear", "estribos insuficientes para el cortante"),
  (c) => c.shear.sources.V_rd.clause,
);

export const LEAST_STIRRUPS = rule(
  text("Minimum stirrups", "Estribos mínimos"),
  text("fewer stirrups than the minimum", "menos estribos que el mínimo"),
  (c) => c.shear.sources.Asw_min.clause,
);

export const STIRRUP_SPACING = rule(
  text("Spacing of the stirrups", "Separación de los estribos"),
  text("the stirrups are too far apart", "los estribos están demasiado separados"),
  (c) => c.shear.sources.s_max.clause,
);

export const LEG_SPACING = rule(
  text("Legs across the web", "Ramas en el ancho del alma"),
  text(
    "the stirrups' legs are too far apart across the web",
    "las ramas están demasiado separadas en el ancho del alma",
  ),
  (c) => c.shear.sources.st_max.clause,
);

export const SHEAR_STRENGTH_CHECKS: readonly Check<StirrupCheck>[] = [
  { ...WEB_CRUSHING, judge: ({ V, need }) => V && V / need.V_max },
  {
    ...SHEAR_STRENGTH,
    judge: ({ V, Asw, need }) =>
      V /
      (need.truss?.resistance(Asw) ??
        Math.max(need.phi * (concreteShare(need, Asw) + need.steelLever * Asw), need.V_floor)),
  },
];

export const STIRRUP_DETAILING_CHECKS: readonly Check<StirrupCheck>[] = [
  { ...LEAST_STIRRUPS, judge: ({ need, Asw }) => need.Asw_min / Asw },
  { ...STIRRUP_SPACING, judge: ({ need, stirrups }) => stirrups.spacing / need.s_max },
  { ...LEG_SPACING, judge: ({ need, st }) => (need.st_max < Infinity ? st / need.st_max : undefined) },
];

export const STIRRUP_CHECKS: readonly Check<StirrupCheck>[] = [...SHEAR_STRENGTH_CHECKS, ...STIRRUP_DETAILING_CHECKS];
