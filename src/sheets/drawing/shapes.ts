// The parts that drawings are made of.
import { INK, type Circle, type Label, type Look, type Path, type Shape, type Spot } from "./model";

export const line = (points: readonly Spot[], look: Look = {}): Path => ({
  type: "path",
  points,
  stroke: INK.line,
  ...look,
});

export const polygon = (points: readonly Spot[], look: Look = {}): Path => ({ ...line(points, look), closed: true });

/** Between two opposite corners. */
export const box = ([x0, y0]: Spot, [x1, y1]: Spot, look?: Look): Path =>
  polygon(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    look,
  );

export const dot = (centre: Spot, radius: number, fill: string = INK.bar): Circle => ({
  type: "circle",
  centre,
  radius,
  fill,
});

export const label = (text: string, at: Spot, rest: Partial<Label> = {}): Label => ({
  type: "label",
  text,
  at,
  ...rest,
});

/** Points of an arc. Angles are in radians, and grow clockwise from the right. */
export function arc([x, y]: Spot, radius: number, from: number, to: number): Spot[] {
  const steps = Math.max(4, Math.ceil(Math.abs(to - from) * Math.sqrt(radius) * 2));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = from + ((to - from) * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

const HEAD = { length: 5, width: 1.8 };

/** A line through two points or more, with a head at the last. */
export function arrow(points: readonly Spot[], colour: string = INK.load): Shape[] {
  const [[x0, y0], [x, y]] = points.slice(-2);
  const length = Math.hypot(x - x0, y - y0);
  const [u, v] = [(x - x0) / length, (y - y0) / length];
  const barb = (side: number): Spot => [
    x - HEAD.length * u + side * HEAD.width * v,
    y - HEAD.length * v - side * HEAD.width * u,
  ];
  return [
    line(points, { stroke: colour, weight: 0.9 }),
    polygon([[x, y], barb(1), barb(-1)], { stroke: colour, fill: colour }),
  ];
}

const TICK = 2;

/** The distance between two points of one row or column, drawn `offset` below or to the right of them. */
export function dimension(from: Spot, to: Spot, offset: number, text: string): Shape[] {
  const upright = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  const moved = ([x, y]: Spot, by: number): Spot => (upright ? [x + by, y] : [x, y + by]);
  const side = Math.sign(offset) || 1;
  const faint = { stroke: INK.faint, weight: 0.4 };
  const ends = [from, to].flatMap((end) => {
    const [x, y] = moved(end, offset);
    return [
      line([moved(end, side * TICK), moved(end, offset + side * TICK)], faint),
      line([
        [x - TICK, y + TICK],
        [x + TICK, y - TICK],
      ]),
    ];
  });
  const middle = moved([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], offset + side * 7);
  return [line([moved(from, offset), moved(to, offset)], faint), ...ends, label(text, middle, { upright })];
}
