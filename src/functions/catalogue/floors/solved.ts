// Calls that differ only in what they show share one solve, even while it is under way.
import { analyseFloor, type Floor } from "../../../core/floors/floor";
import type { FloorModel } from "../../../core/floors/model";
import { MOST_NODES, Plan } from "../../../core/floors/plan";
import { SharedTask, type Task } from "../../../core/task";
import type { Basis } from "../../basis";

const MOST_FLOORS = 8;
const MOST_STAGES = 6;

/** The value of a key, which becomes the latest. The oldest go when there are too many. */
function recall<T>(kept: Map<string, T>, key: string, make: () => T, most: number): T {
  const value = kept.get(key) ?? make();
  kept.delete(key);
  kept.set(key, value);
  for (const oldest of kept.keys()) if (kept.size > most) kept.delete(oldest);
  return value;
}

interface Kept {
  task: SharedTask<Floor>;
  nodes: number;
}

const floors = new Map<string, Kept>();
const stages = new WeakMap<object, Map<string, SharedTask<unknown>>>();

/** Room is made before a floor is solved, so that those kept are together no larger than the largest that is allowed. */
export function solvedFloor(basis: Basis, model: FloorModel): Task<Floor> {
  const start = (): Kept => {
    const plan = new Plan(model, basis.materials.Ec);
    return { task: new SharedTask(() => analyseFloor(basis, plan)), nodes: plan.nodes };
  };
  const { task } = recall(floors, basis.text + JSON.stringify(model), start, MOST_FLOORS);
  let total = 0;
  for (const [key, { nodes }] of [...floors].reverse()) if ((total += nodes) > MOST_NODES) floors.delete(key);
  return task.wait();
}

/** Further work on a floor or on an earlier stage, done once for the same `inputs`: all that it reads besides that. */
export function stageOf<T>(earlier: object, inputs: unknown, start: () => Task<T>): SharedTask<T> {
  const kept = stages.get(earlier) ?? new Map<string, SharedTask<unknown>>();
  stages.set(earlier, kept);
  return recall(kept, JSON.stringify(inputs), () => new SharedTask(start), MOST_STAGES) as SharedTask<T>;
}
