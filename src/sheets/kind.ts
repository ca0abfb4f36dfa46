import type { Language, Text } from "../core/text";
import type { BasisSpec } from "../functions/call";
import type { Units } from "../functions/units/units";
import type { Area } from "./model";
import type { Grid, Page } from "./toolkit/page";
import type { Unchecked } from "./toolkit/unchecked";

export type InputValue = number | string | Text;

/** Inputs by the name of the function's argument, in the units of `basis`. Choices are written in English. */
export interface SheetData {
  basis: BasisSpec;
  project: string;
  member: Text | string;
  remarks: Text | string;
  shared: Readonly<Record<string, InputValue>>;
  /** A member each, with its `name`. */
  members: readonly Readonly<Partial<Record<string, InputValue>>>[];
  /** Whether one member may have several rows, so that their quantities must not be added up. */
  repeatsMembers?: boolean;
}

/** What every part of a sheet is laid out with. */
export interface Draft {
  page: Page;
  language: Language;
  /** The reference to the basis cell. */
  basis: string;
  units: Units;
  size: number;
  data: SheetData;
  dataUnits: Units;
}

/** The table of verdicts, as columns of ordinary cells. */
export interface Verdicts {
  names: Area;
  ratios: Area;
  verdicts: Area;
  findings: Area;
  notes: Area;
  /** Left out by the Summary, which lists it sheet by sheet. */
  unchecked?: Unchecked;
}

/** One kind of calculation sheet. */
export interface SheetKind {
  id: string;
  /** Raised when the layout changes in a way that a reader of stored sheets must know. */
  format: number;
  name: Text;
  title: Text;
  summary: Text;
  size: { label: Text; least?: number; most: number };
  example: SheetData;
  grid(size: number): Grid;
  /** Lays out everything under the title block. */
  body(draft: Draft): Verdicts;
}
