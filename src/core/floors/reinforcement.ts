// A floor's bars: on each face and in each direction, a base mesh and bands of extra bars.
import { areaOf, largest, type Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import type { Point } from "../sections/geometry";
import type { Task } from "../task";
import { bandsOf } from "./bar-bands";
import { isSameSection } from "./cuts";
import { NO_DEMAND, envelope, type Demand, type DemandGrid, type LayerDemand } from "./design-moments";
import type { Box } from "./model";
import { Cells, isWithin } from "./plane";
import type { SlabSection } from "./sections";
import { checkBars, chooseBars, type BarLayer, type CheckedBars } from "./slab-bars";
import type { Direction, Face } from "./wood-armer";

export interface BarSettings extends Pick<BarLayer, "cover" | "exposure" | "w_max"> {
  /** The direction of the bars nearer each face. */
  outer: Direction;
  /** The base meshes of the solid parts, the same both ways. Chosen where left out. */
  meshes: Partial<Record<Face, Bars>>;
  /** Whether to add no bars to them. */
  meshOnly: boolean;
}

/** A base mesh with the worst that it takes alone, or a band with the worst that is in it. */
export interface Region extends CheckedBars {
  layer: BarLayer & { direction: Direction };
  /** Where its design moment is. */
  at: Point;
  band?: {
    /** The bars that add to the mesh. */
    extra: Bars;
    /** Where they count, and where they end with their anchorage. */
    effective: Box;
    box: Box;
  };
}

/** Deeper pours settle under their top bars. */
const POOR_BOND_DEPTH = 250;

function lengthened({ left, bottom, right, top }: Box, direction: Direction, by: number, bounds: Box): Box {
  return direction === "x"
    ? { left: Math.max(left - by, bounds.left), right: Math.min(right + by, bounds.right), bottom, top }
    : { left, right, bottom: Math.max(bottom - by, bounds.bottom), top: Math.min(top + by, bounds.top) };
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

/** In N·mm/mm. Cells are ranked no finer, so that rounding does not choose between mirrored ones. */
const GRAIN = 1;

export class Reinforcement {
  readonly regions: Region[] = [];
  private readonly bands: Cells<Region>;
  private readonly meshes: Region[] = [];

  constructor(
    private readonly design: Design,
    readonly grid: DemandGrid,
    private readonly settings: BarSettings,
  ) {
    this.bands = new Cells(grid.bounds, grid.strip);
  }

  /** The outer layers come first, since the inner ones lie on them. */
  *place(): Task<this> {
    const { outer } = this.settings;
    const inOrder = [...this.grid.layers].sort((p, q) => Number(q.direction === outer) - Number(p.direction === outer));
    for (const layer of inOrder) if (layer.cells.size) yield* this.placeLayer(layer);
    return this;
  }

  /** The heaviest bars that count at a point. Bands that overlap are not added. */
  at(point: Point, section: SlabSection, face: Face, direction: Direction): Region {
    const isOwn = ({ layer }: Region): boolean => layer.face === face && layer.direction === direction;
    const isHere = (region: Region): boolean => isOwn(region) && isSameSection(region.layer.section, section);
    let found = (this.meshes.find(isHere) ?? this.meshes.find(isOwn)) as Region;
    for (const region of this.bands.at(point))
      if (region.As > found.As && isHere(region) && isWithin(region.band?.effective as Box, point.x, point.y))
        found = region;
    return found;
  }

  /** Under the thickest outer bars of the base mesh and of the bands that meet `box`. */
  private layerIn({ section, face, direction }: LayerDemand, box?: Box): Region["layer"] {
    const { cover, exposure, w_max, outer } = this.settings;
    const above = this.regions.filter(
      ({ layer, band }) =>
        direction !== outer &&
        layer.direction === outer &&
        layer.face === face &&
        isSameSection(layer.section, section) &&
        (!band || !box || overlap(band.box, box)),
    );
    return {
      section,
      face,
      direction,
      cover,
      exposure,
      w_max,
      clear: cover + Math.max(0, ...above.map(({ bars }) => largest(bars))),
    };
  }

  private *placeLayer(demands: LayerDemand): Task<void> {
    const { design, grid, settings } = this;
    const { section, face, direction } = demands;
    const rank = ({ M }: Demand): number => Math.round(M / GRAIN);
    const cells = [...demands.cells].sort(([i, p], [j, q]) => rank(q) - rank(p) || i - j);
    /** For each cell, the envelope of it and of all that are lighter. */
    const rest = [NO_DEMAND];
    for (let i = cells.length - 1; i >= 0; i--) rest.push(envelope(rest[rest.length - 1], cells[i][1]));
    rest.reverse();

    const layer = this.layerIn(demands);
    const given = section.ribs ? undefined : settings.meshes[face];
    // A base mesh serves half of the slab.
    const base = given ?? chooseBars(design, layer, rest[settings.meshOnly ? 0 : cells.length >> 1]).bars;
    const alone = (first: number): CheckedBars => checkBars(design, layer, rest[first], base);
    // Extra bars do not mend what is wrong with the mesh itself.
    const { broken } = alone(cells.length);
    let [first, last] = [0, settings.meshOnly ? 0 : cells.length];
    while (first < last) {
      const middle = (first + last) >> 1;
      if (alone(middle).broken > broken) first = middle + 1;
      else last = middle;
    }
    const mesh = { ...alone(first), layer, at: grid.centreOf(cells[Math.min(first, cells.length - 1)][0]) };
    this.meshes.push(mesh);
    this.regions.push(mesh);
    yield;

    for (const { box, demand, seed } of bandsOf(grid, direction, cells.slice(0, first), mesh.demand.M)) {
      const own = this.layerIn(demands, box);
      const checked = chooseBars(design, own, demand, base);
      const extra = checked.bars.slice(base.length);
      // Shear shifts the tension in the bars by about a depth.
      const effective = lengthened(box, direction, checked.d, grid.bounds);
      const band = {
        extra,
        effective,
        box: lengthened(effective, direction, this.anchorageOf(own, checked.bars), grid.bounds),
      };
      const region = { ...checked, layer: own, at: grid.centreOf(seed), band };
      this.regions.push(region);
      this.bands.add(region, effective);
      yield;
    }
  }

  private anchorageOf({ face, section, cover }: BarLayer, bars: Bars): number {
    const { code, materials } = this.design;
    const bar = { diameter: largest(bars.slice(-1)), poorBond: face === "top" && section.h > POOR_BOND_DEPTH, cover };
    return code.detailing.anchorage(materials, { ...bar, hooked: false, compressed: false, use: 1, lapped: 0 }).l_net;
  }
}

/** How many bars a band has, and how long they are. */
export function barsOfBand({
  layer: { direction },
  band,
}: Region): { count: number; length: number; volume: number } | undefined {
  const [group] = band?.extra ?? [];
  if (!band?.extra.length) return undefined;
  const [dx, dy] = [band.box.right - band.box.left, band.box.top - band.box.bottom];
  const [length, width] = direction === "x" ? [dx, dy] : [dy, dx];
  const count = group.count * Math.ceil(width / (group.spacing ?? width) - 1e-6);
  return { count, length, volume: areaOf([{ count, diameter: group.diameter }], 0) * length };
}
