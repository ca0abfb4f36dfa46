// A rigid cap on any group of piles, by struts and ties (EHE-08 58.4.1).
import type { Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import {
  AXES,
  HALVES,
  NO_FORCE,
  checkSections,
  checkSplitting,
  closestSpacing,
  extentOf,
  halvesOf,
  leastOfSection,
  meshOf,
  type CapSections,
  type LeastOfSection,
  type Pile,
  type Splitting,
} from "./cap-sections";
import { requireRigid } from "./caps";
import { pileReactions, type PileGroup } from "./piles";
import { checkCapConcrete, type CapConcrete } from "./struts";
import { bandRoom, checkTie, type Tie } from "./tie";

type Pair<T> = readonly [x: T, y: T];

export interface GroupCap extends PileGroup {
  column: Pair<number>;
  d: number;
  h?: number;
  pile?: number;
  edge?: number;
  cover?: number;
  /** Of each band along x and along y. */
  bottom: Pair<Bars | undefined>;
  top: Pair<Bars | undefined>;
}

/** One face's steel along one axis: that of the whole cap, and the most loaded band. */
export interface Layer {
  T: number;
  As: number;
  band: Tie;
  /** The bands in tension. */
  bands: number;
}

export interface GroupCapCheck extends CapConcrete, CapSections, Splitting {
  v: number;
  bottom: Layer[];
  top: Layer[];
  inLine: boolean;
  least: LeastOfSection[];
  As_min_cap?: number;
  lifts: boolean;
  As_mesh: number;
  Asv: number;
}

/** Piles within this of a line share the band along it. */
const HALF_BAND = 300;

export function checkGroupCap(design: Design, cap: GroupCap): GroupCapCheck {
  const { piles, column, d, h, pile } = cap;
  const { reactions } = pileReactions(cap);
  const pulls = reactions.map((R) => -R);
  /** In plan, from a line at `share` of the column's side from its centre. */
  const beyond = (place: Pile, share: number): number =>
    Math.hypot(...AXES.map((axis) => Math.max(Math.abs(place[axis]) - share * column[axis], 0)));
  const v = Math.max(...piles.map((place) => beyond(place, 1 / 2)));
  requireRigid(v, h ?? d);

  const f = design.code.strutTie.tieStrength(design.materials);
  const spacing = closestSpacing(piles);
  const layer = (forces: readonly number[], axis: number, bars?: Bars): Layer => {
    const tieOf = (counted: readonly number[]): number => Math.max(...halvesOf(cap, counted, axis).map(({ T }) => T));
    const inBand = (line: Pile): number[] =>
      forces.map((force, i) => (Math.abs(piles[i][1 - axis] - line[1 - axis]) <= HALF_BAND ? force : 0));
    const [T, T_band] = [tieOf(forces), Math.max(...piles.map((line) => tieOf(inBand(line))))];
    const lines = piles.filter((line) => tieOf(inBand(line)) > 0).map((line) => line[1 - axis]);
    const band = checkTie(design, T_band / f, undefined, bars, bandRoom(cap, spacing));
    return { T, As: T / f, band, bands: countBands(lines) };
  };
  const bottom = AXES.map((axis) => layer(reactions, axis, cap.bottom[axis]));

  const halves = AXES.flatMap((axis) => halvesOf(cap, reactions, axis));
  const roundColumn = (forces: readonly number[]): number => {
    const outside = forces.filter((force, i) => force > NO_FORCE && beyond(piles[i], 1 / 2) > 0);
    return outside.length * Math.max(0, ...outside);
  };
  const inLine = AXES.some((axis) => extentOf(piles, axis) <= HALF_BAND);
  const reach = AXES.flatMap((axis) =>
    HALVES.map((half) => Math.max(...piles.map((place) => 2 * half * place[axis] + (pile ?? 0))) / column[axis]),
  );
  const concrete = checkCapConcrete(design, {
    column,
    d,
    h,
    N: Math.max(cap.N, ...halves.map(({ V }) => 2 * V)),
    N_outside: Math.max(roundColumn(reactions), roundColumn(pulls)),
    halves,
    struts: piles.map((place, i) => ({ R: reactions[i], run: beyond(place, 1 / 4) })),
    ties: inLine ? 1 : 2,
    spread: [Math.min(...reach), pile ? Math.min(...reach) : Infinity],
    pile,
    widestPile: Number.isFinite(spacing) ? spacing : undefined,
  });
  const least = bottom.flatMap(({ band, bands }, axis) =>
    inLine || !bands
      ? []
      : {
          As_min: leastOfSection(design, cap, extentOf(piles, 1 - axis)),
          As_bands: bands * (band.As_placed ?? band.As),
        },
  );
  return {
    ...concrete,
    ...checkSections(design, cap, reactions),
    ...(inLine ? { limitsSplitting: false } : checkSplitting(design, cap, reactions)),
    v,
    bottom,
    top: AXES.map((axis) => layer(pulls, axis, cap.top[axis])),
    inLine,
    lifts: pulls.some((pull) => pull > NO_FORCE),
    least,
    ...meshOf(least, Math.max(...bottom.map(({ As }) => As)) / 4),
    Asv: Math.max(cap.N, 0) / (1.5 * piles.length * f),
  };
}

/** Lines of piles at these places across the cap. */
function countBands(lines: readonly number[]): number {
  const sorted = [...lines].sort((p, q) => p - q);
  return sorted.filter((line, i) => i === 0 || line - sorted[i - 1] > HALF_BAND).length;
}
