// The sections at which a floor's one-way shear is checked. Shear read from the slopes of the moments falls short near
// a column or the corner of a head, so statics makes it up there.
import { sum } from "../numeric";
import type { Point } from "../sections/geometry";
import { distanceToEdge } from "../sections/polygon";
import { widePatches } from "./concentrated-loads";
import { beside, sidesOf } from "./cuts";
import { bothWays } from "./curves";
import type { Combined, Floor } from "./floor";
import { isLine, isPoint, type Box, type Line } from "./model";
import { sectionAt, usualDepth } from "./pad-punching";
import type { Pad } from "./pads";
import { SNAP, between, boxRound, cornersOf, crossingOf, isWithin, lengthOf } from "./plane";
import type { Sample } from "./probes";
import type { FloorState } from "./state";

/** The row of the user's table that a section stands beside. */
export interface Origin {
  table: "supports" | "loads" | "zones";
  row: number;
}

export interface ShearSection extends Origin {
  line: Line;
  /** Leaves out what is a column's to punch. */
  counts?: (point: Point) => boolean;
  /** For a section that is one strip, as across a bay: its whole shear in each state. */
  totals?: () => number[];
  /** For each state, what statics adds to the shear on a unit of length. */
  added?: () => number[];
}

/** To the line's left. */
export const normalOf = (line: Line): Point => ({
  x: (line.from.y - line.to.y) / lengthOf(line),
  y: (line.to.x - line.from.x) / lengthOf(line),
});

export function shearOn(state: FloorState, at: Sample, { x, y }: Point): number {
  const { vx, vy } = state.shearsAt(at);
  return vx * x + vy * y;
}

export function momentOn(state: FloorState, at: Sample, { x, y }: Point): number {
  const { mx, my, mxy } = state.momentsAt(at);
  return mx * x * x + my * y * y + 2 * mxy * x * y;
}

function totalOn(
  { probes }: Floor,
  line: Line,
  ultimate: readonly Combined[],
  force: typeof shearOn,
): { totals: number[]; length: number } {
  const [samples, normal] = [probes.along(line), normalOf(line)];
  return {
    totals: ultimate.map(({ state }) => sum(samples.map((at) => force(state, at, normal) * at.length))),
    length: sum(samples.map(({ length }) => length)),
  };
}

const meets = (box: Box, { from, to }: Line): boolean =>
  isWithin(box, from.x, from.y, SNAP) ||
  sidesOf(box).some((side) => crossingOf(from, to, side.from, side.to)) ||
  cornersOf(box).some((corner) => distanceToEdge(corner, [from, to]) < SNAP);

/** The upward force on the slab within a box, which the mesh follows. */
function netForce(floor: Floor, box: Box, { loading, state }: Combined): number {
  const { mesh, elements, locator } = floor.plate;
  const within = [...locator.under(box)].filter((e) => isWithin(box, elements.x[e], elements.y[e]));
  const forces = floor.forcesOf(loading);
  let net = sum(
    floor.model.supports.map((each, i) => (isPoint(each) && isWithin(box, each.x, each.y) ? state.supports[i].N : 0)),
  );
  for (const element of within)
    net += state.pressureAt({ element, x: elements.x[element], y: elements.y[element] }) * elements.area[element];
  for (const n of new Set(within.flatMap((e) => [...mesh.corners.subarray(3 * e, 3 * e + 3)]))) {
    const isShared =
      !isWithin(box, mesh.x[n], mesh.y[n], -1) &&
      floor.plate.plan.edges.every((edge) => distanceToEdge({ x: mesh.x[n], y: mesh.y[n] }, edge) > 1);
    net -= forces[3 * n] / (isShared ? 2 : 1);
  }
  return net;
}

/** Just inside and just outside each side. Round a head or a drop panel, the shear outside adds up to the force within. */
function roundZone(
  floor: Floor,
  ultimate: readonly Combined[],
  pads: readonly Pad[],
  box: Box,
  row: number,
): ShearSection[] {
  const [outside, inside] = [2 * SNAP, -2 * SNAP].map((offset) => sidesOf(box).map((side) => beside(side, offset)));
  const isHead =
    pads.some(({ x, y }) => isWithin(box, x, y)) &&
    !floor.model.supports.filter(isLine).some((line) => meets(box, line));
  let known: number[] | undefined;
  const missed = (): number[] => {
    const sides = outside.map((line) => totalOn(floor, line, ultimate, shearOn));
    const length = sum(sides.map((side) => side.length));
    return ultimate.map((each, i) => (netForce(floor, box, each) - sum(sides.map(({ totals }) => totals[i]))) / length);
  };
  const added = isHead ? (): number[] => (known ??= missed()) : undefined;
  return [...outside.map((line) => ({ line, added })), ...inside.map((line) => ({ line }))].map((section) => ({
    ...section,
    table: "zones",
    row,
  }));
}

/** At d from each face, the shear is the slope of the whole moment between the face and 2·d. */
function acrossBay(
  floor: Floor,
  ultimate: readonly Combined[],
  { table, row, size = { b: 2, h: 2 }, ...centre }: Pad,
  d: number,
): ShearSection[] {
  return sidesOf(boxRound(centre, size)).map((side) => {
    const at = (offset: number): Line =>
      beside(side, offset, Math.max(floor.plate.plan.span / 2, lengthOf(side) + 4 * d));
    const totals = (): number[] => {
      const [near, far] = [1, 2 * d].map((offset) => totalOn(floor, at(offset), ultimate, momentOn).totals);
      return near.map((M, i) => (far[i] - M) / (2 * d - 1));
    };
    return { table, row, line: at(d), totals };
  });
}

/** At d from each wall, beam, line load and wide patch, at each change of section, and across the bay at each pad. */
export function shearSections(
  floor: Floor,
  ultimate: readonly Combined[],
  pads: readonly Pad[],
  cover: number,
  strip: number,
): ShearSection[] {
  const { supports, loads, zones } = floor.model;
  const depthAt = (point: Point): number => usualDepth(sectionAt(floor, point) ?? floor.plate.sections[0], cover);
  const depths = pads.map(depthAt);
  const counts = ({ x, y }: Point): boolean => !pads.some(({ box }, i) => isWithin(box, x, y, 2 * depths[i]));
  const along = (line: Line & { row: number }, table: Origin["table"], width = 0): ShearSection[] =>
    bothWays(line).map((way) => ({
      table,
      row: line.row,
      counts,
      line: beside(way, width / 2 + depthAt(between(line.from, line.to, 0.5)), strip),
    }));
  return [
    ...supports.filter(isLine).flatMap((line) => along(line, "supports", line.kind === "beam" ? line.b : line.t)),
    ...loads.flatMap((load) => (load.shape === "line" ? along(load, "loads") : [])),
    ...widePatches(floor.plate.plan).flatMap(({ box, row }) =>
      sidesOf(box).map((side) => along({ ...side, row }, "loads")[0]),
    ),
    ...zones.flatMap(({ box, row }) => (box ? roundZone(floor, ultimate, pads, box, row) : [])),
    ...pads.flatMap((pad, i) => acrossBay(floor, ultimate, pad, depths[i])),
  ];
}
