import { comparison } from "../../../core/working/citation";
import { step, type Result, type Step, type Value } from "../../define";
import type { Term } from "../../../core/working/term";

type Row =
  | readonly [term: Term, source: Step["source"]]
  | readonly [kind: Step["kind"], en: string, es: string, source: Step["source"]];

/** Results that are the like-named fields of what a function computes. */
export function fields(rows: Readonly<Record<string, Row>>): Record<string, Result<unknown>> {
  const result = (key: string, row: Row): Result<unknown> => [
    row.length === 2 ? step(...row) : step(...row),
    (out) => (out as Record<string, Value>)[key],
  ];
  return Object.fromEntries(Object.entries(rows).map(([key, row]) => [key, result(key, row)]));
}

export const ratioOf = (formula: string): Row => [
  "ratio",
  "Governing ratio",
  "Ratio determinante",
  comparison(formula),
];
