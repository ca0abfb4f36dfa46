import { governing } from "../actions/combinations";
import type { Code } from "../codes/code";
import { sum } from "../numeric";
import { solveBeam, type BeamModel, type SolvedSpan, type SpanLoad } from "./beam-stiffness";

export type Bounds = readonly [least: number, greatest: number];

export interface BeamLoading {
  permanent: readonly SpanLoad[];
  imposed: readonly SpanLoad[];
  factored: boolean;
  redistribution: number;
}

export interface Station {
  /** From the beam's left end. */
  x: number;
  /** From its span's left end. */
  a: number;
  M: Bounds;
  V: Bounds;
  /** Under service loads. */
  f: Bounds;
}

export interface BeamEnvelope {
  /** By span. */
  stations(divisions: number, atLoads: boolean): Station[][];
  /** By node. */
  reactions: Bounds[];
  dead: SolvedSpan[];
  /** For each of the `imposedCases`. */
  live: SolvedSpan[][];
}

const UNLOADED: SpanLoad = { w: 0, points: [] };

export const isLoaded = ({ w, points }: SpanLoad): boolean => w !== 0 || points.length > 0;

/** The downward or the upward part of a load. */
const partOf = ({ w, points }: SpanLoad, sense: 1 | -1): SpanLoad => ({
  w: sense * w > 0 ? w : 0,
  points: points.filter(({ P }) => sense * P > 0),
});

/** The loads of every span, for each part of the imposed load that may act alone. */
export const imposedCases = (imposed: readonly SpanLoad[]): SpanLoad[][] =>
  imposed.flatMap((load, loaded) =>
    [partOf(load, 1), partOf(load, -1)]
      .filter(isLoaded)
      .map((part) => imposed.map((_, i) => (i === loaded ? part : UNLOADED))),
  );

/**
 * The worst of every pattern, by superposition: each span's imposed load counts wherever it does harm. Its upward and
 * downward parts come and go apart, so that neither relieves the other.
 */
export function beamEnvelope(code: Code, model: BeamModel, loading: BeamLoading): BeamEnvelope {
  const { permanent, imposed, factored, redistribution } = loading;
  const dead = solveBeam(model, permanent, redistribution);
  const live = imposedCases(imposed).map((loads) => solveBeam(model, loads, redistribution));
  function bounds(effect: (beam: SolvedSpan[]) => number, withFactors = factored): Bounds {
    const [G, each] = [effect(dead), live.map(effect)];
    const worst = (sense: 1 | -1): number => {
      const Q = sum(each.filter((value) => sense * value > 0));
      return withFactors ? governing(code, { G, Q }, sense).value : G + Q;
    };
    return [worst(-1), worst(1)];
  }
  return {
    dead,
    live,
    stations: (divisions, atLoads) =>
      model.spans.map(({ L }, i) => {
        const start = sum(model.spans.slice(0, i).map((span) => span.L));
        const even = Array.from({ length: divisions + 1 }, (_, k) => L * (k / divisions));
        const loaded = atLoads ? [...permanent[i].points, ...imposed[i].points].map(({ a }) => a) : [];
        return [...even, ...loaded]
          .sort((a, b) => a - b)
          .map((x) => ({
            x: start + x,
            a: x,
            M: bounds((beam) => beam[i].M(x)),
            V: bounds((beam) => beam[i].V(x)),
            f: bounds((beam) => beam[i].f(x), false),
          }));
      }),
    reactions: Array.from({ length: model.spans.length + 1 }, (_, node) =>
      bounds((beam) => (node ? beam[node - 1].reactions[1] : 0) + (beam.at(node)?.reactions[0] ?? 0)),
    ),
  };
}
