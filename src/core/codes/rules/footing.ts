import type { Corners, Perimeter } from "../../foundations/footing/perimeter";
import type { Pair } from "../../foundations/footing/plan";
import type { Cited } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";

/** A perimeter round a column of sides c, with the shear that crosses it and the moments about its centroid. */
export interface ControlSection {
  perimeter: Perimeter;
  c: Pair;
  d: number;
  /** Not negative. */
  V: number;
  M: Pair;
}

/** The concrete's resistance is that of the code's `punching`. */
export interface FootingPunching {
  corners: Corners;
  /** From the column to the perimeter, over d. */
  distance: number;
  /** Whether every nearer perimeter is tried too, with the resistance raised in inverse proportion to its distance. */
  everyNearer?: boolean;
  /** The greatest shear stress. Writes τ_Ed, from a, u, V, M1 and M2. */
  stress(section: ControlSection, w?: Working): number;
  /** The largest stress at the column's face. Writes τ_max. */
  crushing?: { stress(m: Materials, w?: Working): number; clause: string };
}

/** How a footing is cast. */
export interface Ground {
  /** Against the soil, with no blinding. */
  onSoil?: boolean;
  intense?: boolean;
}

export interface FootingRules {
  /** From the column's face in to the section that is designed in bending, over the column's side. */
  inset: number;
  /** Up to this overhang, over the depth, the bars are also the tie of a strut-and-tie model. */
  rigid?: { overhang: number; clause: string; tie: string };
  /** The clause that gathers the short bars in a central band. */
  banding?: string;
  punching: FootingPunching;
  /** How much wider the area that confines the column's bearing may grow, over the depth. */
  spread: number;
  /** The clause by which inclined cracks raise the force to anchor near the edge. */
  inclinedCracks?: string;
  /** Whether the leg of a bent bar counts as length. Otherwise it is a standard hook. */
  legsCount: boolean;
  /** Writes η_h, from h and d. */
  shallowness?: { ratio(h: number, d: number, w?: Working): number; source: Cited };
  leastBar?: { diameter: number; clause: string };
  /** The least cover of a face cast on the ground; 0 where the exposure alone sets it. */
  groundCover(this: void, ground: Ground): number;
  clauses: Readonly<Record<"moment" | "shear" | "punching" | "cover", string>>;
}
