// A floor's plan as the cells that RC.FLOOR takes.
import type { Point } from "../../core/sections/geometry";
import type { Ring } from "../../core/sections/polygon";
import type { Kind } from "../../core/working/kind";
import type { Units } from "../../functions/units/units";

export type PlanSupport =
  | ({ kind: "column"; b: number; h: number } & Point)
  | { kind: "wall" | "beam"; from: Point; to: Point; b: number; h?: number };

export interface PlanSettings {
  units: Units;
  /** The heights of the storeys, in mm. Without them the columns are pinned. */
  below?: number;
  above?: number;
}

/** Null is an empty cell. */
export interface FloorTables {
  /** Rows of ring, x and y: ring 1 is the outline, and the others are openings. */
  outline: number[][];
  /** Rows of kind, x1, y1, x2, y2, b, h, below and above. */
  supports: (string | number | null)[][];
}

export function floorTables(
  rings: readonly Ring[],
  supports: readonly PlanSupport[],
  { units, below, above }: PlanSettings,
): FloorTables {
  const inUnits = (mm: number, kind: Kind): number =>
    Number((Math.round(mm * 10) / 10 / units.factor[kind]).toFixed(4)) + 0;
  const place = ({ x, y }: Point): number[] => [inUnits(x, "span"), inUnits(y, "span")];
  const optional = (kind: Kind, ...values: (number | undefined)[]): (number | null)[] =>
    values.map((mm) => (mm ? inUnits(mm, kind) : null));
  return {
    outline: rings.flatMap((ring, i) => ring.map((point) => [i + 1, ...place(point)])),
    supports: supports.map((each) => [
      each.kind,
      ...(each.kind === "column" ? [...place(each), null, null] : [...place(each.from), ...place(each.to)]),
      ...optional("size", each.b, each.h),
      ...(each.kind === "beam" ? [null, null] : optional("span", below, above)),
    ]),
  };
}
