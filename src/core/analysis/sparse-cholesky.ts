// Multifrontal Cholesky (Duff and Reid, 1983; Liu, 1992). A front's columns are stored by rows of blocks, so that every
// inner loop reads memory in order. The factor's diagonal holds reciprocals.
import { Refusal } from "../refusal";
import { runToEnd, type Task } from "../task";
import { Ordering, SparseMatrix, triangle, type Front } from "./sparse-matrix";

/** The matrix is not positive definite: this unknown of this node moves freely, or the structure has buckled. */
export class Mechanism extends Refusal {
  constructor(
    readonly node: number,
    readonly freedom: number,
  ) {
    super("freeToMove", { node: node + 1 });
  }
}

/** A pivot that keeps less of its diagonal than this is rounding. */
const LEAST_PIVOT = 1e-11;
/** Products of blocks between pauses: some milliseconds. */
const WORK_A_STEP = 300_000;

const rowOf = ({ offset, count }: Front, row: number): number =>
  offset + (row < count ? triangle(row) : triangle(count) + 9 * count * (row - count));

/** Takes from the block at `at` the product of two rows of blocks, over their first `length` numbers. */
function subtractProduct(L: Float64Array, a: number, b: number, length: number, from: Float64Array, at: number): void {
  // prettier-ignore
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0;
  for (const end = a + length; a < end; a += 3, b += 3) {
    const a0 = L[a];
    const a1 = L[a + 1];
    const a2 = L[a + 2];
    let factor = L[b];
    s0 += a0 * factor;
    s1 += a1 * factor;
    s2 += a2 * factor;
    factor = L[b + 1];
    s3 += a0 * factor;
    s4 += a1 * factor;
    s5 += a2 * factor;
    factor = L[b + 2];
    s6 += a0 * factor;
    s7 += a1 * factor;
    s8 += a2 * factor;
  }
  from[at] -= s0;
  from[at + 1] -= s1;
  from[at + 2] -= s2;
  from[at + 3] -= s3;
  from[at + 4] -= s4;
  from[at + 5] -= s5;
  from[at + 6] -= s6;
  from[at + 7] -= s7;
  from[at + 8] -= s8;
}

/** Solves with the diagonal block at `d` for three numbers that are `step` apart. */
function divide(L: Float64Array, d: number, v: Float64Array, at: number, step: number): void {
  const v0 = (v[at] *= L[d]);
  const v1 = (v[at + step] = (v[at + step] - L[d + 1] * v0) * L[d + 4]);
  v[at + 2 * step] = (v[at + 2 * step] - L[d + 2] * v0 - L[d + 5] * v1) * L[d + 8];
}

export class Factor {
  private readonly L: Float64Array;

  /** Room for the factor of any matrix with this ordering. `factorise` fills it. */
  constructor(readonly matrix: SparseMatrix) {
    this.L = new Float64Array(matrix.ordering.factorSize);
  }

  /** Follows the matrix's present values, so it may be run again after they change. Throws `Mechanism`. */
  *factorise(): Task<this> {
    const { fronts, stackSize, order } = this.matrix.ordering;
    const stack = new Float64Array(stackSize);
    const local = new Int32Array(order.length);
    const waiting: Front[] = [];
    let [top, work] = [0, 0];
    this.L.fill(0);
    for (const front of fronts) {
      const { first, count, border } = front;
      const size = triangle(border.length);
      for (let i = 0; i < count; i++) local[first + i] = i;
      for (let i = 0; i < border.length; i++) local[border[i]] = count + i;
      stack.fill(0, top, top + size);
      this.gather(front, local);
      let bottom = top;
      for (const child of waiting.splice(waiting.length - front.children).reverse()) {
        bottom -= triangle(child.border.length);
        this.inherit(front, child.border, local, stack, bottom, top);
      }
      for (let row = 0; row < count + border.length; row++) {
        this.eliminate(front, row, stack, top);
        work += row * count;
        if (work < WORK_A_STEP) continue;
        work = 0;
        yield;
      }
      stack.copyWithin(bottom, top, top + size);
      top = bottom + size;
      waiting.push(front);
    }
    return this;
  }

  /** The displacements under these forces. Forces on held unknowns go straight to their supports. */
  solve(forces: ArrayLike<number>): Float64Array {
    const { held, ordering } = this.matrix;
    const { order, fronts } = ordering;
    const v = new Float64Array(held.length);
    for (let p = 0; p < order.length; p++)
      for (let i = 0, n = 3 * order[p]; i < 3; i++, n++) v[3 * p + i] = held[n] ? 0 : forces[n];
    for (const front of fronts) this.forward(front, v);
    for (let f = fronts.length - 1; f >= 0; f--) this.backward(fronts[f], v);
    const u = new Float64Array(held.length);
    for (let p = 0; p < order.length; p++) for (let i = 0; i < 3; i++) u[3 * order[p] + i] = v[3 * p + i];
    return u;
  }

  /** Copies the matrix's own columns into a front. A held unknown keeps only a 1 on the diagonal. */
  private gather(front: Front, local: Int32Array): void {
    const { values, held, ordering } = this.matrix;
    const { order, start, rows } = ordering;
    const { L } = this;
    for (let j = 0, p = front.first; j < front.count; j++, p++) {
      for (let block = start[p]; block < start[p + 1]; block++) {
        const to = rowOf(front, local[rows[block]]) + 9 * j;
        const row = 3 * order[rows[block]];
        for (let c = 0, k = 0, column = 3 * order[p]; c < 3; c++, column++) {
          for (let r = row; r < row + 3; r++, k++)
            L[to + k] = held[r] | held[column] ? (r === column ? 1 : 0) : values[9 * block + k];
        }
      }
    }
  }

  /** Adds what a child left at `from` to the front's columns, and to its own remainder at `top`. */
  private inherit(
    front: Front,
    border: Int32Array,
    local: Int32Array,
    stack: Float64Array,
    from: number,
    top: number,
  ): void {
    const { count } = front;
    for (let i = 0; i < border.length; i++) {
      const row = local[border[i]];
      const inColumns = rowOf(front, row);
      const inRemainder = top + triangle(row - count) - 9 * count;
      for (let j = 0; j <= i; j++, from += 9) {
        const column = local[border[j]];
        const into = column < count ? this.L : stack;
        const to = (column < count ? inColumns : inRemainder) + 9 * column;
        for (let k = 0; k < 9; k++) into[to + k] += stack[from + k];
      }
    }
  }

  private eliminate(front: Front, row: number, stack: Float64Array, top: number): void {
    const { L } = this;
    const { count, offset } = front;
    const own = rowOf(front, row);
    for (let j = 0, other = offset; j < row && j < count; other += 9 * ++j) {
      const at = own + 9 * j;
      subtractProduct(L, own, other, 9 * j, L, at);
      for (let r = 0; r < 3; r++) divide(L, other + 9 * j, L, at + r, 3);
    }
    if (row < count) {
      subtractProduct(L, own, own, 9 * row, L, own + 9 * row);
      this.takeRoot(own + 9 * row, front.first + row);
      return;
    }
    let at = top + triangle(row - count);
    for (let j = count, other = rowOf(front, count); j <= row; j++, other += 9 * count, at += 9)
      subtractProduct(L, own, other, 9 * count, stack, at);
  }

  /** Factors the diagonal block at `d`, which is that of place p. */
  private takeRoot(d: number, p: number): void {
    const { L } = this;
    const { values, held, ordering } = this.matrix;
    const node = ordering.order[p];
    for (let c = 0; c < 3; c++) {
      const pivot = L[d + 4 * c];
      const least = LEAST_PIVOT * Math.abs(values[9 * ordering.start[p] + 4 * c]);
      if (!held[3 * node + c] && !(pivot > least)) throw new Mechanism(node, c);
      const inverse = (L[d + 4 * c] = 1 / Math.sqrt(pivot));
      for (let r = c + 1; r < 3; r++) {
        L[d + 3 * c + r] *= inverse;
        for (let k = c + 1; k <= r; k++) L[d + 3 * k + r] -= L[d + 3 * c + r] * L[d + 3 * c + k];
      }
    }
  }

  private forward({ first, count, border, offset }: Front, v: Float64Array): void {
    const { L } = this;
    for (let row = 0, at = offset; row < count + border.length; row++) {
      const i = 3 * (row < count ? first + row : border[row - count]);
      let v0 = v[i];
      let v1 = v[i + 1];
      let v2 = v[i + 2];
      for (let j = 3 * first, end = j + 3 * Math.min(row, count); j < end; j++, at += 3) {
        v0 -= L[at] * v[j];
        v1 -= L[at + 1] * v[j];
        v2 -= L[at + 2] * v[j];
      }
      v[i] = v0;
      v[i + 1] = v1;
      v[i + 2] = v2;
      if (row >= count) continue;
      divide(L, at, v, i, 1);
      at += 9;
    }
  }

  private backward(front: Front, v: Float64Array): void {
    const { L } = this;
    const { first, count, border } = front;
    for (let row = count + border.length - 1; row >= 0; row--) {
      const i = 3 * (row < count ? first + row : border[row - count]);
      let at = rowOf(front, row);
      if (row < count) {
        const d = at + 9 * row;
        v[i + 2] *= L[d + 8];
        v[i + 1] = (v[i + 1] - L[d + 5] * v[i + 2]) * L[d + 4];
        v[i] = (v[i] - L[d + 1] * v[i + 1] - L[d + 2] * v[i + 2]) * L[d];
      }
      const v0 = v[i];
      const v1 = v[i + 1];
      const v2 = v[i + 2];
      for (let j = 3 * first, end = j + 3 * Math.min(row, count); j < end; j++, at += 3)
        v[j] -= L[at] * v0 + L[at + 1] * v1 + L[at + 2] * v2;
    }
  }
}

/** Factors a small, full matrix of any size once, and gives its solver for any right-hand side. */
export function solverOf(full: readonly (readonly number[])[]): (right: readonly number[]) => number[] {
  const nodes = Array.from({ length: Math.ceil(full.length / 3) }, (_, n) => n);
  const links = nodes.flatMap((a) => nodes.slice(0, a).flatMap((b) => [a, b]));
  const nowhere = nodes.map(() => 0);
  const matrix = new SparseMatrix(new Ordering({ x: nowhere, y: nowhere, links }));
  const size = 3 * nodes.length;
  const padded = new Float64Array(size * size);
  full.forEach((row, i) => padded.set(row, i * size));
  matrix.add(nodes, padded);
  matrix.held.fill(1, full.length);
  const factor = runToEnd(new Factor(matrix).factorise());
  return (right) => Array.from(factor.solve(right).subarray(0, full.length));
}
