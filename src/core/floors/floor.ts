// A floor, meshed and solved: the way in for all that is designed or checked on it.
import type { Ordering } from "../analysis/sparse-matrix";
import type { Code, Design } from "../codes/code";
import { SharedTask, type Task } from "../task";
import { NodalForces } from "./loads";
import { meshOf } from "./mesh";
import { ACTIONS, type Action, type FloorModel } from "./model";
import { patternsOf, type Pattern } from "./patterns";
import type { Plan } from "./plan";
import { Plate } from "./plate";
import { Probes } from "./probes";
import { PlateSolver } from "./solver";
import type { FloorState } from "./state";

/** The factor on each action, and the bays that the live load is on: all, by default. */
export interface Loading extends Record<Action, number> {
  pattern?: Pattern;
}

export interface Combined {
  loading: Loading;
  state: FloorState;
}

const UNFACTORED: Loading = { self: 1, G: 1, Q: 1, water: 1 };

/** The factors on the permanent and the live load that can govern a floor: gravity alone, with the weight adverse or helping. */
function factorsOf(code: Code): { G: number; Q: number }[] {
  const all = code.actions.combinations({}).filter(({ E }) => !E);
  return [0, 1].flatMap((helps) => {
    const sense = helps ? -1 : 1;
    const pairs = all.map(({ G, Q = 0 }) => ({ G: G[helps], Q }));
    const covers = (a: (typeof pairs)[number], b: (typeof pairs)[number]): boolean =>
      sense * (a.G - b.G) >= 0 && a.Q >= b.Q;
    return pairs.filter((pair, i) => !pairs.some((other, j) => covers(other, pair) && (j < i || !covers(pair, other))));
  });
}

export class Floor {
  readonly probes: Probes;
  /** A state for each ultimate combination and arrangement of the live load. The first has it on all bays. */
  readonly ultimate = new SharedTask(() => this.combine());
  private livePatterns?: Pattern[];

  constructor(
    readonly plate: Plate,
    private readonly ordering: Ordering,
    readonly actions: Readonly<Record<Action, NodalForces>>,
    /** Elastic and uncracked, under all the loads, unfactored. */
    readonly service: FloorState,
    /** Kept for the first who needs it, since it has the uncracked factor. */
    private spare?: PlateSolver,
  ) {
    this.probes = new Probes(plate);
  }

  get model(): FloorModel {
    return this.plate.plan.model;
  }

  get patterns(): readonly Pattern[] {
    return (this.livePatterns ??= patternsOf(this.plate, this.actions.Q.forces));
  }

  has(action: Action): boolean {
    return this.model.loads.some((load) => load.action === action);
  }

  forcesOf(loading: Loading): Float64Array {
    return forcesOf(this.actions, loading);
  }

  /** Lends a solver to one calculation, so that others may run between its steps. */
  *withSolver<T>(work: (solver: PlateSolver) => Task<T>): Task<T> {
    const solver = this.spare ?? new PlateSolver(this.plate, this.ordering);
    this.spare = undefined;
    const result = yield* work(solver);
    this.spare = solver;
    return result;
  }

  /** Each is solved by itself, because springs that lift allow no superposition. */
  solve(loadings: readonly Loading[]): Task<Combined[]> {
    const { actions } = this;
    return this.withSolver(function* (solver) {
      const solved: Combined[] = [];
      for (const loading of loadings) solved.push({ loading, state: yield* solver.solve(forcesOf(actions, loading)) });
      return solved;
    });
  }

  /** A liquid is there or not, with the factor of a live load, in the combinations with no live load too. */
  private combine(): Task<Combined[]> {
    const factors = factorsOf(this.plate.design.code).sort((a, b) => b.Q - a.Q);
    const liquids = this.has("water") ? [factors[0].Q, 0] : [0];
    return this.solve(
      factors.flatMap(({ G, Q }) =>
        (Q ? this.patterns : [undefined]).flatMap((pattern) =>
          liquids.map((water) => ({ self: G, G, Q, water, pattern })),
        ),
      ),
    );
  }
}

function forcesOf(actions: Floor["actions"], loading: Loading): Float64Array {
  const total = new Float64Array(actions.G.forces.length);
  for (const action of ACTIONS) {
    const [{ forces }, factor] = [actions[action], loading[action]];
    const loaded = action === "Q" ? loading.pattern?.loaded : undefined;
    for (let k = 0; factor && k < total.length; k++) if (!loaded || loaded[(k / 3) | 0]) total[k] += factor * forces[k];
  }
  return total;
}

export function* analyseFloor(design: Design, plan: Plan): Task<Floor> {
  const plate = new Plate(design, plan, yield* meshOf(plan));
  yield;
  const actions = Object.fromEntries(ACTIONS.map((action) => [action, new NodalForces(plate)])) as Floor["actions"];
  for (const load of plan.model.loads) yield actions[load.action].add(load);
  const ordering = plate.order();
  yield;
  const solver = new PlateSolver(plate, ordering);
  return new Floor(plate, ordering, actions, yield* solver.solve(forcesOf(actions, UNFACTORED)), solver);
}
