// The layout of sheets with a row a member.
import type { Text } from "../../core/text";
import { callOf } from "../../functions/call";
import type { Definition } from "../../functions/define";
import { area, nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import { numberFormat } from "../number-formats";
import { WORDS } from "../words";
import { copyInputs, needsCopy } from "./blanks";
import { aboutFormula, inputCells, nameCells, parameterOf } from "./inputs";
import { FIRST_COPY } from "./page";
import { CLOSING_KEYS, fitName, nameAt, outcomeBeside, type Outcome } from "./verdicts";

/** Labels by the name of an argument or the key of a result. */
export type Labels = Readonly<Record<string, Text>>;

interface Rows {
  /** The hidden row of names or keys. */
  keyRow: number;
  first: number;
}

/** A table's labels and live units, and its rows with their numbers and names. */
function frame(draft: Draft, definition: Definition, labels: Labels, names?: Area): Rows {
  const { page, language, size } = draft;
  const keys = Object.keys(labels);
  const keyRow = page.take(3);
  page.hide(keyRow);
  page.put(keyRow + 1, [0, 1], WORDS.number[language], "header");
  page.put(keyRow + 1, [1, 1], WORDS.member[language], "header");
  keys.forEach((key, i) => {
    page.set(area(keyRow, 2 + i), key);
    page.put(keyRow + 1, [2 + i, 1], labels[key][language], "headerRight");
  });
  page.set(area(keyRow + 2, 2), { formula: aboutFormula(draft, definition, ref(area(keyRow, 2, 1, keys.length))) });
  page.style(area(keyRow + 2, 0, 1, 2 + keys.length), "smallRight");

  const first = page.take(size);
  if (names) page.fixedSize.push(area(first, 1, size));
  for (let i = 0; i < size; i++) {
    page.put(first + i, [0, 1], i + 1, "smallCentre");
    if (names) page.put(first + i, [1, 1], nameAt(names, i), "text");
    fitName(draft, first + i, i);
  }
  return { keyRow, first };
}

export interface InputTable {
  names: Area;
  cells: Record<string, Area>;
  /** What a call reads in place of some columns, so that a required value left out is an error and not a zero. */
  copies?: Record<string, Area>;
}

/** A table of inputs. The first of a sheet takes the members' names, and later ones repeat them. */
export function inputSchedule(draft: Draft, definition: Definition, labels: Labels, earlier?: InputTable): InputTable {
  const { size, data } = draft;
  const { first } = frame(draft, definition, labels, earlier?.names);
  const names = earlier?.names ?? area(first, 1, size);
  if (!earlier) nameCells(draft, names);
  const cells = { ...earlier?.cells };
  Object.keys(labels).forEach((name, i) => {
    cells[name] = area(first, 2 + i, size);
    inputCells(draft, cells[name], parameterOf(definition, name), (member) => data.members.at(member)?.[name]);
  });
  const copies = { ...earlier?.copies };
  Object.keys(labels)
    .filter((name) => needsCopy(definition, name))
    .forEach(
      (name, i) => (copies[name] = copyInputs(draft, cells[name], draft.page.helper(first, FIRST_COPY + i, size))),
    );
  return { names, cells, copies };
}

/** References to whole columns of inputs or, with `index`, to one member's cells. */
export function scheduleArguments({ cells, copies }: InputTable, index?: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries({ ...cells, ...copies }).map(([name, column]) => [
      name,
      index ? `INDEX(${ref(column)},${index})` : ref(column),
    ]),
  );
}

export interface ResultTable {
  cells: Record<string, Area>;
  outcomes: Outcome[];
}

/** The results of every member from one call. The last column is the governing ratio; `hidden` keys are not printed. */
export function resultSchedule(
  draft: Draft,
  definition: Definition,
  labels: Labels,
  names: Area,
  args: Record<string, string>,
  {
    hidden = [],
    formats = {},
  }: { hidden?: readonly string[]; formats?: Readonly<Partial<Record<string, string>>> } = {},
): ResultTable {
  const { page, size, basis, units } = draft;
  const { keyRow, first } = frame(draft, definition, labels, names);
  const keys = Object.keys(labels);
  // The closing keys are in the hidden columns, past a gap if the table is narrower than the page.
  const unprinted = [...CLOSING_KEYS, ...hidden];
  unprinted.forEach((key, i) => page.set(page.helper(keyRow, i), key));
  const show = page.throughHelpers(keyRow, 2, unprinted.length);
  page.set(area(first, 2), { formula: callOf(definition, { basis, ...args, show: ref(show) }) });

  const cells: Record<string, Area> = {};
  keys.forEach((key, i) => {
    cells[key] = area(first, 2 + i, size);
    page.style(
      cells[key],
      i === keys.length - 1 ? "key" : "value",
      formats[key] ?? numberFormat(definition.results[key][0].kind, units.system),
    );
  });
  hidden.forEach((key, i) => (cells[key] = page.helper(first, CLOSING_KEYS.length + i, size)));
  const outcomes = Array.from({ length: size }, (_, i) =>
    outcomeBeside(page, definition, nameAt(names, i), nth(cells[keys[keys.length - 1]], i)),
  );
  return { cells, outcomes };
}
