// Gathers the cells that a base mesh does not serve into rectangular bands of extra bars.
import { envelope, type Demand, type DemandGrid } from "./design-moments";
import type { Box } from "./model";
import type { Direction } from "./wood-armer";

export interface Band {
  box: Box;
  demand: Demand;
  /** Its worst cell. */
  seed: number;
}

/** Past a strip's width, a band widens only over rows that need this share of its bars, and that fill this share of it. */
const [ALIKE, FILLED] = [0.5, 0.6];

/** `cells` come worst first, and the base mesh takes `served` of each moment. Every cell ends in a band that covers it. */
export function bandsOf(
  grid: DemandGrid,
  direction: Direction,
  cells: readonly (readonly [number, Demand])[],
  served: number,
): Band[] {
  const waiting = new Map(cells);
  const across = direction === "x" ? "y" : "x";
  const { counts } = grid;
  /** The cell at a place along the bars, in a row of them. */
  const cellOf = (along: number, row: number): number =>
    along < 0 || row < 0 || along >= counts[direction] || row >= counts[across]
      ? -1
      : direction === "x"
        ? row * counts.x + along
        : along * counts.x + row;
  /** The waiting cells of a row that touch a length of it, to the ends of their runs. */
  const runIn = (
    row: number,
    from: number,
    to: number,
  ): { from: number; to: number; peak: number; count: number } | undefined => {
    const isWaiting = (along: number): boolean => waiting.has(cellOf(along, row));
    while (from <= to && !isWaiting(from)) from++;
    if (from > to) return undefined;
    while (!isWaiting(to)) to--;
    while (isWaiting(from - 1)) from--;
    while (isWaiting(to + 1)) to++;
    const moments = Array.from({ length: to - from + 1 }, (_, i) => waiting.get(cellOf(from + i, row))?.M ?? []).flat();
    return { from, to, peak: Math.max(...moments), count: moments.length };
  };

  const bands: Band[] = [];
  for (const [seed, { M }] of waiting) {
    const place = { x: seed % counts.x, y: Math.floor(seed / counts.x) };
    let { from, to, count } = runIn(place[across], place[direction], place[direction]) as NonNullable<
      ReturnType<typeof runIn>
    >;
    const rows = [place[across], place[across]];
    const widens = (side: 0 | 1): boolean => {
      const [step, width] = [2 * side - 1, rows[1] - rows[0] + 1];
      const run = runIn(rows[side] + step, from, to);
      if (!run) return false;
      const [start, end] = [Math.min(from, run.from), Math.max(to, run.to)];
      const isAlike =
        run.peak - served >= ALIKE * (M - served) && count + run.count >= FILLED * (end - start + 1) * (width + 1);
      // A last row alone would make a band of a bar or two.
      const isLast = !runIn(rows[side] + 2 * step, start, end);
      if (width * grid.sizes[across] >= grid.strip - 1 && !isAlike && !isLast) return false;
      [from, to, count, rows[side]] = [start, end, count + run.count, rows[side] + step];
      return true;
    };
    const peakAt = (side: 0 | 1): number => runIn(rows[side] + 2 * side - 1, from, to)?.peak ?? 0;
    const widensOnce = (): boolean => (peakAt(1) > 1.001 * peakAt(0) ? widens(1) || widens(0) : widens(0) || widens(1));
    while (widensOnce());

    let demand = waiting.get(seed) as Demand;
    for (let row = rows[0]; row <= rows[1]; row++) {
      for (let along = from; along <= to; along++) {
        demand = envelope(demand, waiting.get(cellOf(along, row)) ?? demand);
        waiting.delete(cellOf(along, row));
      }
    }
    const [{ left, bottom }, { right, top }] = [grid.boxOf(cellOf(from, rows[0])), grid.boxOf(cellOf(to, rows[1]))];
    bands.push({ box: { left, bottom, right, top }, demand, seed });
  }
  return bands;
}
