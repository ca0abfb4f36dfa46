import { LIGHTWEIGHT, requireCovered } from "../methods/range";
import type { MaterialRules, Materials } from "../rules/materials";
import { cite } from "./cite";
import { writeMaterials } from "../methods/material-lines";
import { cases } from "../../working/citation";
import { crackingAtFctm } from "../methods/section-lines";

/** √f'c as the concrete's shear and cracking strengths take it: reduced for lightweight concrete (11.2.1.2). */
export const reducedRoot = ({ lambda, fck }: Materials): number => lambda * Math.sqrt(fck);

/** 8.5.1, and the air-dry densities that it is written for. */
export const modulusByDensity = (density: number, fck: number): number => 0.043 * density ** 1.5 * Math.sqrt(fck);
export const MODULUS_DENSITIES = [1500, 2500] as const;

const EC = { normal: cite("8.5.1", "4700·√fck[MPa] MPa"), byDensity: cite("8.5.1", "0.043·wc^1.5·√fck[MPa] MPa") };

export const materials: MaterialRules = {
  foreign: ["gamma_c", "gamma_s"],
  fckMin: 20,
  densityRange: MODULUS_DENSITIES,
  derive(spec, w) {
    requireCovered(spec, { fck: 60, fyk: 500, lightweight: true });
    const { fck, fyk, g, density, alpha_cc = 0.85, Es = 200_000 } = spec;
    const root = Math.sqrt(fck);
    const lambda = spec.lambda ?? (density !== undefined && density < LIGHTWEIGHT ? 0.75 : 1);
    const Ec = spec.Ec ?? (density === undefined ? 4700 * root : modulusByDensity(density, fck));
    const [fctm, fvd] = [0.625 * lambda * root, (lambda * root) / 6];
    const m = { fck, fyk, g, density, gamma_c: 1, gamma_s: 1, alpha_cc, lambda, Ec, Es, fcd: fck, fyd: fyk, fctm, fvd };
    if (w) writeMaterials(w, materials, spec, m, { Ec: EC[density === undefined ? "normal" : "byDensity"] });
    return m;
  },
  crackingStress: crackingAtFctm(cite("9.5.2.3", "fctm")),
  sources: {
    fcd: cite("9.3", "fck"),
    fyd: cite("9.3", "fyk"),
    Ec: cases(EC),
    Es: cite("8.5.2", "200 000 MPa"),
    fctm: cite("9.5.2.3", "0.625·λ·√fck[MPa] MPa"),
    fvd: cite("11.3.1.1", "λ/6·√fck[MPa] MPa"),
    M_cr: cite("9.5.2.3", "fct,fl·I_tr/y_t"),
  },
};
