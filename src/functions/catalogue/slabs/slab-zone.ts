import type { Quantities } from "../../../core/bars/quantities";
import { stripOf } from "../../../core/bars/trade";
import { SECTION } from "../../../core/sections/terms";
import { metreStrip, type StripDesign } from "../../../core/slabs/metre-strip";
import { PLATE } from "../../../core/slabs/terms";
import { text } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term } from "../../../core/working/term";
import { leftOut, loadIsGiven, ofPart, type Check } from "../../checks";
import { define } from "../../define";
import { choice } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { orForgotten, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT, use } from "../parts/left-to-the-engineer";
import { quantityResults } from "../parts/quantities";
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
  writeMetreRatio,
} from "./metre";
import { PUNCHING_LEFT_OUT } from "./plate-rules";
import { zoneQuantities } from "./quantities";

interface Zone extends Record<"M_d" | "As_zone" | "ratio", number> {
  V_d?: number;
  strip: StripDesign;
  hasMoment: boolean;
  quantities?: Quantities;
}

const FACTOR = term("k_r", "ratio", "Factor on the moment", "Factor sobre el momento");
const ZONE_STEEL = term(
  "As,z",
  "area",
  "Steel for equilibrium, whole zone",
  "Armadura por equilibrio, toda la zona",
  text("Steel of the whole zone", "Armadura de toda la zona"),
);

const SOURCES = {
  M_d: mechanics("k_r·abs(M_z)·b/b_z"),
  V_d: mechanics("abs(V_z)·b/b_z"),
  M_s: mechanics("abs(M_s,z)·b/b_z"),
  As_zone: mechanics("as,calc·b_z"),
};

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
    M: called(
      "M_z",
      "Design moment",
      "Momento de cálculo",
      orForgotten(
        quantity(R.MOMENT, "Design moment on the zone's whole width", "Momento de cálculo en todo el ancho de la zona"),
      ),
    ),
    width: called(
      "b_z",
      "Width of the zone",
      "Ancho de la zona",
      quantity(R.range("span", 200, 30_000), "Width of the zone", "Ancho de la zona"),
    ),
    h: thickness,
    d: common.effectiveDepth,
  },
  options: {
    base: called(
      "",
      "Base mesh",
      "Malla base",
      mesh("Base mesh on the tension face", "Malla base en la cara traccionada"),
    ),
    bars: called(
      "",
      "Extra bars",
      "Barras de refuerzo",
      mesh("Extra bars; chosen if empty", "Barras de refuerzo; se eligen si está vacío"),
    ),
    factor: named(
      FACTOR,
      quantity(
        R.range("ratio", 0.8, 2),
        "Factor on M, for redistribution; 1 by default",
        "Factor sobre M, por redistribución; 1 por defecto",
      ),
    ),
    V: called(
      "V_z",
      "Design shear",
      "Cortante de cálculo",
      quantity(R.FORCE, "Design shear on the zone's width", "Cortante de cálculo en el ancho de la zona"),
    ),
    Ms: called(
      "M_s,z",
      "Service moment",
      "Momento de servicio",
      quantity(
        R.MOMENT,
        "Service moment on the zone's width, for the cracks",
        "Momento de servicio en el ancho de la zona, para las fisuras",
      ),
    ),
    exposure,
    area: called(
      "A_p",
      "Area in plan",
      "Superficie en planta",
      quantity(
        R.range("planArea", 1e4, 1e10),
        "Area that the bars cover, for the quantities alone",
        "Superficie que cubren las barras, solo para las cantidades",
      ),
    ),
    counts: called(
      "",
      "Counts",
      "Cuenta",
      choice(
        { slab: ["slab", "losa"], bars: ["bars", "barras"] },
        "What counts over that area: the slab, with its concrete and base mesh, or the bars alone",
        "Qué cuenta en esa superficie: la losa, con su hormigón y su malla base, o solo las barras",
      ),
    ),
  },
  compute({ M, width, factor = 1, V, Ms, area, counts, ...section }, basis, w): Zone {
    common.requireLess("d", section.d, "h", section.h);
    const onMetre = (force: number): number => (Math.abs(force) * stripOf(basis)) / width;
    const [M_d, V_d] = [factor * onMetre(M ?? 0), V && onMetre(V)];
    const service = Ms === undefined ? undefined : { M: onMetre(Ms), N: 0 };
    const redistribution = Math.max(1 - factor, 0);
    if (w) {
      w.given(FACTOR, factor);
      w.given(SECTION.b, stripOf(basis));
      w.line(SECTION.M, M === undefined ? mechanics("0") : SOURCES.M_d, M_d);
      w.line(SECTION.V, SOURCES.V_d, V_d);
      w.ifUsed().line(SECTION.Ms, SOURCES.M_s, service?.M);
      w.ifUsed().line(PLATE.redistribution, mechanics("1 − k_r"), redistribution);
    }
    const strip = metreStrip(
      basis,
      { ...section, M: M_d, V: V_d, service, redistribution, member: "slab", twoWay: true },
      w,
    );
    const [As_zone, ratio] = [strip.As_calc * width, metreRatio(strip)];
    w?.line(ZONE_STEEL, SOURCES.As_zone, As_zone);
    if (w) writeMetreRatio(w, strip, ratio);
    const quantities = zoneQuantities({ h: section.h, area, counts }, strip, w);
    return { M_d, V_d, strip, As_zone, ratio, hasMoment: M !== undefined, quantities };
  },
  headline: "As",
  results: {
    ...fields({
      M_d: [
        { ...SECTION.M, meaning: text("Design moment on a unit width", "Momento en un ancho unidad") },
        SOURCES.M_d,
      ],
      As_zone: [ZONE_STEEL, SOURCES.As_zone],
    }),
    ...METRE_STEEL,
    ...fields({
      V_d: [
        { ...SECTION.V, meaning: text("Design shear on a unit width", "Cortante en un ancho unidad") },
        SOURCES.V_d,
      ],
    }),
    ...METRE_SHEAR,
    ...METRE_CRACKS,
    ...fields({ ratio: [GOVERNING_RATIO, comparison("max(η_M; η_As,min; η_V; η_w; η_σs; η_σc)")] }),
    ...quantityResults("Vol_s", (r: Zone) => r.quantities, "h·A_p"),
  },
  checks: CHECKS,
  notes: [],
  example: { M: 43, width: 2, h: 15, d: 13 },
});
