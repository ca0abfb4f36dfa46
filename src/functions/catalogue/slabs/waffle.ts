import { waffle, type Waffle } from "../../../core/slabs/waffle";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { leftOut, rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { use } from "../parts/left-to-the-engineer";
import { WAFFLE, topping, ribWidth, ribSpacing, ribsOf } from "./direct-method";

export const WAFFLE_CHECKS: readonly Check<Waffle>[] = [
  {
    ...rule(
      text("Topping", "Capa de compresión"),
      text("the topping is too thin", "la capa de compresión es demasiado delgada"),
      (c) => c.service.sources.hf_min.clause,
    ),
    judge: (r) => r.hf_min / r.hf,
  },
  {
    ...rule(
      text("Width of the ribs", "Ancho de los nervios"),
      text("the ribs are too narrow", "los nervios son demasiado estrechos"),
      (c) => c.service.sources.rib_min.clause,
    ),
    judge: (r) => r.rib_min / r.rib,
  },
  {
    ...rule(
      text("Spacing of the ribs", "Separación de los nervios"),
      text("the ribs are too far apart", "los nervios están demasiado separados"),
      (c) => c.service.sources.spacing_max.clause,
    ),
    judge: (r) => r.spacing / r.spacing_max,
  },
];

export const waffleSlab = define({
  name: "WAFFLE",
  group: "slabs",
  summary: text(
    "Weight, inertia and equivalent solid slab of a waffle slab",
    "Peso, inercia y losa maciza equivalente de un forjado reticular",
  ),
  remarks: text(
    "For square voids, away from the solid zones at the columns. Concrete weighs 2500 kgf/m³ unless the basis is lightweight.",
    "Para casetones cuadrados, fuera de los ábacos. El hormigón pesa 2500 kgf/m³ salvo que las bases sean de hormigón liviano.",
  ),
  required: { h: common.depth, hf: topping, rib: ribWidth, spacing: ribSpacing },
  options: {
    infill: quantity(
      R.range("volumeLoad", 0, 2.5e-5),
      "Unit weight of the blocks left in the voids",
      "Peso específico de los bloques que quedan en los casetones",
    ),
  },
  compute: (args, basis) => waffle(basis, ribsOf(args), args.infill ?? 0),
  headline: "weight",
  results: {
    h_concrete: [
      step(
        "size",
        "Solid slab with as much concrete",
        "Losa maciza de igual volumen",
        mechanics("h − (h − hf)·(1 − t/e)²"),
      ),
      (r) => r.h_concrete,
    ],
    weight: [
      step("areaLoad", "Self-weight", "Peso propio", mechanics("γ·h_concrete + infill·(h − h_concrete)")),
      (r) => r.weight,
    ],
    I: [step("inertia", "Gross inertia of one metre", "Inercia bruta de un metro", mechanics("∫y²·dAc")), (r) => r.I],
    h_eq: [WAFFLE.h_eq, (r) => r.h_eq],
    hf_min: [WAFFLE.hf_min, (r) => r.hf_min],
    rib_min: [WAFFLE.rib_min, (r) => r.rib_min],
    spacing_max: [
      step("size", "Largest spacing of ribs", "Separación máxima de nervios", (c) => c.service.sources.spacing_max),
      (r) => r.spacing_max,
    ],
  },
  checks: [
    ...WAFFLE_CHECKS,
    leftOut<Waffle>(text("Strength and deflection", "Resistencia y flecha"), "–", use("STRIP")),
  ],
  example: { h: 25, hf: 5, rib: 10, spacing: 50 },
});
