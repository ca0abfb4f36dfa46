import { atMost, interpolate } from "../numeric";
import { Refusal } from "../refusal";
import { cited } from "../working/citation";
import { numbered } from "../working/term";
import type { Working } from "../working/working";
import { SOIL } from "./pile-terms";

/** Morrison (1993): allowable pressure in kgf/cm², and modulus in kgf/cm³. His table is linear between these rows. */
const MORRISON = [
  [0.25, 0.65],
  [0.5, 1.3],
  [2, 4],
  [4, 8],
] as const;

export const BETWEEN_ROWS = cited("Morrison (1993)", "k@1 + (k@2 − k@1)·(σ_adm − σ@1)/(σ@2 − σ@1)");

export function subgradeModulus(allowable: number, g: number, w?: Working): number {
  const unit = g / 100;
  const [low, high] = [0.25 * unit, 4 * unit];
  if (!atMost(low, allowable) || !atMost(allowable, high)) throw new Refusal("outsideSubgradeTable", { low, high });
  const k_s = (interpolate(MORRISON, allowable / unit) * unit) / 10;
  if (w) {
    const upper = MORRISON.findIndex(([pressure], i) => i > 0 && atMost(allowable / unit, pressure));
    MORRISON.slice(upper - 1, upper + 1).forEach(([pressure, modulus], i) => {
      const row = w.at(numbered(i + 1, "table's row", "fila de la tabla"));
      row.given({ ...SOIL.allowable, symbol: "σ" }, pressure * unit, BETWEEN_ROWS.clause);
      row.given({ ...SOIL.k_s, symbol: "k" }, (modulus * unit) / 10, BETWEEN_ROWS.clause);
    });
    w.line(SOIL.k_s, BETWEEN_ROWS, k_s);
  }
  return k_s;
}
