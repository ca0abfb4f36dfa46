import { atMost, interpolate } from "../numeric";
import { Refusal } from "../refusal";
import type { Working } from "../working/working";
import { CONDUCTIVITY_TABLE } from "./sources";
import { writeFromTable } from "./table-line";
import { MIX } from "./terms";

/**
 * W/(m·K) by dry density: IRAM 11601 up to 1400 kg/m³, then Cellular Concrete LLC (Mendoza report, tables 21 and 17).
 * Both give 0.50 where they meet.
 */
const CONDUCTIVITY = [
  [600, 0.16],
  [800, 0.22],
  [1000, 0.3],
  [1200, 0.4],
  [1400, 0.5],
  [1440, 0.53],
  [1520, 0.59],
  [1600, 0.65],
  [1680, 0.72],
  [1760, 0.79],
  [1840, 0.86],
  [1920, 0.95],
] as const;

export function conductivityOf(dryDensity: number, w?: Working): number {
  const [min, max] = [CONDUCTIVITY[0][0], CONDUCTIVITY[CONDUCTIVITY.length - 1][0]];
  if (!atMost(min, dryDensity) || !atMost(dryDensity, max))
    throw new Refusal("densityOutsideConductivities", { min, max });
  const k = interpolate(CONDUCTIVITY, dryDensity);
  if (w) writeFromTable(w, MIX.k, CONDUCTIVITY_TABLE, { table: CONDUCTIVITY, x: dryDensity, symbol: "ρ_a" }, k);
  return k;
}
