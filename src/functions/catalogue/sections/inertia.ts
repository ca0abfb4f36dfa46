import { atMost } from "../../../core/numeric";
import {
  BRANSON,
  bandsInBending,
  effectiveInertia,
  equivalentInertia,
  sectionInertias,
} from "../../../core/sections/inertia";
import { text } from "../../../core/text";
import { cited, comparison, mechanics } from "../../../core/working/citation";
import { define, defineWithoutBasis, step } from "../../define";
import { flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { LEFT, MID, RIGHT } from "../../../core/beams/terms";
import { ELASTIC_SOURCES } from "../../../core/sections/elastic-lines";
import { CRACKING, ELASTIC } from "../../../core/sections/service-terms";
import { SECTION } from "../../../core/sections/terms";
import { termAt } from "../../../core/working/term";
import { called, named } from "../../parameters/parameter";

export const INERTIA = {
  I_uncracked: step(ELASTIC.I_uncracked, ELASTIC_SOURCES.I_uncracked),
  M_cr: step(ELASTIC.M_cr, (c) => c.materials.sources.M_cr),
  I_cracked: step(ELASTIC.I_cracked, mechanics("∫y²·dAc + αe·As·(d − x_cr)²")),
  I_e: step(ELASTIC.I_e, cited(BRANSON.I_e.clause, `${BRANSON.I_e.formula as string}, ζ = min(M_cr/M_a; 1)³`)),
  I_eq: step(ELASTIC.I_eq, BRANSON.I_eq),
};

export const inertia = define({
  name: "INERTIA",
  group: "service",
  summary: text(
    "Cracked and uncracked inertias of a rectangular or ribbed section",
    "Inercias fisurada y no fisurada de una sección rectangular o nervada",
  ),
  remarks: text(
    "M_cr is on the uncracked section, with its steel; under ACI-318-19 and CIRSOC-201-25, on the gross one.",
    "M_cr es el de la sección no fisurada, con su armadura; en ACI-318-19 y CIRSOC-201-25, el de la bruta.",
  ),
  required: {
    b: named(SECTION.b, quantity(R.SIDE, "Width, or width of the flange", "Ancho, o ancho del ala")),
    h: common.depth,
    As: common.tensionSteel,
    d: common.effectiveDepth,
  },
  options: {
    bw: named(SECTION.bw, quantity(R.SIDE, "Sum of the ribs' widths", "Suma de los anchos de los nervios")),
    hf: common.flangeDepth,
    hogging: called(
      "",
      "Hogging",
      "Momento negativo",
      flag("Whether the flange is in tension", "Si el ala está traccionada"),
    ),
  },
  compute({ b, h, As, d, bw = b, hf, hogging = false }, basis, w) {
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
    const isRibbed = shape.hf !== undefined && !atMost(b, bw);
    return sectionInertias(
      basis,
      bandsInBending(shape, hogging),
      As,
      d,
      isRibbed ? w?.calling({ b: "bw", bf: "b" }) : w,
    );
  },
  headline: "I_cracked",
  results: {
    n: [step(ELASTIC.n, ELASTIC_SOURCES.n), (r) => r.n],
    I_gross: [step(SECTION.I, mechanics("∫y²·dAc")), (r) => r.I_gross],
    y_t: [step(ELASTIC.y_t, ELASTIC_SOURCES.y_t), (r) => r.y_t],
    I_uncracked: [INERTIA.I_uncracked, (r) => r.I_uncracked],
    M_cr: [INERTIA.M_cr, (r) => r.M_cr],
    x: [step(ELASTIC.x, ELASTIC_SOURCES.x), (r) => r.x],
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
  remarks: text(
    `${LIKE_UNITS.en} ACI-318-19 and CIRSOC-201-25 have another formula, often softer, which RC.BEAM, RC.SLAB and RC.STRIP take.`,
    `${LIKE_UNITS.es} ACI-318-19 y CIRSOC-201-25 tienen otra fórmula, a menudo menos rígida, que usan RC.BEAM, RC.SLAB y RC.STRIP.`,
  ),
  required: {
    Ma: named(
      ELASTIC.Ma,
      quantity(ANY_MOMENT, "Largest service moment, of either sign", "Momento de servicio máximo, de cualquier signo"),
    ),
    Mcr: named(ELASTIC.M_cr, quantity(POSITIVE_MOMENT, "Cracking moment", "Momento de fisuración")),
    Ig: named(
      { ...ELASTIC.I_uncracked, symbol: SECTION.I.symbol },
      quantity(ANY_INERTIA, "Uncracked inertia", "Inercia no fisurada"),
    ),
    Icr: named(ELASTIC.I_cracked, quantity(ANY_INERTIA, "Cracked inertia", "Inercia fisurada")),
  },
  compute({ Ma, Mcr, Ig, Icr }, _, w) {
    const cracked = Math.abs(Ma) > Mcr;
    w?.found(CRACKING.cracks, comparison(`abs({M_a}) ${cracked ? ">" : "≤"} {M_cr}`), cracked);
    return { cracked, I_e: effectiveInertia(Ma, Mcr, Ig, Icr, w) };
  },
  headline: "I_e",
  results: {
    cracked: [step(CRACKING.cracks, mechanics("abs(M_a) > M_cr")), (r) => r.cracked],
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
    I_left: named(
      termAt(ELASTIC.I_e, LEFT),
      quantity(ANY_INERTIA, "Effective inertia at the left support", "Inercia efectiva en el apoyo izquierdo"),
    ),
    I_mid: named(
      termAt(ELASTIC.I_e, MID),
      quantity(ANY_INERTIA, "Effective inertia at midspan", "Inercia efectiva en el centro del vano"),
    ),
    I_right: named(
      termAt(ELASTIC.I_e, RIGHT),
      quantity(ANY_INERTIA, "Effective inertia at the right support", "Inercia efectiva en el apoyo derecho"),
    ),
  },
  compute: ({ I_left, I_mid, I_right }, _, w) => equivalentInertia(I_left, I_mid, I_right, w),
  headline: "I_eq",
  results: { I_eq: [INERTIA.I_eq, (I_eq) => I_eq] },
  example: { I_left: 142843, I_mid: 152981, I_right: 348887 },
});
