import { ANCHORAGE } from "../../bars/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import { cases } from "../../working/citation";
import type { Working } from "../../working/working";
import { BOND_FACTOR as FACTOR, confinementFactor, lapClassFactor, positionFactor } from "../methods/aci-bond";
import { isLightweight } from "../methods/range";
import type { AnchorageLengths, AnchoredBar, DetailingRules } from "../rules/detailing";
import type { Materials } from "../rules/materials";
import { cite } from "./cite";

const L_B = {
  tension: cite("12.2.3", "0.9·fyk[MPa]/√fck[MPa]·ψt·ψs·λ_d/k_c·Ø"),
  compression: cite("12.3", "max(0.24/√fck[MPa]; 0.043)·fyk[MPa]·Ø"),
};
const L_NET = {
  tension: cite("12.2.5", "max(k_s·l_b; 300 mm)"),
  hook: cite("12.5", "max(0.24·λ_d·fyk[MPa]/√fck[MPa]·k_s·Ø; 8·Ø; 150 mm)"),
  compression: cite("12.3", "max(k_s·l_b; 200 mm)"),
};
const L_LAP = {
  tension: cite("12.15", "max(α·l_b; 300 mm)"),
  compression: cite("12.16", "max(α·max(0.071·fyk[MPa]·Ø; 300 mm); l_b)"),
  strongSteel: cite("12.16", "max(α·max((0.13·fyk[MPa] − 24)·Ø; 300 mm); l_b)"),
};

export const ANCHORAGE_SOURCES = {
  l_b: cases(L_B),
  l_net: { ...cases(L_NET), clause: cite("12.2.5, 12.5", "").clause },
  l_lap: cases(L_LAP),
};

/** 12.3 and 12.16. */
function inCompression({ fck, fyk }: Materials, { diameter, use }: AnchoredBar, w?: Working): AnchorageLengths {
  const l_b = Math.max(0.24 / Math.sqrt(fck), 0.043) * fyk * diameter;
  w?.line(ANCHORAGE.l_b, L_B.compression, l_b);
  const l_net = Math.max(l_b * use, 200);
  w?.line(ANCHORAGE.l_net, L_NET.compression, l_net);
  const alpha = fck < 20 ? 4 / 3 : 1;
  w?.found(ANCHORAGE.lapFactor, cite("12.16", fck < 20 ? "{fck} < 20 MPa" : "{fck} ≥ 20 MPa"), alpha);
  const isMild = atMost(fyk, 420);
  const l_lap = Math.max(Math.max((isMild ? 0.071 * fyk : 0.13 * fyk - 24) * diameter, 300) * alpha, l_b);
  w?.line(ANCHORAGE.l_lap, L_LAP[isMild ? "compression" : "strongSteel"], l_lap);
  return { l_b, l_net, l_lap };
}

/** 12.2.4 and 12.5.2: 1.3 in any lightweight concrete, and more where a splitting test gives less than the usual 0.75. */
function bondFactor(m: Materials, w?: Working): number {
  if (!isLightweight(m)) {
    w?.given(FACTOR.concrete, 1, cite("12.2.4", "").clause);
    return 1;
  }
  const factor = m.lambda < 0.75 ? 1 / m.lambda : 1.3;
  if (m.lambda < 0.75) w?.line(FACTOR.concrete, cite("12.2.4", "1/λ"), factor);
  else w?.found(FACTOR.concrete, cite("12.2.4", text("lightweight concrete", "hormigón liviano")), factor);
  return factor;
}

/** 12.2.3 with no credit for stirrups, 12.5 and 12.15. */
function inTension(m: Materials, bar: AnchoredBar, w?: Working): AnchorageLengths {
  const { diameter, use } = bar;
  const basic = (bondFactor(m, w) * m.fyk * diameter) / Math.sqrt(m.fck);
  const [psi_t, psi_s] = [positionFactor(bar, cite("12.2.4", "").clause, w), diameter <= 16 ? 0.8 : 1];
  w?.found(FACTOR.size, cite("12.2.4", diameter <= 16 ? "{Ø} ≤ 16 mm" : "{Ø} > 16 mm"), psi_s);
  const confinement = confinementFactor(bar, L_B.tension.clause, w);
  const l_b = (0.9 * basic * psi_t * psi_s) / confinement;
  w?.line(ANCHORAGE.l_b, L_B.tension, l_b);
  const l_net = bar.hooked ? Math.max(0.24 * basic * use, 8 * diameter, 150) : Math.max(l_b * use, 300);
  w?.line(ANCHORAGE.l_net, L_NET[bar.hooked ? "hook" : "tension"], l_net);
  const alpha = lapClassFactor(bar, L_LAP.tension.clause, w);
  const l_lap = Math.max(alpha * l_b, 300);
  w?.line(ANCHORAGE.l_lap, L_LAP.tension, l_lap);
  return { l_b, l_net, l_lap };
}

export const anchorage: DetailingRules["anchorage"] = (m, bar, w) =>
  bar.compressed ? inCompression(m, bar, w) : inTension(m, bar, w);
