// The option `joined`: further columns of a table's members, in tables that repeat their names.
import { text } from "../../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import { columnsOf } from "./columns";
import { isId, type Heading } from "./headings";
import { tablesIn } from "./lists";
import { rowsCalled } from "./one-row";

/** A cell for each row of the members' table. */
export interface GivenColumn extends Heading {
  cells: unknown[];
}

const refusal = (en: string, es: string): BadInput => new BadInput(text(en, es));

/** Every filled row must find its one member, or its values would go unchecked. Throws BadInput. */
export function joinedColumns(definition: Definition, joined: Matrix, ids: unknown[], exact: boolean): GivenColumn[] {
  const isNothing = exact ? isBlank : maybeBlank;
  if (joined.flat().every(isNothing)) return [];
  return tablesIn(joined).flatMap((table) => {
    if (!isId(table[0][0]))
      throw refusal(
        "a joined table must start with its names, headed id",
        "una tabla unida debe empezar por sus nombres, bajo id",
      );
    const rows = table.slice(1).filter((row) => !row.every(isNothing));
    if (rows.some(([name]) => isBlank(name)))
      throw refusal("a row of further inputs has no name", "una fila de datos adicionales no tiene nombre");
    const places = rows.map(([name]) => rowsCalled({ ids }, name));
    const missing = rows.flatMap(([name], i) => (places[i].length ? [] : [`"${String(name)}"`])).join(", ");
    if (missing)
      throw refusal(
        `${missing}: add a row of that name to the table that is checked`,
        `${missing}: añada una fila con ese nombre a la tabla que se comprueba`,
      );
    const owners = places.flat();
    const repeated = rows.find((_, i) => places[i].length > 1 || owners.indexOf(places[i][0]) < i);
    if (repeated)
      throw refusal(
        `several rows are called "${String(repeated[0])}"`,
        `varias filas se llaman "${String(repeated[0])}"`,
      );
    const rowOf = new Map(owners.map((owner, i) => [owner, rows[i]]));
    return columnsOf(definition, table, exact).map(({ column, ...heading }) => ({
      ...heading,
      cells: ids.map((_, row) => rowOf.get(row)?.[column] ?? ""),
    }));
  });
}

/** The column that gives an argument to a row, of those that may. Throws BadInput. */
export function sourceOf(columns: readonly GivenColumn[], row: number, id: unknown, exact: boolean): GivenColumn {
  if (columns.length === 1) return columns[0];
  const [given = columns[0], ...others] = columns.filter(({ cells }) => !(exact ? isBlank : maybeBlank)(cells[row]));
  const { name } = given.slot;
  if (others.length) throw refusal(`${String(id)}: ${name} is given twice`, `${String(id)}: ${name} aparece dos veces`);
  return given;
}
