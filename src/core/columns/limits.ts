// What a column or a core must keep to, whatever its forces.
import { AGGREGATE } from "../bars/bars";
import { coverNeeded, type Covered } from "../bars/cover";
import type { SpacedBar } from "../bars/spacing";
import type { Design } from "../codes/code";
import { atMost } from "../numeric";
import { STEEL } from "../sections/bending-terms";
import { barArea } from "../sections/geometry";
import { comparison } from "../working/citation";
import type { Working } from "../working/working";

/** A section this many times longer than thick is a wall. */
const WALL_ASPECT = 4;
const THINNEST_WALL = 100;

export interface SizeLimits {
  /** Least thickness and bar, and the largest spacing of the bars. */
  side: number;
  bar: number;
  spacing: number;
  isWall: boolean;
}

export const isWallLike = (Ac: number, t: number): boolean => atMost(WALL_ASPECT * t * t, Ac);

export const wallLimits = ({ code }: Design, t: number): SizeLimits => ({
  side: THINNEST_WALL,
  bar: 0,
  spacing: Math.min(3 * t, code.detailing.column.wallSpacing ?? 300),
  isWall: true,
});

export function columnLimits({ code }: Design): SizeLimits {
  const { side, bar, spacing } = code.detailing.column;
  return { side, bar, spacing, isWall: false };
}

/** A tied rectangle that is too thin for a column, or whose bars are, may still be a wall. */
export function rectangleLimits(design: Design, b: number, h: number, thinnestBar = Infinity): SizeLimits {
  const [limits, t] = [columnLimits(design), Math.min(b, h)];
  const isColumn =
    !design.code.detailing.column.isWallByShape && atMost(limits.side, t) && atMost(limits.bar, thinnestBar);
  return isColumn || !isWallLike(b * h, t) ? limits : wallLimits(design, t);
}

/** The spacing at which a bar on each face gives a wall its least horizontal steel. `vertical` is the ratio of its other steel. */
export const horizontalSpacing = (
  { code, materials }: Design,
  t: number,
  { diameter }: Pick<SpacedBar, "diameter">,
  vertical: number,
): number => (2 * barArea(diameter)) / (code.detailing.wallHorizontalRatio(materials, undefined, vertical) * t);

/** Least and most steel. A member in tension must also hold the force that cracks it. */
export function steelLimits(
  { code, materials }: Design,
  Ac: number,
  N: number,
  isWall: boolean,
  w?: Working,
): { As_min: number; As_max: number } {
  const lines = N < 0 ? w?.calling({ "As,min": "As,min,c" }) : w;
  const { min, max } = code.section.columnSteel(materials, Ac, N, lines, isWall);
  const As_min = Math.max(min, N < 0 ? code.section.tieSteel(materials, Ac, w) : 0);
  if (N < 0) w?.line(STEEL.min, comparison("max(As,min,c; As,min,t)"), As_min);
  return { As_min, As_max: max };
}

export type Exposed = Omit<Covered, "aggregate">;

/** The cover that a main bar or a tie needs. Where the code leaves it to a study, the least that it allows anywhere. */
export function coverOf(
  design: Design,
  kind: "bar" | "tie",
  diameter: number,
  { exposure, intense }: Exposed,
  w?: Working,
): number {
  const aggregate = kind === "bar" ? AGGREGATE : 0;
  return (
    coverNeeded(design, diameter, { exposure, intense, aggregate }, w) ??
    coverNeeded(design, diameter, { aggregate }, w) ??
    0
  );
}

/** Whether the code gives a cover for this exposure. */
export const isCoverKnown = (design: Design, { exposure }: Exposed): boolean =>
  exposure !== undefined && coverNeeded(design, 0, { exposure, aggregate: 0 }) !== undefined;
