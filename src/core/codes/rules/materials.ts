import type { Sources } from "../../working/citation";
import type { Working } from "../../working/working";

export interface MaterialSpec {
  fck: number;
  fyk: number;
  /** Newtons in a kilogram-force, for the formulas that are written in kgf/cm². */
  g: number;
  gamma_c?: number;
  gamma_s?: number;
  alpha_cc?: number;
  Ec?: number;
  Es?: number;
  /** In kg/m³. */
  density?: number;
  lambda?: number;
}

export interface Materials extends Required<Omit<MaterialSpec, "density">> {
  density?: number;
  fcd: number;
  fyd: number;
  fctm: number;
  fvd: number;
}

export interface MaterialRules {
  /** Overrides that mean nothing under this code. */
  foreign: readonly (keyof MaterialSpec)[];
  /** Least strength of structural reinforced concrete. */
  fckMin: number;
  /** Densities for which the formula for Ec holds, where it takes one. */
  densityRange?: readonly [number, number];
  derive(spec: MaterialSpec, w?: Working): Materials;
  /** Tensile stress at which a section of depth h cracks in bending. Writes fct,fl, from h, if a formula uses it. */
  crackingStress(m: Materials, h: number, w?: Working): number;
  /** Whether the cracking moment is that of the gross section, and never of the transformed one. */
  cracksOnGross?: boolean;
  sources: Sources<"fcd" | "fyd" | "Ec" | "Es" | "fctm" | "fvd" | "M_cr">;
}
