// Which argument each column of a table holds, and in what unit.
import { LANGUAGES, fold, inLanguage, text, type Language } from "../../core/text";
import { labelOf } from "../../core/working/term";
import { BadInput, maybeBlank } from "../cells";
import type { Definition } from "../define";
import { didYouMean } from "../names";
import { signatureOf, type Slot } from "../signature";
import { factorOf } from "../units/symbols";
import { DEFAULT_G } from "../units/systems";
import type { Units } from "../units/units";

export interface Heading {
  slot: Slot;
  unit?: string;
}

const LONGEST = 120;
const WITH_UNIT = /^(.*?)\s*(?:\[([^[\]]*)\]|\(([^()]*)\))$/s;

export const argumentsOf = (definition: Definition): Slot[] =>
  signatureOf(definition).filter(({ name }) => name !== "show");

const labelsOf = ({ parameter: { term } }: Slot): string[] =>
  term ? LANGUAGES.map((language) => labelOf(term)[language]) : [];

/** Accents and punctuation do not count, but a Greek letter does. */
const plain = (words: string): string => fold(words) + words.toLowerCase().replace(/[^α-ω]/g, "");

/** The label, and after it a symbol that is short and says something more. */
function labelWithSymbol({ name, parameter: { term } }: Slot, language: Language): string {
  if (!term) return name;
  const [label, symbol] = [labelOf(term)[language], inLanguage(term.symbol, language)];
  return symbol && !symbol.includes(",") && !label.split(/[\s,]+/).includes(symbol) ? `${label} (${symbol})` : label;
}

/** What heads an argument on a sheet. With its unit, it keeps its meaning under any basis. */
export function headingFor(slot: Slot, units: Units, language: Language): string {
  const { kind } = slot.parameter;
  const unit = kind && units.symbol(kind, language);
  return `${labelWithSymbol(slot, language)}${unit ? ` [${unit}]` : ""}`;
}

const known = new WeakMap<Definition, Map<string, Slot>>();

export function argumentCalled(definition: Definition, written: string): Slot | undefined {
  if (!known.has(definition)) {
    const spelt = (names: (slot: Slot) => string[]): [string, Slot][] =>
      argumentsOf(definition).flatMap((slot) => names(slot).map((name): [string, Slot] => [plain(name), slot]));
    const all = [
      ...spelt((slot) => [slot.name, ...labelsOf(slot)]),
      ...spelt((slot) => LANGUAGES.map((language) => labelWithSymbol(slot, language))),
    ];
    // Of two alike, the first wins.
    known.set(definition, new Map(all.reverse()));
  }
  // Two names may differ by their case alone, as p and P do.
  return (
    signatureOf(definition).find(({ name }) => name === written.trim() && name !== "show") ??
    known.get(definition)?.get(plain(written))
  );
}

export function notAnArgument(definition: Definition, written: string, where: string): BadInput {
  const names = argumentsOf(definition).flatMap((slot) => [slot.name, ...labelsOf(slot)]);
  const { en, es } = didYouMean(written, names);
  return new BadInput(
    text(
      `"${written}" is not an argument of ${definition.name}; ${en}`,
      `"${written}" no es un argumento de ${definition.name}; ${es}`,
    ),
    where,
  );
}

/** An argument's name or label, with or without a unit. */
export function headingOf(definition: Definition, written: string, where: string): Heading {
  const heading = written.trim().slice(0, LONGEST);
  const [, name = heading, square, round] = (WITH_UNIT.exec(heading) ?? []) as (string | undefined)[];
  const unit = (square ?? round)?.trim().replace(/^[-–]$/, "");
  const slot = argumentCalled(definition, name);
  // A label may end in brackets of its own.
  const whole = square === undefined ? argumentCalled(definition, heading) : undefined;
  const { kind } = slot?.parameter ?? {};
  const isUnit = !!unit && !!kind && !!factorOf(unit, kind, DEFAULT_G);
  // In "Axial force (N)", newtons would make a load a thousand times too small.
  if (isUnit && unit === round?.trim() && unit === slot?.name && plain(name) !== plain(unit))
    throw new BadInput(
      text(
        `"${heading}": ${unit} may be the symbol or the unit; leave it out, or put the unit in square brackets`,
        `"${heading}": ${unit} puede ser el símbolo o la unidad; quítelo, o ponga la unidad entre corchetes`,
      ),
      where,
    );
  if (slot && (!unit || isUnit)) return { slot, unit: unit || undefined };
  if (whole && unit) return { slot: whole };
  if (!slot) throw notAnArgument(definition, name, where);
  throw new BadInput(
    text(
      `"${heading}": ${unit} is not a unit of ${slot.name}`,
      `"${heading}": ${unit} no es una unidad de ${slot.name}`,
    ),
    where,
  );
}

/** "id", or any words and then "(id)". */
export const isId = (cell: unknown): boolean =>
  typeof cell === "string" && (fold(cell) === "id" || /^[^#]*\(id\)\s*$/i.test(cell));

/** Undefined for a column that is passed over. */
export function headingsOf(definition: Definition, cells: readonly unknown[]): (Heading | undefined)[] {
  return cells.map((cell, i) => {
    if (maybeBlank(cell) || isId(cell)) return undefined;
    if (typeof cell === "string") return cell.trim().startsWith("#") ? undefined : headingOf(definition, cell, "table");
    throw new BadInput(
      text(
        `its first row must be headings, and column ${i + 1} has none`,
        `su primera fila debe ser de encabezados, y la columna ${i + 1} no lo tiene`,
      ),
      "table",
    );
  });
}
