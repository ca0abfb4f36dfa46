// Bringing a workbook's stored results up to this version, and saying which verdicts that changed.
import { LANGUAGES, text, type Language } from "../core/text";
import { CellError, type Matrix } from "../functions/cells";
import { addressOf, area } from "../sheets/area";
import type { ChangedVerdict } from "../sheets/changed-verdicts";
import { sinceNow, stampOf } from "../sheets/stamp";
import { SUMMARY } from "../sheets/summary";
import { WORDS } from "../sheets/words";
import { reenter, type Repaired } from "./repairs";
import { rcSheets, type RcSheet } from "./report";
import { isCalculating, settled } from "./settled";
import type { Workbook } from "./workbook";

export interface Recalculated {
  repaired: Repaired[];
  /** Sheets of a later version, which were left alone. */
  newer: string[];
  changed: ChangedVerdict[];
  /** Whether the workbook was still calculating, so that more verdicts may change. */
  unfinished: boolean;
}

const LONGEST_WAIT_S = 120;
const WHOLE_SHEET = text("the whole sheet", "toda la hoja");

const ON_SHEETS = new Set<unknown>(
  [WORDS.pass, WORDS.fail, WORDS.error].flatMap((words) => LANGUAGES.map((language) => words[language])),
);

/** On a user's own sheet, a verdict may also be the `ok` or the `status` of a call. */
const isVerdict = (value: unknown, onRcSheet: boolean): boolean =>
  ON_SHEETS.has(value) || (!onRcSheet && (typeof value === "boolean" || value === "OK"));

function inWords(value: unknown, language: Language): string {
  if (typeof value === "boolean") return (value ? text("TRUE", "VERDADERO") : text("FALSE", "FALSO"))[language];
  if (value instanceof CellError) return value.message;
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** The columns of a member's name and finding, beside its verdict. Undefined for a cell that only repeats a verdict. */
function besideVerdict(names: RcSheet["names"], column: number): [name: number, finding: number] | undefined {
  const table = Object.keys(names).find((name) => name.startsWith("rcx_table") && `${name}_status` in names);
  if (!table) return [column - 2, column + 2];
  return column ? undefined : [names[table].column, names[`${table}_status`].column];
}

export function changedVerdicts(
  sheet: string,
  [before, after]: readonly [Matrix, Matrix],
  names: RcSheet["names"] | undefined,
  language: Language,
): ChangedVerdict[] {
  const onRcSheet = names !== undefined;
  const at = (values: Matrix, row: number, column: number): string => inWords(values[row]?.[column], language);
  return before.flatMap((cells, row) =>
    cells.flatMap((old, column) => {
      const [was, is] = [at(before, row, column), at(after, row, column)];
      if (was === is || ![old, after[row]?.[column]].some((value) => isVerdict(value, onRcSheet))) return [];
      const isWhole = names?.rcx_verdict?.row === row && names.rcx_verdict.column === column;
      const beside = names && !isWhole ? besideVerdict(names, column) : [];
      if (!beside) return [];
      const [member = isWhole ? WHOLE_SHEET[language] : "", finding = ""] = beside.map((other) =>
        at(after, row, other),
      );
      return [{ sheet, address: addressOf(area(row, column)), member, before: was, after: is, finding }];
    }),
  );
}

async function valuesOf(workbook: Workbook, sheets: readonly string[]): Promise<Matrix[]> {
  const all = [];
  for (const sheet of sheets) all.push(await workbook.values(sheet));
  return all;
}

/** Excel keeps stored results on opening, so a corrected method does not reach old sheets by itself. */
export async function recalculateOlder(workbook: Workbook, language: Language): Promise<Recalculated> {
  const ours = new Map((await rcSheets(workbook)).map((sheet) => [sheet.name, sheet]));
  const ageOf = ({ stamp }: RcSheet): number => (stamp ? sinceNow(stamp.version) : -1);
  const newer = [...ours.values()].filter((sheet) => ageOf(sheet) > 0).map(({ name }) => name);
  // A user's own sheet has no stamp, so it counts as older unless a later version has been at the workbook.
  const older = (await workbook.sheets())
    .map(({ name }) => name)
    .filter((name) => (ours.has(name) ? ageOf(ours.get(name) as RcSheet) < 0 : !newer.length));
  // Every sheet is read before any is entered again, as one may feed another. A Summary only repeats the others.
  const watched = older.filter((name) => ours.get(name)?.stamp?.id !== SUMMARY.id);
  const before = await valuesOf(workbook, watched);

  const repaired = [];
  for (const name of older) {
    const { stamp, names } = ours.get(name) ?? {};
    const restamp =
      stamp && names ? [{ row: names.rcx_stamp.row, column: names.rcx_stamp.column, content: stampOf(stamp) }] : [];
    const outcome = await reenter(workbook, name, () => true, restamp);
    if (ours.has(name) || outcome.formulas || outcome.refusal) repaired.push(outcome);
  }
  if (!repaired.length) return { repaired, newer, changed: [], unfinished: false };

  const { reading, done } = await settled(
    async () => {
      const after = await valuesOf(workbook, watched);
      return {
        busy: after.some((values) => values.some((row) => row.some(isCalculating))),
        changed: watched.flatMap((name, i) =>
          changedVerdicts(name, [before[i], after[i]], ours.get(name)?.names, language),
        ),
      };
    },
    (now, previous) => !now.busy && JSON.stringify(now) === JSON.stringify(previous),
    LONGEST_WAIT_S,
  );
  return { repaired, newer, changed: reading.changed, unfinished: !done };
}
