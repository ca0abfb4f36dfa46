import type { Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import { LEVER } from "../codes/methods/lever";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { settled } from "./bounds";
import { USUAL_BELOW_TIE, checkTie, type Tie } from "./tie";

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

/** cot θ is also the friction on the joint, which lightweight concrete lowers by λ (CIRSOC-201 11.7.4.3). */
export function checkCorbel(design: Design, corbel: Corbel): CorbelCheck {
  const { code, materials } = design;
  const { F, H, a, d, b, h, a1, b1 = b, h_edge, cover, bars } = corbel;
  const friction = COT_THETA[corbel.joint];
  if (!atMost(a, d)) throw new Refusal("notACorbel", { a });
  const limit = (a * friction) / LEVER;
  if (!atMost(limit, d)) throw new Refusal("corbelTooShallow", { limit });

  const rules = code.strutTie.corbel;
  const load = { F, H, a, d, h: h ?? d + USUAL_BELOW_TIE, friction };
  const T = F / (materials.lambda * friction) + H;
  const room = b === undefined ? undefined : { width: b, d, h, cover };
  const As_min = rules.leastTie?.area(materials, load, b ?? 0);
  const As_calc = T / code.strutTie.tieStrength(materials);
  const tie = checkTie(design, As_calc, As_min, bars, room);
  const b_min = F / (rules.shearStress(materials, load) * d);
  // A bearing centred on the load cannot reach past the column's face.
  const lightest = b1 && F / ((a1 ?? 2 * a) * b1);
  const best = lightest && lightest / rules.bearingStress(materials);
  return {
    T,
    ...tie,
    As_links: rules.links(materials, load, As_calc, b ?? 0),
    b_min,
    ratio_V: b && b_min / b,
    sigma_b: a1 && lightest,
    ratio_bearing: best && settled({ best, worst: a1 ? best : Infinity }),
    bearingSlides: !atMost(H / F, rules.pull.bearing ?? Infinity),
    pull: rules.pull.method && H / F / rules.pull.method,
    taper: h_edge && d / 2 / h_edge,
  };
}
