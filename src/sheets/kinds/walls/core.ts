import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { core } from "../../../functions/catalogue/walls/core";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area } from "../../model";
import { AS_TEXT } from "../../number-formats";
import { WHOLE_DRAWING, interactionDiagrams, sectionDrawing, unitBeside } from "../../toolkit/section-charts";
import { memberColumns, outcomesOf, sideBySideGrid, sideBySideInputs } from "../../toolkit/side-by-side";
import { stepTable, type Line } from "../../toolkit/steps";
import { CLOSING_KEYS, memberPicker, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_CORE } from "./core.example";

const EACH = ["loads", "ex", "ey", "Mx_wind", "My_wind", "l0", "bars", "horizontal", "ties"];
/** These go whole to every storey. */
const LISTS = ["loads", "ex", "ey"];
const OUTLINES = 3;

const LINES: Line[] = [
  { heading: text("Accumulated load", "Carga acumulada") },
  ...["N", "e_x", "e_y", "Mx", "My"],
  { heading: text("Section", "Sección") },
  ...[
    { symbol: "Ac", format: "#,##0" },
    "x_c",
    "y_c",
    { symbol: "Ix", format: "0.00E+00" },
    { symbol: "Iy", format: "0.00E+00" },
    "t",
    "count",
    "spacing",
    "As",
    "As_min",
    { symbol: "As_max", format: "#,##0" },
  ],
  {
    heading: text(
      "Check, with second order and the minimum eccentricity",
      "Comprobación, con segundo orden y excentricidad mínima",
    ),
  },
  ...[
    "angle",
    "slenderness_x",
    "slenderness_y",
    "Mx_d",
    "My_d",
    "N_rd",
    "ratio_untied",
    { symbol: "ratio", strong: true },
  ],
];

/** The outlines, and the row in which each storey picks one. Gives hidden rows with each storey's number and outline. */
function outlines(draft: Draft, names: Area, bars: Area): Record<"storey" | "outline", Area> {
  const { page, language, data, size } = draft;
  const picks = area(page.take(), names.column, 1, size);
  page.put(picks.row, [0, 2], "outline", "symbol");
  page.put(
    picks.row,
    [2, names.column - 2],
    text("Number of the outline, below; 1 by default", "Número del contorno, abajo; 1 por defecto")[language],
    "text",
  );
  data.members
    .slice(0, size)
    .forEach((member, i) => page.set(nth(picks, i), (member.outline as number | undefined) ?? ""));
  page.style(picks, "input");
  page.gap();

  const first = page.take(OUTLINES);
  for (let i = 0; i < OUTLINES; i++) {
    page.put(first + i, [0, 2], `${text("Outline", "Contorno")[language]} ${i + 1}`, "label");
    page.put(
      first + i,
      page.rest(2),
      (data.shared[`outline_${i + 1}`] as string | undefined) ?? "",
      "inputText",
      AS_TEXT,
    );
  }
  page.remark(
    text(
      'An outline is a shape, as "C 280x475x13 cm", "box 300x250x20 cm", "L 200x150x20 cm" or "circle 60 cm", or its vertices: "polygon 0 0; 300 0; 300 250; 0 250; hole 20 20; 280 20; 280 230; 20 230 cm". Storeys go from the top, and loads are design values; type 0 for a storey that adds none.',
      'Un contorno es una forma, como "C 280x475x13 cm", "cajón 300x250x20 cm", "L 200x150x20 cm" o "círculo 60 cm", o sus vértices: "polígono 0 0; 300 0; 300 250; 0 250; hueco 20 20; 280 20; 280 230; 20 230 cm". Las plantas van desde arriba y las cargas son de cálculo; escriba 0 si una planta no añade ninguna.',
    )[language],
  );

  // A storey with no bars is not checked, though its load still counts for those below.
  const [storey, outline] = [0, 1].map(() => area(page.take(), names.column, 1, size));
  for (let i = 0; i < size; i++) {
    const unlessEmpty = (value: string): { formula: string } => ({
      formula: `IF(${ref(nth(bars, i))}="","",${value})`,
    });
    page.set(nth(storey, i), unlessEmpty(String(i + 1)));
    page.set(
      nth(outline, i),
      unlessEmpty(`INDEX(${ref(area(first, 2, OUTLINES))},MAX(N(${ref(nth(picks, i))}),1))&""`),
    );
  }
  for (const { row } of [storey, outline]) page.hide(row);
  return { storey, outline };
}

export const coreSheet: SheetKind = {
  id: "core",
  format: 1,
  name: text("Core", "Núcleo"),
  title: text("Core: accumulated load and biaxial bending", "Núcleo: carga acumulada y flexión esviada"),
  summary: text(
    "A core of any outline, storey by storey, with its diagrams",
    "Un núcleo de cualquier contorno, planta por planta, con sus diagramas",
  ),
  size: { label: text("Storeys", "Plantas"), most: 40 },
  example: PRADO_CORE,
  grid: sideBySideGrid,
  body(draft) {
    const { page, language, size, basis } = draft;
    const verdicts = verdictTable(draft, size);
    const inputs = sideBySideInputs(draft, core, ["cover", "exposure", "intense", "e_min"], EACH);
    const { names } = inputs;
    const cells: Record<string, Area> = { ...inputs.cells, ...outlines(draft, names, inputs.cells.bars) };
    const args: Record<string, string> = { ...inputs.args, storey: ref(cells.storey), outline: ref(cells.outline) };
    const section = page.heading(WORDS.working[language]);
    const values = stepTable(draft, {
      definition: core,
      args,
      section,
      columns: memberColumns(draft, names),
      lines: LINES,
      hidden: CLOSING_KEYS,
    });
    verdicts.fill(outcomesOf(draft, core, names, values));

    page.heading(WORDS.charts[language]);
    const { index, name } = memberPicker(draft, verdicts);
    const its = (row: Area): string => `INDEX(${ref(row)},1,${index})`;
    const own = Object.entries(cells)
      .filter(([key]) => !LISTS.includes(key))
      .map(([key, row]): [string, string] => [key, its(row)]);
    const call = (show: string): string => callOf(core, { basis, ...args, ...Object.fromEntries(own), show });
    const load = { N: its(values.N), Mx: its(values.Mx_d), My: its(values.My_d) };
    interactionDiagrams(draft, { name, call, load, force: unitBeside(values.N), moment: unitBeside(values.Mx_d) });
    const caption = { formula: `${name}&${quoted(text(": section, to scale", ": sección, a escala")[language])}` };
    page.charts([
      sectionDrawing(draft, "Section", caption, call('"drawing"'), { ...WHOLE_DRAWING, dot: 2 }),
      ratioChart(draft, verdicts, text("Storey", "Planta")[language]),
    ]);
    return verdicts;
  },
};
