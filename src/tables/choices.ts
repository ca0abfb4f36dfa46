/** Those that a whole file is searched for. Footings need the soil and the columns' sides, so they are asked for apart. */
export const KINDS_OF_A_FILE = ["beam", "column", "punching"] as const;
export const MEMBER_KINDS = [...KINDS_OF_A_FILE, "footing"] as const;
export const LAYOUT_IDS = ["plain", "csi", "robot", "cypecad", "midas", "reactions"] as const;
export const DECIMAL_MARKS = ["point", "comma"] as const;
export const AXIAL_SIGNS = ["compression", "tension"] as const;

/** What a beam's positive moment is. "usual" hogs at the ends and sags in the span; "unsigned" ignores signs. */
export const MOMENT_SIGNS = ["sagging", "hogging", "usual", "unsigned"] as const;

/** "found" joins and cuts frames as their forces show; with "frames", each is one whole span or storey. */
export const SPAN_RULES = ["found", "frames"] as const;

export type SpanRule = (typeof SPAN_RULES)[number];
export type MemberKind = (typeof MEMBER_KINDS)[number];
export type LayoutId = (typeof LAYOUT_IDS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type AxialSign = (typeof AXIAL_SIGNS)[number];
export type MomentSign = (typeof MOMENT_SIGNS)[number];

/** What the user says of a table. Whatever is left out is read from the table itself, or refused as ambiguous. */
export interface Choices {
  layout?: LayoutId;
  decimal?: DecimalMark;
  /** By heading, or by "$" and a column's letter: a field, "field [unit]" or "ignore". */
  map?: Readonly<Record<string, string>>;
  /** The unit system of the columns that state no unit. */
  fileUnits?: string;
  /** What a positive axial force is. */
  axial?: AxialSign;
  moments?: MomentSign;
  /** The cases that are design forces, and the members to read: names separated by commas, with * for any text. */
  cases?: string;
  members?: string;
  /** The combinations that give a beam its service moments, named likewise. */
  service?: string;
  /** The load cases of a footing, named likewise. */
  permanent?: string;
  imposed?: string;
  wind?: string;
  spans?: SpanRule;
  /** Combinations to form from load cases, each as "name = 1.35*case + 1.5*case". */
  combine?: readonly string[];
  /** Arguments for the members that lack them, in the basis's units or with their own. */
  given?: Readonly<Record<string, string>>;
}
