import type { Moments } from "./state";

export type Face = "bottom" | "top";
export type Direction = "x" | "y";

/**
 * The moment that the bars of one face and direction must resist, twist included (Wood, 1968). It is never negative.
 * Where the other direction needs no steel, it lends what it has to spare.
 */
export function woodArmer({ mx, my, mxy }: Moments, face: Face, direction: Direction): number {
  const sense = face === "bottom" ? 1 : -1;
  const own = sense * (direction === "x" ? mx : my);
  const other = sense * (direction === "x" ? my : mx);
  const twist = Math.abs(mxy);
  return Math.max(own + (other + twist < 0 ? (twist * twist) / -other : twist), 0);
}
