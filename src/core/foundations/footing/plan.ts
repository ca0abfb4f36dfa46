// A rectangular base in plan. Axis 0 is direction 1, and positions are measured from the base's centre.

export type Pair<T = number> = readonly [T, T];
export type Axis = 0 | 1;
/** The end of an axis: 0 towards its negative sense, and 1 towards its positive. */
export type Side = 0 | 1;
export type Polygon = readonly Pair[];

export const AXES = [0, 1] as const;
export const SIDES = AXES;

export const other = (axis: Axis): Axis => (axis ? 0 : 1);
export const senseOf = (side: Side): number => 2 * side - 1;
export const both = <T>(of: (axis: Axis) => T): Pair<T> => [of(0), of(1)];

export const rectangle = ([x0, x1]: Pair, [y0, y1]: Pair): Polygon => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** The part of a polygon where a linear function is positive. */
export function positivePart(polygon: Polygon, at: (point: Pair) => number): Polygon {
  const values = polygon.map(at);
  if (values.every((value) => value >= 0)) return polygon;
  return polygon.flatMap((from, i) => {
    const next = (i + 1) % polygon.length;
    const kept = values[i] > 0 ? [from] : [];
    if (values[i] > 0 === values[next] > 0) return kept;
    const t = values[i] / (values[i] - values[next]);
    return [...kept, both((axis) => from[axis] + t * (polygon[next][axis] - from[axis]))];
  });
}

/** The integrals of 1, x, y, x², x·y and y² over a polygon that runs anticlockwise. */
export function integralsOf(polygon: Polygon): Record<"A" | "x" | "y" | "xx" | "xy" | "yy", number> {
  const sums = { A: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 };
  polygon.forEach(([x0, y0], i) => {
    const [x1, y1] = polygon[(i + 1) % polygon.length];
    const cross = x0 * y1 - x1 * y0;
    sums.A += cross / 2;
    sums.x += (cross * (x0 + x1)) / 6;
    sums.y += (cross * (y0 + y1)) / 6;
    sums.xx += (cross * (x0 * x0 + x0 * x1 + x1 * x1)) / 12;
    sums.yy += (cross * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
    sums.xy += (cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)) / 24;
  });
  return sums;
}
