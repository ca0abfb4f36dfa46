import { meshFor } from "../../../core/bars/mesh";
import type { Design } from "../../../core/codes/code";
import { STATIONS } from "../../../core/slabs/deflection";
import { metreStrip, type StripDesign } from "../../../core/slabs/metre-strip";
import { text } from "../../../core/text";
import { basementWall, type WallForces } from "../../../core/walls/basement-wall";
import { GIVEN_OR_CHOSEN, mechanics, cited } from "../../../core/working/citation";
import { leftOut, needs, ofPart, type Check } from "../../checks";
import { define, step } from "../../define";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT } from "../parts/left-to-the-engineer";
import {
  METRE_CRACKS,
  METRE_SHEAR,
  METRE_STEEL,
  exposure,
  mainBars,
  metreChecks,
  METRE_CRACK_CHECKS,
  metreRatio,
} from "../slabs/metre";

const DEGREE = Math.PI / 180;

const SECTION = text("Strength and cracking", "Resistencia y fisuración");

interface Wall extends WallForces, Record<"H" | "K" | "K_active" | "p_base" | "gamma_f" | "M_d" | "V_d", number> {
  basis: Design;
  strip?: StripDesign;
  As_h?: number;
  ratio?: number;
}

const CHECKS: readonly Check<Wall>[] = [
  leftOut(
    SECTION,
    (c) => c.section.sources.law.clause,
    needs("t", "d"),
    (r) => !r.strip,
  ),
  ...ofPart((r: Wall) => r.strip, [...metreChecks(), ...METRE_CRACK_CHECKS]),
  leftOut(text("Water pressure", "Empuje del agua"), "–"),
  leftOut(text("Vertical load", "Carga vertical"), "–"),
  leftOut(text("Steel of the earth's face", "Armadura del trasdós"), "–"),
  leftOut(text("Footing", "Cimiento"), "–"),
  ANCHORAGE_LEFT_OUT,
  FIRE_LEFT_OUT,
];

export const basement = define({
  name: "BASEMENTWALL",
  group: "foundations",
  summary: text("A metre of basement wall under earth at rest", "Un metro de muro de sótano bajo empuje en reposo"),
  remarks: text(
    "Pinned at the floor and at the base, with level, drained ground up to its top: no water pressure and no vertical load. With t and d it is designed too. The whole pressure counts as lasting for the cracks.",
    "Articulado en la losa y en la base, con terreno horizontal y drenado hasta su coronación: sin agua ni carga vertical. Con t y d también se dimensiona. Todo el empuje cuenta como permanente para las fisuras.",
  ),
  required: {
    H: quantity(R.range("span", 500, 20_000), "Height between supports", "Altura entre apoyos"),
    gamma: quantity(R.range("volumeLoad", 5e-6, 30e-6), "Unit weight of the soil", "Peso específico del suelo"),
    phi: quantity(R.range("angle", 5 * DEGREE, 55 * DEGREE), "Angle of friction", "Ángulo de rozamiento"),
  },
  options: {
    surcharge: quantity(R.AREA_LOAD, "Load on the ground", "Sobrecarga sobre el terreno"),
    t: quantity(R.SIDE, "Thickness", "Espesor"),
    d: common.effectiveDepth,
    bars: mainBars,
    K: quantity(
      R.range("ratio", 0.1, 3),
      "Pressure coefficient; at rest by default",
      "Coeficiente de empuje; en reposo por defecto",
    ),
    exposure,
  },
  compute({ H, gamma, phi, surcharge = 0, t: h, d, bars, K = 1 - Math.sin(phi), exposure }, basis): Wall {
    const { code, materials } = basis;
    const forces = basementWall({ H, gamma, K, surcharge });
    const gamma_f = code.actions.earthFactor;
    const [M_d, V_d] = [gamma_f * forces.M_max, gamma_f * forces.R_base];
    const K_active = (1 - Math.sin(phi)) / (1 + Math.sin(phi));
    const actions = { ...forces, basis, H, K, K_active, p_base: forces.at(H).p, gamma_f, M_d, V_d };
    if (!h && !d && !bars) return actions;
    common.requireWith("t", h, d ? "d" : "bars");
    common.requireWith("d", d, "t");
    common.requireLess("d", d, "t", h);
    const service = { M: forces.M_max, N: 0 };
    const strip = metreStrip(basis, { M: M_d, V: V_d, h, d, bars, service, exposure, member: "wall" });
    const As_h = (code.detailing.wallHorizontalRatio(materials) * h) / 2;
    return { ...actions, strip, As_h, ratio: metreRatio(strip) };
  },
  headline: "M_max",
  results: {
    ...fields({
      K: ["ratio", "Pressure coefficient", "Coeficiente de empuje", cited("Jaky", "1 − sin φ")],
      p_base: ["areaLoad", "Pressure at the base", "Presión en la base", mechanics("K·(q + γ·H)")],
      E: ["force", "Thrust", "Empuje", mechanics("K·(q·H + γ·H²/2)")],
      R_top: ["force", "Reaction at the top", "Reacción superior", mechanics("K·(q·H/2 + γ·H²/6)")],
      R_base: ["force", "Reaction at the base", "Reacción en la base", mechanics("E − R_top")],
      z_max: ["span", "Depth of the greatest moment", "Profundidad del momento máximo", mechanics("V(z) = 0")],
      M_max: [
        "moment",
        "Greatest service moment",
        "Momento máximo de servicio",
        mechanics("R_top·z − K·(q·z²/2 + γ·z³/6)"),
      ],
      gamma_f: ["ratio", "Load factor", "Coeficiente de mayoración", (c) => c.actions.sources.earth],
      M_d: ["moment", "Design moment", "Momento de cálculo", mechanics("γf·M_max")],
      V_d: ["force", "Design shear", "Cortante de cálculo", mechanics("γf·R_base")],
    }),
    ...METRE_STEEL,
    ...METRE_SHEAR,
    ...METRE_CRACKS,
    ...fields({
      As_h: [
        "areaPerLength",
        "Horizontal steel, each face",
        "Armadura horizontal, cada cara",
        (c) => c.detailing.sources.horizontal,
      ],
    }),
    bars_h: [
      step("text", "Horizontal bars, each face", "Barras horizontales, cada cara", GIVEN_OR_CHOSEN),
      (r) => (r.strip && r.As_h ? { bars: [meshFor(r.basis, r.As_h, r.strip.s_across)] } : undefined),
    ],
    ...fields({ ratio: ratioOf("max(As/As_placed, V_d/V_rd, w_k/w_max)") }),
    curve: [
      step(
        ["span", "areaLoad", "force", "moment"],
        "Rows of depth, pressure, shear and moment",
        "Filas de profundidad, presión, cortante y momento",
        mechanics("p(z), V(z), M(z)"),
      ),
      (r) =>
        STATIONS.map((s) => {
          const { p, V, M } = r.at(s * r.H);
          return [s * r.H, p, V, M];
        }),
    ],
  },
  checks: CHECKS,
  notes: [
    [text("the wall is not checked without t and d", "sin t y d no se comprueba el muro"), (r) => !r.strip],
    [
      text("K is less than Rankine's for active pressure", "K es menor que el de Rankine para el empuje activo"),
      (r) => r.K < r.K_active - 0.005,
    ],
  ],
  example: { H: 2.38, gamma: 20, phi: 33 },
});
