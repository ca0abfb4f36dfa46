import { text, type Language } from "../core/text";
import { requireBasis, type BasisSpec } from "../functions/call";
import { withStock } from "../functions/parameters/stock";
import type { SheetData, SheetKind } from "./kind";
import type { Sheet } from "./model";
import { scheduleSheet } from "./schedule/layout";
import type { Feed } from "./schedule/spec";
import type { BasisLink } from "./schedule/top";
import { type Letterhead } from "./toolkit/title-block";

export const STARTS = ["empty", "example", "report"] as const;

export type Start = (typeof STARTS)[number];

const EMPTY_ROWS = 20;

/** What a new sheet holds. An example's modulus and density belong to its own concrete, so an empty sheet has none. */
export function dataFor({ example, report = example }: SheetKind, start: Start): SheetData {
  if (start !== "empty") return start === "report" ? report : example;
  return { basis: { ...example.basis, overrides: "" }, project: "", member: "", remarks: "", shared: {}, members: [] };
}

/** The rows, spans or storeys that a sheet has unless others are asked for. A table gets a spare one. */
export function usualSize(
  { size: { least = 1, most, empty = EMPTY_ROWS } }: SheetKind,
  { members }: SheetData,
): number {
  return Math.max(least, Math.min(members.length ? members.length + 1 : empty, most));
}

export interface SheetOptions {
  language: Language;
  /** Spans, storeys or rows; by default as many as the data has. Those beyond the data are left empty. */
  size?: number;
  /** By default that of the data. The inputs are converted to its units. */
  basis?: BasisSpec;
  /** The basis cell of another sheet, for this one to follow. `basis` is what that cell holds now. */
  basisLink?: BasisLink;
  /** The sheet that the kind's `fedBy` takes inputs from, by live links. */
  feed?: Feed;
  /** By default the kind's worked example. */
  start?: Start;
  /** In place of `start`. */
  data?: SheetData;
  firm?: Letterhead & { stock?: readonly number[] };
}

/** Lays out a sheet. A size or a basis that is not valid throws a RangeError whose message is for the user. */
export function buildSheet(kind: SheetKind, options: SheetOptions): Sheet {
  const { language, firm, basisLink, feed, start = "example" } = options;
  const { data = dataFor(kind, start), size = usualSize(kind, data), basis = data.basis } = options;
  const { label, least = 1, most } = kind.size;
  if (!Number.isInteger(size) || size < least || size > most) {
    throw new RangeError(
      text(
        `${label.en}: must be a whole number from ${least} to ${most}`,
        `${label.es}: debe ser un número entero de ${least} a ${most}`,
      )[language],
    );
  }
  const { units, code } = requireBasis(basis, language);
  // The sheet's own language is the one its messages are in.
  const overrides = basis.overrides.replace(/(^|[;,])\s*lang\s*=[^;,]*/gi, "").replace(/^[;,\s]+/, "");
  const spec = { ...basis, code: code.name, units: units.system, overrides: withStock(overrides, firm?.stock) };
  return scheduleSheet(kind, { language, size, data, spec, basisLink, feed, firm });
}
