// The code's combinations on a frame. Each is solved to second order under its whole load. With the stiffness held at
// those axial forces, effects add up again, so the worst pattern of the imposed load is found by sums.
import type { Code } from "../codes/code";
import type { Companions } from "../codes/rules/actions";
import { Loading } from "./frame-loading";
import { resultantOf, type Action, type Frame, type FrameLoad } from "./frame-model";
import { secondOrder } from "./frame-second-order";
import type { FrameStiffness, Response } from "./frame-stiffness";

export type Factors = Readonly<Record<Action, number>>;

export const ACTIONS: readonly Action[] = ["G", "Q", "S", "W", "E"];

export const actionsOf = ({ loads }: Frame): Action[] =>
  ACTIONS.filter((each) => loads.some(({ action }) => action === each));

/** Every way to take one factor for each action, without repeats or actions that the frame lacks. */
export function choicesOf(frame: Frame, lists: readonly Readonly<Record<Action, readonly number[]>>[]): Factors[] {
  const present = actionsOf(frame);
  const all = lists.flatMap((list) =>
    present.reduce<Factors[]>(
      (chosen, action) => chosen.flatMap((factors) => list[action].map((factor) => ({ ...factors, [action]: factor }))),
      [{ G: 0, Q: 0, S: 0, W: 0, E: 0 }],
    ),
  );
  return [...new Map(all.map((factors) => [Object.values(factors).join(), factors])).values()];
}

/** The weight helps or harms, the roof load comes or goes, and wind and earthquake act both ways. */
export function designFactors(frame: Frame, code: Code, companions: Companions): Factors[] {
  const shakes = actionsOf(frame).includes("E");
  const lists = code.actions
    .combinations(companions)
    .filter(({ E }) => shakes || !E)
    .map(({ G, Q = 0, S = 0, W = 0, E = 0 }) => ({ G, Q: [Q], S: [S, 0], W: [W, -W], E: [E, -E] }));
  return choicesOf(frame, lists);
}

export interface Combination {
  factors: Factors;
  /** What always acts, and then each part that may come or go. */
  responses: Response[];
  /** Under the whole load. */
  axial: Float64Array;
  whole: Response;
  reactions: Float64Array;
}

const lifts = (frame: Frame, load: FrameLoad): boolean => resultantOf(frame, load)[1] < 0;

/** The imposed loads of one member or node come and go together, the upward ones apart. */
function patternsOf(frame: Frame): FrameLoad[][] {
  const parts = new Map<string, FrameLoad[]>();
  for (const load of frame.loads.filter(({ action }) => action === "Q")) {
    const key = [load.on, load.index, lifts(frame, load)].join();
    parts.set(key, [...(parts.get(key) ?? []), load]);
  }
  return [...parts.values()];
}

/** Without the imposed loads that lift, which would only steady the frame. */
export const wholeLoading = (frame: Frame, factors: Factors): Loading =>
  new Loading(frame).add(frame.loads, (load) => (load.action === "Q" && lifts(frame, load) ? 0 : factors[load.action]));

export function combine(frame: Frame, stiffness: FrameStiffness, factors: Factors, tilt: number): Combination {
  const { axial, ...whole } = secondOrder(stiffness, wholeLoading(frame, factors), frame.members.length);
  const lasting = new Loading(frame).add(frame.loads, ({ action }) => (action === "Q" ? 0 : factors[action]));
  // The frame leans one way, and a part that is twice that leans it the other.
  const loadings = [
    lasting.lean(whole.loading, -tilt),
    ...(tilt ? [new Loading(frame).lean(whole.loading, 2 * tilt)] : []),
    ...(factors.Q ? patternsOf(frame) : []).map((part) => new Loading(frame).add(part, () => factors.Q)),
  ];
  const responses = loadings.map((loading) => stiffness.respond(loading));
  return { factors, responses, axial, whole, reactions: stiffness.reactions(whole) };
}

/** Those that act, as a combination's name lists them. */
export const termsOf = (factors: Factors): [Action, number][] =>
  ACTIONS.filter((action) => factors[action]).map((action) => [action, factors[action]]);
