import { runToEnd } from "../../core/task";
import { text, type Language, type Text } from "../../core/text";
import { BadInput, CellError, maybeBlank, type Cell } from "../cells";
import type { Definition } from "../define";
import { asGiven } from "../parameters/parameter";
import { reservedKeys, resultKeys, signatureOf } from "../signature";
import { Units } from "../units/units";
import { Argument } from "./argument";
import { checklist, uncheckedOf } from "./checklist";
import { Members, isSolved, type Outcome } from "./members";
import { byPosition } from "./named-options";
import { notesOf, passes, resultCells, statusOf, working } from "./results";
import { Working } from "../../core/working/working";
import { stepRows } from "../working/steps";

export const MOST_MEMBERS = 200_000;
export const MOST_CELLS = 2_000_000;
/** Each member of a working table, or of a table result, keeps its whole calculation until the end. */
const MOST_SIDE_BY_SIDE = 500;

const TOO_MANY = text(
  `one call takes up to ${MOST_MEMBERS} members and gives up to ${MOST_CELLS} cells: split the range`,
  `una llamada admite hasta ${MOST_MEMBERS} elementos y da hasta ${MOST_CELLS} celdas: divida el rango`,
);
const TABLE_IN_GRID = text(
  `show: this key gives a table, so it takes one member, or a row or column of up to ${MOST_SIDE_BY_SIDE}, and no other key`,
  `show: esta clave da una tabla; admite un elemento, o una fila o columna de hasta ${MOST_SIDE_BY_SIDE}, y ninguna otra clave`,
);
const STEPS_OF_ONE = text(
  'show: "steps" gives the calculation of one member, so it takes no range of members or of keys',
  'show: "steps" da el cálculo de un elemento; no admite un rango de elementos ni de claves',
);

/** A calculation that pauses after each member, so that its caller may let other work run. */
export type Calculation = Generator<void, Cell[][]>;

/** Turns the cells that Excel sends into the cells to show. `language` replaces that of the basis. */
export function calculate(definition: Definition, given: readonly unknown[], language?: Language): Calculation {
  if (definition.delegate) return definition.delegate.calculate(given, language);
  const { placed, misnamed } = inPlace(definition, given);
  const args = signatureOf(definition).map((slot, i) => new Argument(slot, placed[i]));
  return calculateWith(definition, args, language, misnamed);
}

/** The same, from arguments that are in their places. */
export function* calculateWith(
  definition: Definition,
  args: readonly Argument[],
  language?: Language,
  misnamed?: Text,
): Calculation {
  const show = args.find(({ slot }) => slot.name === "show");
  const spoken = language ?? definition.languageOf?.(args.map(({ matrix }) => matrix));
  const members = new Members(
    definition,
    args.filter((argument) => argument !== show),
    spoken,
  );
  const rows = Math.max(members.rows, show?.rows ?? 1);
  const columns = Math.max(members.columns, show?.columns ?? 1);
  const speaking = spoken ?? languageOfBasis(args[0]);
  const keys = (show?.matrix ?? [[null]]).map((cells) =>
    cells.map((cell) => keyOf(definition, cell, show?.isRange ?? false, speaking)),
  );
  const [[onlyKey]] = keys;

  const tooMany = members.rows * members.columns > MOST_MEMBERS || rows * columns > MOST_CELLS;
  const problem = misnamed ?? misfit(args, rows, columns) ?? (tooMany ? TOO_MANY : undefined);
  if (problem) return [[onlyKey === "status" ? problem[speaking] : new CellError("#VALUE!", problem[speaking])]];

  const count = members.rows * members.columns;
  const asked = definition.isLong && new Set(keys.flat());
  if (onlyKey === "steps" && rows * columns === 1) {
    const w = new Working();
    return stepsOf(asked ? yield* members.solveLong(0, 0, asked, w) : members.solve(0, 0, w), w);
  }
  const inOneLine = Math.min(members.rows, members.columns) === 1 && count <= MOST_SIDE_BY_SIDE;
  if (!show?.isRange && givesTable(definition, onlyKey) && onlyKey !== "steps" && inOneLine) {
    const outcomes: Outcome[] = [];
    for (let i = 0; i < count; i++) outcomes.push(asked ? yield* members.solveLong(i, i, asked) : members.solve(i, i));
    if (onlyKey === "all") return working(definition, outcomes);
    if (onlyKey === "checks") return checklist(definition, outcomes);
    return sideBySide(definition, onlyKey, outcomes, members.rows > 1);
  }

  const cells = Array.from({ length: rows }, () => new Array<Cell>(columns));
  for (let row = 0; row < members.rows; row++) {
    for (let column = 0; column < members.columns; column++) {
      const outcome = asked ? yield* members.solveLong(row, column, asked) : members.solve(row, column);
      // A member is solved once, and fills every cell that `show` stretches it over.
      for (let r = row; r < (members.rows > 1 ? row + 1 : rows); r++) {
        for (let c = column; c < (members.columns > 1 ? column + 1 : columns); c++) {
          const key = keys[keys.length > 1 ? r : 0][keys[0].length > 1 ? c : 0];
          cells[r][c] = givesTable(definition, key)
            ? new CellError("#VALUE!", (key === "steps" ? STEPS_OF_ONE : TABLE_IN_GRID)[speaking])
            : cellOf(definition, key, outcome);
        }
      }
      yield;
    }
  }
  return cells;
}

function stepsOf(outcome: Outcome, w: Working): Cell[][] {
  if (!isSolved(outcome)) return [[outcome === "empty" ? "" : outcome]];
  const rows = stepRows(w.lines, outcome);
  return rows.length ? rows : [[""]];
}

export function inPlace(
  definition: Definition,
  given: readonly unknown[],
): { placed: readonly unknown[]; misnamed?: Text } {
  try {
    return { placed: byPosition(definition, given) };
  } catch (error) {
    if (error instanceof BadInput) return { placed: given, misnamed: error.problem };
    throw error;
  }
}

/** Runs a call to its end. */
export function evaluate(definition: Definition, given: readonly unknown[], language?: Language): Cell[][] {
  return runToEnd(calculate(definition, given, language));
}

export function languageOfCall(definition: Definition, given: readonly unknown[]): Language {
  const args = signatureOf(definition).map((slot, i) => new Argument(slot, given[i]));
  return definition.languageOf?.(args.map(({ matrix }) => matrix)) ?? languageOfBasis(args[0]);
}

/** For faults of the whole call, which come before any basis is read. */
export function languageOfBasis({ matrix: [[cell]] }: Pick<Argument, "matrix">): Language {
  return typeof cell === "string" && cell.includes("lang=es") ? "es" : "en";
}

function misfit(args: readonly Argument[], rows: number, columns: number): Text | undefined {
  const odd = args.find((argument) => ![1, rows].includes(argument.rows) || ![1, columns].includes(argument.columns));
  if (!odd) return undefined;
  const [name, own, whole] = [odd.slot.name, `${odd.rows} × ${odd.columns}`, `${rows} × ${columns}`];
  return text(
    `${name}: its ${own} cells do not match the other ranges, ${whole}`,
    `${name}: sus ${own} celdas no coinciden con los otros rangos, ${whole}`,
  );
}

const keyTables = new WeakMap<Definition, Map<string, string>>();

/** A key as the function spells it; "" for a gap in a range of keys. */
export function keyOf(definition: Definition, cell: unknown, inRange: boolean, language: Language): string | CellError {
  if (maybeBlank(cell)) return inRange ? "" : definition.headline;
  const keys =
    keyTables.get(definition) ??
    new Map([...resultKeys(definition), ...reservedKeys(definition)].map((key) => [key.toLowerCase(), key]));
  keyTables.set(definition, keys);
  const key = typeof cell === "string" ? keys.get(cell.trim().toLowerCase()) : undefined;
  if (key) return key;
  const shown = asGiven(cell, undefined, new Units("kN"))?.[language] ?? "#";
  return new CellError(
    "#VALUE!",
    `show = ${shown}: ${text("must be one of", "debe ser uno de estos:")[language]} ${[...keys.values()].join(", ")}`,
  );
}

function givesTable({ results }: Definition, key: string | CellError): key is string {
  if (key === "all" || key === "checks" || key === "steps") return true;
  return typeof key === "string" && key in results && Array.isArray(results[key][0].kind);
}

function cellOf(definition: Definition, key: string | CellError, outcome: Outcome): Cell {
  if (key === "" || outcome === "empty") return "";
  if (key instanceof CellError) return key;
  if (key === "status") return statusOf(definition, outcome);
  if (outcome instanceof CellError) return outcome;
  if (key === "ok") return passes(definition, outcome);
  if (key === "unchecked") return uncheckedOf(definition, outcome);
  return key === "notes" ? notesOf(definition, outcome) : (resultCells(definition.results[key], outcome) as Cell);
}

/** The members' tables one beside another, or turned on their side when the members run down a column. */
function sideBySide(definition: Definition, key: string, outcomes: readonly Outcome[], turned: boolean): Cell[][] {
  const tables = outcomes.map((outcome) => cellOf(definition, key, outcome) as Cell | Cell[][]);
  const model = tables.find((table) => Array.isArray(table)) ?? [[""]];
  const joined = model.map((row, r) =>
    tables.flatMap((table) => (Array.isArray(table) ? table[r] : row.map(() => table))),
  );
  return turned ? joined[0].map((_, c) => joined.map((row) => row[c])) : joined;
}
