import { atMost } from "../numeric";
import { text } from "../text";

/** A ratio that depends on a size left out: its value with the most favourable size, and with the least. */
export interface Bounds {
  best: number;
  worst: number;
}

/** The clauses of a size that was left out. */
export const BY_DEFAULT = text("By default", "Por defecto");
export const AT_BEST = text("Not given: at best", "No indicado: lo más favorable");
export const AT_WORST = text("Not given: at worst", "No indicado: lo más desfavorable");

/** The bound that settles the check whatever the size is, if one does. */
export function settled({ best, worst }: Bounds): number | undefined {
  if (!atMost(best, 1)) return best;
  return atMost(worst, 1) ? worst : undefined;
}
