// Turns what is typed in the pane's fields into the arguments of a formula, in English notation.
import type { Language } from "../core/text";
import { callOf, quoted, type BasisSpec } from "../functions/call";
import { basis } from "../functions/catalogue/materials/basis";
import { isAddress } from "../workbook/workbook";

/** "1.250" and "1,250" stay text, so that the function can refuse them where they may mean thousands. */
export function numberOrText(typed: string): number | string {
  const plain =
    /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(typed.trim()) &&
    !/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(typed.trim());
  return plain ? Number(typed.replace(",", ".")) : typed;
}

/** A value as it is typed in a field. A table is an array constant. */
export function asTyped(value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  return `{${(value as unknown[][]).map((row) => row.map((cell) => (typeof cell === "string" ? quoted(cell) : String(cell))).join(",")).join(";")}}`;
}

/**
 * A number, a cell address, an array constant, an expression after "=", or else text. Some words are addresses too
 * ("A1" is an exposure class, "db8" a bar), so for an argument that takes words only "=A1" or "$A$1" is a reference.
 */
export function asArgument(typed: string, takesWords: boolean): string | undefined {
  const trimmed = typed.trim();
  if (!trimmed) return undefined;
  if (trimmed.startsWith("=")) return trimmed.slice(1);
  const isReference = isAddress(trimmed.replace(/^.+!/, "")) && (!takesWords || /[$:!]/.test(trimmed));
  if (isReference || /^\{.*\}$/.test(trimmed)) return trimmed;
  const value = numberOrText(trimmed);
  return typeof value === "number" ? String(value) : quoted(value);
}

export function basisCall({ code, units, fck, fyk, overrides }: BasisSpec, language: Language): string {
  const spoken = language === "en" || /lang\s*=/i.test(overrides) ? "" : `lang=${language}`;
  const all = [overrides.trim(), spoken].filter(Boolean).join("; ");
  const [strength, yielding] = [fck, fyk].map((value) => (typeof value === "number" ? String(value) : quoted(value)));
  return callOf(basis, {
    code: quoted(code),
    units: quoted(units),
    fck: strength,
    fyk: yielding,
    overrides: all ? quoted(all) : undefined,
  });
}

export const inBrief = ({ code, units, fck, fyk }: BasisSpec): string => `${code}, ${units}, fck ${fck}, fyk ${fyk}`;
