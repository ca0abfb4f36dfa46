import type { BarGroup, Bars } from "../../core/bars/bars";
import type { SpacedBar } from "../../core/bars/spacing";
import { numberInWords, text, type Language, type Text } from "../../core/text";
import { BadInput } from "../cells";
import type { Units } from "../units/units";
import type { Parameter } from "./parameter";
import { DIAMETER } from "./ranges";

const LONGEST = 120;
const MOST_BARS = 400;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const MARK = "(?:[øφϕ∅⌀ф]|db|fi|phi)";
const GROUP = new RegExp(
  `^(\\d+)?(?:est\\.?|[ec])?${MARK}${NUMBER}(?:mm)?(?:(?:c/|/|@|cada|c|a)${NUMBER}(mm|cm|m)?)?$`,
);

const EXPECTED = text('must be bars such as "2Ø20+1Ø16" or "Ø10/20"', 'deben ser barras como "2Ø20+1Ø16" o "Ø10/20"');

/** A bare spacing is in cm, as on drawings. Under 1 it can only be metres, and over 60 only millimetres. */
function spacingOf(value: number, unit: string | undefined, units: Units): number {
  if (!unit && value > 60 && units.symbol("size") !== "mm") {
    throw new BadInput(
      text(
        'has a spacing over 60: give its unit, as in "Ø10/200mm"',
        'tiene una separación mayor que 60: indique su unidad, como en "Ø10/200mm"',
      ),
    );
  }
  const meant = unit ?? (value < 1 ? "m" : value > 60 ? "mm" : "cm");
  return value * (meant === "m" ? 1000 : meant === "cm" ? 10 : 1);
}

function readGroup(written: string, units: Units): BarGroup {
  const match = GROUP.exec(written);
  if (!match) throw new BadInput(EXPECTED);
  const [, count, diameter, spacing, unit] = match as (string | undefined)[];
  const number = (digits = "1"): number => Number(digits.replace(",", "."));
  const group = {
    count: number(count),
    diameter: number(diameter),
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

/** The count keeps its word on one line of a narrow cell. */
export const withLegs = (stirrup: SpacedBar, legs: number): Text =>
  text(`${designation([stirrup], "en")} (${legs}\u00a0legs)`, `${designation([stirrup], "es")} (${legs}\u00a0ramas)`);

/** Bars as a drawing gives them, in a form that `readBars` takes back. */
export function designation(bars: Bars, language: Language): string {
  const written = bars.map(({ count, diameter, spacing }) => {
    const bar = `Ø${numberInWords(diameter, language)}`;
    if (!spacing) return `${count}${bar}`;
    return `${count > 1 ? count : ""}${bar}/${numberInWords(spacing / 10, language)}${spacing > 600 ? "cm" : ""}`;
  });
  return written.join("+");
}
