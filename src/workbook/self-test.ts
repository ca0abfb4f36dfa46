import type { Language } from "../core/text";
import { CellError } from "../functions/cells";
import { ref } from "../sheets/area";
import { buildSelfTest, type Trial } from "../sheets/self-test";
import { isCalculating, settled } from "./settled";
import type { Workbook } from "./workbook";

export interface Tried {
  about: string;
  /** Undefined where this workbook cannot try it. */
  ok?: boolean;
  /** What came instead, or what was found. */
  found: string;
}

const LONGEST_WAIT_S = 15;

const isBusy = (value: unknown): boolean => value === null || value === "" || isCalculating(value);

const shown = (value: unknown): string => (value instanceof CellError ? value.message : String(value));

/** Builds the self-test's sheet, which stays for the user to look at, and waits for its cells. */
export async function selfTest(workbook: Workbook, language: Language): Promise<{ sheet: string; tried: Tried[] }> {
  const { sheet: layout, trials } = buildSelfTest(language, workbook.namespace);
  const sheet = await workbook.addSheet(layout);

  async function attempt({ about, cells, formula, by, judge }: Trial): Promise<Tried> {
    const { row, column } = cells;
    if (by && !workbook.excelOnly) return { about, found: "" };
    try {
      // One at a time, as Excel refuses a whole batch for one formula that it cannot parse.
      if (by) await workbook.excelOnly?.[by](sheet, { row, column, formula });
      else await workbook.rewrite(sheet, [{ row, column, content: { formula } }]);
    } catch (error) {
      return { about, ok: false, found: (error as Error).message };
    }
    const { reading: values, done } = await settled(
      async () => (await workbook.read(sheet, ref(cells)))?.flat() ?? [],
      (read) => !read.some(isBusy),
      LONGEST_WAIT_S,
    );
    return { about, ok: done && judge(values), found: values.map(shown).join("; ") };
  }

  const tried = [];
  for (const trial of trials) tried.push(await attempt(trial));
  return { sheet, tried };
}
