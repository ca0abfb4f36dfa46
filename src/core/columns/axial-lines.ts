// The lines of a compression member's steel, and of the most that it carries.
import { areaFormula } from "../bars/lines";
import type { Design } from "../codes/code";
import { designationOf } from "../sections/bar-forces";
import { FLEXURE } from "../sections/bending-terms";
import { concreteArea, steelArea, type Section } from "../sections/geometry";
import { axialResistance } from "../sections/law";
import { SURFACE } from "../sections/surface-terms";
import type { Working } from "../working/working";

/** From Ac and As. */
export function writeAxialResistance(w: Working, { code, materials }: Design, Ac: number, As: number): void {
  const { N_0, N_rd } = axialResistance(code.section.law(materials, "column", w), Ac, As);
  w.line(FLEXURE.N_0, code.section.sources.N_0, N_0);
  w.line(FLEXURE.N_rd, code.section.sources.N_rd, N_rd);
}

/** As, and the axial resistance that it gives, from Ac. */
export function writeSteel(w: Working, design: Design, section: Section): void {
  w.line(SURFACE.As, areaFormula(designationOf(section.bars)), steelArea(section));
  writeAxialResistance(w, design, concreteArea(section), steelArea(section));
}
