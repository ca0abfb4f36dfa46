// Airborne sound through a single airtight leaf, estimated from its mass.
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { text } from "../text";
import { cases, cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { SOUND } from "./terms";

/** Between dwellings, by Mendoza's building code (E.II.4.3), in dB. */
export const BETWEEN_DWELLINGS = 41;

/** In kg/m². Neither law states a range; this one takes in the walls that they are published for. */
const MASSES = { min: 50, max: 700 };

const MASS_LAW = {
  light: cited("CTE DB-HR", "16.6·ln(m)/ln(10) + 5"),
  heavy: cited("CTE DB-HR", "36.5·ln(m)/ln(10) − 38.5"),
};

export const SOUND_SOURCES = {
  m: mechanics("ρ_a·t[m]"),
  R_law: cases(MASS_LAW),
  R_chart: { formula: "44 + 4·ln(m/160)/ln(2)", clause: text("Mendoza report 3.4", "Memoria de Mendoza 3.4") },
  R: comparison("min(R_law; R_BA)"),
};

export type SoundReduction = Record<"m" | "R_law" | "R_chart" | "R", number>;

/** The two laws cross near 200 kg/m², and no test of this concrete decides between them, so the lesser counts. */
export function soundReduction(t: number, density: number, w?: Working): SoundReduction {
  const m = (density * t) / 1000;
  if (!atMost(MASSES.min, m) || !atMost(m, MASSES.max)) throw new Refusal("massOutsideLaw", { mass: m, ...MASSES });
  w?.line(SOUND.m, SOUND_SOURCES.m, m);
  // CTE DB-HR, annex A.
  const isLight = m <= 150;
  const R_law = isLight ? 16.6 * Math.log10(m) + 5 : 36.5 * Math.log10(m) - 38.5;
  w?.line(SOUND.R_law, isLight ? MASS_LAW.light : MASS_LAW.heavy, R_law);
  // The Buenos Aires chart of the Mendoza report: its stated slope, through the lightest wall read from it.
  const R_chart = 44 + 4 * Math.log2(m / 160);
  w?.line(SOUND.R_chart, SOUND_SOURCES.R_chart, R_chart);
  const R = Math.min(R_law, R_chart);
  w?.line(SOUND.R, SOUND_SOURCES.R, R);
  return { m, R_law, R_chart, R };
}
