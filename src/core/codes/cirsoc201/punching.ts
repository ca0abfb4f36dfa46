import { PUNCHING, PUNCHING_STEEL } from "../../slabs/punching-terms";
import { cases } from "../../working/citation";
import { ALPHA_S, SHEAR } from "../methods/aci-shear";
import {
  atHalfDepth,
  criticalSectionAtHalfDepth,
  legsInArms,
  sectionBeyondArms,
  sectionSources,
} from "../methods/critical-section";
import { wholeLength } from "../methods/punching-perimeter";
import type { PunchingRules } from "../rules/punching";
import { NAME, cite } from "./cite";
import { reducedRoot } from "./materials";
import { PHI_SHEAR, stirrupStrength, writePhi } from "./shear";

const SECTION = sectionSources(`${NAME} 11.12.1.2`, `${NAME} 11.12.6.2`, `${NAME} 11.12.3.3`);

const CONCRETE = "λ/6·√fck[MPa] MPa";
const STEEL = "fywd·(sin(α) + cos(α))";

export const punching: PunchingRules = {
  stresses(m, connection, w) {
    const { position, c1, c2, d } = connection;
    const section = criticalSectionAtHalfDepth(connection, SECTION, w);
    // A perimeter cut by openings must not earn the higher stress of a small column.
    const b0 = Math.max(section.u1, wholeLength(connection, atHalfDepth(d)));
    const aspect = Math.max(c1, c2) / Math.min(c1, c2);
    const strength = PHI_SHEAR * reducedRoot(m);
    const tau_rd = strength * Math.min((1 + 2 / aspect) / 6, (2 + (ALPHA_S[position] * d) / b0) / 12, 1 / 3);
    const [tau_c, crushing] = [strength / 6, section.tau / (strength / 2)];
    if (w) {
      const { sources } = punching;
      writePhi(w);
      w.line(PUNCHING.crushing, sources.crushing, crushing);
      w.given(SHEAR.alpha_s, ALPHA_S[position], sources.tau_rd.clause);
      w.line(SHEAR.aspect, cite("11.12.2.1", c1 > c2 ? "c1/c2" : "c2/c1"), aspect);
      (b0 > section.u1 ? w.calling({ u1: "u1,tot" }) : w).line(PUNCHING.tau_rd, sources.tau_rd, tau_rd);
      w.ifUsed().line(PUNCHING_STEEL.band, cite("11.12.3.1", "d"), d);
    }
    return { ...section, tau_rd, crushing, tau_c, tau_out: tau_c, s_max: d / 2, band: d };
  },
  steelStrength: (m, { angle }, w) => PHI_SHEAR * stirrupStrength(m, w) * (Math.sin(angle) + Math.cos(angle)),
  outerPerimeter: (connection, reach, w) => sectionBeyondArms(connection, reach, SECTION, w),
  lineOfLegs: (connection, _, w) => legsInArms(connection, SECTION, w),
  leastDepth(diameter, w) {
    const d_min = Math.max(150, 16 * diameter);
    if (diameter) w?.line(PUNCHING_STEEL.d_min, punching.sources.detailing, d_min);
    else w?.given(PUNCHING_STEEL.d_min, d_min, punching.sources.detailing.clause);
    return d_min;
  },
  sources: {
    u1: cases(SECTION.u1),
    u0: cases(SECTION.u0),
    beta: SECTION.beta,
    tau: SECTION.tau,
    tau_rd: cite("11.12.2.1", "φv·λ·min((1 + 2/βc)/6; (2 + αs·d/u1)/12; 1/3)·√fck[MPa] MPa"),
    crushing: cite("11.12.3.2", "τ_Ed/(φv·λ/2·√fck[MPa] MPa)"),
    Asw: cite("11.12.3.1", `(τ_Ed/φv − ${CONCRETE})·u1·s/(${STEEL})`),
    tau_cs: cite("11.12.3.1", `φv·(${CONCRETE} + ${STEEL}·Asw,prov/(u1·s))`),
    s_max: cite("11.12.3.3", "d/2"),
    u_out: cite("11.12.6.2", `τ_Ed·u1/(φv·${CONCRETE})`),
    legs: SECTION.legs,
    detailing: cite("11.12.3", "max(150 mm; 16·Ø)"),
  },
};
