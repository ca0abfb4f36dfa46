import type { Cited, Sources } from "../../working/citation";
import type { Materials } from "./materials";

export type Support = "simple" | "end" | "interior" | "cantilever";
export type Partitions = "brittle" | "ordinary" | "flexible";

export interface SpanDepthInput {
  span: number;
  member: "slab" | "beam";
  support: Support;
  /** h − d. */
  d1: number;
  /** Flange width over web width. */
  flangeRatio: number;
  /** The tension steel that a slab needs, over b·d. Left out, the slab is lightly reinforced. */
  rho?: number;
}

/** The tension zone of a cracked section. */
export interface CrackedZone {
  b: number;
  h: number;
  d: number;
  As: number;
  diameter: number;
  spacing: number;
  cover: number;
  sigma_s: number;
  sigma_sr: number;
  whollyInTension: boolean;
  Ac_ef?: number;
}

export interface CrackWidthRules {
  width(m: Materials, zone: CrackedZone): { Ac_ef: number; s_m: number; eps_sm: number; w_k: number };
  limit(exposure: string): number;
  /** The service stress past which concrete cracks along the compression. */
  compressionLimit(m: Materials): number;
  sources: Sources<"Ac_ef" | "s_m" | "eps_sm" | "w_k" | "w_max" | "sigma_c_max">;
}

export interface WaffleRibs {
  h: number;
  hf: number;
  rib: number;
  spacing: number;
}

/** A method that the code lacks, or whose text could not be confirmed, is left out. */
export interface ServiceRules {
  crackWidth?: CrackWidthRules;
  /** Largest spacing of tension bars, where the code controls cracking that way. */
  crackSpacing?: { limit(m: Materials, cover: number): number; source: Cited };
  spanDepth?: { h_min(m: Materials, input: SpanDepthInput): number; source: Cited };
  flatSlabDepth(m: Materials, slab: { L: number; ln: number; waffle: boolean; endSpan: boolean }): number;
  waffleLimits(ribs: WaffleRibs): { hf_min: number; rib_min: number; spacing_max: number };
  /** The span that limits a cantilever's deflection, over its free length. */
  cantileverSpan: number;
  deflectionLimits(span: number, partitions: Partitions): { active: number; total?: number };
  sources: Sources<"flatSlab" | "hf_min" | "rib_min" | "spacing_max" | "active" | "total">;
}
