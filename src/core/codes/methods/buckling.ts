import { SLENDERNESS } from "../../columns/terms";
import { Refusal } from "../../refusal";
import { text } from "../../text";
import type { Working } from "../../working/working";

const BRACED = "(0.64 + 1.4·(ψ_A + ψ_B) + 3·ψ_A·ψ_B)/(1.28 + 2·(ψ_A + ψ_B) + 3·ψ_A·ψ_B)";
const SWAY = "√((7.5 + 4·(ψ_A + ψ_B) + 1.6·ψ_A·ψ_B)/(7.5 + ψ_A + ψ_B))";
const BOTH_PINNED = text("braced, and pinned at both ends", "intraslacional y biarticulado");

/** Non-sway, then sway. */
export const BUCKLING_FORMULA = `${BRACED} | ${SWAY}`;

/** Buckling length factor from the stiffness ratios at the two ends (EHE-08 43.1.2). A pinned end is Infinity. */
export function bucklingFactor(psiA: number, psiB: number, sway: boolean): number {
  // Each ψ is written as a fraction p/q, so that a pinned end is 1/0.
  const [[pA, qA], [pB, qB]] = [psiA, psiB].map((psi) => (psi === Infinity ? [1, 0] : [psi, 1]));
  const [one, S, P] = [qA * qB, pA * qB + pB * qA, pA * pB];
  if (!sway) return (0.64 * one + 1.4 * S + 3 * P) / (1.28 * one + 2 * S + 3 * P);
  if (one === 0 && S === 0) throw new Refusal("mechanism");
  return Math.sqrt((7.5 * one + 4 * S + 1.6 * P) / (7.5 * one + S));
}

/** With a pinned end, the formula is its limit as that ψ grows. */
export function writeBucklingFactor(w: Working, clause: string, psi: readonly [number, number], sway: boolean): void {
  const alpha = bucklingFactor(...psi, sway);
  const held = ["ψ_A", "ψ_B"].filter((_, i) => psi[i] < Infinity);
  const onePinned = sway ? `√(4 + 1.6·${held[0]})` : `(1.4 + 3·${held[0]})/(2 + 3·${held[0]})`;
  const formula = held.length === 1 ? onePinned : sway ? SWAY : BRACED;
  if (held.length) w.line(SLENDERNESS.alpha, { formula, clause }, alpha);
  else w.found(SLENDERNESS.alpha, { formula: BOTH_PINNED, clause }, alpha);
}
