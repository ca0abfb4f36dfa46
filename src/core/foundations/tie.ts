// The main bars of a cap, corbel or foundation beam.
import { AGGREGATE, areaOf, barCount, type Bars } from "../bars/bars";
import { centroidFormula, writeFit } from "../bars/layer-lines";
import { stackInLayers, widestSpacing } from "../bars/layers";
import { areaFormula } from "../bars/lines";
import { BAR, OF_BARS, TIE } from "../bars/terms";
import type { Design } from "../codes/code";
import type { Member } from "../codes/rules/section";
import { atMost } from "../numeric";
import { SECTION } from "../sections/terms";
import { cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { AT_BEST, BY_DEFAULT } from "./bounds";
import { MAIN } from "./terms";

/** Where the bars lie. With `atMost`, the width is only one that the true width cannot exceed. */
export interface Room {
  width: number;
  /** Of the width within the cover, where the width is not b. */
  formula?: string;
  atMost?: boolean;
  d: number;
  h?: number;
  /** To the links. */
  cover?: number;
}

export interface Tie {
  As: number;
  As_min?: number;
  As_placed?: number;
  ratio_As?: number;
  fits?: boolean;
  /** The ratio at the depth that the bars' layers leave, where that is less than d. */
  ratio_layers?: number;
}

/** With no cover given, bars are refused only if they fail this close to the face. */
const CLOSEST_TO_FACE = 25;
const LINK = 10;

/** From the tie to its face, where h is not given. */
export const USUAL_BELOW_TIE = 50;

const edgeOf = (cover?: number): number => (cover === undefined ? CLOSEST_TO_FACE : cover + LINK);

export const STEEL_RATIO = comparison("As/As,prov");

/** The steel of a tie that takes T at the stress f_td. The caller has written T, and As,min if there is one. */
export function designTie(
  design: Design,
  T: number,
  As_min?: number,
  bars?: Bars,
  room?: Room,
  w?: Working,
  as = MAIN.As,
): Tie {
  const { strutTie } = design.code;
  const As_calc = T / strutTie.tieStrength(design.materials, w?.whole().ifUsed());
  if (w) {
    const { clause } = strutTie.sources.tie;
    (As_min === undefined ? w.ifUsed() : w).line(MAIN.As_calc, cited(clause, "T/f_td"), As_calc);
    w.line(as, cited(clause, As_min === undefined ? "T/f_td" : "max(As,calc; As,min)"), Math.max(As_calc, As_min ?? 0));
  }
  return checkTie(design, As_calc, As_min, bars, room, w);
}

/** The caller has written As,calc and As. */
export function checkTie(design: Design, As_calc: number, As_min?: number, bars?: Bars, room?: Room, w?: Working): Tie {
  const As = Math.max(As_calc, As_min ?? 0);
  if (!bars) return { As, As_min };
  const As_placed = areaOf(bars, 0);
  const tie = { As, As_min, As_placed, ratio_As: As / As_placed };
  w?.line(BAR.placed, areaFormula(bars), As_placed);
  w?.line(MAIN.ratio_As, STEEL_RATIO, tie.ratio_As);
  if (!room) return tie;
  const { width: b, d, h } = room;
  const cage = { b, cover: edgeOf(room.cover) - LINK, stirrup: LINK, aggregate: AGGREGATE };
  const layers = stackInLayers(design, bars, cage);
  const { fits, d1 } = layers;
  const ofBars = fits && room.atMost ? undefined : w?.at(OF_BARS);
  if (ofBars) {
    if (room.cover === undefined) ofBars.given(SECTION.cover, cage.cover, AT_BEST);
    ofBars.given(TIE.diameter, LINK, BY_DEFAULT);
    if (room.formula) ofBars.line(MAIN.room, mechanics(`${room.formula} + 2·(c + Øt)`), b);
    writeFit(design, bars, cage, layers, ofBars);
  }
  if (!fits) return { ...tie, fits };
  if (room.atMost) return tie;
  if (h === undefined || atMost(d, h - d1)) return { ...tie, fits, ratio_layers: undefined };
  const ratio_layers = (As_calc * d) / Math.max(h - d1, 1) / As_placed;
  ofBars?.line(BAR.d1, mechanics(centroidFormula(bars, layers)), d1);
  w?.line(MAIN.ratio_layers, comparison(`As,calc·d/(${h - d1 > 1 ? "h − d1@b" : "1 mm"})/As,prov`), ratio_layers);
  return { ...tie, fits, ratio_layers };
}

/** A band over piles has no side faces. It is as wide as a pile and twice the tie's height (EHE-08 58.4.1.2.2). */
export function bandRoom(
  cap: { d: number; h?: number; pile?: number; cover?: number },
  pileSpacing: number,
  ofSpacing = "s_p",
): Room {
  const { d, h, pile, cover } = cap;
  const width = pile === undefined ? pileSpacing : pile + 2 * ((h ?? d) - d);
  const formula = pile === undefined ? ofSpacing : h === undefined ? "Ø_p" : "Ø_p + 2·(h − d)";
  return { formula, width: width + 2 * edgeOf(cover), atMost: pile === undefined, d, h, cover };
}

/** Writes As,min, from b. With no h, the section is d deep. */
export function leastSteel(
  { code, materials }: Design,
  member: Member,
  d: number,
  b?: number,
  depth?: number,
  w?: Working,
): number | undefined {
  if (!b) return b;
  const h = depth ?? d;
  const lines = depth === undefined ? w?.calling({ h: "d" }) : w;
  const W = (b * h * h) / 6;
  lines?.ifUsed().line(SECTION.W, mechanics("b·h²/6"), W);
  return code.section.minimumSteel(materials, { member, b, h, d, N: 0, W }, lines);
}

/** The spacing of a face's bars over the widest. They are as far from the sides as from that face; one has no neighbour. */
export function barSpread({ code }: Design, bars: Bars, b: number, d: number, h?: number, w?: Working): number {
  const between = b - 2 * ((h ?? d + USUAL_BELOW_TIE) - d);
  const gaps = barCount(bars, 0) - 1;
  const spacing = Math.max(between, 1) / gaps;
  const { limit } = widestSpacing(code);
  if (w && gaps && between > 1) {
    w.line(BAR.pitch, mechanics(`(b − 2·${h === undefined ? `${USUAL_BELOW_TIE} mm` : "(h − d)"})/${gaps}`), spacing);
    w.line(MAIN.ratio_spacing, comparison(`s_b/(${Number(limit.toFixed(1))} mm)`), spacing / limit);
  }
  return spacing / limit;
}
