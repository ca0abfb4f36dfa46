// A perimeter round a column, which runs out to the footing's edge on its open sides. Positions are from the column's axis.
import type { Position } from "../../codes/rules/punching";
import { clamp, sum } from "../../numeric";
import { AXES, SIDES, both, other, senseOf, type Axis, type Pair, type Polygon } from "./plan";

export type Corners = "round" | "square";

/** For each axis, whether each of its sides is open. */
export type Openings = Pair<Pair<boolean>>;

/** The column's sides, and the overhangs of each axis. */
export interface Seat {
  c: Pair;
  v: Pair<Pair>;
}

/** The perimeter as seen along one axis. An arc is a quarter circle that leaves `at` in the given sense. */
interface Profile {
  along: Pair[];
  across: { at: number; length: number }[];
  arcs: { at: number; sense: number }[];
}

export interface Perimeter {
  a: number;
  corners: Corners;
  open: Openings;
  isClosed: boolean;
  /** With no corners it is one or two lines across the footing. */
  turns: number;
  position: Position;
  length: number;
  bounds: Pair<Pair>;
  centroid: Pair;
  profiles: Pair<Profile>;
}

export function perimeterAt({ c, v }: Seat, open: Openings, a: number, corners: Corners): Perimeter {
  const extent = (axis: Axis, closed: number): Pair =>
    both((side) => senseOf(side) * (c[axis] / 2 + (open[axis][side] ? v[axis][side] : closed)));
  const bounds = both((axis) => extent(axis, a));
  const straight = corners === "round" ? both((axis) => extent(axis, 0)) : bounds;
  const closed = both((axis) => SIDES.filter((side) => !open[axis][side]));
  const profiles = both((axis): Profile => {
    const [lines, [from, to]] = [closed[other(axis)], straight[other(axis)]];
    const arcs = closed[axis].flatMap((side) => lines.map(() => ({ at: straight[axis][side], sense: senseOf(side) })));
    return {
      along: lines.map(() => straight[axis]),
      across: closed[axis].map((side) => ({ at: bounds[axis][side], length: to - from })),
      arcs: corners === "round" ? arcs : [],
    };
  });
  const arc = (Math.PI * a) / 2;
  const length =
    sum(profiles.flatMap(({ across }) => across.map((line) => line.length))) + profiles[0].arcs.length * arc;
  const centroid = both((axis) => {
    if (closed[axis].length === 2) return 0;
    const { along, across, arcs } = profiles[axis];
    const moments = [
      ...along.map(([from, to]) => (to * to - from * from) / 2),
      ...across.map((line) => line.at * line.length),
      ...arcs.map(({ at, sense }) => at * arc + sense * a * a),
    ];
    return sum(moments) / length;
  });
  const faces = closed[0].length + closed[1].length;
  const position = faces === 4 ? "interior" : faces === 3 ? "edge" : "corner";
  const turns = closed[0].length * closed[1].length;
  return { a, corners, open, isClosed: faces === 4, turns, position, length, bounds, centroid, profiles };
}

/** ∫|e|·dl about the centroid. */
export function plasticModulus({ a, profiles, centroid }: Perimeter, axis: Axis): number {
  const [{ along, across, arcs }, x0] = [profiles[axis], centroid[axis]];
  const upTo = (x: number): number => ((x - x0) * Math.abs(x - x0)) / 2;
  return sum([
    ...along.map(([from, to]) => upTo(to) - upTo(from)),
    ...across.map(({ at, length }) => length * Math.abs(at - x0)),
    ...arcs.map(({ at, sense }) => {
      const t = (sense * (x0 - at)) / a;
      const phi = Math.acos(clamp(t, 0, 1));
      return a * a * (2 * (Math.sin(phi) - t * phi) - 1 + (t * Math.PI) / 2);
    }),
  ]);
}

/** Of a section of depth d with square corners, about its centroid. */
export function polarMoment({ profiles, centroid }: Perimeter, axis: Axis, d: number): number {
  const [{ along, across }, x0] = [profiles[axis], centroid[axis]];
  return sum([
    ...along.map(([from, to]) => (d * ((to - x0) ** 3 - (from - x0) ** 3)) / 3 + ((to - from) * d ** 3) / 12),
    ...across.map(({ at, length }) => length * d * (at - x0) ** 2),
  ]);
}

const CHORDS = 8;
const TURN = Math.PI / (2 * CHORDS);
/** Chords on this radius enclose the area of a unit arc. */
const RADIUS = Math.sqrt(TURN / Math.sin(TURN));
const QUARTER: Polygon = [
  [1, 0],
  ...Array.from({ length: CHORDS + 1 }, (_, i): Pair => [RADIUS * Math.cos(i * TURN), RADIUS * Math.sin(i * TURN)]),
  [0, 1],
];
const ANTICLOCKWISE = [
  [1, 1],
  [0, 1],
  [0, 0],
  [1, 0],
] as const;

/** What the perimeter encloses, with the column's axis at `centre`. */
export function enclosedBy({ a, corners, open, bounds }: Perimeter, centre: Pair): Polygon {
  return ANTICLOCKWISE.flatMap((sides, turn) => {
    const corner = both((axis) => centre[axis] + bounds[axis][sides[axis]]);
    if (corners === "square" || AXES.some((axis) => open[axis][sides[axis]])) return [corner];
    return QUARTER.map((point) =>
      both((axis) => corner[axis] + senseOf(sides[axis]) * a * (point[(axis + turn) % 2] - 1)),
    );
  });
}
