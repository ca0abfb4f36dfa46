// The beams between pile caps.
import type { Bars } from "../bars/bars";
import type { SpacedBar } from "../bars/spacing";
import type { Design } from "../codes/code";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { designBending, faceHolds } from "../sections/flexure";
import { checkStirrups, type StirrupCheck } from "../sections/stirrups";
import { settled } from "./bounds";
import { COT_THETA } from "./corbel";
import { atTieHeight, chordCrushing, chordDepth, circle, strutEndStress, webCrushing } from "./struts";
import { barSpacing, checkTie, leastSteel, type Tie } from "./tie";

/** The share of a pile's reaction that pulls on the beams when it is out of plumb. */
const OUT_OF_PLUMB = 0.1;

/** From the stirrups' outer face to the axis of the main bars, where no cover is given. */
const STIRRUP_TO_AXIS = 20;

interface Section {
  b: number;
  h: number;
  d: number;
}

/** Stirrups that are left out are chosen. */
interface Steel {
  cover?: number;
  bars?: Bars;
  stirrups?: SpacedBar;
  legs?: number;
}

export interface Span {
  web: StirrupCheck;
  /** Stirrups chosen to suffice say nothing of the margin, so their ratio is that of the web's crushing. */
  ratio_V: number;
  withinMaximum: boolean;
  barSpacing?: number;
  needsSkin: boolean;
}

type Spanning = Omit<Section, "h"> & Partial<Section> & Steel;

function checkSpan(design: Design, beam: Spanning, tie: Tie, V: number, tension: number): Span {
  const { b, d, h = d, bars, stirrups, legs, cover = Math.max(h - d - STIRRUP_TO_AXIS, STIRRUP_TO_AXIS) } = beam;
  const As = tie.As_placed ?? tie.As;
  const web = checkStirrups(design, { bw: b, d, As, sigma: -tension / (b * h) }, V, { cover, stirrups, legs });
  return {
    web,
    ratio_V: stirrups || !atMost(web.ratio, 1) ? web.ratio : V / web.need.V_max,
    withinMaximum: faceHolds(Math.max(As, tie.As), b * h),
    barSpacing: bars && barSpacing(bars, b, d, beam.h),
    needsSkin: !atMost(2 * d - h, design.code.beam.skinSpacing(design.materials, h, cover)),
  };
}

/** A column a by a2 that overhangs its piles by e, held down L beyond them. */
export interface StrapBeam extends Partial<Section>, Steel {
  N: number;
  e: number;
  L: number;
  d: number;
  column?: readonly [a: number, a2: number];
  /** The piles, side by side across the beam, and their diameter. */
  n: number;
  pile?: number;
}

export interface StrapBeamCheck
  extends Tie, Record<"V" | "R" | "theta" | "C" | "T" | "As_links" | "As_hairpins", number> {
  /** The width that the web and the chord of the overhang need. */
  b_min: number;
  ratio_overhang?: number;
  ratio_chord?: number;
  ratio_piles?: number;
  sigma_b?: number;
  ratio_bearing?: number;
  ratio_node?: number;
  span?: Span;
}

/** The tie is never less than a corbel's. */
export function checkStrapBeam(design: Design, beam: StrapBeam): StrapBeamCheck {
  const { code, materials } = design;
  const { N, e, L, d, b, h, column, cover, bars } = beam;
  const z = LEVER * d;
  if (!atMost(e, 2 * z)) throw new Refusal("strutTooFlat", { limit: 2 * z });
  const V = (N * e) / L;
  const [R, theta] = [N + V, Math.atan(e / z)];
  const T = N * Math.max(e / z, 1 / (materials.lambda * COT_THETA.monolithic)) + OUT_OF_PLUMB * R;
  const C = N / Math.cos(theta);
  // As the strut flattens, the links take over the load: all of it at e = 2·z.
  const links = Math.max(0.2 * C + 0.3 * N, (N * ((2 * e) / z - 1)) / 3);
  const f = code.strutTie.tieStrength(materials);
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const tie = checkTie(design, T / f, leastSteel(design, "beam", d, b, h), bars, room);
  const chord = (N * e) / z;
  const [b_web, b_chord] = [webCrushing(design, N, 1, d), chordCrushing(design, chord, 1, d)];
  const sigma_b = column && N / (column[0] * column[1]);
  const atColumn = ([a, a2]: readonly number[], height: number): number =>
    strutEndStress(N, chord, a * a2, height * a2) / code.strutTie.nodeStress(materials, 1);
  return {
    ...{ V, R, theta, C, T, As_links: links / f, As_hairpins: (0.7 * N) / f },
    ...tie,
    b_min: Math.max(b_web, b_chord),
    ratio_overhang: b && b_web / b,
    ratio_chord: b && b_chord / b,
    ratio_piles: nodeOverPiles(design, beam, R, chord),
    sigma_b,
    // The column stands at the beam's end, so no concrete confines its bearing.
    ratio_bearing: sigma_b && sigma_b / code.strutTie.bearingStress(materials, 1),
    ratio_node: column && settled(atTieHeight((height) => atColumn(column, height), d, h)),
    span: b === undefined ? undefined : checkSpan(design, { ...beam, b }, tie, V, OUT_OF_PLUMB * R),
  };
}

/** It anchors no tie. The beam bears on no more of the piles than it covers, and its strut takes the share N/R of that. */
function nodeOverPiles(design: Design, { N, d, b, n, pile }: StrapBeam, R: number, chord: number): number | undefined {
  if (!pile) return undefined;
  const width = Math.min(b ?? Infinity, n * pile);
  const area = Math.min(n * circle(pile), width * pile);
  const stress = Math.max(R / area, strutEndStress(N, chord, (area * N) / R, chordDepth(d) * width));
  const best = stress / design.code.strutTie.strutStress(design.materials, 1);
  return settled({ best, worst: b ? best : Infinity });
}

export type TieBeam = Section & Steel & Record<"R" | "e" | "q" | "L", number>;

export interface TieBeamCheck extends Tie, Record<"M" | "T" | "V", number> {
  span: Span;
  isDeep: boolean;
}

/** The beam's own load counts at the worst of pinned and fixed ends. */
export function checkTieBeam(design: Design, beam: TieBeam): TieBeamCheck {
  const { R, e, q, L, b, h, d, cover, bars } = beam;
  const [M, T, V] = [R * e + (q * L * L) / 8, OUT_OF_PLUMB * R, (R * e) / L + (5 * q * L) / 8];
  const { steel, As_min } = designBending(design, { M, N: -T, b, h, d, d2: h - d, member: "beam" });
  if (steel instanceof Refusal) throw steel;
  const tie = checkTie(design, Math.max(steel.As, steel.As2), As_min, bars, { width: b, d, h, cover });
  const span = checkSpan(design, beam, tie, V, T);
  return {
    M,
    T,
    V,
    ...tie,
    span: { ...span, withinMaximum: span.withinMaximum && steel.withinMaximum },
    isDeep: L < 2 * h,
  };
}
