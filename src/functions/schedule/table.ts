// A table by its headings, as the arguments of the function that it is for.
import { text } from "../../core/text";
import { isLikeQuantity } from "../adapter/members";
import { BASIS } from "../basis";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import { factorOf } from "../units/symbols";
import { readTyped } from "../units/typed";
import { Units } from "../units/units";
import { argumentsOf, headingsOf, isId, type Heading } from "./headings";
import { sharedOf } from "./shared";

export interface Table {
  /** The arguments that vary, each a column with a cell for each row. */
  columns: Map<string, Matrix>;
  shared: Map<string, Matrix>;
  ids: unknown[];
  isEmpty: boolean[];
}

const PLAIN = new Units("kN");

/** A basis at fault is reported by its own row. */
function unitsIn(basis: unknown): Units {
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
function converter(definition: Definition, { slot, unit }: Heading): (cell: unknown, basis: unknown) => unknown {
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

/** Throws BadInput. */
export function readTable(definition: Definition, basis: Matrix, [first, ...rows]: Matrix, common: Matrix): Table {
  const headings = headingsOf(definition, first);
  const read = headings.flatMap((heading, column) => (heading ? [{ ...heading, column }] : []));
  // A 0 may be an empty cell, so it gives way to a column.
  const shared = sharedOf(definition, common).filter(
    ({ slot, cells }) => !cells.flat().every(maybeBlank) || !read.some((other) => other.slot === slot),
  );
  requireEachOnce(definition, [...read, ...shared]);

  const [beside, own] = [basesOf(basis, rows.length), read.find(({ slot }) => slot.name === "basis")];
  const forAll = shared.find(({ slot }) => slot.name === "basis")?.cells[0][0];
  const bases = rows.map((row, i) => (own && !maybeBlank(row[own.column]) ? row[own.column] : (forAll ?? beside(i))));
  const table: Table = { columns: new Map(), shared: new Map(), ids: [], isEmpty: [] };
  for (const heading of read) {
    const convert = converter(definition, heading);
    table.columns.set(
      heading.slot.name,
      rows.map((row, i) => [convert(row[heading.column], bases[i])]),
    );
  }
  for (const { slot, unit, cells } of shared)
    table.shared.set(
      slot.name,
      cells.map((row) => row.map((cell) => (unit ? withUnit(cell, unit) : cell))),
    );
  table.columns.set(
    "basis",
    bases.map((each) => [each]),
  );

  const id = first.findIndex(isId);
  table.ids = rows.map((row) => row[id]);
  // With no name beside them, zeros are empty cells.
  const isNothing = id < 0 ? isBlank : maybeBlank;
  table.isEmpty = rows.map((row) => isNothing(row[id]) && read.every(({ column }) => isNothing(row[column])));
  return table;
}
