import type { Cited, Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";

/** F acts at `a` from the column's face, with an outward pull H. `friction` is the joint's, in normal concrete. */
export interface CorbelLoad {
  F: number;
  H: number;
  a: number;
  d: number;
  h: number;
  friction: number;
}

/** The lines are those of `CORBEL`, whose inputs the caller has written. */
export interface CorbelRules {
  /** Largest design F/(b·d). Writes τ_max. */
  shearStress(m: Materials, load: CorbelLoad, w?: Working): number;
  /** Writes f_b. */
  bearingStress(m: Materials, w?: Working): number;
  /** The largest H/F for which the bearing's check holds, and that for which the whole method does. */
  pull: { bearing?: number; method?: number };
  /** The tie's force where the code finds it by shear friction and bending, and not by a strut. Writes T. */
  byFriction?: { force(m: Materials, load: CorbelLoad, w?: Working): number; source: Cited; jointClause: string };
  /** What the code's own method asks of the tie, where it has one. b is 0 when it is not known. Writes As,min. */
  leastTie?: { area(m: Materials, load: CorbelLoad, b: number, w?: Working): number; source: Cited };
  /** Horizontal links beside a tie whose force needs As. Writes Ah, from As,calc and f_td. */
  links(m: Materials, load: CorbelLoad, As: number, b: number, w?: Working): number;
  /** The tie's force where the strut's slope follows from the shape. A monolithic joint's friction is Infinity. Writes T. */
  byShape?: { force(load: CorbelLoad, w?: Working): number; source: Cited };
  /** Undefined for a corbel that needs none. Writes Av. */
  verticalLinks?: { area(m: Materials, load: CorbelLoad, w?: Working): number | undefined; source: Cited };
  sources: Sources<"shear" | "bearing" | "links" | "edge">;
}

/**
 * The concrete of caps, corbels and strap beams. `spread` is k_A = √(A2/A1): how far the concrete round a bearing
 * confines it. Each strength writes its line of `STRUT_TIE`, and has its formula in `sources`.
 */
export interface StrutTieRules {
  /** Design stress of the ties of a strut-and-tie model. */
  tieStrength(m: Materials, w?: Working): number;
  bearingStress(m: Materials, spread: number, w?: Working): number;
  /** At the end of a strut that meets a bearing and no tie. */
  strutStress(m: Materials, spread: number, w?: Working): number;
  /** At a node that anchors ties, and at the end of its strut. */
  nodeStress(m: Materials, ties: 1 | 2, w?: Working): number;
  /** In the compressed chord, which runs along a face. */
  chordStress(m: Materials, w?: Working): number;
  /** Largest design V/(b·d) where no links cross a strut at θ to its tie: τ_max. Left out where a rigid cap has no such limit. */
  splitting?: { stress(m: Materials, theta: number, d: number, w?: Working): number; source: Cited };
  /** Between a strut and the plane of its ties. Left out where the code limits only the overhang. */
  leastAngle?: { angle: number; source: Cited };
  /** Links of a two-pile cap, each way and all legs, for each millimetre. Writes Asw and s_max, from b and h. */
  capLinks(b: number, h: number, w?: Working): { As: number; s_max: number };
  /** The code's least depth of a cap over the depth that it has. Writes η_h, from h, d and Ø_p; `pile` is 0 if unknown. */
  shallowness(h: number, d: number, pile: number, w?: Working): number;
  corbel: CorbelRules;
  sources: Sources<"tie" | "bearing" | "strut" | "node" | "chord" | "links" | "depth">;
}
