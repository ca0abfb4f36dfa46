// The lines of an elastic line and of creep, which slabs and beams share.
import { text, type Text } from "../text";
import { cited, mechanics, scanlonMurray, type Cited } from "../working/citation";
import type { Term } from "../working/term";
import type { Working } from "../working/working";
import { XI, creepFactor, timeFactor, type LoadedSpan } from "./deflection";
import { CREEP, DEFLECTION } from "./deflection-terms";
import { TIME_FACTOR_CLAUSE } from "../codes/methods/spanish-school";

export const creep = (formula: Text | string): Cited => cited(TIME_FACTOR_CLAUSE, formula);

export const EQUIVALENT_LOAD = scanlonMurray("8·(M_a@m + (M_a@l + M_a@r)/2)/ln²");

export const AT_MIDSPAN = scanlonMurray("5·q_eq·ln⁴/(384·Ec·I_eq) − k_M·(M_a@l + M_a@r)·ln²/(16·Ec·I_eq)");

export const AT_X = mechanics(
  "x_f·(ln − x_f)/(Ec·I_eq)·(q_eq·(ln² + x_f·(ln − x_f))/24 − k_M·(M_a@l·(2 − x_f/ln) + M_a@r·(1 + x_f/ln))/6)",
);

export const NO_SLOPE = mechanics(text("where the slope is zero", "donde el giro es nulo"));

export const ACTIVE = "f_tot − f_p";

export const isMidspan = (s: number): boolean => Math.abs(s - 0.5) < 1e-9;

/** x_f, a share `s` of the span, and the two slopes that cancel there. */
export function writeExtreme(w: Working, { ln, q, M_left, M_right, EI, k }: LoadedSpan, s: number): void {
  if (isMidspan(s)) return w.line(DEFLECTION.x, mechanics("ln/2"), s * ln);
  w.found(DEFLECTION.x, NO_SLOPE, s * ln);
  w.line(
    DEFLECTION.slopeByLoad,
    mechanics("q_eq·(ln³ − 6·ln·x_f² + 4·x_f³)/(24·Ec·I_eq)"),
    (q * ln ** 3 * (1 - 6 * s ** 2 + 4 * s ** 3)) / (24 * EI),
  );
  w.line(
    DEFLECTION.slopeByEnds,
    mechanics("k_M·(M_a@l·(3·(ln − x_f)² − ln²) + M_a@r·(ln² − 3·x_f²))/(6·ln·Ec·I_eq)"),
    (k * ln * (M_left * (3 * (1 - s) ** 2 - 1) + M_right * (1 - 3 * s ** 2))) / (6 * EI),
  );
}

/** ξ at the age whose symbol is `t`: from the table, or between two of its rows. */
function writeTimeFactor(w: Working, xi: Term, t: string, months: number, clause: string): void {
  const next = XI.findIndex(([age]) => age >= months);
  if (next <= 0 || XI[next][0] === months)
    return w.found(xi, cited(clause, text(`table, for {${t}}`, `tabla, para {${t}}`)), timeFactor(months));
  const [[t0, xi0], [t1, xi1]] = [XI[next - 1], XI[next]];
  w.line(xi, cited(clause, `${xi0} + (${xi1} − ${xi0})·(${t}[months] − ${t0})/(${t1} − ${t0})`), timeFactor(months));
}

/** λ∞ and λ_p of a load that comes at the age t, for the formulas that need them. */
export function writeCreepFactors(
  load: Working,
  age: number,
  t_partitions: number,
  rho2: number,
  clause = creep("").clause,
): void {
  const [w, whole] = [load.ifUsed(), load.whole().ifUsed()];
  whole.given(CREEP.t_partitions, t_partitions);
  whole.given(CREEP.rho2, rho2);
  whole.given(CREEP.xi_final, timeFactor(Infinity), clause);
  writeTimeFactor(whole, CREEP.xi_partitions, "t_p", t_partitions, clause);
  writeTimeFactor(w, CREEP.xi, "t", age, clause);
  w.line(CREEP.final, cited(clause, "(ξ∞ − ξ_0)/(1 + 50·ρ2)"), creepFactor(age, Infinity, rho2));
  w.line(CREEP.atPartitions, cited(clause, "(ξ_p − ξ_0)/(1 + 50·ρ2)"), creepFactor(age, t_partitions, rho2));
}
