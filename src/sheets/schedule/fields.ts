// Cells under their labels, across the band of inputs.
import { area } from "../area";
import type { Area, Content } from "../model";
import { AS_TEXT } from "../number-formats";
import { STYLES, type StyleName } from "../styles";
import { widthFor } from "../text-size";
import type { Span } from "../toolkit/page";
import type { BandedPage } from "./banded-page";

export interface Field {
  label: string;
  content: Content;
  /** The least, in points. */
  width: number;
  style?: StyleName;
  /** Whether what is typed in it stays text. */
  isText?: boolean;
  choices?: string[];
  /** The name of its cell. */
  name?: string;
}

/** Where more fields may follow: a row of labels, and its first free column. */
export interface Cursor {
  row: number;
  column: number;
}

const LABEL_HEIGHT = 12.5;

/** The columns of as many fields as fit. */
function spansOf(page: BandedPage, fields: readonly Field[], from: number, stretch = 1): Span[] {
  const spans: Span[] = [];
  for (const { label, width } of fields) {
    const needed = Math.max(stretch * width, widthFor(label, STYLES.fieldLabel));
    let span = 1;
    while (from + span <= page.columns && page.widthOf(from, span) < needed) span++;
    if (from + span > page.columns) break;
    spans.push([from, span]);
    from += span;
  }
  return spans;
}

export interface Placed {
  cells: Area[];
  /** All the labels and cells, to the band's edge. */
  whole: Area;
  next: Cursor;
}

/** Follows `after` if they all fit there, and otherwise takes new rows. With `fill`, they spread over the last row. */
export function placeFields(page: BandedPage, fields: readonly Field[], after?: Cursor, fill = false): Placed {
  const follows =
    after && after.column < page.columns - 2 && spansOf(page, fields, after.column).length === fields.length;
  const first = follows ? after : { row: page.row, column: 0 };
  const cells: Area[] = [];
  let next = first;
  while (cells.length < fields.length) {
    const [rest, row] = [fields.slice(cells.length), follows ? first.row : page.take(2)];
    const tries = (fill ? [1.6, 1.45, 1.3, 1.15, 1] : [1]).map((stretch) => spansOf(page, rest, first.column, stretch));
    const spans = tries.find(({ length }) => length === rest.length) ?? tries[tries.length - 1];
    page.sheet.rowHeights[row] = LABEL_HEIGHT;
    spans.forEach((own, i) => {
      const { label, content, style = "entryText", isText, choices, name } = rest[i];
      const span = fill && i === spans.length - 1 ? page.rest(own[0]) : own;
      page.put(row, span, label, "fieldLabel");
      const cell = page.put(row + 1, span, content, style, isText ? AS_TEXT : undefined);
      if (choices) page.sheet.lists.push({ area: { ...cell }, items: choices });
      if (name) page.sheet.names[name] = { ...cell };
      cells.push(cell);
      next = { row, column: span[0] + span[1] };
    });
  }
  return { cells, next, whole: area(first.row, first.column, next.row + 2 - first.row, page.columns - first.column) };
}
