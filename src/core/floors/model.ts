// A floor as the engineer gives it. Every part keeps the row of its table, for the messages that name it.
import type { Point } from "../sections/geometry";
import type { Outline } from "../sections/polygon";

export interface Line {
  from: Point;
  to: Point;
}

export type Box = Record<"left" | "bottom" | "right" | "top", number>;

/** The heights of the storeys that restrain a column or a wall. Their far ends are fixed. */
export interface Storeys {
  below?: number;
  above?: number;
}

/** A column, or a spring that takes no tension. With no size it is a point. */
export interface PointSupport extends Point, Storeys {
  kind: "column" | "spring";
  row: number;
  /** Its sides along x and y. */
  size?: { b: number; h: number };
  /** Axial stiffness. A column without it does not shorten. */
  k?: number;
}

export interface Wall extends Line, Storeys {
  kind: "wall" | "fixed";
  row: number;
  t?: number;
}

/** Its top is flush with the slab's, and `h` includes the slab. */
export interface Beam extends Line {
  kind: "beam";
  row: number;
  b: number;
  h: number;
}

/** Winkler springs that take no tension, under the whole slab or a part of it. */
export interface Soil {
  kind: "soil";
  row: number;
  box?: Box;
  ks: number;
}

export type Support = PointSupport | Wall | Beam | Soil;

export const isPoint = (support: Support): support is PointSupport => "x" in support;
export const isLine = (support: Support): support is Wall | Beam => "from" in support;

/** A later zone replaces an earlier one. Ribs run along x and y. */
export interface Zone {
  row: number;
  box?: Box;
  h: number;
  ribs?: { hf: number; rib: number; spacing: number; infill: number };
}

export const ACTIONS = ["self", "G", "Q", "water"] as const;

export type Action = (typeof ACTIONS)[number];

/** Positive Mx presses on +y, and positive My on +x. */
export interface PointLoad extends Point, Record<"P" | "Mx" | "My", number> {
  shape: "point";
  size?: { b: number; h: number };
}

export type Load = { row: number; action: Action } & (
  | { shape: "weight" }
  | { shape: "area"; q: number; box?: Box }
  | ({ shape: "line"; p: number } & Line)
  | PointLoad
  /** The plate stands upright with y upward, and the liquid's surface is at y = `level`. */
  | { shape: "liquid"; gamma: number; level: number }
);

export interface FloorModel {
  outline: Outline;
  h: number;
  nu: number;
  supports: readonly Support[];
  zones: readonly Zone[];
  loads: readonly Load[];
  /** The share of their uncracked torsional stiffness that beams keep. */
  torsion: number;
  /** The largest side of an element. */
  mesh?: number;
}
