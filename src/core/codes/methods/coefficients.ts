// The codes of ACI's school round each coefficient on its own in SI and in inch-pound: neither set converts to the other.
import { INCH } from "../../bars/numbered";
import type { Materials } from "../rules/materials";

const PSI = 4.4482216152605 / INCH ** 2;

/** A constant of a code: its value in N and mm, and how a formula writes it. */
export interface Measure {
  value: number;
  text: string;
}

export interface Coefficients {
  si: boolean;
  /** The units in which empirical formulas take bare numbers. */
  stressUnit: Measure;
  lengthUnit: Measure;
  stress(this: void, mpa: number, psi: number): Measure;
  length(this: void, mm: number, inches: number): Measure;
  /** √f'c, as a stress. */
  root(m: Pick<Materials, "fck">): number;
  /** Its text, which ends with a unit and so goes last in a product. */
  ROOT: string;
  /** The same within the limit for shear, torsion and development: 8.3 MPa or 100 psi. */
  cappedRoot(m: Materials): number;
  cappedROOT(m: Materials): string;
}

function coefficients(si: boolean): Coefficients {
  const stressUnit = si ? { value: 1, text: "MPa" } : { value: PSI, text: "psi" };
  const lengthUnit = si ? { value: 1, text: "mm" } : { value: INCH, text: "in" };
  const measuredIn =
    (unit: Measure) =>
    (inSI: number, inInchPound: number): Measure => {
      const number = si ? inSI : inInchPound;
      return { value: number * unit.value, text: `${number} ${unit.text}` };
    };
  const stress = measuredIn(stressUnit);
  const root: Coefficients["root"] = ({ fck }) => Math.sqrt(fck * stressUnit.value);
  const ROOT = `√fck[${stressUnit.text}] ${stressUnit.text}`;
  const cap = stress(8.3, 100);
  return {
    si,
    stressUnit,
    lengthUnit,
    stress,
    length: measuredIn(lengthUnit),
    root,
    ROOT,
    cappedRoot: (m) => Math.min(root(m), cap.value),
    cappedROOT: (m) => (root(m) > cap.value ? cap.text : ROOT),
  };
}

export const SI = coefficients(true);
export const INCH_POUND = coefficients(false);

/** A pound per cubic foot, in kg/m³. */
export const PCF = 0.45359237 / 0.3048 ** 3;
