// Which line each symbol of a formula stands for, and which lines are printed.
import { inLanguage } from "../../core/text";
import type { Line, LineValue } from "../../core/working/working";
import { symbolsInWords, tokensOf } from "./notation";

export interface Linked extends Line {
  /** By the symbol as its formula writes it. Undefined where no earlier line has it. */
  uses: Map<string, Linked | undefined>;
  isPrinted: boolean;
}

const marksOf = ({ scope }: Line): string[] => scope.places.map(({ mark }) => inLanguage(mark, "en"));

function isSame(a: LineValue, b: LineValue): boolean {
  if (typeof a !== "number" || typeof b !== "number") return JSON.stringify(a) === JSON.stringify(b);
  return a === b || Math.abs(a - b) <= 1e-12 * Math.abs(a);
}

function symbolsOf({ role, source }: Line): string[] {
  const formula = inLanguage(source.formula, "en");
  if (role !== "calculated") return symbolsInWords(formula);
  return tokensOf(formula).flatMap(({ type, text }) => (type === "symbol" ? [text] : []));
}

/** The inputs, then the rest in their order. A line that repeats another is left out. */
export function linked(lines: readonly Line[]): Linked[] {
  const known = new Map<string, Linked>();
  const all: Linked[] = [];

  /** From the line's own place outwards. */
  function find(written: string, from: Line): Linked | undefined {
    const [symbol, ...within] = written.split("@");
    const [name, ...further] = (from.scope.names[symbol] ?? symbol).split("@");
    const marks = marksOf(from);
    for (let depth = marks.length; depth >= 0; depth--) {
      const line = known.get([name, ...marks.slice(0, depth), ...further, ...within].join("@"));
      if (line) return line;
    }
    return undefined;
  }

  function print(line: Linked | undefined): void {
    if (!line || line.isPrinted) return;
    line.isPrinted = true;
    line.uses.forEach(print);
  }

  /** In the outermost place that has all that it uses. Where its symbol has another value, it stays. */
  function risen(line: Line, symbol: string): Line {
    const { places } = line.scope;
    const seen = find(symbol, line);
    if (seen && !isSame(seen.value, line.value)) return line;
    const marks = marksOf(line);
    const depthOf = (used: Line | undefined): number =>
      used && marksOf(used).every((mark, i) => mark === marks[i]) ? used.scope.places.length : places.length;
    const depths = (seen ? [seen] : symbolsOf(line).map((used) => find(used, line))).map(depthOf);
    return { ...line, scope: { ...line.scope, places: places.slice(0, Math.max(0, ...depths)) } };
  }

  for (const written of lines) {
    const symbol = inLanguage(written.term.symbol, "en");
    const line = written.scope.rises ? risen(written, symbol) : written;
    const name = line.scope.names[symbol];
    const key = [(name ?? symbol) || line.term.meaning.en, ...marksOf(line)].join("@");
    const twin = known.get(key) ?? (line.role === "given" && symbol ? find(symbol, line) : undefined);
    const own: Linked =
      twin && isSame(twin.value, line.value)
        ? twin
        : {
            ...line,
            term: name ? { ...line.term, symbol: name } : line.term,
            uses: new Map(symbolsOf(line).map((used) => [used, find(used, line)])),
            isPrinted: false,
          };
    if (own !== twin) {
      known.set(key, own);
      all.push(own);
    }
    if (!line.scope.onlyIfUsed) print(own);
  }
  const printed = all.filter(({ isPrinted }) => isPrinted);
  return [...printed.filter(({ role }) => role === "given"), ...printed.filter(({ role }) => role !== "given")];
}
