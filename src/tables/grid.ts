import type { Text } from "../core/text";
import type { Matrix } from "../functions/cells";

/** A table's cells, each in its place in the file, so that a message can name it. Rows may differ in length. */
export interface Grid {
  rows: Matrix;
  worksheet?: string;
  /** What separates the cells, if they come from text. */
  delimiter?: string;
  /** A workbook's cells that are merged down several rows. Only the first holds the value. */
  merged?: readonly Merged[];
}

export type Merged = Record<"column" | "firstRow" | "lastRow", number>;

/** A file, pasted text or a range. */
export interface Source {
  /** Empty unless it is a workbook. */
  worksheets: readonly string[];
  /** With `mostRows`, reading may stop after that many. */
  read(worksheet?: string, mostRows?: number): Grid;
}

/** A workbook's cell whose stored value is not the number that it seems. */
export class Unreadable {
  constructor(
    readonly shown: string,
    readonly why: Text,
  ) {}
}

const NEEDS_CLEANING = /[^!-~]/;

/** A cell as text, with no invisible characters and single spaces. */
export function wordsOf(cell: unknown): string {
  if (typeof cell === "string") {
    if (!NEEDS_CLEANING.test(cell)) return cell;
    return cell
      .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, "")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
      .trim()
      .normalize("NFC");
  }
  if (typeof cell === "number" || typeof cell === "boolean") return String(cell);
  if (cell instanceof Unreadable) return cell.shown;
  return cell === null || cell === undefined ? "" : "#ERROR";
}

export const isEmpty = (cell: unknown): boolean => typeof cell !== "number" && wordsOf(cell) === "";
