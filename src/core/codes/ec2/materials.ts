import { Refusal } from "../../refusal";
import { ELASTIC } from "../../sections/service-terms";
import { offer } from "../../sections/shape-lines";
import { cases } from "../../working/citation";
import { writeMaterials } from "../methods/material-lines";
import { requireCovered } from "../methods/range";
import { reachesGrade } from "../methods/spanish-school";
import type { MaterialRules } from "../rules/materials";
import type { Annex } from "./annex";

const LEAST_FYK = 400;

export const meanTensileStrength = (fck: number): number =>
  fck <= 50 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + (fck + 8) / 10);

export function materials({ cite, fckMin, fykMax, v_min }: Annex): MaterialRules {
  const FCTM = {
    ordinary: cite("3.1.2", "0.30·fck[MPa]^(2/3) MPa"),
    high: cite("3.1.2", "2.12·ln(1 + (fck[MPa] + 8)/10) MPa"),
  };
  const rules: MaterialRules = {
    foreign: ["lambda"],
    fckMin,
    derive(spec, w) {
      requireCovered(spec, { fck: 90, fyk: fykMax, lightweight: false });
      const { fck, fyk, g, density, gamma_c = 1.5, gamma_s = 1.15, alpha_cc = 1 } = spec;
      const { Ec = 22_000 * ((fck + 8) / 10) ** 0.3, Es = 200_000 } = spec;
      const m = {
        ...{ fck, fyk, g, density, gamma_c, gamma_s, alpha_cc, lambda: 1, Ec, Es },
        fcd: (alpha_cc * fck) / gamma_c,
        fyd: fyk / gamma_s,
        fctm: meanTensileStrength(fck),
        // The code has no fvd. Its least shear stress, taken for a very deep member, serves the same purpose.
        fvd: v_min * Math.sqrt(fck),
      };
      if (!reachesGrade(m, LEAST_FYK)) throw new Refusal("steelUnderCode", { fyk, limit: LEAST_FYK });
      if (w) writeMaterials(w, rules, spec, m, { fctm: FCTM[fck <= 50 ? "ordinary" : "high"] });
      return m;
    },
    crackingStress({ fctm }, h, w) {
      const strength = Math.max(1.6 - h / 1000, 1) * fctm;
      if (w) offer(w, { h });
      w?.once().line(ELASTIC.flexural, cite("3.1.8", "max(1.6 − h/(1000 mm); 1)·fctm"), strength);
      return strength;
    },
    sources: {
      fcd: cite("3.1.6", "αcc·fck/γc"),
      fyd: cite("3.2.7", "fyk/γs"),
      Ec: cite("3.1.3", "22000·((fck[MPa] + 8)/10)^0.3 MPa"),
      Es: cite("3.2.7", "200 000 MPa"),
      fctm: cases(FCTM),
      fvd: cite("6.2.2", `${v_min}·√fck[MPa] MPa`),
      M_cr: cite("7.1", "fct,fl·I_tr/y_t"),
    },
  };
  return rules;
}
