import type { Language } from "../core/text";
import { evaluate } from "./adapter/evaluate";
import { BASIS, type Basis } from "./basis";
import { basis } from "./catalogue/materials/basis";
import { CellError } from "./cells";
import type { Definition } from "./define";
import { NAMESPACE } from "./namespace";
import { barsInUnits } from "./parameters/designation";
import type { Parameter } from "./parameters/parameter";
import { placesOf, signatureOf } from "./signature";
import { Units } from "./units/units";

/** The arguments of RC.BASIS, as a user gives them. */
export interface BasisSpec {
  code: string;
  units: string;
  fck: number | string;
  fyk: number | string;
  overrides: string;
}

export function resolveBasis({ code, units, fck, fyk, overrides }: BasisSpec, language?: Language): Basis | CellError {
  const [[made]] = evaluate(basis, [code, units, fck, fyk, overrides], language);
  return made instanceof CellError ? made : BASIS.read(made, { units: new Units("kN") });
}

/** Throws a RangeError whose message is for the user. */
export function requireBasis(spec: BasisSpec, language?: Language): Basis {
  const resolved = resolveBasis(spec, language);
  if (resolved instanceof CellError) throw new RangeError(resolved.message);
  return resolved;
}

/** A basis as a user would give it, without its language. The overrides have their units, so they suit any system. */
export function specOf({ code, spec, text: written, units }: Basis, shownIn = units): BasisSpec {
  const strength = (value: number): number => Number((value / shownIn.factor.stress).toPrecision(12));
  const overrides = written.split("; ").filter((part, i) => i > 1 && !/^(fck|fyk|lang)=/.test(part));
  return {
    code: code.name,
    units: shownIn.system,
    fck: strength(spec.fck),
    fyk: strength(spec.fyk),
    overrides: overrides.join("; "),
  };
}

/** Text as a literal in a formula. */
export const quoted = (words: string): string => `"${words.replaceAll('"', '""')}"`;

/**
 * A call in a formula, from the arguments by name. A gap is filled with empty text, because what Excel sends for a
 * skipped argument is not documented.
 */
export function callOf(definition: Definition, args: Readonly<Partial<Record<string, string>>>): string {
  const slots = signatureOf(definition);
  const unknown = Object.keys(args).find((name) => !slots.some((slot) => slot.name === name));
  if (unknown) throw new Error(`${definition.name} has no argument ${unknown}`);
  const count = Math.max(...slots.map(({ name, optional }, i) => (optional && args[name] === undefined ? 0 : i + 1)));
  const written = slots.slice(0, count).map(({ name }) => args[name] ?? '""');
  return `${NAMESPACE}.${definition.name}(${written.join(",")})`;
}

/** Keeps a literal under Excel's 255 characters. */
const PAIRS_A_TEXT = 5;

/** The same call with its options by name, where it has room for them: constants in one text, the rest after their names. */
export function callByName(definition: Definition, args: Readonly<Partial<Record<string, string>>>): string {
  const options = Object.keys(definition.options ?? {}).filter((name) => args[name] !== undefined);
  const fixed = signatureOf(definition).findIndex(({ name }) => name === "show") + 1;
  // A number with three decimals stays a number, because as text it might mean thousands.
  const isShort = (name: string): boolean => /^-?\d+(\.\d{1,2})?$|^-?0\.\d+$|^"[^"=]{1,30}"$/.test(args[name] ?? "");
  const inText = options.filter(isShort).map((name) => `${name}=${args[name]?.replaceAll('"', "")}`);
  const named = [
    ...Array.from({ length: Math.ceil(inText.length / PAIRS_A_TEXT) }, (_, i) =>
      quoted(inText.slice(i * PAIRS_A_TEXT, (i + 1) * PAIRS_A_TEXT).join("; ")),
    ),
    ...options.filter((name) => !isShort(name)).flatMap((name) => [quoted(`${name}=`), args[name]]),
  ];
  if (!fixed || !named.length || fixed + named.length > placesOf(definition).length) return callOf(definition, args);
  const start = signatureOf(definition)
    .slice(0, fixed)
    .map(({ name }) => args[name] ?? '""');
  return `${NAMESPACE}.${definition.name}(${[...start, ...named].join(",")})`;
}

/** An argument written for other units or in English, as it is written in these. */
export function restate(
  value: unknown,
  parameter: Parameter<unknown>,
  from: Units,
  to: Units,
  language: Language,
): unknown {
  const widths = parameter.isOnStrip ? to.trade.strip / from.trade.strip : 1;
  const one = (cell: unknown, kind = parameter.kind): unknown => {
    if (typeof cell === "number") return kind ? from.convert(cell * widths, kind, to) : cell;
    if (typeof cell === "string" && !parameter.choices && !parameter.isFreeText) return barsInUnits(cell, from, to);
    return parameter.choices?.find(({ en }) => en === cell)?.[language] ?? cell;
  };
  if (!Array.isArray(value)) return one(value);
  return (value as unknown[][]).map((row) => row.map((cell, i) => one(cell, parameter.columns?.[i])));
}
