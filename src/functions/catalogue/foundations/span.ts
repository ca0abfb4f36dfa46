// The arguments, results and rules of the span of a foundation beam.
import type { Span } from "../../../core/foundations/beams";
import { FOUNDATION_BEAM } from "../../../core/foundations/terms";
import { stirrupsNeeded } from "../../../core/sections/shear";
import { WEB } from "../../../core/sections/shear-terms";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison } from "../../../core/working/citation";
import { NO_METHOD, leftOut, ofPart, type Check } from "../../checks";
import { step, type Result } from "../../define";
import { stirrups } from "../../parameters/designation";
import { named } from "../../parameters/parameter";
import { wholeNumber } from "../../parameters/quantity";
import { BAR_SPREAD, MOST_STEEL } from "../sections/rules";
import { STIRRUP_CHECKS } from "../sections/stirrup-rules";
import { cover } from "./rules";

export const SPAN_STEEL = {
  cover,
  stirrups: named(
    WEB.stirrups,
    stirrups(
      'Stirrups of the span, such as "Ø8/20"; chosen if empty',
      'Estribos del vano, como "Ø8/20"; se eligen si está vacío',
    ),
  ),
  legs: named(
    WEB.legs,
    wholeNumber(1, 20, "Legs of each stirrup; 2 by default", "Ramas de cada estribo; 2 por defecto"),
  ),
};

export const SPAN_RATIO = { ratio_V: FOUNDATION_BEAM.ratio_V };

export const SPAN_RESULTS: Record<string, Result<{ span?: Span }>> = {
  Asw: [step(WEB.Asw, (c) => stirrupsNeeded(c.shear.sources)), (r) => r.span?.web.need.Asw],
  stirrups: [step(WEB.stirrups, GIVEN_OR_CHOSEN), ({ span }) => span && { bars: [[span.web.stirrups]] }],
  legs: [step(WEB.legs, GIVEN_OR_CHOSEN), (r) => r.span?.web.legs],
  V_rd: [step(WEB.V_rd, (c) => c.shear.sources.V_rd), (r) => r.span?.web.V_rd],
  ratio_V: [
    step(
      SPAN_RATIO.ratio_V,
      comparison(text("V_Ed/V_Rd; stirrups chosen: V_Ed/V_Rd,max", "V_Ed/V_Rd; estribos elegidos: V_Ed/V_Rd,max")),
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
  { ...BAR_SPREAD, judge: ({ barSpread }) => barSpread },
  ...ofPart((span: Span) => span.web, STIRRUP_CHECKS),
  leftOut(
    text("Skin bars", "Armadura de piel"),
    (c) => c.beam.sources.skin.clause,
    NO_METHOD,
    (span) => span.needsSkin,
  ),
];
