// Loads as forces on the nodes. They are integrated where they lie, so they need no lines of the mesh.
import { Refusal } from "../refusal";
import type { Point } from "../sections/geometry";
import { turn } from "../sections/polygon";
import type { Box, Line, Load, PointLoad } from "./model";
import { SNAP, between, boxRound, clipped, lengthOf } from "./plane";
import type { Plate } from "./plate";
import { MIDSIDES, Triangle } from "./triangle";

/** Gauss's two points, as shares of a stretch. */
export const GAUSS = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];

export class NodalForces {
  readonly forces: Float64Array;
  private readonly triangle: Triangle;

  constructor(private readonly plate: Plate) {
    this.forces = new Float64Array(3 * plate.mesh.x.length);
    this.triangle = new Triangle(plate.mesh);
  }

  /** The force that they add up to. */
  get total(): number {
    let total = 0;
    for (let k = 0; k < this.forces.length; k += 3) total += this.forces[k];
    return total;
  }

  add(load: Load): void {
    if (!this.place(load)) throw new Refusal("loadOffSlab", { row: load.row });
  }

  /** False where the load misses the slab. A patch may overhang it; no other load may. */
  private place(load: Load): boolean {
    const { plate } = this;
    switch (load.shape) {
      case "weight":
        this.everywhere((e) => plate.sectionOf(e).weight);
        for (const { ends, nodes, section, length } of plate.beams)
          ends.forEach((end, i) => this.atBeamEnd(nodes[i], end, ends[1 - i], section.weight * length));
        return true;
      case "area":
        if (load.box) return this.onBox(load.box, () => load.q) > 0;
        this.everywhere(() => load.q);
        return true;
      case "liquid":
        return this.onBox({ ...plate.plan.bounds, top: load.level }, ({ y }) => load.gamma * (load.level - y)) > 0;
      case "line":
        return this.onLine(load, load.p);
      case "point":
        return this.atPoint(load);
    }
  }

  private everywhere(pressure: (element: number) => number): void {
    for (let e = 0; e < this.plate.count; e++) {
      const P = (pressure(e) * this.triangle.of(e).area) / 3;
      for (let i = 0; i < 3; i++) this.triangle.addForce(this.forces, MIDSIDES[i], P);
    }
  }

  private atBeamEnd(node: number, end: Point, other: Point, weight: number): void {
    this.forces[3 * node] += weight / 2;
    this.forces[3 * node + 1] += (weight * (other.x - end.x)) / 12;
    this.forces[3 * node + 2] += (weight * (other.y - end.y)) / 12;
  }

  /** Gives the area of slab that it covers. */
  private onBox(box: Box, pressure: (at: Point) => number): number {
    const sides: ((p: Point) => number)[] = [
      ({ x }) => x - box.left,
      ({ x }) => box.right - x,
      ({ y }) => y - box.bottom,
      ({ y }) => box.top - y,
    ];
    let covered = 0;
    for (const e of this.plate.locator.under(box)) {
      const triangle = this.triangle.of(e);
      let part = triangle.corners;
      for (const side of sides) if (part.some((p) => side(p) < 0)) part = clipped(part, side);
      for (let i = 2; i < part.length; i++) {
        const [a, b, c] = [part[0], part[i - 1], part[i]];
        const area = Math.abs(turn(a, b, c)) / 2;
        for (const at of [between(a, b, 0.5), between(b, c, 0.5), between(c, a, 0.5)])
          triangle.addForce(this.forces, triangle.coordinatesOf(at), (pressure(at) * area) / 3);
        covered += area;
      }
    }
    return covered;
  }

  /** Where the line runs along the slab's edge, or just off it, its load goes to the nearest place. */
  private onLine(line: Line, p: number): boolean {
    const { locator, plan } = this.plate;
    const length = lengthOf(line);
    const spread = (from: number, to: number, put: (at: Point, P: number) => boolean): boolean =>
      GAUSS.every((share) =>
        put(between(line.from, line.to, from + share * (to - from)), (p * length * (to - from)) / 2),
      );
    const alongGap = (from: number, to: number): boolean => {
      const count = Math.ceil((4 * (to - from) * length) / plan.size);
      return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count).every((start) =>
        spread(start, start + (to - from) / count, (at, P) => this.atPoint({ ...at, P, Mx: 0, My: 0 })),
      );
    };
    if (!plan.isOnSlab(line.from) || !plan.isOnSlab(line.to)) return false;
    let reached = 0;
    for (const { element, from, to } of locator.along(line, 1)) {
      if (from > reached + 1e-12 && !alongGap(reached, from)) return false;
      if (to <= reached) continue;
      spread(Math.max(from, reached), to, (at, P) => {
        this.triangle.of(element).addForce(this.forces, this.triangle.coordinatesOf(at), P);
        return true;
      });
      reached = to;
    }
    return alongGap(reached, 1);
  }

  private atPoint({ x, y, P, Mx, My, size }: Omit<PointLoad, "shape">): boolean {
    if (size) {
      const { b, h } = size;
      const pressure = (at: Point): number =>
        (P + (12 * My * (at.x - x)) / b ** 2 + (12 * Mx * (at.y - y)) / h ** 2) / (b * h);
      return this.onBox(boxRound({ x, y }, size), pressure) > (1 - 1e-6) * b * h;
    }
    const place = this.plate.locator.nearest({ x, y }, SNAP).at(0);
    if (!place) return false;
    const L = this.triangle.of(place.element).coordinatesOf(place);
    this.triangle.addForce(this.forces, L, P);
    this.triangle.nodes.forEach((node, i) => {
      this.forces[3 * node + 1] += L[i] * My;
      this.forces[3 * node + 2] += L[i] * Mx;
    });
    return true;
  }
}
