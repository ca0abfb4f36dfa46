import { atMost } from "../../../core/numeric";
import { comparison } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import type { Working } from "../../../core/working/working";

export const within = (ratio: number | undefined): boolean => ratio === undefined || atMost(ratio, 1);

/** The greatest of the ratios that apply. */
export function worst(...ratios: (number | undefined)[]): number | undefined {
  const known = ratios.filter((ratio) => ratio !== undefined);
  return known.length ? Math.max(...known) : undefined;
}

export type NamedRatio = readonly [symbol: string, ratio: number | undefined];

/** The greatest of the ratios that apply, with its line. */
export function governingOf(ratios: readonly NamedRatio[], w?: Working): number {
  const known = ratios.filter(([, ratio]) => ratio !== undefined);
  const greatest = Math.max(...known.map(([, ratio = 0]) => ratio));
  w?.line(GOVERNING_RATIO, comparison(`max(${known.map(([symbol]) => symbol).join("; ")})`), greatest);
  return greatest;
}
