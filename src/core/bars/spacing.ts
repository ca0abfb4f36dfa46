import type { Design } from "../codes/code";
import { atMost, floorTo } from "../numeric";
import { Refusal } from "../refusal";
import { barArea } from "../sections/geometry";
import { GIVEN_OR_CHOSEN, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { AGGREGATE, DIAMETERS, largest, smallest, type Bars } from "./bars";
import { THICKEST, THINNEST } from "./lines";
import { inStock } from "./stock";
import { BAR, TIE } from "./terms";
import { tradeOf } from "./trade";

export interface SpacedBar {
  count: 1;
  diameter: number;
  spacing: number;
}

/** Closer bars are slow to fix and hinder the pour, so they are chosen only when nothing else serves. */
export const COMFORTABLE = 100;

/** No bars are chosen closer than this. */
export const closestSpacing = (diameter: number): number => Math.max(50, diameter + 30);

/** For each diameter, the widest spacing that gives the area a millimetre. The lightest comfortable one comes first. */
export function spacingOptions(
  perLength: number,
  legs: number,
  s_max: number,
  diameters: readonly number[],
  step: number,
): SpacedBar[] {
  const comfortable = Math.min(COMFORTABLE, floorTo(s_max, step));
  const tightness = ({ spacing }: SpacedBar): number => Math.max(comfortable - spacing, 0);
  const weight = ({ diameter, spacing }: SpacedBar): number => barArea(diameter) / spacing;
  return diameters
    .map((diameter): SpacedBar => ({
      count: 1,
      diameter,
      spacing: floorTo(Math.min((legs * barArea(diameter)) / perLength, s_max), step),
    }))
    .filter(({ diameter, spacing }) => spacing >= closestSpacing(diameter))
    .sort((p, q) => tightness(p) - tightness(q) || weight(p) - weight(q));
}

export const STIRRUP_DIAMETERS: readonly number[] = [6, 8, 10, 12];

export interface TieLimits {
  diameter_min: number;
  s_max: number;
  /** What lets the concrete pass between them. */
  s_min: number;
  ties: SpacedBar;
  diameterHolds: boolean;
  spacingHolds: boolean;
}

/**
 * What the code asks of a column's ties, with the lightest that comply or the verdict on those placed. Writes Ø_max,
 * Ø_min, Øt, s_cl, their limits and their ratios, from b and h.
 */
export function columnTies(design: Design, bars: Bars, leastSide: number, placed?: SpacedBar, w?: Working): TieLimits {
  const { detailing } = design.code;
  const [thickest, thinnest] = [largest(bars), smallest(bars)];
  w?.ifUsed().found(BAR.largest, THICKEST, thickest);
  const diameter_min = detailing.tieDiameter(thickest, w);
  const diameter = placed?.diameter ?? inStock(design, DIAMETERS).find((stocked) => atMost(diameter_min, stocked));
  if (diameter === undefined) throw new Refusal("noSpacingFits");
  w?.found(TIE.diameter, GIVEN_OR_CHOSEN, diameter);
  w?.ifUsed().found(BAR.smallest, THINNEST, thinnest);
  w?.ifUsed().line(TIE.leastSide, mechanics("min(b; h)"), leastSide);
  const s_max = detailing.tieSpacing(thinnest, diameter, leastSide, w);
  const ties = placed ?? { count: 1, diameter, spacing: floorTo(s_max, tradeOf(design).step) };
  const s_min =
    diameter + detailing.clearSpacing(diameter, AGGREGATE, "beam", w?.calling({ Ø: "Øt", a_min: "a_min,t" }));
  if (w) {
    w.found(TIE.spacing, GIVEN_OR_CHOSEN, ties.spacing);
    w.line(TIE.ratio_diameter, comparison("Øt,min/Øt"), diameter_min / diameter);
    w.line(TIE.ratio_spacing, comparison("s_cl/s_cl,max"), ties.spacing / s_max);
    w.line(TIE.ratio_clear, comparison("(Øt + a_min,t)/s_cl"), s_min / ties.spacing);
  }
  return {
    diameter_min,
    s_max,
    s_min,
    ties,
    diameterHolds: atMost(diameter_min, diameter),
    spacingHolds: atMost(ties.spacing, s_max),
  };
}
