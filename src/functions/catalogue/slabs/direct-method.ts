import type { WaffleRibs } from "../../../core/codes/rules/service";
import { directMethodRatios, momentShares, staticMoment } from "../../../core/slabs/direct-method";
import { text, type Text } from "../../../core/text";
import { directMethod, mechanics } from "../../../core/working/citation";
import { allHold, leftOut, needs, notChecked, rule, type Check, type Rule } from "../../checks";
import { define, step, type Result } from "../../define";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";

export const M_0 = step("moment", "Static moment", "Momento estático", directMethod("q·l2·ln²/8"));

interface Distributed {
  M_0: number;
  shares: ReturnType<typeof momentShares>;
}

/** Each formula lists the shares of a first, an interior and a last span; then a first with an edge beam. */
function stripMoment(strip: "column" | "middle", i: number, en: string, es: string): Result<Distributed> {
  const shares = [
    momentShares("first", false),
    momentShares("interior", false),
    momentShares("last", false),
    momentShares("first", true),
  ];
  const [first, interior, last, withBeam] = shares.map((share) => share[strip][i].toFixed(2));
  const formula = `(${first} | ${interior} | ${last}; βt ≥ 2.5: ${withBeam})·M_0`;
  return [step("moment", en, es, directMethod(formula)), (r) => r.shares[strip][i] * r.M_0];
}

export const ddm = define({
  name: "DDM",
  group: "slabs",
  summary: text(
    "Moments in the strips of a flat slab, by the direct design method",
    "Momentos en las bandas de una losa plana, por el método directo",
  ),
  remarks: text(
    "All moments are positive; those at the ends are hogging, at the column faces. Design a support for the larger of its two sides. RC.DDMLIMITS says whether the method applies.",
    "Todos los momentos son positivos; los de los extremos son negativos de flexión, en las caras de los pilares. Arme cada apoyo con el mayor de sus dos lados. RC.DDMLIMITS dice si el método es aplicable.",
  ),
  required: {
    q: quantity(R.AREA_LOAD, "Uniform load on the slab", "Carga uniforme sobre la losa"),
    l2: common.panelWidth,
    ln: common.clearSpan,
    span: common.spanPlace,
  },
  options: { edge_beam: common.edgeBeam },
  compute: ({ q, l2, ln, span, edge_beam = false }): Distributed => ({
    M_0: staticMoment(q, l2, ln),
    shares: momentShares(span, edge_beam),
  }),
  headline: "M_0",
  results: {
    M_0: [M_0, (r) => r.M_0],
    column_left: stripMoment("column", 0, "Column strip, left", "Banda de pilares, izquierda"),
    column_mid: stripMoment("column", 1, "Column strip, midspan", "Banda de pilares, centro"),
    column_right: stripMoment("column", 2, "Column strip, right", "Banda de pilares, derecha"),
    middle_left: stripMoment("middle", 0, "Middle strip, left", "Banda central, izquierda"),
    middle_mid: stripMoment("middle", 1, "Middle strip, midspan", "Banda central, centro"),
    middle_right: stripMoment("middle", 2, "Middle strip, right", "Banda central, derecha"),
  },
  example: { q: 7, l2: 4.63, ln: 3.67, span: "first" },
});

const limit = (name: Text, failure: Text): Rule => rule(name, failure, "ACI 318 13.6.1");

export const ASPECT: Check<{ aspect: number }> = {
  ...limit(
    text("Shape of the panels", "Forma de los recuadros"),
    text("a panel is more than twice as long as wide", "un recuadro es más del doble de largo que de ancho"),
  ),
  judge: (r) => r.aspect / 2,
};

export const LIVE_OVER_DEAD: Check<{ load: number }> = {
  ...limit(
    text("Live over dead load", "Sobrecarga sobre carga permanente"),
    text("the live load is more than twice the dead load", "la sobrecarga supera el doble de la carga permanente"),
  ),
  judge: (r) => r.load / 2,
};

const FEW_SPANS = text(
  "the direct method needs three spans or more each way",
  "el método directo requiere tres vanos o más en cada dirección",
);

interface Layout extends Record<"along" | "count" | "aspect" | "step" | "load", number> {
  bays?: number;
  offset?: number;
}

const LIMITS: readonly Check<Layout>[] = [
  { ...limit(text("Spans along the strip", "Vanos a lo largo"), FEW_SPANS), judge: (r) => 3 / r.along },
  {
    ...limit(text("Spans across the strip", "Vanos transversales"), FEW_SPANS),
    judge: (r) => (r.bays ? 3 / r.bays : needs("bays")),
  },
  ASPECT,
  {
    ...limit(
      text("Successive spans", "Luces sucesivas"),
      text("successive spans differ by more than a third", "dos luces sucesivas difieren en más de un tercio"),
    ),
    judge: (r) => 3 * r.step,
  },
  { ...LIVE_OVER_DEAD, judge: (r) => (r.load > 0 ? LIVE_OVER_DEAD.judge(r) : needs("live")) },
  {
    ...limit(
      text("Offset of the columns", "Desvío de los pilares"),
      text("a column is offset by more than a tenth of the span", "un pilar se desvía más de un décimo de la luz"),
    ),
    judge: (r) => (r.offset === undefined ? needs("offset") : 10 * r.offset),
  },
  leftOut(
    text("Successive spans across", "Luces transversales sucesivas"),
    "ACI 318 13.6.1",
    notChecked("check a strip of that direction", "compruebe una banda de esa dirección"),
  ),
];

export const ddmLimits = define({
  name: "DDMLIMITS",
  group: "slabs",
  summary: text("Whether the direct design method applies to a strip", "Si el método directo es aplicable a una banda"),
  remarks: text(
    "Loads are unfactored, uniform and from gravity: one value, or one a span.",
    "Las cargas son de servicio, uniformes y gravitatorias: un valor, o uno por vano.",
  ),
  required: {
    spans: list(R.SPAN, "Spans between column axes, in order", "Luces entre ejes de pilares, en orden"),
    l2: quantity(R.SPAN, "Span across the strip", "Luz transversal a la banda"),
    dead: { ...list(R.AREA_LOAD, "Dead load", "Carga permanente"), whenBlank: [0] },
    live: { ...list(R.AREA_LOAD, "Live load", "Sobrecarga"), whenBlank: [0] },
  },
  options: {
    bays: wholeNumber(1, 1000, "Number of spans across the strip", "Número de vanos en dirección transversal"),
    offset: quantity(
      R.range("span", 0, 10_000),
      'Largest offset of a column from its line; "0 m" if none',
      'Mayor desvío de un pilar respecto a su línea; "0 m" si no lo hay',
    ),
    self_weight: list(R.AREA_LOAD, "Self-weight, where `dead` leaves it out", "Peso propio, si `dead` no lo incluye"),
  },
  compute({ spans, l2, bays, offset, dead, live, self_weight = [0] }) {
    const given = spans.filter((span) => span !== undefined);
    common.requireThat(given.length > 0, "spans", "is required, but is empty", "es obligatorio, pero está vacío");
    for (const [name, loads] of Object.entries({ dead, live, self_weight })) {
      common.requireThat(
        [1, spans.length].includes(loads.length),
        name,
        "must be one value, or one a span",
        "debe ser un valor, o uno por vano",
      );
    }
    const at = (loads: readonly (number | undefined)[], i: number): number => loads[loads.length > 1 ? i : 0] ?? 0;
    const loadRatios = spans.flatMap((span, i) => {
      if (span === undefined) return [];
      const permanent = at(dead, i) + at(self_weight, i);
      common.requireThat(
        permanent > 0,
        "dead",
        "must be above 0 in every span",
        "debe ser mayor que 0 en todos los vanos",
      );
      return [at(live, i) / permanent];
    });
    return {
      ...directMethodRatios(given, l2),
      count: Math.min(given.length, bays ?? Infinity),
      along: given.length,
      bays,
      load: Math.max(...loadRatios),
      offset: offset && offset / Math.min(l2, ...given),
    };
  },
  headline: "applies",
  results: {
    count: [step("count", "Continuous spans", "Vanos continuos", directMethod("≥ 3")), (r) => r.count],
    aspect: [
      step(
        "ratio",
        "Longer side of a panel over its shorter",
        "Lado mayor de un recuadro sobre el menor",
        directMethod("≤ 2"),
      ),
      (r) => r.aspect,
    ],
    span_step: [
      step(
        "ratio",
        "Difference of successive spans over the longer",
        "Diferencia de luces sucesivas sobre la mayor",
        directMethod("≤ 1/3"),
      ),
      (r) => r.step,
    ],
    load_ratio: [
      step("ratio", "Live load over dead load", "Sobrecarga sobre carga permanente", directMethod("≤ 2")),
      (r) => r.load,
    ],
    offset_ratio: [
      step("ratio", "Column offset over the span", "Desvío de pilar sobre la luz", directMethod("≤ 0.10")),
      (r) => r.offset ?? 0,
    ],
    applies: [
      step("text", "Whether the method applies", "Si el método es aplicable", directMethod("13.6.1")),
      (r) => allHold(LIMITS, r),
    ],
  },
  checks: LIMITS,
  notes: [
    [
      text(
        "the number of spans across the strip is not given, and must be 3 or more",
        "no se dio el número de vanos transversales, que debe ser 3 o más",
      ),
      (r) => r.bays === undefined,
    ],
  ],
  example: { spans: [[4, 4.82, 5.1]], l2: 4.63, dead: 6.6, live: 2 },
});

export const WAFFLE = {
  h_eq: step("size", "Solid slab of equal inertia", "Losa maciza de igual inercia", mechanics("(12·I/b)^⅓")),
  hf_min: step("size", "Least topping", "Capa de compresión mínima", (c) => c.service.sources.hf_min),
  rib_min: step("size", "Least width of rib", "Ancho mínimo de nervio", (c) => c.service.sources.rib_min),
};

export const topping = quantity(R.DEPTH, "Thickness of the topping", "Espesor de la capa de compresión");
export const ribWidth = quantity(R.range("size", 40, 1000), "Width of a rib", "Ancho de un nervio");
export const ribSpacing = quantity(
  R.range("size", 150, 3000),
  "Spacing of the ribs' axes",
  "Separación entre ejes de nervios",
);

export function ribsOf({ h, hf, rib, spacing }: WaffleRibs): WaffleRibs {
  common.requireLess("hf", hf, "h", h);
  common.requireLess("rib", rib, "spacing", spacing);
  return { h, hf, rib, spacing };
}
