import type { Working } from "../working/working";

/** How a code treats a section at failure. Strains and stresses are positive in compression. */
export interface UltimateLaw {
  /** Peak stress of the concrete. */
  fc: number;
  /** Strain from which the concrete is at its peak stress. */
  epsPeak: number;
  /** Exponent of the curve that rises to the peak; 0 for a rectangular block, which carries nothing below it. */
  exponent: number;
  /** Largest strain of the concrete in bending. */
  epsCu: number;
  /** Largest strain of a section in uniform compression. */
  epsUniform: number;
  fy: number;
  /** The most of fy that counts in the squash load, where the code limits it. */
  fySquash?: number;
  Es: number;
  /** Largest elongation of the steel; Infinity where the code sets none. */
  epsSu: number;
  /** Whether bars take away the concrete of a rectangular block. */
  deductsBars: boolean;
  /**
   * Strength reduction factor at an elongation of the extreme bar; 1 where the factors are on the materials.
   * Writes φ from εs, where the code has one.
   */
  phi(epsT: number, w?: Working): number;
  /** Share of the design squash load that a member may carry. */
  axialCap: number;
}

export const steelStress = ({ Es, fy }: UltimateLaw, strain: number): number =>
  Math.max(-fy, Math.min(fy, Es * strain));

/** Stress that a bar adds to the gross concrete around it. */
export function netSteelStress(law: UltimateLaw, strain: number): number {
  return steelStress(law, strain) - (law.deductsBars && strain >= law.epsPeak ? law.fc : 0);
}

/** Nominal resistance in uniform compression, and the largest design axial force. */
export function axialResistance(law: UltimateLaw, Ac: number, As: number): { N_0: number; N_rd: number } {
  const beyondLimit = Math.max(steelStress(law, law.epsUniform) - (law.fySquash ?? Infinity), 0);
  const N_0 = law.fc * Ac + (netSteelStress(law, law.epsUniform) - beyondLimit) * As;
  return { N_0, N_rd: law.axialCap * law.phi(-law.epsUniform) * N_0 };
}
