// What EHE-08 and CBH-87 share: both descend from the Spanish EH instructions.
import type { UltimateLaw } from "../../sections/law";
import type { Materials } from "../rules/materials";

export function parabolaRectangle(
  { fyd, Es }: Materials,
  fc: number,
  curve = { epsPeak: 0.002, epsCu: 0.0035, exponent: 2 },
): UltimateLaw {
  const { epsPeak, epsCu, exponent } = curve;
  return {
    fc,
    epsPeak,
    exponent,
    epsCu,
    epsUniform: epsPeak,
    fy: fyd,
    Es,
    epsSu: 0.01,
    deductsBars: false,
    phi: noReduction,
    axialCap: 1,
  };
}

const noReduction = (): number => 1;

/** Whether a steel reaches a grade. 5000 kgf/cm² is grade 500 whether a kilogram-force is 10 N or 9.81 N. */
export const reachesGrade = ({ fyk }: Materials, grade: number): boolean => fyk >= 0.98 * grade;

/** Between the bars of a beam, for the codes that set no limit of their own. */
export const WIDEST_SPACING = { limit: 300, clause: "EHE-08 42.3.1" };

/** The long-term factor ξ/(1 + 50·ρ′), which functions with no basis use too. */
export const TIME_FACTOR_CLAUSE = "EHE-08 50.2.2.3";
