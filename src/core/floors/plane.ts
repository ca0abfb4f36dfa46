// Geometry in the floor's plane.
import type { Point } from "../sections/geometry";
import { distance, turn } from "../sections/polygon";
import type { Box, Line } from "./model";

/** Points of a plan this close, in mm, are one. It forgives coordinates that are rounded to a centimetre. */
export const SNAP = 10;

export function boxOf(points: readonly Point[], margin = 0): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - margin);
    box.bottom = Math.min(box.bottom, y - margin);
    box.right = Math.max(box.right, x + margin);
    box.top = Math.max(box.top, y + margin);
  }
  return box;
}

export const boxRound = ({ x, y }: Point, { b, h }: { b: number; h: number }): Box => ({
  left: x - b / 2,
  bottom: y - h / 2,
  right: x + b / 2,
  top: y + h / 2,
});

export const cornersOf = ({ left, bottom, right, top }: Box): Point[] => [
  { x: left, y: bottom },
  { x: right, y: bottom },
  { x: right, y: top },
  { x: left, y: top },
];

export const isWithin = (box: Box, x: number, y: number, margin = 0): boolean =>
  x >= box.left - margin && x <= box.right + margin && y >= box.bottom - margin && y <= box.top + margin;

export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

export const lengthOf = ({ from, to }: Line): number => distance(from, to);

/** Where the foot of the perpendicular from p lies: 0 at a, and 1 at b. */
export const shareAlong = (p: Point, a: Point, b: Point): number =>
  ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2);

export function crossingOf(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const [atA, atB] = [turn(c, d, a), turn(c, d, b)];
  return atA * atB < 0 && turn(a, b, c) * turn(a, b, d) < 0 ? between(a, b, atA / (atA - atB)) : undefined;
}

/** The part of a convex polygon where `inside`, which is linear, is not negative. */
export function clipped(polygon: readonly Point[], inside: (p: Point) => number): Point[] {
  return polygon.flatMap((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    const [atA, atB] = [inside(a), inside(b)];
    return [...(atA >= 0 ? [a] : []), ...(atA * atB < 0 ? [between(a, b, atA / (atA - atB))] : [])];
  });
}

/** Axes that are turned and moved in the plan. */
export class Axes {
  private readonly cos: number;
  private readonly sin: number;

  constructor(private readonly along: Line) {
    const length = lengthOf(along);
    this.cos = (along.to.x - along.from.x) / length;
    this.sin = (along.to.y - along.from.y) / length;
  }

  local(p: Point): Point {
    const [x, y] = [p.x - this.along.from.x, p.y - this.along.from.y];
    return { x: x * this.cos + y * this.sin, y: y * this.cos - x * this.sin };
  }

  global(x: number, y: number): Point {
    const { from } = this.along;
    return { x: from.x + x * this.cos - y * this.sin, y: from.y + x * this.sin + y * this.cos };
  }
}

const MOST_CELLS = 50_000;
const NONE: readonly never[] = [];

/** Things sorted into square cells, to find those near a place. */
export class Cells<T> {
  private readonly side: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: (T[] | undefined)[];

  constructor(
    private readonly bounds: Box,
    side: number,
  ) {
    const [width, height] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
    this.side = Math.max(side, Math.sqrt((width * height) / MOST_CELLS));
    this.columns = Math.floor(width / this.side) + 1;
    this.rows = Math.floor(height / this.side) + 1;
    this.cells = new Array<T[] | undefined>(this.columns * this.rows).fill(undefined);
  }

  add(item: T, box: Box): void {
    for (let j = this.row(box.bottom), top = this.row(box.top); j <= top; j++)
      for (let i = this.column(box.left), right = this.column(box.right); i <= right; i++)
        (this.cells[j * this.columns + i] ??= []).push(item);
  }

  /** All whose boxes hold the point, among others. */
  at({ x, y }: Point): readonly T[] {
    return this.cells[this.row(y) * this.columns + this.column(x)] ?? NONE;
  }

  /** All whose boxes meet this one, among others. */
  within(box: Box): Set<T> {
    const found = new Set<T>();
    for (let j = this.row(box.bottom), top = this.row(box.top); j <= top; j++)
      for (let i = this.column(box.left), right = this.column(box.right); i <= right; i++)
        for (const item of this.cells[j * this.columns + i] ?? NONE) found.add(item);
    return found;
  }

  private column(x: number): number {
    return Math.max(0, Math.min(Math.floor((x - this.bounds.left) / this.side), this.columns - 1));
  }

  private row(y: number): number {
    return Math.max(0, Math.min(Math.floor((y - this.bounds.bottom) / this.side), this.rows - 1));
  }
}
