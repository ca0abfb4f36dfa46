// How much slab works with a beam.
import type { Point } from "../sections/geometry";
import { distance, distanceToEdge } from "../sections/polygon";
import { isWall } from "./curves";
import { isPoint, type Beam, type Line } from "./model";
import type { Plan } from "./plan";
import { SNAP, crossingOf, lengthOf, shareAlong } from "./plane";

/** From a beam's face, over its span: shear lag in a span that is continuous, and ACI 318's limit for a T. */
const OF_SPAN = 1 / 8;

export class Flanges {
  /** Where columns and walls hold the beam, from its first end, with both ends. */
  private readonly held: number[];
  private readonly others: readonly Line[];

  constructor(
    private readonly plan: Plan,
    private readonly beam: Beam,
  ) {
    const { supports } = plan.model;
    const { from, to, b } = beam;
    const points = [
      ...supports.filter(isPoint).filter((each) => distanceToEdge(each, [from, to]) < b),
      ...supports.filter(isWall).flatMap((wall) => crossingOf(from, to, wall.from, wall.to) ?? []),
    ];
    this.held = [from, to, ...points]
      .map((point) => shareAlong(point, from, to) * lengthOf(beam))
      .sort((p, q) => p - q);
    this.others = supports.filter((each): each is Beam => each.kind === "beam" && each !== beam);
  }

  /** From the beam's axis at a point of it, on the side of `toward`: up to the slab's edge, or half way to the next beam. */
  reach(at: Point, toward: Point): number {
    const { from, to, b } = this.beam;
    const length = lengthOf(this.beam);
    const s = shareAlong(at, from, to) * length;
    const next = Math.max(
      this.held.findIndex((each) => each > s),
      1,
    );
    const most = b / 2 + OF_SPAN * (this.held[next] - this.held[next - 1]);
    const [nx, ny] = [(from.y - to.y) / length, (to.x - from.x) / length];
    const sense = Math.sign((toward.x - at.x) * nx + (toward.y - at.y) * ny);
    const [start, end] = [SNAP, 2 * most].map((far) => ({ x: at.x + sense * far * nx, y: at.y + sense * far * ny }));
    const upTo = (a: Point, c: Point): number => distance(at, crossingOf(start, end, a, c) ?? end);
    return Math.round(
      Math.min(
        most,
        ...this.plan.edges.map((edge) => upTo(...edge)),
        ...this.others.map((other) => upTo(other.from, other.to) / 2),
      ),
    );
  }
}
