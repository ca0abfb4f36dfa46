import { text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { punching } from "../../../functions/catalogue/slabs/punching";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area } from "../../model";
import { COLOURS } from "../../styles";
import { parameterOf } from "../../toolkit/inputs";
import { inputSchedule, resultSchedule, scheduleArguments, type Labels } from "../../toolkit/schedule";
import { stepTable, type Line } from "../../toolkit/steps";
import { memberPicker, numberOrZero, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_PUNCHING } from "./punching.example";

const INPUTS: Labels = {
  position: text("Position", "Posición"),
  c1: text("c1, across the edge", "c1, normal al borde"),
  c2: text("c2", "c2"),
  d: text("d", "d"),
  rho: text("Steel ratio", "Cuantía"),
  N: text("Nd", "Nd"),
  M1: text("Md along c1", "Md según c1"),
  M2: text("Md along c2", "Md según c2"),
  u0: text("Own u0", "u0 propio"),
  u1: text("Own u1", "u1 propio"),
  beta: text("Own β", "β propio"),
};

const STEEL_AND_OPENINGS: Labels = {
  links: text("Bars per perimeter", "Barras por perímetro"),
  perimeters: text("Perimeters", "Perímetros"),
  s: text("Radial spacing", "Separación radial"),
  angle: text("Angle", "Ángulo"),
  openings: text("Openings", "Huecos"),
};

const RESULTS: Labels = {
  u0: text("u0", "u0"),
  u1: text("u1", "u1"),
  beta: text("β", "β"),
  ratio_max: text("(1) Upper limit ratio", "(1) Ratio al límite"),
  tau: text("τ", "τ"),
  tau_rd: text("τ_rd", "τ_rd"),
  ratio: text("(2) τ/τ_rd", "(2) τ/τ_rd"),
  s: text("Radial spacing", "Separación radial"),
  Asw: text("Asw needed", "Asw necesaria"),
  Asw_placed: text("Asw placed", "Asw dispuesta"),
  u_out: text("Outer perimeter", "Perímetro exterior"),
  legs_min: text("Legs needed", "Ramas necesarias"),
  perimeters_min: text("Perimeters needed", "Perímetros necesarios"),
  ratio_out: text("(3) Outer ratio", "(3) Ratio exterior"),
  utilisation: text("Ratio", "Ratio"),
};

const LINES: Line[] = [
  {
    heading: text(
      "Stress on the critical section (| separates interior, edge and corner)",
      "Tensión en la sección crítica (| separa interior, borde y esquina)",
    ),
  },
  ...["u0", "u1", "beta", "tau"],
  { heading: text("(1) Upper limit, whatever the reinforcement", "(1) Límite superior, con cualquier armadura") },
  { symbol: "ratio_max", strong: true },
  { heading: text("(2) Need for reinforcement", "(2) Necesidad de armadura") },
  ...["tau_rd", { symbol: "ratio", strong: true }, "s", "Asw", "Asw_placed", "legs_min"],
  { heading: text("(3) Beyond the reinforcement", "(3) Fuera de la armadura") },
  ...["u_out", "reach", "perimeters_min", { symbol: "ratio_out", strong: true }],
  { heading: text("Check", "Comprobación") },
  { symbol: "utilisation", strong: true },
];

const COLUMN = text("Column", "Pilar");

/** Gives a table's last column of inputs, and its heading, the rest of the page's width. */
function widenToTheEdge({ page }: Draft, { row, column, rows }: Area): void {
  const [, columns] = page.rest(column);
  page.style(area(row - 2, column, 1, columns), "headerRight", undefined, true);
  page.style(area(row, column, rows, columns), "input", undefined, true);
}

export const punchingSheet: SheetKind = {
  id: "punching",
  format: 1,
  name: text("Punching", "Punzonamiento"),
  title: text("Punching of slabs and rafts", "Punzonamiento de losas y plateas"),
  summary: text(
    "A row a column: the three verifications, with links or bent bars",
    "Una fila por pilar: las tres verificaciones, con estribos o barras levantadas",
  ),
  size: { label: text("Columns", "Pilares"), most: 500 },
  example: PRADO_PUNCHING,
  grid: () => ({ nameWidth: 70, width: 54, count: 15 }),
  body(draft) {
    const { page, language, size } = draft;
    page.heading(WORDS.inputs[language]);
    const connections = inputSchedule(draft, punching, INPUTS);
    page.remark(
      text(
        "Forces are design values; at an edge or corner, positive moments are in the gravity sense. Own u0, u1 and β replace the code's; a shorter u1 takes the same share off every perimeter.",
        "Los esfuerzos son de cálculo; en borde o esquina, los momentos positivos tienen el sentido de la gravedad. u0, u1 y β propios sustituyen a los de la norma; un u1 menor quita la misma proporción a todos los perímetros.",
      )[language],
    );
    page.heading(text("Reinforcement and openings", "Armadura y huecos")[language]);
    const inputs = inputSchedule(draft, punching, STEEL_AND_OPENINGS, connections);
    widenToTheEdge(draft, inputs.cells.openings);
    const angle = text(
      "The angle is 90 for links (the default) and 45 for bent bars.",
      "El ángulo es 90 con estribos (por defecto) y 45 con barras levantadas.",
    );
    page.remark(`${angle[language]} ${parameterOf(punching, "openings").about[language]}.`);
    page.heading(WORDS.results[language]);
    const { cells, outcomes } = resultSchedule(draft, punching, RESULTS, inputs.names, scheduleArguments(inputs));
    const verdicts = verdictTable(draft, size);
    verdicts.fill(outcomes);

    const section = page.heading(WORDS.working[language]);
    const { index, name } = memberPicker(draft, verdicts);
    stepTable(draft, {
      definition: punching,
      args: scheduleArguments(inputs, index),
      section,
      columns: [{ formula: name }],
      lines: LINES,
    });

    page.heading(WORDS.charts[language]);
    const [tau, tau_rd] = page.dataColumns(["τ", "τ_rd"], size);
    page.fill(tau, (i) => numberOrZero(nth(cells.tau, i)));
    page.fill(tau_rd, (i) => numberOrZero(nth(cells.tau_rd, i)));
    const caption = quoted(
      text("Stress, and resistance without reinforcement, in ", "Tensión, y resistencia sin armadura, en ")[language],
    );
    page.charts([
      {
        name: "Stresses",
        caption: { formula: `${caption}&IFERROR(${ref(area(cells.tau.row - 1, cells.tau.column))},"")` },
        categories: true,
        xTitle: COLUMN[language],
        yTitle: "τ",
        yFormat: "0.0",
        series: [
          { name: "τ", mark: "bars", colour: COLOURS.blue, x: verdicts.names, y: tau },
          { name: "τ_rd", mark: "bars", colour: COLOURS.orange, x: verdicts.names, y: tau_rd },
        ],
      },
      ratioChart(draft, verdicts, COLUMN[language]),
    ]);
    return verdicts;
  },
};
