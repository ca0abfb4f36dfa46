import { columnTies, type TieLimits } from "../../../core/bars/spacing";
import { TIE } from "../../../core/bars/terms";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN } from "../../../core/working/citation";
import { rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { countedBars, stirrups } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { restOfColumn } from "../columns/rest-of-column";
import * as common from "../parts/arguments";

export const TIES = {
  diameter_min: step(TIE.diameter_min, (c) => c.detailing.sources.tie_diameter),
  s_max: step(TIE.s_max, (c) => c.detailing.sources.tie_spacing),
  ties: step(TIE.ties, GIVEN_OR_CHOSEN),
};

export const TIE_CHECKS: readonly Check<TieLimits>[] = [
  {
    ...rule(
      text("Diameter of the ties", "Diámetro de los estribos"),
      text("the ties are too thin", "los estribos son demasiado finos"),
      (c) => c.detailing.sources.tie_diameter.clause,
    ),
    judge: (r) => r.diameter_min / r.ties.diameter,
  },
  {
    ...rule(
      text("Spacing of the ties", "Separación de los estribos del pilar"),
      text("the ties are too far apart", "los estribos están demasiado separados"),
      (c) => c.detailing.sources.tie_spacing.clause,
    ),
    judge: (r) => r.ties.spacing / r.s_max,
  },
  {
    ...rule(
      text("Clear distance between ties", "Distancia libre entre estribos"),
      text(
        "the ties are too close together for the concrete to pass",
        "los estribos están demasiado juntos para que pase el hormigón",
      ),
      (c) => c.detailing.sources.clear.clause,
    ),
    judge: (r) => r.s_min / r.ties.spacing,
  },
];

export const ties = define({
  name: "TIES",
  group: "bars",
  summary: text("Ties that hold a column's bars", "Estribos que sujetan las barras de un pilar"),
  remarks: text(
    "These ties only keep the bars from buckling. RC.COLUMN also sizes them for shear, and counts the cross-ties.",
    "Estos estribos solo impiden el pandeo de las barras. RC.COLUMN los dimensiona también a cortante, y cuenta los ganchos.",
  ),
  required: {
    bars: called(
      "",
      "Longitudinal bars",
      "Barras longitudinales",
      countedBars("Longitudinal bars", "Barras longitudinales"),
    ),
    b: common.sideX,
    h: common.sideY,
  },
  options: { ties: named(TIE.ties, stirrups("Ties placed, to check", "Estribos dispuestos, a comprobar")) },
  compute({ bars, b, h, ties: placed }, basis, w) {
    const limits = columnTies(basis, bars, Math.min(b, h), placed, w);
    if (!placed) w?.found(TIE.ties, GIVEN_OR_CHOSEN, { bars: [[limits.ties]] });
    return limits;
  },
  headline: "ties",
  results: {
    diameter_min: [TIES.diameter_min, (r) => r.diameter_min],
    s_max: [TIES.s_max, (r) => r.s_max],
    ties: [TIES.ties, (r) => ({ bars: [[r.ties]] })],
  },
  checks: [...TIE_CHECKS, restOfColumn("Shear, cross-ties and confinement", "Cortante, ganchos y confinamiento")],
  example: { bars: "8Ø16", b: 30, h: 40 },
});
