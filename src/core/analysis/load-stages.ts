// Creep under the three stages of load of a slab or beam.
import type { Code, Design } from "../codes/code";
import type { Ageing } from "../codes/rules/deflection";
import type { LongTerm } from "../slabs/deflection";
import { ACTIVE } from "../slabs/deflection-lines";
import { CREEP, DEFLECTION, STAGES } from "../slabs/deflection-terms";
import type { Triple } from "../slabs/direct-method";
import type { Text } from "../text";
import { cited, type Cited } from "../working/citation";
import type { Working } from "../working/working";

/** Loads come in three stages: self-weight, then the other dead load, then the live load. */
export interface History extends Ageing {
  ages: Triple;
  /** Share of the live load that stays on. */
  sustained: number;
}

/** The props come out at two weeks, the finishes and walls go on at a month, and use begins at six. */
export const USUAL_HISTORY: History = { ages: [0.5, 1, 6], sustained: 0.3, t_partitions: 1, rho2: 0, h0: 200 };

export const ofCreep = ({ service }: Code, formula: Text | string): Cited =>
  cited(service.deflection.sources.creep.clause, formula);

/** The last stage that is on before the partitions are built. */
export const stageBefore = ({ ages, t_partitions }: History): 0 | 1 | undefined =>
  ages[0] > t_partitions ? undefined : ages[1] < t_partitions ? 1 : 0;

/** Each step of load up to `stage`, times its creep factor at `t`. */
export function creepOf(
  { code, materials }: Design,
  loads: Triple,
  history: History,
  t: number,
  stage: number,
): number {
  const { ages, sustained } = history;
  let total = 0;
  for (let i = 0; i <= stage; i++)
    total +=
      (loads[i] - (i ? loads[i - 1] : 0)) *
      (i === 2 ? sustained : 1) *
      code.service.deflection.creepFactor(materials, history, ages[i], t);
  return total;
}

export function writeStages(w: Working, { code, materials }: Design, history: History): void {
  const whole = w.whole().ifUsed();
  history.ages.forEach((age, i) => whole.given(CREEP.ages[i], age));
  whole.given(CREEP.sustained, history.sustained);
  history.ages.forEach((age, i) =>
    code.service.deflection.writeCreep(whole.at(STAGES[i]).calling({ t: `t_${i + 1}` }), materials, history, age),
  );
}

/** The formulas of `creepOf`, at the end and with two stages before the partitions. */
export const CREPT = {
  final: "p@1·λ∞@1 + (p@2 − p@1)·λ∞@2 + ψ2·(p@3 − p@2)·λ∞@3",
  early: "p@1·λ_p@1 + (p@2 − p@1)·λ_p@2",
};

/** What multiplies the deflection of the stage before the partitions. */
export const GROWTH_BEFORE = ["(1 + λ_p@1)", "(1 + Λ_p)"] as const;

export const totalSource = (code: Code): Cited =>
  ofCreep(code, code.service.deflection.effectiveModulus ? "f@3·k_φ@lt + f_sh@lt" : "f@3·(1 + Λ∞)");

/**
 * `f` holds the instantaneous deflection under all the load up to each stage, on the stiffness of that stage, and `loads`
 * that load, in any unit. At any time every load bears on the stiffness that is left, so later cracking adds to the
 * deflection of earlier loads and to their creep. The live load comes and goes, so it is always active; so is a dead
 * load that comes with the partitions, which is their own weight. Writes f_tot and f_act, from f and p at each stage.
 */
export function overHistory(design: Design, f: Triple, loads: Triple, history: History, w?: Working): LongTerm {
  const { code } = design;
  const before = stageBefore(history);
  const final = creepOf(design, loads, history, Infinity, 2);
  const early = before === undefined ? 0 : creepOf(design, loads, history, history.t_partitions, before);
  const grown = (stage: number, crept: number): number =>
    f[stage] + crept * (loads[stage] ? f[stage] / loads[stage] : 1);
  const f_total = grown(2, final);
  const f_before = before === undefined ? 0 : grown(before, early);
  const f_active = f_total - f_before;
  if (w) {
    writeStages(w, design, history);
    w.ifUsed().line(CREEP.meanFinal, ofCreep(code, `(${CREPT.final})/p@3`), final / loads[2]);
    w.line(DEFLECTION.f_total, totalSource(code), f_total);
    if (before) w.line(CREEP.meanAtPartitions, ofCreep(code, `(${CREPT.early})/p@2`), early / loads[1]);
    w.line(
      DEFLECTION.f_before,
      ofCreep(code, before === undefined ? "0" : `f@${before + 1}·${GROWTH_BEFORE[before]}`),
      f_before,
    );
    w.line(DEFLECTION.f_active, ofCreep(code, ACTIVE), f_active);
  }
  return { f_inst: f[2], f_total, f_before, f_active };
}

const WITHOUT_LIVE = "f@1·(1 + λ∞@1) + (f@2 − f@1)·(1 + λ∞@2)";
const PROGRAM_BEFORE = ["f@1·(1 + λ_p@1)", "f@1·(1 + λ_p@1) + (f@2 − f@1)·(1 + λ_p@2)"];

type Cases = Record<"loaded" | "unloaded", LongTerm>;

function finalFormula({ service }: Code, state: keyof Cases): string {
  const live = service.deflection.effectiveModulus ? "ψ2·(f@3 − f@2)·(1 + λ∞@3)" : "(f@3 − f@2)·(1 + ψ2·λ∞@3)";
  return state === "loaded" ? `${WITHOUT_LIVE} + ${live}` : WITHOUT_LIVE;
}

export const programTotal = (code: Code): Cited => ofCreep(code, finalFormula(code, "loaded"));

/** A program's deflections with the live load and without it: a live load that relieves may be absent. */
function casesOf(design: Design, f: Triple, history: History): Cases {
  const empty: Triple = [f[0], f[1], f[1]];
  const unloaded = overHistory(design, empty, empty, history);
  if (!design.code.service.deflection.effectiveModulus) return { loaded: overHistory(design, f, f, history), unloaded };
  const lasting: Triple = [f[0], f[1], f[1] + history.sustained * (f[2] - f[1])];
  return { loaded: overHistory(design, lasting, lasting, { ...history, sustained: 1 }), unloaded };
}

const worse = ({ loaded, unloaded }: Cases, key: keyof LongTerm): keyof Cases =>
  Math.abs(unloaded[key]) > Math.abs(loaded[key]) ? "unloaded" : "loaded";

/** From a program's accumulated deflections, each step creeping by itself. Writes f_tot and f_act, from f at each stage. */
export function fromProgram(design: Design, f: Triple, history: History, w?: Working): LongTerm {
  const { code } = design;
  const cases = casesOf(design, f, history);
  const [total, active] = [worse(cases, "f_total"), worse(cases, "f_active")];
  const [{ f_total }, { f_active }, { f_before }] = [cases[total], cases[active], cases.loaded];
  if (w) {
    const before = stageBefore(history);
    writeStages(w, design, history);
    w.line(DEFLECTION.f_total, ofCreep(code, finalFormula(code, total)), f_total);
    w.line(DEFLECTION.f_before, ofCreep(code, before === undefined ? "0" : PROGRAM_BEFORE[before]), f_before);
    w.line(
      DEFLECTION.f_active,
      ofCreep(code, active === total ? ACTIVE : `${finalFormula(code, active)} − f_p`),
      f_active,
    );
  }
  return { f_inst: f[2], f_total, f_before, f_active };
}

/** The size of the final rotation, from a program's accumulated ones. Writes θ_tot, from θ at each stage. */
export function finalRotation(design: Design, theta: Triple, history: History, w?: Working): number {
  const cases = casesOf(design, theta, history);
  const total = worse(cases, "f_total");
  const theta_total = Math.abs(cases[total].f_total);
  if (w) writeStages(w, design, history);
  w?.calling({ f: "θ" }).line(
    DEFLECTION.theta_total,
    ofCreep(design.code, `abs(${finalFormula(design.code, total)})`),
    theta_total,
  );
  return theta_total;
}
