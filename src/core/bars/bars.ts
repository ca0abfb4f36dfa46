import { sum } from "../numeric";
import { barArea } from "../sections/geometry";

/** `count` bars of one diameter; with `spacing`, that many at every interval. */
export interface BarGroup {
  count: number;
  diameter: number;
  spacing?: number;
}

export type Bars = readonly BarGroup[];

export const DIAMETERS: readonly number[] = [6, 8, 10, 12, 16, 20, 25, 32];

/** Largest size of the aggregate, unless the caller knows it. */
export const AGGREGATE = 20;

/** Spaced bars are counted over `width`. */
const countOf = ({ count, spacing }: BarGroup, width: number): number => (spacing ? (count * width) / spacing : count);

export const barCount = (bars: Bars, width: number): number => sum(bars.map((group) => countOf(group, width)));

export const areaOf = (bars: Bars, width: number): number =>
  sum(bars.map((group) => countOf(group, width) * barArea(group.diameter)));

export const largest = (bars: Bars): number => Math.max(...bars.map((group) => group.diameter));

export const smallest = (bars: Bars): number => Math.min(...bars.map((group) => group.diameter));

export const thickestFirst = (bars: Bars): Bars =>
  bars.length > 1 ? [...bars].sort((p, q) => q.diameter - p.diameter) : bars;

/** Several sets of bars as one. Array's flatMap is too slow for a schedule's every beam. */
export const allOf = (sets: readonly (Bars | undefined)[]): Bars =>
  ([] as Bars).concat(...sets.filter((bars) => bars !== undefined));
