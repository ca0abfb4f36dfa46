// Reads the rows under the header. Each becomes an entry, with its problem if it has one, or is listed as not read.
import { mapText, text, type Text } from "../../core/text";
import { BadInput } from "../../functions/cells";
import type { Context } from "../../functions/parameters/parameter";
import type { DecimalMark } from "../choices";
import { titleIn } from "../files/stacked";
import { isEmpty, wordsOf, type Merged } from "../grid";
import { LIMITS } from "../limits";
import { IGNORE, isForce } from "../mapping/fields";
import { isUnitRow } from "../mapping/header";
import { isSpanish, keyOf } from "../mapping/headings";
import { headingsOf } from "../mapping/layouts";
import { hasField, hasStations, type Column, type Mapping } from "../mapping/mapping";
import { NumberReader, startsAsNumber } from "../numbers";
import { atCell, atRow, listing, quote, refuse } from "../problems";
import { COMPOUND, cellReader, slotOf } from "./cells";
import type { Entry, Values } from "./member";

export function numberReader({ grid, columns, firstRow }: Mapping, stated?: DecimalMark): NumberReader {
  const spanish = grid.delimiter === ";" || columns.some(({ heading }) => isSpanish(keyOf(heading)));
  const reader = new NumberReader({ stated, spanish, commaSeparated: grid.delimiter === "," });
  const numeric = columns.filter(({ field }) => field?.kind && !COMPOUND.includes(field.name));
  for (let row = firstRow; row < grid.rows.length; row++) {
    for (const { index } of numeric) {
      const cell = grid.rows[row][index];
      if (typeof cell === "string") reader.survey(wordsOf(cell));
    }
  }
  return reader;
}

const TOTAL = /^(sub)?(totals?|totales|suma?)[:.]?$/i;
/** A lone cell such as "V12", or a whole row under another separator, is a member that has lost its numbers. */
const LIKE_A_MEMBER = /^\S*\d\S*$|(\d ?[,;|] ?[\d.-]*){4}/;

/** Tells the rows that are no members: the header again, a total, or a line of words such as a subheading. */
function asideTest(mapping: Mapping): (cells: readonly unknown[], row: number) => boolean {
  const { grid, header, kind, columns } = mapping;
  const signature = (cells: readonly unknown[]): string => Array.from(cells, wordsOf).join("\n").trimEnd();
  const headerRows = new Set(header.rows.map((row) => signature(grid.rows[row])));
  const known = headingsOf(header.layout, kind);
  const numeric = columns.filter(({ field }) => field?.kind);
  return (cells, row) => {
    const lead = cells.findIndex((cell) => !isEmpty(cell));
    const first = wordsOf(cells[lead]);
    if (TOTAL.test(first)) return true;
    if (numeric.some(({ index }) => typeof cells[index] === "number" || startsAsNumber(wordsOf(cells[index]))))
      return false;
    if (headerRows.has(signature(cells))) return true;
    const words = Array.from(cells, wordsOf).filter(Boolean);
    const headings = words.filter((each) => known.has(keyOf(each.replace(/[[(].*/, "")))).length;
    const underHeadings = numeric.map(({ index }) => wordsOf(cells[index]));
    if (headings > 2 || (isUnitRow(underHeadings) && underHeadings.some((each) => /\w/.test(each)))) {
      refuse(
        `Row ${row + 1} starts another table, with other columns or units: import one table at a time.`,
        `La fila ${row + 1} inicia otra tabla, con otras columnas o unidades: importe una tabla por vez.`,
      );
    }
    const underNumbers = numeric.some(({ index }) => index === lead && lead > 0);
    return first.startsWith("#") || (words.length === 1 && !underNumbers && !LIKE_A_MEMBER.test(first.slice(0, 200)));
  };
}

/** In text, a row with a cell too many or too few has its numbers under the wrong headings. */
function slipTest(
  { grid, header, firstRow }: Mapping,
  read: readonly Column[],
): (cells: readonly unknown[]) => Text | undefined {
  if (!grid.delimiter) return () => undefined;
  const width = header.headings.length;
  const lastNumeric = Math.max(...read.map(({ field, index }) => (field?.kind ? index : -1)));
  const lastNamed = Math.max(
    ...header.headings.map(({ words }, i) => (words ? i : -1)),
    ...read.map(({ index }) => index),
  );
  // Some programs end every row but the header with a separator.
  const usual = grid.rows.some((cells, row) => row >= firstRow && cells.length === width && !cells.every(isEmpty))
    ? width
    : width + 1;
  return (cells) => {
    const counts = text(
      `has ${cells.length} cells, and the header ${lastNamed + 1}`,
      `tiene ${cells.length} celdas, y el encabezado ${lastNamed + 1}`,
    );
    if (cells.length <= lastNumeric) return counts;
    // A decimal comma among commas pushes the row along, into whatever empty cells it ends with.
    const pushed = grid.delimiter === "," && (cells.length > usual || startsAsNumber(wordsOf(cells[lastNamed + 1])));
    if (!pushed && cells.slice(width).every(isEmpty)) return undefined;
    return text(
      `${counts.en}: a number or a name may hold the separator`,
      `${counts.es}: un número o un nombre puede contener el separador`,
    );
  };
}

/** Gives a row's cells, with the values that are merged down into it. Rows must be asked for in order. */
function unmerger({ grid, firstRow }: Mapping): (row: number) => readonly unknown[] {
  const waiting = (grid.merged ?? [])
    .filter((each) => each.firstRow >= firstRow)
    .sort((a, b) => b.firstRow - a.firstRow);
  const open = new Map<number, Merged>();
  return (row) => {
    for (let next = waiting.at(-1); next && next.firstRow < row; next = waiting.at(-1)) {
      if (next.column < LIMITS.columns) open.set(next.column, next);
      waiting.pop();
    }
    if (!open.size) return grid.rows[row];
    const cells = [...grid.rows[row]];
    for (const [column, area] of open) {
      if (area.lastRow < row) open.delete(column);
      else cells[column] = grid.rows[area.firstRow][column];
    }
    return cells;
  };
}

/** A plain table may name a storey, a span or a case once, for the rows under it. */
function carryGroups(values: Values, above: Values): void {
  if (above.part !== undefined && values.id === above.id) values.part ??= above.part;
  const hasCase = (values.combination ?? values.load_case) !== undefined;
  for (const name of ["storey", "combination", "load_case"]) {
    if (above[name] !== undefined && (name === "storey" || !hasCase)) values[name] ??= above[name];
  }
}

/** Listings name a member, and give its section, on its first row only. */
function carryDown(values: Values, above: Values, isListing: boolean): void {
  if (values.id !== undefined || values.unique !== undefined) return;
  const sameStorey = values.storey === undefined && values.L === undefined;
  [values.id, values.unique] = [above.id, above.unique];
  values.storey ??= above.storey;
  if (!isListing) return;
  // The row for the foundation is the foot of the length above it.
  if (sameStorey || /^cimentaci/i.test(String(values.storey))) values.L ??= above.L;
  if (sameStorey && values.b === undefined) [values.b, values.h] = [above.b, above.h];
}

export interface Entries {
  entries: Entry[];
  notices: Text[];
}

export function readEntries(mapping: Mapping, numbers: NumberReader, context: Context): Entries {
  const { grid, firstRow, header } = mapping;
  const columns = mapping.columns.filter(({ field }) => field && field !== IGNORE && !field.own);
  const readers = columns.map((column) => cellReader(mapping, column, numbers, context));
  const slipped = slipTest(mapping, columns);
  const isAside = asideTest(mapping);
  const cellsOf = unmerger(mapping);
  const isListing = header.layout.id === "cypecad";
  const continues =
    isListing || hasStations(mapping) || hasField(mapping, "part", "storey", "combination", "load_case");
  // A program writes every force and case, so an empty one has been lost.
  const isNeeded = ({ field }: Column): boolean =>
    header.layout.id !== "plain" &&
    (isForce(field) ? !field?.name.startsWith("unchecked") : field?.name === "combination" && !isListing);
  const needed = columns.filter(isNeeded).map((column) => ({ index: column.index, slot: slotOf(column) }));

  const entries: Entry[] = [];
  const asides: number[] = [];
  for (let row = firstRow; row < grid.rows.length; row++) {
    if (grid.rows[row].every(isEmpty)) continue;
    const cells = cellsOf(row);
    if (titleIn(cells) || isAside(cells, row)) {
      asides.push(row + 1);
      continue;
    }
    const slip = slipped(cells);
    const entry: Entry = { row, values: {}, problem: slip && atRow(row, slip) };
    columns.forEach(({ index }, i) => {
      try {
        if (!isEmpty(cells[index])) readers[i](cells[index], entry.values);
      } catch (error) {
        if (!(error instanceof BadInput)) throw error;
        const shown = quote(wordsOf(cells[index]));
        const own = atCell(
          row,
          index,
          mapText((language) => `${shown} ${error.problem[language]}`),
        );
        const before = entry.problem;
        // In a row that has slipped, every later cell is wrong for that one reason.
        if (!slip) entry.problem = before ? mapText((language) => `${before[language]}; ${own[language]}`) : own;
      }
    });
    const lost = needed.find(({ slot }) => entry.values[slot] === undefined);
    if (lost) entry.problem ??= atCell(row, lost.index, text("is empty", "está vacía"));
    const previous = entries.at(-1)?.values;
    if (continues && previous) carryDown(entry.values, previous, isListing);
    if (previous && header.layout.id === "plain" && !entry.problem) carryGroups(entry.values, previous);
    entries.push(entry);
  }

  const above = grid.rows.slice(0, header.rows[0]).flatMap((cells, row) => (cells.every(isEmpty) ? [] : [row + 1]));
  const notices = [
    above.length && listing("Rows above the header, not read", "Filas sobre el encabezado, no leídas", above),
    asides.length &&
      listing("Rows of headings, remarks or totals, not read", "Filas de títulos, notas o totales, no leídas", asides),
  ];
  return { entries, notices: notices.filter((notice) => notice !== 0) };
}
