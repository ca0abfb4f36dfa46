import type { Design } from "../codes/code";
import type { Member } from "../codes/rules/section";
import type { Working } from "../working/working";
import { FLEXURE } from "./bending-terms";
import { axialResistance } from "./law";
import { offer } from "./shape-lines";

/** Writes N_0 and N_Rd,max, from Ac and the total steel As. */
export function writeAxialResistance(
  w: Working,
  { code, materials }: Design,
  member: Member,
  Ac: number,
  As: number,
): void {
  const { N_0, N_rd } = axialResistance(code.section.law(materials, member, w), Ac, As);
  offer(w, { Ac, As });
  w.line(FLEXURE.N_0, code.section.sources.N_0, N_0);
  w.line(FLEXURE.N_rd, code.section.sources.N_rd, N_rd);
}
