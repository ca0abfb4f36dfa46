// Charts of a result that is a table.
import type { Text } from "../../core/text";
import { callOf, quoted } from "../../functions/call";
import type { Definition } from "../../functions/define";
import { area, nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area, Captioned, Series } from "../model";
import { COLOURS } from "../styles";
import { spilled, withUnit } from "./spills";

/** The formulas of x and y. */
export type Point = readonly [x: string, y: string];

/** Calls for a table off the printed page. Gives the room for its spill. */
export function unprintedTable(
  { page, basis }: Draft,
  definition: Definition,
  args: Readonly<Record<string, string>>,
  key: string,
  labels: readonly string[],
  rows: number,
): Area {
  const [first] = page.dataColumns(labels, rows);
  const spill = { ...first, columns: labels.length };
  page.set(first, { formula: callOf(definition, { basis, ...args, show: quoted(key) }) });
  page.style(spill, "value", "0.00");
  return spill;
}

/** A number of a spill, counted from 0. */
export function numberAt(spill: Area, row: number | string, column: number, otherwise = "0"): string {
  const cell = spilled(spill, typeof row === "number" ? row + 1 : `${row}+1`, column);
  return `IF(ISNUMBER(${cell}),${cell},${otherwise})`;
}

export function line({ page }: Draft, name: string, points: readonly Point[], colour = COLOURS.navy): Series {
  const [x, y] = page.dataColumns([name, ""], points.length);
  page.fill(x, (i) => points[i][0]);
  page.fill(y, (i) => points[i][1]);
  return { name, mark: "line", colour, x, y };
}

/** Points against height or depth. `values` is the printed column, under its unit. */
export function upright(draft: Draft, name: Text, symbol: string, values: Area, points: readonly Point[]): Captioned {
  const title = name[draft.language];
  return {
    name: name.en,
    caption: withUnit(title, area(values.row - 1, values.column)),
    categories: false,
    xTitle: symbol,
    yTitle: "z (m)",
    yFormat: "0.0",
    series: [line(draft, title, points)],
  };
}

/** Joins a diagram's ends to the member, which also keeps zero on the chart's scale. */
export const closed = (points: readonly Point[]): Point[] => [
  ["0", points[0][1]],
  ...points,
  ["0", points[points.length - 1][1]],
];

export const refsOf = (column: Area): string[] => Array.from({ length: column.rows }, (_, i) => ref(nth(column, i)));
