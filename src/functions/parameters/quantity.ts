import { barOfNumber } from "../../core/bars/numbered";
import { atMost } from "../../core/numeric";
import { fold, mapText, numberInWords, text, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { BadInput } from "../cells";
import { factorOf } from "../units/symbols";
import { UNIT_SYSTEMS, symbolsOf } from "../units/systems";
import { readTyped } from "../units/typed";
import type { Units } from "../units/units";
import { readBarNumber } from "./bar-number";
import type { Parameter } from "./parameter";
import { DIAMETER, type Range } from "./ranges";

export function quantity(range: Range, en: string, es: string): Parameter<number> {
  return {
    about: text(en, es),
    kind: range.kind,
    takesZero: range.min <= 0,
    read: (cell, { units }) => readQuantity(cell, range, units),
  };
}

/** A quantity whose empty cell means none. */
export const orNone = (parameter: Parameter<number>): Parameter<number> => ({ ...parameter, whenBlank: 0 });

/** A load that no member lacks. A bare 0 may be a forgotten cell, and reads as undefined; "0 kN" is a real zero. */
export const orForgotten = (parameter: Parameter<number>): Parameter<number | undefined> => ({
  ...parameter,
  read: (cell, context) => (cell === 0 ? undefined : parameter.read(cell, context)),
});

/** A quantity that some words stand for too, such as "pinned". */
export function orWords(
  parameter: Parameter<number>,
  words: readonly (readonly [readonly string[], number])[],
): Parameter<number> {
  const values = new Map(words.flatMap(([names, value]) => names.map((name) => [fold(name), value] as const)));
  const offered = words.map(([names]) => `"${names[0]}"`).join(", ");
  return {
    ...parameter,
    read(cell, context) {
      if (typeof cell !== "string" || readTyped(cell)) return parameter.read(cell, context);
      const value = values.get(fold(cell));
      if (value === undefined)
        throw new BadInput(text(`must be a number or ${offered}`, `debe ser un número o ${offered}`));
      return value;
    },
  };
}

export function wholeNumber(min: number, max: number, en: string, es: string): Parameter<number> {
  const parameter = quantity({ kind: "count", min, max }, en, es);
  return {
    ...parameter,
    read(cell, context) {
      const value = parameter.read(cell, context);
      if (!Number.isInteger(value)) throw new BadInput(text("must be a whole number", "debe ser un número entero"));
      return value;
    },
  };
}

const within = (value: number, { min, max }: Range): boolean => atMost(min, value) && atMost(value, max);

export function readQuantity(cell: unknown, range: Range, units: Units): number {
  const { kind } = range;
  const value =
    typeof cell === "number" && Number.isFinite(cell) ? cell * units.factor[kind] : fromText(cell, kind, units);
  if (within(value, range)) return value;
  const hint = typeof cell === "number" ? likelyUnit(cell, range, units) : undefined;
  const [low, high] = [
    mapText((language) => numberInWords(range.min / units.factor[kind], language)),
    mapText((language) => units.describe(range.max, kind, language)),
  ];
  throw new BadInput(
    text(
      `must be between ${low.en} and ${high.en}${hint ? `; did you mean ${hint}?` : ""}`,
      `debe estar entre ${low.es} y ${high.es}${hint ? `; ¿quiso decir ${hint}?` : ""}`,
    ),
  );
}

/** Nobody gives these to three decimals in kgf or N, so "12.790 kgf" may well mean twelve thousand. */
const LOADS: readonly Kind[] = ["force", "moment", "lineLoad", "areaLoad", "volumeLoad"];
const SMALL_FORCE = /^(kg|kp|n|dan)/i;
const US_UNIT = /^(k$|k[-·* ]|kip|[kp](si|[lsc]f)|lb|ft|in)/i;
/** Nor these in pounds, so "4,000 psi" is four thousand. */
const POUNDS = /^(p(si|[ls]f)|lb)/i;

const WHICH_TON = text(
  "is ambiguous: write kip, or tf for the metric ton",
  "es ambiguo: escriba kip, o tf para la tonelada métrica",
);

function fromText(cell: unknown, kind: Kind, units: Units): number {
  if (kind === "fine" && typeof cell === "string" && /^\s*#\s*\d+\s*$/.test(cell))
    return readBarNumber(cell.replace("#", ""));
  const typed = typeof cell === "string" ? readTyped(cell) : undefined;
  if (!typed) throw new BadInput(expectedNumber(kind, units));
  if (units.isInInches && /^tons?\b/i.test(typed.unit)) throw new BadInput(WHICH_TON);
  const factor = typed.unit ? factorOf(typed.unit, kind, units.g) : units.factor[kind];
  if (factor === undefined) throw new BadInput(expectedNumber(kind, units));
  const unit = typed.unit || units.symbol(kind);
  // In US units the comma only ever groups thousands, and the point never does.
  const isAmbiguous = US_UNIT.test(unit) ? String(cell).includes(",") : LOADS.includes(kind) && SMALL_FORCE.test(unit);
  if (typed.maybeThousands && isAmbiguous) {
    if (POUNDS.test(unit)) return typed.value * 1000 * factor;
    throw new BadInput(
      text("is ambiguous: write it with no thousands separator", "es ambiguo: escríbalo sin separador de miles"),
    );
  }
  return typed.value * factor;
}

function expectedNumber(kind: Kind, units: Units): Text {
  if (!units.symbol(kind)) return text("must be a number", "debe ser un número");
  return text(
    `must be a number in ${units.symbol(kind, "en")}, or text with a unit of the same kind`,
    `debe ser un número en ${units.symbol(kind, "es")}, o un texto con una unidad del mismo tipo`,
  );
}

const LENGTHS: readonly Kind[] = ["size", "span", "fine"];

const IN_KIPS: Partial<Record<Kind, string[]>> = {
  stress: ["ksi"],
  areaLoad: ["ksf"],
  volumeLoad: ["kcf"],
  force: ["lb"],
  lineLoad: ["plf"],
};

/** Another unit in which the same number would be plausible. */
function likelyUnit(number: number, range: Range, { g, isInInches }: Units): string | undefined {
  const { kind } = range;
  const candidates =
    kind === "ratio"
      ? ["%"]
      : LENGTHS.includes(kind)
        ? [...(isInInches ? ["in", "ft"] : []), "cm", "mm", "m"]
        : [...((isInInches && IN_KIPS[kind]) || []), ...UNIT_SYSTEMS.map((system) => symbolsOf(system)[kind])];
  if (number <= 0) return undefined;
  if (isInInches && range === DIAMETER && barOfNumber(number)) return `#${number}`;
  return candidates.find((symbol) => within(number * (factorOf(symbol, kind, g) ?? NaN), range));
}
