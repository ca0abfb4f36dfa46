import type { InputValue, SheetData } from "../../sheets/kind";
import { sharedKey } from "../../sheets/schedule/contents";
import type { InputSpec } from "../../sheets/schedule/spec";

export type Row = Partial<Record<string, InputValue>>;

/** What one table holds. */
export interface Read {
  spec: InputSpec;
  rows: Row[];
  shared: Row;
}

const filled = (row: Row): [string, InputValue][] =>
  Object.entries(row).filter((entry): entry is [string, InputValue] => entry[1] !== undefined);

/** The tables of a sheet as its data, without their empty rows. */
export function gathered(tables: readonly Read[]): Pick<SheetData, "shared" | "members"> {
  const shared: Record<string, InputValue> = {};
  let members: Row[] = [];
  for (const { spec, rows, shared: own } of tables) {
    const kept = rows.map(filled).filter(({ length }) => length);
    for (const [name, value] of filled(own)) shared[sharedKey(spec, name)] = value;
    if (spec.id === undefined) members = kept.map((row) => Object.fromEntries(row));
    else kept.forEach((row, i) => row.forEach(([name, value]) => (shared[`${spec.id}.${i}.${name}`] = value)));
  }
  return { shared, members };
}

export const asWords = (value: InputValue | undefined): string =>
  typeof value === "object" ? value.en : String(value ?? "");
