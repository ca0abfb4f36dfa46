import { BUCKLING_FORMULA, bucklingFactor, writeBucklingFactor } from "../../../core/codes/methods/buckling";
import {
  SLENDER_SOURCES,
  designMoment,
  totalEccentricity,
  writeSlenderness,
  type Eccentricity,
} from "../../../core/columns/slenderness";
import { SLENDERNESS } from "../../../core/columns/terms";
import { Refusal } from "../../../core/refusal";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { leftOut, notChecked, rule, type Check } from "../../checks";
import { define, defineWithoutBasis, step, type Value } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { orWords, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { restOfColumn } from "./rest-of-column";

export const SLENDER = {
  slenderness: step(SLENDERNESS.slenderness, SLENDER_SOURCES.slenderness),
  lambda_lim: step(SLENDERNESS.lambda_lim, (c) => c.slenderness.sources.lambda_lim),
  e_min: step(SLENDERNESS.e_min, (c) => c.slenderness.sources.e_min),
  e_e: step(SLENDERNESS.e_e, (c) => c.slenderness.sources.e_e),
  e_a: step(SLENDERNESS.e_a, (c) => c.slenderness.sources.e_a),
  e_tot: step(SLENDERNESS.e_tot, (c) => c.slenderness.sources.e_tot),
  M_tot: step(SLENDERNESS.M_tot, designMoment),
};

export const BUCKLING = rule(
  text("Buckling", "Pandeo"),
  text(
    "the column buckles: N is too near its critical load",
    "el pilar pandea: N está demasiado cerca de su carga crítica",
  ),
  (c) => c.slenderness.sources.e_a.clause,
);

export const MOMENT_GROWTH = rule(
  text("Limit of the second-order moment", "Límite del momento de segundo orden"),
  text(
    "too slender: second-order effects raise the moment by more than the code allows, so enlarge the section",
    "demasiado esbelto: el segundo orden aumenta el momento más de lo que admite la norma, así que aumente la sección",
  ),
  (c) => c.slenderness.growthLimit,
);

export const MINIMUM_ECCENTRICITY = leftOut<{ reduced: boolean }>(
  text("Minimum eccentricity", "Excentricidad mínima"),
  (c) => c.slenderness.sources.e_min.clause,
  notChecked("e_min turns it off or reduces it", "e_min la desactiva o la reduce"),
  (r) => r.reduced,
);

export const swayUnknown = <Out>(names: string, isUnknown: (out: Out) => boolean): Check<Out> =>
  leftOut(
    text("Sway", "Traslacionalidad"),
    BUCKLING.clause,
    notChecked(`taken as braced: give ${names}`, `se supone intraslacional: indique ${names}`),
    isUnknown,
  );

export const evenMoment = <Out>(isBentEvenly: (out: Out) => boolean): Check<Out> =>
  leftOut(
    text("Curvature under a constant moment", "Curvatura con momento constante"),
    BUCKLING.clause,
    notChecked(
      "c is taken as 10, and its least value, 8, adds a quarter to e_a",
      "se toma c = 10, y su valor mínimo, 8, aumenta e_a en un cuarto",
    ),
    isBentEvenly,
  );

export const MINIMUM_OFF = text(
  "the code's minimum eccentricity is off or reduced",
  "la excentricidad mínima de la norma está desactivada o reducida",
);

export const unlessBuckled = (value: number): Value => (Number.isFinite(value) ? value : new Refusal("unstable"));

export const stiffnessRatio = (en: string, es: string): Parameter<number> =>
  orWords(quantity(R.range("ratio", 0, 1e12), en, es), [
    [["pinned", "∞", "inf", "infinity", "infinito", "articulado", "articulada", "hinged"], Infinity],
    [["fixed", "empotrado", "empotrada"], 0],
  ]);

export const sway = (en: string, es: string): Parameter<boolean> =>
  flag(en, es, {
    yes: ["sway", "traslacional", "desplazable"],
    no: ["non-sway", "braced", "intraslacional", "indesplazable"],
  });

export const minimumEccentricity = named(
  SLENDERNESS.e_min,
  orWords(
    quantity(
      R.range("size", 1, 2000),
      'Minimum eccentricity: a length, or "none"; the code\'s by default',
      'Excentricidad mínima: una longitud, o "ninguna"; por defecto la de la norma',
    ),
    [[["none", "ninguna", "ninguno", "no", "off", "sin"], 0]],
  ),
);

export const layoutFactor = named(
  SLENDERNESS.beta,
  quantity(
    R.range("ratio", 1, 3),
    "Factor for the steel's layout: 1 on the two bending faces, 1.5 on all four, 3 (the default) on the sides",
    "Factor de armado: 1 en las dos caras de flexión, 1,5 en las cuatro, 3 (por defecto) en las laterales",
  ),
);
export const waive = called(
  "",
  "Waive second order",
  "Omitir segundo orden",
  flag(
    "Leave out second-order effects where the column is short",
    "Omitir los efectos de segundo orden si el pilar es corto",
  ),
);
export const sustainedShare = named(
  SLENDERNESS.beta_d,
  quantity(
    R.SHARE,
    "Sustained share of N, under ACI and CIRSOC; 0.6 by default",
    "Fracción permanente de N en ACI y CIRSOC; 0,6 por defecto",
  ),
);

export const creepRatio = named(
  SLENDERNESS.creep,
  orWords(
    quantity(
      R.range("ratio", 0.001, 8),
      'φ·M_qp/M_Ed under EC2 and CE-21, or "none"; 2.14 by default',
      'φ·M_qp/M_Ed en EC2 y CE-21, o "ninguna"; 2,14 por defecto',
    ),
    [[["none", "ninguna", "ninguno", "no", "sin"], 0]],
  ),
);

const swayFrame = named(SLENDERNESS.sway, sway("Whether the frame sways", "Si el pórtico es traslacional"));

export const bucklingLength = named(SLENDERNESS.l0, quantity(R.SPAN, "Buckling length", "Longitud de pandeo"));

const FRAME_CLAUSE = "EHE-08 43.1.2";

export const buckling = defineWithoutBasis({
  name: "BUCKLING",
  group: "columns",
  summary: text("Buckling length factor of a column in a frame", "Factor de longitud de pandeo de un pilar de pórtico"),
  required: {
    psi_top: named(
      SLENDERNESS.psi_A,
      stiffnessRatio(
        'Σ(EI/L) of columns over beams at the top; 0 if fixed, "∞" if pinned',
        'Σ(EI/L) de pilares sobre vigas en cabeza; 0 si es empotrado, "∞" si es articulado',
      ),
    ),
    psi_bottom: named(SLENDERNESS.psi_B, stiffnessRatio("The same at the bottom", "Lo mismo en el pie")),
  },
  options: { sway: swayFrame },
  compute({ psi_top, psi_bottom, sway = false }, _, w) {
    w?.given(SLENDERNESS.sway, sway);
    if (w) writeBucklingFactor(w, FRAME_CLAUSE, [psi_top, psi_bottom], sway);
    return bucklingFactor(psi_top, psi_bottom, sway);
  },
  headline: "alpha",
  results: { alpha: [step(SLENDERNESS.alpha, { formula: BUCKLING_FORMULA, clause: FRAME_CLAUSE }), (alpha) => alpha] },
  example: { psi_top: 3.19, psi_bottom: 1.64 },
});

type Total = Eccentricity & { N: number; reduced: boolean; sway?: boolean };

const ETOT_CHECKS: readonly Check<Total>[] = [
  { ...BUCKLING, judge: (r) => Number.isFinite(r.e_tot) },
  { ...MOMENT_GROWTH, judge: (r) => r.growth },
  MINIMUM_ECCENTRICITY,
  evenMoment<Total>((r) => r.isBentEvenly),
  swayUnknown<Total>("sway", (r) => r.sway === undefined),
  restOfColumn("Strength and detailing of the column", "Resistencia y armado del pilar"),
];

export const etot = define({
  name: "ETOT",
  group: "columns",
  summary: text(
    "Total eccentricity of a rectangular column, second order included",
    "Excentricidad total de un pilar rectangular, con segundo orden",
  ),
  remarks: text(
    "Holds up to a slenderness of 100; under EC2 and CE-21, by nominal curvature with Kr = 1, up to 200. Under ACI and CIRSOC it is the moment magnifier's eccentricity and needs b; in a sway frame the column's own N/Pc stands for the storey's. Under EHE-08 without b, `short` takes ν = 1.",
    "Vale hasta una esbeltez de 100; en EC2 y CE-21, por curvatura nominal con Kr = 1, hasta 200. En ACI y CIRSOC es la excentricidad del momento amplificado y requiere b; en un pórtico traslacional el N/Pc del pilar hace de el del piso. En la EHE-08 sin b, `short` toma ν = 1.",
  ),
  required: {
    N: named(SECTION.N, quantity(R.COMPRESSION, "Design compression", "Compresión de cálculo")),
    M1: called(
      "M1",
      "Moment at one end",
      "Momento en un extremo",
      quantity(R.MOMENT, "Moment at one end", "Momento en un extremo"),
    ),
    M2: called(
      "M2",
      "Moment at the other end",
      "Momento en el otro extremo",
      quantity(
        R.MOMENT,
        "Moment at the other end; of the same sign for single curvature",
        "Momento en el otro extremo; del mismo signo con curvatura simple",
      ),
    ),
    h: named(SECTION.h, quantity(R.SIDE, "Side in the plane of bending", "Lado en el plano de flexión")),
    l0: bucklingLength,
  },
  options: {
    sway: swayFrame,
    beta: layoutFactor,
    e_min: minimumEccentricity,
    b: named(SECTION.b, quantity(R.SIDE, "The other side", "El otro lado")),
    waive,
    beta_d: sustainedShare,
    creep: creepRatio,
  },
  compute(args, basis, w): Total {
    const { name, slenderness } = basis.code;
    if (slenderness.needsWidth)
      common.requireThat(args.b !== undefined, "b", `is required under ${name}`, `es obligatorio en ${name}`);
    w?.given(SLENDERNESS.sway, args.sway ?? false);
    if (w) writeSlenderness(w, args);
    const found = totalEccentricity(basis, { ...args, sway: args.sway ?? false, waive: args.waive ?? false }, w);
    w?.found(SLENDERNESS.short, SLENDER_SOURCES.short, found.short);
    w?.line(SLENDERNESS.M_tot, designMoment(basis.code), args.N * found.e_tot);
    return { ...found, N: args.N, sway: args.sway, reduced: found.e_min < slenderness.minimumEccentricity(args.h) };
  },
  headline: "e_tot",
  results: {
    slenderness: [SLENDER.slenderness, (r) => r.slenderness],
    lambda_lim: [SLENDER.lambda_lim, (r) => r.lambda_lim],
    short: [step(SLENDERNESS.short, SLENDER_SOURCES.short), (r) => r.short],
    e2: [step(SLENDERNESS.e2, SLENDER_SOURCES.e2), (r) => r.e2],
    e_min: [SLENDER.e_min, (r) => r.e_min],
    e_e: [SLENDER.e_e, (r) => r.e_e],
    e_a: [SLENDER.e_a, (r) => unlessBuckled(r.e_a)],
    e_tot: [SLENDER.e_tot, (r) => unlessBuckled(r.e_tot)],
    M_tot: [SLENDER.M_tot, (r) => unlessBuckled(r.N * r.e_tot)],
  },
  checks: ETOT_CHECKS,
  notes: [[MINIMUM_OFF, (r) => r.reduced]],
  example: { N: 900, M1: 30, M2: 60, h: 30, l0: 3.5, b: 40 },
});
