import type { Cited, Sources } from "../../working/citation";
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

export interface CorbelRules {
  /** Largest design F/(b·d). */
  shearStress(m: Materials, load: CorbelLoad): number;
  bearingStress(m: Materials): number;
  /** The largest H/F for which the bearing's check holds, and that for which the whole method does. */
  pull: { bearing?: number; method?: number };
  /** What the code's own method asks of the tie, where it has one. b is 0 when it is not known. */
  leastTie?: { area(m: Materials, load: CorbelLoad, b: number): number; source: Cited };
  /** Horizontal links beside a tie whose force needs As. */
  links(m: Materials, load: CorbelLoad, As: number, b: number): number;
  sources: Sources<"shear" | "bearing" | "links" | "edge">;
}

/** The concrete of caps, corbels and strap beams. `spread` is √(A2/A1): how far the concrete round a bearing confines it. */
export interface StrutTieRules {
  /** Design stress of the ties of a strut-and-tie model. */
  tieStrength(m: Materials): number;
  bearingStress(m: Materials, spread: number): number;
  /** At the end of a strut that meets a bearing and no tie. */
  strutStress(m: Materials, spread: number): number;
  /** At a node that anchors ties, and at the end of its strut. */
  nodeStress(m: Materials, ties: 1 | 2): number;
  /** In the compressed chord, which runs along a face. */
  chordStress(m: Materials): number;
  /** Largest design V/(b·d) where no links cross a strut at θ to its tie. Left out where a rigid cap has no such limit. */
  splitting?: { stress(m: Materials, theta: number, d: number): number; source: Cited };
  /** Between a strut and the plane of its ties. Left out where the code limits only the overhang. */
  leastAngle?: { angle: number; source: Cited };
  /** Links of a two-pile cap, each way and all legs, for each millimetre. */
  capLinks(b: number, h: number): { As: number; s_max: number };
  /** The code's least depth of a cap over the depth that it has. */
  shallowness(h: number, d: number, pile: number): number;
  corbel: CorbelRules;
  sources: Sources<"tie" | "bearing" | "strut" | "node" | "chord" | "links" | "depth">;
}
