import type { Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";

/** Slow, normal or rapid hardening. */
export type Cement = "S" | "N" | "R";

/** Concrete in its air, at the age t. Ages are in months, and Infinity is the long term. */
export interface Drying {
  h0: number;
  RH: number;
  cement: Cement;
  t: number;
}

export interface CreepRules {
  /** Writes φ, from h0, RH, t0 and t. */
  coefficient(m: Materials, concrete: Drying, t0: number, w?: Working): number;
  /** Counted from casting, with drying from the age ts. Writes εcd, εca and εcs, from h0, RH, ts and t. */
  shrinkage(m: Materials, concrete: Drying, ts: number, w?: Working): Record<"eps_cd" | "eps_ca" | "eps_cs", number>;
  sources: Sources<"phi" | "eps_cd" | "eps_ca" | "eps_cs">;
}
