// One straight member under an axial force, solved exactly: the stability functions, with shear strain after Engesser.

/** Across the member, downwards on a beam, and along it, towards its second end. */
export interface SpanLoading {
  q: number;
  p: number;
  points: { a: number; P: number; along: number }[];
}

export interface Bar {
  L: number;
  EI: number;
  /** Infinite where shear strain is left out. */
  GA: number;
  hinges: readonly [boolean, boolean];
}

/** N·L²/EI at which a member buckles between two fixed ends. */
const CLAMPED = 4 * Math.PI ** 2;
/** A tension stiffens no further than this, where the series would lose their digits. */
const TAUT = -150;

/** xⁿ/n! as the axial force bends it: cos kx, sin kx/k, and their integrals. One series serves any sign of k². */
function bowed(n: number, k2: number, x: number): number {
  let term = 1;
  for (let i = 1; i <= n; i++) term *= x / i;
  let total = term;
  for (let i = n + 2; Math.abs(term) > 1e-17 * Math.abs(total); i += 2) total += term *= (-k2 * x * x) / (i * (i - 1));
  return total;
}

/** A quantity as so much of the first end's moment, plus so much of the moment's slope there. */
type Linear = readonly [number, number];

/** The moment obeys M″ + k²·M = −q/χ. Moments are positive in sagging, and turns are measured from the chord. */
export class BeamColumn {
  /** Whether it stands between its ends, however firmly they are held. */
  readonly isStable: boolean;
  private readonly chi: number;
  private readonly k2: number;
  private readonly farMoment: Linear;
  private readonly turns: readonly [Linear, Linear];
  /** What is known at each end: its turn, or at a hinge its moment. */
  private readonly known: readonly [Linear, Linear];
  private readonly determinant: number;

  constructor(
    private readonly bar: Bar,
    N: number,
  ) {
    const { L, EI, GA, hinges } = bar;
    this.chi = 1 - N / GA;
    const z = this.chi > 0 ? Math.max((N * L * L) / (this.chi * EI), TAUT) : Infinity;
    this.k2 = Math.min(z, CLAMPED) / (L * L);
    const [f0, f1, f2, f3] = [0, 1, 2, 3].map((n) => bowed(n, this.k2, L));
    const first: Linear = [((f0 - 1) / GA - f2 / EI) / L, (f1 / GA - f3 / EI) / L];
    this.farMoment = [f0, f1];
    this.turns = [first, [first[0] + f1 / EI, first[1] + f2 / EI]];
    this.known = [hinges[0] ? [1, 0] : first, hinges[1] ? this.farMoment : this.turns[1]];
    const [[a, b], [c, d]] = this.known;
    this.determinant = a * d - b * c;
    // The determinant changes sign as the member buckles. Unloaded, it is negative unless the first end is hinged.
    this.isStable = z < CLAMPED && this.determinant * (hinges[0] ? 1 : -1) > 0;
  }

  endMoments(turn0: number, turn1: number, loading?: SpanLoading): [number, number] {
    const { L, EI, GA, hinges } = this.bar;
    const [M, area, lever] = loading ? [0, 1, 2].map((n) => this.ofLoads(loading, n)) : [0, 0, 0];
    const first = (M / GA - lever / EI) / L;
    const r0 = hinges[0] ? 0 : turn0 - first;
    const r1 = hinges[1] ? -M : turn1 - first - area / EI;
    const [[a, b], [c, d]] = this.known;
    const [M0, slope] = [(r0 * d - b * r1) / this.determinant, (a * r1 - c * r0) / this.determinant];
    return [M0, hinges[1] ? 0 : M0 * this.farMoment[0] + slope * this.farMoment[1] + M];
  }

  /** The loads' own part of the moment at the far end, integrated n times. */
  private ofLoads({ q, points }: SpanLoading, n: number): number {
    const { L } = this.bar;
    let total = q * bowed(n + 2, this.k2, L);
    for (const { a, P } of points) total += P * bowed(n + 1, this.k2, L - a);
    return -total / this.chi;
  }
}

export interface SectionForces {
  /** Positive in compression. */
  N: number;
  V: number;
  M: number;
}

/** Statics between the two ends, on the straight chord: the member's own bowing is left to its design. */
export function forcesAt(x: number, L: number, ends: ArrayLike<number>, at: number, load?: SpanLoading): SectionForces {
  let N = ends[at];
  let V = (ends[at + 2] - ends[at + 1]) / L;
  let M = ends[at + 1] + V * x;
  if (!load) return { N, V, M };
  N -= load.p * (L / 2 - x);
  V += load.q * (L / 2 - x);
  M += (load.q * x * (L - x)) / 2;
  for (const { a, P, along } of load.points) {
    const share = (x > a ? -a : L - a) / L;
    N -= along * share;
    V += P * share;
    M += P * share * (x > a ? x - L : x);
  }
  return { N, V, M };
}
