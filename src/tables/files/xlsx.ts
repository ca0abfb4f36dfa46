import { text } from "../../core/text";
import { Unreadable, type Grid, type Merged, type Source } from "../grid";
import { requireCount } from "../limits";
import { refuse } from "../problems";
import { attribute, scanXml, unescaped } from "./xml";
import { Archive, damaged } from "./zip";

const [referenceOf, typeOf, styleOf, formatOf, idOf] = ["r", "t", "s", "numFmtId", "id"].map(attribute);
const [nameOf, codeOf, stateOf, areaOf] = ["name", "formatCode", "state", "ref"].map(attribute);
const [relationIdOf, relationTypeOf, targetOf] = ["Id", "Type", "Target"].map(attribute);

const IS_DATE = text("is a date, not a number", "es una fecha, no un número");
const IS_ERROR = text("is an error", "es un error");
const NOT_CALCULATED = new Unreadable(
  "=…",
  text(
    "is a formula with no stored result: open the workbook in Excel and save it",
    "es una fórmula sin resultado guardado: abra el libro en Excel y guárdelo",
  ),
);

interface Relation {
  id?: string;
  type: string;
  part: string;
}

function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const listing = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relations: Relation[] = [];
  if (!archive.has(listing)) return relations;
  scanXml(archive, listing, (tag, attributes) => {
    if (tag !== "Relationship") return;
    const target = unescaped(targetOf(attributes) ?? "");
    relations.push({
      id: relationIdOf(attributes),
      type: relationTypeOf(attributes)?.split("/").at(-1) ?? "",
      part: target.startsWith("/") ? target.slice(1) : folder + target,
    });
  });
  return relations;
}

function sharedStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  let [words, phonetic] = ["", false];
  scanXml(archive, part, (tag, _, following) => {
    if (tag === "t" && !phonetic) words += following;
    else if (tag === "rPh" || tag === "/rPh") phonetic = tag === "rPh";
    else if (tag === "/si") {
      requireCount("cells", strings.push(unescaped(words)));
      words = "";
    }
  });
  return strings;
}

/** Whether each style shows a date: Excel turns a typed "6.8" or "1/2" into one, and stores a number near 45,000. */
function dateStyles(archive: Archive, part: string): boolean[] {
  const dates = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]);
  const styles: boolean[] = [];
  let section = "";
  scanXml(archive, part, (tag, attributes) => {
    if (/^\/?(numFmts|cellXfs)$/.test(tag)) section = tag;
    else if (tag === "xf" && section === "cellXfs") styles.push(dates.has(Number(formatOf(attributes))));
    else if (tag === "numFmt" && section === "numFmts") {
      const code = unescaped(codeOf(attributes) ?? "").slice(0, 255);
      if (/[dmyh]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""))) dates.add(Number(formatOf(attributes)));
    }
  });
  return styles.includes(true) ? styles : [];
}

const DAY = 86_400_000;
const DAYS_BEFORE_1970 = 25_569;

function dateCell(serial: number): Unreadable {
  const date = new Date((serial - DAYS_BEFORE_1970) * DAY);
  return new Unreadable(Number.isNaN(date.getTime()) ? String(serial) : date.toISOString().slice(0, 10), IS_DATE);
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

interface Lookups {
  strings: readonly string[];
  dates: readonly boolean[];
}

function valueOf(attributes: string, stored: string, { strings, dates }: Lookups): unknown {
  const type = (attributes.includes("t") && typeOf(attributes)) || "n";
  if (type === "s") return strings[Number(stored)] ?? damaged();
  if (type === "b") return stored === "1";
  if (type === "e" || type === "d") return new Unreadable(stored, type === "e" ? IS_ERROR : IS_DATE);
  const number = type === "n" ? Number(stored) : NaN;
  if (!Number.isFinite(number)) return unescaped(stored);
  return dates.length && dates[Number(styleOf(attributes) ?? 0)] ? dateCell(number) : number;
}

function gridOf(archive: Archive, part: string, lookups: Lookups, mostRows: number): Grid {
  const merged: Merged[] = [];
  const rows: unknown[][] = [];
  let [row, column, cells] = [-1, -1, 0];
  let [cellAttributes, stored, hasFormula, phonetic] = ["", "", false, false];

  function put(value: unknown): void {
    if (!Number.isInteger(row) || row < 0 || column < 0) damaged();
    requireCount("rows", row + 1);
    requireCount("columns", column + 1);
    while (rows.length <= row) rows.push([]);
    const line = rows[row];
    for (; line.length <= column; cells++) line.push(null);
    requireCount("cells", cells);
    line[column] = value;
  }

  function onTag(tag: string, attributes: string, following: string): void {
    if (tag === "c") {
      const reference = referenceOf(attributes);
      column = reference ? columnOf(reference) : column + 1;
      cellAttributes = attributes;
      stored = "";
      hasFormula = false;
    } else if (tag === "v" || (tag === "t" && !phonetic)) stored += following;
    else if (tag === "/c") {
      if (stored.trim()) put(valueOf(cellAttributes, stored, lookups));
      else if (hasFormula && typeOf(cellAttributes) !== "str") put(NOT_CALCULATED);
    } else if (tag === "f") hasFormula = true;
    else if (tag === "rPh" || tag === "/rPh") phonetic = tag === "rPh";
    else if (tag === "row") [row, column] = [Number(referenceOf(attributes) ?? row + 2) - 1, -1];
    else if (tag === "mergeCell") {
      const [, letters, first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(areaOf(attributes) ?? "") ?? [];
      if (+last > +first)
        requireCount("cells", merged.push({ column: columnOf(letters), firstRow: +first - 1, lastRow: +last - 1 }));
    }
  }

  scanXml(archive, part, onTag, () => rows.length > mostRows);
  return { rows, merged };
}

export function openXlsx(bytes: Uint8Array): Source {
  const archive = new Archive(bytes);
  const book = relationsOf(archive, "").find(({ type }) => type === "officeDocument")?.part ?? "";
  const relations = relationsOf(archive, book);
  const sheets: { name: string; part: string; hidden: boolean }[] = [];
  const worksheetParts = new Map(
    relations.filter(({ type }) => type === "worksheet").map(({ id, part }) => [id, part]),
  );
  if (book.endsWith(".xml")) {
    scanXml(archive, book, (tag, attributes) => {
      const part = tag === "sheet" ? worksheetParts.get(idOf(attributes)) : undefined;
      if (!part) return;
      worksheetParts.delete(idOf(attributes));
      const hidden = /hidden/i.test(stateOf(attributes) ?? "");
      sheets.push({ name: unescaped(nameOf(attributes) ?? ""), part, hidden });
    });
  }
  if (!sheets.length) {
    refuse(
      "The file is not an .xlsx workbook: save it as .xlsx or CSV.",
      "El archivo no es un libro .xlsx: guárdelo como .xlsx o CSV.",
    );
  }
  // A hidden worksheet is more likely an old copy than the table meant.
  sheets.sort((a, b) => Number(a.hidden) - Number(b.hidden));

  function optional<T>(wanted: string, read: (archive: Archive, part: string) => T[]): T[] {
    const part = relations.find(({ type }) => type === wanted)?.part;
    return part && archive.has(part) ? read(archive, part) : [];
  }
  const lookups = { strings: optional("sharedStrings", sharedStrings), dates: optional("styles", dateStyles) };
  return {
    worksheets: sheets.map(({ name }) => name),
    read(worksheet, mostRows = Infinity) {
      const { name, part } = sheets.find((sheet) => sheet.name === worksheet) ?? sheets[0];
      return { ...gridOf(archive, part, lookups, mostRows), worksheet: name };
    },
  };
}
