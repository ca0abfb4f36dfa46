import { ALONG } from "../../../core/beams/terms";
import { DEFLECTION } from "../../../core/slabs/deflection-terms";
import { STATIC_MOMENT, directMethodRatios, momentShares, staticMoment } from "../../../core/slabs/direct-method";
import { COLUMN_STRIP, DIRECT, MIDDLE_STRIP, SLAB } from "../../../core/slabs/terms";
import { text, type Text } from "../../../core/text";
import { cases, cited, comparison, directMethod, series, type Cited } from "../../../core/working/citation";
import { numbered, term, termAt, type Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { allHold, leftOut, needs, notChecked, rule, type Check, type Rule } from "../../checks";
import { define, step, type Result } from "../../define";
import { called, named } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";

interface Distributed {
  M_0: number;
  shares: ReturnType<typeof momentShares>;
}

const MOMENT = term("M", "moment", "Moment", "Momento");
const STRIPS = { column: COLUMN_STRIP, middle: MIDDLE_STRIP };

const shareOfStatic = (share: number): Cited => directMethod(`${share}·M_0`);

function stripMoment(strip: keyof typeof STRIPS, i: number): Result<Distributed> {
  const spans = (["first", "interior", "last"] as const).flatMap((place) => [
    momentShares(place, false),
    momentShares(place, true),
  ]);
  const source = cases(Object.fromEntries(spans.map((shares, n) => [n, shareOfStatic(shares[strip][i])])));
  return [step(termAt(termAt(MOMENT, STRIPS[strip]), ALONG[i]), source), (r) => r.shares[strip][i] * r.M_0];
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
    q: called("q", "Load", "Carga", quantity(R.AREA_LOAD, "Uniform load on the slab", "Carga uniforme sobre la losa")),
    l2: common.panelWidth,
    ln: common.clearSpan,
    span: common.spanPlace,
  },
  options: { edge_beam: common.edgeBeam },
  compute({ q, l2, ln, span, edge_beam = false }, _, w): Distributed {
    const [M_0, shares] = [staticMoment(q, l2, ln), momentShares(span, edge_beam)];
    if (w) {
      if (span !== "interior") w.given(common.edgeBeam.term as Term, edge_beam);
      w.line(SLAB.M_0, STATIC_MOMENT, M_0);
      for (const strip of ["column", "middle"] as const)
        shares[strip].forEach((share, i) =>
          w
            .at(STRIPS[strip])
            .at(ALONG[i])
            .line(MOMENT, shareOfStatic(share), share * M_0),
        );
    }
    return { M_0, shares };
  },
  headline: "M_0",
  results: {
    M_0: [step(SLAB.M_0, STATIC_MOMENT), (r) => r.M_0],
    column_left: stripMoment("column", 0),
    column_mid: stripMoment("column", 1),
    column_right: stripMoment("column", 2),
    middle_left: stripMoment("middle", 0),
    middle_mid: stripMoment("middle", 1),
    middle_right: stripMoment("middle", 2),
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

export const ofLimits = (formula: Text | string): Cited => cited("ACI 318 13.6.1", formula);

/** η_β and η_q, from β and β_q. */
export function writeShapeAndLoadRatios(w: Working, r: Record<"aspect" | "load", number>): void {
  w.line(DIRECT.ratio_aspect, comparison("β/2"), ASPECT.judge(r) as number);
  w.line(DIRECT.ratio_load, comparison("β_q/2"), LIVE_OVER_DEAD.judge(r) as number);
}

/** The span and loads of each bay, as they were used. */
type Bay = Record<"L" | "g" | "q", number> & { g0?: number };

function writeLayout(w: Working, spans: readonly Bay[], r: Layout): void {
  spans.forEach(({ L, g0, g, q }, i) => {
    const span = w.at(numbered(i + 1, "span", "vano"));
    span.given(DEFLECTION.L, L);
    span.given(SLAB.g_self, g0);
    span.given(SLAB.g, g);
    span.given(SLAB.q, q);
  });
  const each = (item: string): string => series(item, r.along, "; ");
  const steps = spans.slice(1).map((_, i) => `abs(L@${i + 2} − L@${i + 1})/max(L@${i + 1}; L@${i + 2})`);
  w.given(DIRECT.along, r.along);
  w.line(DIRECT.count, ofLimits(r.bays ? "min(n_1; n_2)" : "n_1"), r.count);
  w.line(DIRECT.aspect, ofLimits(`max(${each("L@#/l2; l2/L@#")})`), r.aspect);
  w.line(DIRECT.step, ofLimits(steps.length ? `max(${steps.join("; ")})` : "0"), r.step);
  w.line(DIRECT.load, ofLimits(`max(${each(spans[0].g0 === undefined ? "q@#/g@#" : "q@#/(g0@# + g@#)")})`), r.load);
  if (r.offset === undefined) w.found(DIRECT.offsetShare, ofLimits(text("not given", "no se indica")), 0);
  else w.line(DIRECT.offsetShare, ofLimits(`e/min(l2; ${each("L@#")})`), r.offset);
  w.line(DIRECT.ratio_count, comparison("3/n"), 3 / r.count);
  writeShapeAndLoadRatios(w, r);
  w.line(DIRECT.ratio_step, comparison("3·δ_L"), 3 * r.step);
  w.line(DIRECT.ratio_offset, comparison("10·δ_e"), r.offset && 10 * r.offset);
}

export const ddmLimits = define({
  name: "DDMLIMITS",
  group: "slabs",
  summary: text("Whether the direct design method applies to a strip", "Si el método directo es aplicable a una banda"),
  remarks: text(
    "Loads are unfactored, uniform and from gravity: one value, or one a span.",
    "Las cargas son de servicio, uniformes y gravitatorias: un valor, o uno por vano.",
  ),
  required: {
    spans: called(
      "L",
      "Spans",
      "Luces",
      list(R.SPAN, "Spans between column axes, in order", "Luces entre ejes de pilares, en orden"),
    ),
    l2: called(
      "l2",
      "Span across",
      "Luz transversal",
      quantity(R.SPAN, "Span across the strip", "Luz transversal a la banda"),
    ),
    dead: { ...named(SLAB.g, list(R.AREA_LOAD, "Dead load", "Carga permanente")), whenBlank: [0] },
    live: { ...named(SLAB.q, list(R.AREA_LOAD, "Live load", "Sobrecarga")), whenBlank: [0] },
  },
  options: {
    bays: named(
      DIRECT.across,
      wholeNumber(1, 1000, "Number of spans across the strip", "Número de vanos en dirección transversal"),
    ),
    offset: named(
      DIRECT.offset,
      quantity(
        R.range("span", 0, 10_000),
        'Largest offset of a column from its line; "0 m" if none',
        'Mayor desvío de un pilar respecto a su línea; "0 m" si no lo hay',
      ),
    ),
    self_weight: named(
      SLAB.g_self,
      list(R.AREA_LOAD, "Self-weight, where `dead` leaves it out", "Peso propio, si `dead` no lo incluye"),
    ),
  },
  compute({ spans, l2, bays, offset, dead, live, ...options }, _, w): Layout {
    const { self_weight = [0] } = options;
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
    const layout = {
      ...directMethodRatios(given, l2),
      count: Math.min(given.length, bays ?? Infinity),
      along: given.length,
      bays,
      load: Math.max(...loadRatios),
      offset: offset && offset / Math.min(l2, ...given),
    };
    if (w) {
      const used = spans.flatMap((L, i) =>
        L === undefined ? [] : [{ L, g: at(dead, i), q: at(live, i), g0: options.self_weight && at(self_weight, i) }],
      );
      writeLayout(w, used, layout);
    }
    return layout;
  },
  headline: "applies",
  results: {
    count: [step(DIRECT.count, ofLimits("≥ 3")), (r) => r.count],
    aspect: [step(DIRECT.aspect, ofLimits("≤ 2")), (r) => r.aspect],
    span_step: [step(DIRECT.step, ofLimits("≤ 1/3")), (r) => r.step],
    load_ratio: [step(DIRECT.load, ofLimits("≤ 2")), (r) => r.load],
    offset_ratio: [step(DIRECT.offsetShare, ofLimits("≤ 0.10")), (r) => r.offset ?? 0],
    applies: [
      step(term("", "text", "Whether the method applies", "Si el método es aplicable"), directMethod("13.6.1")),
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
