// Lines round a column that is flush with its free edges, and what openings leave of them.
import { atMost, sum } from "../../numeric";
import { PUNCHING } from "../../slabs/punching-terms";
import { text } from "../../text";
import type { Cited } from "../../working/citation";
import { term, type Term } from "../../working/term";
import type { Working } from "../../working/working";
import type { Connection, Opening, Position } from "../rules/punching";

type Point = readonly [x: number, y: number];
type Column = Pick<Connection, "position" | "c1" | "c2">;

/** A line at some distance from the column's faces. It turns the corners on an arc, a right angle or a chord. */
export interface Line {
  distance: number;
  corners: "round" | "square" | "cut";
}

export const AT_THE_FACE: Line = { distance: 0, corners: "cut" };

/** The corners of a column that the slab surrounds. */
const QUADRANTS: Readonly<Record<Position, number>> = { interior: 4, edge: 2, corner: 1 };
const TURN = { round: Math.PI / 2, square: 2, cut: Math.SQRT2 };
const CHORDS = 32;

/** How many faces of length c1, and of length c2, the slab touches. */
export const facesOf = (position: Position): [number, number] => [
  position === "corner" ? 1 : 2,
  position === "interior" ? 2 : 1,
];

export function wholeLength({ position, c1, c2 }: Column, { distance, corners }: Line): number {
  const [faces1, faces2] = facesOf(position);
  return faces1 * c1 + faces2 * c2 + QUADRANTS[position] * TURN[corners] * distance;
}

/** The clear distances from the column to an opening, along x and y. Negative where the two overlap on that axis. */
export const gapsTo = ({ c1, c2 }: Column, { x, y, l1, l2 }: Opening): [number, number] => [
  Math.abs(x) - (l1 + c1) / 2,
  Math.abs(y) - (l2 + c2) / 2,
];

export const around = (distance: number): Line => ({ distance, corners: "round" });

/** Only openings within 6·d of the zone checked count. One that points at the column is as wide as √(l1·l2). */
export function withNearOpenings(connection: Connection, reach: number): Connection {
  const openings = connection.openings.flatMap((opening): Opening[] => {
    const { l1, l2 } = opening;
    const [gap1, gap2] = gapsTo(connection, opening);
    if (!atMost(Math.hypot(Math.max(gap1, 0), Math.max(gap2, 0)), reach + 6 * connection.d)) return [];
    const width = Math.sqrt(l1 * l2);
    if (l1 > l2) return [atMost(gap2, gap1) ? { ...opening, l2: width } : opening];
    return [atMost(gap1, gap2) ? { ...opening, l1: width } : opening];
  });
  return { ...connection, openings };
}

/** Anticlockwise, from one free edge to the other or all the way round. */
export function pointsOf({ position, c1, c2 }: Column, { distance, corners }: Line): Point[] {
  const steps = { round: CHORDS, square: 2, cut: 1 }[corners];
  const turn = (quadrant: number): Point[] =>
    Array.from({ length: steps + 1 }, (_, i) => {
      const [angle, middle] = [i / steps, 0.5].map((part) => ((quadrant + part) * Math.PI) / 2);
      const radius = corners === "square" && i === 1 ? Math.SQRT2 * distance : distance;
      return [
        (Math.sign(Math.cos(middle)) * c1) / 2 + radius * Math.cos(angle),
        (Math.sign(Math.sin(middle)) * c2) / 2 + radius * Math.sin(angle),
      ];
    });
  const [right, top] = [c1 / 2 + distance, c2 / 2 + distance];
  if (position === "corner") return [[right, -c2 / 2], ...turn(0), [-c1 / 2, top]];
  if (position === "edge") return [[-c1 / 2, -top], ...turn(3), ...turn(0), [-c1 / 2, top]];
  return [...[0, 1, 2, 3].flatMap(turn), [right, c2 / 2]];
}

const cross = ([ax, ay]: Point, [bx, by]: Point): number => ax * by - ay * bx;

/** The two tangents from the column's centre, anticlockwise. */
function tangentsTo({ x, y, l1, l2 }: Opening): [Point, Point] {
  const corners = [-1, 1].flatMap((i) => [-1, 1].map((j): Point => [x + (i * l1) / 2, y + (j * l2) / 2]));
  corners.sort((p, q) => cross(q, p));
  return [corners[0], corners[3]];
}

/** The share of a line that lies in no opening's shadow. Shadows that overlap count once. */
export function unshadedShare(column: Column, line: Line, openings: readonly Opening[]): number {
  if (!openings.length) return 1;
  const shadows = openings.map(tangentsTo);
  const isLit = (point: Point): boolean =>
    !shadows.some(([from, to]) => cross(from, point) > 0 && cross(point, to) > 0);
  const points = pointsOf(column, line);
  const lit = points.slice(1).map((end, i) => {
    const start = points[i];
    const step: Point = [end[0] - start[0], end[1] - start[1]];
    const crossings = shadows.flat().map((ray) => cross(start, ray) / cross(ray, step));
    const cuts = [0, ...crossings.filter((t) => t > 0 && t < 1).sort((p, q) => p - q), 1];
    const parts = cuts.slice(1).map((to, j) => {
      const t = (cuts[j] + to) / 2;
      return isLit([start[0] + t * step[0], start[1] + t * step[1]]) ? to - cuts[j] : 0;
    });
    return { length: Math.hypot(...step), share: sum(parts) };
  });
  return sum(lit.map(({ length, share }) => length * share)) / sum(lit.map(({ length }) => length));
}

/** How a line's length is printed: its term, and the formula of the whole line. */
export interface Printed {
  w: Working;
  as: Term;
  whole: Cited;
}

export type ByPosition = Readonly<Record<Position, Cited>>;

export const byPosition = (clause: string, interior: string, edge: string, corner: string): ByPosition => ({
  interior: { formula: interior, clause },
  edge: { formula: edge, clause },
  corner: { formula: corner, clause },
});

/** The symbol of the whole critical perimeter, which has a line of its own only where u1 differs from it. */
export const wholeSymbol = ({ u1, openings }: Connection): string =>
  u1 === undefined && !openings.length ? "u1" : "u1,tot";

const SHADOW = text(
  "between the tangents from the column's centre to the openings that count",
  "entre las tangentes desde el centro del pilar a los huecos que cuentan",
);

function writeLength({ w, as, whole: { clause } }: Printed, formula: string, before: number, length: number): void {
  if (length === before) return w.line(as, { formula, clause }, length);
  const shadow = term(
    `Δ${as.symbol as string}`,
    "size",
    "Part in the shadow of openings",
    "Parte en la sombra de los huecos",
  );
  w.ifUsed().found(shadow, { formula: SHADOW, clause }, before - length);
  w.line(as, { formula: `${formula} − ${shadow.symbol as string}`, clause }, length);
}

/**
 * The length of a line that counts. A given u1 under the whole `critical` line stands for a shadow, which takes the same
 * share of every line. A longer one adds only its own excess.
 */
export function effectiveLength(connection: Connection, line: Line, critical: Line, printed?: Printed): number {
  const [whole, u1] = [wholeLength(connection, line), wholeLength(connection, critical)];
  const { u1: given = u1, openings } = connection;
  const unshaded = given < u1 ? (whole * given) / u1 : whole + given - u1;
  const length = unshaded * unshadedShare(connection, line, openings);
  if (printed) {
    const own = printed.whole.formula as string;
    const changed = given < u1 ? `(${own})·u1,def/u1,tot` : `${own} + u1,def − u1,tot`;
    const formula = connection.u1 === undefined ? own : line === critical ? "u1,def" : changed;
    writeLength(printed, formula, unshaded, length);
  }
  return length;
}

export function criticalLength(connection: Connection, critical: Line, sources: ByPosition, w?: Working): number {
  const whole = sources[connection.position];
  w?.ifUsed().line(PUNCHING.u1_whole, whole, wholeLength(connection, critical));
  return effectiveLength(connection, critical, critical, w && { w, as: PUNCHING.u1, whole });
}

/** The perimeter at the column, from the code's `whole` one. */
export function effectiveAtFace(
  connection: Connection,
  whole: number,
  critical: Line,
  sources: ByPosition,
  w?: Working,
): number {
  const share = Math.min((connection.u1 ?? Infinity) / wholeLength(connection, critical), 1);
  const unshaded = connection.u0 ?? share * whole;
  const u0 = unshaded * unshadedShare(connection, AT_THE_FACE, connection.openings);
  if (w) {
    const source = sources[connection.position];
    const own = share < 1 ? `(${source.formula as string})·u1,def/u1,tot` : (source.formula as string);
    writeLength({ w, as: PUNCHING.u0, whole: source }, connection.u0 === undefined ? own : "u0,def", unshaded, u0);
  }
  return u0;
}
