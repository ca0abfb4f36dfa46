import { designShear } from "../../../core/sections/shear";
import { text } from "../../../core/text";
import { define, step } from "../../define";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { restOfMember } from "./rules";
import { WEB_CRUSHING } from "./stirrup-rules";

export const SHEAR = {
  V_max: step("force", "Largest design shear", "Cortante de cálculo máximo", (c) => c.shear.sources.V_max),
  V_c: step(
    "force",
    "Concrete's share beside stirrups",
    "Contribución del hormigón con estribos",
    (c) => c.shear.sources.V_c,
  ),
  Asw_calc: step("areaPerLength", "Stirrups for strength", "Estribos por resistencia", (c) => c.shear.sources.Asw_calc),
  Asw_min: step("areaPerLength", "Minimum stirrups", "Estribos mínimos", (c) => c.shear.sources.Asw_min),
  s_max: step("size", "Largest spacing of stirrups", "Separación máxima de estribos", (c) => c.shear.sources.s_max),
};

export const shear = define({
  name: "SHEAR",
  group: "sections",
  summary: text(
    "Stirrups that a web needs, all legs, per metre",
    "Estribos que necesita un alma, todas las ramas, por metro",
  ),
  remarks: text(
    "Stirrups are vertical and struts at 45°. The sign of V is ignored. Under EHE-08 the concrete's share comes from As, and is 0 without it.",
    "Estribos verticales y bielas a 45°. El signo de V se ignora. En la EHE-08 la contribución del hormigón depende de As, y es 0 sin ella.",
  ),
  required: {
    V: quantity(R.FORCE, "Design shear", "Cortante de cálculo"),
    bw: common.webWidth,
    d: common.effectiveDepth,
  },
  options: {
    As: quantity(
      R.STEEL,
      "Tension steel anchored beyond the section",
      "Armadura de tracción anclada más allá de la sección",
    ),
    N: common.axialForce,
    h: quantity(R.SIDE, "Overall depth; required with N", "Canto total; obligatorio con N"),
    As2: quantity(
      R.STEEL,
      "Compressed steel, which takes its share of N from EHE-08's struts",
      "Armadura comprimida, que en la EHE-08 descarga a las bielas de su parte de N",
    ),
  },
  compute({ V, bw, d, As = 0, N, h, As2 = 0 }, basis) {
    if (N !== undefined) common.requireWith("h", h, "N");
    if (h !== undefined) common.requireLess("d", d, "h", h);
    const Ac = bw * (h ?? d);
    common.requireSteelWithin("As", As, Ac);
    common.requireSteelWithin("As2", As2, Ac);
    return { V: Math.abs(V), ...designShear(basis, { bw, d, As, sigma: (N ?? 0) / Ac, rho2: As2 / Ac }, Math.abs(V)) };
  },
  headline: "Asw",
  results: {
    V_max: [SHEAR.V_max, (r) => r.V_max],
    V_plain: [
      step(
        "force",
        "Design resistance of a slab with no stirrups",
        "Resistencia de cálculo de una losa sin estribos",
        (c) => c.shear.sources.V_plain,
      ),
      (r) => Math.min(r.V_plain, r.V_max),
    ],
    V_c: [SHEAR.V_c, (r) => r.V_c],
    Asw_calc: [SHEAR.Asw_calc, (r) => r.Asw_calc],
    Asw_min: [SHEAR.Asw_min, (r) => r.Asw_min],
    Asw: [
      step("areaPerLength", "Stirrups to place", "Estribos a disponer", (c) => ({
        ...c.shear.sources.Asw_min,
        formula: "max(Asw_calc, Asw_min)",
      })),
      (r) => r.Asw,
    ],
    st_max: [
      step(
        "size",
        "Largest spacing of legs across the web",
        "Separación transversal máxima de ramas",
        (c) => c.shear.sources.st_max,
      ),
      (r) => (r.st_max < Infinity ? r.st_max : undefined),
    ],
    s_max: [SHEAR.s_max, (r) => r.s_max],
  },
  checks: [
    { ...WEB_CRUSHING, judge: (r) => r.V && r.V / r.V_max },
    restOfMember("Stirrups placed, bending and torsion", "Estribos dispuestos, flexión y torsión"),
  ],
  example: { V: 150, bw: 30, d: 45, As: 9.42 },
});
