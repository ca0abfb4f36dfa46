import { text } from "../../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Read } from "../define";
import { asGiven, called, type Context, type Parameter } from "./parameter";

type Columns = Readonly<Record<string, Parameter<unknown>>>;

export interface Records<Row> extends Parameter<(Row | undefined)[]> {
  fields: Columns;
}

/** A column of a table, with the label that heads it on a sheet. */
export const field = <T>(symbol: string, en: string, es: string, parameter: Parameter<T>): Parameter<T> =>
  called(symbol, en, es, { ...parameter, about: text(en, es) });

const EMPTY = text("is required, but is empty", "es obligatorio, pero está vacío");

function readField(cell: unknown, name: string, column: Parameter<unknown>, row: number, context: Context): unknown {
  try {
    if (isBlank(cell)) throw new BadInput(EMPTY);
    return column.read(cell, context);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const given = asGiven(cell, column.kind, context.units) ?? text("(no value)", "(sin valor)");
    const place = text(
      `${given.en} in row ${row + 1}, column ${name}`,
      `${given.es} en la fila ${row + 1}, columna ${name}`,
    );
    throw new BadInput(error.problem, undefined, place);
  }
}

/** Rows whose columns hold words as well as quantities. Empty rows keep their places; closing options may be left off. */
export function records<Required extends Columns, Options extends Columns>(
  { required, options, most }: { required: Required; options: Options; most: number },
  en: string,
  es: string,
): Records<Read<Required> & Partial<Read<Options>>> {
  const fields: Columns = { ...required, ...options };
  const [names, least] = [Object.keys(fields), Object.keys(required).length];
  const count =
    least < names.length
      ? text(`${least} to ${names.length}`, `de ${least} a ${names.length}`)
      : text(`${least}`, `${least}`);
  return {
    about: text(en, es),
    fields,
    requiredFields: least,
    columns: Object.values(fields).map(({ kind }) => kind ?? "count"),
    isTable: () => true,
    read(given, context) {
      const rows = given as Matrix;
      if (rows[0].length < least || rows[0].length > names.length) {
        const listed = names.join(", ");
        throw new BadInput(
          text(`must have ${count.en} columns: ${listed}`, `debe tener ${count.es} columnas: ${listed}`),
        );
      }
      if (rows.filter((row) => !row.every(maybeBlank)).length > most)
        throw new BadInput(text(`has more than ${most} rows`, `tiene más de ${most} filas`));
      return rows.map((row, r) => {
        if (row.every(maybeBlank)) return undefined;
        const read = names.flatMap((name, i) =>
          i >= least && maybeBlank(row[i]) ? [] : [[name, readField(row[i], name, fields[name], r, context)]],
        );
        return Object.fromEntries(read) as Read<Required> & Partial<Read<Options>>;
      });
    },
  };
}

export const filled = <Row>(rows: readonly (Row | undefined)[]): Row[] => rows.filter((row) => row !== undefined);

/** The number of each filled row, from 1. */
export const filledRows = (rows: readonly unknown[]): number[] => rows.flatMap((row, i) => (row ? [i + 1] : []));

/** A result for each filled row as a column to stand beside the table, with its gaps. */
export function beside(rows: readonly unknown[], results: readonly number[]): (number | undefined)[][] {
  const column: (number | undefined)[][] = [];
  for (let [row, next] = [0, 0]; next < results.length; row++) column.push([rows[row] ? results[next++] : undefined]);
  return column;
}
