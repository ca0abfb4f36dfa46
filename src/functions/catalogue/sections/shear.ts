import { designShear, stirrupsNeeded, writeCrushing } from "../../../core/sections/shear";
import { text } from "../../../core/text";
import { define, step } from "../../define";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { restOfMember } from "./rules";
import { WEB_CRUSHING } from "./stirrup-rules";
import type { Code } from "../../../core/codes/code";
import { unsigned } from "../../../core/sections/shape-lines";
import { WEB } from "../../../core/sections/shear-terms";
import { SECTION } from "../../../core/sections/terms";
import { cited, mechanics, type Cited } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { named } from "../../parameters/parameter";

export const SHEAR = {
  V_max: step(WEB.V_max, (c) => c.shear.sources.V_max),
  V_c: step(WEB.V_c, (c) => c.shear.sources.V_c),
  V_rd: step(WEB.V_rd, (c) => c.shear.sources.V_rd),
  Asw_calc: step(WEB.Asw_calc, (c) => c.shear.sources.Asw_calc),
  Asw_min: step(WEB.Asw_min, (c) => c.shear.sources.Asw_min),
  Asw: step(WEB.Asw, (c) => stirrupsNeeded(c.shear.sources)),
  s_max: step(WEB.s_max, (c) => c.shear.sources.s_max),
  st_max: step(WEB.st_max, (c) => c.shear.sources.st_max),
};

const V_PLAIN = term(
  "V_Rd,0",
  "force",
  "Design resistance of a slab with no stirrups",
  "Resistencia de cálculo de una losa sin estribos",
  text("Resistance, no stirrups", "Resistencia sin estribos"),
);

const withNoStirrups = ({ shear: { sources } }: Code): Cited => cited(sources.V_plain.clause, "min(V_Rd,c; V_Rd,max)");

export const shear = define({
  name: "SHEAR",
  group: "sections",
  summary: text(
    "Stirrups that a web needs, all legs, per metre or foot",
    "Estribos que necesita un alma, todas las ramas, por metro o pie",
  ),
  remarks: text(
    "Stirrups are vertical and struts at 45°. The sign of V is ignored. Under EHE-08 the concrete's share comes from As, and is 0 without it; so does V_plain under ACI-318-19 and CIRSOC-201-25.",
    "Estribos verticales y bielas a 45°. El signo de V se ignora. En la EHE-08 la contribución del hormigón depende de As, y es 0 sin ella; también V_plain en ACI-318-19 y CIRSOC-201-25.",
  ),
  required: {
    V: named(SECTION.V, quantity(R.FORCE, "Design shear", "Cortante de cálculo")),
    bw: common.webWidth,
    d: common.effectiveDepth,
  },
  options: {
    As: named(
      SECTION.As,
      quantity(
        R.STEEL,
        "Tension steel anchored beyond the section",
        "Armadura de tracción anclada más allá de la sección",
      ),
    ),
    N: common.axialForce,
    h: named(SECTION.h, quantity(R.SIDE, "Overall depth; required with N", "Canto total; obligatorio con N")),
    As2: named(
      SECTION.As2,
      quantity(
        R.STEEL,
        "Compressed steel, which takes its share of N from EHE-08's struts",
        "Armadura comprimida, que en la EHE-08 descarga a las bielas de su parte de N",
      ),
    ),
  },
  compute({ V, bw, d, As = 0, N, h, As2 = 0 }, basis, working) {
    if (N !== undefined) common.requireWith("h", h, "N");
    if (h !== undefined) common.requireLess("d", d, "h", h);
    const Ac = bw * (h ?? d);
    common.requireSteelWithin("As", As, Ac);
    common.requireSteelWithin("As2", As2, Ac);
    const web = { bw, d, As, sigma: (N ?? 0) / Ac, rho2: As2 / Ac };
    const w = working && unsigned(working, SECTION.V, V);
    if (N) {
      w?.ifUsed().line(WEB.sigma, mechanics("N_Ed/(bw·h)"), web.sigma);
      if (As2) w?.ifUsed().line(WEB.rho2, mechanics("As2/(bw·h)"), web.rho2);
    }
    const need = designShear(basis, web, Math.abs(V), w);
    const V_slab = Math.min(need.V_plain, need.V_max);
    w?.line(V_PLAIN, withNoStirrups(basis.code), V_slab);
    if (w) writeCrushing(w, Math.abs(V), need);
    return Object.assign(need, { V: Math.abs(V), V_slab });
  },
  headline: "Asw",
  results: {
    V_max: [SHEAR.V_max, (r) => r.V_max],
    V_plain: [step(V_PLAIN, withNoStirrups), (r) => r.V_slab],
    V_c: [SHEAR.V_c, (r) => r.V_c],
    Asw_calc: [SHEAR.Asw_calc, (r) => r.Asw_calc],
    Asw_min: [SHEAR.Asw_min, (r) => r.Asw_min],
    Asw: [SHEAR.Asw, (r) => r.Asw],
    st_max: [SHEAR.st_max, (r) => (r.st_max < Infinity ? r.st_max : undefined)],
    s_max: [SHEAR.s_max, (r) => r.s_max],
  },
  checks: [
    { ...WEB_CRUSHING, judge: (r) => r.V && r.V / r.V_max },
    restOfMember("Stirrups placed, bending and torsion", "Estribos dispuestos, flexión y torsión"),
  ],
  example: { V: 150, bw: 30, d: 45, As: 9.42 },
});
