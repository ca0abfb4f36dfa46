import { LANGUAGES, type Language } from "../core/text";
import type { BasisSpec } from "../functions/call";
import type { Workbook } from "../workbook/workbook";

const LANGUAGE_KEY = "rc.language";

/** Some hosts deny an add-in its local storage; the language then follows Office. */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function chosenLanguage(): Language | undefined {
  const chosen = withStorage((storage) => storage.getItem(LANGUAGE_KEY));
  return LANGUAGES.find((language) => language === chosen);
}

export const initialLanguage = (locale: string): Language =>
  chosenLanguage() ?? (locale.toLowerCase().startsWith("es") ? "es" : "en");

export const rememberLanguage = (language: Language): void =>
  withStorage((storage) => storage.setItem(LANGUAGE_KEY, language));

/** A stored format: see docs/formats.md. */
const BASIS_KEY = "rc.basis.1";

export const DEFAULT_BASIS: BasisSpec = { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" };

export function storedBasis(workbook: Workbook): BasisSpec | undefined {
  try {
    const stored = JSON.parse(workbook.setting(BASIS_KEY) ?? "") as Record<string, unknown>;
    const whole =
      ["code", "units", "overrides"].every((key) => typeof stored[key] === "string") &&
      "fck" in stored &&
      "fyk" in stored;
    return whole ? (stored as unknown as BasisSpec) : undefined;
  } catch {
    return undefined;
  }
}

export const storeBasis = (workbook: Workbook, basis: BasisSpec): Promise<void> =>
  workbook.saveSetting(BASIS_KEY, JSON.stringify(basis));
