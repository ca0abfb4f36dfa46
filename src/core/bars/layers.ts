import type { Design } from "../codes/code";
import { atMost, floorTo } from "../numeric";
import { barArea } from "../sections/geometry";
import { barCount, largest, thickestFirst, type Bars } from "./bars";
import { WIDEST_SPACING } from "../codes/methods/spanish-school";

/** The room for a beam's bars: its width, the cover to its stirrups and their diameter. */
export interface Cage {
  b: number;
  cover: number;
  stirrup: number;
  aggregate: number;
}

export interface Layers {
  layers: number;
  outerBars: number;
  /** From the face to the centroid of the bars. */
  d1: number;
  /** Between the axes of the bars in the outer layer. */
  spacing: number;
  fits: boolean;
  /** The diameters in each layer, and the distance from the face to its bars' outer edge. */
  rows: { edge: number; diameters: number[] }[];
}

const MOST_LAYERS = 3;

/** Fills layers from the face inwards, the thickest bars first, at the code's clear spacing. */
export function stackInLayers({ code }: Design, bars: Bars, { b, cover, stirrup, aggregate }: Cage): Layers {
  const thickest = largest(bars);
  const clear = code.detailing.clearSpacing(thickest, aggregate, "beam");
  const room = b - 2 * (cover + stirrup);
  let layers = 1;
  let used = -clear;
  let outerBars = 0;
  let area = 0;
  let moment = 0;
  const rows: Layers["rows"] = [];
  for (const { count, diameter } of thickestFirst(bars)) {
    for (let i = 0; i < count; i++) {
      if (used > 0 && !atMost(used + clear + diameter, room)) {
        layers++;
        used = -clear;
      }
      used += clear + diameter;
      if (layers === 1) outerBars++;
      const row = (rows[layers - 1] ??= { edge: cover + stirrup + (layers - 1) * (thickest + clear), diameters: [] });
      row.diameters.push(diameter);
      area += barArea(diameter);
      moment += barArea(diameter) * (row.edge + diameter / 2);
    }
  }
  const fits = layers <= MOST_LAYERS && atMost(thickest, room) && outerBars >= Math.min(barCount(bars, b), 2);
  return {
    layers,
    rows,
    outerBars,
    d1: moment / area,
    spacing: outerBars > 1 ? (room - thickest) / (outerBars - 1) : b,
    fits,
  };
}

export interface BarOption extends Layers {
  bars: Bars;
  As: number;
  /** The area, weighed by what the bars cost to fix. */
  cost: number;
}

/** Bars further apart than this leave concrete unreinforced. */
export const widestSpacing = ({ detailing }: Design["code"]): typeof WIDEST_SPACING =>
  detailing.widestSpacing ?? WIDEST_SPACING;

/** Each bar past the second counts as this share more steel. */
const EACH_BAR = 0.04;
/** Bars with no gap for the vibrator, or for a lap beside each, count as this much more. */
const CROWDED = 1.25;
const VIBRATOR = 40;

/** The fewest bars of one diameter that give the area and control cracking, if they fit. */
export function barOption(design: Design, As: number, cage: Cage, diameter: number): BarOption | undefined {
  const { service, detailing } = design.code;
  const room = cage.b - 2 * (cage.cover + cage.stirrup);
  const widest = Math.min(
    widestSpacing(design.code).limit,
    service.crackSpacing?.limit(design.materials, cage.cover + cage.stirrup) ?? Infinity,
  );
  const count = Math.max(
    2,
    -floorTo(-As / barArea(diameter), 1),
    1 - floorTo(-(room - diameter) / Math.max(widest, diameter), 1),
  );
  if (count * diameter > MOST_LAYERS * room) return undefined;
  const bars = [{ count, diameter }];
  const stack = stackInLayers(design, bars, cage);
  if (!stack.fits) return undefined;
  const gap = Math.max(detailing.clearSpacing(diameter, cage.aggregate, "beam") + diameter, VIBRATOR);
  const placed = count * barArea(diameter);
  const cost = placed * (1 + EACH_BAR * (count - 2)) * (atMost(gap, stack.spacing - diameter) ? 1 : CROWDED);
  return Object.assign(stack, { bars, As: placed, cost });
}

/** As a detailer would: the fewest layers, then the least cost. */
export const byPreference = (p: BarOption, q: BarOption): number => p.layers - q.layers || p.cost - q.cost;

/** One option for each diameter that fits, the best first. */
export const barOptions = (design: Design, As: number, cage: Cage, diameters: readonly number[]): BarOption[] =>
  diameters
    .map((diameter) => barOption(design, As, cage, diameter))
    .filter((option) => option !== undefined)
    .sort(byPreference);
