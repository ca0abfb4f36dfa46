// The strength of one span of a flat slab, under its factored loads.
import { factored } from "../actions/combinations";
import { ALONG } from "../beams/terms";
import type { Design } from "../codes/code";
import { floorTo } from "../numeric";
import { STEEL } from "../sections/bending-terms";
import type { BeamShape } from "../sections/geometry";
import { bandsInBending } from "../sections/inertia";
import { designShear, shearResistance } from "../sections/shear";
import { WEB } from "../sections/shear-terms";
import { SECTION } from "../sections/terms";
import { text } from "../text";
import { cited, comparison, directMethod, mechanics, type Cited } from "../working/citation";
import type { Working } from "../working/working";
import { momentShares, staticMoment, type Triple } from "./direct-method";
import { plainShearResistance, plateNeed, plateStrength, type PlateStrength } from "./plate-section";
import { programMoment, type StripSpan } from "./strip";
import { atSection, shapesOf, wholeSpacings, type Strip } from "./strip-sections";
import { STRIP, STRIP_STEEL, written } from "./strip-terms";
import { MIDDLE_STRIP, SLAB } from "./terms";

export interface StripLoading {
  /** Between the columns' axes. */
  L: number;
  /** The whole live load. */
  live: number;
  /** From a column's axis to the end of its drop panel. */
  drop: number;
  /** Stirrups in each rib, for each millimetre. */
  Asw?: number;
}

export interface StripSection {
  M_d: number;
  As_needed: number;
  ratios: PlateStrength;
}

export interface StripStrength {
  q_d: number;
  /** Left, midspan and right. A section with no moment has no rules. */
  column: (StripSection | undefined)[];
  middle?: (StripSection | undefined)[];
  /** Across the whole width, at the worse end. */
  shear: Record<"V_d" | "V_rd" | "ratio", number>;
}

export const steelNeeded = ({ section }: Design["code"]): Cited =>
  cited(section.sources.As_min.clause, "max(As,calc; As,min)");

/** Expects the span's terms of `STRIP`, the load p at each stage, and q. */
export function stripStrength(design: Design, span: StripSpan, loading: StripLoading, w?: Working): StripStrength {
  const { code } = design;
  const { ln, l2, loads, programMoments: program, As_middle } = span;
  const q_d = factored(code, loads[1], loading.live, w && { w, term: SLAB.q_d, G: "p@2", Q: "q" });
  // The direct method takes no clear span under 0.65 of that between axes.
  const M_0 = staticMoment(q_d, l2, Math.max(ln, 0.65 * loading.L));
  w?.line(STRIP.M_0d, directMethod("q_d·l2·max(ln; 0.65·L)²/8"), M_0);
  const shares = momentShares(span.place, span.edgeBeam);
  // A program's third stage may hold only a share of the live load.
  const byProgram = (moments: readonly Triple[], i: number, at?: Working): number => {
    const dead = moments[1][i];
    const live = Math.max(moments[2][i] - dead, (dead * loading.live) / loads[1]);
    at?.line(STRIP.M_G, mechanics(programMoment(moments, 1, i)), dead);
    at?.line(STRIP.M_Q, mechanics(`max(${programMoment(moments, 2, i)} − M_G; M_G·q/p@2)`), live);
    return factored(code, dead, live, at && { w: at, term: STRIP.M_program, G: "M_G", Q: "M_Q" });
  };
  const sections = (strip: Strip, As: Triple, lines?: Working): StripStrength["column"] =>
    shapesOf(span, strip, lines).map((shape, i) => {
      const [share, at] = [shares[strip][i], lines && atSection(lines, strip, i, shape)];
      const hasProgram = program && strip === "column";
      const M = Math.max(share * M_0, hasProgram ? byProgram(program, i, at) : 0);
      if (M === 0) return undefined;
      at?.line(SECTION.M, directMethod(hasProgram ? `max(${share}·M_0d; M_Ed,pr)` : `${share}·M_0d`), M);
      return checkSection(design, span, { strip, shape, hogging: i !== 1, M, As: As[i] }, at);
    });
  const column = sections("column", span.As, w);
  const middle = As_middle && sections("middle", As_middle, w?.at(MIDDLE_STRIP));

  const [left, right] = [shares.column[0] + shares.middle[0], shares.column[2] + shares.middle[2]];
  const atEnd = (side: 0 | 1, lines?: Working): StripStrength["shear"] =>
    checkShear(
      design,
      span,
      loading,
      { q_d, M_0, side, excess: Math.max(side ? right - left : left - right, 0) },
      lines,
    );
  const ends = [atEnd(0), atEnd(1)];
  const worse = ends[1].ratio > ends[0].ratio ? 1 : 0;
  return { q_d, column, middle, shear: w ? atEnd(worse, w) : ends[worse] };
}

interface LoadedSection {
  strip: Strip;
  shape: BeamShape;
  hogging: boolean;
  M: number;
  As: number;
}

const NOMINAL = mechanics(text("1 mm², as the section has no steel", "1 mm², pues la sección no tiene armadura"));

function checkSection(
  design: Design,
  { d }: StripSpan,
  { strip, shape, hogging, M, As }: LoadedSection,
  w?: Working,
): StripSection {
  // A flange in tension adds nothing to the strength, but raises the cracking moment that the least steel must hold.
  const resisting = hogging ? { b: shape.b, h: shape.h } : shape;
  const member = shape.bf ? "rib" : "slab";
  const need = plateNeed(design, { ...resisting, M, N: 0, d, member, cracking: bandsInBending(shape, hogging) }, w);
  const As_needed = Math.max(need.As_calc, need.As_min);
  w?.line(STEEL.required, steelNeeded(design.code), As_needed);
  // A section with no steel is given 1 mm², so that its ratio is a number. In a middle strip it is not checked.
  const bare = As < 1 && strip === "column" ? w?.calling({ As: "As,0" }) : undefined;
  bare?.found(STRIP.nominalSteel, NOMINAL, 1);
  const { ratios } = plateStrength(design, need, Math.max(As, 1), As < 1 ? bare : w);
  return { M_d: M, As_needed, ratios };
}

interface LoadedEnd extends Record<"q_d" | "M_0", number> {
  side: 0 | 1;
  /** The share of M_0 by which its moment passes the other end's. */
  excess: number;
}

/** At d from the column's face; in a waffle slab with a drop panel, in the ribs where they leave it too. */
function checkShear(
  design: Design,
  span: StripSpan,
  { L, drop, Asw }: StripLoading,
  { q_d, M_0, side, excess }: LoadedEnd,
  working?: Working,
): StripStrength["shear"] {
  const { ln, l2, d, waffle, As, As_middle } = span;
  const hasDrop = waffle && span.solidEnds[side];
  const fromFace = hasDrop ? Math.max(drop - (L - ln) / 2, d) : d;
  const V_d = q_d * l2 * Math.max(ln / 2 - fromFace, 0) + (excess * M_0) / ln;
  const ribs = waffle ? Math.max(floorTo(l2 / waffle.spacing, 1), 1) : 0;
  const bw = waffle ? ribs * waffle.rib : l2;
  // Past a drop panel the top bars may have ended, so the ribs count on the lesser of the two steels.
  const steel = (at: number): number => As[at] + (As_middle?.[at] ?? 0);
  const web = { bw, d, As: fromFace > d ? Math.min(steel(2 * side), steel(1)) : steel(2 * side), sigma: 0 };
  const w = working?.calling({ As: "As,V" });
  if (w) {
    const sum = (at: number): string =>
      [STRIP_STEEL.column[at], ...(As_middle?.[at] ? [STRIP_STEEL.middle[at]] : [])].map(written).join(" + ");
    const tilt = excess ? ` + ${Number(excess.toPrecision(6))}·M_0d/ln` : "";
    w.found(
      STRIP.worseEnd,
      comparison(text("the end with the greater ratio", "el extremo con mayor ratio")),
      ALONG[2 * side],
    );
    w.line(STRIP.x_V, mechanics(hasDrop ? "max(l_drop − (L − ln)/2; d)" : "d"), fromFace);
    w.line(SECTION.V, mechanics(`q_d·l2·max(ln/2 − x_V; 0)${tilt}`), V_d);
    if (waffle) w.found(STRIP.ribsAcross, wholeSpacings("l2"), ribs);
    w.line(SECTION.bw, mechanics(waffle ? "n_V·b_n" : "l2"), bw);
    w.ifUsed().line(
      STRIP.anchored,
      mechanics(fromFace > d ? `min(${sum(2 * side)}; ${sum(1)})` : sum(2 * side)),
      web.As,
    );
  }
  let V_rd = plainShearResistance(design, web, Asw ? w?.calling({ V_Rd: "V_Rd,0" }) : w);
  if (Asw) {
    w?.line(WEB.Asw_placed, mechanics("n_V·Asw,n"), Asw * ribs);
    const withStirrups = shearResistance(
      designShear(design, web, V_d, w?.ifUsed()),
      Asw * ribs,
      w?.calling({ V_Rd: "V_Rd,s" }),
    );
    V_rd = Math.max(V_rd, withStirrups);
    w?.line(WEB.V_rd, comparison("max(V_Rd,0; V_Rd,s)"), V_rd);
  }
  w?.line(WEB.ratio, comparison("V_Ed/V_Rd"), V_d / V_rd);
  return { V_d, V_rd, ratio: V_d / V_rd };
}
