import type { Cited, Sources } from "../../working/citation";
import type { ColumnDetailing } from "./column";
import type { Materials } from "./materials";
import type { Member } from "./section";

export interface AnchoredBar {
  diameter: number;
  /** Near the top of a deep pour, where bond is poor. */
  poorBond: boolean;
  hooked: boolean;
  compressed: boolean;
  /** Steel needed over steel placed. */
  use: number;
  /** Share of the bars that are lapped at one section. */
  lapped: number;
  /** The lesser of the clear cover and half the clear spacing. */
  cover?: number;
}

export interface CoverInput {
  exposure: string;
  slab: boolean;
  diameter: number;
  aggregate: number;
  /** Whether the work is under intense control, where the code allows less margin for it. */
  intense?: boolean;
}

export interface DetailingRules {
  /** The code's exposure classes, and those that stand for mild, moderate and severe. */
  exposures: readonly string[];
  plainExposures: Readonly<Record<"mild" | "moderate" | "severe", string>>;
  cover(m: Materials, input: CoverInput): { c_min: number; c_nom: number };
  clearSpacing(diameter: number, aggregate: number, member: Member): number;
  tieDiameter(largestBar: number): number;
  tieSpacing(smallestBar: number, tie: number, leastSide: number): number;
  /** Largest spacing of a slab's bars. A code may ask for less of its main ones. */
  slabSpacing(h: number, main?: { diameter: number; twoWay?: boolean }): number;
  /** Least horizontal steel of a wall, both faces together, over its section. */
  wallHorizontalRatio(m: Materials): number;
  column: ColumnDetailing;
  /** The ratio of a wall's vertical steel up to which its bars count in compression with no ties. */
  untiedWall: { ratio: number; source: Cited };
  anchorage(m: Materials, bar: AnchoredBar): { l_b: number; l_net: number; l_lap: number };
  sources: Sources<
    "c_min" | "c_nom" | "clear" | "tie_diameter" | "tie_spacing" | "l_b" | "l_net" | "l_lap" | "spacing" | "horizontal"
  >;
}
