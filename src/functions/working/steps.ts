// The key "steps": symbol, meaning, formula, numbers, value, unit and clause.
import type { Code } from "../../core/codes/code";
import { inLanguage, text, type Language, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { marked, termAt } from "../../core/working/term";
import type { Line } from "../../core/working/working";
import { NOT_APPLICABLE } from "../cells";
import { barsInWords } from "../parameters/designation";
import type { Context } from "../parameters/parameter";
import { withBarAreas, withInches } from "./inches";
import { linked, type Linked } from "./linking";
import { printFormula, printWords, tokensOf } from "./notation";
import { printNumbers, type Operand } from "./numbers";

export type StepRow = [
  symbol: string,
  meaning: string,
  formula: string,
  numbers: string,
  value: number | string,
  unit: string,
  clause: string,
];

export interface PrintedLine {
  line: Linked;
  row: StepRow;
}

interface Reader extends Context {
  language: Language;
}

const [YES, NO] = [text("yes", "sí"), text("no", "no")];

/** A symbol as the code writes it. One with marks follows its longest stem that the code has: M_Ed,l is Mu_l. */
export function inNotationOf(code: Code | undefined, symbol: string): string {
  const own = code?.symbols?.[symbol];
  if (own || !code?.symbols) return own ?? symbol;
  const [, stem, mark] = (/^(.*_.*),([^,]+)$/.exec(symbol) ?? /^([^_]+)_([^_]+)$/.exec(symbol) ?? []) as (
    string | undefined
  )[];
  if (!stem || !mark) return symbol;
  const written = inNotationOf(code, stem);
  return written === stem ? symbol : marked(written, mark);
}

export function clauseUnder(code: Code | undefined, clause: Text | string, language: Language): string {
  const written = inLanguage(clause, language);
  return code?.adopted?.[written] ?? written;
}

export const symbolOf = ({ term, scope }: Line, { code, language }: Reader): string =>
  inNotationOf(
    code,
    scope.places.reduce(
      (symbol, { mark }) => marked(symbol, inLanguage(mark, language)),
      inLanguage(term.symbol, language),
    ),
  );

const kindOf = ({ term: { kind } }: Line): Kind => (typeof kind === "string" && kind !== "text" ? kind : "ratio");

function valueOf(line: Line, { units, language }: Reader): number | string {
  const { value } = line;
  if (typeof value === "boolean") return (value ? YES : NO)[language];
  if (typeof value === "string") return value;
  if (typeof value === "object" && "point" in value) {
    const [x, y] = [value.point.x, value.point.y].map((length) => (length / units.factor.span).toFixed(2));
    return `(${x}; ${y}) ${units.symbol("span")}`;
  }
  if (typeof value === "object")
    return "bars" in value ? barsInWords(value, language, units) || NOT_APPLICABLE : value[language];
  if (Number.isNaN(value)) return NOT_APPLICABLE;
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value / units.factor[kindOf(line)] + 0 : value < 0 ? "−∞" : "∞";
}

function formulaAndNumbers(line: Linked, reader: Reader): [string, string] {
  const written = inLanguage(line.source.formula, reader.language);
  const nameOf = (symbol: string): string => {
    const used = line.uses.get(symbol);
    return used ? symbolOf(used, reader) : symbol;
  };
  if (line.role !== "calculated") return [printWords(written, nameOf), ""];
  const operand = (symbol: string): Operand | undefined => {
    const used = line.uses.get(symbol);
    return typeof used?.value === "number" ? { value: used.value, kind: kindOf(used) } : undefined;
  };
  const withAreas = withBarAreas(written, (symbol) => operand(symbol)?.value);
  const tokens = tokensOf(reader.units.isInInches ? withInches(withAreas) : withAreas);
  const isFinite = [...line.uses.keys()].every((symbol) => Number.isFinite(operand(symbol)?.value ?? 0));
  return [
    printFormula(tokens, nameOf),
    isFinite ? printNumbers(tokens, operand, { value: line.value as number, kind: kindOf(line) }, reader) : "",
  ];
}

/** The lines that are printed, each with its row. */
export function printedLines(lines: readonly Line[], reader: Reader): PrintedLine[] {
  const { units, language } = reader;
  const rows = linked(lines).map((line): PrintedLine => ({
    line,
    row: [
      symbolOf(line, reader),
      line.scope.places.reduce(termAt, line.term).meaning[language],
      ...formulaAndNumbers(line, reader),
      valueOf(line, reader),
      typeof line.value === "number" ? units.symbol(kindOf(line), language) : "",
      clauseUnder(reader.code, line.source.clause, language),
    ],
  }));
  // A code may have one symbol for two terms, as f'c for fck and fcd.
  return rows.filter(({ row: [symbol, , formula] }) => !symbol || symbol !== formula);
}

export const stepRows = (lines: readonly Line[], reader: Reader): StepRow[] =>
  printedLines(lines, reader).map(({ row }) => row);

/** A formula with no member behind it, as the reference gives it. */
export function generalFormula(written: string, code: Code | undefined): string {
  const nameOf = (symbol: string): string => {
    const [name, ...marks] = symbol.split("@");
    return inNotationOf(code, marks.reduce(marked, name));
  };
  return written.includes("{") ? printWords(written, nameOf) : printFormula(tokensOf(written), nameOf);
}
