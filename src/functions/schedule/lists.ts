// The option `lists`: tables one under another, for the arguments that are lists or tables of records.
import { fold, text } from "../../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import type { Slot } from "../signature";
import { asTyped, columnsOf, converter } from "./columns";
import { argumentCalled, argumentsOf, headingsOf, isId } from "./headings";
import type { Shared } from "./shared";

export interface Listed extends Shared {
  /** Down to its table's last filled row: each one's name, and the number that the function knows it by. */
  rows: ({ id: unknown; number: number } | undefined)[];
}

const EVERY_ROW = ["all", "todos"];

const ofFields = new WeakMap<object, Definition>();

/** The fields of an argument as if they were a function's arguments, so that their headings are read and written alike. */
export function fieldsOf(definition: Definition, { name, parameter }: Pick<Slot, "name" | "parameter">): Definition {
  const fields = Object.entries(parameter.fields ?? {});
  const least = parameter.requiredFields ?? fields.length;
  const made = ofFields.get(parameter) ?? {
    ...definition,
    name,
    takesShow: false,
    required: Object.fromEntries(fields.slice(0, least)),
    options: Object.fromEntries(fields.slice(least)),
  };
  ofFields.set(parameter, made);
  return made;
}

/** Each starts at a row whose first cell heads names. */
export function tablesIn(range: Matrix): Matrix[] {
  const starts = range.flatMap(([first], row) => (!row || isId(first) ? [row] : []));
  return starts.map((start, i) => range.slice(start, starts.at(i + 1)));
}

/** The rows under the headings, down to the last that is filled. An empty one is undefined. */
function bodyOf([, ...rows]: Matrix, exact: boolean): (Matrix[number] | undefined)[] {
  const body = rows.map((row) => (row.every(exact ? isBlank : maybeBlank) ? undefined : row));
  return body.slice(0, body.map(Boolean).lastIndexOf(true) + 1);
}

/** Each column goes whole to an argument that is a list. Empty rows are dropped. */
function columnLists(definition: Definition, table: Matrix, basis: unknown, exact: boolean): Listed[] {
  const [body, id] = [bodyOf(table, exact), table[0].findIndex(isId)];
  const filled = body.filter((row) => row !== undefined);
  let count = 0;
  const rows = body.map((row) => row && { id: row[id], number: ++count });
  const columns = columnsOf(definition, table, exact).map((heading) => {
    const { slot, column } = heading;
    if (!slot.parameter.isTable?.([[1], [1]]))
      throw new BadInput(text(`${slot.name} takes no list`, `${slot.name} no admite una lista`), "lists");
    const convert = converter(definition, heading);
    return { slot, rows, cells: count ? filled.map((row) => [convert(row[column], basis)]) : [[""]] };
  });
  const names = argumentsOf(definition).find(({ parameter }) => parameter.namesEntries);
  if (!names || id < 0 || !count || columns.some(({ slot }) => slot.name === names.name)) return columns;
  return [...columns, { slot: names, rows, cells: filled.map((row) => [row[id]]) }];
}

/** The columns go to the fields that head them, and the names to a field called id. Empty rows keep their places. */
function records(definition: Definition, slot: Slot, table: Matrix, basis: unknown, exact: boolean): Listed {
  const [fields, names] = [fieldsOf(definition, slot), Object.keys(slot.parameter.fields ?? {})];
  const refusal = (en: string, es: string): BadInput => new BadInput(text(en, es), slot.name);
  let columns;
  try {
    columns = columnsOf(fields, table, exact);
  } catch (error) {
    throw error instanceof BadInput ? new BadInput(error.problem, slot.name) : error;
  }
  if (columns.some(({ slot: { name } }) => !names.includes(name)))
    throw refusal("takes no column of bases", "no admite una columna de bases");
  const readers = names.map((name) => {
    const [heading, ...others] = columns.filter((each) => each.slot.name === name);
    if (others.length) throw refusal(`${name} is given twice`, `${name} aparece dos veces`);
    if (!heading && name !== "id" && name in fields.required)
      throw refusal(`needs a column for ${name}`, `necesita una columna para ${name}`);
    if (!heading) return (row: Matrix[number]): unknown => (name === "id" ? row[0] : "");
    const convert = converter(fields, heading);
    return (row: Matrix[number]): unknown => {
      const cell = convert(row[heading.column], basis);
      // Beside a name, a 0 was typed.
      return exact || !maybeBlank(row[0]) ? asTyped(cell, heading) : cell;
    };
  });
  const body = bodyOf(table, exact);
  const cells = body.map((row) => readers.map((read) => (row ? read(row) : "")));
  const bare = body.findIndex((row, i) => row && !maybeBlank(row[0]) && cells[i].every(isBlank));
  if (bare >= 0)
    throw refusal(`row ${bare + 1} has a name and no values`, `la fila ${bare + 1} tiene nombre, pero no valores`);
  return {
    slot,
    cells: cells.length ? cells : [[""]],
    rows: body.map((row, i) => row && { id: row[0], number: i + 1 }),
  };
}

/** A table of records has its argument's name or label over its names, as in "walls (id)". Throws BadInput. */
export function listsOf(definition: Definition, lists: Matrix, basis: unknown, exact: boolean): Listed[] {
  if (lists.length < 2) return [];
  return tablesIn(lists).flatMap((table) => {
    const [[first]] = table;
    const slot = isId(first) ? argumentCalled(definition, String(first).replace(/\(id\)\s*$/i, "")) : undefined;
    return slot?.parameter.fields
      ? records(definition, slot, table, basis, exact)
      : columnLists(definition, table, basis, exact);
  });
}

/** "all" in place of a row's number stands for every row of that list, each under its own name. */
export function withEveryRow(definition: Definition, table: Matrix, lists: readonly Listed[]): Matrix {
  const [first, ...rows] = table;
  const headings = lists.length ? headingsOf(definition, first) : [];
  const at = headings.findIndex((heading) => heading?.slot.parameter.rowOf);
  const list = lists.find(({ slot }) => slot.name === headings[at]?.slot.parameter.rowOf);
  const isEvery = (row: Matrix[number]): boolean => EVERY_ROW.includes(fold(String(row[at])));
  if (!list || !rows.some(isEvery)) return table;
  const headed = first.some(isId) ? first : [...first, "id"];
  const id = headed.findIndex(isId);
  const each = (row: Matrix[number]): Matrix =>
    list.rows.map((own) => headed.map((_, i) => (!own ? "" : i === at ? own.number : i === id ? own.id : row[i])));
  return [headed, ...rows.flatMap((row) => (isEvery(row) ? each(row) : [row]))];
}
