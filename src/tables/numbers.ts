// Numbers written as text, in a table whose decimal mark has to be told from its own cells.
import { text, type Text } from "../core/text";
import type { DecimalMark } from "./choices";

interface Written {
  negative: boolean;
  digits: string;
  exponent: string;
  unit: string;
  /** The decimal marks under which it is a number. */
  marks: readonly DecimalMark[];
}

const LONGEST = 60;
const PARTS = /^([+-]?) ?(\d{1,3}(?:[ '’]\d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[+-]?\d+)? ?(.*)$/i;
const UNDER_POINT = /^(\d*\.?\d*|[1-9]\d{0,2}(,\d{3})+(\.\d*)?)$/;
const UNDER_COMMA = /^(\d*,?\d*|[1-9]\d{0,2}(\.\d{3})+(,\d*)?)$/;
const [EITHER, POINT, COMMA]: (readonly DecimalMark[])[] = [["point", "comma"], ["point"], ["comma"]];

function parse(words: string): Written | undefined {
  if (words.length > LONGEST) return undefined;
  const match = PARTS.exec(words) ?? PARTS.exec(words.replace(/^[−–]/, "-").replace(/^\((.*)\)$/, "-$1"));
  if (!match) return undefined;
  const [, sign, grouped, exponent = "", unit] = match;
  const digits = grouped.replace(/[ '’]/g, "");
  const [point, comma] = [UNDER_POINT.test(digits), UNDER_COMMA.test(digits)];
  if (!point && !comma) return undefined;
  // Beside an exponent a lone mark cannot group thousands.
  const either = point && comma && !(exponent && /[.,]/.test(digits));
  const marks = either ? EITHER : (point && comma ? digits.includes(".") : point) ? POINT : COMMA;
  return { negative: sign === "-", digits, exponent, unit, marks };
}

function valueUnder(mark: DecimalMark, { negative, digits, exponent }: Written): number {
  const plain = mark === "point" ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", ".");
  return (negative ? -1 : 1) * Number(plain + exponent) + 0;
}

export const startsAsNumber = (words: string): boolean => /^[(+\-−–]? ?[.,]?\d/.test(words);

export type Reading = { value: number; unit: string } | { problem: Text };

const NOT_A_NUMBER = { problem: text("is not a number", "no es un número") };
const MARK_WORDS = { point: text("point", "el punto"), comma: text("comma", "la coma") };
const WHOLE = /^-?\d{1,15}$/;

/** What programs write, and what no separator of thousands can be: it spares most cells the full parse. */
const PLAINLY_DECIMAL = /^-?(?:\d{1,15}[.,](?:\d\d?|\d{4,17})|0[.,]\d{3})$/;

/** What is known of the decimal mark apart from the numbers. */
interface Clues {
  stated?: DecimalMark;
  spanish: boolean;
  commaSeparated: boolean;
}

export class NumberReader {
  private readonly seen = new Set<DecimalMark>();
  /** Whether a cell such as 10.448,2 shows that the table groups its thousands. */
  private groups = false;

  constructor(private readonly clues: Clues) {}

  /** Undefined where the cells show neither mark, or both. */
  get mark(): DecimalMark | undefined {
    const { stated, spanish, commaSeparated } = this.clues;
    if (stated) return stated;
    if (this.seen.size) return this.seen.size === 1 ? [...this.seen][0] : undefined;
    return commaSeparated && !spanish ? "point" : undefined;
  }

  /** Every number of the table is surveyed before any is read. */
  survey(words: string): void {
    if (!words.includes(".") && !words.includes(",")) return;
    if (PLAINLY_DECIMAL.test(words)) return void this.seen.add(words.includes(",") ? "comma" : "point");
    const written = parse(words);
    if (!written || written.marks === EITHER) return;
    const [mark] = written.marks;
    this.seen.add(mark);
    this.groups ||= written.digits.includes(mark === "point" ? "," : ".");
  }

  read(words: string): Reading {
    if (WHOLE.test(words)) return { value: Number(words) + 0, unit: "" };
    const { stated } = this.clues;
    if (PLAINLY_DECIMAL.test(words) && !(stated && stated !== (words.includes(",") ? "comma" : "point")))
      return { value: Number(words.replace(",", ".")) + 0, unit: "" };
    const written = parse(words);
    if (!written) return NOT_A_NUMBER;
    const { marks, digits, unit } = written;
    if (stated && !marks.includes(stated)) {
      const { en, es } = MARK_WORDS[stated];
      return { problem: text(`is not a number with a decimal ${en}`, `no es un número si ${es} es el decimal`) };
    }
    const mark = marks === EITHER && /[.,]/.test(digits) ? this.settle(digits) : marks[0];
    if (!mark) return { problem: ambiguous(digits) };
    const value = valueUnder(mark, written);
    return Number.isFinite(value) ? { value, unit } : NOT_A_NUMBER;
  }

  /** A lone 1.234 among decimal commas is as likely a slip as a thousand. */
  private settle(digits: string): DecimalMark | undefined {
    const own = digits.includes(".") ? "point" : "comma";
    const amongPoints = this.seen.has("point") && !this.clues.spanish;
    return this.clues.stated || this.groups || amongPoints || this.mark === own ? this.mark : undefined;
  }
}

function ambiguous(digits: string): Text {
  const whole = digits.replace(/[.,]/, "");
  return text(
    `is ambiguous: it may be ${whole} or have three decimals. Write it with no thousands separator, or state the decimal mark in {decimal}`,
    `es ambiguo: puede ser ${whole} o tener tres decimales. Escríbalo sin separador de miles, o indique el decimal en {decimal}`,
  );
}
