import { parabolaRectangle, reachesGrade } from "../methods/spanish-school";
import type { Materials } from "../rules/materials";
import type { Member, SectionRules } from "../rules/section";
import { cite } from "./cite";
import { kgfPerCm2 } from "./materials";
import type { Working } from "../../working/working";
import { FLEXURE, LAW, STEEL } from "../../sections/bending-terms";
import { offer } from "../../sections/shape-lines";
import { text } from "../../text";
import { OF_GRADE, X_LIM, fromTable, writeParabola, yielding } from "../methods/section-lines";
import type { UltimateLaw } from "../../sections/law";

/** Least geometric ratios per thousand, for AH 215, 400, 500 and 600. A column's is for each of two faces. */
const GEOMETRIC: Record<Member, readonly number[]> = {
  beam: [5, 3.3, 2.8, 2.3],
  rib: [5, 3.3, 2.8, 2.3],
  slab: [2, 1.8, 1.5, 1.4],
  footing: [2, 1.8, 1.5, 1.4],
  wall: [1.5, 1.2, 0.9, 0.8],
  column: [4, 3, 2.5, 2],
};

function geometricRatio(m: Materials, member: Member, w?: Working): number {
  const ratio = GEOMETRIC[member][[400, 500, 600].filter((grade) => reachesGrade(m, grade)).length] / 1000;
  const rest = member === "column" ? ON_EACH_FACE : OF_GRADE;
  w?.once().found(STEEL.rho_geo, cite("8.1.7", fromTable("", member, rest)), ratio);
  return ratio;
}

const ON_EACH_FACE = text("and {fyk}, on each of two faces", "y {fyk}, en cada una de dos caras");

/** Members cast vertically lose a tenth of their strength. */
export const VERTICAL_CASTING = 0.9;

/** The stress counted on in stirrups and compressed bars. */
export function cappedSteelStrength(m: Materials, w?: Working, as = LAW.fycd, clause = "8.1.7"): number {
  const strength = Math.min(m.fyd, 4200 * kgfPerCm2(m));
  w?.whole().ifUsed().line(as, cite(clause, "min(fyd; 4200 kgf/cm²)"), strength);
  return strength;
}

const AS_MIN = {
  bending: cite("8.1.7", "max(ρ_geo·b·h; 0.24·W_c·fcd/(h·fyd))"),
  column: cite("8.1.7", "max(ρ_geo·b·h; 0.05·N_Ed/fyc,d)"),
};

export const section: SectionRules = {
  law(m, member, w): UltimateLaw {
    const isColumn = member === "column";
    const law = parabolaRectangle(m, m.alpha_cc * m.fcd * (isColumn ? VERTICAL_CASTING : 1));
    if (w) {
      const [constants, { clause }] = [w.whole().ifUsed(), section.sources.law];
      writeParabola(constants, law, clause);
      constants.given(LAW.epsSu, law.epsSu, clause);
      w.once().line(LAW.fc, cite("8.1", isColumn ? `${VERTICAL_CASTING}·αcc·fcd` : "αcc·fcd"), law.fc);
    }
    return law;
  },
  designElongation: yielding(cite("8.1", "fyd/Es")),
  leastElongation: () => -Infinity,
  minimumSteel(m, { member, b, h, W, N }, w) {
    const isColumn = member === "column";
    if (w) offer(w, isColumn ? { b, h, N } : { b, h, W });
    // 0.24·W/h is the code's 0.04·Ac in a rectangle, and follows the cracking moment of a T.
    const mechanical = isColumn ? (0.05 * N) / cappedSteelStrength(m, w) : (0.24 * W * m.fcd) / (h * m.fyd);
    const As_min = Math.max(geometricRatio(m, member, w) * b * h, mechanical);
    w?.line(STEEL.min, AS_MIN[isColumn ? "column" : "bending"], As_min);
    return As_min;
  },
  tieSteel({ fcd, fyd }, Ac, w) {
    const As_min = (0.2 * Ac * fcd) / fyd;
    if (w) offer(w, { Ac });
    w?.line(STEEL.tie, cite("8.1.7", "0.2·Ac·fcd/fyd"), As_min);
    return As_min;
  },
  columnSteel(m, Ac, N, w) {
    const fycd = cappedSteelStrength(m, w);
    const min = Math.max(2 * geometricRatio(m, "column", w?.calling({ ρ_geo: "ρ_geo,c" })) * Ac, (0.1 * N) / fycd);
    const max = (VERTICAL_CASTING * m.fcd * Ac) / fycd;
    if (w) offer(w, { Ac, N });
    w?.line(STEEL.min, section.sources.column_min, min);
    w?.line(STEEL.max, section.sources.column_max, max);
    return { min, max };
  },
  redistribution(_m, x_d, _, w) {
    const isDuctile = x_d <= 0.45;
    const share = isDuctile ? 0.15 : 0;
    w?.found(FLEXURE.redistribution, cite("9.1", `{x}/{d} ${isDuctile ? "≤" : ">"} 0.45`), share);
    return share;
  },
  sources: {
    law: cite("8.1", "σc = 0.85·fcd·[1 − (1 − ε/2 ‰)²], εc ≤ 3.5 ‰, εs ≤ 10 ‰"),
    limit: cite("8.1", X_LIM),
    ductility: cite("8.1", "–"),
    As_min: AS_MIN.bending,
    column_min: cite("8.1.7", "max(2·ρ_geo,c·Ac; 0.1·N_Ed/fyc,d)"),
    column_max: cite("8.1.7", `${VERTICAL_CASTING}·fcd·Ac/fyc,d`),
    N_0: cite("8.1", "fc·Ac + As·min(fyd; εc0·Es)"),
    N_rd: cite("8.1", "N_0"),
    redistribution: cite("9.1", "x/d ≤ 0.45: 0.15"),
  },
};
