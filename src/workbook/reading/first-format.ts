// Format 1 has a call for each table, whose arguments point at the inputs. They are followed, whatever rows have moved.
import { LANGUAGES, type Text } from "../../core/text";
import type { Definition } from "../../functions/define";
import { cellsOf } from "../../sheets/area";
import type { SheetKind, SheetData } from "../../sheets/kind";
import type { Area } from "../../sheets/model";
import type { InputSpec, RecordSpec, StoredSheet, TableSpec } from "../../sheets/schedule/spec";
import { WORDS } from "../../sheets/words";
import { asWords, gathered, type Read, type Row } from "./rows";

const VALUE_COLUMN = 2;
const NAME_COLUMN = 1;

const says = (cell: unknown, words: Text): boolean =>
  LANGUAGES.some((language) => String(cell).trim() === words[language]);

/** The call with the most references is the one for all the members. */
function referencesOf(stored: StoredSheet, definition: Definition): [string, Area][] {
  const calls = stored
    .callsOf(definition)
    .map((call) => Object.entries(call).filter(([name]) => name !== "basis" && name !== "show"));
  return calls.reduce((most, call) => (call.length > most.length ? call : most), []) as [string, Area][];
}

/** The names stand in a row over members that are side by side, and otherwise before each row. */
export function namesOf(stored: StoredSheet, [name, cells]: [string, Area]): Row[string][] {
  const isAcross = cells.columns > 1 || (cells.rows === 1 && stored.shown(cells.row, 0) === name);
  let header = cells.row;
  while (isAcross && header > 0 && !says(stored.shown(header, 0), WORDS.symbol)) header--;
  return cellsOf(cells).map(([row, column]) =>
    isAcross ? stored.input(header, column) : stored.input(row, NAME_COLUMN),
  );
}

function tableOf(
  stored: StoredSheet,
  spec: InputSpec,
  references: readonly [string, Area][],
  usual: readonly string[] = [],
): Read {
  const count = Math.max(1, ...references.map(([, { rows, columns }]) => rows * columns));
  // With one member, only a row that starts with an argument's name may be shared.
  const isShared = ([name, { row, rows, columns }]: [string, Area]): boolean =>
    rows * columns === 1 &&
    (count > 1 || usual.includes(name) || (stored.shown(row, 0) === name && !spec.inputs.includes(name)));
  const own = references.filter((reference) => !isShared(reference));
  const lead = own.find(([name]) => name === spec.inputs[0]) ?? own.at(0);
  const rows = (lead ? namesOf(stored, lead) : []).map((name): Row => ({ name }));
  for (const [name, cells] of own)
    cellsOf(cells).forEach((cell, i) => ((rows[i] ??= {})[name] = stored.input(...cell)));
  const shared = references
    .filter(isShared)
    .map(([name, { row, column }]) => [name, stored.input(row, column)] as const);
  return { spec, rows, shared: Object.fromEntries(shared) };
}

/** The fields lie in their order, after each row's name. */
function recordsOf(stored: StoredSheet, spec: RecordSpec, { row, column, rows, columns }: Area): Read {
  const fields = Object.keys({ ...spec.fields.required, ...spec.fields.options }).slice(0, columns);
  const rowAt = (at: number): Row => ({
    name: stored.input(at, NAME_COLUMN),
    ...Object.fromEntries(fields.map((name, i) => [name, stored.input(at, column + i)])),
  });
  return { spec, rows: Array.from({ length: rows }, (_, i) => rowAt(row + i)), shared: {} };
}

function tablesOf(stored: StoredSheet, spec: TableSpec): Read[] {
  const all = referencesOf(stored, spec.definition);
  const specOf = (name: string): RecordSpec | undefined => spec.records?.find(({ argument }) => argument === name);
  const records = all.flatMap(([name, cells]) => {
    const own = specOf(name);
    return own ? [recordsOf(stored, own, cells)] : [];
  });
  const references = all.filter(([name]) => !specOf(name));
  const isList = ([name]: [string, Area]): boolean => spec.lists?.inputs.includes(name) ?? false;
  const main = tableOf(
    stored,
    spec,
    references.filter((each) => !isList(each)),
    spec.shared,
  );
  return [main, ...(spec.lists ? [tableOf(stored, spec.lists, references.filter(isList))] : []), ...records];
}

/** Its fields lie about the stamp, two to a row, down to the remarks. */
export function titleOf(stored: StoredSheet): Pick<SheetData, "project" | "member" | "remarks" | "signed"> {
  const { row, column } = stored.names.rcx_stamp as Area;
  const fields = new Map<string, string>();
  let line = Math.min(stored.names.rcx_member?.row ?? row, row);
  for (const last = row + 40; line < last && !says(stored.shown(line, 0), WORDS.code); line++)
    for (const [label, value] of [
      [0, VALUE_COLUMN],
      [column - 2, column],
    ]) {
      const words = stored.shown(line, label);
      if (typeof words === "string" && words.trim()) fields.set(words.trim(), asWords(stored.input(line, value)));
    }
  const take = (words: Text): string => {
    const found = LANGUAGES.map((language) => fields.get(words[language])).find((each) => each !== undefined);
    for (const language of LANGUAGES) fields.delete(words[language]);
    return found ?? "";
  };
  const [project, member, author, checkedBy, date, remarks] = [
    WORDS.project,
    WORDS.member,
    WORDS.author,
    WORDS.checkedBy,
    WORDS.date,
    WORDS.remarks,
    WORDS.addIn,
  ].map(take);
  return { project, member, remarks, signed: { author, checkedBy, date, fields: Object.fromEntries(fields) } };
}

export function readFirstFormat(stored: StoredSheet, kind: SheetKind, basis: SheetData["basis"]): SheetData {
  const data = { basis, ...titleOf(stored), ...gathered(kind.tables.flatMap((spec) => tablesOf(stored, spec))) };
  return kind.fromFirstFormat?.(stored, data) ?? data;
}
