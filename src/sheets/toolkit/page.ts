import { area, continues } from "../area";
import type { Area, Captioned, Content, Sheet } from "../model";
import { pageBreaks } from "../printing";
import { STYLES, type StyleName } from "../styles";
import { heightFor, linesFor } from "../text-size";

const NUMBER_WIDTH = 26;
const ROW_HEIGHT = heightFor(1, STYLES.text);
/** Wider pages are printed in landscape. */
const WIDEST_PORTRAIT = 800;
/** An empty column before the hidden ones. Without it, LibreOffice prints ### for a hidden number at the page's edge. */
const GUTTER_WIDTH = 12;
const HELPER_COLUMNS = 16;
const CHART_ROWS = 16;

/** The columns of a page: a number, a name, then `count` equal ones that wider cells are merged from. */
export interface Grid {
  nameWidth: number;
  width: number;
  count: number;
}

/** A sheet being laid out from the top. Beside the printed columns are hidden helpers, and then the charts' data. */
export class Page {
  /** The next free row. */
  row = 0;
  readonly columns: number;
  readonly sheet: Sheet;
  /** Tables of members. Their calls spill by position, so a row or a column put inside one would mismatch them. */
  readonly fixedSize: Area[] = [];
  /** The row where the charts' data starts, under its labels. */
  dataRow = 2;
  protected nextDataColumn: number;
  private sections = 0;

  constructor(name: string, { nameWidth, width, count }: Grid) {
    const columnWidths = [NUMBER_WIDTH, nameWidth, ...Array<number>(count).fill(width)];
    this.columns = columnWidths.length;
    this.nextDataColumn = this.helper(0, HELPER_COLUMNS + 1).column;
    this.sheet = {
      name,
      columnWidths: [...columnWidths, GUTTER_WIDTH, ...Array<number>(HELPER_COLUMNS).fill(0)],
      rowHeights: [],
      entries: [],
      blocks: [],
      merges: [],
      lists: [],
      highlights: [],
      charts: [],
      pictures: [],
      names: {},
      printArea: area(0, 0),
      landscape: this.widthOf(0, this.columns, columnWidths) > WIDEST_PORTRAIT,
      pageBreaks: [],
      marginTexts: { centerFooter: "&A  ·  &P/&N" },
    };
  }

  /** Takes the next rows, and gives the first. */
  take(rows = 1): number {
    return (this.row += rows) - rows;
  }

  gap(): void {
    this.sheet.rowHeights[this.take()] = 8;
  }

  hide(row: number): void {
    this.sheet.rowHeights[row] = 0;
  }

  /** A cell of the hidden helper columns. */
  helper(row: number, offset: number, rows = 1, columns = 1): Area {
    return area(row, this.columns + 1 + offset, rows, columns);
  }

  /** The cells of a row from a printed column to the last of some helpers. */
  throughHelpers(row: number, column: number, helpers: number): Area {
    return area(row, column, 1, this.helper(row, helpers).column - column);
  }

  set({ row, column }: Area, content: Content): void {
    if (content !== "") this.sheet.entries.push({ row, column, content });
  }

  /** Styles cells. A block that continues one above it is joined to it, which keeps a writer's calls few. */
  style(cells: Area, name: StyleName, format?: string, merged = false): void {
    const { blocks, merges } = this.sheet;
    const style = STYLES[name];
    const above = blocks
      .slice(-60)
      .find((other) => other.style === style && other.format === format && continues(other.area, cells));
    if (above) above.area.rows += cells.rows;
    else blocks.push({ area: { ...cells }, style, format });
    for (let i = 0; merged && i < cells.rows; i++) merges.push({ ...cells, row: cells.row + i, rows: 1 });
  }

  /** Writes one cell, merged over `span` columns, and makes room for its text. */
  put(row: number, [column, span]: Span, content: Content, style: StyleName, format?: string): Area {
    const cell = area(row, column);
    this.set(cell, content);
    this.style(area(row, column, 1, span), style, format, span > 1);
    if (typeof content === "string" && STYLES[style].wrap) this.fit(row, [column, span], content, style);
    return cell;
  }

  /** Makes a row tall enough for some text. */
  fit(row: number, [column, span]: Span, words: string, style: StyleName): void {
    this.lines(row, linesFor(words, STYLES[style], this.widthOf(column, span)));
  }

  lines(row: number, count: number): void {
    this.sheet.rowHeights[row] = Math.max(this.sheet.rowHeights[row] ?? 0, heightFor(count, STYLES.text));
  }

  /** The columns from `column` to the page's edge. */
  rest(column: number): Span {
    return [column, this.columns - column];
  }

  /** Starts a numbered section, and gives its number. */
  heading(words: string): number {
    this.gap();
    const row = this.take();
    this.put(row, this.rest(0), `${++this.sections}. ${words}`, "heading");
    this.sheet.rowHeights[row] = 18;
    return this.sections;
  }

  remark(words: string): void {
    this.put(this.take(), this.rest(0), words, "remark");
  }

  /** Takes columns for a chart's data, off the printed page. */
  dataColumns(labels: readonly string[], rows: number): Area[] {
    const first = (this.nextDataColumn += labels.length) - labels.length;
    labels.forEach((label, i) => this.put(this.dataRow - 1, [first + i, 1], label, "smallCentre"));
    return labels.map((_, i) => area(this.dataRow, first + i, rows));
  }

  /** Fills a column of data, a formula a cell. */
  fill(cells: Area, formula: (i: number) => string, format = "0.00"): void {
    for (let i = 0; i < cells.rows; i++) this.set(area(cells.row + i, cells.column), { formula: formula(i) });
    this.style(cells, "value", format);
  }

  /** Sets charts side by side. Their captions are cells, so that units and names in them stay live. */
  charts(charts: readonly Captioned[]): void {
    const row = this.take(1 + CHART_ROWS);
    charts.forEach(({ caption, ...chart }, i) => {
      const [from, to] = [i, i + 1].map((edge) => Math.round((edge * this.columns) / charts.length));
      this.put(row, [from, to - from], caption, "caption");
      this.sheet.charts.push({ ...chart, area: area(row + 1, from, CHART_ROWS, to - from) });
    });
  }

  finish(dataTitle: string): Sheet {
    const { sheet } = this;
    const firstData = this.helper(0, HELPER_COLUMNS + 1).column;
    this.put(0, [firstData, Math.max(this.nextDataColumn - firstData, 3)], dataTitle, "label");
    sheet.printArea = area(0, 0, this.row, this.columns);
    sheet.rowHeights = Array.from({ length: this.row }, (_, row) => sheet.rowHeights[row] ?? ROW_HEIGHT);
    sheet.pageBreaks = pageBreaks(sheet);
    return sheet;
  }

  widthOf(column: number, span: number, widths = this.sheet.columnWidths): number {
    return widths.slice(column, column + span).reduce((total, width) => total + width, 0);
  }
}

/** A first column and a count of columns. */
export type Span = readonly [column: number, span: number];
