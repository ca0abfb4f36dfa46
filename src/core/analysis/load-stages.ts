// Creep under the three stages of load of a slab or beam.
import { creepFactor, type LongTerm } from "../slabs/deflection";
import { ACTIVE, creep, writeCreepFactors } from "../slabs/deflection-lines";
import { CREEP, DEFLECTION, STAGES } from "../slabs/deflection-terms";
import type { Triple } from "../slabs/direct-method";
import type { Working } from "../working/working";

/** Loads come in three stages: self-weight, then the other dead load, then the live load. */
export interface History {
  ages: Triple;
  /** Share of the live load that stays on. */
  sustained: number;
  t_partitions: number;
  rho2: number;
}

/** The props come out at two weeks, the finishes and walls go on at a month, and use begins at six. */
export const USUAL_HISTORY: History = { ages: [0.5, 1, 6], sustained: 0.3, t_partitions: 1, rho2: 0 };

/** The last stage that is on before the partitions are built. */
export const stageBefore = ({ ages, t_partitions }: History): 0 | 1 | undefined =>
  ages[0] > t_partitions ? undefined : ages[1] < t_partitions ? 1 : 0;

/** Each step of load up to `stage`, times its creep factor at `t`. */
function creepOf(loads: Triple, { ages, sustained, rho2 }: History, t: number, stage: number): number {
  let total = 0;
  for (let i = 0; i <= stage; i++)
    total += (loads[i] - (i ? loads[i - 1] : 0)) * (i === 2 ? sustained : 1) * creepFactor(ages[i], t, rho2);
  return total;
}

function writeStages(w: Working, { ages, sustained, t_partitions, rho2 }: History): void {
  const whole = w.whole().ifUsed();
  ages.forEach((age, i) => whole.given(CREEP.ages[i], age));
  whole.given(CREEP.sustained, sustained);
  ages.forEach((age, i) =>
    writeCreepFactors(whole.at(STAGES[i]).calling({ t: `t_${i + 1}` }), age, t_partitions, rho2),
  );
}

/** What multiplies the deflection of the stage before the partitions. */
export const GROWTH_BEFORE = ["(1 + λ_p@1)", "(1 + Λ_p)"] as const;

export const TOTAL = creep("f@3·(1 + Λ∞)");

/**
 * `f` holds the instantaneous deflection under all the load up to each stage, on the stiffness of that stage, and `loads`
 * that load, in any unit. At any time every load bears on the stiffness that is left, so later cracking adds to the
 * deflection of earlier loads and to their creep. The live load comes and goes, so it is always active; so is a dead
 * load that comes with the partitions, which is their own weight. Writes f_tot and f_act, from f and p at each stage.
 */
export function overHistory(f: Triple, loads: Triple, history: History, w?: Working): LongTerm {
  const before = stageBefore(history);
  const final = creepOf(loads, history, Infinity, 2);
  const early = before === undefined ? 0 : creepOf(loads, history, history.t_partitions, before);
  const grown = (stage: number, crept: number): number =>
    f[stage] + crept * (loads[stage] ? f[stage] / loads[stage] : 1);
  const f_total = grown(2, final);
  const f_before = before === undefined ? 0 : grown(before, early);
  const f_active = f_total - f_before;
  if (w) {
    writeStages(w, history);
    w.ifUsed().line(
      CREEP.meanFinal,
      creep("(p@1·λ∞@1 + (p@2 − p@1)·λ∞@2 + ψ2·(p@3 − p@2)·λ∞@3)/p@3"),
      final / loads[2],
    );
    w.line(DEFLECTION.f_total, TOTAL, f_total);
    if (before) w.line(CREEP.meanAtPartitions, creep("(p@1·λ_p@1 + (p@2 − p@1)·λ_p@2)/p@2"), early / loads[1]);
    w.line(
      DEFLECTION.f_before,
      creep(before === undefined ? "0" : `f@${before + 1}·${GROWTH_BEFORE[before]}`),
      f_before,
    );
    w.line(DEFLECTION.f_active, ACTIVE, f_active);
  }
  return { f_inst: f[2], f_total, f_before, f_active };
}

const WITHOUT_LIVE = "f@1·(1 + λ∞@1) + (f@2 − f@1)·(1 + λ∞@2)";
const FINAL = { unloaded: WITHOUT_LIVE, loaded: `${WITHOUT_LIVE} + (f@3 − f@2)·(1 + ψ2·λ∞@3)` };
const PROGRAM_BEFORE = ["f@1·(1 + λ_p@1)", "f@1·(1 + λ_p@1) + (f@2 − f@1)·(1 + λ_p@2)"];

export const PROGRAM_TOTAL = creep(FINAL.loaded);

type Cases = Record<"loaded" | "unloaded", LongTerm>;

/** A program's deflections with the live load and without it: a live load that relieves may be absent. */
function casesOf(f: Triple, history: History): Cases {
  const empty: Triple = [f[0], f[1], f[1]];
  return { loaded: overHistory(f, f, history), unloaded: overHistory(empty, empty, history) };
}

const worse = ({ loaded, unloaded }: Cases, key: keyof LongTerm): keyof Cases =>
  Math.abs(unloaded[key]) > Math.abs(loaded[key]) ? "unloaded" : "loaded";

/** From a program's accumulated deflections, each step creeping by itself. Writes f_tot and f_act, from f at each stage. */
export function fromProgram(f: Triple, history: History, w?: Working): LongTerm {
  const cases = casesOf(f, history);
  const [total, active] = [worse(cases, "f_total"), worse(cases, "f_active")];
  const [{ f_total }, { f_active }, { f_before }] = [cases[total], cases[active], cases.loaded];
  if (w) {
    const before = stageBefore(history);
    writeStages(w, history);
    w.line(DEFLECTION.f_total, creep(FINAL[total]), f_total);
    w.line(DEFLECTION.f_before, creep(before === undefined ? "0" : PROGRAM_BEFORE[before]), f_before);
    w.line(DEFLECTION.f_active, active === total ? ACTIVE : creep(`${FINAL[active]} − f_p`), f_active);
  }
  return { f_inst: f[2], f_total, f_before, f_active };
}

/** The size of the final rotation, from a program's accumulated ones. Writes θ_tot, from θ at each stage. */
export function finalRotation(theta: Triple, history: History, w?: Working): number {
  const cases = casesOf(theta, history);
  const total = worse(cases, "f_total");
  const theta_total = Math.abs(cases[total].f_total);
  if (w) writeStages(w, history);
  w?.calling({ f: "θ" }).line(DEFLECTION.theta_total, creep(`abs(${FINAL[total]})`), theta_total);
  return theta_total;
}
