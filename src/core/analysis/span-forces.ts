// From the envelope along a span to the forces that a beam's check takes.
import { supportOf, type SpanForces } from "../beams/forces";
import type { Support } from "../codes/rules/service";
import type { Triple } from "../slabs/direct-method";

/** The least and the greatest. */
export type Bounds = readonly [number, number];

/** At a distance `s` along the span. */
export interface SectionEnvelope extends Record<"N" | "V" | "M", Bounds> {
  s: number;
}

export interface DesignSpan extends SpanForces {
  Ms: Triple;
  support: Support;
}

/** Under a newton or so, a force is the solver's rounding. */
const [LEAST_FORCE, LEAST_MOMENT] = [1, 1000];

export const cleanForce = (force: number): number => (Math.abs(force) < LEAST_FORCE ? 0 : force);
export const cleanMoment = (moment: number): number => (Math.abs(moment) < LEAST_MOMENT ? 0 : moment);

type Along = readonly SectionEnvelope[];

const hogging = (along: Along): number => cleanMoment(Math.max(0, ...along.map(({ M }) => -M[0])));
const sagging = (along: Along): number => cleanMoment(Math.max(0, ...along.map(({ M }) => M[1])));
const shear = (along: Along): number => cleanForce(Math.max(0, ...along.map(({ V }) => Math.max(-V[0], V[1]))));

/** Each end answers for the hogging and the shear of its half, and the span for the greatest sagging anywhere. */
function forcesOf(along: Along, L: number): SpanForces {
  const between = (from: number, to: number): Along =>
    along.filter(({ s }) => s >= (from - 1e-9) * L && s <= (to + 1e-9) * L);
  const [first, last] = [along.slice(0, 1), along.slice(-1)];
  const middle = hogging(between(0.4, 0.6));
  // A hogging that only falls away from the other end is the span's, and leaves a free or pinned end with none.
  const atEnd = (end: Along, half: Along): number => (hogging(half) > middle ? hogging(half) : hogging(end));
  const [left, right] = [between(0, 0.5), between(0.5, 1)];
  return {
    M: [atEnd(first, left), sagging(along), atEnd(last, right)],
    reversed: [sagging(first), middle, sagging(last)],
    V: [shear(left), shear(right)],
  };
}

/** Continuity is read from the lasting loads, since wind makes any end look continuous. */
export function designSpanOf(design: Along, lasting: Along, L: number, hasFreeEnd: boolean): DesignSpan {
  const service = forcesOf(lasting, L);
  const held = supportOf(service, L);
  const support = hasFreeEnd ? "cantilever" : held === "cantilever" ? "end" : held;
  return { ...forcesOf(design, L), Ms: service.M, support };
}
