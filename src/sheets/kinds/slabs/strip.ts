import { STATIONS } from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { callOf } from "../../../functions/call";
import { ddmLimits } from "../../../functions/catalogue/slabs/direct-method";
import { strip } from "../../../functions/catalogue/slabs/strip";
import { OTHER_LIMITS } from "../../../functions/catalogue/slabs/strip-checks";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area } from "../../model";
import { COLOURS } from "../../styles";
import {
  memberColumns,
  outcomesOf,
  sideBySideGrid,
  sideBySideInputs,
  type SideBySideInputs,
} from "../../toolkit/side-by-side";
import { stepTable, valuesStart, type Line } from "../../toolkit/steps";
import { CLOSING_KEYS, numberOrZero, outcomeIn, verdictTable, type Outcome } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { TARIJA_STRIP } from "./strip.example";

const SHARED = [
  "l2",
  "h",
  "d",
  "hf",
  "rib",
  "spacing",
  "b",
  "ribs",
  "edge_beam",
  "live_share",
  "sustained",
  "t_strike",
  "t_dead",
  "t_live",
  "t_partitions",
  "rho2",
  "partitions",
  "transformed",
  "drop",
  "Asw",
];

const atSides = (key: string): string[] => ["left", "mid", "right"].map((side) => `${key}_${side}`);
const atStages = (key: string): string[] => [1, 2, 3].map((stage) => `${key}_${stage}`);

const EACH = [
  ...["span", "L", "ln", "solid", "self_weight", "dead", "live", "share", ...atSides("As")],
  { heading: text("For the panel's centre (optional)", "Para el centro del recuadro (opcional)") },
  ...[...atSides("Am"), "cross_column", "cross_middle"],
  {
    heading: text(
      "From an analysis program, in the column strip (optional)",
      "De un programa de cálculo, en la banda de pilares (opcional)",
    ),
  },
  ...["M1", "M2", "M3"].flatMap(atSides),
  ...["f1", "f2", "f3"],
];

const method = (prefix: string): Line[] => [
  ...atSides(`${prefix}Ie`),
  ...["I_eq", "qb", "f"].flatMap((key) => atStages(prefix + key)),
  `${prefix}f_total`,
  { symbol: `${prefix}f_active`, strong: true },
];

const LINES: Line[] = [
  { heading: text("Sizing and loads", "Predimensionado y cargas") },
  ...["h_min", "h_eq", "hf_min", "rib_min", ...atStages("q")],
  { heading: text("Sections of the column strip", "Secciones de la banda de pilares") },
  ...["Ig", "Icr", "Mcr"].flatMap(atSides),
  {
    heading: text("Column strip: direct method and elastic line", "Banda de pilares: método directo y línea elástica"),
  },
  ...[...atStages("M0"), ...atSides("Ma"), ...method(""), "f_total_max", "f_active_max"],
  {
    heading: text(
      "Column strip: Scanlon–Murray, from the program's moments",
      "Banda de pilares: Scanlon–Murray, con los momentos del programa",
    ),
  },
  ...method("sm_"),
  { heading: text("Column strip: from the program's deflections", "Banda de pilares: con las flechas del programa") },
  ...["pr_f_total", { symbol: "pr_f_active", strong: true }],
  { heading: text("Middle strip and panel centre", "Banda central y centro del recuadro") },
  ...[
    ...atSides("ms_Ma"),
    ...atSides("ms_Mcr"),
    ...method("ms_"),
    { symbol: "f_panel", strong: true },
    "f_panel_lim",
    "f_panel_total",
    "f_panel_total_lim",
  ],
  { heading: text("Strength", "Resistencia") },
  ...["q_d", ...["Md", "As_req", "ms_Md", "ms_As_req"].flatMap(atSides), "ratio_M", "V_d", "V_rd"],
  { heading: text("Check", "Comprobación") },
  ...["f_active_lim", "f_total_lim", "ratio_strip", { symbol: "ratio", strong: true }],
];

const DIRECT_METHOD = text("Direct method", "Método directo");
const [TOTAL, ACTIVE, LIMIT] = [
  text("Total", "Total"),
  text("Active", "Activa"),
  text("Limit of the active", "Límite de la activa"),
];

function limitsOfTheMethod(draft: Draft, { args }: SideBySideInputs, selfWeight: Area): Outcome {
  const { page, language } = draft;
  const section = page.heading(text("Limits of the direct method", "Límites del método directo")[language]);
  const typed = (en: string, es: string, value: number | string): string => {
    const row = page.take();
    page.put(row, [0, valuesStart(draft, 1)], text(en, es)[language], "text");
    return ref(page.put(row, [valuesStart(draft, 1), 1], value, "input"));
  };
  const bays = typed(
    "Number of spans across the strip",
    "Número de vanos en dirección transversal",
    (draft.data.shared.bays as number | undefined) ?? "",
  );
  const offset = typed(
    `Largest offset of a column from its line [${draft.units.symbol("span")}]; "0 m" if none`,
    `Mayor desvío de un pilar [${draft.units.symbol("span")}]; "0 m" si no lo hay`,
    "",
  );
  const values = stepTable(draft, {
    definition: ddmLimits,
    args: { spans: args.L, l2: args.l2, dead: args.dead, live: args.live, bays, offset, self_weight: ref(selfWeight) },
    section,
    columns: [WORDS.value[language]],
    lines: ["count", "aspect", "span_step", "load_ratio", "offset_ratio"],
    hidden: CLOSING_KEYS,
  });
  return outcomeIn(ddmLimits, DIRECT_METHOD[language], values);
}

function elasticLine(draft: Draft, { args, names }: SideBySideInputs, limits: Area): void {
  const { page, language, size, basis } = draft;
  page.heading(text("Elastic line of the column strip", "Línea elástica de la banda de pilares")[language]);
  const points = STATIONS.length;
  const spilled = page.dataColumns(
    Array.from({ length: size }).flatMap(() => ["x", TOTAL[language], ACTIVE[language]]),
    points,
  );
  page.set(spilled[0], { formula: callOf(strip, { basis, ...args, show: '"curve"' }) });
  page.style({ ...spilled[0], columns: spilled.length }, "value", "0.00");

  // The spans end to end. An empty span adds nothing to x, and is drawn as a point.
  const [x, total, active, limit] = page.dataColumns(
    ["x", TOTAL[language], ACTIVE[language], WORDS.limit[language]],
    size * points,
  );
  const of = (column: number, i: number): string =>
    numberOrZero(nth(spilled[3 * Math.floor(i / points) + column], i % points));
  page.fill(x, (i) => (i < points ? of(0, i) : `${ref(nth(x, i - (i % points) - 1))}+${of(0, i)}`));
  page.fill(total, (i) => of(1, i));
  page.fill(active, (i) => of(2, i));
  page.fill(limit, (i) => numberOrZero(nth(limits, Math.floor(i / points))));
  const fine = draft.units.symbol("fine");
  page.charts([
    {
      name: "ElasticLine",
      caption: text(
        "Long-term deflection by the direct method, clear spans end to end",
        "Flecha a largo plazo por el método directo, luces libres una tras otra",
      )[language],
      categories: false,
      xTitle: `x [${draft.units.symbol("span")}]`,
      yTitle: `f [${fine}]`,
      yFormat: "0.0",
      downward: true,
      series: [
        { name: TOTAL[language], mark: "line", colour: COLOURS.navy, x, y: total },
        { name: ACTIVE[language], mark: "line", colour: COLOURS.orange, x, y: active },
        { name: LIMIT[language], mark: "line", colour: COLOURS.red, x, y: limit },
      ],
    },
  ]);

  const header = page.take();
  page.put(
    header,
    [0, 2],
    text(`Active deflection [${fine}] at x/ln`, `Flecha activa [${fine}] en x/ln`)[language],
    "header",
  );
  memberColumns(draft, names).forEach((name, span) => page.put(header, [2 + span, 1], name, "headerRight"));
  const first = page.take(points);
  STATIONS.forEach((s, i) => page.put(first + i, [0, 2], s, "smallCentre", "0.00"));
  for (let span = 0; span < size; span++) {
    const cell = (i: number): string => ref(nth(spilled[3 * span + 2], i));
    page.fill(area(first, 2 + span, points), (i) => `IF(ISNUMBER(${cell(i)}),${cell(i)},"")`);
  }
}

export const stripSheet: SheetKind = {
  id: "strip",
  format: 1,
  name: text("Strip", "Banda"),
  title: text("Flat-slab strip: deflection and strength", "Banda de losa plana: flechas y resistencia"),
  summary: text(
    "A solid or waffle strip, from loads and steel to deflection and strength",
    "Una banda maciza o reticular, de las cargas y la armadura a la flecha y la resistencia",
  ),
  size: { label: text("Spans", "Vanos"), most: 40 },
  example: TARIJA_STRIP,
  grid: sideBySideGrid,
  body(draft) {
    const { page, language, size } = draft;
    const verdicts = verdictTable(draft, size + 1);
    const inputs = sideBySideInputs(draft, strip, SHARED, EACH);
    page.remark(
      text(
        "Loads are unfactored. Leave hf, rib and spacing empty for a solid slab.",
        "Las cargas son de servicio. Deje hf, rib y spacing vacíos en una losa maciza.",
      )[language],
    );
    const section = page.heading(WORDS.working[language]);
    const values = stepTable(draft, {
      definition: strip,
      args: inputs.args,
      section,
      columns: memberColumns(draft, inputs.names),
      lines: LINES,
      hidden: CLOSING_KEYS,
    });
    verdicts.fill(
      [...outcomesOf(draft, strip, inputs.names, values), limitsOfTheMethod(draft, inputs, values.q_1)],
      [OTHER_LIMITS.name],
    );
    elasticLine(draft, inputs, values.f_active_lim);
    return verdicts;
  },
};
