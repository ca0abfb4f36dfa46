// The beams between pile caps.
import type { Bars } from "../bars/bars";
import type { SpacedBar } from "../bars/spacing";
import type { Code, Design } from "../codes/code";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { designBending, faceHolds } from "../sections/flexure";
import { checkStirrups, type StirrupCheck } from "../sections/stirrups";
import { WEB } from "../sections/shear-terms";
import { SECTION } from "../sections/terms";
import { cited, comparison, mechanics, practice, type Cited } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { BY_DEFAULT, settled } from "./bounds";
import { CHORD_DEPTH, Z, strutEndFormula } from "./cap-lines";
import { COT_THETA } from "./corbel";
import { atTieHeight, chordCrushing, chordDepth, circle, plainWeb, strutEndStress, webCrushing } from "./struts";
import { CAP, CONCRETE, FOUNDATION_BEAM as BEAM, STRUT_TIE } from "./terms";
import { barSpread, checkTie, designTie, leastSteel, type Tie } from "./tie";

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
  barSpread?: number;
  needsSkin: boolean;
}

type Spanning = Omit<Section, "h"> & Partial<Section> & Steel;

/** The caller has written V_Ed, and the tension as T. */
function checkSpan(design: Design, beam: Spanning, tie: Tie, V: number, tension: number, w?: Working): Span {
  const { b, d, h = d, bars, stirrups, legs, cover = Math.max(h - d - STIRRUP_TO_AXIS, STIRRUP_TO_AXIS) } = beam;
  const As = tie.As_placed ?? tie.As;
  const spread = bars && barSpread(design, bars, b, d, beam.h, w);
  const sigma = -tension / (b * h);
  const lines = w?.calling({ bw: "b", ...(bars && { As: "As,prov" }), ...(!beam.h && { h: "d" }) });
  lines?.ifUsed().line(WEB.sigma, mechanics("−T/(b·h)"), sigma);
  if (beam.cover === undefined)
    lines
      ?.ifUsed()
      .line(
        SECTION.cover,
        { formula: `max(h − d − ${STIRRUP_TO_AXIS} mm; ${STIRRUP_TO_AXIS} mm)`, clause: BY_DEFAULT },
        cover,
      );
  const web = checkStirrups(design, { bw: b, d, As, sigma }, V, { cover, stirrups, legs }, lines);
  const isMargin = stirrups !== undefined || !atMost(web.ratio, 1);
  const ratio_V = isMargin ? web.ratio : V / web.need.V_max;
  w?.line(BEAM.ratio_V, comparison(isMargin ? "η_V" : "η_V,max"), ratio_V);
  return {
    web,
    ratio_V,
    withinMaximum: faceHolds(design.code, Math.max(As, tie.As), b * h),
    barSpread: spread,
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

export const STRAP = {
  V: mechanics("N_Ed·e_tot/L"),
  R: mechanics("N_Ed + V_Ed"),
  theta: mechanics(`atan(e_tot/(${Z}))`),
  C: mechanics("N_Ed/cos(θ)"),
  T: practice(`N_Ed·max(tan(θ); 1/(${COT_THETA.monolithic}·λ)) + ${OUT_OF_PLUMB}·R_Ed`),
  links: practice("max(0.2·C + 0.3·N_Ed; N_Ed·(2·tan(θ) − 1)/3)/f_td"),
  hairpins: practice("0.7·N_Ed/f_td"),
  b_min: mechanics(`max(N_Ed/V_Rd,max@o·bw@o; C_ch/(${CHORD_DEPTH}·f_ch))`),
  overhang: "N_Ed/V_Rd,max@o",
  sigma_b: mechanics("N_Ed/(a·a2)"),
};

const OVERHANG = place("o", "overhang", "vuelo");

/** The width for which a web's strength is printed, where none is given. */
const METRE = 1000;

/** The tie is never less than a corbel's. The caller has written e as e_tot. */
export function checkStrapBeam(design: Design, beam: StrapBeam, w?: Working): StrapBeamCheck {
  const { code, materials } = design;
  const { N, e, L, d, b, h, cover, bars } = beam;
  const z = LEVER * d;
  if (!atMost(e, 2 * z)) throw new Refusal("strutTooFlat", { limit: 2 * z });
  const V = (N * e) / L;
  const [R, theta] = [N + V, Math.atan(e / z)];
  const T = N * Math.max(e / z, 1 / (materials.lambda * COT_THETA.monolithic)) + OUT_OF_PLUMB * R;
  const C = N / Math.cos(theta);
  if (w) {
    w.line(BEAM.V, STRAP.V, V);
    w.line(BEAM.R, STRAP.R, R);
    w.line(BEAM.theta, STRAP.theta, theta);
    w.line(BEAM.C, STRAP.C, C);
    w.line(
      BEAM.T,
      materials.lambda === 1 ? practice(`N_Ed·max(tan(θ); 1/${COT_THETA.monolithic}) + ${OUT_OF_PLUMB}·R_Ed`) : STRAP.T,
      T,
    );
  }
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const tie = designTie(design, T, leastSteel(design, "beam", d, b, h, w), bars, room, w);
  // As the strut flattens, the links take over the load: all of it at e = 2·z.
  const links = Math.max(0.2 * C + 0.3 * N, (N * ((2 * e) / z - 1)) / 3);
  const f = code.strutTie.tieStrength(materials);
  const [As_links, As_hairpins] = [links / f, (0.7 * N) / f];
  w?.line(BEAM.As_links, STRAP.links, As_links);
  w?.line(BEAM.As_hairpins, STRAP.hairpins, As_hairpins);
  const chord = (N * e) / z;
  w?.line(CONCRETE.chord, mechanics(`N_Ed·e_tot/(${Z})`), chord);
  return {
    ...{ V, R, theta, C, T, As_links, As_hairpins },
    ...tie,
    ...checkOverhang(design, beam, chord, w),
    ...underColumn(design, beam, chord, w),
    ratio_piles: nodeOverPiles(design, beam, R, chord, w),
    span:
      b === undefined
        ? undefined
        : checkSpan(design, { ...beam, b }, tie, V, OUT_OF_PLUMB * R, w && withTension(w, OUT_OF_PLUMB * R)),
  };
}

function withTension(w: Working, tension: number): Working {
  w.line({ ...BEAM.tension, symbol: "T_L" }, CENTRING.T, tension);
  return w.calling({ T: "T_L" });
}

function checkOverhang(
  design: Design,
  { N, d, b }: StrapBeam,
  chord: number,
  w?: Working,
): Pick<StrapBeamCheck, "b_min" | "ratio_overhang" | "ratio_chord"> {
  const [b_web, b_chord] = [webCrushing(design, N, 1, d), chordCrushing(design, chord, 1, d)];
  const [b_min, ratio_overhang, ratio_chord] = [Math.max(b_web, b_chord), b && b_web / b, b && b_chord / b];
  if (w) {
    const there = w.at(OVERHANG).calling({ V_Ed: "N_Ed" });
    if (b) there.line(SECTION.bw, mechanics("b"), b);
    else there.given(SECTION.bw, METRE, BY_DEFAULT);
    plainWeb(design, N, b ?? METRE, d, there);
    w.line(BEAM.ratio_overhang, cited(design.code.shear.sources.V_max.clause, STRAP.overhang), ratio_overhang);
    chordCrushing(design, chord, b ?? METRE, d, b ? w : w.ifUsed());
    w.line(BEAM.b_min, STRAP.b_min, b_min);
  }
  return { b_min, ratio_overhang, ratio_chord };
}

function underColumn(
  { code, materials }: Design,
  { N, d, h, column }: StrapBeam,
  chord: number,
  w?: Working,
): Pick<StrapBeamCheck, "sigma_b" | "ratio_bearing" | "ratio_node"> {
  if (!column) return {};
  const [[a, a2], rules] = [column, code.strutTie];
  const sigma_b = N / (a * a2);
  w?.line(CONCRETE.sigma_b, STRAP.sigma_b, sigma_b);
  // The column stands at the beam's end, so no concrete confines its bearing.
  w?.given(STRUT_TIE.spread, 1);
  const ratio_bearing = sigma_b / rules.bearingStress(materials, 1, w);
  w?.line(CONCRETE.ratio_bearing, cited(rules.sources.bearing.clause, "σ_b/f_b"), ratio_bearing);
  const atNode = (height: number, lines?: Working): number => {
    const stress = strutEndStress(N, chord, a * a2, height * a2);
    lines?.line(CONCRETE.sigma_n, mechanics(strutEndFormula("N_Ed", "C_ch", "a·a2", "h_t·a2")), stress);
    const ratio = stress / rules.nodeStress(materials, 1, lines);
    lines?.line(CONCRETE.ratio_node, cited(rules.sources.node.clause, "σ_n/f_n"), ratio);
    return ratio;
  };
  return { sigma_b, ratio_bearing, ratio_node: atTieHeight(atNode, d, h, w) };
}

/** It anchors no tie. The beam bears on no more of the piles than it covers, and its strut takes the share N/R of that. */
function nodeOverPiles(
  { code, materials }: Design,
  { N, d, b, n, pile }: StrapBeam,
  R: number,
  chord: number,
  w?: Working,
): number | undefined {
  if (!pile) return undefined;
  const width = Math.min(b ?? Infinity, n * pile);
  const area = Math.min(n * circle(pile), width * pile);
  const stress = Math.max(R / area, strutEndStress(N, chord, (area * N) / R, chordDepth(d) * width));
  const lines = w?.ifUsed();
  if (lines) {
    lines.given(CAP.n, n, BY_DEFAULT);
    lines.given(STRUT_TIE.spread, 1);
    lines.line(BEAM.covered, mechanics(b ? "min(b; n·Ø_p)" : "n·Ø_p"), width);
    lines.line(CONCRETE.area, mechanics("min(n·π·Ø_p²/4; b_p·Ø_p)"), area);
    const atEnd = strutEndFormula("N_Ed", "C_ch", "A_p·N_Ed/R_Ed", `${CHORD_DEPTH}·b_p`);
    lines.line(CONCRETE.sigma_s, mechanics(`max(R_Ed/A_p; ${atEnd})`), stress);
  }
  const best = stress / code.strutTie.strutStress(materials, 1, lines);
  const ratio = settled({ best, worst: b ? best : Infinity });
  w?.line(CONCRETE.ratio_pile, cited(code.strutTie.sources.strut.clause, "σ_s/f_s"), ratio);
  return ratio;
}

export type TieBeam = Section & Steel & Record<"R" | "e" | "q" | "L", number>;

export interface TieBeamCheck extends Tie, Record<"M" | "T" | "V", number> {
  span: Span;
  isDeep: boolean;
}

export const CENTRING = {
  M: practice("R_Ed·e + q_Ed·L²/8"),
  T: practice(`${OUT_OF_PLUMB}·R_Ed`),
  V: mechanics("R_Ed·e/L + 5·q_Ed·L/8"),
};

export const onEachFace = ({ section }: Code): Cited => cited(section.sources.law.clause, "max(As,calc,f; As,min)");

/** The beam's own load counts at the worst of pinned and fixed ends. */
export function checkTieBeam(design: Design, beam: TieBeam, w?: Working): TieBeamCheck {
  const { R, e, q, L, b, h, d, cover, bars } = beam;
  const [M, T, V] = [R * e + (q * L * L) / 8, OUT_OF_PLUMB * R, (R * e) / L + (5 * q * L) / 8];
  w?.line(SECTION.M, CENTRING.M, M);
  w?.line(BEAM.tension, CENTRING.T, T);
  w?.line(SECTION.V, CENTRING.V, V);
  w?.line(SECTION.N, mechanics("−T"), -T);
  w?.ifUsed().line(SECTION.d2, mechanics("h − d"), h - d);
  const { steel, As_min } = designBending(design, { M, N: -T, b, h, d, d2: h - d, member: "beam" }, w);
  if (steel instanceof Refusal) throw steel;
  const As_calc = Math.max(steel.As, steel.As2);
  w?.line(BEAM.As_either, mechanics("max(As,calc; As2,calc)"), As_calc);
  w?.line(BEAM.As_faces, onEachFace(design.code), Math.max(As_calc, As_min));
  const onFaces = w?.calling({ As: "As,f", "As,calc": "As,calc,f" });
  const tie = checkTie(design, As_calc, As_min, bars, { width: b, d, h, cover }, onFaces);
  const span = checkSpan(design, beam, tie, V, T, onFaces);
  return {
    M,
    T,
    V,
    ...tie,
    span: { ...span, withinMaximum: span.withinMaximum && steel.withinMaximum },
    isDeep: L < 2 * h,
  };
}
