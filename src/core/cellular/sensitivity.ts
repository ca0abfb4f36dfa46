// A section's resistance at another strength of concrete, beside that at the design's own.
import type { Design } from "../codes/code";
import { isUnderMinimum } from "../codes/methods/range";
import { writeAxialResistance } from "../sections/axial-lines";
import { STEEL } from "../sections/bending-terms";
import { mostOnFace } from "../sections/flexure";
import { axialResistance } from "../sections/law";
import { momentResistance, type ReinforcedSection } from "../sections/moment-resistance";
import { comparison } from "../working/citation";
import type { Working } from "../working/working";
import { AT_BASIS } from "./terms";

/** The same code, steel and factors with another concrete. A modulus that was given belongs to the old one. */
function withStrength({ code, materials }: Design, fck: number, w?: Working): Design {
  return { code, materials: code.materials.derive({ ...materials, fck, Ec: undefined }, w?.once()) };
}

export interface Capacity {
  resistance: number;
  As_min: number;
  /** The least steel over that placed. */
  leastSteel: number;
  /** The steel placed over the most. */
  mostSteel: number;
  /** In bending, where the code sets it. It holds up to 1. */
  ductility?: number;
  countsCompressionBars?: boolean;
}

/** `w` takes the lines of the resistance, and `limits` those of the limits of the steel. */
export type CapacityOf = (at: Design, w?: Working, limits?: Working) => Capacity;

export const bendingCapacity =
  (section: ReinforcedSection, member: "beam" | "slab"): CapacityOf =>
  (design, w, limits) => {
    const { b, h, d, As, As2, d2 } = section;
    const { M_rd, ductility, x } = momentResistance(design, section, 0, w);
    const input = { member, b, h, d, W: (b * h * h) / 6, N: 0 };
    const As_min = design.code.section.minimumSteel(design.materials, input, limits);
    const [leastSteel, mostSteel] = [As_min / As, Math.max(As, As2) / (mostOnFace(design.code) * b * h)];
    limits?.line(STEEL.ratio_min, comparison("As,min/As"), leastSteel);
    const countsCompressionBars = As2 > 0 && x > d2;
    return { resistance: M_rd, As_min, leastSteel, mostSteel, ductility, countsCompressionBars };
  };

export const axialCapacity =
  (Ac: number, As: number): CapacityOf =>
  (design, w, limits) => {
    const { code, materials } = design;
    const { N_rd } = axialResistance(code.section.law(materials, "column"), Ac, As);
    if (w) writeAxialResistance(w, design, "column", Ac, As);
    // The least steel is that of the column at its full load.
    const { min, max } = code.section.columnSteel(materials, Ac, N_rd, limits?.calling({ N_Ed: "N_Rd,max" }));
    const [leastSteel, mostSteel] = [min / As, As / max];
    limits?.line(STEEL.ratio_min, comparison("As,min/As"), leastSteel);
    limits?.line(STEEL.ratio_max, comparison("As/As,max"), mostSteel);
    return { resistance: N_rd, As_min: min, leastSteel, mostSteel };
  };

export interface Sensitivity extends Capacity {
  /** The resistance over that at the design's own strength. */
  relative: number;
  isOwnStrength: boolean;
  underMinimum: boolean;
  ratio?: number;
}

export function atStrength(
  design: Design,
  fck: number,
  capacity: CapacityOf,
  demand?: number,
  w?: Working,
): Sensitivity {
  const isOwnStrength = fck === design.materials.fck;
  const other = withStrength(design, fck, w);
  const found = capacity(other, w, w);
  const atBasis = isOwnStrength ? undefined : w?.variant(AT_BASIS);
  if (atBasis) withStrength(design, design.materials.fck, atBasis);
  return {
    ...found,
    relative: found.resistance / capacity(design, atBasis).resistance,
    isOwnStrength,
    underMinimum: isUnderMinimum(other),
    ratio: demand && Math.abs(demand) / found.resistance,
  };
}
