import { clamp } from "../../numeric";
import { parabolaRectangle, reachesGrade } from "../methods/spanish-school";
import type { Materials } from "../rules/materials";
import type { Member, SectionRules } from "../rules/section";
import { NAME, cite } from "./cite";
import { flexuralTensileStrength } from "./materials";
import type { Working } from "../../working/working";
import { FLEXURE, LAW, STEEL } from "../../sections/bending-terms";
import { offer } from "../../sections/shape-lines";
import { OF_GRADE, X_LIM, fromTable, writeParabola, yielding } from "../methods/section-lines";
import type { UltimateLaw } from "../../sections/law";

/** Table 42.3.5, per thousand, for B400 and B500. A slab's share is put whole on the tension face. */
const GEOMETRIC: Record<Member, readonly [number, number]> = {
  beam: [3.3, 2.8],
  rib: [4, 3],
  slab: [2, 1.8],
  footing: [1, 0.9],
  wall: [1.2, 0.9],
  column: [2, 2],
};

function geometricRatio(m: Materials, member: Member, w?: Working): number {
  const [b400, b500] = GEOMETRIC[member];
  const isListed = reachesGrade(m, 400);
  const ratio = reachesGrade(m, 500) ? b500 / 1000 : (b400 / 1000) * (isListed ? 1 : 400 / m.fyk);
  if (isListed) w?.once().found(STEEL.rho_geo, cite("42.3.5", fromTable("42.3.5", member, OF_GRADE)), ratio);
  else w?.once().line(STEEL.rho_geo, cite("42.3.5", `${b400}/1000·400 MPa/fyk`), ratio);
  return ratio;
}

export function compressedSteelStrength({ fyd }: Materials, w?: Working): number {
  const strength = Math.min(fyd, 400);
  w?.whole().ifUsed().line(LAW.fycd, cite("42.3.3", "min(fyd; 400 MPa)"), strength);
  return strength;
}

function highStrengthLaw(m: Materials, w?: Working): UltimateLaw {
  const r4 = ((100 - m.fck) / 100) ** 4;
  const epsCu = 0.0026 + 0.0144 * r4;
  // The two expressions cross just under fck = 100.
  const epsPeak = Math.min(0.002 + 0.000085 * Math.sqrt(m.fck - 50), epsCu);
  const exponent = 1.4 + 9.6 * r4;
  w?.line(LAW.epsCu, cite("39.5", "0.0026 + 0.0144·((100 − fck[MPa])/100)⁴"), epsCu);
  w?.line(LAW.epsPeak, cite("39.5", "min(0.002 + 0.000085·√(fck[MPa] − 50); εcu)"), epsPeak);
  w?.line(LAW.exponent, cite("39.5", "1.4 + 9.6·((100 − fck[MPa])/100)⁴"), exponent);
  return parabolaRectangle(m, m.fcd, { epsPeak, epsCu, exponent });
}

const AS_MIN = {
  bending: cite("42.3.2, 42.3.5", "max(ρ_geo·b·h; W_c·fct,fl/(0.8·h·fyd))"),
  column: cite("42.3.3, 42.3.5", "max(ρ_geo·b·h; 0.05·N_Ed/fyc,d)"),
};

export const section: SectionRules = {
  law(m, _, w) {
    const constants = w?.whole().ifUsed();
    const law = m.fck <= 50 ? parabolaRectangle(m, m.fcd) : highStrengthLaw(m, constants);
    if (constants && m.fck <= 50) writeParabola(constants, law, `${NAME} 39.5`);
    constants?.given(LAW.epsSu, law.epsSu, `${NAME} 42.1.3`);
    constants?.line(LAW.fc, cite("39.5", "fcd"), law.fc);
    return law;
  },
  designElongation: yielding(cite("42.1.3", "fyd/Es")),
  leastElongation: () => -Infinity,
  minimumSteel(m, { member, b, h, W, N }, w) {
    const isColumn = member === "column";
    if (w) offer(w, isColumn ? { b, h, N } : { b, h, W });
    const geometric = geometricRatio(m, member, w) * b * h;
    const mechanical = isColumn
      ? (0.05 * N) / compressedSteelStrength(m, w)
      : (W * flexuralTensileStrength(m, h, w)) / (0.8 * h * m.fyd);
    const As_min = Math.max(geometric, mechanical);
    w?.line(STEEL.min, AS_MIN[isColumn ? "column" : "bending"], As_min);
    return As_min;
  },
  tieSteel({ fctm, fyd }, Ac, w) {
    const As_min = (Ac * fctm) / fyd;
    if (w) offer(w, { Ac });
    w?.line(STEEL.tie, cite("42.3.4", "Ac·fctm/fyd"), As_min);
    return As_min;
  },
  columnSteel(m, Ac, N, w) {
    const fycd = compressedSteelStrength(m, w);
    const [min, max] = [Math.max(0.004 * Ac, (0.1 * N) / fycd), (m.fcd * Ac) / fycd];
    if (w) offer(w, { Ac, N });
    w?.line(STEEL.min, section.sources.column_min, min);
    w?.line(STEEL.max, section.sources.column_max, max);
    return { min, max };
  },
  redistribution(_m, x_d, _, w) {
    const share = clamp(0.56 - 1.25 * x_d, 0, 0.2);
    w?.line(FLEXURE.redistribution, section.sources.redistribution, share);
    return share;
  },
  sources: {
    law: cite("39.5, 42.1", "σc = fcd·[1 − (1 − ε/εc0)ⁿ], εc ≤ εcu, εs ≤ 10 ‰"),
    limit: cite("42.1.3", X_LIM),
    ductility: cite("42.1.3", "–"),
    As_min: AS_MIN.bending,
    column_min: cite("42.3.3, 42.3.5", "max(0.004·Ac; 0.1·N_Ed/fyc,d)"),
    column_max: cite("42.3.3", "fcd·Ac/fyc,d"),
    N_0: cite("42.1.3", "fc·Ac + As·min(fyd; εc0·Es)"),
    N_rd: cite("42.1.3", "N_0"),
    redistribution: cite("19.2.3", "min(max(0.56 − 1.25·x/d; 0); 0.2)"),
  },
};
