import { sum } from "../numeric";
import { Refusal } from "../refusal";
import { text } from "../text";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { writeReactions, type Axis } from "./pile-lines";
import { PILES } from "./pile-terms";

/** Piles are x and y from the load's point. Positive Mx loads +y, and positive My +x. */
export interface PileGroup {
  N: number;
  Mx: number;
  My: number;
  piles: readonly (readonly number[])[];
}

export interface PileReactions {
  x_c: number;
  y_c: number;
  /** About the piles' centroid. */
  Mx_c: number;
  My_c: number;
  reactions: number[];
}

/** Piles within this of a line are in it, and a load within this of the line is on it: coordinates are typed rounded. */
const IN_LINE = 5;
const CLOSEST = 100;

/** Equal piles under a rigid cap, solved on the group's principal axes. */
export function pileReactions(group: PileGroup, w?: Working): PileReactions {
  const { N, Mx, My, piles } = group;
  const n = piles.length;
  if (!n) throw new Refusal("noPiles");
  piles.forEach(([x, y], i) => {
    const twin = piles.findIndex(([u, v], j) => j < i && Math.hypot(x - u, y - v) < CLOSEST);
    if (twin >= 0) throw new Refusal("pilesCoincide", { first: twin + 1, second: i + 1 });
  });
  const [x_c, y_c] = [0, 1].map((axis) => sum(piles.map((pile) => pile[axis])) / n);
  const centred = piles.map(([x, y]) => [x - x_c, y - y_c]);
  const [Mx_c, My_c] = [Mx - N * y_c, My - N * x_c];
  const Sxx = sum(centred.map(([x]) => x * x));
  const Syy = sum(centred.map(([, y]) => y * y));
  const Sxy = sum(centred.map(([x, y]) => x * y));
  // What rounding leaves of a zero Σxy would turn the axes of a symmetric group at random.
  const principal = Math.abs(Sxy) > 1e-12 * (Sxx + Syy) ? Math.atan2(2 * Sxy, Sxx - Syy) / 2 : 0;

  const [cos, sin] = [Math.cos(principal), Math.sin(principal)];
  const axes = w && new Array<Axis | undefined>();
  const reactions = piles.map(() => N / n);
  for (const [alongX, alongY] of [
    [cos, sin],
    [-sin, cos],
  ]) {
    const arms = centred.map(([x, y]) => x * alongX + y * alongY);
    const M = My_c * alongX + Mx_c * alongY;
    if (arms.some((arm) => Math.abs(arm) > IN_LINE)) {
      const inertia = sum(arms.map((arm) => arm * arm));
      arms.forEach((arm, i) => (reactions[i] += (M * arm) / inertia));
      axes?.push({ arms, M, inertia });
    } else if (Math.abs(M) > IN_LINE * Math.abs(N) + 1e-9 * Math.hypot(Mx_c, My_c)) {
      throw new Refusal(n === 1 ? "onePileInBending" : "pilesInLine", { M: Math.abs(M) });
    } else axes?.push(undefined);
  }
  const solved = { x_c, y_c, Mx_c, My_c, reactions };
  if (w && axes) writeReactions(w, group, solved, { Sxx, Syy, Sxy, principal, axes });
  return solved;
}

const ROUNDED_UP = mechanics(text("{n_calc} rounded up", "{n_calc} por exceso"));

export function pilesNeeded(N: number, R_c: number, w?: Working): number {
  const count = Math.max(Math.ceil(N / R_c - 1e-9), 1);
  w?.line(PILES.n_calc, mechanics("N/R_adm"), N / R_c);
  w?.found(PILES.n_needed, ROUNDED_UP, count);
  return count;
}
