import { mapText, text, type Language, type Text } from "../core/text";
import { addressOf, area } from "../sheets/area";

/** A table that cannot be imported. Being a RangeError, it is about what the user gave. */
export class TableError extends RangeError {
  constructor(readonly words: Text) {
    super(words.en);
  }
}

export function refuse(en: string, es: string): never {
  throw new TableError(text(en, es));
}

/** Gathers a table's faults, so that one run names them all. */
export class Faults {
  private readonly found: Text[] = [];

  get any(): boolean {
    return this.found.length > 0;
  }

  add(en: string, es: string): void {
    if (!this.found.some((each) => each.en === en)) this.found.push(text(en, es));
  }

  /** The result of `work`, or undefined if it refuses. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      this.add(error.words.en, error.words.es);
      return undefined;
    }
  }

  /** Refuses with all of them, a line each, if there are any. */
  settle(): void {
    if (this.any) throw new TableError(mapText((language) => this.found.map((each) => each[language]).join("\n")));
  }
}

/** Messages name a setting in braces, because the pane and the command call it differently. */
export type Setting = keyof typeof SETTINGS;

export const spell = (words: string, names: Readonly<Record<Setting, string>>): string =>
  words.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(names, name) ? names[name as Setting] : whole));

export const SETTINGS = {
  decimal: text("Decimal mark", "Separador decimal"),
  map: text("Columns", "Columnas"),
  fileUnits: text("Units not stated", "Unidades no indicadas"),
  axial: text("Positive N", "N positivo"),
  moments: text("Positive M", "M positivo"),
  cases: text("Design cases", "Casos de cálculo"),
  service: text("Service cases", "Casos de servicio"),
  permanent: text("Permanent cases", "Casos permanentes"),
  imposed: text("Imposed cases", "Casos de sobrecarga"),
  wind: text("Wind cases", "Casos de viento"),
  spans: text("Spans", "Vanos"),
  combine: text("Combinations to form", "Combinaciones a formar"),
  members: text("Members", "Elementos"),
  worksheet: text("Worksheet", "Hoja del libro"),
  given: text("Values for all", "Valores para todos"),
};

/** A message of the importer, with its settings named as the pane labels them. */
export const forPane = (words: Text): Text =>
  mapText((language) => {
    const labels = Object.entries(SETTINGS).map(([name, label]) => [name, `“${label[language]}”`]);
    return spell(words[language], Object.fromEntries(labels) as Record<Setting, string>);
  });

const LONGEST_QUOTE = 40;

const shortened = (words: string, most: number): string => (words.length > most ? `${words.slice(0, most)}…` : words);

export const quote = (words: string): string => `"${shortened(words, LONGEST_QUOTE)}"`;

export const atCell = (row: number, column: number, problem: Text): Text =>
  mapText((language) => `${text("cell", "celda")[language]} ${addressOf(area(row, column))}: ${problem[language]}`);

export const atRow = (row: number, problem: Text): Text =>
  mapText((language) => `${text("row", "fila")[language]} ${row + 1}: ${problem[language]}`);

/** The first few of a list, and how many more there are. */
export function someOf(
  items: readonly (string | number)[],
  language: Language,
  most = 8,
  longest = 2 * LONGEST_QUOTE,
): string {
  const more = items.length - most;
  return (
    items
      .slice(0, most)
      .map((item) => shortened(String(item), longest))
      .join(", ") + (more > 0 ? text(` and ${more} more`, ` y ${more} más`)[language] : "")
  );
}

/** "label: a, b, c and 5 more." */
export const listing = (en: string, es: string, items: readonly (string | number)[]): Text =>
  mapText((language) => `${text(en, es)[language]}: ${someOf(items, language)}.`);
