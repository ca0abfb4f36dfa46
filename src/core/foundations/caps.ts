// Rigid caps on two to four piles, by struts and ties (EHE-08 58.4.1).
import type { Bars } from "../bars/bars";
import { times } from "../bars/lines";
import type { Design } from "../codes/code";
import { MODEL } from "../codes/methods/foundation-clauses";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { SECTION } from "../sections/terms";
import { cited, mechanics, type Cited } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { BY_DEFAULT } from "./bounds";
import { Z, type PiledWorking } from "./cap-lines";
import {
  BANDS,
  HALVES,
  checkSections,
  leastOfSection,
  meshOf,
  type CapSections,
  type LeastOfSection,
  type Pile,
  type PiledCap,
} from "./cap-sections";
import { checkSplitting, type Splitting } from "./cap-splitting";
import {
  checkCapConcrete,
  chordCrushing,
  webCrushing,
  type Between,
  type CapConcrete,
  type CapWorking,
  type HalfCap,
} from "./struts";
import { CAP, CONCRETE, MAIN } from "./terms";
import { bandRoom, barSpread, designTie, leastSteel, type Tie } from "./tie";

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
  barSpread?: number;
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

function spreadFormulas({ n, b, pile }: PileCap): CapWorking["spread"] {
  const reach = `(${n === 3 ? "v + a/2" : "2·v + a"}${pile ? " + Ø_p" : ""})`;
  if (n > 2) return [`${reach}/max(a; a2)`, undefined];
  return [`min(${b ? "b/a2" : pile ? "Ø_p/a2" : "1"}; ${reach}/a)`, b ? "b/a2" : undefined];
}

/** Three or four piles, whose axes reach r along the column's side a. */
function placesOf(n: number, r: number): Pile[] {
  if (n === 4) return HALVES.flatMap((i) => HALVES.map((j) => [i * r, j * r]));
  return [[r, 0], ...HALVES.map((j) => [-r / 2, (j * r * Math.sqrt(3)) / 2])];
}

const TIES = MODEL.ties;
export const TWO_PILES = MODEL.twoPiles;

/** The length in plan of a strut from the quarter point of each side of the column. */
const RUNS = ["v + a/4", "v + a/2 − a2/4"];

const tieSource = (n: number, run: string): Cited => cited(TIES, `R_Ed·(${run})/(${Z})${n === 3 ? "/√3" : ""}`);

export const TIE_CASES = {
  along: tieSource(2, RUNS[0]),
  across: tieSource(4, RUNS[1]),
  three: tieSource(3, RUNS[0]),
  threeAcross: tieSource(3, RUNS[1]),
};
export const TOP_STEEL = cited(TWO_PILES, "As/10");
export const HANGERS = cited(BANDS, "R_Ed/(1.5·f_td)");

const WHOLE_SECTION = place("t", "whole section", "sección total");

function concreteLines(w: Working, cap: PileCap, halves: readonly HalfCap[], run: number, ofRun: string): CapWorking {
  const { R, n } = cap;
  w.line(CAP.run, mechanics(n === 4 ? `√((${RUNS[0]})² + (${RUNS[1]})²)` : ofRun), run);
  w.ifUsed().line(CAP.N_bearing, mechanics("n·R_Ed"), n * R);
  return {
    w: w.calling({ N_p: "N_b" }),
    half(i) {
      const sides = w.calling(i ? { c_l: "a2", c_t: "a" } : { c_l: "a", c_t: "a2" });
      if (n === 2) return sides.calling({ V_h: "R_Ed", T_h: "T" });
      w.ifUsed().line(CAP.V_half, mechanics("n·R_Ed/2"), halves[i].V);
      w.ifUsed().line(CAP.T_half, mechanics(`V_h·(${RUNS[i]})/(${Z})`), halves[i].T);
      return sides;
    },
    strut: () => (n === 2 ? w.calling({ T_p: "T" }) : w),
    spread: spreadFormulas(cap),
  };
}

export function checkPileCap(design: Design, cap: PileCap, w?: Working): PileCapCheck {
  const { R, n, v, a, a2, d, h, b, pile } = cap;
  // Piles that surround the column are furthest from its shorter side.
  const [r, side] = [v + a / 2, n > 2 ? Math.min(a, a2) : a];
  requireRigid(v + (a - side) / 2, h ?? d);
  const run = (from: number): number => r - from / 4;
  // With three piles, the radial pull is shared by two sides at 30° to it.
  const T = (R * run(side)) / (LEVER * d) / (n === 3 ? Math.sqrt(3) : 1);
  const ofRun = RUNS[side < a ? 1 : 0];
  w?.line(MAIN.T, tieSource(n, ofRun), T);
  const steel = n > 2 ? bandsOf(design, cap, T, w) : beamOf(design, cap, T, w);

  const V = (n * R) / 2;
  const half = (along: number, across: number): HalfCap => ({ V, T: (V * run(along)) / (LEVER * d), along, across });
  const halves = n > 2 ? [half(a, a2), half(a2, a)] : [half(a, a2)];
  const strut = { R, run: n === 4 ? Math.hypot(run(a), run(a2)) : run(side) };
  const concrete = checkCapConcrete(
    design,
    {
      column: [a, a2],
      d,
      h,
      N: n * R,
      N_outside: n * R,
      halves,
      struts: [strut],
      ties: n === 2 ? 1 : 2,
      spread: spreadOf(cap),
      pile,
      widestPile: Math.min(2 * v + a, n === 2 ? (b ?? Infinity) : Infinity),
    },
    w && concreteLines(w, cap, halves, strut.run, ofRun),
  );
  if (n > 2) {
    const piled = piledCap(cap);
    const reactions = piled.piles.map(() => R);
    const lines = w && piledLines(w, n);
    return {
      T,
      ...concrete,
      ...steel,
      ...checkSections(design, piled, reactions, lines),
      ...checkSplitting(design, piled, reactions, lines),
    };
  }
  const ratio_V = b && webCrushing(design, R, b, d, w?.calling({ bw: "b", V_Ed: "R_Ed" }));
  w?.line(CONCRETE.ratio_V, cited(design.code.shear.sources.V_max.clause, "R_Ed/V_Rd,max"), ratio_V);
  const ratio_chord = b && chordCrushing(design, T, b, d, w?.calling({ C_ch: "T" }));
  return { T, ...concrete, ...steel, ratio_V, ratio_chord, limitsSplitting: false };
}

type Steel = Omit<PileCapCheck, "T" | keyof CapConcrete | keyof CapSections | keyof Splitting>;

const piledCap = ({ n, v, a, a2, d, h, pile, edge }: PileCap): PiledCap => ({
  column: [a, a2],
  piles: placesOf(n, v + a / 2),
  d,
  h,
  pile,
  edge,
});

/** The formulas of `placesOf`. */
const piledLines = (w: Working, n: number): PiledWorking => ({
  w,
  reaction: () => "R_Ed",
  distance: (i, axis) => (n === 4 ? "r" : (i ? ["r/2", "r·√3/2"] : ["r", "0 m"])[axis]),
});

/** The steel of a cap on three or four piles. */
function bandsOf(design: Design, cap: PileCap, T: number, w?: Working): Steel {
  const { R, n, v, a, bars } = cap;
  const r = v + a / 2;
  w?.ifUsed().line(CAP.r, mechanics("v + a/2"), r);
  w?.ifUsed().line(CAP.spacing, mechanics(n === 3 ? "r·√3" : "2·r"), n === 3 ? r * Math.sqrt(3) : 2 * r);
  const tie = designTie(design, T, undefined, bars, bandRoom(cap, 2 * v + a, "2·r"), w);
  // The section through one of three piles cuts a single band.
  const [extent, bands] = n === 3 ? [1.5 * r, 1] : [2 * r, 2];
  const across = w?.at(WHOLE_SECTION);
  const As_min = leastOfSection(design, piledCap(cap), extent, across, n === 3 ? "1.5·r" : "2·r");
  const As_bands = bands * (tie.As_placed ?? tie.As);
  across?.line(CAP.As_bands, mechanics(times(bands, bars ? "As,prov" : "As")), As_bands);
  const least = [{ As_min, As_bands, section: WHOLE_SECTION }];
  const mesh = meshOf(least, Math.max(tie.As, tie.As_placed ?? 0) / 2, w, bars ? "2·max(As; As,prov)/4" : "2·As/4");
  const Asv = R / (1.5 * design.code.strutTie.tieStrength(design.materials));
  w?.line(CAP.Asv, HANGERS, Asv);
  return { ...tie, least, ...mesh, Asv };
}

/** The steel of a cap on two. */
function beamOf(design: Design, { d, h, b, cover, bars }: PileCap, T: number, w?: Working): Steel {
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const tie = designTie(design, T, leastSteel(design, "footing", d, b, h, w), bars, room, w);
  const spread = bars && b && barSpread(design, bars, b, d, h, w);
  const As_top = Math.max(tie.As, tie.As_placed ?? 0) / 10;
  w?.line(CAP.As_top, bars ? cited(TWO_PILES, "max(As; As,prov)/10") : TOP_STEEL, As_top);
  if (h && !b) w?.line(SECTION.b, { formula: "h/2", clause: BY_DEFAULT }, h / 2);
  const links = h === undefined ? undefined : design.code.strutTie.capLinks(b ?? h / 2, h, w);
  return { ...tie, least: [], barSpread: spread, As_top, As_web: links?.As, s_max: links?.s_max };
}
