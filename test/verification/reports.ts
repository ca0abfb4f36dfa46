// The reports' bases, and the hand method that several topics compare with.
import { basis } from "../support/call";
import { differing } from "./figure";

export const PRADO = basis("EHE-08", "kgf", 250, 5000, "Es=2100000");
export const TARIJA = basis("CBH-87", "tf", 250, 4000, "Ec=277920");
export const TARIJA_KGF = basis("CBH-87", "kgf", 250, 4000);
export const MENDOZA = basis("CIRSOC-201", "kN", 13, 420, "density=1633; lambda=1");

/** The Prado report takes the concrete at 0.85·fcd. */
export const KGF = basis("EHE-08", "kgf", 250, 5000, "alpha_cc=0.85");
export const [FCD, FYD] = [(0.85 * 250) / 1.5, 5000 / 1.15];

/** Steel in cm² for a moment about it in kgf·m, by the parabola-rectangle's closed forms with the steel at 10 ‰. */
export function steelFor(M, b, d, f = FCD) {
  let [low, high, C] = [0, 3.5, 0];
  while (high - low > 1e-9) {
    const e = (low + high) / 2;
    const x = (d * e) / (e + 10);
    const arm = e < 2 ? (8 - e) / (24 - 4 * e) : (e * (3 * e - 4) + 2) / (2 * e * (3 * e - 2));
    C = f * b * x * (e < 2 ? e / 2 - (e * e) / 12 : 1 - 2 / (3 * e));
    [low, high] = C * (d - arm * x) < 100 * M ? [e, high] : [low, e];
  }
  return C / FYD;
}

/** The printed areas that the choice of stress law moves by more than the page allows. */
export const byParabola = (printed, right) =>
  differing(
    [...printed.keys()].filter((i) => Math.abs(right(i) - printed[i]) > Math.max(0.005 * printed[i], 0.01)),
    "The report uses the rectangular block. RC's parabola-rectangle, with the steel's strain limited to 10 ‰, needs up to 1.5 % more steel in all.",
    right,
    0.001,
  );
