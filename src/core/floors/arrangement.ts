// The lines that the mesh must follow, cut so that none crosses another and no two points nearly coincide.
// The triangulator can hang on either.
import { Refusal } from "../refusal";
import type { Point } from "../sections/geometry";
import { distance, distanceToEdge, edgesOf } from "../sections/polygon";
import { isLine, isPoint } from "./model";
import { footprintOf, type Plan } from "./plan";
import { Cells, SNAP, between, boxOf, cornersOf, crossingOf, shareAlong } from "./plane";

/** A line's owner is the index of its support, or one of these. */
export const OUTLINE = -1;
const CHANGE_OF_SECTION = -2;

export interface Piece {
  a: number;
  b: number;
  owners: number[];
}

/** Pieces by their two points, so that lines which overlap share them. */
export class Pieces {
  private readonly byEnds = new Map<number, Piece>();

  static key = (a: number, b: number): number => Math.min(a, b) * 2 ** 20 + Math.max(a, b);

  addChain(chain: readonly number[], owners: readonly number[]): void {
    for (let i = 1; i < chain.length; i++) {
      const [a, b] = [chain[i - 1], chain[i]];
      const known = this.byEnds.get(Pieces.key(a, b));
      if (known) known.owners.push(...owners);
      else if (a !== b) this.byEnds.set(Pieces.key(a, b), { a, b, owners: [...owners] });
    }
  }

  has(a: number, b: number): boolean {
    return this.byEnds.has(Pieces.key(a, b));
  }

  get all(): Piece[] {
    return [...this.byEnds.values()];
  }
}

/** Moving a point onto a line can make new crossings, so cutting is repeated. */
const MOST_ROUNDS = 6;

export class Arrangement {
  readonly points: Point[] = [];
  /** Those of the outline come first. */
  readonly pieces: Piece[];
  /** The point of each column and spring, by its index among the supports. */
  readonly pointOf = new Map<number, number>();
  private readonly cells: Cells<number>;

  constructor(private readonly plan: Plan) {
    const { supports, zones } = plan.model;
    this.cells = new Cells(plan.bounds, plan.size);
    const lines = new Pieces();
    const addLine = (ends: readonly Point[], owner: number): void =>
      lines.addChain(
        ends.map((end) => this.place(end)),
        [owner],
      );
    for (const [corner] of plan.edges) this.add(corner);
    for (const edge of plan.edges) addLine(edge, OUTLINE);
    supports.forEach((support, i) => isLine(support) && addLine([support.from, support.to], i));
    supports.forEach((support, i) => isPoint(support) && this.pointOf.set(i, this.place(support)));
    const boxes = [...supports, ...zones].map((part) => ("x" in part ? footprintOf(part) : "box" in part && part.box));
    for (const box of boxes) if (box) for (const side of edgesOf(cornersOf(box))) addLine(side, CHANGE_OF_SECTION);

    let pieces = this.cutAtPoints(lines.all, SNAP);
    for (let round = 0; ; round++) {
      const crossings = this.crossingsOf(pieces);
      const count = this.points.length;
      for (const crossing of crossings) this.place(crossing);
      const [before, reach] = [pieces.length, crossings.length || this.points.length > count ? SNAP : SNAP / 10];
      pieces = this.cutAtPoints(pieces, reach);
      if (!crossings.length && pieces.length === before) break;
      if (round === MOST_ROUNDS) throw new Refusal("linesTooClose", { ...(crossings[0] ?? this.points[count - 1]) });
    }
    const isOnSlab = ({ a, b, owners }: Piece): boolean =>
      owners.includes(OUTLINE) || plan.isOnSlab(between(this.points[a], this.points[b], 0.5));
    this.pieces = pieces.filter(isOnSlab);
  }

  private add({ x, y }: Point): number {
    this.plan.requireFew(this.points.length);
    this.cells.add(this.points.length, boxOf([{ x, y }], SNAP));
    return this.points.push({ x, y }) - 1;
  }

  /** A point near another is that one, and a point near the outline is moved onto it. */
  private place(point: Point): number {
    const near = (to: Point): number | undefined => this.cells.at(to).find((i) => distance(this.points[i], to) < SNAP);
    const known = near(point);
    if (known !== undefined) return known;
    const edge = this.plan.edges.find((each) => distanceToEdge(point, each) < SNAP);
    const moved = edge ? between(...edge, shareAlong(point, ...edge)) : point;
    return near(moved) ?? this.add(moved);
  }

  private cutAtPoints(pieces: readonly Piece[], reach: number): Piece[] {
    const cut = new Pieces();
    for (const { a, b, owners } of pieces) {
      const ends = [this.points[a], this.points[b]] as const;
      const on = [...this.cells.within(boxOf(ends))]
        .filter((i) => i !== a && i !== b && distanceToEdge(this.points[i], ends) < reach)
        .map((i) => ({ i, share: shareAlong(this.points[i], ...ends) }))
        .sort((p, q) => p.share - q.share);
      cut.addChain([a, ...on.map(({ i }) => i), b], owners);
    }
    return cut.all;
  }

  private crossingsOf(pieces: readonly Piece[]): Point[] {
    const { points } = this;
    const fromLeft = pieces
      .map(({ a, b }) => ({ a: points[a], b: points[b], box: boxOf([points[a], points[b]]) }))
      .sort((p, q) => p.box.left - q.box.left);
    const crossings: Point[] = [];
    fromLeft.forEach(({ a, b, box }, i) => {
      for (let j = i + 1; j < fromLeft.length && fromLeft[j].box.left <= box.right; j++) {
        const other = fromLeft[j];
        const crossing =
          other.box.bottom <= box.top && other.box.top >= box.bottom && crossingOf(a, b, other.a, other.b);
        if (crossing) this.plan.requireFew(crossings.push(crossing));
      }
    });
    return crossings;
  }
}
