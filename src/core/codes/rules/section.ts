import type { UltimateLaw } from "../../sections/law";
import type { Sources } from "../../working/citation";
import type { Materials } from "./materials";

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
}

export interface SectionRules {
  law(m: Materials, member: Member): UltimateLaw;
  /** Steel elongation under which a design adds compression steel. */
  designElongation(m: Materials): number;
  /** Least steel elongation at failure of a member in bending; -Infinity where the code sets none. */
  leastElongation(m: Materials, N: number, Ac: number): number;
  minimumSteel(m: Materials, input: MinimumSteelInput): number;
  /** Least total steel of a section wholly in tension. */
  tieSteel(m: Materials, Ac: number): number;
  columnSteel(m: Materials, Ac: number, N: number): { min: number; max: number };
  /** Largest share of a support moment that may be redistributed. */
  redistribution(x_d: number, epsT: number): number;
  sources: Sources<
    "law" | "limit" | "ductility" | "As_min" | "column_min" | "column_max" | "N_0" | "N_rd" | "redistribution"
  >;
}
