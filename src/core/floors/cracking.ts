// The cracked stiffness of a floor under a load, by secant iteration.
import { findRoot } from "../numeric";
import { Refusal } from "../refusal";
import type { Task } from "../task";
import { BATCH, type Stiffnesses } from "./plate";
import type { PlateSolver } from "./solver";
import type { FloorState } from "./state";
import type { Face, Strands } from "./strands";

export interface Cracked {
  /** Of each strand's gross inertia. */
  shares: Float64Array;
  stiffnesses: Stiffnesses;
  state: FloorState;
  /** The largest moment on each face. */
  demands: Float64Array;
  trials: number;
}

/** A face that cracks with no steel keeps this share, as a hinge would. */
export const LEAST_SHARE = 0.01;
export const MOST_TRIALS = 60;
/** Of the greatest deflection. */
const SETTLED = 0.003;
/**
 * A strand that softens is expected to shed moment, as its stiffness to this power. With 0, as in a simple span, the
 * trials swing; with 1, as under a fixed curvature, they creep.
 */
const SHEDDING = 0.5;
/**
 * An effective inertia that stands for a whole span is too stiff for one section. Branson (1963) has the power 4 for a
 * section where he has 3 for a span.
 */
const SECTION_OVER_SPAN = 4 / 3;

function shareUnder({ plate }: Strands, face: Face, M: number): number {
  if (M <= face.onset) return 1;
  const { deflection } = plate.design.code.service;
  const moment = deflection.effectiveModulus ? M : face.onset * (M / face.onset) ** SECTION_OVER_SPAN;
  return Math.max(deflection.inertia(moment, face) / face.I_gross, LEAST_SHARE);
}

function nextShare(strands: Strands, face: Face | undefined, share: number, M: number, extra: number): number {
  if (!face) return 1;
  if (M <= 0) return shareUnder(strands, face, M + extra);
  const excess = (next: number): number => next - shareUnder(strands, face, M * (next / share) ** SHEDDING + extra);
  const atTo = excess(1);
  return atTo <= 0 ? 1 : findRoot(excess, { from: LEAST_SHARE, to: 1, atTo, residual: 1e-9 });
}

function hasSettled(u: Float64Array, before: Float64Array): boolean {
  let [change, greatest] = [0, 0];
  for (let k = 0; k < u.length; k += 3) {
    change = Math.max(change, Math.abs(u[k] - before[k]));
    greatest = Math.max(greatest, Math.abs(u[k]));
  }
  return change <= SETTLED * greatest;
}

/**
 * No strand gets back the stiffness that it lost under the `earlier` load. `extra` is what other arrangements of the
 * load have added to the moment on each face.
 */
export function* crack(
  strands: Strands,
  solver: PlateSolver,
  forces: Float64Array,
  earlier?: Cracked,
  extra: Float64Array = new Float64Array(2 * strands.count),
): Task<Cracked> {
  const most = earlier?.shares ?? new Float64Array(strands.count).fill(1);
  let [shares, stiffnesses] = [most, earlier?.stiffnesses ?? strands.plate.uncracked];
  let before: Float64Array | undefined;
  for (let trials = 1; trials <= MOST_TRIALS; trials++) {
    const state = yield* solver.solve(forces, stiffnesses);
    const demands = strands.demands(state);
    const next = shares.slice();
    if (!before || !hasSettled(state.u, before)) {
      const { faces } = strands;
      const update = (first: number): void => {
        for (let s = first, f = 2 * s; s < Math.min(first + BATCH, strands.count); s++, f += 2) {
          const bottom = nextShare(strands, faces[f], shares[s], demands[f], extra[f]);
          next[s] = Math.min(
            most[s],
            bottom,
            nextShare(strands, faces[f + 1], shares[s], demands[f + 1], extra[f + 1]),
          );
        }
      };
      for (let first = 0; first < strands.count; first += BATCH) yield update(first);
    }
    if (next.every((share, s) => share === shares[s]))
      return { shares, stiffnesses, state, demands: demands.map((M, f) => M + extra[f]), trials };
    [before, shares, stiffnesses] = [state.u, next, strands.stiffnesses(next)];
  }
  throw new Refusal("crackingNotSettled", { trials: MOST_TRIALS });
}
