// The stiffness of a plane frame under given axial forces, and its response to a loading.
import { Refusal } from "../refusal";
import { runToEnd } from "../task";
import { BeamColumn, type Bar } from "./beam-column";
import type { Loading } from "./frame-loading";
import { axisOf, type Frame, type FrameMember } from "./frame-model";
import { Factor, Mechanism } from "./sparse-cholesky";
import { Ordering, SparseMatrix } from "./sparse-matrix";

export interface Rigidity extends Pick<Bar, "EI" | "GA"> {
  EA: number;
}

export interface Response {
  loading: Loading;
  /** Three a node: along x, along y, and its turn. */
  u: Float64Array;
  /** Three a member: its mean compression, and the sagging moments at its two ends. */
  ends: Float64Array;
}

/** A member's deformations, each as a row that multiplies its six displacements. */
interface Element extends Bar, Rigidity {
  member: FrameMember;
  freedoms: number[];
  stretch: number[];
  chord: number[];
  turns: [number[], number[]];
}

const SIX = [0, 1, 2, 3, 4, 5];

function elementOf(frame: Frame, member: FrameMember, rigidity: Rigidity): Element {
  const { cos, sin, L } = axisOf(frame, member);
  const chord = [sin, -cos, -member.arms[0], -sin, cos, -member.arms[1]].map((each) => each / L);
  const turnOf = (freedom: number): number[] => chord.map((each, i) => Number(i === freedom) - each);
  return {
    ...rigidity,
    member,
    L,
    hinges: member.hinges,
    freedoms: SIX.map((i) => 3 * member.ends[i < 3 ? 0 : 1] + (i % 3)),
    stretch: [-cos, -sin, 0, cos, sin, 0],
    chord,
    turns: [turnOf(2), turnOf(5)],
  };
}

function dot(row: readonly number[], { freedoms }: Element, u: Float64Array): number {
  let total = 0;
  for (let i = 0; i < 6; i++) total += row[i] * u[freedoms[i]];
  return total;
}

const armOf = ({ member }: Element, freedom: number): number =>
  freedom % 3 === 2 ? member.arms[freedom < 3 ? 0 : 1] : 0;

function matrixOf(element: Element, bar: BeamColumn, N: number): Float64Array {
  const { EA, L, stretch, chord, turns } = element;
  const matrix = new Float64Array(36);
  for (const j of SIX) {
    const [M0, M1] = bar.endMoments(turns[0][j], turns[1][j]);
    for (const i of SIX)
      matrix[6 * i + j] =
        (EA / L) * stretch[i] * stretch[j] - M0 * turns[0][i] + M1 * turns[1][i] - N * L * chord[i] * chord[j];
    matrix[7 * j] -= N * armOf(element, j);
  }
  return matrix;
}

export class FrameStiffness {
  private readonly elements: Element[];
  private readonly matrix: SparseMatrix;
  private readonly factor: Factor;
  private bars: BeamColumn[] = [];
  private axial: ArrayLike<number> = [];

  /** Throws where the frame is a mechanism. */
  constructor(
    private readonly frame: Frame,
    rigidities: readonly Rigidity[],
  ) {
    const { nodes, members, loads } = frame;
    this.elements = members.map((member, m) => elementOf(frame, member, rigidities[m]));
    const links = members.flatMap(({ ends }) => ends);
    this.matrix = new SparseMatrix(new Ordering({ x: nodes.map(({ x }) => x), y: nodes.map(({ y }) => y), links }));
    const turned = new Set([
      ...members.flatMap(({ ends, hinges, arms }) => ends.filter((_, i) => !hinges[i] || arms[i])),
      ...loads.filter(({ M }) => M).map(({ index }) => index),
    ]);
    nodes.forEach(({ held }, n) => {
      // A node that only hinges reach has no turn to find.
      [held[0], held[1], held[2] || !turned.has(n)].forEach((isHeld, i) => isHeld && this.matrix.hold(n, i));
    });
    this.factor = new Factor(this.matrix);
    const fault = this.factorise(members.map(() => 0));
    if (fault instanceof Mechanism) throw new Refusal("frameMechanism", { row: nodes[fault.node].row });
  }

  /** Takes these axial forces into the stiffness, and tells whether the frame stands under them. */
  standsUnder(axial: ArrayLike<number>): boolean {
    return !this.factorise(axial);
  }

  respond(loading: Loading): Response {
    const forces = loading.nodal.slice();
    for (const [m, span] of loading.spans) {
      const { freedoms, turns } = this.elements[m];
      const [M0, M1] = this.bars[m].endMoments(0, 0, span);
      for (const i of SIX) forces[freedoms[i]] += M0 * turns[0][i] - M1 * turns[1][i];
    }
    const u = this.factor.solve(forces);
    const ends = new Float64Array(3 * this.elements.length);
    this.elements.forEach((element, m) => {
      const { EA, L, stretch, turns } = element;
      const moments = this.bars[m].endMoments(
        dot(turns[0], element, u),
        dot(turns[1], element, u),
        loading.spans.get(m),
      );
      ends[3 * m] = (-EA / L) * dot(stretch, element, u);
      ends.set(moments, 3 * m + 1);
    });
    return { loading, u, ends };
  }

  /** Three a node: what its members take from it beyond its loads. At a support, the reaction; elsewhere, nothing. */
  reactions({ loading, u, ends }: Response): Float64Array {
    const forces = loading.nodal.map((force) => -force);
    this.elements.forEach((element, m) => {
      const { L, freedoms, stretch, chord, turns } = element;
      const lean = L * dot(chord, element, u);
      for (const i of SIX) {
        const elastic = -ends[3 * m] * stretch[i] - ends[3 * m + 1] * turns[0][i] + ends[3 * m + 2] * turns[1][i];
        forces[freedoms[i]] += elastic - this.axial[m] * (lean * chord[i] + armOf(element, i) * u[freedoms[i]]);
      }
    });
    return forces;
  }

  private factorise(axial: ArrayLike<number>): Mechanism | "buckled" | undefined {
    const { matrix, elements } = this;
    this.axial = axial;
    this.bars = elements.map((element, m) => new BeamColumn(element, axial[m]));
    if (!this.bars.every(({ isStable }) => isStable)) return "buckled";
    matrix.values.fill(0);
    elements.forEach((element, m) => matrix.add(element.member.ends, matrixOf(element, this.bars[m], axial[m])));
    this.frame.nodes.forEach(({ spring }, n) => matrix.addSpring(n, 2, spring));
    try {
      runToEnd(this.factor.factorise());
      return undefined;
    } catch (error) {
      if (error instanceof Mechanism) return error;
      throw error;
    }
  }
}
