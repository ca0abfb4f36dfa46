import type { UltimateLaw } from "../../sections/law";
import type { Sources } from "../../working/citation";
import type { Materials } from "./materials";
import type { Working } from "../../working/working";

export type Member = "beam" | "slab" | "rib" | "wall" | "footing" | "column";

export interface MinimumSteelInput {
  member: Member;
  b: number;
  h: number;
  d: number;
  /** Gross modulus at the tension face. */
  W: number;
  N: number;
  /** Width of a flange in tension, in a member that statics alone holds up. */
  tensionFlange?: number;
  /** Mean width of the tension zone, where a flange widens it. */
  tensionWidth?: number;
}

export interface SectionRules {
  /** Writes, for the formulas that use them, fc and εcu; a parabola's εc0, n_p (unless 2) and εsu; a block's β1. */
  law(m: Materials, member: Member, w?: Working): UltimateLaw;
  /** Steel elongation under which a design adds compression steel. Writes εs,lim. */
  designElongation(m: Materials, w?: Working): number;
  /** Takes its place where φ, as it falls, folds the design curve back under the axial force. Writes εs,lim. */
  foldedElongation?(m: Materials, w?: Working): number;
  /** Least steel elongation at failure of a member in bending; -Infinity where the code sets none. Writes εs,min. */
  leastElongation(m: Materials, N: number, Ac: number, w?: Working): number;
  /** Writes As,min, from b, h, d, W_c, N_Ed and bf. */
  minimumSteel(m: Materials, input: MinimumSteelInput, w?: Working): number;
  /** Least total steel of a section wholly in tension. Writes As,min,t, from Ac. */
  tieSteel(m: Materials, Ac: number, w?: Working): number;
  /** Writes As,min and As,max, from Ac and N_Ed. A code may ask more of a section shaped like a wall. */
  columnSteel(m: Materials, Ac: number, N: number, w?: Working, isWall?: boolean): { min: number; max: number };
  /** The most steel on one face over the section, where the code sets it. */
  mostOnFace?: { ratio: number; clause: string };
  /** Largest share of a support moment that may be redistributed. Writes δ_max, from x, d and εs. */
  redistribution(m: Materials, x_d: number, epsT: number, w?: Working): number;
  sources: Sources<
    "law" | "limit" | "ductility" | "As_min" | "column_min" | "column_max" | "N_0" | "N_rd" | "redistribution"
  >;
}
