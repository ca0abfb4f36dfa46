// An input table that goes whole into a call, with each row's results beside it.
import { text, type Text } from "../../core/text";
import type { Definition } from "../../functions/define";
import type { Records } from "../../functions/parameters/records";
import { area, nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import { WORDS } from "../words";
import { aboutFormula, inputCells, nameCells } from "./inputs";
import { resultsBeside } from "./results-beside";

const FIRST_COLUMN = 2;

const SPANISH: Partial<Record<string, string>> = {
  storey: "piso",
  storeys: "pisos",
  use: "destino",
  direction: "dirección",
  length: "longitud",
  height: "altura",
  V_direct: "V directo",
};

const labelOf = (key: string): Text => text(key, SPANISH[key] ?? key);

export interface RecordTable {
  whole: Area;
  cells: Record<string, Area>;
}

/** Labels and live units over some columns. `like` names, for each, something of `definition` in the same unit. */
function head(
  draft: Draft,
  { row, column }: Area,
  labels: readonly string[],
  definition: Definition,
  like: readonly string[],
): void {
  const { page, language } = draft;
  const names = area(row - 3, column, 1, labels.length);
  labels.forEach((label, i) => {
    page.set(nth(names, i), like[i]);
    page.put(row - 2, [column + i, 1], labelOf(label)[language], "headerRight");
  });
  page.set(area(row - 1, column), { formula: aboutFormula(draft, definition, ref(names)) });
  page.style({ ...names, row: row - 1 }, "smallRight");
}

export function recordTable(
  draft: Draft,
  { fields }: Records<unknown>,
  units: { of: Definition; like: readonly string[] },
): RecordTable {
  const { page, language, size, data } = draft;
  const names = Object.keys(fields);
  const first = page.take(size + 3) + 3;
  const whole = area(first, FIRST_COLUMN, size, names.length);
  page.hide(first - 3);
  page.put(first - 2, [0, 1], WORDS.number[language], "header");
  page.put(first - 2, [1, 1], WORDS.member[language], "header");
  head(draft, whole, names, units.of, units.like);
  for (let i = 0; i < size; i++) page.put(first + i, [0, 1], i + 1, "smallCentre");
  nameCells(draft, area(first, 1, size));
  const cells: Record<string, Area> = {};
  names.forEach((name, i) => {
    cells[name] = area(first, FIRST_COLUMN + i, size);
    inputCells(draft, cells[name], fields[name], (row) => data.members.at(row)?.[name]);
  });
  const legend = names.map((name) => `${labelOf(name)[language]}: ${fields[name].about[language]}.`);
  page.remark(legend.join(" "));
  return { whole, cells };
}

/** The table for a call. Its empty cells go as empty text, so that a forgotten coordinate is not taken for 0. */
export const tableArgument = ({ whole }: RecordTable): string => `IF(${ref(whole)}="","",${ref(whole)})`;

/** One call for all the rows, in the columns after the inputs. */
export function recordResults(
  draft: Draft,
  { whole }: RecordTable,
  definition: Definition,
  keys: readonly string[],
  args: Record<string, string>,
): void {
  const labels = Object.fromEntries(keys.map((key) => [key, labelOf(key)]));
  const names = area(whole.row, 1, whole.rows);
  resultsBeside(
    draft,
    definition,
    { names },
    { column: whole.column + whole.columns, labels, args, formats: { k: "#,##0" } },
  );
}

/** A hidden column with the number of each row that holds anything, so that the others read as empty. */
export function rowNumbers({ page }: Draft, rows: Area): string {
  const numbers = page.helper(rows.row, 0, rows.rows);
  page.fill(numbers, (i) => `IF(COUNTA(${ref({ ...rows, row: rows.row + i, rows: 1 })})=0,"",${i + 1})`, "0");
  return ref(numbers);
}
