// A building of walls as the engineer gives it, and its floors' weights and extents.
import { seismicWeight, type Element } from "../codes/cirsoc103/static-method";
import type { Materials } from "../codes/rules/materials";
import { Refusal } from "../refusal";
import type { Point } from "../sections/geometry";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { markOf, storeyPlace, type BuildingWorking } from "./places";
import { centreOfMass, type Direction, type Mass } from "./plan";
import { writeCentreOfMass } from "./plan-lines";
import { PLAN, WEIGHT } from "./terms";

/** Placed by its centre, on a floor counted from 1. */
export type PlacedElement = Element & Point & { storey: number };

/** Placed by its centre. It rises from the base through `storeys` floors. */
export interface PlacedWall extends Point {
  direction: Direction;
  length: number;
  t: number;
  storeys: number;
}

export interface Building {
  /** The floors' levels, from the lowest. */
  z: readonly number[];
  elements: readonly PlacedElement[];
  walls: readonly PlacedWall[];
  unitWeight: number;
  f2?: number;
}

export interface Floor extends Mass {
  /** The edges of the rectangle round its elements and walls. */
  extent: Record<keyof Point, readonly [number, number]>;
}

/** Reinforced concrete's usual 25 kN/m³, unless the materials have a density. */
export function unitWeightOf({ density, g }: Materials, w?: Working): number {
  const gamma = density === undefined ? 25e-6 : density * g * 1e-9;
  if (density === undefined) w?.given(WEIGHT.gamma, gamma);
  else w?.line(WEIGHT.gamma, mechanics(`wc·${g} N/m³`), gamma);
  return gamma;
}

/** The axis that positions are measured on, for a wall or a force along a direction. */
export const ACROSS: Readonly<Record<Direction, keyof Point>> = { X: "y", Y: "x" };

type Box = Point & { a: number; b: number };

export function footprintOf({ direction, x, y, length, t }: PlacedWall): Box {
  return direction === "X" ? { x, y, a: length, b: t } : { x, y, a: t, b: length };
}

function extentOf(boxes: readonly Box[]): Floor["extent"] {
  const edges = (axis: keyof Point, side: "a" | "b"): [number, number] => [
    Math.min(...boxes.map((box) => box[axis] - box[side] / 2)),
    Math.max(...boxes.map((box) => box[axis] + box[side] / 2)),
  ];
  return { x: edges("x", "a"), y: edges("y", "b") };
}

/** The footprints of the walls of a storey, counted from 0. */
const standing = (walls: readonly PlacedWall[], storey: number): Box[] =>
  walls.filter(({ storeys }) => storeys > storey).map(footprintOf);

export const sidesOf = ({ x, y }: Floor["extent"]): [number, number] => [x[1] - x[0], y[1] - y[0]];

/** The greatest ratio between neighbours in a list, whichever of the two is larger. */
export const greatestStep = (values: readonly number[]): number =>
  Math.max(1, ...values.slice(1).flatMap((value, i) => [value / values[i], values[i] / value]));

/** The greatest step in the extent of the walls from one storey to the next, along x or y. */
export function setbackOf({ z, walls }: Building): number {
  const sides = z.map((_, i) => sidesOf(extentOf(standing(walls, i))));
  return Math.max(...[0, 1].map((axis) => greatestStep(sides.map((pair) => pair[axis]))));
}

/** Whether every element has some load, and every floor a permanent one. A load given as none counts. */
export function loadsAreGiven({ z, elements }: Building): boolean {
  const isPermanent = ({ h, D, P }: Element): boolean => (h ?? D ?? P) !== undefined;
  return (
    elements.every((element) => isPermanent(element) || (element.L ?? element.S) !== undefined) &&
    z.every((_, i) => elements.some((element) => element.storey === i + 1 && isPermanent(element)))
  );
}

/** No slab is this deep, in mm, and half a storey of wall is no less. */
const WALL_LIKE = 1000;

/** Whether some element may be the weight of a wall, which is never added by itself. */
export const listsWalls = ({ elements }: Building): boolean => elements.some(({ h = 0, P }) => h >= WALL_LIKE || !!P);

/** Each side of a floor's plan, between the two elements or walls that reach furthest. */
function writeSides(
  lines: BuildingWorking,
  { elements, walls }: Building,
  storey: number,
  extent: Floor["extent"],
): void {
  const parts = [
    ...elements.flatMap((box, i) => (box.storey === storey ? [{ box, at: lines.elements[i], a: "a", b: "b" }] : [])),
    ...walls.flatMap((wall, i) => {
      const [a, b] = wall.direction === "X" ? ["lw", "t"] : ["t", "lw"];
      return wall.storeys >= storey ? [{ box: footprintOf(wall), at: lines.walls[i], a, b }] : [];
    }),
  ];
  const sides = sidesOf(extent);
  for (const [i, axis, side] of [
    [0, "x", "a"],
    [1, "y", "b"],
  ] as const) {
    const [low, high] = [-1, 1].map((sense, end) => {
      const [part] = parts.filter(({ box }) => box[axis] + (sense * box[side]) / 2 === extent[axis][end]);
      return `(${axis}@${markOf(part.at)} ${end ? "+" : "−"} ${part[side]}@${markOf(part.at)}/2)`;
    });
    lines.whole.at(storeyPlace(storey)).line(PLAN[`L_${axis}`], mechanics(`${high} − ${low}`), sides[i]);
  }
}

export function floorsOf(building: Building, lines?: BuildingWorking): Floor[] {
  const { z, elements, walls, unitWeight, f2 } = building;
  return z.map((_, i) => {
    const own = elements.filter(({ storey }) => storey === i + 1);
    const places = lines?.elements.filter((__, e) => elements[e].storey === i + 1);
    const mass = centreOfMass(
      own.map((element, e) => ({
        ...element,
        W: seismicWeight(element, unitWeight, f2, places && lines?.whole.at(places[e])).W,
      })),
    );
    if (!(mass.W > 0)) throw new Refusal("storeyWithoutWeight", { storey: i + 1 });
    const extent = extentOf([...own, ...standing(walls, i)]);
    if (lines && places) {
      writeCentreOfMass(lines.whole.at(storeyPlace(i + 1)), places, mass);
      writeSides(lines, building, i + 1, extent);
    }
    return { ...mass, extent };
  });
}
