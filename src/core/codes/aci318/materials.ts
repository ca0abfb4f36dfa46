import { MATERIAL } from "../../materials/terms";
import { clamp } from "../../numeric";
import { cases } from "../../working/citation";
import { PCF } from "../methods/coefficients";
import { writeMaterials } from "../methods/material-lines";
import { requireCovered } from "../methods/range";
import { crackingAtFctm } from "../methods/section-lines";
import type { MaterialRules } from "../rules/materials";
import type { Edition } from "./edition";

export function materialRules(e: Edition): MaterialRules {
  const { cite, si, ROOT } = e;
  const [normal, rupture, shear] = si ? [4700, 0.62, 0.17] : [57_000, 7.5, 2];
  const steel = e.stress(200_000, 29_000_000);
  const byDensity = (density: number): number => (si ? 0.043 * density ** 1.5 : 33 * (density / PCF) ** 1.5);
  const EC = {
    normal: cite("19.2.2.1", `${normal}·${ROOT}`),
    byDensity: cite("19.2.2.1", `${si ? "0.043·wc[kg/m³]" : "33·wc[pcf]"}^1.5·${ROOT}`),
  };

  const rules: MaterialRules = {
    foreign: ["gamma_c", "gamma_s"],
    fckMin: e.fckMin,
    densityRange: e.densities,
    derive(spec, w) {
      requireCovered(spec, { fck: Infinity, fyk: e.fykMax, lightweight: true });
      const { fck, fyk, g, density, alpha_cc = 0.85, Es = steel.value } = spec;
      const root = e.root(spec);
      const lambda = spec.lambda ?? (density === undefined ? 1 : clamp(e.lambda.value * density, 0.75, 1));
      const Ec = spec.Ec ?? (density === undefined ? normal : byDensity(density)) * root;
      const strengths = { fcd: fck, fyd: fyk, fctm: rupture * lambda * root, fvd: shear * lambda * root };
      const m = { fck, fyk, g, density, gamma_c: 1, gamma_s: 1, alpha_cc, lambda, Ec, Es, ...strengths };
      if (w) {
        if (density !== undefined && spec.lambda === undefined) {
          w.given(MATERIAL.density, density);
          w.line(MATERIAL.lambda, cite("19.2.4.1", `min(max(${e.lambda.text}; 0.75); 1)`), lambda);
        }
        writeMaterials(w, rules, spec, m, { Ec: EC[density === undefined ? "normal" : "byDensity"] });
      }
      return m;
    },
    crackingStress: crackingAtFctm(cite("24.2.3.5", "fctm")),
    cracksOnGross: true,
    sources: {
      fcd: cite("22.2.2", "fck"),
      fyd: cite("20.2.2.1", "fyk"),
      Ec: cases(EC),
      Es: cite("20.2.2.2", steel.text),
      fctm: cite("19.2.3", `${rupture}·λ·${ROOT}`),
      fvd: cite("22.5.5.1", `${shear}·λ·${ROOT}`),
      M_cr: cite("24.2.3.5", "fct,fl·W_c"),
    },
  };
  return rules;
}
