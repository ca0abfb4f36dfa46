import { text } from "../../../core/text";
import { column } from "../../../functions/catalogue/columns/column";
import { ref } from "../../area";
import type { SheetKind } from "../../kind";
import { sharedInputs } from "../../toolkit/inputs";
import { inputSchedule, resultSchedule, scheduleArguments, type Labels } from "../../toolkit/schedule";
import { stepTable } from "../../toolkit/steps";
import { memberPicker, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { COLUMN_LINES, COLUMN_REMARK, COLUMN_SHARED, columnCharts } from "./column";
import { COLUMN_SCHEDULE } from "./columns.example";

const atEnds = (key: string, symbol: string): Labels => ({
  [`${key}_top`]: text(`${symbol} top`, `${symbol} cabeza`),
  [`${key}_bottom`]: text(`${symbol} bottom`, `${symbol} pie`),
});

const bothWays = (key: string, symbol: string): Labels => ({
  [`${key}_x`]: text(`${symbol} for Mx`, `${symbol} para Mx`),
  [`${key}_y`]: text(`${symbol} for My`, `${symbol} para My`),
});

const STEEL: Labels = { bars: text("Bars", "Barras"), ties: text("Ties", "Estribos") };

const INPUTS: Labels = {
  b: text("b", "b"),
  h: text("h", "h"),
  L: text("L", "L"),
  N: text("Nd", "Nd"),
  ...atEnds("Mx", "Mx"),
  ...atEnds("My", "My"),
  Vx: text("Vx", "Vx"),
  Vy: text("Vy", "Vy"),
  ...STEEL,
  ...atEnds("psi_x", "ψx"),
  ...atEnds("psi_y", "ψy"),
  ...bothWays("alpha", "α"),
};

const RESULTS: Labels = {
  ...bothWays("l0", "l0"),
  ...bothWays("slenderness", "λ"),
  ...bothWays("e_tot", "e_tot"),
  Mx_d: text("Design Mx", "Mx de cálculo"),
  My_d: text("Design My", "My de cálculo"),
  ...STEEL,
  crossties_x: text("Cross-ties, x faces", "Ganchos, caras x"),
  crossties_y: text("Cross-ties, y faces", "Ganchos, caras y"),
  As: text("As", "As"),
  As_min: text("As min.", "As mín."),
  ratio_x: text("Ratio, e_min x", "Ratio, e_min x"),
  ratio_y: text("Ratio, e_min y", "Ratio, e_min y"),
  ratio_V: text("Ratio, shear", "Ratio, cortante"),
  ratio: text("Ratio", "Ratio"),
};

const OWN_REMARK = text(
  "Mx bends the side h and My the side b. An empty ψ is a pinned end, and α replaces ψ. Bars and ties left empty are designed for that row alone: type those placed in every row of a column.",
  "Mx flecta el lado h y My el lado b. Un ψ vacío es un extremo articulado, y α sustituye a ψ. Las barras y los estribos vacíos se dimensionan solo para esa fila: escriba los dispuestos en todas las filas de un pilar.",
);

export const columnsSheet: SheetKind = {
  id: "columns",
  format: 1,
  name: text("Column schedule", "Planilla de pilares"),
  title: text("Columns: slenderness, biaxial bending and shear", "Pilares: esbeltez, flexión esviada y cortante"),
  summary: text(
    "A row for each column, storey and combination, and the working of any one",
    "Una fila por pilar, planta y combinación, y el desarrollo de cualquiera",
  ),
  size: { label: text("Rows", "Filas"), most: 500 },
  example: COLUMN_SCHEDULE,
  grid: () => ({ nameWidth: 150, width: 52, count: 18 }),
  body(draft) {
    const { page, language, size } = draft;
    page.heading(WORDS.inputs[language]);
    const shared = sharedInputs(draft, column, COLUMN_SHARED, 10);
    page.gap();
    const inputs = inputSchedule(draft, column, INPUTS);
    page.remark(`${COLUMN_REMARK[language]} ${OWN_REMARK[language]}`);
    page.heading(WORDS.results[language]);
    const all = { ...shared, ...scheduleArguments(inputs) };
    const { cells, outcomes } = resultSchedule(draft, column, RESULTS, inputs.names, all, {
      hidden: ["N_d", "bar_cover"],
    });
    const verdicts = verdictTable(draft, size);
    verdicts.fill(outcomes);

    const section = page.heading(WORDS.working[language]);
    const { index, name } = memberPicker(draft, verdicts);
    const own = scheduleArguments(inputs, index);
    const steps = stepTable(draft, {
      definition: column,
      args: { ...shared, ...own },
      section,
      columns: [WORDS.value[language]],
      lines: COLUMN_LINES,
    });
    page.heading(WORDS.charts[language]);
    // From the schedule: through the working, the diagrams would be a fourth call deep.
    const its = (key: string): string => (key in cells ? `INDEX(${ref(cells[key])},${index})` : own[key]);
    // The names are too long for an axis, so the chart of ratios goes by the rows' numbers.
    const numbered = { ...verdicts, names: { ...verdicts.names, column: 0 } };
    columnCharts(draft, numbered, { name, its, steps }, text("Row", "Fila")[language]);
    return verdicts;
  },
};
