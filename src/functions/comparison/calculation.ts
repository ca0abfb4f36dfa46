// RC.COMPARE: one member check by check, or a table of them verdict by verdict.
import { text } from "../../core/text";
import { keyOf, type Calculation } from "../adapter/evaluate";
import { isSolved } from "../adapter/members";
import { BadInput, CellError, NOT_APPLICABLE, maybeBlank, type Cell, type Matrix } from "../cells";
import { rowOf } from "../schedule/one-row";
import { solvePair, type Comparison } from "./pair";
import { checkRows, headingRow, resultRow, verdictRow } from "./rows";

/** Where RC chooses the bars, each basis has its own, and the ratios mean little without them. */
const BARS = /^(bars|stirrups|ties|compression)(_|$)/;

function keysOf({ definition, language }: Comparison, wanted: Matrix): string[] {
  const { headline, results, checks } = definition;
  const isSingle = (key: string): boolean => key in results && !Array.isArray(results[key][0].kind);
  const cells = wanted.flat().filter((cell) => !maybeBlank(cell));
  if (!cells.length) {
    const all = Object.keys(results);
    return [...new Set([headline, ...all.filter((key) => !checks || BARS.test(key))])].filter(isSingle);
  }
  return cells
    .flatMap((cell) => (typeof cell === "string" ? cell.trim().split(/[\s,;]+/) : [cell]))
    .map((cell) => {
      const key = keyOf(definition, cell, true, language);
      if (typeof key === "string" && isSingle(key)) return key;
      const keys = Object.keys(results).filter(isSingle).join(", ");
      throw new BadInput(text(`must be among ${keys}`, `debe estar entre estos: ${keys}`), "results");
    });
}

function ofMember(comparison: Comparison, row: number, keys: readonly string[]): Cell[][] {
  const outcomes = solvePair(comparison, row);
  const [first] = outcomes;
  if (!outcomes.some(isSolved)) return [[first instanceof CellError ? first : ""]];
  const hasVerdict = comparison.definition.checks ?? !outcomes.every(isSolved);
  return [
    headingRow(comparison, false),
    ...(hasVerdict ? [verdictRow(comparison, outcomes)] : []),
    ...checkRows(comparison, outcomes),
    ...keys
      .map((key) => resultRow(comparison, outcomes, key))
      .filter((cells) => cells.slice(1).some((cell) => cell !== NOT_APPLICABLE)),
  ];
}

export function* calculateComparison(comparison: Comparison, only: unknown, results: Matrix): Calculation {
  const { definition, table } = comparison;
  const keys = keysOf(comparison, results);
  if (!maybeBlank(only) || table.ids.length === 1) {
    const row = maybeBlank(only) ? 0 : rowOf({ table, only });
    return table.isEmpty[row] ? [[""]] : ofMember(comparison, row, keys);
  }
  if (!definition.checks)
    throw new BadInput(
      text(
        `${definition.name} checks nothing, so it is compared one row at a time: give its id or number`,
        `${definition.name} no comprueba nada, y se compara de fila en fila: indique su id o su número`,
      ),
      "only",
    );
  const rows = [headingRow(comparison, true)];
  for (const [row, id] of table.ids.entries()) {
    const name = typeof id === "string" || (typeof id === "number" && id) ? id : row + 1;
    rows.push(table.isEmpty[row] ? rows[0].map(() => "") : verdictRow(comparison, solvePair(comparison, row), name));
    yield;
  }
  return rows;
}
