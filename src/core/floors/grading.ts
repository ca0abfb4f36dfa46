// Where moments are singular, the elements are halved in rings.
import type { Point } from "../sections/geometry";
import { distance } from "../sections/polygon";
import { KINK, bothWays, isWall, turnAt, turnsAfter } from "./curves";
import { isPoint } from "./model";
import type { Plan } from "./plan";
import { Cells, SNAP, between, boxOf } from "./plane";

export interface Spot extends Point {
  /** The rings start this far from its centre. */
  reach: number;
  halvings: number;
}

export const MOST_HALVINGS = 3;
/** The width of a ring, in the elements outside it. */
const RING = 1.3;

export function spotsOf({ model, size }: Plan): Spot[] {
  const spots: Spot[] = [];
  const add = ({ x, y }: Point, halvings: number, reach = 0): void => void spots.push({ x, y, halvings, reach });
  const walls = model.supports.filter(isWall);
  const toEnds = walls.flatMap(bothWays);
  const corners = model.outline.rings.flatMap((ring) =>
    ring.map((at, i) => ({ at, angle: turnAt(ring[(i || ring.length) - 1], at, ring[(i + 1) % ring.length]) })),
  );
  for (const { at, angle } of corners) {
    const isHeld = toEnds.some(({ to }) => distance(to, at) < SNAP);
    if (angle < -KINK) add(at, isHeld ? 3 : 2);
    else if (isHeld && angle > KINK && angle < Math.PI / 2 - KINK / 2) add(at, 3);
  }
  for (const line of toEnds) {
    const isCorner = corners.some(({ at, angle }) => Math.abs(angle) > KINK && distance(at, line.to) < SNAP);
    if (!isCorner && !turnsAfter(line, walls).some((angle) => angle < KINK)) add(line.to, 2);
  }
  for (const support of model.supports.filter(isPoint))
    add(support, 1, support.size ? Math.hypot(support.size.b, support.size.h) / 2 : 0);
  for (const load of model.loads) {
    if (load.shape === "point") add(load, 1, load.size ? Math.hypot(load.size.b, load.size.h) / 2 : 0);
    if (load.shape !== "area" || !load.box) continue;
    const [low, high] = [
      { x: load.box.left, y: load.box.bottom },
      { x: load.box.right, y: load.box.top },
    ];
    if (distance(low, high) < 6 * size) add(between(low, high, 0.5), 1, distance(low, high) / 2);
  }
  return spots;
}

export class Grading {
  readonly spots: Spot[];
  private readonly cells: Cells<Spot>;

  constructor(private readonly plan: Plan) {
    this.spots = spotsOf(plan);
    this.cells = new Cells(plan.bounds, 2 * plan.size);
    for (const spot of this.spots) this.cells.add(spot, boxOf([spot], this.radius(spot, 1)));
  }

  radius({ reach }: Spot, halvings: number): number {
    return reach + (RING * this.plan.size) / 2 ** (halvings - 1);
  }

  sizeAt(point: Point): number {
    let halvings = 0;
    for (const spot of this.cells.at(point))
      while (halvings < spot.halvings && distance(spot, point) < this.radius(spot, halvings + 1)) halvings++;
    return this.plan.size / 2 ** halvings;
  }
}
