import { atMost } from "../../../core/numeric";
import { bandsInBending, effectiveInertia, equivalentInertia, sectionInertias } from "../../../core/sections/inertia";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { define, defineWithoutBasis, step } from "../../define";
import { flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";

export const INERTIA = {
  I_uncracked: step("inertia", "Uncracked inertia", "Inercia no fisurada", mechanics("Ic + (n − 1)·As·(d − yc)²")),
  M_cr: step("moment", "Cracking moment", "Momento de fisuración", (c) => c.materials.sources.M_cr),
  I_cracked: step("inertia", "Cracked inertia", "Inercia fisurada", mechanics("∫y²·dAc + n·As·(d − x)²")),
  I_e: step("inertia", "Effective inertia", "Inercia efectiva", {
    formula: "r³·Ig + (1 − r³)·Icr ≤ Ig, r = Mcr/Ma",
    clause: "EHE-08 50.2.2.2",
  }),
  I_eq: step("inertia", "Equivalent inertia", "Inercia equivalente", {
    formula: "I_mid/2 + (I_left + I_right)/4",
    clause: "EHE-08 50.2.2.2",
  }),
};

export const inertia = define({
  name: "INERTIA",
  group: "service",
  summary: text(
    "Cracked and uncracked inertias of a rectangular or ribbed section",
    "Inercias fisurada y no fisurada de una sección rectangular o nervada",
  ),
  required: {
    b: quantity(R.SIDE, "Width, or width of the flange", "Ancho, o ancho del ala"),
    h: common.depth,
    As: common.tensionSteel,
    d: common.effectiveDepth,
  },
  options: {
    bw: quantity(R.SIDE, "Sum of the ribs' widths", "Suma de los anchos de los nervios"),
    hf: common.flangeDepth,
    hogging: flag("Whether the flange is in tension", "Si el ala está traccionada"),
  },
  compute({ b, h, As, d, bw = b, hf, hogging = false }, basis) {
    common.requireLess("d", d, "h", h);
    common.requireThat(
      atMost(bw, b),
      "bw",
      "must be at most the flange's width, {b}",
      "no puede superar el ancho del ala, {b}",
    );
    if (!atMost(b, bw)) common.requireWith("hf", hf, "bw");
    if (hf !== undefined) common.requireThat(atMost(hf, h), "hf", "must be at most {h}", "no puede superar {h}");
    common.requireSteelWithin("As", As, b * h);
    const shape = hf !== undefined && hf < h ? { b: bw, h, bf: b, hf } : { b, h };
    return sectionInertias(basis, bandsInBending(shape, hogging), As, d);
  },
  headline: "I_cracked",
  results: {
    n: [step("ratio", "Modular ratio", "Coeficiente de equivalencia", mechanics("Es/Ec")), (r) => r.n],
    I_gross: [step("inertia", "Gross inertia", "Inercia bruta", mechanics("∫y²·dAc")), (r) => r.I_gross],
    y_t: [
      step(
        "size",
        "From the uncracked centroid to the tension face",
        "Del baricentro no fisurado a la cara traccionada",
        mechanics("h − yc"),
      ),
      (r) => r.y_t,
    ],
    I_uncracked: [INERTIA.I_uncracked, (r) => r.I_uncracked],
    M_cr: [INERTIA.M_cr, (r) => r.M_cr],
    x: [
      step(
        "size",
        "Depth of the cracked neutral axis",
        "Profundidad de la fibra neutra fisurada",
        mechanics("∫y·dAc = n·As·(d − x)"),
      ),
      (r) => r.x,
    ],
    I_cracked: [INERTIA.I_cracked, (r) => r.I_cracked],
  },
  example: { b: 30, h: 50, As: 9.42, d: 45 },
});

// With no basis there is no unit to judge plausibility in.
const ANY_MOMENT = R.range("moment", -1e18, 1e18);
const POSITIVE_MOMENT = R.range("moment", 1e-9, 1e18);
const ANY_INERTIA = R.range("inertia", 1e-12, 1e21);

const LIKE_UNITS = text(
  "Like quantities go in one unit, and the result comes out in it. Typed units are converted to that of the first, if all have one.",
  "Las magnitudes análogas van en una misma unidad, y el resultado sale en ella. Las unidades escritas se convierten a la de la primera, si todas la llevan.",
);

export const branson = defineWithoutBasis({
  name: "BRANSON",
  group: "service",
  summary: text("Effective inertia of a cracked section", "Inercia efectiva de una sección fisurada"),
  remarks: LIKE_UNITS,
  required: {
    Ma: quantity(
      ANY_MOMENT,
      "Largest service moment, of either sign",
      "Momento de servicio máximo, de cualquier signo",
    ),
    Mcr: quantity(POSITIVE_MOMENT, "Cracking moment", "Momento de fisuración"),
    Ig: quantity(ANY_INERTIA, "Uncracked inertia", "Inercia no fisurada"),
    Icr: quantity(ANY_INERTIA, "Cracked inertia", "Inercia fisurada"),
  },
  compute: ({ Ma, Mcr, Ig, Icr }) => ({ cracked: Math.abs(Ma) > Mcr, I_e: effectiveInertia(Ma, Mcr, Ig, Icr) }),
  headline: "I_e",
  results: {
    cracked: [
      step("text", "Whether the section cracks", "Si la sección fisura", mechanics("|Ma| > Mcr")),
      (r) => r.cracked,
    ],
    I_e: [INERTIA.I_e, (r) => r.I_e],
  },
  example: { Ma: 32, Mcr: 25.2, Ig: 156842, Icr: 38810 },
});

export const ieq = defineWithoutBasis({
  name: "IEQ",
  group: "service",
  summary: text(
    "One inertia for a span continuous at both ends",
    "Inercia equivalente de un vano continuo en ambos extremos",
  ),
  remarks: LIKE_UNITS,
  required: {
    I_left: quantity(ANY_INERTIA, "Effective inertia at the left support", "Inercia efectiva en el apoyo izquierdo"),
    I_mid: quantity(ANY_INERTIA, "Effective inertia at midspan", "Inercia efectiva en el centro del vano"),
    I_right: quantity(ANY_INERTIA, "Effective inertia at the right support", "Inercia efectiva en el apoyo derecho"),
  },
  compute: ({ I_left, I_mid, I_right }) => equivalentInertia(I_left, I_mid, I_right),
  headline: "I_eq",
  results: { I_eq: [INERTIA.I_eq, (I_eq) => I_eq] },
  example: { I_left: 142843, I_mid: 152981, I_right: 348887 },
});
