// A block on one pile (EHE-08 61).
import { areaOf, type Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import { MODEL } from "../codes/methods/foundation-clauses";
import { LEVER } from "../codes/methods/lever";
import { faceHolds } from "../sections/flexure";
import { SECTION } from "../sections/terms";
import { cited, mechanics } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { AT_BEST, BY_DEFAULT, settled } from "./bounds";
import { Z } from "./cap-lines";
import { circle } from "./struts";
import { CAP, CONCRETE, STRUT_TIE } from "./terms";
import { designTie, type Tie } from "./tie";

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

const ON_PILE = place("p", "on the pile", "en el pilote");

const [UNDER_COLUMN, OVER_PILE, AT_TOP] = ["0.25·N_Ed·(b − a)/b", "0.25·N_Ed·(b − a_p)/b", `N_Ed·(a − a_p)/(8·${Z})`];

export const BURSTING = cited(MODEL.bursting, `max(${UNDER_COLUMN}; ${OVER_PILE}; ${AT_TOP})`);
export const UNDER_THE_COLUMN = mechanics("N_Ed/(a·a2)");

export function checkOnePileCap(
  design: Design,
  { N, a, a2, b, b2, h, pile, bars }: OnePileCap,
  w?: Working,
): OnePileCapCheck {
  const { code, materials } = design;
  const rules = code.strutTie;
  const d = h && Math.max(h - BELOW_STEEL, 1);
  const bursting = (side: number): number => (0.25 * N * (b - side)) / b;
  // A pile counts as the square of its area. One narrower than the column takes the load in through a tie at the top.
  const seat = pile ? Math.sqrt(circle(pile)) : b;
  const T = Math.max(bursting(a), bursting(seat), d ? (N * (a - seat)) / (8 * LEVER * d) : 0);
  if (w) {
    w.ifUsed().line(SECTION.d, { formula: d === 1 ? "1 mm" : `h − ${BELOW_STEEL} mm`, clause: BY_DEFAULT }, d);
    if (pile) w.line(CAP.seat, mechanics("√(π·Ø_p²/4)"), seat);
    const formula = pile ? `max(${UNDER_COLUMN}; ${OVER_PILE})` : UNDER_COLUMN;
    w.line(CAP.bursting, pile && d ? BURSTING : cited(BURSTING.clause, formula), T);
  }
  const tie = designTie(design, T, undefined, bars, undefined, w);

  const [sigma_b, spread] = [N / (a * a2), Math.min(b / a, b2 / a2)];
  w?.line(CONCRETE.sigma_b, UNDER_THE_COLUMN, sigma_b);
  w?.line(STRUT_TIE.spread, mechanics("min(b/a; b2/a2)"), spread);
  const ratio_bearing = sigma_b / rules.bearingStress(materials, spread, w);
  w?.line(CONCRETE.ratio_bearing, cited(rules.sources.bearing.clause, "σ_b/f_b"), ratio_bearing);

  const narrowest = Math.min(b, b2);
  const diameter = pile ?? narrowest;
  const onPile = w?.at(ON_PILE).ifUsed();
  if (!pile) w?.ifUsed().line(STRUT_TIE.pile, { formula: "min(b; b2)", clause: AT_BEST }, diameter);
  const stress = N / circle(diameter);
  onPile?.line(CONCRETE.sigma_b, mechanics("N_Ed/(π·Ø_p²/4)"), stress);
  onPile?.line(STRUT_TIE.spread, mechanics("min(b; b2)/Ø_p"), narrowest / diameter);
  const best = stress / rules.bearingStress(materials, narrowest / diameter, onPile);
  const ratio_pile = pile ? best : settled({ best, worst: Infinity });
  w?.line(CONCRETE.ratio_pile, cited(rules.sources.bearing.clause, "σ_b@p/f_b@p"), ratio_pile);
  return {
    T,
    ...tie,
    fits: bars && faceHolds(design.code, areaOf(bars, 0), b2 * (h ?? b)),
    sigma_b,
    ratio_bearing,
    ratio_pile,
    shallowness: h && d && rules.shallowness(h, d, pile ?? 0, w),
  };
}
