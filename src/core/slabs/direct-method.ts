// The direct design method for flat slabs (ACI 318 and CIRSOC 201, 13.6).
import { directMethod } from "../working/citation";

export type SpanPlace = "first" | "interior" | "last";

/** Left support, midspan and right support. */
export type Triple = readonly [number, number, number];

export interface StripShares {
  column: Triple;
  middle: Triple;
}

const INTERIOR: StripShares = { column: [0.49, 0.21, 0.49], middle: [0.16, 0.14, 0.16] };
const FIRST: StripShares = { column: [0.26, 0.31, 0.53], middle: [0, 0.21, 0.17] };
const FIRST_WITH_EDGE_BEAM: StripShares = { column: [0.23, 0.3, 0.53], middle: [0.07, 0.2, 0.17] };

export const mapTriple = (triple: Triple, f: (value: number, i: number) => number): Triple => [
  f(triple[0], 0),
  f(triple[1], 1),
  f(triple[2], 2),
];

export const STATIC_MOMENT = directMethod("q·l2·ln²/8");

export const staticMoment = (q: number, l2: number, ln: number): number => (q * l2 * ln * ln) / 8;

/** The shares of the static moment that each strip takes. */
export function momentShares(place: SpanPlace, edgeBeam: boolean): StripShares {
  if (place === "interior") return INTERIOR;
  const { column, middle } = edgeBeam ? FIRST_WITH_EDGE_BEAM : FIRST;
  if (place === "first") return { column, middle };
  return { column: mapTriple(column, (_, i) => column[2 - i]), middle: mapTriple(middle, (_, i) => middle[2 - i]) };
}

export interface DirectMethodRatios {
  /** Longer side of a panel over its shorter. */
  aspect: number;
  /** Difference of successive spans over the longer. */
  step: number;
}

export function directMethodRatios(spans: readonly number[], l2: number): DirectMethodRatios {
  return {
    aspect: Math.max(...spans.map((span) => Math.max(span / l2, l2 / span))),
    step: Math.max(0, ...spans.slice(1).map((span, i) => Math.abs(span - spans[i]) / Math.max(span, spans[i]))),
  };
}
