// A symmetric matrix with three unknowns a node, as a plate, a plane frame and a rigid floor all have.
// Unknown i of node n is number 3·n + i. Blocks of 3 × 3 are stored by columns.
import { dissect, neighboursOf, type Graph, type Part } from "./dissection";

/** A part, with the later places that its elimination touches. */
export interface Front extends Part {
  border: Int32Array;
  /** Where its columns start in the factor. */
  offset: number;
}

/** The numbers in a lower triangle of blocks. */
export const triangle = (blocks: number): number => 9 * ((blocks * (blocks + 1)) >> 1);

/** All that follows from which nodes are joined. Matrices of one structure share it. */
export class Ordering {
  /** The node at each place of the elimination, and the place of each node. */
  readonly order: Int32Array;
  readonly place: Int32Array;
  /** The blocks of place p's column are those from `start[p]`, the diagonal first; `rows` has their places. */
  readonly start: Int32Array;
  readonly rows: Int32Array;
  readonly fronts: Front[] = [];
  readonly factorSize: number = 0;
  /** The most numbers that wait at one time for their parent fronts. */
  readonly stackSize: number = 0;

  constructor(graph: Graph) {
    const neighbours = neighboursOf(graph);
    const { order, parts } = dissect(graph, neighbours);
    const count = order.length;
    const place = new Int32Array(count);
    for (let p = 0; p < count; p++) place[order[p]] = p;

    const start = new Int32Array(count + 1);
    const rows = new Int32Array(count + graph.links.length / 2);
    const seen = new Int32Array(count).fill(-1);
    for (let p = 0, end = 0; p < count; start[++p] = end) {
      rows[end++] = p;
      for (let k = neighbours.start[order[p]]; k < neighbours.start[order[p] + 1]; k++) {
        const q = place[neighbours.nodes[k]];
        if (q > p && seen[q] !== p) seen[(rows[end++] = q)] = p;
      }
    }
    [this.order, this.place, this.start, this.rows] = [order, place, start, rows];

    const waiting: Int32Array[] = [];
    const found = new Int32Array(count);
    let stacked = 0;
    seen.fill(-1);
    for (const [f, { first, count: own, children }] of parts.entries()) {
      const below = waiting.splice(waiting.length - children);
      let size = 0;
      for (const places of [rows.subarray(start[first], start[first + own]), ...below]) {
        for (let k = 0; k < places.length; k++) {
          const q = places[k];
          if (q >= first + own && seen[q] !== f) seen[(found[size++] = q)] = f;
        }
      }
      const border = found.slice(0, size).sort();
      this.fronts.push({ first, count: own, children, border, offset: this.factorSize });
      this.factorSize += triangle(own) + 9 * own * size;
      stacked += triangle(size);
      this.stackSize = Math.max(this.stackSize, stacked);
      for (const child of below) stacked -= triangle(child.length);
      waiting.push(border);
    }
  }
}

export class SparseMatrix {
  readonly values: Float64Array;
  /** 1 for each unknown that a support keeps at zero. Its stiffness stays, so `times` gives its reaction. */
  readonly held: Uint8Array;

  constructor(readonly ordering: Ordering) {
    const count = ordering.order.length;
    this.values = new Float64Array(9 * ordering.start[count]);
    this.held = new Uint8Array(3 * count);
  }

  /** Adds an element's symmetric matrix, by rows, with three unknowns for each of its distinct nodes. */
  add(nodes: ArrayLike<number>, matrix: ArrayLike<number>): void {
    const { place, start, rows } = this.ordering;
    const { values } = this;
    const size = 3 * nodes.length;
    for (let j = 0; j < nodes.length; j++) {
      const p = place[nodes[j]];
      for (let i = 0; i < nodes.length; i++) {
        const q = place[nodes[i]];
        if (q < p) continue;
        let block = start[p];
        while (block < start[p + 1] && rows[block] !== q) block++;
        if (block === start[p + 1]) throw new RangeError(`nodes ${nodes[i]} and ${nodes[j]} are not linked`);
        for (let c = 0, to = 9 * block, from = 3 * (j * size + i); c < 3; c++, to += 3, from += size) {
          values[to] += matrix[from];
          values[to + 1] += matrix[from + 1];
          values[to + 2] += matrix[from + 2];
        }
      }
    }
  }

  addSpring(node: number, freedom: number, stiffness: number): void {
    this.values[9 * this.ordering.start[this.ordering.place[node]] + 4 * freedom] += stiffness;
  }

  hold(node: number, freedom: number): void {
    this.held[3 * node + freedom] = 1;
  }

  times(u: ArrayLike<number>): Float64Array {
    const { order, start, rows } = this.ordering;
    const { values } = this;
    const product = new Float64Array(u.length);
    for (let p = 0; p < order.length; p++) {
      for (let block = start[p]; block < start[p + 1]; block++) {
        const row = 3 * order[rows[block]];
        for (let c = 0, column = 3 * order[p], at = 9 * block; c < 3; c++, column++, at += 3) {
          product[column] += values[at] * u[row] + values[at + 1] * u[row + 1] + values[at + 2] * u[row + 2];
          if (block === start[p]) continue;
          for (let r = 0; r < 3; r++) product[row + r] += values[at + r] * u[column];
        }
      }
    }
    return product;
  }
}
