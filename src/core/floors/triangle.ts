// The discrete Kirchhoff triangle (Batoz, Bathe and Ho, 1980). A node's unknowns are w, downward, ∂w/∂x and ∂w/∂y.
// Curvatures are ∂²w/∂x², ∂²w/∂y² and 2·∂²w/∂x∂y. A point inside is given by its area coordinates, L.
import type { Point } from "../sections/geometry";
import type { Mesh } from "./mesh";

export type AreaCoordinates = readonly [number, number, number];

export const CENTROID: AreaCoordinates = [1 / 3, 1 / 3, 1 / 3];
export const MIDSIDES: readonly AreaCoordinates[] = [
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];

/** An element's rigidities are four numbers in a row: Dx, Dy, their coupling D1, and Dxy. */
export const RIGIDITIES = 4;

/** One element at a time, so that a loop over the mesh allocates nothing. */
export class Triangle {
  readonly nodes = new Int32Array(3);
  area = 0;
  private readonly x = new Float64Array(3);
  private readonly y = new Float64Array(3);
  /** The gradients of L. */
  private readonly Lx = new Float64Array(3);
  private readonly Ly = new Float64Array(3);
  private readonly B = new Float64Array(27);
  private readonly K = new Float64Array(81);
  private readonly N = new Float64Array(9);

  constructor(private readonly mesh: Mesh) {}

  of(element: number): this {
    const { x, y, nodes, mesh } = this;
    for (let i = 0; i < 3; i++) {
      nodes[i] = mesh.corners[3 * element + i];
      x[i] = mesh.x[nodes[i]];
      y[i] = mesh.y[nodes[i]];
    }
    const twice = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    for (let i = 0; i < 3; i++) {
      this.Lx[i] = (y[(i + 1) % 3] - y[(i + 2) % 3]) / twice;
      this.Ly[i] = (x[(i + 2) % 3] - x[(i + 1) % 3]) / twice;
    }
    this.area = Math.abs(twice) / 2;
    return this;
  }

  get corners(): Point[] {
    return [0, 1, 2].map((i) => ({ x: this.x[i], y: this.y[i] }));
  }

  coordinatesOf({ x, y }: Point): AreaCoordinates {
    const L1 = this.Lx[1] * (x - this.x[0]) + this.Ly[1] * (y - this.y[0]);
    const L2 = this.Lx[2] * (x - this.x[0]) + this.Ly[2] * (y - this.y[0]);
    return [1 - L1 - L2, L1, L2];
  }

  /** The three curvatures for each of the nine unknowns. Slopes are linear, plus a parabola along each side. */
  curvatures(L: AreaCoordinates): Float64Array {
    const { B, x, y, Lx, Ly } = this;
    B.fill(0);
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      B[9 * i + 3] += Lx[i];
      B[9 * i + 5] += Ly[i];
      B[9 * i + 7] += Ly[i];
      B[9 * i + 8] += Lx[i];
      const dx = x[j] - x[i];
      const dy = y[j] - y[i];
      const scale = 3 / (dx * dx + dy * dy);
      const gx = scale * (L[j] * Lx[i] + L[i] * Lx[j]);
      const gy = scale * (L[j] * Ly[i] + L[i] * Ly[j]);
      for (let c = 0; c < 3; c++) {
        const bend = c === 0 ? gx * dx : c === 1 ? gy * dy : gy * dx + gx * dy;
        B[9 * i + c] -= 2 * bend;
        B[9 * j + c] += 2 * bend;
        B[9 * i + 3 + c] -= dx * bend;
        B[9 * j + 3 + c] -= dx * bend;
        B[9 * i + 6 + c] -= dy * bend;
        B[9 * j + 6 + c] -= dy * bend;
      }
    }
    return B;
  }

  /** With the rigidities that start at `at`. */
  stiffness(D: Float64Array, at: number): Float64Array {
    const { K } = this;
    const weight = this.area / 3;
    K.fill(0);
    for (let point = 0; point < 3; point++) {
      const B = this.curvatures(MIDSIDES[point]);
      for (let i = 0; i < 9; i++) {
        const mx = weight * (D[at] * B[3 * i] + D[at + 2] * B[3 * i + 1]);
        const my = weight * (D[at + 2] * B[3 * i] + D[at + 1] * B[3 * i + 1]);
        const mxy = weight * D[at + 3] * B[3 * i + 2];
        for (let j = 0; j <= i; j++) K[9 * i + j] += mx * B[3 * j] + my * B[3 * j + 1] + mxy * B[3 * j + 2];
      }
    }
    for (let i = 1; i < 9; i++) for (let j = 0; j < i; j++) K[9 * j + i] = K[9 * i + j];
    return K;
  }

  /** The deflection for each unknown: the cubic of Bazeley and others (1965), which agrees with the element's sides. */
  shape(L: AreaCoordinates): Float64Array {
    const { N, x, y } = this;
    const bubble = (L[0] * L[1] * L[2]) / 2;
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      const k = (i + 2) % 3;
      const towardJ = L[i] * L[i] * L[j] + bubble;
      const towardK = L[i] * L[i] * L[k] + bubble;
      N[3 * i] = L[i] * (1 + L[i] * (L[j] + L[k]) - L[j] * L[j] - L[k] * L[k]);
      N[3 * i + 1] = (x[j] - x[i]) * towardJ + (x[k] - x[i]) * towardK;
      N[3 * i + 2] = (y[j] - y[i]) * towardJ + (y[k] - y[i]) * towardK;
    }
    return N;
  }

  deflection(u: Float64Array, L: AreaCoordinates): number {
    const N = this.shape(L);
    let w = 0;
    for (let k = 0; k < 9; k++) w += N[k] * u[3 * this.nodes[(k / 3) | 0] + (k % 3)];
    return w;
  }

  addForce(forces: Float64Array, L: AreaCoordinates, P: number): void {
    const N = this.shape(L);
    for (let k = 0; k < 9; k++) forces[3 * this.nodes[(k / 3) | 0] + (k % 3)] += P * N[k];
  }
}
