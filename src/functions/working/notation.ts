// The notation of formulas, as the rules write them and as they are printed.

export interface Token {
  type: "number" | "unit" | "function" | "symbol" | "sign";
  text: string;
  /** The spaces before it. */
  space: string;
  /** For a symbol that an empirical formula takes as a bare number, the unit of that number: `fck[MPa]`. */
  bareIn?: string;
}

export const FUNCTIONS: Readonly<Partial<Record<string, (...values: number[]) => number>>> = {
  ...Object.fromEntries(
    (["min", "max", "abs", "sin", "cos", "tan", "atan", "exp"] as const).map((f) => [f, Math[f].bind(Math)]),
  ),
  ln: Math.log,
};

export const POWERS: Readonly<Partial<Record<string, number>>> = { "²": 2, "³": 3, "⁴": 4 };

/** Only these, so that in "200 mm/d" the unit ends before d. */
const LENGTH = "(?:mm|cm|m|in|ft)";
const FORCE = "(?:kN|N|kgf|tf|kip|lbf)";
const UNIT = [
  `${FORCE}(?:·${LENGTH}²?)?(?:/${LENGTH}[²³]?)?`,
  `${LENGTH}²/${LENGTH}`,
  "m/s",
  `${LENGTH}[²³⁴]?`,
  "MPa|psi|ksi|psf|pcf|months|meses|days|s|°|%|‰",
].join("|");

const NAME = String.raw`\p{L}(?:[\p{L}\d_'′∞*]|,(?=[\p{L}\d]))*`;
const SYMBOL = String.raw`${NAME}(?:@[\p{L}\d]+)*`;

const AT_UNIT = new RegExp(String.raw`(?:${UNIT})(?![\p{L}\d_²³⁴])`, "uy");
const AT_NUMBER = /\d+(?:\.\d+)?(?:e[-+]?\d+)?/y;
const AT_SYMBOL = new RegExp(String.raw`(${SYMBOL})(?:\[([^\]]{1,12})\])?`, "uy");

export const isUnit = (written: string): boolean => matchAt(AT_UNIT, written, 0)?.[0] === written;

function matchAt(pattern: RegExp, written: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(written);
}

/** Nothing multiplies without its sign, so a name that follows one of these is a unit. */
const endsOperand = ({ type, text }: Token): boolean =>
  type === "number" || type === "symbol" || text === ")" || text in POWERS;

export function tokensOf(written: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < written.length;) {
    const start = at;
    while (written[at] === " ") at++;
    if (at === written.length) break;
    const space = written.slice(start, at);
    const last = tokens.at(-1);
    const unit = last && endsOperand(last) ? matchAt(AT_UNIT, written, at)?.[0] : undefined;
    const number = matchAt(AT_NUMBER, written, at)?.[0];
    const name = matchAt(AT_SYMBOL, written, at);
    if (unit) tokens.push({ type: "unit", text: unit, space });
    else if (number) tokens.push({ type: "number", text: number, space });
    else if (!name) tokens.push({ type: "sign", text: written[at], space });
    else if (name[1] === "π") tokens.push({ type: "number", text: "π", space });
    else if (written[at + name[0].length] === "(" && FUNCTIONS[name[0]])
      tokens.push({ type: "function", text: name[0], space });
    else tokens.push({ type: "symbol", text: name[1], space, bareIn: name[2] });
    at += (unit ?? number ?? name?.[0] ?? " ").length;
  }
  return tokens;
}

/** Whether the unit at `i` belongs to the number before it. After a power, a root or a bracket it multiplies the whole term. */
export const belongsToNumber = (tokens: readonly Token[], i: number): boolean =>
  tokens[i - 1].type === "number" && !["^", "√"].includes(tokens[i - 2]?.text);

/** A formula as it is printed. The units of an empirical formula show with its numbers only. */
export const printFormula = (tokens: readonly Token[], nameOf: (symbol: string) => string): string =>
  tokens
    .filter(({ type }, i) => type !== "unit" || belongsToNumber(tokens, i))
    .map(({ type, text, space }) => space + (type === "symbol" ? nameOf(text) : text))
    .join("");

const IN_BRACES = new RegExp(String.raw`\{(${SYMBOL})\}`, "gu");

/** The symbols that the words of a look-up name. */
export const symbolsInWords = (words: string): string[] => [...words.matchAll(IN_BRACES)].map(([, symbol]) => symbol);

export const printWords = (words: string, nameOf: (symbol: string) => string): string =>
  words.replace(IN_BRACES, (_, symbol: string) => nameOf(symbol));
