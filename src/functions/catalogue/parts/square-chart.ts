// Points for a chart that is drawn to scale, from −1 to 1 both ways. Every cell is a number, as Excel's charts need.
import { boxOf } from "../../../core/floors/plane";
import type { Point } from "../../../core/sections/geometry";
import type { Columns } from "./result-tables";

/** No chart shows a point here. */
export const OFF_CHART: Point = { x: 0, y: 9 };

/** Leaves room for the markers at the edge. */
const FILLED = 0.94;

export function fitting(all: readonly Point[]): (point: Point) => Point {
  const { left, bottom, right, top } = boxOf(all);
  const scale = (2 * FILLED) / Math.max(right - left, top - bottom);
  return ({ x, y }) => ({ x: scale * (x - (left + right) / 2), y: scale * (y - (bottom + top) / 2) });
}

/** A line stays at its end, and further dots are off the chart. */
export const pointAt = (points: readonly Point[], i: number, isLine: boolean): Point =>
  points.at(i) ?? (isLine ? points.at(-1) : undefined) ?? OFF_CHART;

/** Two columns for each name, such as x_slab and y_slab. */
export const pairsOf = <Name extends string>(names: readonly Name[]): Columns<Record<Name, Point>> =>
  Object.fromEntries(
    names.flatMap((name) =>
      (["x", "y"] as const).map((axis) => [
        `${axis}_${name}`,
        ["ratio", (row: Record<Name, Point>) => row[name][axis]],
      ]),
    ),
  );
