// What follows from a floor's plan before it is meshed: whether it is sound, its span, and the size of its elements.
import { sum } from "../numeric";
import { Refusal } from "../refusal";
import type { Point } from "../sections/geometry";
import { distance, distanceToEdge, edgesOf, encloses, turn } from "../sections/polygon";
import { isLine, isPoint, type Box, type FloorModel, type PointSupport } from "./model";
import { Axes, SNAP, between, boxOf, boxRound, lengthOf } from "./plane";

/** Three unknowns each. The factor of such a floor takes about 200 MB. */
export const MOST_NODES = 50_000;
/** The default mesh stops at this many, so that it is never refused. */
const USUAL_MOST_NODES = 20_000;
const USUAL_LEAST_NODES = 1400;
/** Elements in a span. */
const DIVISIONS = { usual: 20, least: 4 };
/** Supports closer than this, in mm, are a slip. So is a wall that short. */
const APART = 50;
/** The area of a triangular lattice for each node, over the square of its side. */
export const LATTICE = Math.sqrt(3) / 2;

export const footprintOf = (support: PointSupport): Box | undefined => support.size && boxRound(support, support.size);

/** Whether supports at these points alone would leave the slab free to turn about a line. */
export function areInLine(points: readonly Point[]): boolean {
  if (points.length < 3) return true;
  const furthest = (from: Point): Point => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const a = furthest(points[0]);
  const b = furthest(a);
  return points.every((p) => Math.abs(turn(a, b, p)) <= APART * distance(a, b));
}

export class Plan {
  readonly edges: [Point, Point][];
  readonly bounds: Box;
  /** Along the longest edge, so that the mesh turns with the plan. */
  readonly axes: Axes;
  /** Twice the greatest distance from the slab to a support. On soil alone, the length that a load spreads over. */
  readonly span: number;
  readonly size: number;
  /** About how many the mesh will have. */
  readonly nodes: number;

  constructor(
    readonly model: FloorModel,
    Ec: number,
  ) {
    const { rings, A } = model.outline;
    this.edges = rings.flatMap(edgesOf);
    this.bounds = boxOf(rings[0]);
    const [from, to] = edgesOf(rings[0]).reduce((a, b) => (distance(...b) > distance(...a) + SNAP ? b : a));
    this.axes = new Axes({ from, to });
    this.requireSupportsOnSlab();
    this.requireSupportsApart();

    const soils = model.supports.flatMap((support) => (support.kind === "soil" ? [support.ks] : []));
    const spread = soils.length ? 6 * ((Ec * model.h ** 3) / 12 / Math.max(...soils)) ** 0.25 : Infinity;
    this.span = Math.min(2 * this.greatestReach(), spread, 2 * Math.hypot(model.outline.width, model.outline.height));
    const sizeFor = (nodes: number): number => Math.sqrt(A / LATTICE / nodes);
    const usual = Math.min(this.span / DIVISIONS.usual, sizeFor(USUAL_LEAST_NODES));
    const wanted = model.mesh ?? Number(Math.max(usual, sizeFor(USUAL_MOST_NODES)).toPrecision(2));
    this.size = Math.max(Math.min(wanted, Number((this.span / DIVISIONS.least).toPrecision(2))), 2 * SNAP);

    const lines = sum([...this.edges.map((edge) => distance(...edge)), ...model.supports.filter(isLine).map(lengthOf)]);
    this.nodes = A / LATTICE / this.size ** 2 + lines / this.size / 2;
    this.requireFew(this.nodes);
  }

  requireFew(nodes: number): void {
    if (nodes > MOST_NODES) throw new Refusal("floorTooLarge", { mesh: this.size, limit: 3 * MOST_NODES });
  }

  /** Its edges count as on it. */
  isOnSlab(point: Point): boolean {
    return encloses(this.edges, point) || this.edges.some((edge) => distanceToEdge(point, edge) < SNAP);
  }

  private requireSupportsOnSlab(): void {
    for (const support of this.model.supports) {
      const { row } = support;
      if (isLine(support) && lengthOf(support) < APART) throw new Refusal("supportTooShort", { row });
      const points = isPoint(support) ? [support] : isLine(support) ? [support.from, support.to] : [];
      if (!points.every((point) => this.isOnSlab(point))) throw new Refusal("supportOffSlab", { row });
    }
  }

  private requireSupportsApart(): void {
    const points = this.model.supports.filter(isPoint);
    points.forEach((a, i) => {
      const gap = (b: PointSupport, axis: "x" | "y", side: "b" | "h"): number =>
        Math.abs(a[axis] - b[axis]) - ((a.size?.[side] ?? 0) + (b.size?.[side] ?? 0)) / 2;
      const other = points.find((b, j) => j < i && gap(b, "x", "b") < APART && gap(b, "y", "h") < APART);
      if (other) throw new Refusal("supportsCoincide", { row: a.row, other: other.row });
    });
  }

  private greatestReach(): number {
    const { outline, supports } = this.model;
    const points = supports.filter(isPoint);
    const lines = supports.filter(isLine).map(({ from, to }) => [from, to]);
    const { left, bottom, right, top } = boxOf(outline.rings[0].map((point) => this.axes.local(point)));
    const samples = this.edges.flatMap(([a, b]) => [a, between(a, b, 0.5)]);
    const count = 24;
    for (let i = 0.5; i < count; i++) {
      for (let j = 0.5; j < count; j++) {
        const point = this.axes.global(left + ((right - left) * i) / count, bottom + ((top - bottom) * j) / count);
        if (encloses(this.edges, point)) samples.push(point);
      }
    }
    let greatest = APART;
    for (const sample of samples) {
      let reach = Infinity;
      for (let i = 0; i < points.length && reach > greatest; i++) reach = Math.min(reach, distance(sample, points[i]));
      for (let i = 0; i < lines.length && reach > greatest; i++)
        reach = Math.min(reach, distanceToEdge(sample, lines[i]));
      greatest = Math.max(greatest, reach);
    }
    return Math.round(greatest);
  }
}
