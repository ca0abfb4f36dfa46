import { inLanguage, mapText, text, type Text } from "../text";
import type { Kind } from "./kind";

/** A quantity as it is printed. Arguments, results and lines of the working share it. */
export interface Term {
  /** Formulas use the English one. Empty for a word, such as a choice, that no formula uses. */
  symbol: Text | string;
  /** The unit of its number, or of each column of its table; "text" for words, bars and TRUE or FALSE. */
  kind: Kind | "text" | readonly Kind[];
  meaning: Text;
  /** The heading of its column, where the meaning is too long for that. */
  label?: Text;
}

export const term = (symbol: Term["symbol"], kind: Term["kind"], en: string, es: string, label?: Text): Term => ({
  symbol,
  kind,
  meaning: text(en, es),
  label,
});

/** A part of a member that has its own lines: a support, a direction, a storey. As a text, it is its name. */
export interface Place extends Text {
  /** Follows the symbols of its lines. Formulas outside it reach them through the English one: `M_Rd@l`. */
  mark: Text | string;
  /** Follows a label. */
  short: Text;
}

export const place = (mark: Place["mark"], en: string, es: string, short = text(en, es)): Place => ({
  en,
  es,
  mark,
  short,
});

/** "storey 3", whose lines are `W@3`. `prefix` keeps two series apart: "s3" and "w3". */
export const numbered = (number: number, en: string, es: string, prefix = ""): Place =>
  place(`${prefix}${number}`, `${en} ${number}`, `${es} ${number}`);

/** d at the left is d_l, and M_Ed is M_Ed,l. */
export const marked = (symbol: string, mark: string): string =>
  symbol && `${symbol}${symbol.includes("_") ? "," : "_"}${mark}`;

export const labelOf = ({ label, meaning }: Term): Text => label ?? meaning;

export const termAt = (general: Term, at: Place): Term => ({
  kind: general.kind,
  symbol: mapText((language) => marked(inLanguage(general.symbol, language), inLanguage(at.mark, language))),
  meaning: mapText((language) => `${general.meaning[language]}, ${at[language]}`),
  label: mapText((language) => `${labelOf(general)[language]}, ${at.short[language]}`),
});
