import type { Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";

/** One bending direction of a rectangular column. e2 ≥ |e1|, and e1 is negative in double curvature. */
export interface SlenderAxis {
  N: number;
  e1: number;
  e2: number;
  /** The minimum eccentricity in force; 0 when it is off. */
  e_min: number;
  h: number;
  b?: number;
  l0: number;
  slenderness: number;
  sway: boolean;
  /** Factor of the steel's layout (EHE-08). */
  beta: number;
  /** Sustained share of the axial force (CIRSOC-201). */
  beta_d: number;
  /** The effective creep ratio, where it is given (EC2). */
  creep?: number;
  /** The column's own length, L, and its bars, where they are known: all their area, As, and its radius of gyration. */
  length?: number;
  steel?: { As: number; i: number };
  /** Whether the code's imperfection acts in the other direction, or not at all. */
  isPerfect?: boolean;
}

export interface SecondOrder {
  e_e: number;
  /** Infinite when the column buckles. */
  e_a: number;
  /** The eccentricity at the more bent end, where the code adds to e2. Its line is e02. */
  e_end?: number;
  /** Slenderness under which the code lets second-order effects be ignored. */
  lambda_lim: number;
  /** The moment with second-order effects over the most that the code lets it grow to. Its line is η_δ. */
  growth?: number;
  /** Whether the moment is so even along the member that the code asks to consider a greater e_a. */
  isBentEvenly?: boolean;
}

export interface SlendernessRules {
  needsWidth: boolean;
  /** Whether an imperfection adds to the end eccentricities. Its line is e_i. */
  hasImperfection?: boolean;
  /** The slenderness up to which RC takes the method, where it is not 100. */
  largest?: number;
  /** Where the code has its own. A pinned end is Infinity. Writes α, from ψ_A and ψ_B. */
  bucklingFactor?(psi: readonly [number, number], sway: boolean, w?: Working): number;
  /** `sources.e_min` is its line, in `h`. */
  minimumEccentricity(h: number): number;
  /** Writes λ_lim, e_e and e_a, from N_Ed, b, h, l0, i, λm, e1, e2 and, unless it is 0, e_min. */
  secondOrder(m: Materials, axis: SlenderAxis, w?: Working): SecondOrder;
  /** The clause of `growth`, where the code has that limit. */
  growthLimit?: string;
  sources: Sources<"alpha" | "e_min" | "e_e" | "e_a" | "e_tot" | "lambda_lim">;
}
