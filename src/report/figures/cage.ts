// The steel of a cross-section. Sizes are in mm from the section's centre, with y upward.
import type { Bar } from "../../core/sections/geometry";
import { INK, type Shape, type Spot } from "../../sheets/drawing/model";
import { arc, dot, line, polygon } from "../../sheets/drawing/shapes";

/** Puts millimetres on the page. */
export interface View {
  scale: number;
  at(this: void, x: number, y: number): Spot;
}

export const viewAt = ([left, top]: Spot, scale: number): View => ({
  scale,
  at: (x, y) => [left + scale * x, top - scale * y],
});

const THINNEST = { bar: 1.3, tie: 0.7 };
const QUARTER = Math.PI / 2;

export const tieLook = ({ scale }: View, diameter: number): { stroke: string; weight: number } => ({
  stroke: INK.tie,
  weight: Math.max(scale * diameter, THINNEST.tie),
});

export const barShape = ({ scale, at }: View, { x, y, diameter }: Omit<Bar, "area">): Shape =>
  dot(at(x, y), Math.max((scale * diameter) / 2, THINNEST.bar));

/** A closed tie in a b × h section, bent round corner bars of `corner`. */
export function hoop(view: View, b: number, h: number, cover: number, diameter: number, corner: number): Shape {
  const radius = (corner + diameter) / 2;
  const [x, y] = [b, h].map((side) => side / 2 - cover - diameter / 2 - radius);
  const bends = [view.at(x, -y), view.at(-x, -y), view.at(-x, y), view.at(x, y)];
  const points = bends.flatMap((centre, i) => arc(centre, view.scale * radius, i * QUARTER, (i + 1) * QUARTER));
  return polygon(points, tieLook(view, diameter));
}

/** Hooked round two bars on opposite faces. */
export function crossTie(view: View, from: Bar, to: Bar, diameter: number): Shape {
  const [start, end] = [from, to].map(({ x, y }) => view.at(x, y));
  const along = Math.atan2(end[1] - start[1], end[0] - start[0]);
  const radius = (view.scale * (from.diameter + diameter)) / 2;
  const tail = ([x, y]: Spot, sense: number): Spot => [
    x + sense * 2.5 * radius * Math.cos(along),
    y + sense * 2.5 * radius * Math.sin(along),
  ];
  const first = arc(start, radius, along + QUARTER, along + 3 * QUARTER);
  const last = arc(end, radius, along - QUARTER, along + QUARTER);
  return line([tail(first[0], 1), ...first, ...last, tail(last[last.length - 1], -1)], tieLook(view, diameter));
}
