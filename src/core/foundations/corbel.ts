import type { Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import { MODEL } from "../codes/methods/foundation-clauses";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { AT_BEST, BY_DEFAULT, settled } from "./bounds";
import { CONCRETE, CORBEL, MAIN } from "./terms";
import { USUAL_BELOW_TIE, designTie, type Tie } from "./tie";

/** cot θ of a corbel's strut, by its joint with the column (EHE-08 64.1.2). */
export const COT_THETA = { monolithic: 1.4, rough: 1, smooth: 0.6 };

/** The load bears on a1 along the corbel by b1 across it. */
export interface Corbel {
  F: number;
  H: number;
  a: number;
  d: number;
  joint: keyof typeof COT_THETA;
  b?: number;
  h?: number;
  a1?: number;
  b1?: number;
  h_edge?: number;
  cover?: number;
  bars?: Bars;
}

export interface CorbelCheck extends Tie {
  T: number;
  As_links: number;
  /** Where the code asks for vertical links too. */
  As_vertical?: number;
  /** The width that the shear needs. */
  b_min: number;
  ratio_V?: number;
  sigma_b?: number;
  ratio_bearing?: number;
  /** Whether the pull is beyond what the bearing's check allows for. */
  bearingSlides: boolean;
  /** H over the largest that the method takes. */
  pull?: number;
  taper?: number;
}

export const TIE_FORCE = cited(MODEL.corbelTie, "F_Ed/(λ·cotθ) + H_Ed");
export const ON_THE_BEARING = mechanics("F_Ed/(a1·b1)");
export const STRUT_RATIO = comparison("b_min/b");

/** cot θ is also the friction on the joint, which lightweight concrete lowers by λ (CIRSOC-201 11.7.4.3). */
export function checkCorbel(design: Design, corbel: Corbel, working?: Working): CorbelCheck {
  const { code, materials } = design;
  const rules = code.strutTie.corbel;
  const { byFriction, byShape } = rules;
  const w = byFriction || byShape ? working?.calling({ cotθ: "μ" }) : working;
  const { F, H, a, d, b, h, a1, b1 = b, h_edge, cover, bars } = corbel;
  const friction = byShape && corbel.joint === "monolithic" ? Infinity : COT_THETA[corbel.joint];
  if (!atMost(a, d)) throw new Refusal("notACorbel", { a });
  const limit = (a * friction) / LEVER;
  if (!byFriction && !byShape && !atMost(limit, d)) throw new Refusal("corbelTooShallow", { limit });

  const load = { F, H, a, d, h: h ?? d + USUAL_BELOW_TIE, friction };
  if (w) {
    w.given(CORBEL.H, H, BY_DEFAULT);
    if (byFriction) w.given(CORBEL.mu, friction, byFriction.jointClause);
    else if (friction < Infinity) w.given(byShape ? CORBEL.mu : CORBEL.friction, friction, MODEL.corbelJoint);
    if (h === undefined)
      w.ifUsed().line(CORBEL.h, { formula: `d + ${USUAL_BELOW_TIE} mm`, clause: BY_DEFAULT }, load.h);
  }
  const own = byFriction?.force(materials, load, w) ?? byShape?.force(load, w);
  const T = own ?? F / (materials.lambda * friction) + H;
  if (own === undefined)
    w?.line(MAIN.T, materials.lambda === 1 ? cited(TIE_FORCE.clause, "F_Ed/cotθ + H_Ed") : TIE_FORCE, T);
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const tie = designTie(design, T, rules.leastTie?.area(materials, load, b ?? 0, w), bars, room, w);
  const As_links = rules.links(materials, load, T / code.strutTie.tieStrength(materials), b ?? 0, w);
  const As_vertical = rules.verticalLinks?.area(materials, load, w);
  const b_min = F / (rules.shearStress(materials, load, w) * d);
  w?.line(CORBEL.b_min, cited(rules.sources.shear.clause, "F_Ed/(τ_max·d)"), b_min);
  const ratio_V = b && b_min / b;
  w?.line(CORBEL.ratio_V, STRUT_RATIO, ratio_V);

  // A bearing centred on the load cannot reach past the column's face.
  const lightest = b1 && F / ((a1 ?? 2 * a) * b1);
  if (w) {
    if (!a1) w.ifUsed().line(CORBEL.a1, { formula: "2·a", clause: AT_BEST }, 2 * a);
    w.ifUsed().given(CORBEL.b1, b1, BY_DEFAULT);
    w.ifUsed().line(CONCRETE.sigma_b, ON_THE_BEARING, lightest);
  }
  const best = lightest && lightest / rules.bearingStress(materials, w?.ifUsed());
  const ratio_bearing = best && settled({ best, worst: a1 ? best : Infinity });
  w?.line(CONCRETE.ratio_bearing, cited(rules.sources.bearing.clause, "σ_b/f_b"), ratio_bearing);
  const { method } = rules.pull;
  const [pull, taper] = [method && H / F / method, h_edge && d / 2 / h_edge];
  if (H)
    w?.line(CORBEL.pull, cited(rules.sources.shear.clause, method === 1 ? "H_Ed/F_Ed" : `H_Ed/(${method}·F_Ed)`), pull);
  w?.line(CORBEL.taper, rules.sources.edge, taper);
  return {
    T,
    ...tie,
    As_links,
    As_vertical,
    b_min,
    ratio_V,
    sigma_b: a1 && lightest,
    ratio_bearing,
    bearingSlides: !atMost(H / F, rules.pull.bearing ?? Infinity),
    pull,
    taper,
  };
}
