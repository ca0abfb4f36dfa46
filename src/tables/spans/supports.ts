// Supports along a beam's frame, where its shear jumps upward under a hogging moment.
import { largest } from "../members/member";
import { endOf, type Diagram, type Piece, type Point, type Stop } from "./pieces";

/** One side of a joint: the upward force that the joint gives it, and its largest shear nearby. */
export interface Side {
  reaction: number;
  nearby: number;
}

/** In stations: more than any span has. */
const NEARBY = 200;

/** The largest shear from a point onward, until the shear changes its sign. */
function shearNear(points: readonly Point[], from: number, step: 1 | -1): number {
  let most = 0;
  for (let i = from; points[i]?.slope * points[from].slope > 0 && Math.abs(i - from) < NEARBY; i += step)
    most = Math.max(most, Math.abs(points[i].slope));
  return most;
}

export const sideAt = ({ points }: Diagram, index: number, step: 1 | -1): Side => ({
  reaction: step * points[index].slope,
  nearby: shearNear(points, index, step),
});

/** A slab that is meshed with the beam lifts it a little at many joints. A support takes most of the shear beside it. */
function takesBothSides(a: Side, b: Side, peakV: number): boolean {
  const reaction = a.reaction + b.reaction;
  return (
    Math.min(a.reaction, b.reaction) > 0.1 * reaction && reaction > Math.max(0.6 * (a.nearby + b.nearby), 0.1 * peakV)
  );
}

export const holdsUp = (a: Side, b: Side, peakV: number): boolean =>
  takesBothSides(a, b, peakV) || a.reaction + b.reaction > 0.5 * peakV;

/** In m. A jump nearer than this to an end, or to the last support, belongs to that support. */
const SHORTEST_SPAN = 0.5;

function supportsAlong(diagram: Diagram, metre: number): number[] {
  const { points, peakM, peakV } = diagram;
  const places: number[] = [];
  for (let before = 1, after = 1; before < points.length; before = ++after) {
    const { x } = points[before];
    while (points[after + 1]?.x === x) after++;
    const room = Math.min(x - (places.at(-1) ?? points[0].x), endOf(points, 1).x - x);
    if (after === before || room < SHORTEST_SPAN * metre) continue;
    const [left, right] = [sideAt(diagram, before, -1), sideAt(diagram, after, 1)];
    const hogging = -(points[before].M + points[after].M) / 2;
    if (hogging > (takesBothSides(left, right, peakV) ? 0 : 0.15 * peakM) && holdsUp(left, right, peakV))
      places.push(x);
  }
  return places;
}

/** Of the rows at a support, the first belongs to the span before it and the last to the span after. */
const between = (stops: readonly Stop[], from: number, to: number): Stop[] =>
  stops
    .filter(({ x }, i) => (x === from ? stops[i + 1]?.x !== x : x === to ? stops[i - 1]?.x !== x : x > from && x < to))
    .map(({ x, entry }) => ({ x: x - Math.max(from, 0), entry }));

const MOST_SPANS = 200;

export function cutAtSupports(piece: Piece, diagram: Diagram, metre: number): Piece[] {
  const places = piece.isMeasured ? supportsAlong(diagram, metre) : [];
  if (!places.length || places.length >= MOST_SPANS) return [piece];
  const { points } = diagram;
  const length = piece.length ?? endOf(points, 1).x + points[0].x;
  const bounds = [-1, ...places, Infinity];
  const spans = bounds.slice(1).map((to, i): Piece => {
    const [from, isFirst, isLast] = [bounds[i], i === 0, i === places.length];
    return {
      ...piece,
      series: new Map([...piece.series].map(([name, stops]) => [name, between(stops, from, to)])),
      length: Math.min(to, length) - Math.max(from, 0),
      joints: [isFirst ? piece.joints[0] : undefined, isLast ? piece.joints[1] : undefined],
      cuts: [!isFirst, !isLast],
      number: i + 1,
    };
  });
  const isWhole = ({ series, length = 0 }: Piece): boolean =>
    length > 0 && [...series.values()].every((stops) => stops.length > 1);
  return spans.every(isWhole) ? spans : [piece];
}

/** Whether a beam under gravity has a hogging peak inside it, or a shear that turns upward between two stations. */
export function hidesSupport({ points, peakM, peakV }: Diagram): boolean {
  const places = points.filter(({ x }, i) => points[i + 1]?.x !== x);
  const slopes = places.slice(1).map(({ x, M }, i) => (M - places[i].M) / (x - places[i].x));
  const steepest = largest(slopes.map(Math.abs));
  if (!slopes.some((slope, i) => slopes[i + 1] < slope - 0.05 * steepest)) return false;
  const turnsUp = ({ x, slope }: Point, next?: Point): boolean =>
    next !== undefined && next.x > x && Math.min(-slope, next.slope) > 0.25 * peakV;
  if (points.some((point, i) => turnsUp(point, points.at(i + 1)))) return true;
  const highestUpTo = (along: readonly Point[]): number[] => {
    let most = -Infinity;
    return along.map(({ M }) => (most = Math.max(most, M)));
  };
  const [left, right] = [highestUpTo(places), highestUpTo([...places].reverse()).reverse()];
  const [from, to] = [places[0].x, endOf(places, 1).x];
  const isInside = (x: number): boolean => Math.min(x - from, to - x) > 0.1 * (to - from);
  return places.some(({ x, M }, i) => isInside(x) && M < -0.25 * peakM && Math.min(left[i], right[i]) > M / 2);
}
