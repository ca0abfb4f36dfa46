import { requireCovered } from "../methods/range";
import type { MaterialRules } from "../rules/materials";
import { cite } from "./cite";
import { writeMaterials } from "../methods/material-lines";
import { crackingAtFctm } from "../methods/section-lines";

/** MPa in one kgf/cm², the unit in which this code's empirical formulas are written. */
export const kgfPerCm2 = ({ g }: { g: number }): number => g / 100;

export const materials: MaterialRules = {
  foreign: ["lambda"],
  fckMin: 12.5,
  derive(spec, w) {
    requireCovered(spec, { fck: 55, fyk: 600, lightweight: false });
    const unit = kgfPerCm2(spec);
    const { fck, fyk, g, density, gamma_c = 1.5, gamma_s = 1.15, alpha_cc = 0.85 } = spec;
    const { Ec = 9500 * Math.cbrt(fck + 8), Es = 2_100_000 * unit } = spec;
    const fcd = fck / gamma_c;
    const fctm = 0.65 * (fck / unit) ** (2 / 3) * unit;
    const fvd = 0.5 * Math.sqrt(fcd / unit) * unit;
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
    if (w) writeMaterials(w, materials, spec, m);
    return m;
  },
  crackingStress: crackingAtFctm(cite("8.5", "fctm")),
  sources: {
    fcd: cite("5.1", "fck/γc"),
    fyd: cite("5.2", "fyk/γs"),
    Ec: cite("5.1", "9500·(fck[MPa] + 8)^(1/3) MPa"),
    Es: cite("5.2", "2 100 000 kgf/cm²"),
    fctm: cite("5.1", "0.65·fck[kgf/cm²]^(2/3) kgf/cm²"),
    fvd: cite("8.2", "0.5·√fcd[kgf/cm²] kgf/cm²"),
    M_cr: cite("8.5", "fct,fl·I_tr/y_t"),
  },
};
