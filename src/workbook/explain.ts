import { inLanguage, type Language } from "../core/text";
import { evaluate, inPlace } from "../functions/adapter/evaluate";
import { CellError, NOT_APPLICABLE, asMatrix, maybeBlank, type Cell, type Matrix } from "../functions/cells";
import type { Definition } from "../functions/define";
import { signatureOf } from "../functions/signature";
import { Unreadable, readCall, type Call } from "./formula";
import type { SelectedCell, Workbook } from "./workbook";
import { NOT_CHECKED } from "../functions/adapter/checklist";
import { BASIS } from "../functions/basis";
import { Units } from "../functions/units/units";
import { inNotationOf, type StepRow } from "../functions/working/steps";
import type { PrintedStep } from "../functions/working/typeset";

export interface WorkingStep extends PrintedStep {
  meaning: string;
  clause: string;
}

export interface CheckLine {
  name: string;
  ratio?: number;
  outcome: string;
  state: "holds" | "fails" | "unchecked";
  clause: string;
}

export interface Explained {
  about: "call";
  definition: Definition;
  /** The key that the cell shows. */
  key: string;
  /** The symbol of its line in the working, if it has one. */
  symbol: string;
  /** Why the cell is an error, if it is one. */
  error?: CellError;
  /** The verdict of a function that checks something. */
  check?: { ok: boolean; status: string; lines: CheckLine[] };
  notes: string;
  steps: WorkingStep[];
  /** Whether the cell shows another number than this version calculates. */
  stale: boolean;
}

export type Explanation = { about: "nothing" } | { about: "unreadable"; part: string } | Explained;

/** The arguments of the one member, and the one key, that a cell of a spill belongs to. */
function narrow(
  { definition, args: given }: Call,
  { row, column }: { row: number; column: number },
): { args: Matrix[]; showAt: number; key: string } {
  const slots = signatureOf(definition);
  const { placed: args } = inPlace(definition, given);
  const showAt = slots.findIndex(({ name }) => name === "show");
  const pick = (matrix: Matrix, r: number, c: number): unknown =>
    matrix[Math.min(r, matrix.length - 1)][Math.min(c, matrix[0].length - 1)];
  const shown = showAt < 0 ? null : pick(asMatrix(args[showAt]), row, column);
  const written = maybeBlank(shown) ? definition.headline : String(shown).trim();
  const key = Object.keys(definition.results).find((known) => known.toLowerCase() === written.toLowerCase()) ?? written;

  // The members of a table stand side by side, each as wide as the table.
  const kind = key in definition.results ? definition.results[key][0].kind : "text";
  const isWorking = key.toLowerCase() === "all";
  const width = typeof kind === "string" ? 1 : kind.length;
  const [r, c] = isWorking
    ? [Math.max(column - 3, 0), Math.max(column - 3, 0)]
    : [Math.floor(row / width), Math.floor(column / width)];
  const narrowed = slots.map(({ parameter }, i) => {
    const matrix = asMatrix(args[i]);
    return i === showAt ? [[shown]] : parameter.isTable?.(matrix) ? matrix : [[pick(matrix, r, c)]];
  });
  return { args: narrowed, showAt, key };
}

export function checkLineOf([name, ratio, outcome, clause]: Cell[], language: Language): CheckLine[] {
  if (typeof name !== "string" || typeof outcome !== "string") return [];
  const state = outcome === "OK" ? "holds" : outcome.startsWith(NOT_CHECKED[language]) ? "unchecked" : "fails";
  const cited = clause === NOT_APPLICABLE ? "" : (clause as string);
  return [{ name, ratio: typeof ratio === "number" ? ratio : undefined, outcome, state, clause: cited }];
}

/** `basis` is that of a member which has steps, so it can be read. */
function symbolOf({ results, takesBasis }: Definition, key: string, basis: unknown, language: Language): string {
  if (!(key in results)) return "";
  const code = takesBasis ? BASIS.read(asMatrix(basis)[0][0], { units: new Units("kN") }).code : undefined;
  return inNotationOf(code, inLanguage(results[key][0].symbol, language));
}

export async function explainCell(
  workbook: Pick<Workbook, "read" | "selectedCell">,
  selected: SelectedCell,
  language: Language,
): Promise<Explanation> {
  // A cell that only repeats another, as the basis of a sheet does, is explained by that one.
  const repeated = /^=(\$?[A-Z]+\$?\d+)$/.exec(selected.formula)?.[1];
  const cell = repeated ? await workbook.selectedCell(repeated) : selected;
  let call;
  try {
    call = await readCall(cell.formula, (sheet, address) => workbook.read(sheet ?? cell.sheet, address));
  } catch (error) {
    if (error instanceof Unreadable) return { about: "unreadable", part: error.message };
    throw error;
  }
  if (!call) return { about: "nothing" };

  const member = call.definition.delegate?.callAt(call.args, cell.row, cell.column);
  const { definition, args: given } = member ?? call;
  const { args, showAt, key } = narrow({ definition, args: given }, member ?? cell);
  const ask = (show: string): Cell[][] =>
    !definition.takesShow
      ? [[""]]
      : evaluate(
          definition,
          args.map((cells, i) => (i === showAt ? show : cells)),
          language,
        );
  const own = evaluate(definition, args, language);
  // Ranges that do not match fail the whole call, though each member alone would do.
  const whole = evaluate(definition, given, language);
  const [[value]] = whole.length * whole[0].length === 1 ? whole : own;

  const [[ok]] = definition.checks ? ask("ok") : [[undefined]];
  const [[notes]] = definition.notes ? ask("notes") : [[""]];
  const steps = (ask("steps").filter((row) => row.length > 1) as StepRow[]).map(
    ([symbol, meaning, formula, numbers, result, unit, clause]) => ({
      symbol,
      meaning,
      formula,
      numbers,
      value: result,
      unit,
      clause,
    }),
  );
  const comparable =
    call.isWhole && own.length * own[0].length === 1 && typeof value === "number" && typeof cell.value === "number";
  return {
    about: "call",
    definition,
    key,
    symbol: steps.length ? symbolOf(definition, key, args[0], language) : "",
    error: value instanceof CellError ? value : undefined,
    check:
      typeof ok === "boolean"
        ? {
            ok,
            status: ask("status")[0][0] as string,
            lines: ask("checks").flatMap((row) => checkLineOf(row, language)),
          }
        : undefined,
    notes: typeof notes === "string" ? notes : "",
    steps,
    stale: comparable && Math.abs(value - (cell.value as number)) > 1e-9 * Math.abs(value) + 1e-12,
  };
}
