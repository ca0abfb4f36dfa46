// Reading a call's spill, and labelling it.
import { inLanguage, type Text } from "../../core/text";
import type { Citation } from "../../core/working/citation";
import { quoted } from "../../functions/call";
import type { Definition } from "../../functions/define";
import { nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import type { InputTable, Labels } from "./schedule";

/** One cell of a spill, read through its whole range so that the preview's engine follows it. */
export const spilled = (whole: Area, row: number | string, column: number): string =>
  `INDEX(${ref(whole)},${row},${column + 1})`;

export const holdsError = (cells: Area): string => `SUMPRODUCT(--ISERROR(${ref(cells)}))>0`;

/** Words with the live unit of a cell after them. */
export const withUnit = (words: string, unit: Area): { formula: string } => ({
  formula: `${quoted(`${words}, `)}&IFERROR(${ref(unit)},"")`,
});

/** Chart data from a formula a point. A point that is not `valid` repeats the one before. */
export function points(
  { page }: Draft,
  label: string,
  count: number,
  value: (i: number) => string,
  valid: (i: number) => string,
): Area {
  const [data] = page.dataColumns([label], count);
  page.fill(data, (i) => `IF(${valid(i)},${value(i)},${i ? ref(nth(data, i - 1)) : 0})`);
  return data;
}

/** Replaces "Member" over a table's names, where its rows are something else. */
export function headNames({ page, language }: Draft, { names }: InputTable, words: Text): void {
  const heading = page.sheet.entries.find(({ row, column }) => row === names.row - 2 && column === names.column);
  if (heading) heading.content = words[language];
}

/** The meaning, formula and source of results that are the same under every code. */
export function resultLegend({ page, language }: Draft, definition: Definition, labels: Labels): void {
  const said = (words: Text | string): string => inLanguage(words, language);
  const entries = Object.entries(labels).map(([key, label]) => {
    const [{ meaning, source }] = definition.results[key];
    const { formula, clause } = source as Citation;
    return `${said(label)}: ${said(meaning)}, ${said(formula)} (${said(clause)}).`;
  });
  page.remark(entries.join(" "));
}
