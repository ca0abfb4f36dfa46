// Results for the rows of a table of lists or of records, which has no call of its own.
import { describeStep } from "../../functions/adapter/results";
import type { Definition } from "../../functions/define";
import { area, ref } from "../area";
import type { Area, Captioned, Content } from "../model";
import { numberFormat } from "../number-formats";
import type { LaidInputs, ScheduleDraft, TableSpec } from "./spec";
import { fitHeading } from "./table";

const LOOKS = {
  name: ["columnHeadText", "resultText"],
  number: ["columnHead", "result"],
  last: ["statusHead", "status"],
} as const;

/** A small table beside the page, by its headings: the rows of a further call. */
export function unprintedRows({ page }: ScheduleDraft, headings: readonly Content[], ...rows: Content[][]): Area {
  const [first] = page.dataColumns(
    headings.map(() => ""),
    1,
  );
  [headings, ...rows].forEach((cells, r) =>
    cells.forEach((cell, c) => page.set(area(first.row + r, first.column + c), cell)),
  );
  return { ...first, rows: 1 + rows.length, columns: headings.length };
}

export interface FurtherResults extends Pick<TableSpec, "formats"> {
  definition: Definition;
  keys: readonly string[];
  headings: "labels" | "symbols";
  /** The formula, from an expression for the keys and the options. */
  call(show: string, options: string): string;
}

/** Spills them from a row of headings in the band of results. `rows` counts that row. */
export function furtherResults(
  draft: ScheduleDraft,
  { row, rows }: Pick<Area, "row" | "rows">,
  results: FurtherResults,
  column = draft.page.bands.results[0],
): void {
  const { page, language, units } = draft;
  const { definition, keys, headings, formats } = results;
  page.set(area(row, column), { formula: results.call(ref(unprintedRows(draft, keys)), `headings=${headings}`) });
  keys.forEach((key, i) => {
    const [head, body] = [area(row, column + i), area(row + 1, column + i, rows - 1)];
    const step = key in definition.results ? definition.results[key][0] : undefined;
    // The status's column is too wide to set a number at its right.
    const isLast = head.column === page.bands.results[0] + page.bands.results[1] - 1;
    const [over, under] = LOOKS[key === "id" ? "name" : isLast ? "last" : "number"];
    page.style(head, over);
    page.style(body, under, formats?.[key] ?? (step && numberFormat(step.kind, units.system)));
    if (!step) return;
    const { symbol, label, unit } = describeStep(step, { units }, language);
    fitHeading(draft, row, head.column, `${(headings === "symbols" && symbol) || label}${unit && ` [${unit}]`}`);
  });
}

/** What the symbols of some results mean. */
export const legendOf = ({ language, units }: ScheduleDraft, definition: Definition, keys: readonly string[]): string =>
  keys
    .filter((key) => key in definition.results)
    .map((key) => describeStep(definition.results[key][0], { units }, language))
    .map(({ symbol, label }) => `${symbol}: ${label}.`)
    .join(" ");

/** The title over the results of a table, in the row of its own. Gives its headings and rows, without the end row. */
export function besideTable({ page }: ScheduleDraft, cells: Area, title: string): Area {
  page.put(cells.row - 1, page.bands.results, title, "heading");
  return { ...cells, rows: cells.rows - 1 };
}

/** Repeats the names of a table in the first column of results, for a call that gives none. */
export function namesBeside({ page }: ScheduleDraft, { row, rows, column }: Area): void {
  const [left] = page.bands.results;
  page.set(area(row, left), { formula: `SUBSTITUTE(${ref(area(row, column, rows))}&""," (id)","")` });
  page.style(area(row, left), "columnHeadText");
  page.style(area(row + 1, left, rows - 2), "resultText");
}

/** Charts in the band of results, from the title of a table that has no results of its own. They need the rows to be free. */
export function chartsBeside({ page }: ScheduleDraft, { cells }: LaidInputs, charts: readonly Captioned[]): void {
  const below = page.row;
  page.row = cells.row - 1;
  page.charts(charts);
  page.row = Math.max(page.row, below);
}
