import type { WaffleRibs } from "../../../core/codes/rules/service";
import { SLAB, WAFFLE } from "../../../core/slabs/terms";
import { WAFFLE_SOURCES, waffle, waffleWeight, type Waffle } from "../../../core/slabs/waffle";
import { text } from "../../../core/text";
import { comparison } from "../../../core/working/citation";
import type { Working } from "../../../core/working/working";
import { leftOut, rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { use } from "../parts/left-to-the-engineer";

export const topping = named(
  WAFFLE.hf,
  quantity(R.DEPTH, "Thickness of the topping", "Espesor de la capa de compresión"),
);
export const ribWidth = named(WAFFLE.rib, quantity(R.range("size", 40, 1000), "Width of a rib", "Ancho de un nervio"));
export const ribSpacing = named(
  WAFFLE.spacing,
  quantity(R.range("size", 150, 3000), "Spacing of the ribs' axes", "Separación entre ejes de nervios"),
);

export function ribsOf({ h, hf, rib, spacing }: WaffleRibs): WaffleRibs {
  common.requireLess("hf", hf, "h", h);
  common.requireLess("rib", rib, "spacing", spacing);
  return { h, hf, rib, spacing };
}

export const WAFFLE_STEPS = {
  h_eq: step(WAFFLE.h_eq, WAFFLE_SOURCES.h_eq),
  hf_min: step(WAFFLE.hf_min, (c) => c.service.sources.hf_min),
  rib_min: step(WAFFLE.rib_min, (c) => c.service.sources.rib_min),
};

export function writeWaffleRatios(w: Working, r: Waffle): void {
  w.line(WAFFLE.ratio_hf, comparison("hf,min/hf"), r.hf_min / r.hf);
  w.line(WAFFLE.ratio_rib, comparison("b_n,min/b_n"), r.rib_min / r.rib);
  w.line(WAFFLE.ratio_spacing, comparison("s_n/s_n,max"), r.spacing / r.spacing_max);
}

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

type WeighedWaffle = Waffle & ReturnType<typeof waffleWeight>;

const CHECKS: readonly Check<WeighedWaffle>[] = [
  ...WAFFLE_CHECKS,
  leftOut(text("Strength and deflection", "Resistencia y flecha"), "–", use("STRIP")),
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
    infill: named(
      WAFFLE.infill,
      quantity(
        R.range("volumeLoad", 0, 2.5e-5),
        "Unit weight of the blocks left in the voids",
        "Peso específico de los bloques que quedan en los casetones",
      ),
    ),
  },
  compute(args, basis, w): WeighedWaffle {
    const ribs = ribsOf(args);
    const slab = { ...waffleWeight(basis, ribs, args.infill ?? 0, w), ...waffle(basis, ribs, w) };
    if (w) writeWaffleRatios(w, slab);
    return slab;
  },
  headline: "weight",
  results: {
    h_concrete: [step(WAFFLE.h_concrete, WAFFLE_SOURCES.h_concrete), (r) => r.h_concrete],
    weight: [step(SLAB.g_self, WAFFLE_SOURCES.weight), (r) => r.weight],
    I: [step(WAFFLE.I, WAFFLE_SOURCES.I), (r) => r.I],
    h_eq: [WAFFLE_STEPS.h_eq, (r) => r.h_eq],
    hf_min: [WAFFLE_STEPS.hf_min, (r) => r.hf_min],
    rib_min: [WAFFLE_STEPS.rib_min, (r) => r.rib_min],
    spacing_max: [step(WAFFLE.spacing_max, (c) => c.service.sources.spacing_max), (r) => r.spacing_max],
  },
  checks: CHECKS,
  example: { h: 25, hf: 5, rib: 10, spacing: 50 },
});
