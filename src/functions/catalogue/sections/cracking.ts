import { areaOf } from "../../../core/bars/bars";
import { atMost } from "../../../core/numeric";
import {
  AT_CRACKING,
  CRACKING_STRESS,
  FACE_STRESSES,
  cracking,
  faceStresses,
  writeCompressionRatio,
  writeCrackRatios,
  type Cracking,
} from "../../../core/sections/cracking";
import { bandsOf } from "../../../core/sections/geometry";
import { text } from "../../../core/text";
import { cited, comparison, mechanics } from "../../../core/working/citation";
import { NO_METHOD_IN_CODE, notChecked } from "../../checks";
import { define, step } from "../../define";
import { anyBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { CRACKING_CHECKS, DEPTH_IN_COVER, SERVICE_COMPRESSION, restOfMember } from "./rules";
import { areaFormula } from "../../../core/bars/lines";
import { BAR, COVER } from "../../../core/bars/terms";
import { CRACKING, ELASTIC } from "../../../core/sections/service-terms";
import { unsigned } from "../../../core/sections/shape-lines";
import { SECTION } from "../../../core/sections/terms";
import type { Term } from "../../../core/working/term";
import { named } from "../../parameters/parameter";

export const CRACK = {
  fct: step(CRACKING.fct, (c) => cited(c.materials.sources.M_cr.clause, `fct,fl; N_s < 0: ${CRACKING_STRESS}`)),
  sigma_c: step(
    CRACKING.sigma_c,
    mechanics(text("M·x/I, of the cracked section once it cracks", "M·x/I, de la sección fisurada si fisura")),
  ),
  sigma_s: step(
    CRACKING.sigma_s,
    mechanics(
      text(
        "αe·M_s·(d − x_cr)/I_cr; simplified: M_s/(0.8·d·As)",
        "αe·M_s·(d − x_cr)/I_cr; simplificado: M_s/(0.8·d·As)",
      ),
    ),
  ),
  s_m: step(CRACKING.s_m, (c) => c.service.crackWidth?.sources.s_m),
  w_k: step(CRACKING.w_k, (c) => c.service.crackWidth?.sources.w_k),
  w_max: step(CRACKING.w_max, (c) => c.service.crackWidth?.sources.w_max),
};

const serviceMoment = named(
  SECTION.Ms,
  quantity(R.MOMENT, "Service moment, of either sign", "Momento de servicio, de cualquier signo"),
);

export const crack = define({
  name: "CRACK",
  group: "service",
  summary: text(
    "Characteristic crack width of a rectangular section",
    "Abertura característica de fisura de una sección rectangular",
  ),
  remarks: text(
    "For sustained or repeated loads, under EHE-08, EC2 and CE-21; under the last two, s_m is the largest spacing of the cracks. The exposure is moderate (0.3 mm) by default. Spaced bars are counted over b.",
    "Para cargas sostenidas o repetidas, en EHE-08, EC2 y CE-21; en las dos últimas, s_m es la separación máxima de fisuras. La exposición es moderada (0,3 mm) por defecto. Las barras con separación se cuentan en el ancho b.",
  ),
  required: {
    M: serviceMoment,
    b: common.width,
    h: common.depth,
    d: common.effectiveDepth,
    bars: named(
      BAR.bars,
      anyBars('Tension bars, such as "3Ø16" or "Ø10/20"', 'Barras traccionadas, como "3Ø16" o "Ø10/20"'),
    ),
    cover: named(CRACKING.cover, quantity(R.COVER, "Clear cover to these bars", "Recubrimiento libre de estas barras")),
  },
  options: {
    method: common.crackMethod,
    N: common.serviceAxialForce,
    exposure: common.exposure,
    Ac_ef: named(
      CRACKING.Ac_ef,
      quantity(
        R.range("area", 100, 1e8),
        "Effective area of concrete, in place of the code's",
        "Área eficaz de hormigón, en lugar de la de la norma",
      ),
    ),
  },
  compute({ M, b, h, d, bars, cover, method = "elastic", N = 0, exposure, Ac_ef }, basis, w) {
    common.requireLess("d", d, "h", h);
    common.requireLess("cover", cover, "d", d);
    const As = areaOf(bars, b);
    common.requireSteelWithin("bars", As, b * h);
    exposure ??= basis.code.detailing.plainExposures.moderate;
    const bands = bandsOf({ b, h });
    w?.given(common.crackMethod.term as Term, common.crackMethod.printed?.(method));
    w?.given(common.exposure.term as Term, common.exposure.printed?.(exposure));
    w?.line(SECTION.As, areaFormula(bars, "b"), As);
    const input = { M: Math.abs(M), N, bands, b, d, bars, cover, method, exposure, Ac_ef };
    const found = cracking(basis, input, w && unsigned(w, SECTION.Ms, M));
    const inCover = cover / (h - d);
    if (w) writeCrackRatios(w, found);
    w?.line(COVER.ratio, comparison("c_s/(h − d)"), inCover);
    return Object.assign(found, { inCover });
  },
  headline: "w_k",
  results: {
    As: [step(SECTION.As, mechanics("Σ n·π·Ø²/4")), (r) => r.As],
    M_cr: [step(ELASTIC.M_cr, (c) => c.materials.sources.M_cr), (r) => r.M_cr],
    sigma_s: [CRACK.sigma_s, (r) => r.sigma_s],
    sigma_sr: [step(CRACKING.sigma_sr, AT_CRACKING), (r) => r.sigma_sr],
    Ac_ef: [step(CRACKING.Ac_ef, (c) => c.service.crackWidth?.sources.Ac_ef), (r) => r.Ac_ef],
    s_m: [CRACK.s_m, (r) => r.s_m],
    eps_sm: [step(CRACKING.eps_sm, (c) => c.service.crackWidth?.sources.eps_sm), (r) => r.eps_sm],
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
  compute({ M, N, b, h }, basis, w) {
    const stresses = faceStresses(basis, Math.abs(M), N, b, h, w && unsigned(w, SECTION.Ms, M));
    const sigma_c_max = basis.code.service.crackWidth?.compressionLimit(basis.materials, w);
    const tension = Math.max(stresses.sigma_t, 0) / stresses.fct;
    w?.line(CRACKING.ratio_tension, comparison("max(σct; 0)/fct"), tension);
    if (w && sigma_c_max) writeCompressionRatio(w, stresses.sigma_c, sigma_c_max);
    return { ...stresses, sigma_c_max, tension };
  },
  headline: "sigma_t",
  results: {
    sigma_t: [step(CRACKING.sigma_t, FACE_STRESSES.sigma_t), (r) => r.sigma_t],
    sigma_c: [step(CRACKING.sigma_c, FACE_STRESSES.sigma_c), (r) => r.sigma_c],
    fct: [CRACK.fct, (r) => r.fct],
  },
  checks: [
    {
      name: text("Tension at the face", "Tracción en la cara"),
      failure: text("the section cracks", "la sección fisura"),
      clause: (c) => c.materials.sources.M_cr.clause,
      judge: (r) => r.tension,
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
