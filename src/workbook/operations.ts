// The operators and built-in functions that the formula reader follows.
import { CellError, isBlank, type Matrix } from "../functions/cells";

const ERROR = new CellError("#VALUE!", "");

export function arithmetic(operate: (a: number, b: number) => number): (a: unknown, b: unknown) => unknown {
  return (a, b) => {
    const result = operate(...([a, b].map((cell) => (isBlank(cell) ? 0 : Number(cell))) as [number, number]));
    return Number.isFinite(result) ? result : ERROR;
  };
}

const join = (a: unknown, b: unknown): unknown =>
  a instanceof CellError || b instanceof CellError ? ERROR : [a, b].join("");

/** Excel puts numbers before text and text before logicals, ignores case, and takes an empty cell as 0, "" or FALSE. */
function comparison(holds: (order: number) => boolean): (a: unknown, b: unknown) => unknown {
  const rank = (cell: unknown): number => ["number", "string", "boolean"].indexOf(typeof cell);
  const filled = (cell: unknown, other: unknown): unknown => cell ?? [0, "", false][Math.max(rank(other), 0)];
  return (left, right) => {
    const [a, b] = [filled(left, right), filled(right, left)];
    if (rank(a) < 0 || rank(b) < 0) return ERROR;
    if (rank(a) !== rank(b)) return holds(rank(a) - rank(b));
    return holds(
      typeof a === "string" ? a.localeCompare(b as string, "en", { sensitivity: "accent" }) : Number(a) - Number(b),
    );
  };
}

/** From the loosest to the tightest. */
export const OPERATORS: readonly Record<string, (a: unknown, b: unknown) => unknown>[] = [
  {
    "=": comparison((order) => order === 0),
    "<>": comparison((order) => order !== 0),
    "<": comparison((order) => order < 0),
    "<=": comparison((order) => order <= 0),
    ">": comparison((order) => order > 0),
    ">=": comparison((order) => order >= 0),
  },
  { "&": join },
  { "+": arithmetic((a, b) => a + b), "-": arithmetic((a, b) => a - b) },
  { "*": arithmetic((a, b) => a * b), "/": arithmetic((a, b) => a / b) },
  { "^": arithmetic((a, b) => a ** b) },
];

export function combine(operate: (a: unknown, b: unknown) => unknown, a: Matrix, b: Matrix): Matrix {
  const at = (matrix: Matrix, r: number, c: number): unknown => {
    const row = matrix.at(matrix.length > 1 ? r : 0) ?? [ERROR];
    return c < row.length || row.length === 1 ? row[row.length > 1 ? c : 0] : ERROR;
  };
  const [rows, columns] = [Math.max(a.length, b.length), Math.max(a[0].length, b[0].length)];
  return Array.from({ length: rows }, (_, r) =>
    Array.from({ length: columns }, (_, c) => operate(at(a, r, c), at(b, r, c))),
  );
}

function aggregate(reduce: (numbers: number[]) => number): (args: Matrix[]) => Matrix {
  return (args) => {
    const cells = args.flat(2);
    const numbers = cells.filter((cell) => typeof cell === "number");
    return [[cells.some((cell) => cell instanceof CellError) ? ERROR : numbers.length ? reduce(numbers) : 0]];
  };
}

export const BUILT_IN: Partial<Record<string, (args: Matrix[]) => Matrix>> = {
  ABS: ([value]) => combine(arithmetic(Math.abs), value, [[0]]),
  SQRT: ([value]) => combine(arithmetic(Math.sqrt), value, [[0]]),
  SUM: aggregate((numbers) => numbers.reduce((a, b) => a + b)),
  MAX: aggregate((numbers) => numbers.reduce((a, b) => Math.max(a, b))),
  MIN: aggregate((numbers) => numbers.reduce((a, b) => Math.min(a, b))),
  COUNTA: (args) => [[args.flat(2).filter((cell) => cell !== null && cell !== undefined).length]],
  N: ([[[cell]]]) => [[typeof cell === "string" ? 0 : cell instanceof CellError ? ERROR : Number(cell)]],
  ISNUMBER: ([cells]) => cells.map((row) => row.map((cell) => typeof cell === "number")),
  NA: () => [[ERROR]],
  IF([test, whenTrue, whenFalse = [[false]]]) {
    const isValid = (cell: unknown): boolean => typeof cell !== "string" && !(cell instanceof CellError);
    if (test.flat().length === 1 && isValid(test[0][0])) return test[0][0] ? whenTrue : whenFalse;
    const ways = combine((a, b) => [a, b], whenTrue, whenFalse);
    return combine(
      (cell, pair) => (isValid(cell) && Array.isArray(pair) ? (pair[cell ? 0 : 1] as unknown) : ERROR),
      test,
      ways,
    );
  },
  INDEX([range, ...places]) {
    const given = places.map(([[place]]) => Math.trunc(Number(place)));
    const [row, column = 1] = given.length === 1 && range.length === 1 ? [1, given[0]] : given;
    if (!(row >= 0 && row <= range.length && column >= 0 && column <= range[0].length)) return [[ERROR]];
    // A place of 0 is all of them.
    return (row ? [range[row - 1]] : range).map((cells) => (column ? [cells[column - 1]] : cells));
  },
};
