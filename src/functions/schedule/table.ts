// A table by its headings, as the arguments of the function that it is for.
import { text } from "../../core/text";
import { isLikeQuantity } from "../adapter/members";
import { BASIS } from "../basis";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import type { Parameter } from "../parameters/parameter";
import { factorOf } from "../units/symbols";
import { readTyped } from "../units/typed";
import { Units } from "../units/units";
import { argumentsOf, headingsOf, isId, type Heading } from "./headings";
import { isAcross, sharedAcross, sharedOf, type Shared } from "./shared";

export interface Table {
  /** The arguments that vary, each a column with a cell for each row. */
  columns: Map<string, Matrix>;
  shared: Map<string, Matrix>;
  ids: unknown[];
  /** Whether each row has no values, and whether it has no name either. */
  isBare: boolean[];
  isEmpty: boolean[];
}

const PLAIN = new Units("kN");

/** A basis at fault is reported by its own row. */
export function unitsIn(basis: unknown): Units {
  try {
    return BASIS.read(basis, { units: PLAIN }).units;
  } catch {
    return PLAIN;
  }
}

/** A 0 stays as it is, since it may be an empty cell, and a text that has its own unit keeps it. */
function withUnit(cell: unknown, unit: string): unknown {
  if (typeof cell === "string") return readTyped(cell)?.unit === "" ? `${cell} ${unit}` : cell;
  if (typeof cell !== "number" || cell === 0) return cell;
  // Three decimals might be read as thousands.
  return `${/\.\d{3}$/.test(String(cell)) ? `${cell}0` : cell} ${unit}`;
}

/** Numbers are scaled, since reading each as text would be slow. */
export function converter(definition: Definition, { slot, unit }: Heading): (cell: unknown, basis: unknown) => unknown {
  const { kind } = slot.parameter;
  if (!unit || !kind) return (cell) => cell;
  const scales = new Map<unknown, number>();
  const scaleUnder = (basis: unknown): number => {
    const units = definition.takesBasis ? unitsIn(basis) : PLAIN;
    const scale = (factorOf(unit, kind, units.g) ?? NaN) / units.factor[kind];
    scales.set(basis, scale);
    return scale;
  };
  return (cell, basis) => {
    if (typeof cell !== "number" || isLikeQuantity(definition, kind)) return withUnit(cell, unit);
    return cell * (scales.get(basis) ?? scaleUnder(basis));
  };
}

function requireEachOnce(definition: Definition, given: readonly Heading[]): void {
  for (const { name, optional } of argumentsOf(definition)) {
    const times = given.filter(({ slot }) => slot.name === name).length;
    if (times > 1) throw new BadInput(text(`${name} is given twice`, `${name} aparece dos veces`), "table");
    if (!times && !optional && name !== "basis")
      throw new BadInput(
        text(
          `${definition.name} needs ${name}: add its column, or give it in shared`,
          `${definition.name} necesita ${name}: añada su columna, o indíquelo en shared`,
        ),
        "table",
      );
  }
}

/** One basis for all, or a column of them beside the table, with or without its heading. */
function basesOf(basis: Matrix, count: number): (row: number) => unknown {
  if (basis[0].length === 1 && basis.length === 1) return () => basis[0][0];
  if (basis[0].length === 1 && [count, count + 1].includes(basis.length))
    return (row) => basis[basis.length - count + row][0];
  throw new BadInput(
    text(
      "must be one cell, or a column as long as the table",
      "debe ser una celda, o una columna tan larga como la tabla",
    ),
    "basis",
  );
}

type Column = Heading & { column: number };

/** On a sheet, a column that was filled before it was headed must not be passed over. */
function columnsOf(definition: Definition, [first, ...rows]: Matrix, exact: boolean): Column[] {
  const bare = first.findIndex((cell, i) => exact && isBlank(cell) && rows.some((row) => !isBlank(row[i])));
  if (bare >= 0)
    throw new BadInput(
      text(
        `its column ${bare + 1} has values and no heading: pick one, or start it with # for your own notes`,
        `su columna ${bare + 1} tiene valores sin encabezado: elija uno, o empiécelo con # si son notas suyas`,
      ),
      "table",
    );
  return headingsOf(definition, first).flatMap((heading, column) => (heading ? [{ ...heading, column }] : []));
}

/** As text, the 0 of a required argument is taken by no function for a forgotten cell. */
const asTyped = (cell: unknown, { slot }: Heading): unknown => (cell === 0 && !slot.optional ? "0" : cell);

/** Each column goes whole to an argument that is a list. Empty rows are dropped. */
function listsOf(definition: Definition, lists: Matrix, basis: unknown, exact: boolean): Shared[] {
  if (lists.length < 2) return [];
  const rows = lists.slice(1).filter((row) => !row.every(exact ? isBlank : maybeBlank));
  return columnsOf(definition, lists, exact).map((heading) => {
    const { slot, column } = heading;
    if (!slot.parameter.isTable?.([[1], [1]]))
      throw new BadInput(text(`${slot.name} takes no list`, `${slot.name} no admite una lista`), "lists");
    const convert = converter(definition, heading);
    return { slot, cells: rows.length ? rows.map((row) => [convert(row[column], basis)]) : [[""]] };
  });
}

export interface Ranges {
  basis: Matrix;
  table: Matrix;
  shared: Matrix;
  lists?: Matrix;
  /** Whether an empty cell comes as empty text, so that a 0 was typed. */
  exact?: boolean;
}

/** Throws BadInput. */
export function readTable(definition: Definition, ranges: Ranges): Table {
  const { basis, lists = [], exact = false } = ranges;
  const [first, ...rows] = ranges.table;
  const read = columnsOf(definition, ranges.table, exact);
  const common = (exact && isAcross(ranges.shared) ? sharedAcross : sharedOf)(definition, ranges.shared).map(
    (each): Shared => ({
      slot: each.slot,
      cells: each.cells.map((row) =>
        row.map((cell) => (exact && cell === 0 ? asTyped(cell, each) : each.unit ? withUnit(cell, each.unit) : cell)),
      ),
    }),
  );
  // A 0 may be an empty cell, so it gives way to a column. On a sheet any value does, and fills its empty cells.
  const shared = [
    ...common.filter(
      ({ slot, cells }) => !(exact || cells.flat().every(maybeBlank)) || !read.some((other) => other.slot === slot),
    ),
    ...listsOf(definition, lists, basis[basis.length - 1][0], exact),
  ];
  requireEachOnce(definition, [...read, ...shared]);

  const [beside, own] = [basesOf(basis, rows.length), read.find(({ slot }) => slot.name === "basis")];
  const forAll = shared.find(({ slot }) => slot.name === "basis")?.cells[0][0];
  const bases = rows.map((row, i) => (own && !maybeBlank(row[own.column]) ? row[own.column] : (forAll ?? beside(i))));
  const id = first.findIndex(isId);
  // With no name beside them, zeros are empty cells.
  const isNothing = id < 0 || exact ? isBlank : maybeBlank;
  const isBare = rows.map((row) => read.every(({ column }) => isNothing(row[column])));
  const columns = new Map<string, Matrix>();
  for (const heading of read) {
    const convert = converter(definition, heading);
    const usual = common.find(({ slot }) => slot === heading.slot)?.cells[0][0] ?? "";
    const cellOf = (cell: unknown, i: number): unknown =>
      !exact ? convert(cell, bases[i]) : isBlank(cell) ? usual : asTyped(convert(cell, bases[i]), heading);
    columns.set(
      heading.slot.name,
      rows.map((row, i) => [cellOf(row[heading.column], i)]),
    );
  }
  columns.set(
    "basis",
    bases.map((each) => [each]),
  );

  return {
    columns,
    shared: new Map(shared.map(({ slot, cells }) => [slot.name, cells])),
    ids: rows.map((row) => row[id]),
    isBare,
    isEmpty: rows.map((row, i) => isBare[i] && isNothing(row[id])),
  };
}

/** A quantity that was typed as text, as a number in these units. Any other cell stays as it is. */
export function asNumberIn(units: Units, cell: unknown, { kind }: Parameter<unknown>): unknown {
  const typed = kind && typeof cell === "string" ? readTyped(cell) : undefined;
  if (!kind || !typed) return cell;
  const factor = typed.unit ? factorOf(typed.unit, kind, units.g) : units.factor[kind];
  return factor === undefined ? cell : (typed.value * factor) / units.factor[kind];
}
