import { PUNCHING, PUNCHING_STEEL } from "../../slabs/punching-terms";
import { cases } from "../../working/citation";
import { term } from "../../working/term";
import { ALPHA_S, PHI_SHEAR, SHEAR } from "../methods/aci-shear";
import {
  atHalfDepth,
  criticalSectionAtHalfDepth,
  legsInArms,
  sectionBeyondArms,
  sectionSources,
} from "../methods/critical-section";
import { wholeLength } from "../methods/punching-perimeter";
import type { PunchingRules } from "../rules/punching";
import type { Edition } from "./edition";
import { sizeEffect, stirrupStrength, writePhi } from "./shear";

const TERMS = {
  direct: term("v_uv", "stress", "Shear stress without the moments", "Tensión de corte sin los momentos"),
  concrete: term("v_c", "stress", "Concrete's stress beside stirrups", "Tensión del hormigón con estribos"),
};

export function punchingRules(e: Edition): PunchingRules {
  const { cite, si, name, ROOT } = e;
  const [most, beside, crushing] = si ? [0.33, 0.17, 0.5] : [4, 2, 6];
  const ofPerimeter = si ? 0.083 : 1;
  const ROWS = `min(${most}; ${beside}·(1 + 2/βc); ${si ? `${ofPerimeter}·(2 + αs·d/u1)` : "2 + αs·d/u1"})`;
  const SECTION = sectionSources(`${name} 22.6.4.1`, `${name} 8.4.4.2`, `${name} 8.7.6.3`);
  const thinnest = e.length(150, 6);
  const plain = (root: string): PunchingRules["sources"]["tau_rd"] => cite("22.6.5.2", `φv·λs·λ·${ROWS}·${root}`);
  const LEAST_STEEL = cite("8.6.1.2", "5·v_uv·u1/(φv·αs·fyk·d)");

  const sources: PunchingRules["sources"] = {
    u1: cases(SECTION.u1),
    u0: cases(SECTION.u0),
    beta: SECTION.beta,
    tau: SECTION.tau,
    tau_rd: plain(ROOT),
    crushing: cite("22.6.6.3", `τ_Ed/(φv·${crushing}·${ROOT})`),
    Asw: cite("22.6.7.2", "(τ_Ed/φv − v_c)·u1·s/(fywd·sin(α))"),
    tau_cs: cite("22.6.7.2", "φv·(v_c + fywd·sin(α)·Asw,prov/(u1·s))"),
    s_max: cite("8.7.6.3", "d/2"),
    u_out: cite("22.6.4.2, 22.6.6.1", "τ_Ed·u1/(φv·v_c)"),
    legs: SECTION.legs,
    detailing: cite("22.6.7.1", `max(${thinnest.text}; 16·Ø)`),
  };

  return {
    stresses(m, connection, w) {
      const { N, position, c1, c2, d, footing } = connection;
      const section = criticalSectionAtHalfDepth(connection, SECTION, w);
      const { u1, tau } = section;
      // A perimeter cut by openings must not earn the higher stress of a small column.
      const b0 = Math.max(u1, wholeLength(connection, atHalfDepth(d)));
      const [aspect, alpha_s] = [Math.max(c1, c2) / Math.min(c1, c2), ALPHA_S[position]];
      const root = sizeEffect(e, d, footing, w) * m.lambda * e.cappedRoot(m);
      const row = Math.min(most, beside * (1 + 2 / aspect), ofPerimeter * (2 + (alpha_s * d) / b0));
      const [tau_rd, v_c, v_uv] = [PHI_SHEAR * row * root, beside * root, N / (u1 * d)];
      const tau_c = PHI_SHEAR * v_c;
      const ratio = tau / (PHI_SHEAR * crushing * e.root(m));
      // 8.6.1.2, over the width and depth of the strip: top bars that yield open the crack that punches.
      const rho_min = v_uv > tau_c ? (5 * v_uv * u1) / (PHI_SHEAR * alpha_s * m.fyk * d) : undefined;
      if (w) {
        const [lazy, capped] = [w.ifUsed(), e.cappedROOT(m)];
        writePhi(e, w);
        w.line(PUNCHING.crushing, sources.crushing, ratio);
        w.given(SHEAR.alpha_s, alpha_s, cite("22.6.5.3", "").clause);
        w.line(SHEAR.aspect, cite("22.6.5.2", c1 > c2 ? "c1/c2" : "c2/c1"), aspect);
        (b0 > u1 ? w.calling({ u1: "u1,tot" }) : w).line(PUNCHING.tau_rd, plain(capped), tau_rd);
        lazy.line(TERMS.concrete, cite("22.6.6.1", `${beside}·λs·λ·${capped}`), v_c);
        lazy.line(PUNCHING_STEEL.band, cite("22.6.7.2", "d"), d);
        lazy.line(TERMS.direct, cite("8.4.4.2", "N_Ed/(u1·d)"), v_uv);
        w.line(PUNCHING.rho_min, LEAST_STEEL, rho_min);
      }
      return { ...section, tau_rd, crushing: ratio, tau_c, tau_out: tau_c, s_max: d / 2, band: d, rho_min };
    },
    // 22.6.7.2 is for upright legs, so an inclined one counts by its vertical part.
    steelStrength: (m, { angle }, w) => PHI_SHEAR * stirrupStrength(e, m, w) * Math.sin(angle),
    outerPerimeter: (connection, reach, w) => sectionBeyondArms(connection, reach, SECTION, w),
    lineOfLegs: (connection, _, w) => legsInArms(connection, SECTION, w),
    leastDepth(diameter, w) {
      const d_min = Math.max(thinnest.value, 16 * diameter);
      if (diameter) w?.line(PUNCHING_STEEL.d_min, sources.detailing, d_min);
      else w?.given(PUNCHING_STEEL.d_min, d_min, sources.detailing.clause);
      return d_min;
    },
    leastSteel: LEAST_STEEL,
    sources,
  };
}
