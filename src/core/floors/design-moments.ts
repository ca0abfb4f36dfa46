// The moments that a floor's bars must resist, on a grid of cells. Each is a mean over a strip, found in every state
// before the envelope is taken, so no peak of the mesh is ever read.
import type { Point } from "../sections/geometry";
import type { Task } from "../task";
import { beside, cut, isSameSection, sidesOf, type Segment } from "./cuts";
import type { Floor } from "./floor";
import { isLine, type Box, type Line } from "./model";
import type { Pad } from "./pads";
import { SNAP } from "./plane";
import type { SlabSection } from "./sections";
import type { FloorState } from "./state";
import { woodArmer, type Direction, type Face } from "./wood-armer";

/** For a unit of width: design, in service, and lasting. */
export type Demand = Record<"M" | "Ms" | "M_lasting", number>;

export const NO_DEMAND: Demand = { M: 0, Ms: 0, M_lasting: 0 };

export const envelope = (a: Demand, b: Demand): Demand => ({
  M: Math.max(a.M, b.M),
  Ms: Math.max(a.Ms, b.Ms),
  M_lasting: Math.max(a.M_lasting, b.M_lasting),
});

/** The bars of one face and direction, in one section of slab. */
export interface LayerDemand {
  section: SlabSection;
  face: Face;
  direction: Direction;
  cells: Map<number, Demand>;
}

export const FACES: readonly Face[] = ["bottom", "top"];
export const DIRECTIONS: readonly Direction[] = ["x", "y"];

const CELLS_IN_A_STRIP = 4;
const MOST_CELLS = 20_000;

export class DemandGrid {
  readonly layers: LayerDemand[] = [];
  readonly counts: Record<Direction, number>;
  readonly sizes: Record<Direction, number>;

  constructor(
    readonly bounds: Box,
    readonly strip: number,
  ) {
    const [width, height] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
    const side = Math.max(strip / CELLS_IN_A_STRIP, Math.sqrt((width * height) / MOST_CELLS));
    const [x, y] = [width, height].map((length) => Math.ceil(length / side - 1e-6));
    this.counts = { x, y };
    this.sizes = { x: width / x, y: height / y };
  }

  layerOf(section: SlabSection, face: Face, direction: Direction): LayerDemand {
    const known = this.layers.find(
      (each) => each.face === face && each.direction === direction && isSameSection(each.section, section),
    );
    if (known) return known;
    this.layers.push({ section, face, direction, cells: new Map() });
    return this.layers[this.layers.length - 1];
  }

  cellAt({ x, y }: Point): number {
    const index = (at: number, axis: Direction): number =>
      Math.max(0, Math.min(Math.floor(at / this.sizes[axis] + 1e-6), this.counts[axis] - 1));
    return index(y - this.bounds.bottom, "y") * this.counts.x + index(x - this.bounds.left, "x");
  }

  boxOf(cell: number): Box {
    const { bounds, sizes, counts } = this;
    const [left, bottom] = [
      bounds.left + (cell % counts.x) * sizes.x,
      bounds.bottom + Math.floor(cell / counts.x) * sizes.y,
    ];
    return { left, bottom, right: left + sizes.x, top: bottom + sizes.y };
  }

  centreOf(cell: number): Point {
    const { left, bottom, right, top } = this.boxOf(cell);
    return { x: (left + right) / 2, y: (bottom + top) / 2 };
  }

  cellsUnder({ left, bottom, right, top }: Box): number[] {
    const [first, last, across] = [
      this.cellAt({ x: left, y: bottom }),
      this.cellAt({ x: right, y: top }),
      this.counts.x,
    ];
    const cells: number[] = [];
    for (let start = first; start <= last; start += across)
      for (let i = 0; i <= (last % across) - (first % across); i++) cells.push(start + i);
    return cells;
  }
}

export function raise({ cells }: LayerDemand, cell: number, demand: Demand): void {
  cells.set(cell, envelope(cells.get(cell) ?? NO_DEMAND, demand));
}

export type States = Record<keyof Demand, readonly FloorState[]>;

function read(grid: DemandGrid, segment: Segment, directions: readonly Direction[], states: States): void {
  const { samples, section } = segment;
  const stations = segment.stations(Math.min(grid.sizes.x, grid.sizes.y) * 0.75);
  const meansOf = segment.averaging(stations, grid.strip);
  const layers = directions.flatMap((direction) => FACES.map((face) => grid.layerOf(section, face, direction)));
  const values = layers.map(() => new Float64Array(samples.length));
  const means = new Float64Array(stations.length);
  const [M, Ms, M_lasting] = [states.M, states.Ms, states.M_lasting].map((all) => {
    const most = layers.map(() => new Float64Array(stations.length));
    for (const state of all) {
      for (let i = 0; i < samples.length; i++) {
        const moments = state.momentsAt(samples[i]);
        for (let k = 0; k < layers.length; k++) values[k][i] = woodArmer(moments, layers[k].face, layers[k].direction);
      }
      for (let k = 0; k < layers.length; k++) {
        meansOf(values[k], means);
        for (let s = 0; s < means.length; s++) most[k][s] = Math.max(most[k][s], means[s]);
      }
    }
    return most;
  });
  stations.forEach((s, i) => {
    const cell = grid.cellAt(segment.pointAt(s));
    layers.forEach((layer, k) => raise(layer, cell, { M: M[k][i], Ms: Ms[k][i], M_lasting: M_lasting[k][i] }));
  });
}

/** The lines along which moments have a ridge or a step: supports, line loads, and changes of section. */
const ridgesOf = ({ model: { supports, loads } }: Floor): (Line & { row: number })[] => [
  ...supports.filter(isLine),
  ...loads.filter((load) => load.shape === "line"),
];

const stepsOf = ({ model: { zones } }: Floor): (Line & { row: number })[] =>
  zones.flatMap(({ box, row }) => (box ? sidesOf(box).map((side) => ({ ...side, row })) : []));

const crossing = ({ from, to }: Line): Direction => (Math.abs(to.x - from.x) < Math.abs(to.y - from.y) ? "x" : "y");

/** Across the whole floor through each row of cells, and along every line where a moment may peak between two of those. */
function cutsOf(floor: Floor, grid: DemandGrid, pads: readonly Pad[]): [Line, readonly Direction[]][] {
  const { left, bottom, right, top } = grid.bounds;
  const middles = (axis: Direction, start: number): number[] =>
    Array.from({ length: grid.counts[axis] }, (_, i) => start + (i + 0.5) * grid.sizes[axis]);
  const bothSides = (line: Line): Line[] => [1, -1].map((offset) => beside(line, offset));
  const faces = pads.flatMap(({ x, y, size = { b: 2, h: 2 } }) =>
    sidesOf({ left: x - size.b / 2, right: x + size.b / 2, bottom: y - size.h / 2, top: y + size.h / 2 }).map((side) =>
      beside(side, 1, size.b + size.h + 2 * grid.strip),
    ),
  );
  const square = [
    ...middles("x", left).map((x) => ({ from: { x, y: bottom }, to: { x, y: top } })),
    ...middles("y", bottom).map((y) => ({ from: { x: left, y }, to: { x: right, y } })),
    ...faces,
    ...stepsOf(floor).flatMap(bothSides),
  ];
  // A strip that crosses a skew ridge would flatten it, so the ridge is read along its own length too.
  const ridges = ridgesOf(floor).flatMap(bothSides);
  return [
    ...square.map((line): [Line, Direction[]] => [line, [crossing(line)]]),
    ...ridges.map((line): [Line, readonly Direction[]] => [line, DIRECTIONS]),
  ];
}

export function* designMoments(floor: Floor, strip: number, pads: readonly Pad[], states: States): Task<DemandGrid> {
  const grid = new DemandGrid(floor.plate.plan.bounds, strip);
  for (const [line, directions] of cutsOf(floor, grid, pads)) {
    for (const segment of cut(floor, line)) if (segment.length > SNAP) read(grid, segment, directions, states);
    yield;
  }
  // Bars run on over a column, whose own area is not read.
  for (const { box } of pads) {
    const cells = grid.cellsUnder({
      left: box.left - 2,
      bottom: box.bottom - 2,
      right: box.right + 2,
      top: box.top + 2,
    });
    for (const layer of grid.layers) {
      const known = cells.flatMap((cell) => layer.cells.get(cell) ?? []);
      if (known.length) for (const cell of cells) raise(layer, cell, known.reduce(envelope));
    }
  }
  return grid;
}
