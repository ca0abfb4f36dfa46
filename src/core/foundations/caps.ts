// Rigid caps on one to four piles, by struts and ties (EHE-08 58.4.1).
import { areaOf, type Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { faceHolds } from "../sections/flexure";
import { settled } from "./bounds";
import {
  HALVES,
  checkSections,
  checkSplitting,
  leastOfSection,
  meshOf,
  type CapSections,
  type LeastOfSection,
  type Pile,
  type Splitting,
} from "./cap-sections";
import {
  checkCapConcrete,
  chordCrushing,
  circle,
  webCrushing,
  type Between,
  type CapConcrete,
  type HalfCap,
} from "./struts";
import { bandRoom, barSpacing, checkTie, leastSteel, type Tie } from "./tie";

export function requireRigid(v: number, h: number): void {
  if (!atMost(v, 2 * h)) throw new Refusal("flexibleCap", { v, limit: 2 * h });
}

/** n piles with a reaction R, evenly round a column a by a2 and v beyond its side a. b is the width of a two-pile cap. */
export interface PileCap {
  R: number;
  n: number;
  v: number;
  a: number;
  a2: number;
  d: number;
  h?: number;
  b?: number;
  pile?: number;
  edge?: number;
  cover?: number;
  bars?: Bars;
}

export interface PileCapCheck extends Tie, CapConcrete, CapSections, Splitting {
  T: number;
  /** Two piles. */
  barSpacing?: number;
  As_top?: number;
  As_web?: number;
  s_max?: number;
  /** Three or four. */
  least: LeastOfSection[];
  As_min_cap?: number;
  As_mesh?: number;
  Asv?: number;
}

/** The cap is known to reach as far as its piles, and is taken to end at their faces. */
function spreadOf({ n, v, a, a2, b, pile }: PileCap): Between {
  const [spacing, longest] = [2 * v + a, Math.max(a, a2)];
  const reach = (n === 3 ? spacing / 2 : spacing) + (pile ?? 0);
  if (n > 2) return [reach / longest, pile ? reach / longest : Infinity];
  const least = Math.min((b ?? pile ?? a2) / a2, reach / a);
  return [least, b && pile ? least : (b ?? Infinity) / a2];
}

/** Three or four piles, whose axes reach r along the column's side a. */
function placesOf(n: number, r: number): Pile[] {
  if (n === 4) return HALVES.flatMap((i) => HALVES.map((j) => [i * r, j * r]));
  return [[r, 0], ...HALVES.map((j) => [-r / 2, (j * r * Math.sqrt(3)) / 2])];
}

export function checkPileCap(design: Design, cap: PileCap): PileCapCheck {
  const { R, n, v, a, a2, d, h, b, pile, cover, bars } = cap;
  // Piles that surround the column are furthest from its shorter side.
  const [r, side] = [v + a / 2, n > 2 ? Math.min(a, a2) : a];
  requireRigid(v + (a - side) / 2, h ?? d);
  const f = design.code.strutTie.tieStrength(design.materials);
  const run = (from: number): number => r - from / 4;
  // With three piles, the radial pull is shared by two sides at 30° to it.
  const T = (R * run(side)) / (LEVER * d) / (n === 3 ? Math.sqrt(3) : 1);
  const V = (n * R) / 2;
  const half = (along: number, across: number): HalfCap => ({ V, T: (V * run(along)) / (LEVER * d), along, across });
  const concrete = checkCapConcrete(design, {
    column: [a, a2],
    d,
    h,
    N: n * R,
    N_outside: n * R,
    halves: n > 2 ? [half(a, a2), half(a2, a)] : [half(a, a2)],
    struts: [{ R, run: n === 4 ? Math.hypot(run(a), run(a2)) : run(side) }],
    ties: n === 2 ? 1 : 2,
    spread: spreadOf(cap),
    pile,
    widestPile: Math.min(2 * v + a, n === 2 ? (b ?? Infinity) : Infinity),
  });
  if (n > 2) {
    const tie = checkTie(design, T / f, undefined, bars, bandRoom(cap, 2 * v + a));
    const band = Math.max(tie.As, tie.As_placed ?? 0);
    const piled = { column: [a, a2] as const, piles: placesOf(n, r), d, h, pile, edge: cap.edge };
    const reactions = piled.piles.map(() => R);
    // The section through one of three piles cuts a single band.
    const [extent, bands] = n === 3 ? [1.5 * r, 1] : [2 * r, 2];
    const least = [{ As_min: leastOfSection(design, piled, extent), As_bands: bands * (tie.As_placed ?? tie.As) }];
    return {
      T,
      ...concrete,
      ...tie,
      ...checkSections(design, piled, reactions),
      ...checkSplitting(design, piled, reactions),
      least,
      ...meshOf(least, band / 2),
      Asv: R / (1.5 * f),
    };
  }
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const tie = checkTie(design, T / f, leastSteel(design, "footing", d, b, h), bars, room);
  const links = h === undefined ? undefined : design.code.strutTie.capLinks(b ?? h / 2, h);
  return {
    T,
    ...concrete,
    ...tie,
    ratio_V: b && webCrushing(design, R, b, d),
    ratio_chord: b && chordCrushing(design, T, b, d),
    limitsSplitting: false,
    least: [],
    barSpacing: bars && b && barSpacing(bars, b, d, h),
    As_top: Math.max(tie.As, tie.As_placed ?? 0) / 10,
    As_web: links?.As,
    s_max: links?.s_max,
  };
}

/** A column a by a2 on a block b by b2. */
export interface OnePileCap {
  N: number;
  a: number;
  a2: number;
  b: number;
  b2: number;
  h?: number;
  pile?: number;
  bars?: Bars;
}

export interface OnePileCapCheck extends Tie {
  T: number;
  sigma_b: number;
  ratio_bearing: number;
  ratio_pile?: number;
  shallowness?: number;
}

/** With no d of its own, a block's is taken this far under its depth. */
const BELOW_STEEL = 100;

export function checkOnePileCap(design: Design, { N, a, a2, b, b2, h, pile, bars }: OnePileCap): OnePileCapCheck {
  const { code, materials } = design;
  const d = h && Math.max(h - BELOW_STEEL, 1);
  const bursting = (side: number): number => (0.25 * N * (b - side)) / b;
  // A pile counts as the square of its area. One narrower than the column takes the load in through a tie at the top.
  const seat = pile ? Math.sqrt(circle(pile)) : b;
  const T = Math.max(bursting(a), bursting(seat), d ? (N * (a - seat)) / (8 * LEVER * d) : 0);
  const [sigma_b, narrowest] = [N / (a * a2), Math.min(b, b2)];
  const onPile = (diameter: number): number =>
    N / circle(diameter) / code.strutTie.bearingStress(materials, narrowest / diameter);
  return {
    T,
    ...checkTie(design, T / code.strutTie.tieStrength(materials), undefined, bars),
    fits: bars && faceHolds(areaOf(bars, 0), b2 * (h ?? b)),
    sigma_b,
    ratio_bearing: sigma_b / code.strutTie.bearingStress(materials, Math.min(b / a, b2 / a2)),
    ratio_pile: pile ? onPile(pile) : settled({ best: onPile(narrowest), worst: Infinity }),
    shallowness: h && d && code.strutTie.shallowness(h, d, pile ?? 0),
  };
}
