// Lines that the codes' section rules have in common.
import { FLEXURE, LAW } from "../../sections/bending-terms";
import type { UltimateLaw } from "../../sections/law";
import { ELASTIC } from "../../sections/service-terms";
import { offer } from "../../sections/shape-lines";
import { WEB } from "../../sections/shear-terms";
import { text, type Text } from "../../text";
import type { Cited } from "../../working/citation";
import type { Working } from "../../working/working";
import type { Materials } from "../rules/materials";
import type { Member } from "../rules/section";
import type { Support } from "../rules/service";
import type { Web } from "../rules/shear";

export const X_LIM = "d·εcu/(εcu + εs,lim)";

export const MEMBERS: Readonly<Record<Member, Text>> = {
  beam: text("a beam", "una viga"),
  slab: text("a slab", "una losa"),
  rib: text("a rib", "un nervio"),
  wall: text("a wall", "un muro"),
  footing: text("a footing", "una zapata"),
  column: text("a column", "un pilar"),
};

export const SUPPORTS: Readonly<Record<Support, Text>> = {
  simple: text("simply supported", "simplemente apoyada"),
  end: text("continuous at one end", "continua en un extremo"),
  interior: text("continuous at both ends", "continua en ambos extremos"),
  cantilever: text("in cantilever", "en voladizo"),
};

/** The words of a look-up in a table by kind of member. */
export const fromTable = (table: string, member: Member, rest: Text): Text =>
  text(
    `${`Table ${table}`.trim()}, for ${MEMBERS[member].en} ${rest.en}`,
    `${`Tabla ${table}`.trim()}, para ${MEMBERS[member].es} ${rest.es}`,
  );

export const OF_GRADE = text("and {fyk}", "y {fyk}");

/** The strains of the ordinary parabola and rectangle. */
export function writeParabola(w: Working, { epsPeak, epsCu }: UltimateLaw, clause: string): void {
  w.given(LAW.epsPeak, epsPeak, clause);
  w.given(LAW.epsCu, epsCu, clause);
}

/** A design that lets the steel yield. */
export const yielding =
  (source: Cited) =>
  ({ fyd, Es }: Materials, w?: Working): number => {
    w?.whole()
      .ifUsed()
      .line(FLEXURE.eps_lim, source, fyd / Es);
    return fyd / Es;
  };

/** A section that cracks at fctm, whatever its depth. */
export const crackingAtFctm =
  (source: Cited) =>
  ({ fctm }: Materials, _: number, w?: Working): number => {
    w?.once().line(ELASTIC.flexural, source, fctm);
    return fctm;
  };

export function offerWeb(w: Working, { bw, d, As, sigma, rho2 }: Web, V: number): void {
  offer(w, { bw, d, As, V });
  if (sigma) w.ifUsed().given(WEB.sigma, sigma);
  if (rho2) w.ifUsed().given(WEB.rho2, rho2);
}
