import { term } from "../../working/term";
import type { Coefficients } from "./coefficients";

export const SIZE_FACTOR = term("λs", "ratio", "Size factor", "Factor de tamaño");

/** λs: without stirrups, a deep member fails in shear at a lower stress than a shallow one. */
export const sizeFactor = ({ si, lengthUnit }: Coefficients, d: number): number =>
  Math.min(Math.sqrt(2 / (1 + (si ? 0.004 * d : d / lengthUnit.value / 10))), 1);

export const sizeFormula = ({ si }: Coefficients): string => `min(√(2/(1 + ${si ? "0.004·d[mm]" : "d[in]/10"})); 1)`;
