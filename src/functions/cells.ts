import type { Text } from "../core/text";

/** What Excel sends: any of these, or an error object, in rows. */
export type Matrix = readonly (readonly unknown[])[];

export type ErrorCode = "#VALUE!" | "#N/A";

/** An error as it is shown in a cell. */
export class CellError {
  constructor(
    readonly code: ErrorCode,
    readonly message: string,
  ) {}
}

/** Shown for a result that does not apply. Being text, it passes no comparison that a number would. */
export const NOT_APPLICABLE = "–";

export type Cell = number | string | boolean | CellError;

/**
 * An argument at fault. `problem` may name other arguments in braces, and the message gives their values.
 * `shown` replaces the argument's own value, to point at one entry of a table.
 */
export class BadInput extends Error {
  constructor(
    readonly problem: Text,
    readonly argument?: string,
    readonly shown?: Text,
  ) {
    super(problem.en);
  }
}

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");

/** Some platforms send an empty cell as 0. */
export const maybeBlank = (cell: unknown): boolean => cell === 0 || isBlank(cell);

export function asMatrix(argument: unknown): Matrix {
  if (!Array.isArray(argument)) return [[argument]];
  const rows = argument as unknown[];
  if (rows.length === 0 || !rows.every((row) => Array.isArray(row))) return [rows.length ? rows : [null]];
  return (rows as Matrix)[0].length ? (rows as Matrix) : [[null]];
}
