// The static method on a building of cantilever walls: forces, torsion, drift and each wall's share.
import { partI } from "../codes/cirsoc103/cite";
import * as regularity from "../codes/cirsoc103/regularity";
import { periodCap, type RiskGroup, type Spectrum } from "../codes/cirsoc103/spectrum";
import * as method from "../codes/cirsoc103/static-method";
import { sum } from "../numeric";
import { mechanics, series } from "../working/citation";
import type { Working } from "../working/working";
import { RAYLEIGH, writeLevels, writeRayleigh, writeRegularity, writeResponse } from "./analysis-lines";
import { ACROSS, floorsOf, greatestStep, setbackOf, type Building, type Floor, type PlacedWall } from "./building";
import { largest, softnessOf, torsionOf, type Edges } from "./irregularity";
import type { BuildingWorking } from "./places";
import { DIRECTIONS, flexibility, weightedMean, type Direction, type Rigidity } from "./plan";
import { ACTION, STOREY, WEIGHT } from "./terms";
import { WallSystem, fromAbove, increments, overturning, type Motion } from "./wall-system";

/** In mm/s². */
const GRAVITY = 9806.65;

export interface Action {
  spectrum: Spectrum;
  group: RiskGroup;
  R: Readonly<Record<Direction, number>>;
  /** R by default, as for walls in table 5.1. */
  C_d?: number;
  detached: boolean;
  regular: boolean;
}

/** The forces along one direction, and what they show of the building's regularity. */
interface Loading extends method.SeismicCoefficient {
  direction: Direction;
  T_model: number;
  T: number;
  V_0: number;
  forces: number[];
  /** The motion with the floors kept from turning. */
  held: Motion;
  torsion: number;
  softness: number;
}

export interface StoreyResponse {
  F: number;
  V: number;
  M: number;
  /** The centre of stiffness, and the eccentricities, across the direction. */
  centre: number;
  e: number;
  e_a: number;
  M_t: number;
  /** The weight that the storey carries. */
  P: number;
  /** The floor's displacement and the storey's drift at the worse edge, elastic and ultimate. */
  d_e: number;
  d_u: number;
  Delta_e: number;
  Delta_u: number;
  theta: number;
  CE: number;
}

export interface DirectionResponse extends Loading {
  R: number;
  R_max: number;
  C_d: number;
  storeys: StoreyResponse[];
  motions: Motion[];
}

export interface WallResponse {
  height: number;
  k: number;
  /** At the foot of each storey that it reaches. */
  storeys: { V_direct: number; V: number; M: number }[];
  /** Storey by storey: without torsion, then along X and along Y with each eccentricity. */
  cases: Record<"V" | "M", number[]>[];
}

/** Regularity, and whether the method is allowed, are the building's: the worse direction sets them. */
export interface StaticAnalysis extends regularity.Applicability {
  floors: Floor[];
  W: number;
  H: number;
  T_a: number;
  T_max: number;
  torsion: number;
  softness: number;
  mass: number;
  irregularity: regularity.Irregularity;
  along: Record<Direction, DirectionResponse>;
  walls: WallResponse[];
}

interface Model extends Building, Action {
  floors: Floor[];
  system: WallSystem;
  T_max: number;
}

const widthOf = ({ extent }: Floor, direction: Direction): number =>
  extent[ACROSS[direction]][1] - extent[ACROSS[direction]][0];

/** The motions with every floor's force moved to one side, and then the other, by a share of its width. */
function eccentricMotions({ floors, system }: Model, direction: Direction, F: number[], share: number): Motion[] {
  return [-share, share].map((shift) =>
    system.move(
      direction,
      F,
      floors.map((floor) => floor[ACROSS[direction]] + shift * widthOf(floor, direction)),
    ),
  );
}

function atEdges(floors: readonly Floor[], direction: Direction, motion: Motion): Edges[] {
  return floors.map(({ extent }, i) => {
    const lines = extent[ACROSS[direction]].map((position) => motion({ direction, position }));
    return { moves: lines.map((line) => line[i]), drifts: lines.map((line) => increments(line)[i]) };
  });
}

function loadingOf(model: Model, direction: Direction, w?: Working): Loading {
  const { z, floors, system, spectrum } = model;
  const weights = floors.map(({ W }) => W);
  // Rayleigh's quotient on the triangular forces; the period is that of translation (6.2.3).
  const trial = weights.map((W, i) => (W * z[i]) / z[z.length - 1]);
  const d = system.move(direction, trial)({ direction, position: 0 });
  const delta = sum(weights.map((W, i) => W * d[i] ** 2)) / sum(trial.map((F, i) => F * d[i]));
  if (w) writeRayleigh(w, trial, d, delta);
  const T_model = 2 * Math.PI * Math.sqrt(delta / GRAVITY);
  w?.line(ACTION.T_model, RAYLEIGH, T_model);
  const T = Math.min(T_model, model.T_max);
  w?.line(ACTION.T, method.SOURCES.T, T);
  const coefficient = method.seismicCoefficient(spectrum, model.group, model.R[direction], T, w);
  const V_0 = method.baseShearOf(coefficient.C, sum(weights), w);
  const F = method.floorForces(V_0, weights, z, method.topShare(T_model, spectrum.T_2), w);

  const trials = eccentricMotions(model, direction, F, regularity.TRIAL_ECCENTRICITY).map((motion) =>
    atEdges(floors, direction, motion),
  );
  const [torsion, softness] = [torsionOf(trials, w), softnessOf(trials, increments(z), w)];
  return { direction, T_model, T, ...coefficient, V_0, forces: F, held: system.move(direction, F), torsion, softness };
}

function responseTo(model: Model, loading: Loading, share: number): DirectionResponse {
  const { z, floors, system, group } = model;
  const { direction, forces: F, held } = loading;
  const [R, across] = [model.R[direction], ACROSS[direction]];
  const C_d = model.C_d ?? R;
  const motions = eccentricMotions(model, direction, F, share);
  const edges = motions.map((motion) => atEdges(floors, direction, motion));
  const own = model.walls.flatMap((wall, w) =>
    wall.direction === direction ? [{ wall, shears: fromAbove(system.forcesOn(w, held)) }] : [],
  );
  const directMean = (storey: number, of: (wall: PlacedWall) => number): number =>
    weightedMean(
      own.map(({ shears }) => shears.at(storey) ?? 0),
      own.map(({ wall }) => of(wall)),
    );
  const aboveMean = (storey: number, of: (floor: Floor) => number): number =>
    weightedMean(F.slice(storey), floors.slice(storey).map(of));

  const [V, M, P, heights] = [fromAbove(F), overturning(F, z), fromAbove(floors.map(({ W }) => W)), increments(z)];
  const storeys = z.map((_, i): StoreyResponse => {
    const centre = directMean(i, (wall) => wall[across]);
    const e = aboveMean(i, (floor) => floor[across]) - centre;
    const e_a = share * aboveMean(i, (floor) => widthOf(floor, direction));
    const [moved, drift] = (["moves", "drifts"] as const).map((key) => largest(edges.flatMap((at) => at[i][key])));
    const [d_u, Delta_u] = [moved, drift].map((d_e) => method.ultimateDisplacement(d_e, C_d, group));
    // In 8.4.4.1, γr/Cd takes the ultimate drift back to the elastic one.
    const CE = (P[i] * drift) / (V[i] * heights[i]);
    return {
      F: F[i],
      V: V[i],
      M: M[i],
      centre,
      e,
      e_a,
      M_t: V[i] * (Math.abs(e) + e_a),
      P: P[i],
      d_e: moved,
      d_u,
      Delta_e: drift,
      Delta_u,
      theta: Delta_u / heights[i],
      CE,
    };
  });
  // 5.1.1 b: the walls' own factors, weighted by their direct shears.
  const R_max = directMean(0, (wall) => method.cantileverReduction(z[wall.storeys - 1], wall.length));
  return { ...loading, R, R_max, C_d, storeys, motions };
}

export function staticAnalysis(
  building: Building,
  action: Action,
  rigidityOf: (wall: PlacedWall, w?: Working) => Rigidity,
  lines?: BuildingWorking,
): StaticAnalysis {
  const { z } = building;
  const w = lines?.whole;
  if (w) writeLevels(w, z, increments(z));
  const floors = floorsOf(building, lines);
  const W = sum(floors.map((floor) => floor.W));
  w?.line(WEIGHT.W, partI("3.6", series("W@#", z.length)), W);
  const cantilevers = building.walls.map((wall, i) => ({
    ...wall,
    ...rigidityOf(wall, lines?.whole.at(lines.walls[i])),
    position: wall[ACROSS[wall.direction]],
  }));
  const system = new WallSystem(cantilevers, z);
  const H = z[z.length - 1];
  w?.line(ACTION.H, mechanics(`z@${z.length}`), H);
  const T_a = method.approximatePeriod(H, "other", w);
  const { T_max } = periodCap(action.spectrum.zone, T_a, w);
  const model = { ...building, ...action, floors, system, T_max };
  const loadings = DIRECTIONS.map((direction) => loadingOf(model, direction, lines?.along(direction)));
  const [T, torsion, softness] = (["T_model", "torsion", "softness"] as const).map((key) =>
    largest(loadings.map((loading) => loading[key])),
  );
  const shape = { H, torsion, softness, mass: greatestStep(floors.map(({ W }) => W)), setback: setbackOf(building) };
  const { spectrum, group, regular } = action;
  const irregularity = regularity.torsionalIrregularity(torsion);
  if (lines) writeRegularity(lines, z.length, { ...shape, T, irregularity });
  const ofLonger = w?.calling({ T_mod: "T_mod,max" });
  const applies = regularity.applicability(spectrum, group, { ...shape, storeys: z.length, T, regular }, ofLonger);
  const [X, Y] = loadings.map((loading) =>
    responseTo(model, loading, regularity.ACCIDENTAL_ECCENTRICITY[irregularity]),
  );

  const walls = cantilevers.map((wall, index): WallResponse => {
    const height = z[wall.storeys - 1];
    const cases = [(wall.direction === "X" ? X : Y).held, ...X.motions, ...Y.motions].map((motion) => {
      const forces = system.forcesOn(index, motion);
      return { V: fromAbove(forces), M: overturning(forces, z) };
    });
    const storeys = cases[0].V.map((V_direct, i) => ({
      V_direct,
      V: largest(cases.map(({ V }) => V[i])),
      M: largest(cases.map(({ M }) => M[i])),
    }));
    return { height, k: 1 / flexibility(wall, height, height), storeys, cases };
  });
  const analysis = { floors, W, ...shape, ...applies, T_a, T_max, irregularity, along: { X, Y }, walls };
  if (lines)
    for (const { direction, C_d } of [X, Y]) {
      if (action.C_d === undefined) lines.along(direction).line(STOREY.C_d, partI("5.2", "R"), C_d);
      writeResponse(lines, building, analysis, direction);
    }
  return analysis;
}
