// The arguments, results and rules of the span of a foundation beam.
import { WIDEST_SPACING } from "../../../core/bars/layers";
import type { Span } from "../../../core/foundations/beams";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison } from "../../../core/working/citation";
import { NO_METHOD, leftOut, ofPart, type Check } from "../../checks";
import { step, type Result } from "../../define";
import { stirrups } from "../../parameters/designation";
import { wholeNumber } from "../../parameters/quantity";
import { BAR_SPREAD, MOST_STEEL } from "../sections/rules";
import { STIRRUP_CHECKS } from "../sections/stirrup-rules";
import { cover } from "./rules";

export const SPAN_STEEL = {
  cover,
  stirrups: stirrups(
    'Stirrups of the span, such as "Ø8/20"; chosen if empty',
    'Estribos del vano, como "Ø8/20"; se eligen si está vacío',
  ),
  legs: wholeNumber(1, 20, "Legs of each stirrup; 2 by default", "Ramas de cada estribo; 2 por defecto"),
};

export const SPAN_RESULTS: Record<string, Result<{ span?: Span }>> = {
  Asw: [
    step("areaPerLength", "Stirrups needed, all legs", "Estribos necesarios, todas las ramas", (c) => ({
      ...c.shear.sources.Asw_calc,
      formula: `${c.shear.sources.Asw_calc.formula}; ≥ Asw_min`,
    })),
    (r) => r.span?.web.need.Asw,
  ],
  stirrups: [
    step("text", "Stirrups", "Estribos", GIVEN_OR_CHOSEN),
    ({ span }) => span && { bars: [[span.web.stirrups]] },
  ],
  legs: [step("count", "Legs of each stirrup", "Ramas de cada estribo", GIVEN_OR_CHOSEN), (r) => r.span?.web.legs],
  V_rd: [
    step("force", "Shear resistance", "Cortante resistente", (c) => c.shear.sources.V_rd),
    (r) => r.span?.web.V_rd,
  ],
  ratio_V: [
    step(
      "ratio",
      "Ratio of the span's shear",
      "Ratio del cortante del vano",
      comparison(text("V/V_rd; stirrups chosen: V/V_max", "V/V_rd; estribos elegidos: V/V_max")),
    ),
    (r) => r.span?.ratio_V,
  ],
};

export const SPAN_CHECKS: readonly Check<Span>[] = [
  {
    ...MOST_STEEL,
    failure: text("the section is too small", "la sección es insuficiente"),
    judge: (span) => span.withinMaximum,
  },
  { ...BAR_SPREAD, judge: ({ barSpacing }) => barSpacing && barSpacing / WIDEST_SPACING },
  ...ofPart((span: Span) => span.web, STIRRUP_CHECKS),
  leftOut(
    text("Skin bars", "Armadura de piel"),
    (c) => c.beam.sources.skin.clause,
    NO_METHOD,
    (span) => span.needsSkin,
  ),
];
