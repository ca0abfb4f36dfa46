// The worst of every combination and pattern at a section.
import { forcesAt, type SectionForces } from "./beam-column";
import type { Combination, Factors } from "./frame-combinations";
import type { Run, Station } from "./frame-runs";
import type { Response } from "./frame-stiffness";
import type { SectionEnvelope } from "./span-forces";

export const effectAt = ({ ends, loading }: Response, { member, L, x }: Station): SectionForces =>
  forcesAt(x, L, ends, 3 * member, loading.spans.get(member));

const EFFECTS = ["N", "V", "M"] as const;

function envelopeAt(combinations: readonly Combination[], station: Station): SectionEnvelope {
  const bounds = { N: [Infinity, -Infinity], V: [Infinity, -Infinity], M: [Infinity, -Infinity] } satisfies Record<
    string,
    [number, number]
  >;
  for (const { responses } of combinations) {
    const effects = responses.map((response) => effectAt(response, station));
    for (const name of EFFECTS) {
      let low = effects[0][name];
      let high = low;
      for (let i = 1; i < effects.length; i++) {
        const part = effects[i][name];
        if (part < 0) low += part;
        else high += part;
      }
      bounds[name] = [Math.min(bounds[name][0], low), Math.max(bounds[name][1], high)];
    }
  }
  return { ...bounds, s: station.s };
}

export const envelopeOf = (combinations: readonly Combination[], { stations }: Run): SectionEnvelope[] =>
  stations.map((station) => envelopeAt(combinations, station));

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
const CLOSE = 0.005;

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

/** The corners of the convex hull of all states in the plane of two measures. A section's ratio is greatest at one. */
function cornersOf(all: readonly Parts[], x: Measure, y: Measure): ColumnState[] {
  const towards =
    (dx: number, dy: number): Measure =>
    (state) =>
      dx * x(state) + dy * y(state);
  const first = [towards(1, 0), towards(0, 1), towards(-1, 0), towards(0, -1)].map((way) => worstOf(all, way));
  const between = (a: ColumnState, b: ColumnState): ColumnState[] => {
    const [dx, dy] = [x(b) - x(a), y(b) - y(a)];
    const length = Math.hypot(dx, dy);
    if (length <= TIE) return [];
    const outwards = towards(dy / length, -dx / length);
    const far = worstOf(all, outwards);
    const adds = outwards(far) - outwards(a) > CLOSE * Math.hypot(x(far), y(far)) + TIE;
    return adds ? [...between(a, far), far, ...between(far, b)] : [];
  };
  return first.flatMap((state, i) => [state, ...between(state, first[(i + 1) % 4])]);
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
    ...[1, -1].map((sense) => worstOf(above, ({ V }) => sense * V * L)),
  ];
  const sizes = ({ N, M_top, M_bottom, V }: ColumnState): number[] => [N * KERN * h, M_top, M_bottom, V * KERN * L];
  const isLike = (a: number[], b: number[]): boolean =>
    Math.hypot(...a.map((each, i) => each - b[i])) <= CLOSE * Math.hypot(...a) + TIE;
  const distinct: ColumnState[] = [];
  for (const state of states) if (!distinct.some((kept) => isLike(sizes(state), sizes(kept)))) distinct.push(state);
  return distinct;
}
