// The search for the least footing.
import { atMost, floorTo } from "../../numeric";
import { Refusal } from "../../refusal";
import { both, type Pair } from "./plan";

export interface Trial {
  B: Pair;
  h: number;
}

export interface SizeSearch {
  /** What is given stays as it is. */
  given: { B: Pair<number | undefined>; h?: number };
  least: Trial;
  longest: number;
  /** B1/B2, where both are to be found. */
  aspect: number;
  step: number;
  /** A larger plan is taken to stand wherever a smaller one does. */
  standsOnSoil(trial: Trial): boolean;
  /** "narrow" where longer overhangs could mend all that fails. */
  verdict(trial: Trial): "passes" | "narrow" | "fails";
}

export const DEEPEST = 3000;
const SHORTEST = 400;
/** How much longer than the soil needs a side may grow, to anchor the bars. */
const MOST_GROWTH = 600;

/** The least depth at which some plan passes, with the least such plan. */
export function leastFooting(search: SizeSearch): Trial {
  const { given, least, longest, aspect, step } = search;
  const stepsIn = (length: number): number => -floorTo(-length / step, 1);
  const shares = [Math.min(aspect, 1), Math.min(1 / aspect, 1)];
  /** With n steps in the longer of the sides to be found. */
  const planOf = (n: number): Pair =>
    both((axis) => given.B[axis] ?? step * stepsIn(Math.max(n * step * shares[axis], least.B[axis], SHORTEST)));
  const [fewest, most] = [stepsIn(SHORTEST), given.B.includes(undefined) ? floorTo(longest / step, 1) : 0];

  function planAt(h: number): Trial | undefined {
    const trial = (n: number): Trial => ({ B: planOf(n), h });
    if (!search.standsOnSoil(trial(most))) return undefined;
    let [falls, stands] = [fewest - 1, most];
    while (stands - falls > 1) {
      const middle = Math.floor((falls + stands) / 2);
      if (search.standsOnSoil(trial(middle))) stands = middle;
      else falls = middle;
    }
    for (let n = stands; n <= Math.min(stands + stepsIn(MOST_GROWTH), most); n++) {
      const verdict = search.verdict(trial(n));
      if (verdict !== "narrow") return verdict === "passes" ? trial(n) : undefined;
    }
    return undefined;
  }

  for (let n = stepsIn(least.h); atMost(n * step, DEEPEST); n++) {
    const found = planAt(given.h ?? n * step);
    if (found) return found;
    if (given.h) break;
  }
  throw new Refusal("noFooting");
}
