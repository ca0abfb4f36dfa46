import { text } from "../../core/text";
import { BadInput, type Matrix } from "../cells";
import { signatureOf } from "../signature";
import type { Schedule } from "./schedule";
import type { Table } from "./table";

export const rowsCalled = ({ ids }: Pick<Table, "ids">, name: unknown): number[] =>
  ids.flatMap((id, row) => (String(id).trim().toLowerCase() === String(name).trim().toLowerCase() ? [row] : []));

/** A text is an id, or failing that a number. Throws BadInput. */
export function rowOf({ table, only }: Pick<Schedule, "table" | "only">): number {
  const named = typeof only === "number" ? [] : rowsCalled(table, only);
  if (named.length > 1)
    throw new BadInput(
      text("several rows have that id: give the row's number", "varias filas tienen ese id: indique el número de fila"),
      "only",
    );
  const row = named.at(0) ?? (typeof only === "boolean" ? NaN : Number(only) - 1);
  if (row in table.ids) return row;
  throw new BadInput(text("is neither the id nor the number of a row", "no es el id ni el número de una fila"), "only");
}

/** One row's own call, with every argument in its place. */
export function callOfRow(
  { definition, table }: Pick<Schedule, "definition" | "table">,
  row: number,
  show: Matrix,
): Matrix[] {
  return signatureOf(definition).map(({ name }) => {
    const column = table.columns.get(name);
    return name === "show" ? show : column ? [column[row]] : (table.shared.get(name) ?? [[null]]);
  });
}
