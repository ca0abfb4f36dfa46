import { INK, type Shape, type Spot } from "../../sheets/drawing/model";
import { label, line } from "../../sheets/drawing/shapes";
import type { Wording } from "./portrait";

const MOST_STEPS = 6;

/** Round values that enclose zero and all of `values`. */
function ticksFor(values: readonly number[]): number[] {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (most - least) / MOST_STEPS || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.max(Math.ceil(most / step) - first, 1) + 1 }, (_, i) => (first + i) * step);
}

/** Axes and a grid between two corners, that hold all the points, and where a point falls on them. */
export function plotOf(
  [[left, top], [right, bottom]]: readonly [Spot, Spot],
  points: readonly Spot[],
  [xTitle, yTitle]: readonly [string, string],
  words: Wording,
): { axes: Shape[]; at(this: void, point: Spot): Spot } {
  const [xs, ys] = [0, 1].map((axis) => ticksFor(points.map((point) => point[axis])));
  const share = (ticks: number[], value: number): number => (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
  const at = ([x, y]: Spot): Spot => [left + (right - left) * share(xs, x), bottom - (bottom - top) * share(ys, y)];
  const look = (tick: number): { stroke: string } => ({ stroke: tick ? INK.grid : INK.line });
  const axes = [
    ...xs.flatMap((tick) => {
      const [x] = at([tick, 0]);
      return [
        line(
          [
            [x, top],
            [x, bottom],
          ],
          look(tick),
        ),
        label(words.plain(tick), [x, bottom + 8], { size: 8 }),
      ];
    }),
    ...ys.flatMap((tick) => {
      const [, y] = at([0, tick]);
      return [
        line(
          [
            [left, y],
            [right, y],
          ],
          look(tick),
        ),
        label(words.plain(tick), [left - 4, y], { size: 8, align: "end" }),
      ];
    }),
    label(xTitle, [(left + right) / 2, bottom + 21]),
    label(yTitle, [left - 44, (top + bottom) / 2], { upright: true }),
  ];
  return { axes, at };
}
