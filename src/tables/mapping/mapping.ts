// What each column of a table stands for, and in which unit: what the user confirms.
import { text } from "../../core/text";
import { factorOf } from "../../functions/units/symbols";
import { DEFAULT_G } from "../../functions/units/systems";
import { Units } from "../../functions/units/units";
import { columnName } from "../../sheets/area";
import type { AxialSign, Choices, MemberKind } from "../choices";
import { isEmpty, type Grid } from "../grid";
import { Faults, TableError, quote, refuse } from "../problems";
import { readInContext, readingOf } from "./context";
import { FIELDS, IGNORE, type Field, measureOf } from "./fields";
import { fileUnitsOf } from "./file-units";
import { findHeader, type Header, type Heading } from "./header";
import { keyOf } from "./headings";
import { headingsOf } from "./layouts";

export interface Column {
  index: number;
  heading: string;
  /** Undefined if the heading is not known. */
  field?: Field;
  unit: string;
  /** Whether the table or the user states the unit; otherwise it is the basis's. */
  unitStated: boolean;
  /** Whether it counts things, such as legs or bars, and so holds no force whatever its heading. */
  counts?: boolean;
  /** The units that its cells state for themselves, once they are read. */
  cellUnits?: Set<string>;
}

export interface Mapping {
  grid: Grid;
  kind: MemberKind;
  header: Header;
  /** The row after the header. */
  firstRow: number;
  /** Those that have a heading or a value. */
  columns: Column[];
  axial: AxialSign;
  /** What a bare spacing of its bars is read in: inches, if its sizes are. */
  barUnits: Units;
}

export const hasField = ({ columns }: Mapping, ...names: string[]): boolean =>
  columns.some(({ field }) => field && names.includes(field.name));

/** Whether a row is one place along a member, and not the whole of it. */
export const hasStations = (mapping: Mapping): boolean => hasField(mapping, "station", "node", "locator");

const SUBJECTS = ["pier", "spandrel", "beam", "column", "brace", "frame"] as const;

/** What a program's table names in each row. */
export const subjectIn = ({ headings }: Header): (typeof SUBJECTS)[number] | undefined =>
  SUBJECTS.find((subject) => headings.some(({ words }) => keyOf(words) === subject));

export const subjectOf = ({ header }: Mapping): ReturnType<typeof subjectIn> => subjectIn(header);

export const labelOf = ({ index, heading }: Column): string => (heading ? quote(heading) : `$${columnName(index)}`);

/** What turns a column's numbers into `units`. */
export const scaleOf = ({ field, unit }: Column, units: Units): number =>
  field?.kind ? (factorOf(unit, field.kind, units.g) ?? NaN) / units.factor[field.kind] : 1;

interface Assigned {
  field: Field;
  unit?: string;
}

function assignedBy(written: string, kind: MemberKind): Assigned | undefined {
  const [, name, unit] = /^([^[]*)(?:\[(.*)\])?$/s.exec(written.trim()) ?? [];
  const field = [...FIELDS[kind].values()].find((each) => keyOf(each.name) === keyOf(name ?? ""));
  return field && { field, unit: (unit as string | undefined)?.trim() };
}

/** The user's own assignments, by column. */
function assignments(headings: readonly Heading[], kind: MemberKind, map: Choices["map"] = {}): Map<number, Assigned> {
  const columnsNamed = (name: string): number[] => {
    const where = (test: (heading: Heading, i: number) => boolean): number[] =>
      headings.flatMap((heading, i) => (test(heading, i) ? [i] : []));
    const exact = where(({ words }, i) => words === name || `$${columnName(i)}` === name.toUpperCase());
    return exact.length ? exact : where(({ readings }) => readings.some(({ key }) => key && key === keyOf(name)));
  };
  const assigned = new Map<number, Assigned>();
  const faults = new Faults();
  for (const pair of Object.entries(map)) {
    // People write the pair either way round.
    const reversed = !columnsNamed(pair[0]).length && assignedBy(pair[0], kind);
    const [heading, written] = reversed ? [pair[1], pair[0]] : pair;
    const [columns, target] = [columnsNamed(heading), assignedBy(written, kind)];
    if (!columns.length)
      faults.add(
        `{map}: no column is headed ${quote(heading)}.`,
        `{map}: ninguna columna se titula ${quote(heading)}.`,
      );
    if (!target) {
      const names = [...FIELDS[kind].keys()].join(", ");
      faults.add(
        `{map}: ${quote(written)} is not one of ${names}.`,
        `{map}: ${quote(written)} no es uno de estos: ${names}.`,
      );
    } else for (const column of columns) assigned.set(column, target);
  }
  faults.settle();
  return assigned;
}

const NO_HEADER = text(
  "No header was found: the table needs a row that names its columns, such as id, b, h, L, and cells separated by commas, semicolons or tabs.",
  "No se encontró un encabezado: la tabla necesita una fila que nombre sus columnas, como id, b, h, L, y celdas separadas por comas, punto y coma o tabuladores.",
);

/** A US length is no whole number of millimetres. */
const isInInches = (unit: string): boolean => !Number.isInteger(factorOf(unit, "size", DEFAULT_G) ?? 1);

const NO_UNIT = /^(-|–|text|unitless|adim\.?)?$/i;

/** Lenient, so that a mapping that is not yet complete can be shown and mended. `units` are the basis's. */
export function mapColumns(grid: Grid, kind: MemberKind, units: Units, choices: Choices = {}): Mapping {
  if (grid.rows.every((row) => row.every(isEmpty))) refuse("The table is empty.", "La tabla está vacía.");
  const header = findHeader(grid, kind, choices);
  if (!header) throw new TableError(NO_HEADER);
  const firstRow = header.rows[header.rows.length - 1] + 1;
  const body = grid.rows.slice(firstRow);
  // In text, a cell past the header is a row that has slipped, and is reported as one.
  const width = grid.delimiter ? 0 : body.reduce((most, row) => Math.max(most, row.length), 0);
  const headings = Array.from(
    { length: Math.max(width, header.headings.length) },
    (_, i): Heading => header.headings[i] ?? { words: "", readings: [] },
  );
  const table = headingsOf(header.layout, kind);
  const assigned = assignments(headings, kind, choices.map);
  const defaults = choices.fileUnits ? fileUnitsOf(choices.fileUnits, units) : units;

  const columns = headings.flatMap(({ words, readings }, index): Column[] => {
    if (!words && body.every((row) => isEmpty(row[index]))) return [];
    const reading = readingOf(headings[index], header.units[index] ?? "", kind, table);
    const field = assigned.get(index)?.field ?? reading?.field;
    const written = (reading ?? readings.find(({ unit }) => unit))?.unit || (header.units[index] ?? "");
    const unit = assigned.get(index)?.unit ?? written.replace(NO_UNIT, "");
    return [{ index, heading: words, field, unit, unitStated: Boolean(unit || choices.fileUnits) }];
  });
  const mapping = {
    grid,
    kind,
    header,
    firstRow,
    columns,
    axial: choices.axial ?? header.layout.axial,
    barUnits: defaults,
  };
  readInContext(
    mapping,
    columns.filter(({ index }) => !assigned.has(index)),
  );
  for (const column of columns) {
    const measure = measureOf(column.field);
    if (measure) column.unit ||= defaults.symbol(measure);
  }
  // A section's name adds nothing to its sides.
  if (hasField(mapping, "b") && hasField(mapping, "h"))
    for (const column of columns) if (column.field?.name === "section") column.field = IGNORE;
  const size = columns.find(({ field }) => field?.kind === "size");
  return { ...mapping, barUnits: size ? new Units(isInInches(size.unit) ? "kip" : "kN") : defaults };
}
