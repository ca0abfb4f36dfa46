// Straight lines that stand for a curve.
import type { Point } from "../sections/geometry";
import { distance, turn } from "../sections/polygon";
import type { Line, Support, Wall } from "./model";
import { SNAP } from "./plane";

/** A smaller change of direction is part of a curve. */
export const KINK = (20 * Math.PI) / 180;

/** The change of direction at b, positive to the left. */
export const turnAt = (a: Point, b: Point, c: Point): number =>
  Math.atan2(turn(a, b, c), (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y));

export const isWall = (support: Support): support is Wall => support.kind === "wall" || support.kind === "fixed";

export const bothWays = ({ from, to }: Line): Line[] => [
  { from, to },
  { from: to, to: from },
];

/** The size of the change of direction into each line that goes on from this one's end. */
export const turnsAfter = (line: Line, lines: readonly Line[]): number[] =>
  lines
    .flatMap((next) =>
      distance(next.from, line.to) < SNAP ? [next.to] : distance(next.to, line.to) < SNAP ? [next.from] : [],
    )
    .map((beyond) => Math.abs(turnAt(line.from, line.to, beyond)));
