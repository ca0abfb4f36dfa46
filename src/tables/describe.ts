// How a table was read, in words, for the user to confirm.
import { mapText, numberInWords, text, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import type { AxialSign, DecimalMark, MomentSign } from "./choices";
import type { Imported } from "./import";
import { AXIAL_FIELDS, IGNORE, measureOf } from "./mapping/fields";
import { hasField, labelOf, type Mapping } from "./mapping/mapping";
import { slotOf } from "./members/cells";
import { largestSize } from "./members/frames";
import { NOTES, UNCHECKED, idOf, nameOf, numberIn, type Entry, type Member } from "./members/member";
import { listing } from "./problems";
import type { Span } from "./spans/spans";

export const AXIAL_WORDS: Readonly<Record<AxialSign, Text>> = {
  compression: text("compression", "compresión"),
  tension: text("tension", "tracción"),
};

export const MOMENT_WORDS: Readonly<Record<MomentSign, Text>> = {
  sagging: text("sagging", "tracción abajo"),
  hogging: text("hogging", "tracción arriba"),
  usual: text("hogging at the ends, sagging in the span", "tracción arriba en los extremos, abajo en el vano"),
  unsigned: text("either sign: the ends hog, the span sags", "indiferente (extremos negativos, vano positivo)"),
};

export const DECIMAL_WORDS: Readonly<Record<DecimalMark, Text>> = {
  point: text("point (1,234.5)", "punto (1,234.5)"),
  comma: text("comma (1.234,5)", "coma (1.234,5)"),
};

/** The layout and the signs. */
export function describeSigns({ mapping, moments }: Imported): Text {
  return mapText((language) => {
    const say = (en: string, es: string): string => text(en, es)[language];
    const parts = [
      mapping.header.layout.name[language],
      hasField(mapping, ...AXIAL_FIELDS) &&
        `${say("positive N", "N positivo")}: ${AXIAL_WORDS[mapping.axial][language]}`,
      moments && `${say("positive M", "M positivo")}: ${MOMENT_WORDS[moments][language]}`,
      mapping.header.layout.id === "reactions" && say("c1 along X", "c1 según X"),
      mapping.kind === "punching" &&
        hasField(mapping, "M1", "M2") &&
        mapping.header.layout.id === "plain" &&
        say(
          "positive M at an edge or corner: the gravity sense",
          "M positivo en borde o esquina: el sentido de la gravedad",
        ),
    ];
    return `${parts.filter(Boolean).join("; ")}.`;
  });
}

export function describeColumns({ mapping }: Imported): Text {
  const read = mapping.columns.flatMap((column) => {
    const { field, unit, heading } = column;
    if (!field || field === IGNORE) return [];
    return `${heading === field.name ? "" : `${labelOf(column)} → `}${field.name}${measureOf(field) && unit ? ` [${unit}]` : ""}`;
  });
  return mapText((language) => `${text("Columns", "Columnas")[language]}: ${read.join(", ")}.`);
}

export function columnNotices({ columns: all }: Mapping, entries: readonly Entry[], { units, code }: Basis): Text[] {
  const [unknown, ignored] = [undefined, IGNORE].map((field) =>
    all.filter((column) => column.field === field).map(labelOf),
  );
  const unchecked = all
    .filter(({ field }) => field && (field.name.startsWith("unchecked") || (field.name === "T" && !code.torsion)))
    .map((column) => ({ column, most: largestSize(entries, slotOf(column)) }))
    .filter(({ most }) => most > 0);
  const uncheckedWords = mapText((language) => {
    const each = unchecked.map(({ column, most }) => {
      const worst = entries.find((entry) => Math.abs(numberIn(entry, slotOf(column))) === most) as Entry;
      const amount = `${numberInWords(Number(most.toPrecision(4)), language)} ${units.symbol(column.field?.kind ?? "force")}`;
      return `${labelOf(column)} ${text("up to", "hasta")[language]} ${amount} (${nameOf(worst)})`;
    });
    return `${text("Not checked", "No se comprueba")[language]}: ${each.join("; ")}.`;
  });
  return [
    ...(unknown.length ? [listing("Columns not known, not read", "Columnas no reconocidas, no leídas", unknown)] : []),
    ...(ignored.length ? [listing("Columns not needed", "Columnas no necesarias", ignored)] : []),
    ...(unchecked.length ? [uncheckedWords] : []),
  ];
}

const UNCONFIRMED = text(
  "Where nothing shows a support or a free tip at a beam's end, it may be a piece of a longer beam, and its L is named as not checked. Compare L with the model, or export its connectivity tables.",
  "Si nada muestra un apoyo o una punta libre en el extremo de una viga, puede ser un trozo de otra más larga, y su L figura sin comprobar. Compare L con el modelo, o exporte sus tablas de conectividad.",
);

/** Names the frames that were joined or cut. */
export function spanNotices(spans: readonly Span[], members: readonly Member[]): Text[] {
  const noted = (note: Text): Span[] => spans.filter(({ notes }) => notes.includes(note));
  const joined = noted(NOTES.joined).map(({ frames }) => {
    const changesStorey = frames.some(({ values }) => values.storey !== frames[0].values.storey);
    return frames.map(changesStorey ? nameOf : idOf).join(" + ");
  });
  const cut = [...new Set(noted(NOTES.cut).map(({ frames }) => nameOf(frames[0])))];
  return [
    ...(joined.length
      ? [listing("Frames joined into one member", "Barras unidas en un elemento", [...new Set(joined)])]
      : []),
    ...(cut.length ? [listing("Frames cut at their supports", "Barras cortadas en sus apoyos", cut)] : []),
    ...(members.some(({ unchecked }) => unchecked?.includes(UNCHECKED.length)) ? [UNCONFIRMED] : []),
  ];
}

const NO_CASE = text(
  "The table does not name its cases, so its forces are taken as factored. Keep the program's column of cases to be sure.",
  "La tabla no nombra sus casos, y sus esfuerzos se toman como mayorados. Conserve la columna de casos del programa para asegurarlo.",
);

export const caseWarnings = (mapping: Mapping): Text[] =>
  mapping.header.layout.id === "plain" || hasField(mapping, "combination", "load_case", "locator", "joint_case")
    ? []
    : [NO_CASE];
