// A frame's envelopes and its sway, as lines to draw over its elevation.
import type { Point } from "../sections/geometry";
import { axisOf, type Frame } from "./frame-model";
import type { Run } from "./frame-runs";
import type { SectionEnvelope } from "./span-forces";

/** The share of the frame's size that its largest force or drift is drawn at. */
export const DRAWN = 0.08;

export const sizeOf = ({ nodes }: Frame): number =>
  Math.max(
    ...(["x", "y"] as const).map(
      (axis) => Math.max(...nodes.map((node) => node[axis])) - Math.min(...nodes.map((node) => node[axis])),
    ),
  );

export type Ordinate = Point & { value: number };

/** For each member, the lines of its least and its greatest force. A moment lies on the side in tension. */
export function diagramOf(
  frame: Frame,
  runs: readonly Run[],
  envelopes: readonly SectionEnvelope[][],
  force: "M" | "V" | "N",
): [least: Ordinate[], most: Ordinate[]][] {
  const largest = envelopes.flat().reduce((most, at) => Math.max(most, -at[force][0], at[force][1]), 1000);
  const scale = ((force === "M" ? 1 : -1) * DRAWN * sizeOf(frame)) / largest;
  const lines = frame.members.map((): [Ordinate[], Ordinate[]] => [[], []]);
  runs.forEach(({ stations }, i) =>
    stations.forEach(({ member, x: along }, k) => {
      const { ends, arms } = frame.members[member];
      const [{ cos, sin }, { x, y }, s] = [axisOf(frame, frame.members[member]), frame.nodes[ends[0]], arms[0] + along];
      envelopes[i][k][force].forEach((value, side) =>
        lines[member][side].push({ x: x + s * cos + scale * value * sin, y: y + s * sin - scale * value * cos, value }),
      );
    }),
  );
  return lines;
}

/** Each node where the sway takes it, magnified. */
export function swayedNodes(frame: Frame, u?: ArrayLike<number>): Point[] {
  const moves = frame.nodes.map((_, n) => (u ? [u[3 * n], u[3 * n + 1]] : [0, 0]));
  const scale = (DRAWN * sizeOf(frame)) / Math.max(0.01, ...moves.flat().map(Math.abs));
  return frame.nodes.map(({ x, y }, n) => ({ x: x + scale * moves[n][0], y: y + scale * moves[n][1] }));
}
