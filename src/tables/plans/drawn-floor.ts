// A floor's outline, openings, columns and walls, from a drawing. Whatever is guessed or left out is told.
import { SNAP, between, boxOf } from "../../core/floors/plane";
import { sum } from "../../core/numeric";
import type { Point } from "../../core/sections/geometry";
import { distance, distanceToEdge, edgesOf, encloses, turn, type Ring } from "../../core/sections/polygon";
import { mapText, text, type Text } from "../../core/text";
import { refuse } from "../problems";
import type { Drawing } from "./dxf";
import { floorTables, type FloorTables, type PlanSettings, type PlanSupport } from "./floor-tables";
import { loopsOf } from "./loops";

export interface DrawnSettings extends PlanSettings {
  /** Millimetres in the drawing's unit, in place of what its file says. */
  unit?: number;
  /** The layers of the outline and its openings, and those of the columns and walls. By default, their names tell. */
  slabLayers?: readonly string[];
  columnLayers?: readonly string[];
}

interface Shape {
  layer: string;
  ring: Ring;
  area: number;
  centre: Point;
}

const NAMES = {
  slab: /slab|losa|forjado|outline|contorno/i,
  opening: /open|hueco|hole|void|shaft/i,
  column: /col(?!or)|pilar|soporte/i,
};

/** In mm: the extent of a floor, how far from the origin RC.FLOOR takes it, and the most that passes for a column. */
const [SMALLEST, LARGEST, FURTHEST, WIDEST_COLUMN] = [1000, 500_000, 5e6, 1200];
/** A rectangle this many times longer than wide is a wall. */
const WALL = 4;
const MOST = { corners: 500, supports: 500 };

function shapeOf(layer: string, ring: Ring): Shape {
  const parts = edgesOf(ring).map(([a, b]) => ({ twice: turn(ring[0], a, b), a, b }));
  const twice = sum(parts.map((part) => part.twice));
  const mean = (axis: "x" | "y"): number =>
    sum(parts.map(({ twice: own, a, b }) => own * (ring[0][axis] + a[axis] + b[axis]))) / (3 * twice);
  return { layer, ring, area: Math.abs(twice) / 2, centre: { x: mean("x"), y: mean("y") } };
}

function sizeOf(ring: Ring): [number, number] {
  const { left, bottom, right, top } = boxOf(ring);
  return [right - left, top - bottom];
}

/** Any shape but a wall, or a rectangle along the axes, becomes the square of its area. */
function supportOf({ ring, area, centre }: Shape): PlanSupport & { isSquared?: boolean } {
  const sides = edgesOf(ring).sort((p, q) => distance(...p) - distance(...q));
  const [short, long] = [distance(...sides[0]), distance(...sides[sides.length - 1])];
  if (ring.length === 4 && area > 0.98 * short * long && long > WALL * short + 1)
    return { kind: "wall", from: between(...sides[0], 0.5), to: between(...sides[1], 0.5), b: short };
  const [b, h] = sizeOf(ring);
  return area > 0.98 * b * h
    ? { kind: "column", ...centre, b, h }
    : { kind: "column", ...centre, b: Math.sqrt(area), h: Math.sqrt(area), isSquared: true };
}

const distinct = (shapes: readonly Shape[]): Shape[] =>
  shapes.filter(
    (shape, i) =>
      !shapes
        .slice(0, i)
        .some((other) => distance(other.centre, shape.centre) < SNAP && other.area < 1.01 * shape.area),
  );

function outlineAmong(shapes: readonly Shape[], { slabLayers, units }: DrawnSettings): { outline: Shape; note: Text } {
  const named = shapes.filter(({ layer }) => slabLayers?.includes(layer) ?? NAMES.slab.test(layer));
  const outline = (named.length || slabLayers ? named : shapes).at(0);
  if (!outline)
    refuse(
      "No closed line makes an outline: join its ends, or choose its layer.",
      "Ninguna línea cerrada forma un contorno: una sus extremos o elija su capa.",
    );
  const sides = sizeOf(outline.ring);
  const size = mapText((language) =>
    sides.map((side) => units.describe(Math.round(side), "span", language)).join(" × "),
  );
  if (Math.max(...sides) < SMALLEST || Math.max(...sides) > LARGEST)
    refuse(
      `The outline would measure ${size.en}: choose the drawing's unit.`,
      `El contorno mediría ${size.es}: elija la unidad del dibujo.`,
    );
  return {
    outline,
    note: text(
      `The outline, on layer ${outline.layer}, measures ${size.en}.`,
      `El contorno, en la capa ${outline.layer}, mide ${size.es}.`,
    ),
  };
}

/** Throws TableError. */
export function drawnFloor(drawing: Drawing, settings: DrawnSettings): FloorTables & { notes: Text[] } {
  const { unit = drawing.unit, slabLayers, columnLayers } = settings;
  if (!unit) refuse("The drawing does not tell its unit: choose it.", "El dibujo no indica su unidad: elíjala.");
  const scaled = drawing.paths.map((path) => ({
    ...path,
    points: path.points.map(({ x, y }) => ({ x: x * unit, y: y * unit })),
  }));
  const layers = drawing.layers.map((layer) => ({ layer, ...loopsOf(scaled.filter((path) => path.layer === layer)) }));
  const shapes = layers
    .flatMap(({ layer, rings }) => rings.map((ring) => shapeOf(layer, ring)))
    .filter(({ area }) => area > SNAP * SNAP);
  shapes.sort((p, q) => q.area - p.area);
  if (!shapes.length && scaled.length && Math.max(...sizeOf(scaled.flatMap(({ points }) => points))) < SMALLEST)
    refuse(
      "The whole drawing would measure under a metre: choose its unit.",
      "Todo el dibujo mediría menos de un metro: elija su unidad.",
    );
  const isColumns = (layer: string): boolean => columnLayers?.includes(layer) ?? NAMES.column.test(layer);
  const { outline, note } = outlineAmong(
    shapes.filter(({ layer }) => !isColumns(layer) || slabLayers?.includes(layer)),
    settings,
  );

  const edges = edgesOf(outline.ring);
  const isOnSlab = (point: Point): boolean =>
    encloses(edges, point) || edges.some((edge) => distanceToEdge(point, edge) < SNAP);
  const isSlab = (layer: string): boolean =>
    slabLayers?.includes(layer) ?? (layer === outline.layer || NAMES.opening.test(layer));
  // With no layer of their own, columns are told from openings by their size.
  const bySize = !columnLayers && !shapes.some(({ layer }) => isColumns(layer));
  const isSupport = ({ layer, ring }: Shape): boolean =>
    bySize || layer === outline.layer
      ? (bySize || isColumns(layer)) && !NAMES.opening.test(layer) && Math.max(...sizeOf(ring)) <= WIDEST_COLUMN
      : isColumns(layer);
  const others = shapes.filter((shape) => shape !== outline && (isSupport(shape) || isSlab(shape.layer)));
  const [standing, inner] = [
    others.filter((shape) => isSupport(shape) && isOnSlab(shape.centre)),
    others.filter(
      (shape) =>
        !isSupport(shape) &&
        shape.ring.every(
          (point) => encloses(edges, point) && edges.every((edge) => distanceToEdge(point, edge) >= SNAP),
        ),
    ),
  ];
  if (standing.length > 2 * MOST.supports || inner.length > MOST.corners) refuseAsTooMany();
  const openings = distinct(inner).filter(
    ({ ring }, i, all) => !all.slice(0, i).some((larger) => encloses(edgesOf(larger.ring), ring[0])),
  );
  const columns = distinct(standing).sort((p, q) => Math.round(p.centre.y - q.centre.y) || p.centre.x - q.centre.x);
  if (columns.length > MOST.supports || sum([outline, ...openings].map(({ ring }) => ring.length)) > MOST.corners)
    refuseAsTooMany();

  const { left, bottom } = boxOf(outline.ring);
  const origin = Math.hypot(left, bottom) > FURTHEST ? { x: left, y: bottom } : undefined;
  const moved = ({ layer, ring }: Shape): Shape =>
    shapeOf(
      layer,
      ring.map(({ x, y }) => ({ x: x - (origin?.x ?? 0), y: y - (origin?.y ?? 0) })),
    );
  const supports = columns.map(moved).map(supportOf);
  const isRead = (layer: string): boolean => isSlab(layer) || isColumns(layer);
  const counted: [count: number, en: string, es: string][] = [
    [
      bySize ? supports.length : 0,
      "Small shapes taken as columns, as no layer is named for them",
      "Figuras pequeñas tomadas como pilares, pues ninguna capa los nombra",
    ],
    [
      supports.filter(({ isSquared }) => isSquared).length,
      "Round or turned columns, taken as squares of the same area",
      "Pilares circulares o girados, tomados como cuadrados de igual área",
    ],
    [
      others.length - standing.length - inner.length,
      "Shapes left out, off the slab or on its edge",
      "Figuras omitidas, fuera de la losa o en su borde",
    ],
    [shapes.length - 1 - others.length, "Shapes left out, on other layers", "Figuras omitidas, en otras capas"],
    [
      sum(layers.map(({ layer, loose }) => (isRead(layer) ? loose : 0))),
      "Lines left out, as they close no shape",
      "Líneas omitidas, pues no cierran una figura",
    ],
    [
      drawing.unread.filter(isRead).length,
      "Layers with splines or ellipses, which are not read",
      "Capas con splines o elipses, que no se leen",
    ],
  ];
  const notes = [
    note,
    ...(origin
      ? [
          text(
            "The origin is moved to the outline's lower left.",
            "El origen se traslada al extremo inferior izquierdo del contorno.",
          ),
        ]
      : []),
    ...counted.filter(([count]) => count).map(([count, en, es]) => text(`${en}: ${count}.`, `${es}: ${count}.`)),
  ];
  return {
    ...floorTables(
      [outline, ...openings].map((shape) => moved(shape).ring),
      supports,
      settings,
    ),
    notes,
  };
}

function refuseAsTooMany(): never {
  refuse(
    `The plan has over ${MOST.corners} corners or ${MOST.supports} supports: choose its layers, or simplify it.`,
    `La planta supera los ${MOST.corners} vértices o los ${MOST.supports} apoyos: elija sus capas o simplifíquela.`,
  );
}
