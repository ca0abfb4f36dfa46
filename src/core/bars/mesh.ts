// The spaced bars of a slab or wall, in the order in which a detailer would try them.
import type { Design } from "../codes/code";
import { atMost, floorTo } from "../numeric";
import { Refusal } from "../refusal";
import { barArea } from "../sections/geometry";
import { DIAMETERS, type Bars } from "./bars";
import { COMFORTABLE, closestSpacing, type SpacedBar } from "./spacing";
import { inStock } from "./stock";
import { METRIC } from "./trade";

/** Closer bars take longer to fix, and wider ones let cracks open: each centimetre outside counts as 2 % more steel. */
const USUAL = { from: 150, to: 250 };

const areaPerLength = ({ diameter, spacing }: SpacedBar): number => barArea(diameter) / spacing;

/** Ø6 is too easily trodden down to be chosen. */
export const meshDiameters = (design: Design): readonly number[] => inStock(design, DIAMETERS.slice(1));

export function byPreference(p: SpacedBar, q: SpacedBar): number {
  const tightness = ({ spacing }: SpacedBar): number => Math.max(COMFORTABLE - spacing, 0);
  const unusual = ({ spacing }: SpacedBar): number => Math.max(USUAL.from - spacing, spacing - USUAL.to, 0);
  const cost = (bar: SpacedBar): number => areaPerLength(bar) * (1 + unusual(bar) / 500);
  return tightness(p) - tightness(q) || cost(p) - cost(q);
}

/** Every mesh with at least `As` a millimetre, the best first. Bars that add to a `base` keep step with it if they can. */
export function meshOptions(
  As: number,
  s_max: number,
  diameters: readonly number[],
  base: Bars = [],
  { meshStep } = METRIC,
): SpacedBar[] {
  const options: SpacedBar[] = [];
  for (const diameter of diameters) {
    const widest = floorTo(Math.min(barArea(diameter) / Math.max(As, 0), s_max), meshStep);
    for (let spacing = widest; spacing >= closestSpacing(diameter); spacing -= meshStep)
      options.push({ count: 1, diameter, spacing });
  }
  const divides = (short: number, long: number): boolean => atMost(long, floorTo(long, short));
  const outOfStep = (bar: SpacedBar): number =>
    base.filter(({ spacing = bar.spacing }) => !divides(bar.spacing, spacing) && !divides(spacing, bar.spacing)).length;
  return options.sort((p, q) => outOfStep(p) - outOfStep(q) || byPreference(p, q));
}

export function meshFor(design: Design, As: number, s_max: number): Bars {
  const best = meshOptions(As, s_max, meshDiameters(design), [], design.trade).at(0);
  if (!best) throw new Refusal("noSpacingFits");
  return [best];
}
