// The worst of every combination and pattern at a section.
import { forcesAt, type SectionForces, type SpanLoading } from "./beam-column";
import type { Combination, Factors } from "./frame-combinations";
import type { Run, Station } from "./frame-runs";
import type { Response } from "./frame-stiffness";
import type { SectionEnvelope } from "./span-forces";

export const effectAt = ({ ends, loading }: Response, { member, L, x }: Station): SectionForces =>
  forcesAt(x, L, ends, 3 * member, loading.spans.get(member));

/** N, V and M at each station in turn. */
function effectsAlong({ ends, loading }: Response, stations: readonly Station[], into: Float64Array): void {
  let [member, span]: [number, SpanLoading | undefined] = [-1, undefined];
  for (let i = 0; i < stations.length; i++) {
    const station = stations[i];
    if (station.member !== member) span = loading.spans.get((member = station.member));
    const { N, V, M } = forcesAt(station.x, station.L, ends, 3 * member, span);
    into[3 * i] = N;
    into[3 * i + 1] = V;
    into[3 * i + 2] = M;
  }
}

export function envelopeOf(combinations: readonly Combination[], { stations }: Run): SectionEnvelope[] {
  const [least, most, low, high, part] = [Infinity, -Infinity, 0, 0, 0].map((start) =>
    new Float64Array(3 * stations.length).fill(start),
  );
  for (const { responses } of combinations) {
    effectsAlong(responses[0], stations, low);
    high.set(low);
    for (let i = 1; i < responses.length; i++) {
      effectsAlong(responses[i], stations, part);
      for (let k = 0; k < part.length; k++) (part[k] < 0 ? low : high)[k] += part[k];
    }
    low.forEach((value, k) => (least[k] = Math.min(least[k], value)));
    high.forEach((value, k) => (most[k] = Math.max(most[k], value)));
  }
  return stations.map(({ s }, i) => {
    const [N, V, M] = [0, 1, 2].map((k) => [least[3 * i + k], most[3 * i + k]] as const);
    return { s, N, V, M };
  });
}

/** Forces that act together on a column. End moments of one sign bend it in single curvature. */
export interface ColumnState {
  factors: Factors;
  N: number;
  M_top: number;
  M_bottom: number;
  V: number;
}

/** One combination's effects at some sections of a column, part by part. */
interface Parts {
  factors: Factors;
  effects: Omit<ColumnState, "factors">[];
}

type Measure = (state: Parts["effects"][number]) => number;

/** In N·mm. Less than this decides nothing, so that rounding picks no pattern. */
const TIE = 1;
/** A state that lies within this share of the envelope of others is dropped. */
const CLOSE = 0.01;

function worstOf(all: readonly Parts[], measure: Measure): ColumnState {
  let [most, worst] = [-Infinity, all[0]];
  for (const parts of all) {
    const total = parts.effects.reduce((so, effect, i) => so + (i ? Math.max(measure(effect), 0) : measure(effect)), 0);
    if (total > most + TIE) [most, worst] = [total, parts];
  }
  const state = { factors: worst.factors, N: 0, M_top: 0, M_bottom: 0, V: 0 };
  for (const effect of worst.effects.filter((each, i) => !i || measure(each) > TIE))
    for (const name of ["N", "M_top", "M_bottom", "V"] as const) state[name] += effect[name];
  return state;
}

/** The corners of the convex hull of all states, in the plane of `x` and the size of `y`. A section's ratio is greatest at one. */
function cornersOf(all: readonly Parts[], x: Measure, y: Measure): ColumnState[] {
  const size: Measure = (state) => Math.abs(y(state));
  const furthest = (dx: number, dy: number): ColumnState => {
    const [a, b] = [dy, -dy].map((way) => worstOf(all, (state) => dx * x(state) + way * y(state)));
    return dx * (x(b) - x(a)) + dy * (size(b) - size(a)) > TIE ? b : a;
  };
  const between = (a: ColumnState, b: ColumnState): ColumnState[] => {
    const length = Math.hypot(x(b) - x(a), size(b) - size(a));
    const [dx, dy] = [(size(b) - size(a)) / length, (x(a) - x(b)) / length];
    if (length <= TIE || dy < 0) return [];
    const far = furthest(dx, dy);
    const adds = dx * (x(far) - x(a)) + dy * (size(far) - size(a)) > CLOSE * Math.hypot(x(far), y(far)) + TIE;
    return adds ? [...between(a, far), far, ...between(far, b)] : [];
  };
  // Of states with one N, the most bent is taken.
  const [most, bent, least] = [furthest(1, 0.001), furthest(0, 1), furthest(-1, 0.001)];
  return [most, ...between(most, bent), bent, ...between(bent, least), least];
}

/** The lever that makes an axial force about as severe as a moment, over the depth. */
const KERN = 1 / 8;

/** The few states that can govern a column. */
export function columnStates(combinations: readonly Combination[], { stations, h, L, isLoaded }: Run): ColumnState[] {
  const [bottom, top] = [stations[0], stations[stations.length - 1]];
  const partsAt = (at: Station): Parts[] =>
    combinations.map(({ factors, responses }) => ({
      factors,
      effects: responses.map((response) => {
        const { N, V, M } = effectAt(response, at);
        // Bent between its ends, it takes each section's moment as if that acted along its whole length.
        if (isLoaded) return { N, V, M_top: M, M_bottom: M };
        return { N, V, M_top: effectAt(response, top).M, M_bottom: effectAt(response, bottom).M };
      }),
    }));
  const axial: Measure = ({ N }) => N * KERN * h;
  const [below, above] = isLoaded ? Array<Parts[]>(2).fill(stations.flatMap(partsAt)) : [bottom, top].map(partsAt);
  const states = [
    ...cornersOf(below, axial, ({ M_bottom }) => M_bottom),
    ...(isLoaded ? [] : cornersOf(above, axial, ({ M_top }) => M_top)),
    ...(isLoaded ? [] : cornersOf(below, axial, ({ M_top, M_bottom }) => (M_top + M_bottom) / 2)),
    [1, -1]
      .map((sense) => worstOf(above, ({ V }) => sense * V * L))
      .reduce((a, b) => (Math.abs(b.V) * L > Math.abs(a.V) * L + TIE ? b : a)),
  ];
  const sizes = ({ N, M_top, M_bottom, V }: ColumnState): number[] => [N * KERN * h, M_top, M_bottom, V * KERN * L];
  const isLike = (a: number[], b: number[]): boolean =>
    Math.hypot(...a.map((each, i) => each - b[i])) <= CLOSE * Math.hypot(...a) + TIE;
  const distinct: ColumnState[] = [];
  for (const state of states) if (!distinct.some((kept) => isLike(sizes(state), sizes(kept)))) distinct.push(state);
  return distinct;
}
