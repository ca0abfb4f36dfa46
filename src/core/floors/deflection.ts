// A floor's cracked deflection over its load history: self-weight, then the other permanent loads with the partitions,
// then the live load in each of its arrangements.
import { stageBefore, type History } from "../analysis/load-stages";
import { lastingStiffness, type Loading as Stages } from "../analysis/long-term";
import { stiffnessOf } from "../analysis/staged-deflection";
import type { Triple } from "../slabs/direct-method";
import type { Task } from "../task";
import { LEAST_SHARE, crack, type Cracked } from "./cracking";
import type { Floor, Loading } from "./floor";
import type { PlacedSteel } from "./placed-steel";
import { BATCH, type Stiffnesses } from "./plate";
import type { PlateSolver } from "./solver";
import { Strands } from "./strands";

/** The unknowns of every node, as in a state. */
type Field = Float64Array;

export interface FloorDeflection {
  /** At once, under all the loads. */
  brief: Field;
  /** When the partitions are built. */
  before: Field;
  /** In the end, for each arrangement of the live load. */
  final: readonly Field[];
  /** Of the slab's area. */
  crackedShare: number;
  trials: number;
}

/** The floor at one age: what acts, on what stiffness, and the forces that stand for shrinkage. */
interface Aged {
  factors: Triple;
  stiffnesses: Stiffnesses;
  shrinkage?: Field;
}

const loadingOf = ([self, G, Q]: Triple): Loading => ({ self, G, water: G, Q });

const upTo = (stage: number): Triple => [1, stage > 0 ? 1 : 0, stage > 1 ? 1 : 0];

/** The size of all the load up to each stage. */
function stagesOf(floor: Floor, history: History): Stages {
  const size = (stage: number): number =>
    floor.forcesOf(loadingOf(upTo(stage))).reduce((total, force, k) => (k % 3 ? total : total + Math.abs(force)), 0);
  // With no load at all, the proportions of the stages do not matter.
  return { loads: [size(0), size(1), size(2) || 1], history };
}

/** Each load grows by its own factor of time, and all bear on the stiffness that is left. */
function byTimeFactor({ plate }: Floor, history: History, stage: number, { stiffnesses }: Cracked): Aged {
  const { code, materials } = plate.design;
  const t = stage === 2 ? Infinity : history.t_partitions;
  const grown = (i: number): number =>
    i > stage
      ? 0
      : 1 +
        (i === 2 ? history.sustained : 1) * code.service.deflection.creepFactor(materials, history, history.ages[i], t);
  return { factors: [grown(0), grown(1), grown(2)], stiffnesses };
}

/** Columns creep as the slab does, so creep divides the loads here, and the stiffnesses hold only the cracking. */
function* byEffectiveModulus(strands: Strands, stages: Stages, stage: number, { demands }: Cracked): Task<Aged> {
  const { design } = strands.plate;
  const [lasting, age] = [lastingStiffness(design, stages), stage === 2 ? 0 : 1];
  const plain = stiffnessOf(design, [{ width: 1, depth: 100 }], 0, 100);
  const E = lasting(plain, [0, 0, 0])[age].EI / plain.I_gross;
  const [shares, curvatures] = [new Float64Array(strands.count).fill(1), new Float64Array(strands.count)];
  for (let s = 0; s < strands.count; s++) {
    const [bottom, top] = [strands.faces[2 * s], strands.faces[2 * s + 1]];
    if (!bottom || !top) continue;
    const hogs = demands[2 * s + 1] / top.M_cr > demands[2 * s] / bottom.M_cr;
    const [face, M] = hogs ? [top, Math.max(demands[2 * s + 1], 0)] : [bottom, Math.max(demands[2 * s], 0)];
    const { EI, kappa } = lasting(face, [M, M, M])[age];
    shares[s] = Math.max(EI / (E * face.I_gross), LEAST_SHARE);
    curvatures[s] = hogs ? -kappa : kappa;
    if (s % BATCH === 0) yield;
  }
  const [crept, [self, G, Q], stiffnesses] = [design.materials.Ec / E, upTo(stage), strands.stiffnesses(shares)];
  return {
    factors: [crept * self, crept * G, crept * Q * stages.history.sustained],
    stiffnesses,
    shrinkage: strands.bending(curvatures, stiffnesses),
  };
}

/** Cracks stay, so each face keeps the most that any arrangement adds to its moment with all bays loaded. */
function* addedByPatterns(floor: Floor, strands: Strands, solver: PlateSolver, { stiffnesses }: Cracked): Task<Field> {
  const extra = new Float64Array(2 * strands.count);
  let full: Float64Array | undefined;
  for (const pattern of floor.patterns) {
    const demands = strands.demands(
      yield* solver.solve(floor.forcesOf({ ...loadingOf(upTo(2)), pattern }), stiffnesses),
    );
    full ??= demands;
    for (let f = 0; f < extra.length; f++) extra[f] = Math.max(extra[f], demands[f] - full[f]);
  }
  return extra;
}

function shareCracked({ plate }: Floor, { shares }: Cracked): number {
  const area = plate.elements.area.reduce(
    (total, A, e) => (shares[2 * e] * shares[2 * e + 1] < 1 ? total + A : total),
    0,
  );
  return area / plate.plan.model.outline.A;
}

/** The props come out no later than the partitions are built. */
export function floorDeflection(floor: Floor, steel: PlacedSteel, history: History): Task<FloorDeflection> {
  return floor.withSolver(function* (solver) {
    const strands = new Strands(floor.plate, steel);
    const [stages, first] = [stagesOf(floor, history), stageBefore(history) ?? 0];
    yield;

    function* aged(stage: number, cracked: Cracked, patterns: readonly Loading["pattern"][]): Task<Field[]> {
      const { factors, stiffnesses, shrinkage } = floor.plate.design.code.service.deflection.effectiveModulus
        ? yield* byEffectiveModulus(strands, stages, stage, cracked)
        : byTimeFactor(floor, history, stage, cracked);
      const fields: Field[] = [];
      for (const pattern of patterns) {
        const forces = floor.forcesOf({ ...loadingOf(factors), pattern });
        if (shrinkage) for (let k = 0; k < forces.length; k++) forces[k] += shrinkage[k];
        fields.push((yield* solver.solve(forces, stiffnesses)).u);
      }
      return fields;
    }

    const early = yield* crack(strands, solver, floor.forcesOf(loadingOf(upTo(first))));
    const extra = yield* addedByPatterns(floor, strands, solver, early);
    const [before] = yield* aged(first, early, [undefined]);
    const late = yield* crack(strands, solver, floor.forcesOf(loadingOf(upTo(2))), early, extra);
    const final = yield* aged(2, late, floor.patterns);
    return {
      brief: late.state.u,
      before,
      final,
      crackedShare: shareCracked(floor, late),
      trials: early.trials + late.trials,
    };
  });
}
