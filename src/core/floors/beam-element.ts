// A beam along one side of an element, with the plate's unknowns at its two nodes.
import type { Point } from "../sections/geometry";
import type { BeamSection } from "./sections";

/** Sagging is positive, and V is dM/ds. */
export interface BeamForces extends Record<"V" | "T", number> {
  M: readonly [start: number, end: number];
}

export class BeamElement {
  readonly length: number;
  /** For the six unknowns: the sagging curvature at each end, and the twist of a unit of length. */
  private readonly bending: readonly (readonly number[])[];
  private readonly twist: readonly number[];

  constructor(
    /** The beam's index among the supports. */
    readonly support: number,
    readonly nodes: readonly [number, number],
    readonly ends: readonly [Point, Point],
    /** How far along the beam it starts. */
    readonly s: number,
    readonly section: BeamSection,
    /** Within a column, whose rigid head takes its forces. */
    readonly isInColumn: boolean,
  ) {
    const [dx, dy] = [ends[1].x - ends[0].x, ends[1].y - ends[0].y];
    this.length = Math.hypot(dx, dy);
    const perSquare = (row: number[]): number[] => row.map((value) => value / this.length ** 2);
    this.bending = [
      perSquare([6, 4 * dx, 4 * dy, -6, 2 * dx, 2 * dy]),
      perSquare([-6, -2 * dx, -2 * dy, 6, -4 * dx, -4 * dy]),
    ];
    this.twist = perSquare([0, dy, -dx, 0, -dy, dx]);
  }

  stiffness(EI: number, GJ: number): Float64Array {
    const [[a, b], { twist, length }, K] = [this.bending, this, new Float64Array(36)];
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j < 6; j++) {
        const bending = (2 * a[i] * a[j] + a[i] * b[j] + b[i] * a[j] + 2 * b[i] * b[j]) / 6;
        K[6 * i + j] = length * (EI * bending + GJ * twist[i] * twist[j]);
      }
    }
    return K;
  }

  forces(u: Float64Array, EI: number, GJ: number): BeamForces {
    const of = (row: readonly number[]): number =>
      row.reduce((total, value, k) => total + value * u[this.unknown(k)], 0);
    const M = [EI * of(this.bending[0]), EI * of(this.bending[1])] as const;
    return { M, V: (M[1] - M[0]) / this.length, T: GJ * of(this.twist) };
  }

  /** The forces that bend it as a uniform sagging moment M would. */
  addMoment(forces: Float64Array, M: number): void {
    const [a, b] = this.bending;
    for (let k = 0; k < 6; k++) forces[this.unknown(k)] += (M * this.length * (a[k] + b[k])) / 2;
  }

  private unknown(k: number): number {
    return 3 * this.nodes[k < 3 ? 0 : 1] + (k % 3);
  }
}
