import { requireCovered } from "../methods/range";
import type { MaterialRules, Materials } from "../rules/materials";
import { cite } from "./cite";
import { writeMaterials } from "../methods/material-lines";
import { cases } from "../../working/citation";
import type { Working } from "../../working/working";
import { ELASTIC } from "../../sections/service-terms";
import { offer } from "../../sections/shape-lines";

export function flexuralTensileStrength({ fctm }: Materials, h: number, w?: Working): number {
  const strength = Math.max(1.6 - h / 1000, 1) * fctm;
  if (w) offer(w, { h });
  w?.once().line(ELASTIC.flexural, cite("39.1", "max(1.6 − h/(1000 mm); 1)·fctm"), strength);
  return strength;
}

const FCTM = { ordinary: cite("39.1", "0.30·fck[MPa]^(2/3) MPa"), high: cite("39.1", "0.58·√fck[MPa] MPa") };

export const materials: MaterialRules = {
  foreign: ["lambda"],
  fckMin: 25,
  derive(spec, w) {
    requireCovered(spec, { fck: 100, fyk: 500, lightweight: false });
    const { fck, fyk, g, density, gamma_c = 1.5, gamma_s = 1.15, alpha_cc = 1 } = spec;
    const { Ec = 8500 * Math.cbrt(fck + 8), Es = 200_000 } = spec;
    const fcd = (alpha_cc * fck) / gamma_c;
    const fctm = fck <= 50 ? 0.3 * fck ** (2 / 3) : 0.58 * Math.sqrt(fck);
    // The code has no fvd. Its least shear stress, taken for a very deep member, serves the same purpose.
    const fvd = (0.075 / gamma_c) * Math.sqrt(Math.min(fck, 60));
    const m = {
      fck,
      fyk,
      g,
      density,
      gamma_c,
      gamma_s,
      alpha_cc,
      lambda: 1,
      Ec,
      Es,
      fcd,
      fyd: fyk / gamma_s,
      fctm,
      fvd,
    };
    if (w) writeMaterials(w, materials, spec, m, { fctm: FCTM[fck <= 50 ? "ordinary" : "high"] });
    return m;
  },
  crackingStress: flexuralTensileStrength,
  sources: {
    fcd: cite("39.4", "αcc·fck/γc"),
    fyd: cite("38.3", "fyk/γs"),
    Ec: cite("39.6", "8500·(fck[MPa] + 8)^(1/3) MPa"),
    Es: cite("38.4", "200 000 MPa"),
    fctm: cases(FCTM),
    fvd: cite("44.2.3.2.1.2", "0.075/γc·√min(fck[MPa]; 60) MPa"),
    M_cr: cite("50.2.2.2", "fct,fl·I_tr/y_t"),
  },
};
