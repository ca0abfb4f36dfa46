import { Refusal } from "../refusal";
import type { Loading } from "./frame-loading";
import type { FrameStiffness, Response } from "./frame-stiffness";

const MOST_ROUNDS = 50;
const SETTLED = 1e-8;

const axialOf = ({ ends }: Response): Float64Array => new Float64Array(ends.length / 3).map((_, m) => ends[3 * m]);

/** Solves until the axial forces in the stiffness are those that it gives, and leaves the stiffness under them. */
export function secondOrder(
  stiffness: FrameStiffness,
  loading: Loading,
  count: number,
): Response & { axial: Float64Array } {
  let axial: Float64Array = new Float64Array(count);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!stiffness.standsUnder(axial)) break;
    const response = stiffness.respond(loading);
    const [before, next] = [axial, axialOf(response)];
    const tolerance = SETTLED * Math.max(1, ...next.map(Math.abs));
    if (next.every((N, m) => Math.abs(N - before[m]) <= tolerance)) return { ...response, axial };
    axial = next;
  }
  throw new Refusal("frameUnstable");
}

/** Loads under this share of the critical ones are as good as none. */
const NEGLIGIBLE = 1e-4;

/** The axial forces over those that buckle the frame, or `least` if that is more. The frame must stand under them. */
export function bucklingShare(stiffness: FrameStiffness, axial: Float64Array, least = 0): number {
  const stands = (share: number): boolean => stiffness.standsUnder(axial.map((N) => N / share));
  let [low, high] = [Math.max(least, NEGLIGIBLE), 1];
  if (stands(low)) return least;
  while (high > 1.00001 * low) {
    const middle = Math.sqrt(low * high);
    if (stands(middle)) high = middle;
    else low = middle;
  }
  return high;
}
