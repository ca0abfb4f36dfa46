import type { BarGroup, Bars } from "../../core/bars/bars";
import { INCH, barOfSize, numberedBar } from "../../core/bars/numbered";
import type { SpacedBar } from "../../core/bars/spacing";
import { numberInWords, text, type Language } from "../../core/text";
import { BadInput } from "../cells";
import { sizeOfUnit } from "../units/symbols";
import type { Units } from "../units/units";
import { readBarNumber } from "./bar-number";
import type { Parameter } from "./parameter";
import { DIAMETER } from "./ranges";

const LONGEST = 120;
const MOST_BARS = 400;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const MARK = "(?:[øφϕ∅⌀ф]|db|fi|phi)";
/** "#4" or "No. 4"; Ø1/2", as the same bars go in the Andes; or a diameter. */
const BAR = String.raw`(?:(?:#|no\.?|n[°º])(\d+)|${MARK}(?:(\d)(?:/([248]))?in|${NUMBER}(mm|in)?))`;
const SPACING = String.raw`(?:c/|/|@|cada|c|at?)${NUMBER}(mm|cm|m|in|ft)?\.?(?:o\.?c\.?|c/c)?`;
const GROUP = new RegExp(String.raw`^(?:\(?(\d+)\)?-?)?(?:est\.?|[ec])?${BAR}(?:${SPACING})?$`);

const EXPECTED = text(
  'must be bars such as "2Ø20+1Ø16", "Ø10/20", "4#8" or "#4@12"',
  'deben ser barras como "2Ø20+1Ø16", "Ø10/20", "4#8" o "#4@12"',
);

/** A bare spacing is in cm, as on drawings, or in inches under kip. Under 1 it can only be metres, and over 60 only millimetres. */
function spacingOf(value: number, unit: string | undefined, units: Units): number {
  if (!unit && value > 60 && units.symbol("size") !== "mm") {
    throw new BadInput(
      text(
        'has a spacing over 60: give its unit, as in "Ø10/200mm"',
        'tiene una separación mayor que 60: indique su unidad, como en "Ø10/200mm"',
      ),
    );
  }
  const meant = unit ?? (units.isInInches ? "in" : value < 1 ? "m" : value > 60 ? "mm" : "cm");
  return value * sizeOfUnit(meant, units.g);
}

/** No bar is under 3 mm, so under kip a smaller number is in inches. */
function diameterOf(value: number, unit: string | undefined, units: Units): number {
  if (unit !== "in" && (unit || !units.isInInches || value >= DIAMETER.min)) return value;
  return barOfSize(value * INCH)?.diameter ?? value * INCH;
}

function readGroup(written: string, units: Units): BarGroup {
  const match = GROUP.exec(written);
  if (!match) throw new BadInput(EXPECTED);
  const [, count, numbered, above, below, diameter, ofDiameter, spacing, unit] = match as (string | undefined)[];
  const number = (digits = "1"): number => Number(digits.replace(",", "."));
  const group = {
    count: number(count),
    diameter: numbered
      ? readBarNumber(numbered)
      : above
        ? diameterOf(number(above) / number(below), "in", units)
        : diameterOf(number(diameter), ofDiameter, units),
    spacing: spacing ? spacingOf(number(spacing), unit, units) : undefined,
  };
  if (group.count < 1 || group.count > MOST_BARS)
    throw new BadInput(text(`must have 1 to ${MOST_BARS} bars`, `debe tener de 1 a ${MOST_BARS} barras`));
  if (group.diameter < DIAMETER.min || group.diameter > DIAMETER.max) {
    throw new BadInput(
      text(
        `needs diameters from ${DIAMETER.min} to ${DIAMETER.max} mm`,
        `requiere diámetros de ${DIAMETER.min} a ${DIAMETER.max} mm`,
      ),
    );
  }
  if (group.spacing !== undefined && (group.spacing <= group.count * group.diameter || group.spacing > 2000)) {
    throw new BadInput(
      text(
        "needs a spacing wider than its bars and up to 2 m",
        "requiere una separación mayor que sus barras y de hasta 2 m",
      ),
    );
  }
  return group;
}

export function readBars(cell: unknown, units: Units): Bars {
  if (typeof cell !== "string" || cell.length > LONGEST || /\d\s+\d/.test(cell)) throw new BadInput(EXPECTED);
  return cell
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/["″”]|''/g, "in")
    .replace(/['′’]/g, "ft")
    .split("+")
    .map((group) => readGroup(group, units));
}

/** Bars by number or by spacing. */
export const anyBars = (en: string, es: string): Parameter<Bars> => ({
  about: text(en, es),
  read: (cell, { units }) => readBars(cell, units),
});

/** Bars by number alone. */
export function countedBars(en: string, es: string): Parameter<Bars> {
  return {
    about: text(en, es),
    read(cell, { units }) {
      const bars = readBars(cell, units);
      if (bars.some(({ spacing }) => spacing))
        throw new BadInput(
          text('must be a number of bars, such as "4Ø16"', 'debe ser un número de barras, como "4Ø16"'),
        );
      return bars;
    },
  };
}

/** One stirrup at a spacing. "6Ø8/25" is refused: on drawings its 6 counts stirrups, and elsewhere legs. */
export function stirrups(en: string, es: string): Parameter<SpacedBar> {
  return {
    about: text(en, es),
    read(cell, { units }) {
      const [{ count, diameter, spacing }, ...others] = readBars(cell, units);
      if (count !== 1 || !spacing || others.length) {
        throw new BadInput(
          text(
            'must be one diameter and its spacing, with no count, such as "Ø8/20"',
            'debe ser un diámetro y su separación, sin cantidad, como "Ø8/20"',
          ),
        );
      }
      return { count, diameter, spacing };
    },
  };
}

const LEGS = /\(\s*([1-9]|1\d|20)\s*(?:legs?|ramas?)\s*\)\s*$/i;

/** Stirrups that may say how many legs they have: "Ø8/20 (4 legs)". */
export function leggedStirrups(en: string, es: string): Parameter<SpacedBar & { legs?: number }> {
  const plain = stirrups(en, es);
  return {
    ...plain,
    read(cell, context) {
      const match = typeof cell === "string" && cell.length <= LONGEST ? LEGS.exec(cell) : null;
      if (!match) return plain.read(cell, context);
      return { ...plain.read(match.input.slice(0, match.index), context), legs: Number(match[1]) };
    },
  };
}

const isMultiple = (length: number, step: number): boolean =>
  Math.abs(length - step * Math.round(length / step)) < 1e-6;

/** In the unit in which it is round, which is written wherever a reader might take the other one. */
function spacingInWords({ diameter, spacing = 0 }: BarGroup, language: Language, units?: Units): string {
  const [isNumbered, underKip] = [!!numberedBar(diameter), !!units?.isInInches];
  const isInInches = underKip
    ? isMultiple(spacing, INCH / 4) || !isMultiple(spacing, 5)
    : isNumbered && isMultiple(spacing, INCH / 4);
  if (isInInches) {
    const isPlain = underKip && isNumbered && spacing <= 60 * INCH;
    return `@${numberInWords(spacing / INCH, language)}${isPlain ? "" : "in"}`;
  }
  const isPlain = !underKip && !isNumbered && spacing <= 600;
  return `${isNumbered ? "@" : "/"}${numberInWords(spacing / 10, language)}${isPlain ? "" : "cm"}`;
}

/** Bars as a drawing gives them, in a form that `readBars` takes back. */
export function designation(bars: Bars, language: Language, units?: Units): string {
  const written = bars.map((group) => {
    const { count, diameter, spacing } = group;
    const numbered = numberedBar(diameter);
    const bar = numbered ? `#${numbered.number}` : `Ø${numberInWords(diameter, language)}`;
    return spacing ? `${count > 1 ? count : ""}${bar}${spacingInWords(group, language, units)}` : `${count}${bar}`;
  });
  return written.join("+");
}

/** Several choices of bars. The count of legs keeps its word on one line of a narrow cell. */
export function barsInWords(
  { bars, legs }: { bars: readonly Bars[]; legs?: number },
  language: Language,
  units: Units,
): string {
  const written = bars.map((each) => designation(each, language, units)).join("; ");
  return legs ? `${written} (${legs}\u00a0${language === "es" ? "ramas" : "legs"})` : written;
}

/** A text that means the same bars under other units, whose bare spacings are read otherwise. Any other text stays. */
export function barsInUnits(written: string, from: Units, to: Units): string {
  if (from.isInInches === to.isInInches) return written;
  const legs = LEGS.exec(written)?.[0] ?? "";
  try {
    const bars = readBars(written.slice(0, written.length - legs.length), from);
    return `${designation(bars, "en", to)} ${legs}`.trim();
  } catch (error) {
    if (error instanceof BadInput) return written;
    throw error;
  }
}
