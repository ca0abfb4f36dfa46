import { fold, text } from "../../core/text";
import { BadInput } from "../cells";
import type { Parameter } from "./parameter";

/** For each value, its English word, its Spanish word, and any others that people write for it. */
export type Words<T extends string> = Readonly<Record<T, readonly [string, string, ...string[]]>>;

export function choice<T extends string>(words: Words<T>, en: string, es: string): Parameter<T> {
  const entries = Object.entries(words) as [T, Words<T>[T]][];
  const values = new Map(entries.flatMap(([value, names]) => names.map((name) => [fold(name), value] as const)));
  const choices = entries.map(([, names]) => text(names[0], names[1]));
  const [inEnglish, inSpanish] = [choices.map((word) => word.en).join(", "), choices.map((word) => word.es).join(", ")];
  return {
    about: text(en, es),
    choices,
    printed: (value) => choices.find((_, i) => entries[i][0] === value),
    read(cell) {
      const value = typeof cell === "string" ? values.get(fold(cell)) : undefined;
      if (value === undefined)
        throw new BadInput(text(`must be one of ${inEnglish}`, `debe ser uno de estos: ${inSpanish}`));
      return value;
    },
  };
}

/** TRUE or FALSE, 1 or 0, or yes or no; `more` adds words for the two. */
export function flag(
  en: string,
  es: string,
  more: Record<"yes" | "no", readonly string[]> = { yes: [], no: [] },
): Parameter<boolean> {
  const word = choice(
    { yes: ["yes", "sí", "true", "verdadero", "1", ...more.yes], no: ["no", "no", "false", "falso", "0", ...more.no] },
    en,
    es,
  );
  return {
    about: word.about,
    choices: word.choices,
    takesZero: true,
    read(cell, context) {
      if (typeof cell === "boolean") return cell;
      return cell === 1 || cell === 0 ? cell === 1 : word.read(cell, context) === "yes";
    },
  };
}

/** Any text, as it is. */
export function word(en: string, es: string): Parameter<string> {
  return {
    about: text(en, es),
    isFreeText: true,
    read(cell) {
      if (typeof cell !== "string") throw new BadInput(text("must be text", "debe ser un texto"));
      return cell.trim();
    },
  };
}
