import type { Language } from "../core/text";

/** Where the built manifest and metadata expect the site. The command writes the real address over it. */
export const BUILT_ADDRESS = "https://localhost:3000/";

const inLanguage = (name: string, extension: string, language: Language): string =>
  [name, ...(language === "en" ? [] : [language]), extension].join(".");

export const metadataFile = (language: Language): string => inLanguage("functions", "json", language);

export const referenceFile = (language: Language): string => inLanguage("reference", "html", language);
