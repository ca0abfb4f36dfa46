// Every member of a file: each table of forces, read as the kind of member that it holds.
import { mapText, text, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import { KINDS_OF_A_FILE, type Choices, type MemberKind } from "./choices";
import { givable } from "./given";
import type { Source } from "./grid";
import { importMembers, type Imported } from "./import";
import { keyOf } from "./mapping/headings";
import { mapColumns } from "./mapping/mapping";
import { modelOf, type Model } from "./model/model";
import { TableError, listing, quote, refuse } from "./problems";
import { forceTablesOf } from "./worksheets";

/** One table, read as one kind: its members, or why it has none. */
export interface Reading {
  worksheet?: string;
  kind: MemberKind;
  imported?: Imported;
  problem?: Text;
}

export const KIND_NAMES: Readonly<Record<MemberKind, Text>> = {
  beam: text("Beams", "Vigas"),
  column: text("Columns", "Pilares"),
  punching: text("Punching", "Punzonamiento"),
  footing: text("Footings", "Zapatas"),
};

export const titleOfReading = ({ worksheet, kind }: Reading): Text =>
  mapText((language) => KIND_NAMES[kind][language] + (worksheet ? ` (${worksheet})` : ""));

export interface WholeFile {
  readings: Reading[];
  notices: Text[];
}

/** Says which worksheets gave forces, which the model, and which nothing. */
export function worksheetNotices({ worksheets }: Source, read: readonly (string | undefined)[], model: Model): Text[] {
  const forces = worksheets.filter((name) => read.includes(name));
  const others = worksheets.filter((name) => !read.includes(name) && !model.worksheets.includes(name));
  // Members' forces come first, so that a long list does not hide them.
  others.sort((a, b) => Number(/forces/i.test(b)) - Number(/forces/i.test(a)));
  return [
    worksheets.length > 1 && listing("Worksheet read", "Hoja leída", forces),
    model.worksheets.length > 0 && listing("Read for the model", "Leídas para el modelo", model.worksheets),
    others.length > 0 && listing("Not read", "No leídas", others),
  ].filter((notice) => notice !== false);
}

const takes = (kind: MemberKind, name: string): boolean =>
  givable(kind).some((field) => keyOf(field.name) === keyOf(name));

/** Each kind takes the values for all that its function has. */
function choicesFor(kind: MemberKind, choices: Choices): Choices {
  const given = Object.entries(choices.given ?? {}).filter(([name]) => takes(kind, name));
  return { ...choices, given: Object.fromEntries(given) };
}

export function importAll(source: Source, basis: Basis, choices: Choices, worksheet?: string): WholeFile {
  const unknown = Object.keys(choices.given ?? {}).find((name) => !KINDS_OF_A_FILE.some((kind) => takes(kind, name)));
  if (unknown)
    refuse(`${quote(unknown)} is no argument of any member.`, `${quote(unknown)} no es argumento de ningún elemento.`);
  const all = forceTablesOf(source, choices, worksheet);
  // Reactions punch a raft only if the user describes one.
  const isWanted = (name = ""): boolean =>
    !/^joint ?reactions/i.test(name) || all.length === 1 || Boolean(choices.given?.d);
  const tables = all.filter(({ worksheet: name }) => isWanted(name));
  if (!tables.length) {
    // An empty file, or one with no header, has its own refusal.
    mapColumns(source.read(), "beam", basis.units);
    refuse(
      "No table of members' forces was found. Read the file as one kind of member, to say what its columns are.",
      "No se encontró ninguna tabla de esfuerzos. Lea el archivo como un solo tipo de elemento, para indicar qué es cada columna.",
    );
  }
  const model = modelOf(source, basis.units.g);
  const ofEmpty: Text[] = [];
  const readings = tables.flatMap(({ worksheet: name, kinds }) => {
    const grid = source.read(name);
    return kinds.flatMap((kind): Reading[] => {
      const own = choicesFor(kind, choices);
      try {
        const imported = importMembers(mapColumns(grid, kind, basis.units, own), basis, own, {
          model,
          isShared: kinds.length > 1,
          isOneOfMany: true,
        });
        if (!imported.members.length) ofEmpty.push(...imported.notices);
        return imported.members.length ? [{ worksheet: name, kind, imported }] : [];
      } catch (error) {
        if (!(error instanceof TableError)) throw error;
        return [{ worksheet: name, kind, problem: error.words }];
      }
    });
  });
  if (!readings.length) {
    refuse(
      `The file has no concrete member${choices.members ? " of those in {members}" : ""}.`,
      `El archivo no tiene ningún elemento de hormigón${choices.members ? " de los indicados en {members}" : ""}.`,
    );
  }
  return {
    readings,
    notices: [
      ...ofEmpty,
      ...worksheetNotices(
        source,
        tables.map(({ worksheet: name }) => name),
        model,
      ),
    ],
  };
}
