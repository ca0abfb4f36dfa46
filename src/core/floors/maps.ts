// A floor's results on a coarse grid, to be drawn. Each cell has the greatest value within it, so no peak is hidden.
import type { Point } from "../sections/geometry";
import { text, type Text } from "../text";
import type { Kind } from "../working/kind";
import { greatestPressure } from "./analysis-lines";
import type { FloorDeflection } from "./deflection";
import type { FloorDesign } from "./design";
import { DIRECTIONS, FACES } from "./design-moments";
import { FACE_WORDS } from "./design-terms";
import type { Floor } from "./floor";
import type { Box } from "./model";
import { sectionAt } from "./pad-punching";
import { SNAP } from "./plane";
import { deflectionAt, greatestDeflection } from "./state";
import type { Direction, Face } from "./wood-armer";

export const LAYERS = FACES.flatMap((face) =>
  DIRECTIONS.map((direction) => ({ face, direction, key: `${face}_${direction}` })),
);

const centreOf = ({ left, bottom, right, top }: Box): Point => ({ x: (left + right) / 2, y: (bottom + top) / 2 });

/** A layer's greatest design moment, and its most steel, within a box. */
export function greatestIn(
  floor: Floor,
  { steel }: FloorDesign,
  box: Box,
): Record<"m" | "As", (face: Face, direction: Direction) => number> {
  const { grid } = steel;
  const cells = grid.cellsUnder({ ...box, right: box.right - 1, top: box.top - 1 });
  const most = (
    face: Face,
    direction: Direction,
    read: (layer: (typeof grid.layers)[number], cell: number) => number,
  ): number =>
    Math.max(
      0,
      ...grid.layers
        .filter((each) => each.face === face && each.direction === direction)
        .flatMap((layer) => cells.filter((cell) => layer.cells.has(cell)).map((cell) => read(layer, cell))),
    );
  function atCentre(face: Face, direction: Direction): number {
    const section = sectionAt(floor, centreOf(box));
    return section ? steel.at(centreOf(box), section, face, direction).As : 0;
  }
  return {
    m: (face, direction) => most(face, direction, (layer, cell) => layer.cells.get(cell)?.M ?? 0),
    As: (face, direction) =>
      most(face, direction, ({ section }, cell) => steel.at(grid.centreOf(cell), section, face, direction).As) ||
      atCentre(face, direction),
  };
}

const byLayer = (name: string, kind: Kind, en: string, es: string): [string, [Kind, Text]][] =>
  LAYERS.map(({ key, face, direction }) => [
    `${name}_${key}`,
    [kind, text(`${en}, ${FACE_WORDS[face].en} ${direction}`, `${es} ${FACE_WORDS[face].es} ${direction}`)],
  ]);

/** A floor has the first two, and one on springs the next two in their place. */
export const MAPS: Readonly<Record<string, readonly [kind: Kind, label: Text]>> = {
  w_total: ["fine", text("Total deflection", "Flecha total")],
  w_active: ["fine", text("Active deflection", "Flecha activa")],
  w: ["fine", text("Elastic settlement", "Asiento elástico")],
  pressure: ["areaLoad", text("Pressure on the soil", "Presión en el suelo")],
  ...Object.fromEntries(byLayer("m", "momentPerLength", "Moment", "Momento")),
  ...Object.fromEntries(byLayer("As", "areaPerLength", "Steel", "Armadura")),
};

export interface FloorMap {
  key: string;
  /** One for each cell. */
  values: number[];
  /** Undefined where it does not apply. */
  peak?: number;
}

export interface FloorMaps {
  /** Those whose centre is on the slab. */
  cells: (Box & Point)[];
  maps: FloorMap[];
}

/** `count` cells lie along the plan's longer side. */
export function mapsOf(
  floor: Floor,
  design: FloorDesign,
  deflection: FloorDeflection | undefined,
  count: number,
): FloorMaps {
  const { plate, service } = floor;
  const { left, bottom, right, top } = plate.plan.bounds;
  const sides = [right - left, top - bottom];
  const [nx, ny] = sides.map((side) => Math.max(1, Math.round((count * side) / Math.max(...sides))));
  const [dx, dy] = [sides[0] / nx, sides[1] / ny];
  const all = Array.from({ length: nx * ny }, (_, k) => {
    const [x, y] = [left + (k % nx) * dx, bottom + Math.floor(k / nx) * dy];
    const box = { left: x, bottom: y, right: x + dx, top: y + dy };
    return { box, place: plate.locator.nearest(centreOf(box), SNAP).at(0), nodes: [] as number[] };
  });
  const along = (distance: number, size: number, n: number): number =>
    Math.max(0, Math.min(Math.floor(distance / size), n - 1));
  plate.mesh.x.forEach((x, n) =>
    all[along(plate.mesh.y[n] - bottom, dy, ny) * nx + along(x - left, dx, nx)].nodes.push(n),
  );
  const drawn = all.flatMap(({ place, ...cell }) => (place ? [{ ...cell, place }] : []));

  const deflected = (key: string, fields: readonly Float64Array[]): FloorMap => ({
    key,
    values: drawn.map(({ place, nodes }) =>
      Math.max(
        ...fields.map((u) => nodes.reduce((most, n) => Math.max(most, u[3 * n]), deflectionAt(plate, u, place))),
      ),
    ),
    peak: Math.max(...fields.map((u) => greatestDeflection(plate, u))),
  });
  const movements = deflection
    ? [
        deflected("w_total", deflection.final),
        deflected(
          "w_active",
          deflection.final.map((u) => u.map((each, i) => each - deflection.before[i])),
        ),
      ]
    : [
        deflected("w", [service.u]),
        { key: "pressure", values: drawn.map(({ place }) => service.pressureAt(place)), peak: greatestPressure(floor) },
      ];
  const readers = all.map(({ box }) => greatestIn(floor, design, box));
  const designed = (["m", "As"] as const).flatMap((name) =>
    LAYERS.map(({ key, face, direction }): FloorMap => {
      const values = readers.map((reader) => reader[name](face, direction));
      return { key: `${name}_${key}`, values: values.filter((_, k) => all[k].place), peak: Math.max(...values) };
    }),
  );
  return { cells: drawn.map(({ box }) => ({ ...box, ...centreOf(box) })), maps: [...movements, ...designed] };
}

/** Which of some equal shares of the peak a value lies in, from 0. */
export const shadeOf = (value: number, peak: number | undefined, shades: number): number =>
  peak && peak > 0 ? Math.max(0, Math.min(Math.floor((shades * value) / peak), shades - 1)) : 0;
