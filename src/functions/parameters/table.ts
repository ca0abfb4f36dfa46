import { text } from "../../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Units } from "../units/units";
import { asGiven, called, type Parameter } from "./parameter";
import { quantity, readQuantity } from "./quantity";
import type { Range } from "./ranges";

const MOST_ROWS = 2000;

const always = (): boolean => true;

function readEntry(cell: unknown, range: Range, units: Units, row: number): number {
  try {
    return readQuantity(cell, range, units);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const given = asGiven(cell, range.kind, units) ?? text("(no value)", "(sin valor)");
    throw new BadInput(
      error.problem,
      undefined,
      text(`${given.en} in entry ${row + 1}`, `${given.es} en la entrada ${row + 1}`),
    );
  }
}

function requireFewRows(rows: number): void {
  if (rows > MOST_ROWS)
    throw new BadInput(text(`has more than ${MOST_ROWS} entries`, `tiene más de ${MOST_ROWS} entradas`));
}

/** A row or a column of quantities. Empty cells keep their places, so that several lists stay in step. */
export function list(range: Range, en: string, es: string): Parameter<(number | undefined)[]> {
  return {
    about: text(en, es),
    kind: range.kind,
    takesZero: range.min <= 0,
    isTable: always,
    read(given, { units }) {
      const rows = given as Matrix;
      if (rows.length > 1 && rows[0].length > 1)
        throw new BadInput(text("must be one row or one column", "debe ser una fila o una columna"));
      const cells = rows.flat();
      requireFewRows(cells.length);
      const isEmpty = range.min > 0 ? maybeBlank : isBlank;
      return cells.map((cell, i) => (isEmpty(cell) ? undefined : readEntry(cell, range, units, i)));
    },
  };
}

/** Rows of quantities, without the empty rows. */
export function table(columns: Readonly<Record<string, Range>>, en: string, es: string): Parameter<number[][]> {
  const ranges = Object.values(columns);
  const names = Object.keys(columns).join(", ");
  return {
    about: text(en, es),
    columns: ranges.map(({ kind }) => kind),
    isTable: always,
    read(given, { units }) {
      const rows = given as Matrix;
      if (rows[0].length !== ranges.length) {
        throw new BadInput(
          text(`must have ${ranges.length} columns: ${names}`, `debe tener ${ranges.length} columnas: ${names}`),
        );
      }
      const filled = [...rows.entries()].filter(([, row]) => !row.every(maybeBlank));
      requireFewRows(filled.length);
      return filled.map(([i, row]) => ranges.map((range, column) => readEntry(row[column], range, units, i)));
    },
  };
}

/**
 * Rows of x and y, where 0, 0 is a place. Empty cells may arrive as zeros too, so when several rows are all zeros, those
 * that close the table are empty. Empty rows keep their places.
 */
export function places(range: Range, en: string, es: string): Parameter<(number[] | undefined)[]> {
  const rows = table({ x: range, y: range }, en, es);
  return {
    ...rows,
    fields: {
      x: called("x", "Abscissa", "Abscisa", quantity(range, "Place along x", "Posición según x")),
      y: called("y", "Ordinate", "Ordenada", quantity(range, "Place along y", "Posición según y")),
    },
    takesZero: true,
    read(given, context) {
      const matrix = given as Matrix;
      const isOrigin = (row: readonly unknown[]): boolean => row.every((cell) => cell === 0);
      const last = matrix.map((row) => !row.every(maybeBlank)).lastIndexOf(true);
      const alone = matrix.filter(isOrigin).length === 1;
      const marked = matrix.map((row, i) => (isOrigin(row) && (alone || i < last) ? row.map(() => "0") : row));
      const read = rows.read(marked, context).values();
      return marked.map((row) => (row.every(maybeBlank) ? undefined : read.next().value));
    },
  };
}
