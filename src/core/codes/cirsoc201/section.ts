import { atMost, clamp } from "../../numeric";
import type { Materials } from "../rules/materials";
import type { SectionRules } from "../rules/section";
import { NAME, cite } from "./cite";
import type { Working } from "../../working/working";
import { FLEXURE, LAW, STEEL } from "../../sections/bending-terms";
import { offer } from "../../sections/shape-lines";
import { text } from "../../text";
import { cases, practice, type Cited } from "../../working/citation";
import { X_LIM } from "../methods/section-lines";
import { EPS_TY, columnSteelByRatio, redistributionByStrain } from "../methods/aci-sections";

const EPS_CU = 0.003;
const TENSION_CONTROLLED = 0.005;
const LEAST_IN_BENDING = 0.004;

const beta1 = (fck: number): number => clamp(0.85 - (0.05 * (fck - 30)) / 7, 0.65, 0.85);

function shrinkageRatio({ fyk }: Materials, w?: Working): number {
  const isMild = fyk < 0.98 * 420;
  const ratio = isMild ? 0.002 : clamp((0.0018 * 420) / fyk, 0.0014, 0.0018);
  if (isMild) w?.once().found(STEEL.rho_geo, cite("7.12.2.1", "{fyk} < 420 MPa"), ratio);
  else w?.once().line(STEEL.rho_geo, cite("7.12.2.1", "min(max(0.0018·420 MPa/fyk; 0.0014); 0.0018)"), ratio);
  return ratio;
}

const ALL_STRETCHED = cite("9.3.2", text("controlled by tension", "controlada por tracción"));

function writePhi(w: Working, epsT: number, phi: number, { fyk }: Materials, epsTy: number): void {
  if (atMost(fyk, 420)) w.whole().ifUsed().given(EPS_TY, epsTy, `${NAME} 10.3.3`);
  else w.whole().ifUsed().line(EPS_TY, cite("10.3.3", "fyk/Es"), epsTy);
  if (epsT === Infinity) w.found(LAW.phi, ALL_STRETCHED, phi);
  else w.line(LAW.phi, cite("9.3.2", "min(max(0.65 + 0.25·(εs − εty)/(0.005 − εty); 0.65); 0.9)"), phi);
}

const inBeam = (width: string): Cited => cite("10.5", `${width}·d/fyk·max(√fck[MPa]/4; 1.4) MPa`);
const AS_MIN = { beam: inBeam("b"), slab: cite("10.5", "ρ_geo·b·h") };

export const section: SectionRules = {
  law(m, _, w) {
    const { fck, fyk, Es, alpha_cc } = m;
    const compressionControlled = atMost(fyk, 420) ? 0.002 : fyk / Es;
    const [fc, depth] = [alpha_cc * fck, beta1(fck)];
    const constants = w?.whole().ifUsed();
    constants?.given(LAW.epsCu, EPS_CU, `${NAME} 10.2.3`);
    constants?.line(LAW.fc, cite("10.2.7.1", "αcc·fck"), fc);
    constants?.line(LAW.beta1, cite("10.2.7.3", "min(max(0.85 − 0.05·(fck[MPa] − 30)/7; 0.65); 0.85)"), depth);
    return {
      fc,
      epsPeak: (1 - depth) * EPS_CU,
      exponent: 0,
      epsCu: EPS_CU,
      epsUniform: EPS_CU,
      fy: fyk,
      Es,
      epsSu: Infinity,
      deductsBars: true,
      phi(epsT, lines) {
        const phi =
          0.65 + 0.25 * clamp((epsT - compressionControlled) / (TENSION_CONTROLLED - compressionControlled), 0, 1);
        if (lines) writePhi(lines, epsT, phi, m, compressionControlled);
        return phi;
      },
      axialCap: 0.8,
    };
  },
  designElongation(_, w) {
    w?.whole().ifUsed().given(FLEXURE.eps_lim, TENSION_CONTROLLED, section.sources.limit.clause);
    return TENSION_CONTROLLED;
  },
  leastElongation({ fck }, N, Ac, w) {
    if (N >= 0.1 * fck * Ac) return -Infinity;
    w?.whole().ifUsed().given(FLEXURE.eps_min, LEAST_IN_BENDING, section.sources.ductility.clause);
    return LEAST_IN_BENDING;
  },
  minimumSteel(m, { member, b, h, d, tensionFlange }, w) {
    if (member === "beam" || member === "rib") {
      const As_min = (Math.max(Math.sqrt(m.fck) / 4, 1.4) * Math.min(tensionFlange ?? b, 2 * b) * d) / m.fyk;
      if (w) offer(w, { b, d, bf: tensionFlange });
      w?.line(STEEL.min, tensionFlange ? inBeam("min(bf; 2·b)") : AS_MIN.beam, As_min);
      return As_min;
    }
    const As_min = (member === "column" ? 0.005 : shrinkageRatio(m, w)) * b * h;
    if (w) offer(w, { b, h });
    w?.line(STEEL.min, member === "column" ? cite("10.9.1", "0.01·b·h/2") : AS_MIN.slab, As_min);
    return As_min;
  },
  // The code has no clause for ties. This much steel holds the force that cracks the section.
  tieSteel({ fck, fyk }, Ac, w) {
    const As_min = (Math.max(Math.sqrt(fck) / 2, 1.8) * Ac) / fyk;
    if (w) offer(w, { Ac });
    w?.line(STEEL.tie, practice("Ac/fyk·max(√fck[MPa]/2; 1.8) MPa"), As_min);
    return As_min;
  },
  columnSteel: (_, Ac, __, w) => columnSteelByRatio(section.sources, Ac, w),
  redistribution: (_m, _, epsT, w) => redistributionByStrain(section.sources.redistribution.clause, epsT, w),
  sources: {
    law: cite("9.3.2, 10.2", "σc = 0.85·f'c, a = β1·c, εc = 3 ‰, φ = 0.65…0.90"),
    limit: cite("10.3.4", X_LIM),
    ductility: cite("10.3.5", "N < 0.1·f'c·Ag: εt ≥ 4 ‰"),
    As_min: cases(AS_MIN),
    column_min: cite("10.9.1", "0.01·Ac"),
    column_max: cite("10.9.1", "0.08·Ac"),
    N_0: cite("10.3.6", "fc·(Ac − As) + As·min(fyd; εcu·Es)"),
    N_rd: cite("10.3.6.2", "0.80·0.65·N_0"),
    redistribution: cite("8.4", "εt ≥ 7.5 ‰: 10·εt ≤ 0.20"),
  },
};
