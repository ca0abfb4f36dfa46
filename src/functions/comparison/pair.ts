// One member, solved under two bases.
import { stripOf, tradeOf } from "../../core/bars/trade";
import type { Language } from "../../core/text";
import { Argument } from "../adapter/argument";
import { Members, type Outcome } from "../adapter/members";
import { BASIS, type Basis } from "../basis";
import type { Definition } from "../define";
import { callOfRow } from "../schedule/one-row";
import type { Table } from "../schedule/table";
import { signatureOf } from "../signature";

export type Pair<T> = readonly [T, T];

export const both = <T, U>([first, second]: Pair<T>, of: (each: T, side: number) => U): Pair<U> => [
  of(first, 0),
  of(second, 1),
];

export interface Comparison {
  definition: Definition;
  bases: Pair<Basis>;
  table: Table;
  language: Language;
}

/** The table is written in the first basis's units, for its metre or its foot of slab, whatever the other's are. */
const readingAs = (first: Basis, basis: Basis): Basis => ({
  ...basis,
  units: first.units,
  trade: { ...tradeOf(basis), strip: stripOf(first) },
});

export function solvePair({ definition, bases, table, language }: Comparison, row: number): Pair<Outcome> {
  const cells = callOfRow({ definition, table }, row, [[null]]);
  return both(bases, (basis) => {
    const parameter = { ...BASIS, read: () => readingAs(bases[0], basis) };
    const args = signatureOf(definition).flatMap((slot, i) =>
      slot.name === "show" ? [] : new Argument(slot.name === "basis" ? { ...slot, parameter } : slot, cells[i]),
    );
    return new Members(definition, args, language).solve(0, 0);
  });
}

/** Each by its code, and by its place where they have the same. */
export function namesOf(bases: Pair<Basis>): Pair<string> {
  if (bases[0].code.name !== bases[1].code.name) return both(bases, ({ code }) => code.name);
  return both(bases, ({ code }, side) => `${code.name} (${side + 1})`);
}
