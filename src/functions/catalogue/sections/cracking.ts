import { areaOf } from "../../../core/bars/bars";
import { atMost } from "../../../core/numeric";
import { cracking, faceStresses, type Cracking } from "../../../core/sections/cracking";
import { bandsOf } from "../../../core/sections/geometry";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { NO_METHOD_IN_CODE, notChecked } from "../../checks";
import { define, step } from "../../define";
import { anyBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { CRACKING_CHECKS, DEPTH_IN_COVER, SERVICE_COMPRESSION, restOfMember } from "./rules";

export const CRACK = {
  fct: step("stress", "Stress at cracking", "Tensión de fisuración", (c) => ({
    ...c.materials.sources.M_cr,
    formula: "M_cr/W; N < 0: σt/(σN/fctm + σM·W/M_cr)",
  })),
  sigma_c: step(
    "stress",
    "Concrete stress at the compressed face",
    "Tensión del hormigón en la cara comprimida",
    mechanics(text("M·x/I, of the cracked section once it cracks", "M·x/I, de la sección fisurada si fisura")),
  ),
  sigma_s: step(
    "stress",
    "Steel stress, cracked section",
    "Tensión del acero, sección fisurada",
    mechanics(text("n·M·(d − x)/Icr; simplified: M/(0.8·d·As)", "n·M·(d − x)/Icr; simplificado: M/(0.8·d·As)")),
  ),
  s_m: step("fine", "Mean crack spacing", "Separación media de fisuras", (c) => c.service.crackWidth?.sources.s_m),
  w_k: step("fine", "Crack width", "Abertura de fisura", (c) => c.service.crackWidth?.sources.w_k),
  w_max: step(
    "fine",
    "Largest crack width allowed",
    "Abertura máxima admisible",
    (c) => c.service.crackWidth?.sources.w_max,
  ),
};

const serviceMoment = quantity(R.MOMENT, "Service moment, of either sign", "Momento de servicio, de cualquier signo");

export const crack = define({
  name: "CRACK",
  group: "service",
  summary: text(
    "Characteristic crack width of a rectangular section",
    "Abertura característica de fisura de una sección rectangular",
  ),
  remarks: text(
    "For sustained or repeated loads, under EHE-08 only. The exposure is moderate (0.3 mm) by default. Spaced bars are counted over b.",
    "Para cargas sostenidas o repetidas, solo en la EHE-08. La exposición es moderada (0,3 mm) por defecto. Las barras con separación se cuentan en el ancho b.",
  ),
  required: {
    M: serviceMoment,
    b: common.width,
    h: common.depth,
    d: common.effectiveDepth,
    bars: anyBars('Tension bars, such as "3Ø16" or "Ø10/20"', 'Barras traccionadas, como "3Ø16" o "Ø10/20"'),
    cover: quantity(R.COVER, "Clear cover to these bars", "Recubrimiento libre de estas barras"),
  },
  options: {
    method: common.crackMethod,
    N: common.serviceAxialForce,
    exposure: common.exposure,
    Ac_ef: quantity(
      R.range("area", 100, 1e8),
      "Effective area of concrete, in place of the code's",
      "Área eficaz de hormigón, en lugar de la de la norma",
    ),
  },
  compute({ M, b, h, d, bars, cover, method = "elastic", N = 0, exposure, Ac_ef }, basis) {
    common.requireLess("d", d, "h", h);
    common.requireLess("cover", cover, "d", d);
    common.requireSteelWithin("bars", areaOf(bars, b), b * h);
    exposure ??= basis.code.detailing.plainExposures.moderate;
    const bands = bandsOf({ b, h });
    const found = cracking(basis, { M: Math.abs(M), N, bands, b, d, bars, cover, method, exposure, Ac_ef });
    return Object.assign(found, { inCover: cover / (h - d) });
  },
  headline: "w_k",
  results: {
    As: [step("area", "Area of the bars", "Área de las barras", mechanics("Σ n·π·Ø²/4")), (r) => r.As],
    M_cr: [
      step(
        "moment",
        "Cracking moment without axial force",
        "Momento de fisuración sin axil",
        (c) => c.materials.sources.M_cr,
      ),
      (r) => r.M_cr,
    ],
    sigma_s: [CRACK.sigma_s, (r) => r.sigma_s],
    sigma_sr: [
      step(
        "stress",
        "Steel stress as the section cracks",
        "Tensión del acero al fisurar la sección",
        mechanics("σs·fct/σct"),
      ),
      (r) => r.sigma_sr,
    ],
    Ac_ef: [
      step("area", "Effective area of concrete", "Área eficaz de hormigón", (c) => c.service.crackWidth?.sources.Ac_ef),
      (r) => r.Ac_ef,
    ],
    s_m: [CRACK.s_m, (r) => r.s_m],
    eps_sm: [
      step(
        "ratio",
        "Mean elongation of the steel",
        "Alargamiento medio del acero",
        (c) => c.service.crackWidth?.sources.eps_sm,
      ),
      (r) => r.eps_sm,
    ],
    w_k: [CRACK.w_k, (r) => r.w_k],
    w_max: [CRACK.w_max, (r) => r.w_max],
    sigma_c: [CRACK.sigma_c, (r) => r.sigma_c],
  },
  checks: [
    ...CRACKING_CHECKS,
    { ...DEPTH_IN_COVER, judge: (r: Cracking & { inCover: number }) => r.inCover },
    restOfMember("Strength, cover and detailing", "Resistencia, recubrimiento y armado"),
  ],
  example: { M: 90, b: 30, h: 50, d: 45, bars: "3Ø20", cover: 4 },
});

const CRACKED = notChecked(
  "the section cracks, which raises it: use RC.CRACK",
  "la sección fisura, lo que la aumenta: use RC.CRACK",
);

export const stress = define({
  name: "STRESS",
  group: "service",
  summary: text(
    "Service stresses at the faces of an uncracked rectangle",
    "Tensiones de servicio en las caras de un rectángulo no fisurado",
  ),
  remarks: text(
    "On the gross section, so the stresses hold only until it cracks; then use RC.CRACK. sigma_t is positive in tension and sigma_c in compression; a negative value is the opposite.",
    "Sobre la sección bruta, por lo que solo valen hasta que fisura; luego use RC.CRACK. sigma_t es positiva en tracción y sigma_c en compresión; un valor negativo es lo contrario.",
  ),
  required: { M: serviceMoment, N: common.serviceAxialForce, b: common.width, h: common.depth },
  compute: ({ M, N, b, h }, basis) => ({
    ...faceStresses(basis, Math.abs(M), N, b, h),
    sigma_c_max: basis.code.service.crackWidth?.compressionLimit(basis.materials),
  }),
  headline: "sigma_t",
  results: {
    sigma_t: [
      step(
        "stress",
        "Stress at the tension face",
        "Tensión en la cara traccionada",
        mechanics("6·|M|/(b·h²) − N/(b·h)"),
      ),
      (r) => r.sigma_t,
    ],
    sigma_c: [
      step(
        "stress",
        "Stress at the compressed face",
        "Tensión en la cara comprimida",
        mechanics("6·|M|/(b·h²) + N/(b·h)"),
      ),
      (r) => r.sigma_c,
    ],
    fct: [CRACK.fct, (r) => r.fct],
  },
  checks: [
    {
      name: text("Tension at the face", "Tracción en la cara"),
      failure: text("the section cracks", "la sección fisura"),
      clause: (c) => c.materials.sources.M_cr.clause,
      judge: (r) => Math.max(r.sigma_t, 0) / r.fct,
    },
    {
      ...SERVICE_COMPRESSION,
      judge({ sigma_t, sigma_c, fct, sigma_c_max }) {
        if (sigma_c_max === undefined) return NO_METHOD_IN_CODE;
        const ratio = Math.max(sigma_c, 0) / sigma_c_max;
        return ratio > 1 || atMost(sigma_t, fct) ? ratio : CRACKED;
      },
    },
    restOfMember("Strength and steel", "Resistencia y armadura"),
  ],
  example: { M: 6.2, N: -16.7, b: 100, h: 13 },
});
