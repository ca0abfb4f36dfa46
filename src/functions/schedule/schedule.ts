import type { Matrix } from "../cells";
import type { Definition } from "../define";
import type { Members } from "./members";
import type { Table } from "./table";

export type Headings = "keys" | "labels" | "symbols" | "across" | "chained" | "none";

/** A call of RC.SCHEDULE, once it is read. */
export interface Schedule {
  definition: Definition;
  basis: Matrix;
  table: Table;
  show: Matrix;
  headings: Headings;
  /** The id or the number of the one row that is wanted. */
  only?: unknown;
  /** Whether it comes from a sheet, where an empty cell is told from a 0. */
  exact: boolean;
  members?: Members;
}

/** The key of the ratio that governs a member. */
export const ratioKey = ({ results }: Definition): string | undefined =>
  ["utilisation", "ratio"].find((key) => key in results);
