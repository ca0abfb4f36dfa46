import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { biaxial } from "../../../functions/catalogue/columns/biaxial";
import { column } from "../../../functions/catalogue/columns/column";
import { ref } from "../../area";
import type { Draft, SheetKind, Verdicts } from "../../kind";
import type { Area } from "../../model";
import { QUANTITY_KEYS, totalQuantities } from "../../toolkit/quantities";
import { WHOLE_DRAWING, interactionDiagrams, sectionDrawing, unitBeside } from "../../toolkit/section-charts";
import { memberColumns, outcomesOf, sideBySideGrid, sideBySideInputs } from "../../toolkit/side-by-side";
import { stepTable, type Line } from "../../toolkit/steps";
import { CLOSING_KEYS, memberPicker, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_COLUMN } from "./column.example";

export const COLUMN_SHARED = [
  "design",
  "cover",
  "exposure",
  "intense",
  "e_min",
  "sway_x",
  "sway_y",
  "waive",
  "beta",
  "beta_d",
];
const EACH = [
  "b",
  "h",
  "L",
  "N",
  "Mx_top",
  "Mx_bottom",
  "My_top",
  "My_bottom",
  "Vx",
  "Vy",
  "psi_x_top",
  "psi_x_bottom",
  "psi_y_top",
  "psi_y_bottom",
  "bars",
  "ties",
  "legs_x",
  "legs_y",
];

function direction(axis: "x" | "y"): Line[] {
  const line = (name: string, format?: string): Line => ({ symbol: name, keys: [`${name}_${axis}`], format });
  return [
    line("alpha"),
    line("l0"),
    line("slenderness", "0.0"),
    line("lambda_lim", "0.0"),
    ...["e_min", "e_e", "e_a", "e_tot", "M_tot"].map((name) => line(name)),
  ];
}

export const COLUMN_LINES: Line[] = [
  { heading: text("Mx, bending the side h", "Mx, que flecta el lado h") },
  ...direction("x"),
  { heading: text("My, bending the side b", "My, que flecta el lado b") },
  ...direction("y"),
  { heading: text("Steel and ties", "Armadura y estribos") },
  ...[
    "bars",
    "As",
    "As_min",
    "As_max",
    "bars_x",
    "bars_y",
    "bar_cover",
    { symbol: "tie_diameter_min", format: "0.0" },
    "tie_spacing_max",
    "ties",
    "crossties_x",
    "crossties_y",
  ],
  {
    heading: text(
      "Biaxial check, the minimum eccentricity in each direction in turn",
      "Flexión esviada, con la excentricidad mínima en cada dirección por turno",
    ),
  },
  ...["N_rd", "ratio_x", "ratio_y", "N_d", "Mx_d", "My_d"],
  { heading: text("Shear", "Cortante") },
  ...["V_x", "V_rd_x", "V_y", "V_rd_y", "ratio_V"],
  { heading: text("Result", "Resultado") },
  { symbol: "ratio", strong: true },
];

export const COLUMN_REMARK = text(
  "Forces are design values. End moments of one sign mean single curvature. The shear is at least what they need, and counts on the cross-ties shown.",
  "Los esfuerzos son de cálculo. Momentos extremos del mismo signo indican curvatura simple. El cortante es al menos el que estos exigen, y cuenta con los ganchos indicados.",
);

const STOREY = text("Storey", "Planta");

export interface ShownColumn {
  /** The reference to its name. */
  name: string;
  /** An expression for one of its inputs or results. */
  its: (key: string) => string;
  /** The rows of the working, which have the units beside them. */
  steps: Record<string, Area>;
}

/** The interaction diagrams and the section of one column, and the ratios of all. */
export function columnCharts(
  draft: Draft,
  verdicts: Verdicts,
  { name, its, steps }: ShownColumn,
  xTitle: string,
): void {
  const { page, language, basis } = draft;
  const load = { N: its("N_d"), Mx: its("Mx_d"), My: its("My_d") };
  const call = (show: string): string =>
    callOf(biaxial, { basis, ...load, b: its("b"), h: its("h"), bars: its("bars"), show, cover: its("bar_cover") });
  interactionDiagrams(draft, { name, call, load, force: unitBeside(steps.N_d), moment: unitBeside(steps.Mx_d) });
  const caption = {
    formula: `${name}&${quoted(text(": section, to scale, with ", ": sección, a escala, con ")[language])}&IFERROR(${its("bars")},"–")`,
  };
  const drawing = sectionDrawing(draft, "Section", caption, call('"drawing"'), {
    ...WHOLE_DRAWING,
    outline: 5,
    inner: [],
  });
  page.charts([drawing, ratioChart(draft, verdicts, xTitle)]);
}

export const columnSheet: SheetKind = {
  id: "column",
  format: 1,
  name: text("Column", "Pilar"),
  title: text("Column: slenderness, biaxial bending and shear", "Pilar: esbeltez, flexión esviada y cortante"),
  summary: text(
    "A rectangular column, storey by storey, with its interaction chart",
    "Un pilar rectangular, planta por planta, con su diagrama de interacción",
  ),
  size: { label: text("Storeys", "Plantas"), most: 40 },
  example: PRADO_COLUMN,
  grid: sideBySideGrid,
  body(draft) {
    const { page, language, size } = draft;
    const verdicts = verdictTable(draft, size);
    const { names, cells, args } = sideBySideInputs(draft, column, COLUMN_SHARED, EACH);
    page.remark(COLUMN_REMARK[language]);
    const section = page.heading(WORDS.working[language]);
    const values = stepTable(draft, {
      definition: column,
      args,
      section,
      columns: memberColumns(draft, names),
      lines: COLUMN_LINES,
      hidden: [...CLOSING_KEYS, ...QUANTITY_KEYS],
    });
    totalQuantities(draft, values);
    verdicts.fill(outcomesOf(draft, column, names, values));
    page.heading(WORDS.charts[language]);
    const { index, name } = memberPicker(draft, verdicts);
    const its = (key: string): string => `INDEX(${ref(values[key] ?? cells[key])},1,${index})`;
    columnCharts(draft, verdicts, { name, its, steps: values }, STOREY[language]);
    return verdicts;
  },
};
