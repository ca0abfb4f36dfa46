// The nodes of a mesh: points along every line, and a triangular lattice between them.
import type { Point } from "../sections/geometry";
import { distance, distanceToEdge } from "../sections/polygon";
import { Pieces, type Arrangement, type Piece } from "./arrangement";
import { Grading, MOST_HALVINGS } from "./grading";
import { LATTICE, type Plan } from "./plan";
import { Cells, SNAP, between, boxOf, isWithin, shareAlong } from "./plane";

/** Shares of the local size. A lattice point keeps `clear` of a line, and a point that is `beside` a line gets a twin on it. */
const GAP = { clear: 0.55, beside: 0.25 };
/** A side longer than this many sizes is halved. */
const LONGEST = 1.3;

export class MeshPoints {
  readonly points: Point[];
  /** The sides of elements that lie on lines. */
  readonly sides: Piece[];
  /** The points from this one on are the lattice's, and may be moved. */
  readonly firstFree: number;
  private readonly grading: Grading;

  constructor(
    private readonly plan: Plan,
    arrangement: Arrangement,
  ) {
    this.points = [...arrangement.points];
    this.grading = new Grading(plan);
    this.sides = this.divide(arrangement.pieces);
    this.firstFree = this.points.length;
    this.fill([...arrangement.pointOf.values()]);
  }

  private add(point: Point): number {
    this.plan.requireFew(this.points.length);
    return this.points.push(point) - 1;
  }

  /** Points face each other across a narrow strip, because a flat, obtuse triangle is too stiff. */
  private divide(pieces: readonly Piece[]): Piece[] {
    const { points, plan, grading } = this;
    const placed = new Cells<number>(plan.bounds, plan.size);
    points.forEach((point, i) => placed.add(i, boxOf([point])));
    const sides = new Pieces();
    for (const { a, b, owners } of pieces) {
      const [ends, first] = [[points[a], points[b]] as const, points.length];
      const length = distance(...ends);
      const beside = [...placed.within(boxOf(ends, GAP.beside * plan.size))]
        .map((i) => ({ i, share: shareAlong(points[i], ...ends), gap: distanceToEdge(points[i], ends) }))
        .filter(({ i, gap }) => gap < GAP.beside * grading.sizeAt(points[i]))
        .sort((p, q) => p.share - q.share);
      const chain = [a];
      const goTo = (next: number): void => {
        const last = chain[chain.length - 1];
        if (!sides.has(last, next)) chain.push(...this.pointsBetween(points[last], points[next]));
        chain.push(next);
      };
      let reached = 0;
      for (const { i, share, gap } of beside) {
        if (Math.min(share - reached, 1 - share) * length < Math.max(gap, SNAP / 2)) continue;
        goTo(gap < SNAP / 3 ? i : this.add(between(...ends, share)));
        reached = share;
      }
      goTo(b);
      sides.addChain(chain, owners);
      for (let i = first; i < points.length; i++) placed.add(i, boxOf([points[i]]));
    }
    return sides.all;
  }

  private pointsBetween(a: Point, b: Point): number[] {
    const count = Math.max(1, Math.ceil(distance(a, b) / this.plan.size - 0.31));
    const halved = (from: Point, to: Point): Point[] => {
      const middle = between(from, to, 0.5);
      const isLong = distance(from, to) > Math.max(LONGEST * this.grading.sizeAt(middle), 2 * SNAP);
      return isLong ? [...halved(from, middle), ...halved(middle, to)] : [to];
    };
    return Array.from({ length: count }, (_, i) => halved(between(a, b, i / count), between(a, b, (i + 1) / count)))
      .flat()
      .slice(0, -1)
      .map((point) => this.add(point));
  }

  private fill(lonePoints: readonly number[]): void {
    const { points, plan, grading } = this;
    const obstacles = new Cells<readonly Point[]>(plan.bounds, plan.size);
    for (const ends of [...this.sides.map(({ a, b }) => [points[a], points[b]]), ...lonePoints.map((i) => [points[i]])])
      obstacles.add(ends, boxOf(ends, GAP.clear * plan.size));
    const offer = (x: number, y: number): void => {
      const point = plan.axes.global(x, y);
      const clear = GAP.clear * grading.sizeAt(point);
      for (const ends of obstacles.at(point))
        if ((ends.length > 1 ? distanceToEdge(point, ends) : distance(point, ends[0])) < clear) return;
      if (isWithin(plan.bounds, point.x, point.y)) this.add(point);
    };
    this.coarseLattice(offer);
    this.fineLattices(offer);
  }

  /** Row by row, between the places where the row enters and leaves the slab. */
  private coarseLattice(offer: (x: number, y: number) => void): void {
    const { size, axes } = this.plan;
    const edges = this.plan.edges.map((edge) => edge.map((end) => axes.local(end)));
    const { bottom, top } = boxOf(edges.flat());
    for (let j = Math.ceil(bottom / (LATTICE * size)); j * LATTICE * size < top; j++) {
      const y = j * LATTICE * size;
      const crossings = edges
        .filter(([a, b]) => a.y > y !== b.y > y)
        .map(([a, b]) => a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y))
        .sort((p, q) => p - q);
      for (let k = 0; k < crossings.length; k += 2)
        for (let i = Math.ceil(crossings[k] / size - j / 2); (i + j / 2) * size < crossings[k + 1]; i++)
          offer((i + j / 2) * size, y);
    }
  }

  /** Each lattice holds the coarser ones, so only its new points are offered. */
  private fineLattices(offer: (x: number, y: number) => void): void {
    for (let halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
      const size = this.plan.size / 2 ** halvings;
      const offered = new Set<number>();
      for (const spot of this.grading.spots) {
        if (spot.halvings < halvings || size < SNAP) continue;
        const [{ x, y }, radius] = [this.plan.axes.local(spot), this.grading.radius(spot, halvings)];
        this.plan.requireFew((radius / size) ** 2);
        for (let j = Math.ceil((y - radius) / (LATTICE * size)); j * LATTICE * size < y + radius; j++) {
          const half = Math.sqrt(radius ** 2 - (j * LATTICE * size - y) ** 2);
          for (let i = Math.ceil((x - half) / size - j / 2); (i + j / 2) * size < x + half; i++) {
            if ((i % 2 === 0 && j % 2 === 0) || offered.has(j * 2 ** 20 + i)) continue;
            offered.add(j * 2 ** 20 + i);
            offer((i + j / 2) * size, j * LATTICE * size);
          }
        }
      }
    }
  }
}
