// A firm's templates store these shapes as they are: see docs/formats.md before changing one.
import type { Style } from "./styles";

/** A block of cells, counted from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** A string is always text, whatever it starts with. Formulas are in English, without their "=". */
export type Content = number | string | boolean | { formula: string };

export interface Entry {
  row: number;
  column: number;
  content: Content;
}

export interface Block {
  area: Area;
  style: Style;
  /** A number format in US notation. */
  format?: string;
}

export interface Series {
  name: string;
  mark: "line" | "points" | "bars";
  colour: string;
  /** Diameter of the points; 8 by default. */
  size?: number;
  x: Area;
  y: Area;
}

export interface Chart {
  name: string;
  area: Area;
  /** Whether x is a list of names, and not numbers. */
  categories: boolean;
  xTitle: string;
  yTitle: string;
  yFormat: string;
  /** Whether y grows downward, as deflections and sagging moments are drawn. */
  downward?: boolean;
  /** A drawing: a square plot from −1 to 1 both ways, with no axes. The sheet scales its data into that. */
  toScale?: boolean;
  series: Series[];
}

/** A chart before it has its place on a page. */
export type Captioned = Omit<Chart, "area"> & { caption: Content };

/** Cells that take a look when they equal some words, or when a formula, written for the first of them, holds. */
export type Highlight = { area: Area; colour?: string; fill?: string; bold?: boolean } & (
  { words: string } | { formula: string }
);

export interface Picture {
  name: string;
  /** In base 64. */
  png: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What a cell offers: some words, or those of other cells of the sheet. */
export type List = { area: Area } & ({ items: string[] } | { source: Area });

export const MARGIN_TEXTS = [
  "leftHeader",
  "centerHeader",
  "rightHeader",
  "leftFooter",
  "centerFooter",
  "rightFooter",
] as const;

/** A calculation sheet as data, for any writer. Sizes are in points. */
export interface Sheet {
  name: string;
  /** A column of width 0, or a row of height 0, is hidden. */
  columnWidths: number[];
  rowHeights: number[];
  entries: Entry[];
  blocks: Block[];
  /** Each is one cell. */
  merges: Area[];
  lists: List[];
  highlights: Highlight[];
  charts: Chart[];
  pictures: Picture[];
  /** Names of the sheet's own scope. */
  names: Record<string, Area>;
  /** How many rows stay in view. */
  frozenRows?: number;
  /** The cells that are sorted and filtered together, with their headings. */
  filter?: Area;
  printArea: Area;
  /** Printed after it, each from a new page. */
  furtherPrintAreas?: Area[];
  /** Its rows head every printed page. */
  titleRows?: Area;
  landscape: boolean;
  /** The rows that start a page. */
  pageBreaks: number[];
  /** In Excel's codes, such as &P for the page. */
  marginTexts: Partial<Record<(typeof MARGIN_TEXTS)[number], string>>;
}
