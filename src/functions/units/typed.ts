export interface Typed {
  value: number;
  unit: string;
  /** Written like 12.790 or 1,300, which is a whole number to some readers. */
  maybeThousands: boolean;
}

const LONGEST = 60;
const NUMBER_THEN_UNIT = /^([+-]?)([\d.,]+)(e[+-]?\d+)?\s*(.*)$/is;

/** 6'-6", 6 ft 6 in, 1'-2 1/2", 3/4" and 1-1/2 in. */
const FEET_AND_INCHES =
  /^([-−])?(?:(\d+)\s*(?:['′’]|ft)[\s-]*)?(?:(\d+(?:\.\d+)?)|(?:(\d+)[\s-]+)?(\d+)\/(2|4|8|16))\s*(?:["″”]|''|in\.?)$/i;

export function feetAndInches(written: string): Typed | undefined {
  const match = FEET_AND_INCHES.exec(written) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, sign, feet, decimal, whole = 0, above = 0, below = 1] = match;
  const inches = Number(decimal ?? whole) + Number(above) / Number(below);
  // "11/2 in" is 1½ with its space lost, as likely as 5½.
  if (Number(above) >= Number(below) || (feet && inches >= 12)) return undefined;
  return { value: (sign ? -1 : 1) * (12 * Number(feet ?? 0) + inches), unit: "in", maybeThousands: false };
}

/** Splits "1,3 t·m" into its number and unit. A lone point or comma is the decimal mark, in any locale. */
export function readTyped(written: string): Typed | undefined {
  if (written.length > LONGEST) return undefined;
  const length = feetAndInches(written.trim());
  if (length) return length;
  const ungrouped = written
    .trim()
    .replace("−", "-")
    .replace(/(\d)\s(?=\d{3}(?!\d))/g, "$1");
  const match = NUMBER_THEN_UNIT.exec(ungrouped);
  if (!match) return undefined;
  const [, sign, digits, exponent = "", unit] = match as unknown as [
    string,
    string,
    string,
    string | undefined,
    string,
  ];
  const value = Number(sign + withDecimalPoint(digits) + exponent);
  return Number.isFinite(value) ? { value, unit, maybeThousands: /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) } : undefined;
}

function withDecimalPoint(digits: string): string {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  if (/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^\d{1,3}(\.\d{3})+(,\d+)?$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return "not a number";
}
