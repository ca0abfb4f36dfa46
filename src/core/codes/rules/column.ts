import type { Sources } from "../../working/citation";

/** How a column is built. */
export interface ColumnDetailing {
  /** Least side, 0 where the code sets none; least bar; and the largest spacing of the bars. */
  side: number;
  bar: number;
  spacing: number;
  /** The largest spacing of a wall's bars, whatever its thickness, where it is not 300 mm. */
  wallSpacing?: number;
  /** Whether a section four times longer than thick is a wall, even if it could pass as a column. */
  isWallByShape?: boolean;
  /** The clause that asks for closer ties beside floors and laps, where there is one. */
  closerTiesClause?: string;
  /** The fewest bars in a section with no corners. */
  barsInCircle: number;
  /** Whether bars this far apart, between axes and clear, may be held every other one. */
  holdsAlternate(gap: { spacing: number; clear: number }, tie: number): boolean;
  /** The share of the concrete's resistance to shear past which ties must meet the rules for stirrups. */
  plainShear: number;
  /** Whether those rules include a largest spacing of the legs across the section. */
  limitsLegs: boolean;
  sources: Sources<"size" | "spacing" | "count" | "crossTies" | "wallSpacing" | "V_c" | "V_max">;
}
