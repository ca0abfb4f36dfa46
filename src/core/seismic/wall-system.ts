// Cantilever walls, fixed at level 0 and tied by rigid floors that each slide two ways and turn.
import { solverOf } from "../analysis/sparse-cholesky";
import { sum } from "../numeric";
import { DIRECTIONS, flexibility, requireBraced, type Direction, type Rigidity, type WallLine } from "./plan";

export interface Cantilever extends WallLine, Rigidity {
  /** The floors that it reaches, from the lowest. */
  storeys: number;
}

/** Each floor's displacement along a line of the plan. */
export type Motion = (line: WallLine) => number[];

/** The sum of each value and those above it. */
export const fromAbove = (values: readonly number[]): number[] => values.map((_, i) => sum(values.slice(i)));

/** Each value less the one below it. */
export const increments = (values: readonly number[]): number[] =>
  values.map((value, i) => value - (i ? values[i - 1] : 0));

/** The moment at the foot of each storey, from the forces on the floors. */
export function overturning(forces: readonly number[], z: readonly number[]): number[] {
  const heights = increments(z);
  return fromAbove(fromAbove(forces).map((V, i) => V * heights[i]));
}

function stiffnessOf(wall: Cantilever, z: readonly number[]): number[][] {
  const levels = z.slice(0, wall.storeys);
  const solve = solverOf(levels.map((z1) => levels.map((z2) => flexibility(wall, z1, z2))));
  return levels.map((_, i) => solve(levels.map((__, j) => (i === j ? 1 : 0))));
}

export class WallSystem {
  private readonly stiffnesses: number[][][];
  /** Floors turn about a point among the walls, so that far coordinates cost no precision. */
  private readonly pivot: Record<Direction, number>;
  private readonly solveFree: (right: readonly number[]) => number[];
  private readonly solveHeld: (right: readonly number[]) => number[];

  constructor(
    private readonly walls: readonly Cantilever[],
    private readonly z: readonly number[],
  ) {
    z.forEach((_, i) =>
      requireBraced(
        walls.filter(({ storeys }) => storeys > i),
        i + 1,
      ),
    );
    const [X, Y] = DIRECTIONS.map((along) => walls.filter(({ direction }) => direction === along)[0].position);
    this.pivot = { X, Y };
    this.stiffnesses = walls.map((wall) => stiffnessOf(wall, z));
    const K = Array.from({ length: 3 * z.length }, () => Array<number>(3 * z.length).fill(0));
    walls.forEach((wall, w) =>
      this.stiffnesses[w].forEach((row, i) =>
        row.forEach((k, j) => {
          for (const [p, a] of this.freedoms(wall, i))
            for (const [q, b] of this.freedoms(wall, j)) K[p][q] += a * k * b;
        }),
      ),
    );
    this.solveFree = solverOf(K);
    this.solveHeld = solverOf(K.slice(0, 2 * z.length).map((row) => row.slice(0, 2 * z.length)));
  }

  /** The motion under a force on each floor, along its own line; with no lines, the floors are kept from turning. */
  move(direction: Direction, forces: readonly number[], positions?: readonly number[]): Motion {
    const load = Array<number>(3 * this.z.length).fill(0);
    forces.forEach((F, i) => {
      for (const [p, arm] of this.freedoms({ direction, position: positions?.[i] ?? 0 }, i)) load[p] += F * arm;
    });
    const held = 2 * this.z.length;
    const u = positions ? this.solveFree(load) : [...this.solveHeld(load.slice(0, held)), ...this.z.map(() => 0)];
    return (line) => this.z.map((_, i) => sum(this.freedoms(line, i).map(([p, arm]) => u[p] * arm)));
  }

  /** What each floor hands to a wall. */
  forcesOn(wall: number, motion: Motion): number[] {
    const displacements = motion(this.walls[wall]);
    return this.stiffnesses[wall].map((row) => sum(row.map((k, j) => k * displacements[j])));
  }

  /** The two unknowns that move a floor along a line, each with its factor. The turn is anticlockwise. */
  private freedoms({ direction, position }: WallLine, floor: number): [index: number, factor: number][] {
    const [count, arm] = [this.z.length, position - this.pivot[direction]];
    return [
      [direction === "X" ? floor : count + floor, 1],
      [2 * count + floor, direction === "X" ? -arm : arm],
    ];
  }
}
