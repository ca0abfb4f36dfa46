import type { Point, Section } from "./geometry";
import { steelStress, type UltimateLaw } from "./law";

/** The failure planes of one direction are numbered from uniform tension to uniform compression. */
export const TENSION = 0;
export const COMPRESSION = 3;

const GAUSS_AT = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHT = [5 / 18, 8 / 18, 5 / 18];

/** Stands for a neutral axis at the very face, where the steel's strain has no limit. */
const LEAST_DEPTH = 1e-12;

/**
 * The strain planes at which a section fails, and their nominal stress resultants.
 *
 * `v` points to the compressed side and `u` runs along the neutral axis. The stress law is integrated exactly, edge by
 * edge, with Green's theorem. A solve visits dozens of planes, so the results are left in fields and nothing is
 * allocated on the way.
 */
export class FailurePlanes {
  /** Axial force, and its first moments ∫σ·v and ∫σ·u. */
  N = 0;
  Mv = 0;
  Mu = 0;
  /** The plane: ε = epsTop at the compressed extreme, falling by `curvature` a millimetre. */
  epsTop = 0;
  curvature = 0;

  private readonly x: number[] = [];
  private readonly y: number[] = [];
  private readonly next: number[] = [];
  private readonly u: number[];
  private readonly v: number[];
  private readonly barU: number[];
  private readonly barV: number[];
  private vx = 0;
  private vy = 1;
  private top = 0;
  private height = 0;
  private barDepth = 0;

  constructor(
    readonly section: Section,
    readonly law: UltimateLaw,
  ) {
    for (const ring of section.rings) {
      const first = this.x.length;
      ring.forEach(({ x, y }, i) => {
        this.x.push(x);
        this.y.push(y);
        this.next.push(first + ((i + 1) % ring.length));
      });
    }
    this.u = this.x.slice();
    this.v = this.y.slice();
    this.barU = section.bars.map((bar) => bar.x);
    this.barV = section.bars.map((bar) => bar.y);
    this.face(0, 1);
  }

  /** Turns the compressed side to the unit vector (vx, vy). */
  face(vx: number, vy: number): void {
    const { bars } = this.section;
    let top = -Infinity;
    let bottom = Infinity;
    let lowestBar = Infinity;
    for (let i = 0; i < this.x.length; i++) {
      const v = this.x[i] * vx + this.y[i] * vy;
      this.u[i] = this.x[i] * vy - this.y[i] * vx;
      this.v[i] = v;
      if (v > top) top = v;
      if (v < bottom) bottom = v;
    }
    for (let i = 0; i < bars.length; i++) {
      const v = bars[i].x * vx + bars[i].y * vy;
      this.barU[i] = bars[i].x * vy - bars[i].y * vx;
      this.barV[i] = v;
      if (v < lowestBar) lowestBar = v;
    }
    this.vx = vx;
    this.vy = vy;
    this.top = top;
    this.height = top - bottom;
    this.barDepth = top - lowestBar;
  }

  /** The unit vector to the compressed side. */
  get towards(): Point {
    return { x: this.vx, y: this.vy };
  }

  /** Under the compressed extreme. */
  depthOf({ x, y }: Point): number {
    return this.top - x * this.vx - y * this.vy;
  }

  /** Depth of the extreme bar. */
  get extremeBar(): number {
    return this.barDepth;
  }

  /** Depth of the neutral axis under the compressed extreme. */
  get neutralAxis(): number {
    return this.epsTop / this.curvature;
  }

  /** Elongation of the extreme bar. */
  get epsT(): number {
    return -this.strainAt(this.barDepth);
  }

  get phi(): number {
    return this.law.phi(this.epsT);
  }

  strainAt(depth: number): number {
    return this.epsTop - this.curvature * depth;
  }

  /** The plane at which the concrete fails while the extreme bar stretches by `epsT`. */
  planeOfElongation(epsT: number): number {
    const { epsCu } = this.law;
    const x = (this.barDepth * epsCu) / (epsCu + epsT);
    const xA = this.steelPivotLimit();
    return 1 + (x - xA) / (this.height - xA);
  }

  /** The plane whose neutral axis lies at depth x, within the section. */
  planeOfDepth(x: number): number {
    const { epsCu, epsSu } = this.law;
    const xA = this.steelPivotLimit();
    if (x >= xA) return 1 + (x - xA) / (this.height - xA);
    return ((epsSu * x) / (this.barDepth - x) + epsSu) / (epsCu + epsSu);
  }

  /**
   * Moves to plane `t` and integrates it. From 0 to 1 the plane turns about the extreme bar, to 2 about the compressed
   * face, and to 3 about the point that is at the uniform limit (pivots A, B and C of EHE-08 42.1.3).
   */
  moveTo(t: number): this {
    const { epsCu, epsSu, epsUniform } = this.law;
    if (t < 1 && epsSu < Infinity) {
      this.epsTop = t * (epsCu + epsSu) - epsSu;
      this.curvature = (this.epsTop + epsSu) / this.barDepth;
    } else if (t <= 2) {
      const xA = this.steelPivotLimit();
      this.epsTop = epsCu;
      this.curvature = epsCu / Math.max(xA + (t - 1) * (this.height - xA), LEAST_DEPTH);
    } else {
      this.curvature = ((COMPRESSION - t) * epsCu) / this.height;
      this.epsTop = epsUniform + this.curvature * this.height * (1 - epsUniform / epsCu);
    }
    this.N = this.Mv = this.Mu = 0;
    if (this.epsTop > 0) this.addConcrete();
    this.addBars();
    return this;
  }

  /** The first plane worth searching: with no limit on the steel there is no pivot A. */
  get firstPlane(): number {
    return this.law.epsSu < Infinity ? TENSION : 1;
  }

  private steelPivotLimit(): number {
    return (this.barDepth * this.law.epsCu) / (this.law.epsCu + this.law.epsSu);
  }

  /** The level where the strain is `strain`; infinite when the plane is uniform. */
  private levelOf(strain: number): number {
    if (this.curvature > 0) return this.top - (this.epsTop - strain) / this.curvature;
    return this.epsTop >= strain ? -Infinity : Infinity;
  }

  private addConcrete(): void {
    const { fc, epsPeak, exponent } = this.law;
    const peakLevel = this.levelOf(epsPeak);
    const stressedLevel = exponent > 0 ? this.levelOf(0) : peakLevel;
    for (let i = 0; i < this.u.length; i++) {
      const j = this.next[i];
      const rise = this.v[j] - this.v[i];
      const low = Math.max(Math.min(this.v[i], this.v[j]), stressedLevel);
      const high = Math.max(this.v[i], this.v[j]);
      if (high <= low || rise === 0) continue;
      const slope = (this.u[j] - this.u[i]) / rise;
      const uLow = this.u[i] + slope * (low - this.v[i]);
      const stress = rise > 0 ? fc : -fc;
      // σ = fc·(1 − wⁿ): the peak stress over the whole stressed edge, less what the rising curve lacks of it.
      this.addEdge(stress, uLow, low, slope, high - low, 1, 1 / 2, 1 / 3);
      const curveTop = Math.min(high, peakLevel);
      if (curveTop > low) this.addShortfall(-stress, uLow, low, slope, curveTop - low);
    }
  }

  /** Adds a stress `scale`·g(s) along an edge, s from 0 to 1, given m_k = ∫g·sᵏ ds. */
  private addEdge(
    scale: number,
    u: number,
    v: number,
    slope: number,
    dv: number,
    m0: number,
    m1: number,
    m2: number,
  ): void {
    const du = slope * dv;
    const weight = scale * dv;
    this.N += weight * (u * m0 + du * m1);
    this.Mv += weight * (u * v * m0 + (u * dv + v * du) * m1 + du * dv * m2);
    this.Mu += (weight * (u * u * m0 + 2 * u * du * m1 + du * du * m2)) / 2;
  }

  /** Adds g = wⁿ, where w = 1 − ε/εpeak is linear along the edge. */
  private addShortfall(scale: number, u: number, v: number, slope: number, dv: number): void {
    const { epsPeak, exponent: n } = this.law;
    const w0 = Math.max(1 - this.strainAt(this.top - v) / epsPeak, 0);
    const dw = Math.max((-this.curvature * dv) / epsPeak, -w0);
    let m0 = 0;
    let m1 = 0;
    let m2 = 0;
    if (n === 2 || -dw <= 0.02 * w0) {
      // Three points are exact for the parabola, and to rounding where w hardly varies and the closed form cancels.
      for (let k = 0; k < 3; k++) {
        const s = GAUSS_AT[k];
        const w = w0 + s * dw;
        const g = GAUSS_WEIGHT[k] * (n === 2 ? w * w : w ** n);
        m0 += g;
        m1 += g * s;
        m2 += g * s * s;
      }
    } else {
      const w1 = w0 + dw;
      const p0 = w0 ** (n + 1);
      const p1 = w1 ** (n + 1);
      const i0 = (p1 - p0) / (n + 1);
      const i1 = (p1 * w1 - p0 * w0) / (n + 2);
      const i2 = (p1 * w1 * w1 - p0 * w0 * w0) / (n + 3);
      m0 = i0 / dw;
      m1 = (i1 - w0 * i0) / (dw * dw);
      m2 = (i2 - 2 * w0 * i1 + w0 * w0 * i0) / (dw * dw * dw);
    }
    this.addEdge(scale, u, v, slope, dv, m0, m1, m2);
  }

  private addBars(): void {
    const { law } = this;
    const { bars } = this.section;
    const blockEdge = law.deductsBars ? this.levelOf(law.epsPeak) : Infinity;
    for (let i = 0; i < bars.length; i++) {
      const v = this.barV[i];
      const { area, diameter, untied } = bars[i];
      let force = area * steelStress(law, this.strainAt(this.top - v));
      if (untied && force > 0) continue;
      const inside = (v - blockEdge) / (diameter / 2);
      if (inside >= 1) {
        force -= area * law.fc;
      } else if (inside > -1) {
        // Only the circular segment within the block is deducted, which keeps the surface continuous.
        const chord = Math.sqrt(1 - inside * inside);
        force -= area * law.fc * (0.5 + (Math.asin(inside) + inside * chord) / Math.PI);
        this.Mv -= (area * law.fc * diameter * chord * chord * chord) / (3 * Math.PI);
      }
      this.N += force;
      this.Mv += force * v;
      this.Mu += force * this.barU[i];
    }
  }
}
