import type { Sources } from "../../working/citation";
import type { Materials } from "./materials";
import type { Working } from "../../working/working";

export interface Web {
  bw: number;
  d: number;
  /** Anchored tension steel. */
  As: number;
  /** Mean axial stress. */
  sigma: number;
  /** The compressed bars over the section's area: they take their share of that stress from the struts. */
  rho2?: number;
  isColumn?: boolean;
  /** A rigid footing on the ground, which some codes spare the size effect. */
  footing?: boolean;
  /** Where As is not known, whether the web has at least the least steel of a slab. */
  hasLeastSteel?: boolean;
}

/** With vertical stirrups of Asw a millimetre, the design resistance is max(phi·(V_c + steelLever·Asw), V_floor). */
export interface WebResistance {
  V_c: number;
  /** The concrete's share beside less than Asw_min, where that is another. */
  V_sparse?: number;
  V_max: number;
  V_floor: number;
  /** Design resistance of a member with no stirrups. */
  V_plain: number;
  phi: number;
  steelLever: number;
  Asw_min: number;
  s_max: number;
  /** Largest spacing of the legs across the web. */
  st_max: number;
  sources: ShearRules["sources"];
}

export interface ShearRules {
  /**
   * Expects bw, d, As, V_Ed (not negative), and σcp and ρ2 unless they are 0. Writes V_Rd,max, V_c, Asw,min, s_w,max and
   * a finite s_t,max; and V_Rd,c, and V_c,min where there is a floor, if a later formula uses them. Pass `w.ifUsed()` for
   * only the lines that later formulas need.
   */
  web(m: Materials, web: Web, V: number, w?: Working): WebResistance;
  sources: Sources<"V_c" | "V_max" | "V_plain" | "V_rd" | "Asw_calc" | "Asw_min" | "s_max" | "st_max">;
}
