import type { ShearDesign } from "../../sections/shear";
import type { Cited, Sources } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "./materials";

/** A solid rectangle. T and V are not negative. */
export interface TwistedSection {
  T: number;
  V: number;
  b: number;
  h: number;
  d: number;
  /** From the face to the corner bars' centre, and to the stirrups' centreline. */
  c: number;
  c_stirrup: number;
  /** Mean axial stress. */
  sigma: number;
  cot_theta?: number;
  /** The stirrups of a span, all legs. A code whose struts' slope varies takes the steepest with which they serve. */
  placed?: { Asw: number; legs: number };
}

/** Stirrups are for each millimetre of the member. At and Al are for T alone, before any minimum. */
export interface TorsionDesign {
  cot: number;
  /** Where `placed` set the slope: the flattest that the struts allow. */
  flattest?: number;
  T_cr: number;
  /** At the slope given, or else at the strongest. */
  T_max: number;
  /** T and V together, over what the struts carry. */
  struts: number;
  /** Whether the code asks for no steel for this torsion. */
  isNegligible: boolean;
  At: number;
  Al: number;
  Al_min?: number;
  /** For the shear, at the same slope. */
  Asw: number;
  /** Of closed stirrups, beside the limit for shear. */
  s_max: number;
}

export interface TorsionRules {
  /** Expects the lines of `designShear`, and those of the section. Writes the terms of `TORSION` that it returns. */
  design(m: Materials, section: TwistedSection, shear: ShearDesign, w?: Working): TorsionDesign;
  slopes: readonly [cot_min: number, cot_max: number];
  /** The largest spacing of the bars round the perimeter. */
  barSpacing: number;
  /** Writes Ø_l,min, from s_w. */
  leastBar?: { diameter(spacing: number, w?: Working): number; source: Cited };
  /** The clause that limits the compression under torsion and bending together, which RC does not check. */
  withBending?: string;
  sources: Sources<"cot" | "T_cr" | "T_max" | "struts" | "At" | "Al" | "Asw" | "s_max" | "bars"> & { Al_min?: Cited };
}
