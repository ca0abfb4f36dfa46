// The words that Excel offers while an argument is typed. They only suggest: the adapter reads any spelling.
import { text, type Language, type Text } from "../core/text";
import type { Definition } from "./define";
import { reservedKeys, resultKeys, type Slot } from "./signature";

export interface Suggestion {
  name: string;
  /** The same in every language, as Microsoft asks. */
  stringValue: string;
  tooltip?: string;
}

const LONGEST_TOOLTIP = 256;

export const RESERVED_MEANINGS: Readonly<Partial<Record<string, Text>>> = {
  ok: text("TRUE if no check fails", "VERDADERO si no falla ninguna comprobación"),
  status: text("OK, or what fails or is wrong", "OK, o lo que falla o está mal"),
  notes: text("What to know of the result", "Lo que conviene saber del resultado"),
  all: text("Every result, with its formula and clause", "Todos los resultados, con su fórmula y su artículo"),
  steps: text("The working, with its numbers", "El desarrollo, con sus números"),
  checks: text("A table of every check", "Una tabla con cada comprobación"),
  unchecked: text("What was not checked", "Lo que no se comprobó"),
};

export function suggestionsFor(definition: Definition, { name, parameter }: Slot, language: Language): Suggestion[] {
  if (name !== "show" || !definition.takesShow)
    return (parameter.choices ?? []).map((word) => ({ name: word[language], stringValue: word.en }));
  const suggestion = (key: string, meaning?: Text): Suggestion => ({
    name: key,
    stringValue: key,
    tooltip: meaning?.[language].slice(0, LONGEST_TOOLTIP),
  });
  return [
    ...resultKeys(definition).map((key) => suggestion(key, definition.results[key][0].meaning)),
    ...reservedKeys(definition).map((key) => suggestion(key, RESERVED_MEANINGS[key])),
  ];
}
