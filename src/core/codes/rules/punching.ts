import type { Sources } from "../../working/citation";
import type { Materials } from "./materials";

export type Position = "interior" | "edge" | "corner";

/** A rectangle with sides l1 along x and l2 along y. Its centre is measured from the column's, towards the slab. */
export interface Opening {
  x: number;
  y: number;
  l1: number;
  l2: number;
}

/** c1 lies along x, perpendicular to a free edge, and M1 acts along it. */
export interface Connection {
  N: number;
  M1: number;
  M2: number;
  position: Position;
  c1: number;
  c2: number;
  d: number;
  rho: number;
  openings: readonly Opening[];
  u1?: number;
  u0?: number;
  beta?: number;
}

export interface PunchingStresses {
  u1: number;
  u0: number;
  /** Largest stress on the critical section over the mean. */
  beta: number;
  tau: number;
  tau_rd: number;
  /** Demand over the limit that no reinforcement raises. */
  crushing: number;
  /** The concrete's design share beside reinforcement. */
  tau_c: number;
  /** Design stress of plain concrete outside the reinforced zone. */
  tau_out: number;
  s_max: number;
  /** Width of the band of reinforcement that the strength formula counts on. */
  band: number;
}

/** A line of legs round the column, and the largest spacing along it. */
export interface LineOfLegs {
  length: number;
  spacing: number;
}

export interface PunchingRules {
  stresses(m: Materials, connection: Connection): PunchingStresses;
  /** Design stress on the critical section that reinforcement adds, for each unit of Asw/(s·u1). */
  steelStrength(m: Materials, angle: number): number;
  /** The perimeter checked beyond reinforcement that ends at `reach` from the column's face. */
  outerPerimeter(connection: Connection, reach: number): number;
  lineOfLegs(connection: Connection, distance: number): LineOfLegs;
  /** The longest column, over its width, for which the method is known to hold. Left out where it covers any. */
  longestColumn?: number;
  /** Least effective depth at which bars of this diameter count. Left out where the code sets none. */
  leastDepth?(diameter: number): number;
  sources: Sources<
    "u1" | "u0" | "beta" | "tau" | "tau_rd" | "crushing" | "Asw" | "s_max" | "u_out" | "reach" | "legs" | "detailing"
  >;
}
