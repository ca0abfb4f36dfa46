export const LANGUAGES = ["en", "es"] as const;

export type Language = (typeof LANGUAGES)[number];

export type Text = Readonly<Record<Language, string>>;

export const text = (en: string, es: string): Text => ({ en, es });

export const mapText = (write: (language: Language) => string): Text => text(write("en"), write("es"));

/** Symbols and citations are the same in every language. */
export const inLanguage = (words: Text | string, language: Language): string =>
  typeof words === "string" ? words : words[language];

/** A word as it is matched: without case, accents, spaces or punctuation. */
export const fold = (word: string): string =>
  word
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9∞]/g, "");

/** A number inside a sentence: six figures at most, with the language's decimal mark. */
export function numberInWords(value: number, language: Language): string {
  const figures = String(Number(value.toPrecision(6)));
  return language === "es" ? figures.replace(".", ",") : figures;
}
