// Walls under one rigid floor. Each resists in its own plane only.
import { partII } from "../codes/cirsoc103/cite";
import { sum } from "../numeric";
import { Refusal } from "../refusal";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { CANTILEVER } from "./terms";

export type Direction = "X" | "Y";

export const DIRECTIONS: readonly Direction[] = ["X", "Y"];

/** `position` is across the direction: the y of a wall along X. */
export interface WallLine {
  direction: Direction;
  position: number;
}

/** A wall's stiffness in bending and in shear. */
export interface Rigidity {
  EI: number;
  GA: number;
}

export const STIFFNESS = {
  I_gross: partII("3.4.1", "t·lw³/12"),
  I_cracked: partII("3.4.1", "α_I·t·lw³/12"),
  A_gross: partII("3.4.1", "t·lw"),
  A_cracked: partII("3.4.1", "α_A·t·lw"),
  G: mechanics("Ec/(2·(1 + ν))"),
  k: mechanics("1/(hw³/(3·Ec·I_e) + 1.2·hw/(G·A_e))"),
};

export function rigidityOf(
  { length, t }: { length: number; t: number },
  E: number,
  nu: number,
  effective: { inertia: number; area: number },
  w?: Working,
): Rigidity & Record<"I_e" | "A_e" | "G", number> {
  const G = E / (2 * (1 + nu));
  const [I_e, A_e] = [(effective.inertia * t * length ** 3) / 12, effective.area * t * length];
  w?.whole().line(CANTILEVER.G, STIFFNESS.G, G);
  w?.line(CANTILEVER.I_e, effective.inertia < 1 ? STIFFNESS.I_cracked : STIFFNESS.I_gross, I_e);
  w?.line(CANTILEVER.A_e, effective.area < 1 ? STIFFNESS.A_cracked : STIFFNESS.A_gross, A_e);
  return { I_e, A_e, G, EI: E * I_e, GA: (G * A_e) / 1.2 };
}

/** A cantilever's displacement at one level under a unit force at another. */
export function flexibility({ EI, GA }: Rigidity, z1: number, z2: number): number {
  const [low, high] = [Math.min(z1, z2), Math.max(z1, z2)];
  return (low ** 2 * (3 * high - low)) / (6 * EI) + low / GA;
}

export const weightedMean = (weights: readonly number[], values: readonly number[]): number =>
  sum(weights.map((weight, i) => weight * values[i])) / sum(weights);

export interface Mass {
  W: number;
  x: number;
  y: number;
}

export function centreOfMass(masses: readonly Mass[]): Mass {
  const weights = masses.map(({ W }) => W);
  const [x, y] = (["x", "y"] as const).map((axis) =>
    weightedMean(
      weights,
      masses.map((mass) => mass[axis]),
    ),
  );
  return { W: sum(weights), x, y };
}

/** Lines closer than the thinnest wall are one line. */
const ONE_LINE = 100;

/** Refuses a floor that its walls leave free to slide or to turn. */
export function requireBraced(walls: readonly WallLine[], storey: number): void {
  const spreads = DIRECTIONS.map((direction) => {
    const positions = walls.filter((wall) => wall.direction === direction).map(({ position }) => position);
    if (!positions.length) throw new Refusal(`noWallAlong${direction}`, { storey });
    return Math.max(...positions) - Math.min(...positions);
  });
  if (Math.max(...spreads) < ONE_LINE) throw new Refusal("noTorsionalStiffness", { storey });
}

export interface StoreyShear {
  /** In each direction, in turn. */
  V: number;
  x_cm: number;
  y_cm: number;
  ea_x: number;
  ea_y: number;
}

export interface SharedShear {
  k_x: number;
  k_y: number;
  x_cr: number;
  y_cr: number;
  J: number;
  e_x: number;
  e_y: number;
  /** The greater torsional moment of the shear along X, and along Y. */
  Mt_x: number;
  Mt_y: number;
  walls: Record<"arm" | "direct" | "force", number>[];
}

/** Each wall's greatest force under the shear along either direction. Torsion never lowers its direct share. */
export function shareShear(walls: readonly (WallLine & { k: number })[], load: StoreyShear): SharedShear {
  requireBraced(walls, 1);
  const { V, x_cm, y_cm, ea_x, ea_y } = load;
  const along = (direction: Direction, cm: number, ea: number): Record<"k" | "cr" | "e" | "ea" | "Mt", number> => {
    const own = walls.filter((wall) => wall.direction === direction);
    const k = sum(own.map((wall) => wall.k));
    const cr = sum(own.map((wall) => wall.k * wall.position)) / k;
    return { k, cr, e: cm - cr, ea, Mt: V * (Math.abs(cm - cr) + ea) };
  };
  const [X, Y] = [along("X", y_cm, ea_y), along("Y", x_cm, ea_x)];
  const arm = ({ direction, position }: WallLine): number => position - (direction === "X" ? X : Y).cr;
  const J = sum(walls.map((wall) => wall.k * arm(wall) ** 2));
  const shares = walls.map((wall) => {
    const [own, other] = wall.direction === "X" ? [X, Y] : [Y, X];
    const [direct, perMoment] = [(V * wall.k) / own.k, (wall.k * arm(wall)) / J];
    const twisted = [-own.ea, own.ea].map((ea) => Math.abs(direct + V * (own.e + ea) * perMoment));
    return { arm: arm(wall), direct, force: Math.max(direct, ...twisted, other.Mt * Math.abs(perMoment)) };
  });
  return { k_x: X.k, k_y: Y.k, x_cr: Y.cr, y_cr: X.cr, J, e_x: Y.e, e_y: X.e, Mt_x: X.Mt, Mt_y: Y.Mt, walls: shares };
}
