import type { Term } from "../../../core/working/term";
import { step, type Result, type Step, type Value } from "../../define";

type Row = readonly [term: Term, source: Step["source"]];

/** Results that are the like-named fields of what a function computes. */
export function fields(rows: Readonly<Record<string, Row>>): Record<string, Result<unknown>> {
  const result = (key: string, row: Row): Result<unknown> => [
    step(...row),
    (out) => (out as Record<string, Value>)[key],
  ];
  return Object.fromEntries(Object.entries(rows).map(([key, row]) => [key, result(key, row)]));
}
