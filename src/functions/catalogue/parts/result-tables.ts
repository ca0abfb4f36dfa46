// Results that are tables with a row of headings.
import { text, type Text } from "../../../core/text";
import type { Kind } from "../../../core/working/kind";
import { step, type Entry, type Result, type Step } from "../../define";

/** By heading. A column of words has the kind "count". Only those with a label are printed. */
export type Columns<Row> = Readonly<Record<string, readonly [kind: Kind, entry: (row: Row) => Entry, label?: Text]>>;

export const about = (label: [string, string], en: string, es: string): Record<"label" | "meaning", Text> => ({
  label: text(...label),
  meaning: text(en, es),
});

export function headedTable<Out, Row>(
  { label, meaning }: Record<"label" | "meaning", Text>,
  source: Step["source"],
  rowsOf: (out: Out) => readonly Row[],
  columns: Columns<Row>,
): Result<Out> {
  const all = Object.values(columns);
  const headings = all.some(([, , own]) => own) ? all.map(([, , own]) => own) : undefined;
  return [
    { ...step({ symbol: "", kind: all.map(([kind]) => kind), label, meaning }, source), headings },
    (out) => [Object.keys(columns), ...rowsOf(out).map((row) => all.map(([, entry]) => entry(row)))],
  ];
}
