// The layout of sheets whose members stand side by side: a column a span or a storey.
import type { Text } from "../../core/text";
import type { Definition } from "../../functions/define";
import { area, ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import { WORDS } from "../words";
import { copyInputs, needsCopy } from "./blanks";
import { aboutFormula, inputCells, nameCells, parameterOf, sharedInputs } from "./inputs";
import type { Grid } from "./page";
import { valuesStart } from "./steps";
import { nameAt, outcomeIn, type Outcome } from "./verdicts";

export const sideBySideGrid = (size: number): Grid => ({
  nameWidth: 74,
  width: 48,
  count: 9 + Math.max(size, 4) + (size <= 4 ? 0 : 1),
});

export interface SideBySideInputs {
  names: Area;
  cells: Record<string, Area>;
  args: Record<string, string>;
}

export function sideBySideInputs(
  draft: Draft,
  definition: Definition,
  shared: readonly string[],
  each: readonly (string | { heading: Text })[],
): SideBySideInputs {
  const { page, language, size, data } = draft;
  const start = valuesStart(draft, size);
  page.heading(WORDS.inputs[language]);
  const args = sharedInputs(draft, definition, shared, Math.min(start, page.columns - 5));
  page.gap();

  const header = page.take();
  const names = area(header, start, 1, size);
  page.put(header, [0, 2], WORDS.symbol[language], "header");
  page.put(header, [2, start - 2], WORDS.meaning[language], "header");
  nameCells(draft, names);
  page.put(header, [start + size, 1], WORDS.unit[language], "headerCentre");

  const first = page.take(each.length);
  const unitCells = area(first, start + size, each.length);
  page.set(unitCells, { formula: aboutFormula(draft, definition, ref(page.helper(first, 0, each.length))) });
  page.style(unitCells, "smallCentre");
  const cells: Record<string, Area> = {};
  each.forEach((name, i) => {
    const row = first + i;
    if (typeof name === "object") {
      page.put(row, [0, start + size], name.heading[language], "subheading");
      return;
    }
    const parameter = parameterOf(definition, name);
    page.set(page.helper(row, 0), name);
    page.put(row, [0, 2], name, "symbol");
    page.put(row, [2, start - 2], parameter.about[language], "text");
    cells[name] = area(row, start, 1, size);
    inputCells(draft, cells[name], parameter, (member) => data.members.at(member)?.[name]);
    args[name] = ref(cells[name]);
  });
  for (const name of Object.keys(cells).filter((each) => needsCopy(definition, each))) {
    const row = page.take();
    page.hide(row);
    args[name] = ref(copyInputs(draft, cells[name], { ...cells[name], row }));
  }
  return { names, cells, args };
}

/** Each member's outcome, from a step table that has `ratio` and the closing keys. */
export const outcomesOf = (
  { size }: Draft,
  definition: Definition,
  names: Area,
  values: Record<string, Area>,
): Outcome[] => Array.from({ length: size }, (_, i) => outcomeIn(definition, nameAt(names, i), values, i));

export const memberColumns = ({ size }: Draft, names: Area): Outcome["name"][] =>
  Array.from({ length: size }, (_, i) => nameAt(names, i));
