import { text, type Text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { beam } from "../../../functions/catalogue/beams/beam";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind, Verdicts } from "../../kind";
import type { Area } from "../../model";
import { COLOURS } from "../../styles";
import { sharedInputs } from "../../toolkit/inputs";
import { QUANTITY_KEYS, totalQuantities } from "../../toolkit/quantities";
import { inputSchedule, resultSchedule, scheduleArguments, type Labels } from "../../toolkit/schedule";
import { sectionDrawing } from "../../toolkit/section-charts";
import { stepTable, type Line } from "../../toolkit/steps";
import { memberPicker, numberOrZero, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_BEAMS } from "./beam.example";

const PLACES = { left: text("left", "izq."), mid: text("span", "vano"), right: text("right", "der.") };
const ENDS = { left: PLACES.left, right: PLACES.right };

function labelled(key: string, en: string, es: string, places: Record<string, Text> = PLACES): Labels {
  return Object.fromEntries(
    Object.entries(places).map(([place, where]) => [`${key}_${place}`, text(`${en} ${where.en}`, `${es} ${where.es}`)]),
  );
}

const symbols = (...names: string[]): Labels => Object.fromEntries(names.map((name) => [name, text(name, name)]));

export const BEAM_SHARED = [
  "cover",
  "exposure",
  "redistribution",
  "method",
  "aggregate",
  "intense",
  "partitions",
  "one_flange",
  "skin",
];

const FORCES_AND_STEEL: Labels = {
  ...symbols("b", "h", "L"),
  ...labelled("M", "Md", "Md"),
  ...labelled("V", "Vd", "Vd", ENDS),
  ...labelled("bars", "Bars", "Barras"),
  ...labelled("stirrups", "Stirrups", "Estribos", ENDS),
  ...labelled("Ms", "Service M", "M servicio"),
};

const OPTIONAL: Labels = {
  ...labelled("a", "Support", "Apoyo", ENDS),
  bf: text("Flange width", "Ancho del ala"),
  hf: text("Flange depth", "Espesor del ala"),
  d: text("Effective depth", "Canto útil"),
  N: text("Design N", "N de cálculo"),
  Ns: text("Service N", "N de servicio"),
  compression: text("Compr. bars", "Barras compr."),
  legs: text("Stirrup legs", "Ramas"),
  support: text("Continuity", "Continuidad"),
  M_left_pos: text("Sagging Md left", "Md pos. izq."),
  M_mid_neg: text("Hogging Md span", "Md neg. vano"),
  M_right_pos: text("Sagging Md right", "Md pos. der."),
  bars_left_pos: text("Bottom left", "Inferior izq."),
  bars_mid_neg: text("Top span", "Superior vano"),
  bars_right_pos: text("Bottom right", "Inferior der."),
};

const RESULTS: Labels = {
  ...labelled("As_calc", "As needed", "As nec."),
  ...labelled("bars", "Bars", "Barras"),
  ...labelled("other", "Other face", "Otra cara"),
  ...labelled("stirrups", "Stirrups", "Estribos", ENDS),
  ratio_M: text("Bending ratio", "Ratio flexión"),
  ratio_V: text("Shear ratio", "Ratio cortante"),
  ratio_w: text("Cracking ratio", "Ratio fisuración"),
  ratio_f: text("Deflect. ratio", "Ratio flecha"),
  ratio: text("Ratio", "Ratio"),
};

const inSections = (symbol: string, more = {}): Line => ({
  symbol,
  keys: Object.keys(PLACES).map((place) => `${symbol}_${place}`),
  ...more,
});
const atEnds = (symbol: string, more = {}): Line => ({
  symbol,
  keys: [`${symbol}_left`, "", `${symbol}_right`],
  ...more,
});
const reversed = (symbol: string, more = {}): Line => ({
  symbol: `${symbol}_rev`,
  keys: [`${symbol}_left_pos`, `${symbol}_mid_neg`, `${symbol}_right_pos`],
  ...more,
});
const inSpan = (symbol: string, more = {}): Line => ({ symbol, keys: ["", symbol, ""], ...more });

const LINES: Line[] = [
  { heading: text("Bending", "Flexión") },
  ...["L_design", "b_eff"].map((key) => inSpan(key)),
  ...["Md", "d", "As_calc", "As_min", "As2"].map((key) => inSections(key)),
  inSections("options", { lines: 2 }),
  ...["bars", "compression", "As", "x", "M_rd"].map((key) => inSections(key)),
  inSections("ratio_M", { strong: true }),
  inSpan("redistribution_max"),
  { heading: text("Reversed moments", "Momentos invertidos") },
  ...["Md", "bars", "M_rd"].map((key) => reversed(key)),
  reversed("ratio_M", { strong: true }),
  { heading: text("Shear", "Cortante") },
  ...["Vd", "V_max", "V_c", "Asw_calc", "Asw_min", "s_max"].map((key) => atEnds(key)),
  atEnds("stirrups", { lines: 2 }),
  ...["Asw", "V_rd"].map((key) => atEnds(key)),
  atEnds("ratio_V", { strong: true }),
  { heading: text("Cracking, deflection and cover", "Fisuración, flecha y recubrimiento") },
  inSections("sigma_s", { format: "#,##0" }),
  inSections("sigma_c"),
  inSections("s_m", { format: "0" }),
  ...["w_k", "w_max"].map((key) => inSections(key)),
  inSections("ratio_w", { strong: true }),
  ...["support", "h_min", "f_total", "f_total_max", "f_active", "f_active_max"].map((key) => inSpan(key)),
  inSpan("ratio_f", { strong: true }),
  inSpan("cover_min"),
];

const WIDEST_STIRRUPS = "Ø12/10 (4 ramas)";

const POINTS = 21;

function charts(draft: Draft, verdicts: Verdicts, name: string, values: Record<string, Area>): void {
  const { page, language } = draft;
  const [left, mid, right] = [0, 1, 2].map((i) => numberOrZero(nth(values.Md, i)));
  const span = numberOrZero(nth(values.L_design, 1));
  // Under a uniform load √(M_mid − M) is linear, so the parabola that peaks at M_mid follows from its two ends.
  const [roots] = page.dataColumns(["√ΔM"], 2);
  page.fill(roots, (i) => `SQRT(${mid}+${i ? right : left})`);
  const [a, b] = [ref(nth(roots, 0)), ref(nth(roots, 1))];
  const [x, M] = page.dataColumns(["x", "Md"], POINTS);
  page.fill(x, (i) => `${span}*${i}/${POINTS - 1}`);
  page.fill(M, (i) => `${mid}-(${a}-(${a}+${b})*${i}/${POINTS - 1})^2`);
  const [at, resisted] = page.dataColumns(["x", "M_rd"], 3);
  page.fill(at, (i) => ["0", `${span}*IFERROR(${a}/(${a}+${b}),0.5)`, span][i]);
  page.fill(resisted, (i) => `${i === 1 ? "" : "-"}${numberOrZero(nth(values.M_rd, i))}`);

  const caption = quoted(
    text(": moments, drawn as for a uniform load, in ", ": momentos, trazados como con carga uniforme, en ")[language],
  );
  page.charts([
    {
      name: "Moments",
      caption: { formula: `${name}&${caption}&${ref(area(values.Md.row, values.Md.column + 3))}` },
      categories: false,
      xTitle: "x [m]",
      yTitle: "M",
      yFormat: "#,##0",
      downward: true,
      series: [
        { name: text("Design moment", "Momento de cálculo")[language], mark: "line", colour: COLOURS.navy, x, y: M },
        {
          name: text("Resistance", "Resistencia")[language],
          mark: "points",
          colour: COLOURS.orange,
          x: at,
          y: resisted,
        },
      ],
    },
    ratioChart(draft, verdicts, text("Beam", "Viga")[language]),
  ]);
}

/** The three sections of the beam shown, with the bars that its checks count. */
function drawings(draft: Draft, args: Record<string, string>, places: readonly string[], bars: Area): void {
  const parts = { outline: 9, inner: [[text("Stirrup", "Estribo"), 5] as const], bars: 120 };
  draft.page.charts(
    Object.keys(PLACES).map((place, i) => {
      const caption = { formula: `${quoted(`${places[i]}: `)}&IFERROR(${ref(nth(bars, i))},"–")` };
      return sectionDrawing(
        draft,
        `Section_${place}`,
        caption,
        callOf(beam, { basis: draft.basis, ...args, show: `"drawing_${place}"` }),
        parts,
      );
    }),
  );
}

export const beamSheet: SheetKind = {
  id: "beam",
  format: 1,
  name: text("Beam", "Vigas"),
  title: text("Beams: bending, shear and cracking", "Vigas: flexión, cortante y fisuración"),
  summary: text(
    "A schedule of beams, and the working of any one at left, span and right",
    "Una planilla de vigas, y el desarrollo de cualquiera a izquierda, vano y derecha",
  ),
  size: { label: text("Beams", "Vigas"), most: 500 },
  example: PRADO_BEAMS,
  grid: () => ({ nameWidth: 84, width: 56, count: 16 }),
  body(draft) {
    const { page, language, size } = draft;
    page.heading(WORDS.inputs[language]);
    const shared = sharedInputs(draft, beam, BEAM_SHARED, 8);
    page.gap();
    const main = inputSchedule(draft, beam, FORCES_AND_STEEL);
    page.remark(
      text(
        "End moments are hogging, with top bars; the span moment is sagging, with bottom bars. Bars and stirrups left empty are chosen. Service moments are quasi-permanent. An empty shear is that of a uniform load.",
        "Los momentos extremos son negativos, con barras superiores; el del vano es positivo, con barras inferiores. Las barras y estribos vacíos se eligen. Los momentos de servicio son cuasipermanentes. Un cortante vacío es el de una carga uniforme.",
      )[language],
    );
    page.heading(text("Optional inputs", "Datos opcionales")[language]);
    const inputs = inputSchedule(draft, beam, OPTIONAL, main);
    page.heading(WORDS.results[language]);
    const { cells, outcomes } = resultSchedule(
      draft,
      beam,
      RESULTS,
      inputs.names,
      {
        ...shared,
        ...scheduleArguments(inputs),
      },
      { hidden: QUANTITY_KEYS },
    );
    for (const end of [cells.stirrups_left, cells.stirrups_right]) page.style(end, "valueWrapped");
    for (let i = 0; i < size; i++) page.fit(cells.ratio.row + i, [2, 1], WIDEST_STIRRUPS, "valueWrapped");
    totalQuantities(draft, cells);
    const verdicts = verdictTable(draft, size);
    verdicts.fill(outcomes);

    const section = page.heading(WORDS.working[language]);
    const { index, name } = memberPicker(draft, verdicts);
    const columns = [text("Left", "Izquierda"), text("Span", "Vano"), text("Right", "Derecha")].map(
      (where) => where[language],
    );
    const args = { ...shared, ...scheduleArguments(inputs, index) };
    const values = stepTable(draft, {
      definition: beam,
      args,
      section,
      columns,
      byPlace: true,
      lines: LINES,
    });
    page.heading(WORDS.charts[language]);
    charts(draft, verdicts, name, values);
    drawings(draft, args, columns, values.bars);
    return verdicts;
  },
};
