// A plane frame: x to the right, y up, turns and moments anticlockwise.
import type { Effects } from "../actions/combinations";

export type Action = keyof Effects;
export type MemberKind = "beam" | "column" | "wall" | "link";

export interface FrameNode {
  id: string;
  /** Its row in the user's table, from 1. */
  row: number;
  x: number;
  y: number;
  /** Whether a support holds it along x, along y, and against turning. */
  held: readonly [boolean, boolean, boolean];
  /** Moment a radian. */
  spring: number;
}

/** A beam runs from left to right, and a column or a wall upwards. `h` lies in the frame's plane. */
export interface FrameMember {
  id: string;
  row: number;
  kind: MemberKind;
  ends: readonly [number, number];
  b: number;
  h: number;
  /** Rigid lengths, from each node. A hinge lies at the end of its arm. */
  arms: readonly [number, number];
  hinges: readonly [boolean, boolean];
  /** Its own factor on Ec·Ig. */
  factor?: number;
  /** A column's or a wall's, as written. They are only passed on. */
  bars?: string;
}

/** `q` and `P` act downwards, and `qx` and `H` to the right. Line loads are by length of member. */
export interface FrameLoad {
  action: Action;
  on: "node" | "member";
  index: number;
  q: number;
  qx: number;
  P: number;
  H: number;
  M: number;
  /** From the member's first node to P and H. */
  a: number;
}

export interface Frame {
  nodes: readonly FrameNode[];
  members: readonly FrameMember[];
  loads: readonly FrameLoad[];
}

export interface Axis {
  cos: number;
  sin: number;
  /** From node to node, and between the arms. */
  length: number;
  L: number;
}

export function axisOf({ nodes }: Pick<Frame, "nodes">, { ends: [i, j], arms }: FrameMember): Axis {
  const [dx, dy] = [nodes[j].x - nodes[i].x, nodes[j].y - nodes[i].y];
  const length = Math.hypot(dx, dy);
  return { cos: dx / length, sin: dy / length, length, L: length - arms[0] - arms[1] };
}

/** A load's whole force, to the right and downwards. */
export function resultantOf(frame: Frame, { on, index, q, qx, P, H }: FrameLoad): [number, number] {
  const length = on === "member" ? axisOf(frame, frame.members[index]).length : 0;
  return [H + qx * length, P + q * length];
}

export const isSupport = ({ held }: FrameNode): boolean => held.includes(true);

export const isUpright = ({ kind }: FrameMember): boolean => kind === "column" || kind === "wall";
