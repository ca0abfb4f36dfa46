import type { Materials } from "../rules/materials";
import type { ShearRules } from "../rules/shear";
import { NAME, cite } from "./cite";
import type { Working } from "../../working/working";
import { WEB } from "../../sections/shear-terms";
import { offerWeb } from "../methods/section-lines";
import { cases, cited } from "../../working/citation";
import { PHI_SHEAR, SHEAR } from "../methods/aci-shear";

export { PHI_SHEAR };

export function stirrupStrength({ fyk }: Materials, w?: Working): number {
  const strength = Math.min(fyk, 420);
  w?.whole().ifUsed().line(WEB.fywd, cite("11.5.2", "min(fyk; 420 MPa)"), strength);
  return strength;
}

export const writePhi = (w: Working): void => w.whole().ifUsed().given(SHEAR.phi, PHI_SHEAR, `${NAME} 9.3.2.3`);

const V_C = {
  unloaded: cite("11.3.1", "fvd·bw·d"),
  compressed: cite("11.3.1", "min(1 + σcp[MPa]/14; 1.8·√(1 + 0.3·σcp[MPa]))·fvd·bw·d"),
  stretched: cite("11.3.1", "max(1 + 0.3·σcp[MPa]; 0)·fvd·bw·d"),
};
const S_MAX = { light: cite("11.5.5", "min(d/2; 400 mm)"), heavy: cite("11.5.5", "min(d/4; 200 mm)") };
const LEGS = "CIRSOC 201-2025 9.7.6.2.2";
const ST_MAX = { light: cited(LEGS, "min(d; 400 mm)"), heavy: cited(LEGS, "min(d/2; 200 mm)") };

export const shear: ShearRules = {
  web(m, web, V, w) {
    const { bw, d, sigma } = web;
    const { sources } = shear;
    const root = Math.sqrt(m.fck);
    const axial = sigma >= 0 ? 1 + sigma / 14 : Math.max(1 + 0.3 * sigma, 0);
    // The ceiling of 11.3.2.2, which the simple expression passes only under very large compression.
    const V_c = m.fvd * Math.min(axial, 1.8 * Math.sqrt(1 + 0.3 * Math.max(sigma, 0))) * bw * d;
    const [V_plain, V_max] = [PHI_SHEAR * V_c, PHI_SHEAR * (V_c + (2 / 3) * root * bw * d)];
    const [V_s, V_s_lim] = [V / PHI_SHEAR - V_c, (root * bw * d) / 3];
    const heavy = V_s > V_s_lim;
    const fywd = stirrupStrength(m, w);
    const Asw_min = (Math.max(root / 16, 0.33) * bw) / fywd;
    const s_max = Math.min(d / 2, 400) / (heavy ? 2 : 1);
    // The 2005 edition has no such rule. That of 2025 is taken where the stirrups carry shear.
    const st_max = V > V_plain ? Math.min(d, 400) / (heavy ? 2 : 1) : Infinity;
    if (w) {
      offerWeb(w, web, V);
      writePhi(w);
      w.line(WEB.V_c, V_C[sigma ? (sigma > 0 ? "compressed" : "stretched") : "unloaded"], V_c);
      w.ifUsed().line(WEB.V_plain, sources.V_plain, V_plain);
      w.line(WEB.V_max, sources.V_max, V_max);
      w.line(WEB.Asw_min, sources.Asw_min, Asw_min);
      if (V_s > 0) {
        w.line(SHEAR.V_s, cite("11.1.1", "V_Ed/φv − V_c"), V_s);
        w.line(SHEAR.V_s_lim, cite("11.5.5", "bw·d/3·√fck[MPa] MPa"), V_s_lim);
      }
      w.line(WEB.s_max, S_MAX[heavy ? "heavy" : "light"], s_max);
      if (st_max < Infinity) w.line(WEB.st_max, ST_MAX[heavy ? "heavy" : "light"], st_max);
    }
    return { V_c, V_max, V_floor: 0, V_plain, phi: PHI_SHEAR, steelLever: d * fywd, Asw_min, s_max, st_max, sources };
  },
  sources: {
    V_c: cases(V_C),
    V_max: cite("11.5.7.9", "φv·(V_c + 2/3·bw·d·√fck[MPa] MPa)"),
    V_plain: cite("11.1.1", "φv·V_c"),
    V_rd: cite("11.5.7.2", "min(φv·(V_c + d·fywd·Asw,prov); V_Rd,max)"),
    Asw_calc: cite("11.5.7.2", "max(V_Ed/φv − V_c; 0)/(d·fywd)"),
    Asw_min: cite("11.5.6.3", "bw/fywd·max(√fck[MPa]/16; 0.33) MPa"),
    s_max: cases(S_MAX),
    st_max: cases(ST_MAX),
  },
};
