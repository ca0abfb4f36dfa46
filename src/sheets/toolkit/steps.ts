import { CODES } from "../../core/codes";
import type { Text } from "../../core/text";
import { describeStep } from "../../functions/adapter/results";
import { callOf } from "../../functions/call";
import type { Definition, Step } from "../../functions/define";
import { area, ref } from "../area";
import type { Draft } from "../kind";
import type { Area, Content } from "../model";
import { numberFormat } from "../number-formats";
import { WORDS } from "../words";
import { aboutFormula } from "./inputs";
import type { Span } from "./page";

/** A line of the working: a key, a key with more said of it, or a subheading. */
export type Line = string | Detailed | { heading: Text };

interface Detailed {
  symbol: string;
  /** A key for each column of values, where they are places of one member; "" leaves a gap. */
  keys?: readonly string[];
  format?: string;
  /** A result to pick out. */
  strong?: boolean;
  /** Lines of text to leave room for. */
  lines?: number;
}

export interface StepTable {
  definition: Definition;
  /** References by argument, without the basis and `show`. */
  args: Readonly<Record<string, string>>;
  /** The number of the sheet's section. */
  section: number;
  /** A heading for each column of values. */
  columns: readonly Content[];
  /** Whether each line has a key for each column, and the call one member. */
  byPlace?: boolean;
  lines: readonly Line[];
  /** Keys that are calculated after the last line, in hidden rows. */
  hidden?: readonly string[];
}

/** For a line whose formula and clause are those of the line above. */
const DITTO = '"';

/** Where the values of a step table start, so that the inputs above can line up with them. */
export const valuesStart = ({ page }: Draft, count: number): number => page.columns - 3 - count;

function stepOf(definition: Definition, key: string): Step {
  if (!(key in definition.results)) throw new Error(`${definition.name} has no result ${key}`);
  return definition.results[key][0];
}

/** Numbered steps with symbol, meaning, formula, values, unit and clause, from one call. Gives each symbol's values. */
export function stepTable(draft: Draft, table: StepTable): Record<string, Area> {
  const { page, language, units } = draft;
  const { definition, columns, lines, hidden = [] } = table;
  const start = valuesStart(draft, columns.length);
  const split = 2 + Math.max(3, Math.floor((start - 2) * 0.45));
  const at = {
    meaning: [2, split - 2],
    formula: [split, start - split],
    unit: [start + columns.length, 1],
    clause: page.rest(start + columns.length + 1),
  } satisfies Record<string, Span>;

  const header = page.take();
  page.put(header, [0, 1], WORDS.number[language], "header");
  page.put(header, [1, 1], WORDS.symbol[language], "header");
  for (const name of ["meaning", "formula", "unit", "clause"] as const)
    page.put(header, at[name], WORDS[name][language], name === "unit" ? "headerCentre" : "header");
  columns.forEach((content, i) => page.put(header, [start + i, 1], content, "headerRight"));
  // A member's name may take two lines.
  if (columns.some((content) => typeof content === "object")) page.lines(header, 2);

  const first = page.take(lines.length + hidden.length);
  const keyColumns = table.byPlace ? columns.length : 1;
  const keys = page.helper(first, 4, lines.length + hidden.length, keyColumns);
  const described = page.helper(first, 0, lines.length);
  page.set(area(first, start), { formula: callOf(definition, { basis: draft.basis, ...table.args, show: ref(keys) }) });
  page.set(page.helper(first, 1), {
    formula: aboutFormula(draft, definition, ref(described), '{"formula","unit","clause"}'),
  });

  const values: Record<string, Area> = {};
  let [count, previous]: [number, Step["source"]?] = [0];
  lines.forEach((line, i) => {
    const row = first + i;
    if (typeof line === "object" && "heading" in line) {
      page.put(row, [0, start], line.heading[language], "subheading");
      page.style(area(row, start, 1, page.columns - start), "subheading");
      previous = undefined;
      return;
    }
    const {
      symbol,
      keys: lineKeys = [symbol],
      format,
      strong,
      lines: height = 1,
    }: Detailed = typeof line === "string" ? { symbol: line } : line;
    const lead = lineKeys.find(Boolean) ?? symbol;
    const step = stepOf(definition, lead);
    page.set(page.helper(row, 0), lead);
    lineKeys.forEach((key, column) => page.set(page.helper(row, 4 + column), key));

    const live = (offset: number): Content => ({ formula: `IFERROR(${ref(page.helper(row, offset))}&"","")` });
    const repeats = step.general !== undefined && step.source === previous;
    page.put(row, [0, 1], `${table.section}.${++count}`, "smallCentre");
    page.put(row, [1, 1], symbol, "symbol");
    page.put(
      row,
      repeats ? [2, start - 2] : at.meaning,
      (lead === symbol ? step.meaning : (step.general ?? step.meaning))[language],
      "text",
    );
    if (!repeats) page.put(row, at.formula, live(1), "small");
    values[symbol] = area(row, start, 1, columns.length);
    page.style(
      values[symbol],
      strong ? "key" : height > 1 ? "valueWrapped" : "value",
      format ?? numberFormat(step.kind, units.system),
    );
    page.put(row, at.unit, live(2), "smallCentre");
    page.put(row, at.clause, repeats ? DITTO : live(3), "small");
    page.lines(row, height);
    // The user may change the code, so the row has room for the longest wording among them.
    for (const code of repeats ? [] : CODES) {
      const { formula, clause } = describeStep(step, { units, code }, language);
      page.fit(row, at.formula, formula, "small");
      page.fit(row, at.clause, clause, "small");
    }
    previous = step.source;
  });
  hidden.forEach((key, i) => {
    const row = first + lines.length + i;
    page.set(page.helper(row, 4), key);
    page.hide(row);
    values[key] = area(row, start, 1, columns.length);
  });
  return values;
}
