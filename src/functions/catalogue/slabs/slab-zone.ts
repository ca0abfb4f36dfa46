import { METRE, metreStrip, type StripDesign } from "../../../core/slabs/metre-strip";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { leftOut, loadIsGiven, ofPart, type Check } from "../../checks";
import { define } from "../../define";
import { orForgotten, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT, use } from "../parts/left-to-the-engineer";
import {
  METRE_CRACKS,
  METRE_SHEAR,
  METRE_STEEL,
  exposure,
  mesh,
  metreChecks,
  METRE_CRACK_CHECKS,
  metreRatio,
  thickness,
} from "./metre";
import { PUNCHING_LEFT_OUT } from "./plate-rules";

interface Zone extends Record<"M_d" | "As_zone" | "ratio", number> {
  V_d?: number;
  strip: StripDesign;
  hasMoment: boolean;
}

const CHECKS: readonly Check<Zone>[] = [
  loadIsGiven("M", (r) => r.hasMoment, "0 kN·m"),
  ...ofPart((r: Zone) => r.strip, [...metreChecks(), ...METRE_CRACK_CHECKS]),
  leftOut(
    text("The span, after redistribution", "El vano, tras la redistribución"),
    (c) => c.section.sources.redistribution.clause,
    use("SPANS"),
    (r) => r.strip.ratios.redistribution !== undefined,
  ),
  PUNCHING_LEFT_OUT,
  leftOut(text("Deflection", "Flecha"), (c) => c.service.sources.active.clause, use("SLABHISTORY")),
  ANCHORAGE_LEFT_OUT,
  FIRE_LEFT_OUT,
];

export const slabZone = define({
  name: "SLABZONE",
  group: "members",
  summary: text(
    "Extra steel for a zone of a slab, over its base mesh",
    "Refuerzo de una zona de losa, sobre su malla base",
  ),
  remarks: text(
    "The forces are on the zone's whole width. A factor under 1 is a redistribution, which the bars placed must be ductile enough for; add what it takes off to the span.",
    "Los esfuerzos son en todo el ancho de la zona. Un factor menor que 1 es una redistribución, que exige ductilidad a las barras dispuestas; sume al vano lo que reste.",
  ),
  required: {
    M: orForgotten(
      quantity(R.MOMENT, "Design moment on the zone's whole width", "Momento de cálculo en todo el ancho de la zona"),
    ),
    width: quantity(R.range("span", 200, 30_000), "Width of the zone", "Ancho de la zona"),
    h: thickness,
    d: common.effectiveDepth,
  },
  options: {
    base: mesh("Base mesh on the tension face", "Malla base en la cara traccionada"),
    bars: mesh("Extra bars; chosen if empty", "Barras de refuerzo; se eligen si está vacío"),
    factor: quantity(
      R.range("ratio", 0.8, 2),
      "Factor on M, for redistribution; 1 by default",
      "Factor sobre M, por redistribución; 1 por defecto",
    ),
    V: quantity(R.FORCE, "Design shear on the zone's width", "Cortante de cálculo en el ancho de la zona"),
    Ms: quantity(
      R.MOMENT,
      "Service moment on the zone's width, for the cracks",
      "Momento de servicio en el ancho de la zona, para las fisuras",
    ),
    exposure,
  },
  compute({ M, width, factor = 1, V, Ms, ...section }, basis): Zone {
    common.requireLess("d", section.d, "h", section.h);
    const onMetre = (force: number): number => (Math.abs(force) * METRE) / width;
    const [M_d, V_d] = [factor * onMetre(M ?? 0), V && onMetre(V)];
    const strip = metreStrip(basis, {
      ...section,
      M: M_d,
      V: V_d,
      service: Ms === undefined ? undefined : { M: onMetre(Ms), N: 0 },
      redistribution: Math.max(1 - factor, 0),
      member: "slab",
      twoWay: true,
    });
    return { M_d, V_d, strip, As_zone: strip.As_calc * width, ratio: metreRatio(strip), hasMoment: M !== undefined };
  },
  headline: "As",
  results: {
    ...fields({
      M_d: ["moment", "Design moment on a metre", "Momento de cálculo en un metro", mechanics("factor·|M|/width")],
      As_zone: [
        "area",
        "Steel for equilibrium, whole zone",
        "Armadura por equilibrio, toda la zona",
        mechanics("As_calc·width"),
      ],
    }),
    ...METRE_STEEL,
    ...fields({ V_d: ["force", "Design shear on a metre", "Cortante de cálculo en un metro", mechanics("|V|/width")] }),
    ...METRE_SHEAR,
    ...METRE_CRACKS,
    ...fields({ ratio: ratioOf("max(As/As_placed, V_d/V_rd, w_k/w_max)") }),
  },
  checks: CHECKS,
  notes: [],
  example: { M: 43, width: 2, h: 15, d: 13 },
});
