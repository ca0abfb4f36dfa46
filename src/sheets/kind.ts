import type { Language, Text } from "../core/text";
import type { BasisSpec } from "../functions/call";
import type { Definition } from "../functions/define";
import type { Units } from "../functions/units/units";
import type { Drawing } from "./drawing/model";
import type { Area } from "./model";
import type { FurtherVerdict, LaidTable, ScheduleDraft, StoredSheet, TableSpec } from "./schedule/spec";
import type { Page } from "./toolkit/page";

export type InputValue = number | string | Text;

/** Inputs by the name of the function's argument, in the units of `basis`. Choices are written in English. */
export interface SheetData {
  basis: BasisSpec;
  project: string;
  member: Text | string;
  remarks: Text | string;
  /** What was typed in the title block of a sheet that is read back. `fields` are a firm's own, by their labels. */
  signed?: { author: string; checkedBy: string; date: string; fields: Readonly<Record<string, string>> };
  shared: Readonly<Record<string, InputValue>>;
  /** A member each, with its `name`. */
  members: readonly Readonly<Partial<Record<string, InputValue>>>[];
  /** Whether members have several rows that their names do not group, so that no quantities can be added up. */
  repeatsMembers?: boolean;
  /** Where a member has several rows: how many parts of their names, between " / ", they share. */
  nameParts?: number;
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
}

export interface Feeder {
  id: string;
  /** What is taken from it, for the choice in the pane. */
  takes: Text;
  /** The name of its cells that hold the members' names, under a heading. */
  members: string;
}

/** One kind of calculation sheet. */
export interface SheetKind {
  id: string;
  name: Text;
  title: Text;
  summary: Text;
  /** `empty` is the rows of a sheet that starts empty, where few are usual. */
  size: { label: Text; least?: number; most: number; empty?: number };
  /** It passes, and switches nothing off. */
  example: SheetData;
  /** The case of one of the reports, as it stands there, where that is not the example. */
  report?: SheetData;
  /** What its symbols and signs mean, at the size of `SKETCH`. */
  sketch?: (language: Language) => Drawing;
  /** Raised when a reader of stored sheets must know of a change. */
  format: 2;
  tables: readonly TableSpec[];
  /** Lays out what follows the tables, in their columns. Gives the formulas of any verdicts that no table holds. */
  body?(draft: ScheduleDraft, tables: readonly LaidTable[]): readonly FurtherVerdict[];
  /** The formula of a line of text that stays in view, under the verdict. Not for a sheet of one plain table. */
  inView?(draft: ScheduleDraft, tables: readonly LaidTable[]): string;
  /** Lays out charts under the results. */
  figures?(draft: ScheduleDraft, tables: readonly LaidTable[]): void;
  /** Another kind of sheet, which may give this one its members and some of their inputs. */
  fedBy?: Feeder;
  /** The functions that its sheet of format 1 called, where they are not those of its tables. */
  firstCalls?: readonly Definition[];
  /** Adds the inputs of a sheet of format 1 that its calls do not take straight from cells. */
  fromFirstFormat?(stored: StoredSheet, data: SheetData): SheetData;
}
