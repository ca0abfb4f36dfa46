// A result that is a table, as a sheet or a report prints it.
import type { Language } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import type { Cell } from "../cells";
import type { Step } from "../define";
import type { Units } from "../units/units";

export interface PrintedColumn {
  /** Its place in the whole table. */
  index: number;
  kind: Kind;
  heading: string;
}

export function printedColumns(
  { headings = [], kind: kinds }: Step,
  units: Units,
  language: Language,
): PrintedColumn[] {
  return headings.flatMap((label, index) => {
    const kind = kinds[index] as Kind;
    const unit = units.symbol(kind, language);
    return label ? [{ index, kind, heading: `${label[language]}${unit && ` [${unit}]`}` }] : [];
  });
}

/** `rows` start with the keys. */
export const printedTable = (columns: readonly PrintedColumn[], [, ...rows]: readonly Cell[][]): Cell[][] => [
  columns.map(({ heading }) => heading),
  ...rows.map((row) => columns.map(({ index }) => row[index])),
];
