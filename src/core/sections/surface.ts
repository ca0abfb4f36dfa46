import { findRoot, narrow, norm } from "../numeric";
import { Refusal } from "../refusal";
import { COMPRESSION, FailurePlanes } from "./failure-planes";
import { concreteArea, steelArea, type Point, type Section } from "./geometry";
import { axialResistance, type UltimateLaw } from "./law";

/** Positive Mx compresses +y and positive My compresses +x. */
export interface Load {
  N: number;
  Mx: number;
  My: number;
}

export interface RayResult {
  /** Demand over the design surface along the ray through the load. */
  ratio: number;
  phi: number;
  /** Elongation of the extreme bar in the plane found. */
  epsT: number;
  /** Angle, in radians, between the load and the resultant of the plane found. */
  residual: number;
}

const ACCEPTED_RESIDUAL = 1e-7;
const NEAR_TURN = 0.35;
/** Past this plane the whole section is compressed, and a surface may fold. */
const WHOLLY_COMPRESSED = 2;

/**
 * The design N–Mx–My surface of a section.
 *
 * For a direction of the neutral axis, the failure planes on its two sides trace a closed curve round the origin in the
 * plane of N and the moment about that axis, so the load's projection meets it once. What remains is the moment across
 * the axis, which changes sign in half a turn. Both searches are therefore bracketed, and cannot wander off.
 */
export class Surface {
  readonly N_rd: number;
  private readonly planes: FailurePlanes;
  private readonly tension: Load;
  private readonly compression: Load;
  /** Half-sizes of the section. Moments are divided by them, so that a thin wall is searched as a square is. */
  private readonly sizeX: number;
  private readonly sizeY: number;
  /** The plane found for the last direction tried on this ray. */
  private nearby = NaN;

  constructor(
    section: Section,
    readonly law: UltimateLaw,
  ) {
    const planes = new FailurePlanes(section, law);
    const pole = (t: number): Load => ({ N: planes.moveTo(t).N, Mx: planes.Mv, My: planes.Mu });
    const points = ([] as Point[]).concat(...section.rings);
    this.planes = planes;
    this.tension = pole(planes.firstPlane);
    this.compression = pole(COMPRESSION);
    this.sizeX = points.reduce((most, { x }) => Math.max(most, Math.abs(x)), 0);
    this.sizeY = points.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
    const compressed = steelArea({ ...section, bars: section.bars.filter((bar) => !bar.untied) });
    this.N_rd = axialResistance(law, concreteArea(section), compressed).N_rd;
  }

  /** A lever arm of the section's own size, for a moment along the unit vector (cos, sin). */
  armOf(cos: number, sin: number): number {
    return 1 / norm(cos / this.sizeY, sin / this.sizeX);
  }

  check(load: Load): RayResult {
    const { law } = this;
    const capped = law.axialCap < 1 ? load.N / this.N_rd : 0;
    const ray = this.alongRay(load);
    if (ray) return ray.ratio >= capped ? ray : { ...ray, ratio: capped };
    if (capped > 0 && this.isUnderCap(load, capped)) return { ratio: capped, phi: law.phi(0), epsT: 0, residual: 0 };
    throw new Refusal("notConverged");
  }

  /** The plane on a load's ray, and its ratio before the axial cap. The planes stay there until the next check. */
  failureUnder(load: Load): { planes: FailurePlanes; ratio: number } | undefined {
    const ray = this.alongRay(load);
    return ray?.ratio ? { planes: this.planes, ratio: ray.ratio } : undefined;
  }

  /**
   * With a rectangular block and unsymmetric steel, the surface folds at its compression pole, where no plane may match
   * a load. The cap cuts that part off: if it governs on four rays round the load, it governs between them.
   */
  private isUnderCap({ N, Mx, My }: Load, capped: number): boolean {
    return [0.02, 0.05, 0.01, 0.035, 0.08].some((arm) =>
      [-arm * N, arm * N]
        .flatMap((shift) => [
          { N, Mx: Mx + shift * this.sizeY, My },
          { N, Mx, My: My + shift * this.sizeX },
        ])
        .every((near) => (this.alongRay(near)?.ratio ?? Infinity) <= capped),
    );
  }

  /** Undefined unless the plane found is in equilibrium with the load. */
  private alongRay(load: Load): RayResult | undefined {
    const { planes, sizeX, sizeY } = this;
    const size = norm(load.N, load.Mx / sizeY, load.My / sizeX);
    if (size < 1e-9) return { ratio: 0, phi: planes.law.phi(0), epsT: 0, residual: 0 };
    const unit = { N: load.N / size, Mx: load.Mx / size, My: load.My / size };
    const found: Load = { N: 0, Mx: 0, My: 0 };
    const aim = Math.atan2(unit.My / sizeX, unit.Mx / sizeY);
    const across = (turn: number): number => this.missAcross(unit, aim + turn, found);

    this.nearby = NaN;
    const straight = across(0);
    if (Math.abs(straight) > 1e-10) {
      // The miss mostly rises with the turn, and the root is near. Half a turn away it is the same with the other sign.
      const side = straight > 0 ? -1 : 1;
      const atNear = across(side * NEAR_TURN);
      const bracket =
        atNear * straight <= 0
          ? { from: 0, to: side * NEAR_TURN, atFrom: straight, atTo: atNear, residual: 1e-10 }
          : { from: side * NEAR_TURN, to: side * Math.PI, atFrom: atNear, atTo: -straight, residual: 1e-10 };
      const turn = findRoot(across, bracket);
      if (this.residualOf(unit, found) > ACCEPTED_RESIDUAL) across(turn);
    }

    const residual = this.residualOf(unit, found);
    if (!(residual <= ACCEPTED_RESIDUAL)) return undefined;
    const { phi } = planes;
    const ratio = size / (phi * norm(found.N, found.Mx / sizeY, found.My / sizeX));
    return { ratio, phi, epsT: planes.epsT, residual };
  }

  /** The design surface cut by the half-plane through the N axis and a moment direction, from tension to compression. */
  meridian(Mx: number, My: number, points: number): { N: number; M: number }[] {
    const [cos, sin] = Mx === 0 && My === 0 ? [1, 0] : [Mx / norm(Mx, My), My / norm(Mx, My)];
    const reach = (N: number, M: number): { N: number; M: number } => {
      const { ratio } = this.check({ N, Mx: M * cos, My: M * sin });
      return { N: N / ratio, M: M / ratio };
    };
    // Rays through an ellipse of the curve's own proportions spread the points evenly along it.
    const [low, high] = [reach(-1, 0).N, reach(1, 0).N];
    const widest = reach(0.3 * high, 0.15 * high * this.armOf(cos, sin)).M;
    return Array.from({ length: points }, (_, i) => {
      const angle = (Math.PI * i) / (points - 1);
      const M = i === 0 || i === points - 1 ? 0 : widest * Math.sin(angle);
      return reach((low + high) / 2 - ((high - low) / 2) * Math.cos(angle), M);
    });
  }

  /** Finds the plane that matches the load in N and in the moment about the neutral axis; gives the miss across it. */
  private missAcross(load: Load, angle: number, found: Load): number {
    const { planes, sizeX, sizeY } = this;
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    const arm = 1 / Math.sqrt((sin / sizeX) ** 2 + (cos / sizeY) ** 2);
    const along = ({ Mx, My }: Load): number => (My * sin) / sizeX + (Mx * cos) / sizeY;
    const across = ({ Mx, My }: Load): number => (My * cos) / sizeX - (Mx * sin) / sizeY;

    // Polar angles, from the compression pole: the tension pole is near π, and the load before it or after it.
    const start = Math.atan2(along(this.compression), this.compression.N);
    const fromStart = (M: number, N: number): number => wrap(Math.atan2(M, N) - start);
    let span = fromStart(along(this.tension), this.tension.N);
    let target = fromStart(along(load), load.N);
    const side = target <= span ? 1 : -1;
    if (side < 0) [span, target] = [2 * Math.PI - span, 2 * Math.PI - target];

    const vx = (side * arm * sin) / sizeX;
    const vy = (side * arm * cos) / sizeY;
    planes.face(vx, vy);
    // Measured from the middle of the span, the angle has no jump on this side.
    const middle = side * start + span / 2;
    const [cosMiddle, sinMiddle] = [Math.cos(middle), Math.sin(middle)];
    let visited = NaN;
    const overshoot = (t: number): number => {
      const { N, Mv } = planes.moveTo((visited = t));
      const M = Mv / arm;
      return Math.atan2(M * cosMiddle - N * sinMiddle, N * cosMiddle + M * sinMiddle) + span / 2 - target;
    };
    const bracket = { from: planes.firstPlane, to: COMPRESSION, atFrom: span - target, atTo: -target, residual: 1e-11 };
    if (this.nearby > bracket.from && this.nearby < WHOLLY_COMPRESSED) narrow(bracket, overshoot, this.nearby);
    const t = (this.nearby = findRoot(overshoot, bracket));
    if (t !== visited) planes.moveTo(t);

    found.N = planes.N;
    found.Mx = planes.Mv * vy - planes.Mu * vx;
    found.My = planes.Mv * vx + planes.Mu * vy;
    return Math.atan2(across(found), norm(found.N, along(found))) - Math.atan2(across(load), norm(load.N, along(load)));
  }

  private residualOf(unit: Load, found: Load): number {
    const { sizeX, sizeY } = this;
    const size = norm(found.N, found.Mx / sizeY, found.My / sizeX);
    return norm(found.N / size - unit.N, (found.Mx / size - unit.Mx) / sizeY, (found.My / size - unit.My) / sizeX);
  }
}

const wrap = (angle: number): number => (angle < 0 ? angle + 2 * Math.PI : angle);
