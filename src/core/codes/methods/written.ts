import type { Citation } from "../../working/citation";
import type { Term } from "../../working/term";
import type { Working } from "../../working/working";

/** A value, with its line: for a rule that is one formula. */
export function written(w: Working | undefined, as: Term, source: Citation, value: number): number {
  w?.line(as, source, value);
  return value;
}
