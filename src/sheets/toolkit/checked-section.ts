// A section with a row a member, and the tables and labels that go with one.
import { text, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { callOf, quoted } from "../../functions/call";
import type { Definition } from "../../functions/define";
import { area, nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area, Captioned } from "../model";
import { numberFormat } from "../number-formats";
import { WORDS } from "../words";
import { unlessUnused } from "./blanks";
import { captionRow } from "./captions";
import { closed, numberAt, refsOf, upright, type Point } from "./diagrams";
import { aboutFormula, parameterOf } from "./inputs";
import type { Grid } from "./page";
import { inputSchedule, resultSchedule, scheduleArguments, type InputTable, type Labels } from "./schedule";
import { stepTable } from "./steps";
import { memberPicker, type Outcome } from "./verdicts";

export const grid = (): Grid => ({ nameWidth: 96, width: 52, count: 12 });

export const keys = (names: string): string[] => names.split(" ");

/** Names that are words, and not symbols, in Spanish. */
const SPANISH: Partial<Record<string, string>> = {
  bars: "barras",
  bars_dist: "reparto",
  width: "ancho",
  floors: "pisos",
  piles: "pilotes",
  support: "apoyo",
  riser: "contrah.",
  tread: "huella",
  anchors: "anclajes",
  embedment: "prof.",
  joint: "junta",
  pile: "pilote",
  n_piles: "n_pilotes",
  edge: "borde",
  top: "sup.",
  links: "estribos",
  stirrups: "estribos",
  legs: "ramas",
  mesh: "malla",
  hangers: "cercos",
  hairpins: "horq.",
  h_root: "h_pilar",
  h_edge: "h_borde",
  bars_x: "barras_x",
  bars_y: "barras_y",
  top_x: "sup_x",
  top_y: "sup_y",
  sustained: "perm.",
  exposure: "expos.",
  cantilever: "voladizo",
  cover: "recubr.",
  density: "densidad",
  cement: "cemento",
  test: "ensayo",
};

export const labelOf = (key: string): Text => text(key, SPANISH[key] ?? key);

/** Rotations in radians need more decimals than other ratios. */
const FORMATS: Partial<Record<string, string>> = { theta_total: "0.0000", theta_max: "0.0000" };

export const symbols = (names: string): Labels => Object.fromEntries(keys(names).map((key) => [key, labelOf(key)]));

/** A further table of a sheet, whose data is among the shared inputs as `table.row.argument`. */
export function part(draft: Draft, table: string, size: number): Draft {
  const members = Array.from({ length: size }, (_, i) => {
    const prefix = `${table}.${i}.`;
    const own = Object.entries(draft.data.shared).filter(([key]) => key.startsWith(prefix));
    return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
  });
  return { ...draft, size, data: { ...draft.data, members } };
}

/** The rows that a further table's data fills. */
export function filledRows({ data }: Draft, table: string): number {
  const rows = Object.keys(data.shared).filter((key) => key.startsWith(`${table}.`));
  return Math.max(0, ...rows.map((key) => Number(key.split(".")[1]) + 1));
}

/** A table of inputs, with the meaning of its symbols under it. A bar among the names starts a second table. */
export function inputsWithLegend(draft: Draft, definition: Definition, all: string, earlier?: InputTable): InputTable {
  const { page, language } = draft;
  const [names, ...later] = all.split(" | ");
  captionRow(draft, definition, keys(names));
  const table = inputSchedule(draft, definition, symbols(names), earlier);
  page.remark(
    keys(names)
      .map((name) => `${labelOf(name)[language]}: ${parameterOf(definition, name).about[language]}.`)
      .join(" "),
  );
  return later.length ? inputsWithLegend(draft, definition, later.join(" | "), table) : table;
}

/** The results of more rows than this are a section of their own, so that no page ends inside their headings. */
const LONG_TABLE = 10;

export interface CheckedSection {
  outcomes: Outcome[];
  /** Of the member whose working is shown: references to its name and arguments, and the cells of that working. */
  name: string;
  args: Record<string, string>;
  values: Record<string, Area>;
}

/** A section with a row a member: inputs, results, and the working of one of them. All take the `shared` ranges. */
export function checkedSection(
  draft: Draft,
  definition: Definition,
  inputs: string,
  results: string,
  shared: Readonly<Record<string, Area>> = {},
): CheckedSection {
  const { page, language, size } = draft;
  const title = definition.summary[language];
  let section = page.heading(title);
  const table = inputsWithLegend(draft, definition, inputs);
  if (definition.remarks) page.remark(definition.remarks[language]);
  const { names } = table;
  if (size > LONG_TABLE) section = page.heading(`${title}. ${WORDS.results[language]}`);
  captionRow(draft, definition, keys(results));
  const all = scheduleArguments({ ...table, cells: { ...shared, ...table.cells } });
  const { cells, outcomes } = resultSchedule(draft, definition, symbols(results), names, all, { formats: FORMATS });
  page.gap();
  const { index, name } = memberPicker(draft, { names, ratios: cells.ratio });
  const args = scheduleArguments(table, index);
  // An unused table is given nothing else, so that its working is empty and not in error.
  const typed = area(names.row, 2, size, keys(inputs.split(" | ")[0]).length);
  for (const [key, range] of Object.entries(shared)) args[key] = ref(unlessUnused(draft, typed, range));
  const lines = Object.entries(definition.results)
    .filter(([, [{ kind }]]) => typeof kind === "string")
    .map(([symbol]) => ({ symbol, format: FORMATS[symbol] }));
  const values = stepTable(draft, { definition, args, section, columns: [{ formula: name }], lines });
  return { outcomes, name, args, values };
}

export const checkedRows = (...section: Parameters<typeof checkedSection>): Outcome[] =>
  checkedSection(...section).outcomes;

const TABLE_COLUMN = 2;

/** A result that is a table, printed with its live units. Gives its columns. */
export function printedTable(
  draft: Draft,
  definition: Definition,
  args: Record<string, string>,
  key: string,
  labels: string,
  rows: number,
): Area[] {
  const { page, basis, units } = draft;
  const kinds = definition.results[key][0].kind as readonly Kind[];
  captionRow(draft, definition, keys(labels));
  const header = page.take(rows + 2);
  page.set(page.helper(header, 0), { formula: aboutFormula(draft, definition, quoted(key)) });
  page.set(area(header + 2, TABLE_COLUMN), { formula: callOf(definition, { basis, ...args, show: quoted(key) }) });
  return keys(labels).map((label, i) => {
    const cells = area(header + 2, TABLE_COLUMN + i, rows);
    const unit = `IFERROR(TRIM(MID(SUBSTITUTE(${ref(page.helper(header, 0))},",",REPT(" ",40)),${40 * i + 1},40)),"")`;
    page.put(header, [TABLE_COLUMN + i, 1], label, "headerRight");
    page.put(header + 1, [TABLE_COLUMN + i, 1], { formula: unit }, "smallRight");
    page.style(cells, "value", numberFormat(kinds[i], units.system));
    return cells;
  });
}

/** A row of a printed table's column, as a number. */
export function printedNumber({ row, column, rows }: Area, i: number, otherwise?: string): string {
  const offset = column - TABLE_COLUMN;
  return numberAt(area(row, TABLE_COLUMN, rows, offset + 1), i, offset, otherwise);
}

/** A column of a printed table as numbers for a chart. Empty rows repeat the point before them. */
export function plotted({ page }: Draft, cells: Area, label: string): Area {
  const [data] = page.dataColumns([label], cells.rows);
  page.fill(data, (i) => printedNumber(cells, i, i ? ref(nth(data, i - 1)) : "0"));
  return data;
}

/** A column of a printed table against height or depth. */
export function profile(draft: Draft, name: Text, symbol: string, values: Area, z: Area, downward = false): Captioned {
  const points = refsOf(z).map((level, i): Point => [printedNumber(values, i), level]);
  return { ...upright(draft, name, symbol, values, closed(points)), downward };
}
