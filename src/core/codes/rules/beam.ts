import type { Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";
import type { ServiceRules, Support } from "./service";

/** A span as the code sees it. A cantilever's lengths run from its root to its tip. Formulas call them L_ef and L. */
export interface BeamSpan {
  support: Support;
  L: number;
  clear: number;
  b: number;
  h: number;
  /** The whole width of its flange. */
  bf?: number;
}

export interface BeamRules {
  /** The span under which plane sections do not hold, over the beam's own. Writes η_L. */
  deepRatio(span: BeamSpan, w?: Working): { ratio: number; holds: boolean };
  /** The widest flange that works with the web, on both its sides or on one. Writes b_lim. */
  flangeWidth(span: BeamSpan, hf: number, sides: 1 | 2, w?: Working): number;
  /** Largest spacing of the stirrups that hold a compressed bar. Writes s_cl,max, from Ø_min, Øt and b_min. */
  holdSpacing(bar: number, stirrup: number, leastSide: number, w?: Working): number;
  /** Largest spacing of the bars on a side face, whose clear cover is `cover`. Writes s_sk,max, from c_s. */
  skinSpacing(m: Materials, h: number, cover: number, w?: Working): number;
  /** Whether those bars have a least area too, which RC does not check. */
  limitsSkinArea?: boolean;
  /** The clause that asks for top steel at a support taken as simple, where there is one. */
  partialFixity?: string;
  /** Longest span that needs no lateral bracing, for a compressed face of width b. Writes L_lat. */
  unbracedLength(b: number, h: number, w?: Working): number;
  /** Whether the table of depths serves under partitions that deflection can damage. */
  depthCoversPartitions: boolean;
  /** Another code's table of depths, for a code that has none. It serves only while the partitions are not known. */
  borrowedDepth?: ServiceRules["spanDepth"];
  /** The clauses of rules that RC leaves to the drawings, where the code has them. */
  drawn?: Readonly<Record<"integrity" | "flangeBars" | "crossTies", string>>;
  sources: Sources<"deep" | "flange" | "hold" | "skin" | "lateral">;
}
