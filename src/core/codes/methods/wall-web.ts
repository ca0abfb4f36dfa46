// What the rules for an elastic wall's web share with those for a ductile one.
import { WALL_STRENGTH } from "../../walls/shear-wall-terms";
import { cited } from "../../working/citation";
import type { Working } from "../../working/working";

export const WEB_LIMITS = ["rho_h_min", "rho_v_min", "s_h_max", "s_v_max"] as const;

const FORMULAS = { d: "0.8·lw", root: "λ·√fck[MPa] MPa", fyt: "min(fyk; 420 MPa)" };

type Constant = keyof typeof FORMULAS;

/** Each is printed once, where a formula needs it. */
export function writeWebConstants(
  w: Working,
  constants: Partial<Record<Constant, [value: number, clause: string]>>,
): void {
  for (const [key, [value, clause]] of Object.entries(constants) as [Constant, [number, string]][])
    w.whole().ifUsed().line(WALL_STRENGTH[key], cited(clause, FORMULAS[key]), value);
}
