import { inLanguage, mapText, text, type Text } from "../text";

/** A formula and its clause. docs/development.md has the notation. */
export interface Citation {
  formula: Text | string;
  clause: Text | string;
}

/** A formula of a standard, whose clause reads the same in every language. */
export interface Cited extends Citation {
  clause: string;
}

export const citing =
  (standard: string) =>
  (clause: string, formula: Text | string): Cited => ({ formula, clause: `${standard} ${clause}` });

/** A rule's cases in one text, for the reference. The working prints the one that applies. */
export function cases(byCase: Readonly<Record<string, Cited>>): Cited {
  const distinct = (read: (each: Cited) => string): string[] => [...new Set(Object.values(byCase).map(read))];
  return {
    formula: mapText((language) => distinct(({ formula }) => inLanguage(formula, language)).join(" | ")),
    clause: distinct(({ clause }) => clause).join("; "),
  };
}

/** `item` at each of `count` numbered places: "W@1 + W@2 + W@3" from "W@#". */
export const series = (item: string, count: number, separator = " + "): string =>
  Array.from({ length: count }, (_, i) => item.replaceAll("#", String(i + 1))).join(separator);

/** A result that follows from equilibrium, elasticity or geometry, and from no clause. */
export const mechanics = (formula: Text | string): Citation => ({ formula, clause: text("Mechanics", "Mecánica") });

/** A comparison of results that have their own clauses. */
export const comparison = (formula: Text | string): Citation => ({ formula, clause: text("Check", "Comprobación") });

export const GIVEN_OR_CHOSEN: Citation = {
  formula: text("given, or chosen", "dato, o elegido"),
  clause: text("Detailing", "Armado"),
};

export const directMethod = (formula: Text | string): Cited => ({ formula, clause: "ACI 318 13.6" });

export const scanlonMurray = (formula: Text | string): Cited => ({ formula, clause: "Scanlon–Murray" });

export const cited = (clause: string, formula: Text | string): Cited => ({ formula, clause });

/** A rule of a design office, and not of a code. */
export const practice = (formula: Text | string): Citation => ({ formula, clause: text("Practice", "Práctica") });

export type Sources<Key extends string> = Readonly<Record<Key, Cited>>;
