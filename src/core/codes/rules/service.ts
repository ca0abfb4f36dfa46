import type { Cited, Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { DeflectionRules } from "./deflection";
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
  /** The tension steel that it needs, over b·d. Left out, a slab is lightly reinforced and a beam heavily. */
  rho?: number;
  /** The compression steel that it needs, likewise, and its tension steel placed over that needed. */
  rho2?: number;
  spare?: number;
  partitions?: Partitions;
}

/** The tension zone of a cracked section. */
export interface CrackedZone {
  b: number;
  h: number;
  d: number;
  As: number;
  /** The largest diameter, and Σ n·Ø²/Σ n·Ø. */
  diameter: number;
  meanDiameter: number;
  /** The neutral axis, x_cr, where the section has one. */
  x?: number;
  spacing: number;
  cover: number;
  sigma_s: number;
  sigma_sr: number;
  whollyInTension: boolean;
  Ac_ef?: number;
}

export interface CrackWidthRules {
  /** Writes Ac,ef, s_m, εsm and w_k, from b, h, d, As, Ø, s_ext, c_s, σs,ser and σsr. */
  width(m: Materials, zone: CrackedZone, w?: Working): { Ac_ef: number; s_m: number; eps_sm: number; w_k: number };
  /** Writes w_max. */
  limit(exposure: string, w?: Working): number;
  /** The service stress past which concrete cracks along the compression. Writes σc,lim, if a formula uses it. */
  compressionLimit(m: Materials, w?: Working): number;
  /** The share of fyk that the steel may reach under the whole service load, where it is not all. */
  steelLimit?: { share: number; clause: string };
  /** The share of fck up to which a lasting stress creeps in proportion, where the code sets it. */
  linearCreep?: { share: number; clause: string };
  /** Whether a beam that its whole service load cracks has a crack width under a lasting moment too small to crack it. */
  staysOpen?: boolean;
  /** The clause that asks for steel against the cracks of restraint, where there is one. */
  restraint?: string;
  sources: Sources<"Ac_ef" | "s_m" | "eps_sm" | "w_k" | "w_max" | "sigma_c_max">;
}

export interface WaffleRibs {
  h: number;
  hf: number;
  rib: number;
  spacing: number;
}

export type WaffleLimits = Record<"hf_min" | "rib_min" | "spacing_max", number>;

/** The longer span of a panel, between axes and clear. */
export interface FlatSlab {
  L: number;
  ln: number;
  waffle: boolean;
  endSpan: boolean;
}

/** A method that the code lacks, or whose text could not be confirmed, is left out. */
export interface ServiceRules {
  crackWidth?: CrackWidthRules;
  /** Largest spacing of tension bars, where the code controls cracking that way. Writes s_cr,max, from c_s. */
  crackSpacing?: { limit(m: Materials, cover: number, w?: Working): number; source: Cited };
  /** Writes h_min, from L, d1, ρ, ρ_c and k_As. */
  spanDepth?: { h_min(m: Materials, input: SpanDepthInput, w?: Working): number; source: Cited };
  /** Whether that depth answers for a one-way slab that fails the calculation, as where this one errs on the safe side. */
  depthOverrules?: boolean;
  /** Writes h_min, from L or ln. */
  flatSlabDepth(m: Materials, slab: FlatSlab, w?: Working): number;
  /** Their `sources` are their lines, in h, hf, b_n and s_n. */
  waffleLimits(ribs: WaffleRibs): WaffleLimits;
  deflection: DeflectionRules;
  /** The span that limits a cantilever's deflection, over its free length. */
  cantileverSpan: number;
  /** Writes f_act,lim and any f_tot,lim, from L. */
  deflectionLimits(span: number, partitions: Partitions, w?: Working): { active: number; total?: number };
  /** The limit on the immediate deflection under the live load alone, where the code has one. */
  liveLimit?: { spanOverDeflection: number; clause: string };
  sources: Sources<"flatSlab" | "hf_min" | "rib_min" | "spacing_max" | "active" | "total">;
}
