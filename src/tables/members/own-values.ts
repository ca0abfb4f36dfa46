// The user's own results, from a member's rows. No cell of theirs makes a row bad.
import { factorOf } from "../../functions/units/symbols";
import type { Units } from "../../functions/units/units";
import { isEmpty, wordsOf } from "../grid";
import type { Column, Mapping } from "../mapping/mapping";
import type { OwnResult } from "../mapping/own-results";
import type { NumberReader } from "../numbers";
import type { Entry, Member } from "./member";

/** NaN for a cell that is no number of its kind. */
function valueIn(cell: unknown, column: Column, { kind }: OwnResult, numbers: NumberReader, units: Units): number {
  const reading = typeof cell === "number" ? { value: cell, unit: "" } : numbers.read(wordsOf(cell));
  if ("problem" in reading) return NaN;
  const factor = factorOf(reading.unit || column.unit, kind, units.g) ?? NaN;
  return Number(((Math.abs(reading.value) * factor) / units.factor[kind]).toPrecision(12));
}

/** Of several rows, the worst counts, as it does of their forces. A combination that RC formed has none. */
export function ownValues(
  mapping: Mapping,
  rows: readonly Entry[],
  numbers: NumberReader,
  units: Units,
): Member["own"] {
  const values: NonNullable<Member["own"]> = {};
  for (const column of mapping.columns) {
    const own = column.field?.own;
    if (!own) continue;
    const found = rows
      .filter(({ isService, isFormed }) => !isService && !isFormed)
      .map(({ row }) => mapping.grid.rows[row][column.index])
      .filter((cell) => !isEmpty(cell) && !/^[-–—]+$/.test(wordsOf(cell)))
      .map((cell) => valueIn(cell, column, own, numbers, units));
    if (found.length) values[own.name] = found.reduce((a, b) => (own.isResistance ? Math.min(a, b) : Math.max(a, b)));
  }
  return values;
}
