// A formula with its numbers in, to as many figures as it takes to give its value.
import type { Language } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { factorOf, sizeOfUnit } from "../units/symbols";
import { Units } from "../units/units";
import { parseExpression, type Expression } from "./expression";
import { FUNCTIONS, POWERS, isUnit, type Token } from "./notation";

export interface Operand {
  value: number;
  kind: Kind;
}

interface Printing {
  units: Units;
  language: Language;
}

const [LEAST_FIGURES, MOST_FIGURES] = [4, 12];
const TOLERANCE = 1e-3;

export function figuresOf(value: number, figures = LEAST_FIGURES): string {
  const size = Math.abs(value);
  const whole = size < 1e7 ? Math.ceil(Math.log10(size + 1)) : 0;
  const rounded = Number(size.toPrecision(Math.max(figures, whole)));
  const written = rounded && (rounded >= 1e7 || rounded < 1e-5) ? rounded.toExponential() : String(rounded);
  return (value < 0 ? "−" : "") + written.replace("e+", "e");
}

const OF_MASS: readonly Kind[] = ["mass", "density", "surfaceMass"];

/** What turns pounds into the kilograms that the formulas of mass are written for. */
const toKilograms = (kind: Kind, units: Units): string | undefined =>
  units.isInInches && OF_MASS.includes(kind) ? figuresOf(units.factor[kind], 6) : undefined;

/** Quantities of heat, mass and sound go in as bare numbers in SI. */
function operandOf({ value, kind }: Operand, { bareIn }: Token, figures: number, printing: Printing): string {
  const { language, units: own } = printing;
  if (bareIn) return figuresOf(value / (factorOf(bareIn, kind, own.g) ?? NaN), figures);
  // A function with no basis works in whatever unit was typed.
  const units = own.symbol(kind) && !isUnit(own.symbol(kind)) ? new Units(own.system, own.g) : own;
  const [number, unit] = [figuresOf(value / units.factor[kind], figures), units.symbol(kind, language)];
  const factor = toKilograms(kind, units);
  if (factor) return `(${number}·${factor})`;
  if (unit.startsWith("1/")) return `(${number}/(1 ${unit.slice(2)}))`;
  return isUnit(unit) ? `${number}${unit === "°" ? "" : " "}${unit}` : number;
}

function substitute(tokens: readonly Token[], print: (token: Token) => string): string {
  const written = tokens.map((token, i) => {
    if (token.type !== "symbol") return token.space + token.text;
    const [operand, before, after] = [print(token), i ? tokens[i - 1].text : "(", tokens.at(i + 1)?.text ?? ")"];
    const isAlone = "(;".includes(before) && ");".includes(after);
    const isBound = "/√^".includes(before) || after === "^" || after in POWERS;
    const needsBrackets = operand.startsWith("−") ? !isAlone : isBound && /^\d.*[^\d.]/.test(operand);
    return token.space + (needsBrackets ? `(${operand})` : operand);
  });
  return written.join("");
}

/** In N, mm, seconds, months and radians. */
function valueOf(node: Expression, g: number): number {
  switch (node.type) {
    case "number":
    case "symbol":
      return node.text === "π" ? Math.PI : Number(node.text);
    case "quantity":
      return valueOf(node.of, g) * sizeOfUnit(node.unit, g);
    case "brackets":
      return valueOf(node.of, g);
    case "root":
      return Math.sqrt(valueOf(node.of, g));
    case "negative":
      return -valueOf(node.of, g);
    case "call":
      return FUNCTIONS[node.name]?.(...node.of.map((each) => valueOf(each, g))) ?? NaN;
    default: {
      const [a, b] = [valueOf(node.left, g), valueOf(node.right, g)];
      return { "+": a + b, "−": a - b, "·": a * b, "/": a / b, "^": a ** b }[node.type];
    }
  }
}

/** A difference of near equals needs more figures than a product does. */
function withEnoughFigures(
  tokens: readonly Token[],
  operand: (symbol: string) => Operand | undefined,
  value: number,
  printing: Printing,
): string {
  const withFigures = (figures: number): string =>
    substitute(tokens, (token) => {
      const known = operand(token.text);
      return known ? operandOf(known, token, figures, printing) : token.text;
    });
  const worth = (numbers: string): number => {
    const expression = parseExpression(numbers);
    return expression ? valueOf(expression, printing.units.g) : NaN;
  };
  const shortest = withFigures(LEAST_FIGURES);
  if (Math.abs(worth(shortest) - value) <= TOLERANCE * Math.abs(value)) return shortest;
  const exact = worth(withFigures(MOST_FIGURES));
  for (let figures = LEAST_FIGURES; figures < MOST_FIGURES; figures++) {
    const numbers = withFigures(figures);
    if (Number.isNaN(exact) || Math.abs(worth(numbers) - exact) <= TOLERANCE * Math.abs(exact)) return numbers;
  }
  return withFigures(MOST_FIGURES);
}

export function printNumbers(
  tokens: readonly Token[],
  operand: (symbol: string) => Operand | undefined,
  { value, kind }: Operand,
  printing: Printing,
): string {
  const numbers = withEnoughFigures(tokens, operand, value, printing);
  const factor = toKilograms(kind, printing.units);
  return factor ? `(${numbers})/${factor}` : numbers;
}
