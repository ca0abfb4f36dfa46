// The rules of a section in bending, for every member that has one.
import type { Cracking } from "../../../core/sections/cracking";
import { text } from "../../../core/text";
import { notChecked, rule, type Check, type NotChecked, type Rule } from "../../checks";
import { widestSpacing } from "../../../core/bars/layers";

export const OWN_LIMIT = text("RC's own limit", "Límite propio de RC");

const SEE_MEMBER = notChecked(
  "use the function for the whole member, such as RC.BEAM",
  "use la función del elemento completo, como RC.BEAM",
);

/** The row with which a function of one purpose leaves out the rest of its member. */
export const restOfMember = (en: string, es: string): Rule & { never: true; judge: () => NotChecked } => ({
  ...rule(text(en, es), text(en, es), "–"),
  never: true,
  judge: () => SEE_MEMBER,
});

export const BENDING_STRENGTH = rule(
  text("Bending", "Flexión"),
  text("the moment exceeds the resistance", "el momento supera la resistencia"),
  (c) => c.section.sources.law.clause,
);

export const LEAST_STEEL = rule(
  text("Minimum steel", "Armadura mínima"),
  text("less steel than the minimum", "menos armadura que la mínima"),
  (c) => c.section.sources.As_min.clause,
);

export const MOST_STEEL = rule(
  text("Maximum steel", "Armadura máxima"),
  text("more steel than the maximum", "más armadura que la máxima"),
  (c) => c.section.mostOnFace?.clause ?? OWN_LIMIT,
);

/** Judged by `ductility` of `momentResistance`. */
export const DUCTILITY = rule(
  text("Ductility", "Ductilidad"),
  text(
    "too much tension steel for the code's least ductility",
    "demasiada armadura de tracción para la ductilidad mínima de la norma",
  ),
  (c) => c.section.sources.ductility.clause,
);

/** Judged against `code.section.redistribution`, at the x/d and εt of the bars placed. */
export const REDISTRIBUTION = rule(
  text("Redistribution", "Redistribución"),
  text(
    "more redistribution than the supports' ductility allows",
    "más redistribución de la que admite la ductilidad de los apoyos",
  ),
  (c) => c.section.sources.redistribution.clause,
);

export const BARS_FIT = rule(
  text("Room for the bars", "Espacio para las barras"),
  text("the bars do not fit", "las barras no caben"),
  (c) => c.detailing.sources.clear.clause,
);

/** Judged against `widestSpacing`. */
export const BAR_SPREAD = rule(
  text("Spacing of the bars", "Separación de las barras"),
  text("the bars are more than 30 cm apart", "las barras están a más de 30 cm"),
  (c) => widestSpacing(c).clause,
);

/** Judged against `code.service.crackSpacing`. */
export const CRACK_SPACING = rule(
  text("Cracking, by bar spacing", "Fisuración, por separación de barras"),
  text(
    "the bars are too far apart to control cracking",
    "las barras están demasiado separadas para controlar la fisuración",
  ),
  (c) => c.service.crackSpacing?.source.clause,
);

export const CRACK_WIDTH = rule(
  text("Crack width", "Abertura de fisura"),
  text("the cracks are wider than the exposure allows", "las fisuras son más anchas de lo que admite la exposición"),
  (c) => c.service.crackWidth?.sources.w_max.clause,
);

export const SERVICE_STEEL = rule(
  text("Steel stress in service", "Tensión del acero en servicio"),
  text("the steel's stress in service is too high", "la tensión del acero en servicio es excesiva"),
  ({ service: { crackWidth } }) => crackWidth?.steelLimit?.clause ?? crackWidth?.sources.w_k.clause,
);

export const SERVICE_COMPRESSION = rule(
  text("Concrete stress in service", "Tensión del hormigón en servicio"),
  text("the service compression is too high", "la compresión en servicio es excesiva"),
  (c) => c.service.crackWidth?.sources.sigma_c_max.clause,
);

export const COVER = rule(
  text("Cover", "Recubrimiento"),
  text("less cover than the exposure asks for", "menos recubrimiento del que exige la exposición"),
  (c) => c.detailing.sources.c_nom.clause,
);

export const DEPTH_IN_COVER = rule(
  text("Depth of the bars", "Posición de las barras"),
  text("the depth given puts the bars in the cover", "el canto útil indicado deja las barras en el recubrimiento"),
  COVER.clause,
);

export const CRACKING_CHECKS: readonly Check<Cracking>[] = [
  { ...CRACK_WIDTH, judge: (r) => r.w_k / r.w_max },
  { ...SERVICE_STEEL, judge: (r) => (r.cracks ? r.sigma_s / r.sigma_s_max : undefined) },
  { ...SERVICE_COMPRESSION, judge: (r) => Math.max(r.sigma_c, 0) / r.sigma_c_max },
];
