// A set of factored loads, as the solver takes them.
import type { SpanLoading } from "./beam-column";
import { axisOf, resultantOf, type Frame, type FrameLoad } from "./frame-model";

export class Loading {
  /** Three a node, with each member's loads as its ends would take them if it were simply supported. */
  readonly nodal: Float64Array;
  /** What lies between the arms, by member. */
  readonly spans = new Map<number, SpanLoading>();
  /** To the right, and downwards. */
  readonly total: [number, number] = [0, 0];

  constructor(private readonly frame: Frame) {
    this.nodal = new Float64Array(3 * frame.nodes.length);
  }

  add(loads: readonly FrameLoad[], factorOf: (load: FrameLoad) => number): this {
    for (const load of loads) {
      const factor = factorOf(load);
      if (!factor) continue;
      resultantOf(this.frame, load).forEach((force, i) => (this.total[i] += factor * force));
      if (load.on === "member") this.onMember(load, factor);
      else this.onNode(load.index, factor * load.H, factor * load.P, factor * load.M);
    }
    return this;
  }

  /** The sideways forces that stand for leaning by `slope` under the weights of another loading. */
  lean({ nodal }: Loading, slope: number): this {
    for (let n = 0; n < this.frame.nodes.length; n++) {
      const H = -slope * nodal[3 * n + 1];
      this.onNode(n, H, 0, 0);
      this.total[0] += H;
    }
    return this;
  }

  private onNode(node: number, H: number, P: number, M: number): void {
    this.nodal[3 * node] += H;
    this.nodal[3 * node + 1] -= P;
    this.nodal[3 * node + 2] += M;
  }

  private onMember({ index, q, qx, P, H, a }: FrameLoad, factor: number): void {
    const member = this.frame.members[index];
    const { cos, sin, length, L } = axisOf(this.frame, member);
    const [start, end] = [member.arms[0], length - member.arms[1]];
    const across = (right: number, down: number): number => factor * (down * cos + right * sin);
    const along = (right: number, down: number): number => factor * (right * cos - down * sin);
    const toNodes = (at: number, right: number, down: number): void => {
      const far = Math.min(Math.max((at - start) / L, 0), 1);
      const levers = [Math.min(at, start), Math.max(at, end) - length];
      [1 - far, far].forEach((share, i) =>
        this.onNode(
          member.ends[i],
          share * factor * right,
          share * factor * down,
          -share * across(right, down) * levers[i],
        ),
      );
    };
    for (const [from, to] of [
      [0, start],
      [start, end],
      [end, length],
    ])
      toNodes((from + to) / 2, qx * (to - from), q * (to - from));
    toNodes(a, H, P);

    const span = this.spans.get(index) ?? { q: 0, p: 0, points: [] };
    span.q += across(qx, q);
    span.p += along(qx, q);
    if ((P || H) && a > start && a < end) span.points.push({ a: a - start, P: across(H, P), along: along(H, P) });
    this.spans.set(index, span);
  }
}
