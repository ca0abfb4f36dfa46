import type { Sources } from "../../working/citation";
import type { Materials } from "./materials";
import type { ServiceRules, Support } from "./service";

/** A span as the code sees it. A cantilever's lengths run from its root to its tip. */
export interface BeamSpan {
  support: Support;
  L: number;
  clear: number;
  b: number;
  h: number;
}

export interface BeamRules {
  /** The span under which plane sections do not hold, over the beam's own. */
  deepRatio(span: BeamSpan): { ratio: number; holds: boolean };
  /** The widest flange that works with the web, on both its sides or on one. */
  flangeWidth(span: BeamSpan, hf: number, sides: 1 | 2): number;
  /** Largest spacing of the stirrups that hold a compressed bar. */
  holdSpacing(bar: number, stirrup: number, leastSide: number): number;
  /** Largest spacing of the bars on a side face, whose clear cover is `cover`. */
  skinSpacing(m: Materials, h: number, cover: number): number;
  /** Longest span that needs no lateral bracing, for a compressed face of width b. */
  unbracedLength(b: number, h: number): number;
  /** Whether the table of depths serves under partitions that deflection can damage. */
  depthCoversPartitions: boolean;
  /** Another code's table of depths, for a code that has none. It serves only while the partitions are not known. */
  borrowedDepth?: ServiceRules["spanDepth"];
  sources: Sources<"deep" | "flange" | "hold" | "skin" | "lateral">;
}
