// The tables of a rectangular floor on a grid of columns.
import { cornersOf } from "../../core/floors/plane";
import { refuse } from "../problems";
import { floorTables, type FloorTables, type PlanSettings, type PlanSupport } from "./floor-tables";

/** In mm. */
export interface RegularGrid extends PlanSettings {
  /** Between the columns' axes. */
  baysX: readonly number[];
  baysY: readonly number[];
  column: { b: number; h: number };
  /** Beyond the outer columns' faces. */
  overhang?: number;
  beams?: { b: number; h: number; on: "edges" | "all" };
}

/** RC.FLOOR's limit. */
const MOST_SUPPORTS = 500;

function linesOf(bays: readonly number[], side: number): number[] {
  if (!bays.length || !bays.every((bay) => Number.isFinite(bay) && bay > 2 * side))
    refuse(
      "Give at least one bay each way, each over twice the column's side.",
      "Indique al menos un vano en cada dirección, cada uno mayor que el doble del lado del pilar.",
    );
  return bays.reduce((lines, bay) => [...lines, lines[lines.length - 1] + bay], [0]);
}

/** The first column is at 0, 0. */
export function regularGrid({ baysX, baysY, column, overhang = 0, beams, ...settings }: RegularGrid): FloorTables {
  if (!(column.b > 0 && column.h > 0 && overhang >= 0) || (beams && !(beams.b > 0 && beams.h > 0)))
    refuse(
      "The sizes must be positive, and the overhang not negative.",
      "Las dimensiones deben ser positivas, y el vuelo no negativo.",
    );
  if ((baysX.length + 2) * (baysY.length + 2) > MOST_SUPPORTS)
    refuse(
      `The grid has over ${MOST_SUPPORTS} supports: split it.`,
      `La retícula supera los ${MOST_SUPPORTS} apoyos: divídala.`,
    );
  const [xs, ys] = [linesOf(baysX, column.b), linesOf(baysY, column.h)];
  const [right, top] = [xs[xs.length - 1], ys[ys.length - 1]];
  const [dx, dy] = [column.b / 2 + overhang, column.h / 2 + overhang];
  const carrying = (lines: number[]): number[] =>
    lines.filter((_, i) => beams?.on === "all" || !i || i === lines.length - 1);
  const lines = [
    ...carrying(ys).map((y) => ({ from: { x: 0, y }, to: { x: right, y } })),
    ...carrying(xs).map((x) => ({ from: { x, y: 0 }, to: { x, y: top } })),
  ];
  const supports: PlanSupport[] = [
    ...ys.flatMap((y) => xs.map((x) => ({ kind: "column" as const, x, y, ...column }))),
    ...(beams ? lines.map((line) => ({ kind: "beam" as const, ...line, b: beams.b, h: beams.h })) : []),
  ];
  return floorTables([cornersOf({ left: -dx, bottom: -dy, right: right + dx, top: top + dy })], supports, settings);
}
