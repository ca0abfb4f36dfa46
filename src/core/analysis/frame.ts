// The whole analysis of a plane frame.
import { storeyDriftLimit } from "../actions/drift-limits";
import type { Design } from "../codes/code";
import { EUROPEAN_FRAMES } from "../codes/methods/frames";
import type { Companions } from "../codes/rules/actions";
import type { FrameRules } from "../codes/rules/frame";
import { sum } from "../numeric";
import { USUAL_HISTORY } from "./load-stages";
import {
  actionsOf,
  choicesOf,
  combine,
  designFactors,
  wholeLoading,
  type Combination,
  type Factors,
} from "./frame-combinations";
import { Loading } from "./frame-loading";
import { isSupport, isUpright, type Action, type Frame, type FrameMember } from "./frame-model";
import { runsOf, type Run } from "./frame-runs";
import { bucklingShare, secondOrder } from "./frame-second-order";
import { FrameStiffness, type Response, type Rigidity } from "./frame-stiffness";

export interface FrameSettings extends Companions {
  /** Factors on Ec·Ig that replace the code's, under design and service loads alike. */
  factors: Partial<FrameRules["stiffness"]>;
  tilt?: number;
  /** Whether beams and columns have shear strain, as walls always do. */
  shearStrain: boolean;
  /** Height over allowed drift. */
  limit: number;
}

export type LimitState = "design" | "service";

export const frameRulesOf = ({ frames = EUROPEAN_FRAMES }: Design["code"]): FrameRules => frames;

export function stiffnessFactor(
  rules: FrameRules,
  { factors }: FrameSettings,
  member: FrameMember,
  state: LimitState,
): number {
  const kind = member.kind === "link" ? "column" : member.kind;
  return (
    member.factor ?? factors[kind] ?? Math.min(rules.stiffness[kind] * (state === "service" ? rules.service : 1), 1)
  );
}

/** G = Ec/2.4, on five sixths of the area. */
const SHEAR_RIGIDITY = 1 / (2.4 * 1.2);

export function rigidityOf(
  { code, materials: { Ec } }: Design,
  settings: FrameSettings,
  member: FrameMember,
  state: LimitState,
): Rigidity {
  const { b, h, kind } = member;
  return {
    EA: Ec * b * h,
    EI: (stiffnessFactor(frameRulesOf(code), settings, member, state) * Ec * b * h ** 3) / 12,
    GA: kind === "wall" || settings.shearStrain ? SHEAR_RIGIDITY * Ec * b * h : Infinity,
  };
}

/** One action alone: unfactored, to first order, with the service stiffness. */
export interface LoadCase extends Response {
  action: Action;
  reactions: Float64Array;
}

/** The sum of the reactions, to the right and upwards. */
export const totalReaction = ({ nodes }: Frame, reactions: Float64Array): number[] =>
  [0, 1].map((i) => sum(nodes.map(({ held }, n) => (held[i] ? reactions[3 * n + i] : 0))));

function imbalanceOf(frame: Frame, { total, nodal }: Loading, reactions: Float64Array): number {
  const [Rx, Ry] = totalReaction(frame, reactions);
  const size = nodal.reduce((all, force, i) => all + Math.abs(i % 3 === 2 ? force / 1000 : force), 0);
  return size && Math.hypot(Rx + total[0], Ry - total[1]) / size;
}

export interface Drift {
  H: number;
  /** The greatest of any node, and under which loads. */
  drift: number;
  node: number;
  factors: Factors;
  u: Float64Array;
  drift_max: number;
  /** The greatest lean of a column or a wall: its ends' relative drift over its rise. */
  storey: { run: Run; shift: number; rise: number };
  theta: number;
  theta_max: number;
  ratios: Record<"building" | "storey", number>;
}

const firstGreatest = <T>(all: readonly T[], size: (each: T) => number): T =>
  all.reduce((most, next) => (size(next) > size(most) * (1 + 1e-9) + 1e-12 ? next : most));

/** To second order, under all the service loads with the wind both ways, and with or without the imposed ones. */
function driftOf(frame: Frame, stiffness: FrameStiffness, runs: readonly Run[], limit: number): Drift | undefined {
  const { nodes, members } = frame;
  const uprights = runs.filter((run) => isUpright(run.members[0]));
  if (!uprights.length) return undefined;
  const states = choicesOf(
    frame,
    [1, 0].map((on) => ({ G: [1], Q: [on], S: [on], W: [1, -1], E: [0] })),
  ).map((factors) => ({
    factors,
    u: secondOrder(stiffness, wholeLoading(frame, factors), members.length).u,
  }));
  const moves = states.flatMap((state) =>
    nodes.map((_, node) => ({ ...state, node, drift: Math.abs(state.u[3 * node]) })),
  );
  const leans = states.flatMap(({ u }) =>
    uprights.map((run) => {
      const [foot, head] = [run.members[0].ends[0], run.members[run.members.length - 1].ends[1]];
      return { run, shift: Math.abs(u[3 * head] - u[3 * foot]), rise: nodes[head].y - nodes[foot].y };
    }),
  );
  const [most, storey] = [
    firstGreatest(moves, ({ drift }) => drift),
    firstGreatest(leans, ({ shift, rise }) => shift / rise),
  ];
  const levels = nodes.map(({ y }) => y);
  const H = Math.max(...levels) - Math.min(...levels);
  const [drift_max, theta, theta_max] = [H / limit, storey.shift / storey.rise, storeyDriftLimit(limit)];
  return {
    ...most,
    H,
    drift_max,
    storey,
    theta,
    theta_max,
    ratios: { building: most.drift / drift_max, storey: theta / theta_max },
  };
}

export interface FrameAnalysis {
  frame: Frame;
  rules: FrameRules;
  tilt: number;
  runs: Run[];
  cases: LoadCase[];
  design: Combination[];
  /** The quasi-permanent combination. */
  lasting: Combination[];
  /** What the axial forces of the worst combination must be multiplied by to buckle the frame; undefined past 10 000. */
  critical?: { lambda: number; factors: Factors };
  amplification: number;
  /** The loads over those that give the greatest amplification allowed. */
  stability: number;
  sway?: Drift;
  /** The greatest difference between loads and reactions, over the loads. */
  balance: number;
}

export function analyseFrame(design: Design, frame: Frame, settings: FrameSettings): FrameAnalysis {
  const rules = frameRulesOf(design.code);
  const [cracked, service] = (["design", "service"] as const).map(
    (state) =>
      new FrameStiffness(
        frame,
        frame.members.map((member) => rigidityOf(design, settings, member, state)),
      ),
  );
  const cases = actionsOf(frame).map((action) => {
    const response = service.respond(new Loading(frame).add(frame.loads, (load) => Number(load.action === action)));
    return { ...response, action, reactions: service.reactions(response) };
  });
  const tilt = frame.members.some(isUpright) ? (settings.tilt ?? rules.tilt) : 0;
  const combinations = designFactors(frame, design.code, settings).map((factors) =>
    combine(frame, cracked, factors, tilt),
  );
  let share = 0;
  let critical: FrameAnalysis["critical"];
  for (const { axial, factors } of combinations) {
    const own = bucklingShare(cracked, axial, share);
    if (own > share) [share, critical] = [own, { lambda: 1 / own, factors }];
  }
  const runs = runsOf(frame);
  const sustained = { G: 1, Q: settings.psi2 ?? USUAL_HISTORY.sustained, S: 0, W: 0, E: 0 };
  return {
    frame,
    rules,
    tilt,
    runs,
    cases,
    design: combinations,
    lasting: [combine(frame, service, sustained, 0)],
    critical,
    amplification: 1 / (1 - share),
    stability: share / (1 - 1 / rules.amplification),
    sway: driftOf(frame, service, runs, settings.limit),
    balance: Math.max(
      ...cases.map(({ loading, reactions }) => imbalanceOf(frame, loading, reactions)),
      ...combinations.map(({ whole, reactions }) => imbalanceOf(frame, whole.loading, reactions)),
    ),
  };
}

export const supportsOf = ({ nodes }: Frame): number[] => nodes.flatMap((node, n) => (isSupport(node) ? [n] : []));
