// For the kinds whose inputs of format 1 need more than the common reader.
import type { InputValue, SheetData } from "../kind";
import type { Area } from "../model";
import { rowsIn } from "./contents";
import type { StoredSheet } from "./spec";

type Row = SheetData["members"][number];

const NAME_COLUMN = 1;

export const hasValues = (row: Row): boolean => Object.values(row).some((value) => value !== undefined);

/** The rows of a table of format 1, with their names, from its columns. Empty ones keep their places. */
export function storedRows(stored: StoredSheet, columns: Readonly<Partial<Record<string, Area>>>): Row[] {
  const found = Object.entries(columns).flatMap(([name, cells]) => (cells ? [[name, cells] as const] : []));
  const { row = 0, rows = 0 } = found.at(0)?.[1] ?? {};
  return Array.from({ length: rows }, (_, i) => ({
    name: stored.input(row + i, NAME_COLUMN),
    ...Object.fromEntries(found.map(([name, { column }]) => [name, stored.input(row + i, column)])),
  }));
}

/** Names the one row of a table whose inputs format 1 had as loose cells. With no values, the row is dropped. */
export function withRowNamed(data: SheetData, id: string, name: InputValue): SheetData {
  const [row = {}] = rowsIn(data, { id });
  const others = Object.entries(data.shared).filter(([key]) => key !== `${id}.0.name`);
  const isFilled = Object.keys(row).some((key) => key !== "name");
  return { ...data, shared: Object.fromEntries(isFilled ? [...others, [`${id}.0.name`, name]] : others) };
}
