// RC.SCHEDULE as one broadcast call of the function that it names.
import { text, type Language } from "../../core/text";
import { Argument } from "../adapter/argument";
import { calculateWith, keyOf, languageOfBasis, type Calculation } from "../adapter/evaluate";
import { describeStep } from "../adapter/results";
import { BASIS } from "../basis";
import { BadInput, CellError, maybeBlank, type Cell, type Matrix } from "../cells";
import type { Definition, Delegated } from "../define";
import type { Context } from "../parameters/parameter";
import { signatureOf } from "../signature";
import { Units } from "../units/units";
import type { Table } from "./table";

export type Headings = "keys" | "labels" | "symbols" | "none";

export interface Schedule {
  definition: Definition;
  basis: Matrix;
  table: Table;
  show: Matrix;
  headings: Headings;
  /** The id or the number of the one row that is wanted. */
  only?: unknown;
}

const RESERVED_LABELS: Readonly<Partial<Record<string, Record<Language, string>>>> = {
  ok: text("Passes", "Cumple"),
  status: text("Status", "Estado"),
  notes: text("Notes", "Notas"),
  unchecked: text("Not checked", "Sin comprobar"),
};

/** A row of keys, from a row, a column or a list in one text. */
function keysOf({ definition, show }: Schedule): unknown[] {
  const cells = show.flat();
  if (cells.every(maybeBlank)) return [definition.headline, ...(definition.checks ? ["ok"] : []), "status"];
  const [first] = cells;
  return cells.length === 1 && typeof first === "string" ? first.trim().split(/[\s,;]+/) : cells;
}

function contextOf({ definition, basis }: Schedule): Context {
  const none = { units: new Units("kN", undefined, { moment: "", inertia: "" }) };
  try {
    return definition.takesBasis ? BASIS.read(basis[basis.length - 1][0], none) : none;
  } catch {
    return none;
  }
}

function headingOf(schedule: Schedule, cell: unknown, language: Language): Cell {
  const { definition, headings } = schedule;
  const key = keyOf(definition, cell, true, language);
  if (headings === "keys" || key instanceof CellError) return key;
  if (!(key in definition.results)) return RESERVED_LABELS[key]?.[language] ?? key;
  const { symbol, label, unit } = describeStep(definition.results[key][0], contextOf(schedule), language);
  return `${(headings === "symbols" && symbol) || label}${unit && ` [${unit}]`}`;
}

export function rowOf({ table: { ids }, only }: Pick<Schedule, "table" | "only">): number {
  const named = (id: unknown): boolean => String(id).trim().toLowerCase() === String(only).trim().toLowerCase();
  const row = typeof only === "number" ? only - 1 : ids.findIndex(named);
  if (typeof only === "string" && ids.filter(named).length > 1)
    throw new BadInput(
      text("several rows have that id: give the row's number", "varias filas tienen ese id: indique el número de fila"),
      "only",
    );
  if (row in ids) return row;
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

export function delegatedAt(schedule: Schedule, row: number, column: number): Delegated | undefined {
  const { definition, table, only, show, headings } = schedule;
  if (only !== undefined) return { definition, args: callOfRow(schedule, rowOf(schedule), show), row, column };
  const member = headings === "none" ? row : row - 1;
  if (table.isEmpty[member] !== false) return undefined;
  return { definition, args: callOfRow(schedule, member, [[keysOf(schedule)[column]]]), row: 0, column: 0 };
}

export function* calculateSchedule(schedule: Schedule, language?: Language): Calculation {
  const { definition, table, only, show, headings } = schedule;
  const slots = signatureOf(definition);
  const speaking = language ?? languageOfBasis({ matrix: schedule.basis.slice(-1) });
  const spoken = definition.takesBasis ? language : speaking;
  if (only !== undefined) {
    const row = rowOf(schedule);
    const args = callOfRow(schedule, row, show).map((cells, i) => new Argument(slots[i], cells));
    return table.isEmpty[row] ? [[""]] : yield* calculateWith(definition, args, spoken);
  }

  const keys = keysOf(schedule);
  const filled = table.isEmpty.flatMap((isEmpty, row) => (isEmpty ? [] : [row]));
  const args = slots.map((slot) => {
    // A gap after the keys keeps a lone one from being answered as a table.
    if (slot.name === "show") return new Argument(slot, [[...keys, null]]);
    const column = table.columns.get(slot.name);
    return column
      ? new Argument(
          slot,
          filled.map((row) => column[row]),
          true,
        )
      : new Argument(slot, table.shared.get(slot.name));
  });
  const results = filled.length ? yield* calculateWith(definition, args, spoken) : [];
  if (results[0]?.length === 1) return results;
  const rows = table.isEmpty.map((): Cell[] => keys.map(() => ""));
  filled.forEach((row, i) => (rows[row] = results[results.length > 1 ? i : 0].slice(0, keys.length)));
  if (headings === "none") return rows.length ? rows : [[""]];
  return [keys.map((key) => headingOf(schedule, key, speaking)), ...rows];
}
