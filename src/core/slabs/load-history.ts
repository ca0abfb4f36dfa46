// The long-term deflection under any series of loads, each with its own instantaneous deflection.
import { sum } from "../numeric";
import { series } from "../working/citation";
import { numbered, term } from "../working/term";
import type { Working } from "../working/working";
import { creepFactor, type LongTerm } from "./deflection";
import { ACTIVE, creep, writeCreepFactors } from "./deflection-lines";
import { CREEP, DEFLECTION } from "./deflection-terms";

export interface LoadStage {
  /** The instantaneous deflection under this load alone. */
  f: number;
  age: number;
  sustained: number;
  /** A live load comes and goes, so it is active whenever it first comes. */
  live?: boolean;
}

export const IS_LIVE = term("", "text", "Live load", "Sobrecarga");

export function longTerm(stages: readonly LoadStage[], t_partitions: number, rho2: number, w?: Working): LongTerm {
  const hasCome = ({ age, live }: LoadStage, t: number): boolean => age <= t && (!live || t === Infinity);
  const at = (t: number): number => {
    let total = 0;
    for (const stage of stages) {
      if (hasCome(stage, t)) total += stage.f * (1 + stage.sustained * creepFactor(stage.age, t, rho2));
    }
    return total;
  };
  const [f_inst, f_total, f_before] = [sum(stages.map(({ f }) => f)), at(Infinity), at(t_partitions)];
  const f_active = f_total - f_before;
  if (w) {
    w.given(CREEP.t_partitions, t_partitions);
    stages.forEach(({ f, age, sustained, live }, i) => {
      const load = w.at(numbered(i + 1, "load", "carga"));
      load.given(DEFLECTION.f, f);
      load.given(CREEP.age, age);
      load.given(CREEP.sustained, sustained);
      if (live) load.given(IS_LIVE, true);
    });
    stages.forEach(({ age }, i) => writeCreepFactors(w.at(numbered(i + 1, "load", "carga")), age, t_partitions, rho2));
    const before = stages.flatMap((stage, i) =>
      hasCome(stage, t_partitions) ? ["f@#·(1 + ψ2@#·λ_p@#)".replaceAll("#", String(i + 1))] : [],
    );
    w.line(DEFLECTION.f_inst, creep(series("f@#", stages.length)), f_inst);
    w.line(DEFLECTION.f_total, creep(series("f@#·(1 + ψ2@#·λ∞@#)", stages.length)), f_total);
    w.line(DEFLECTION.f_before, creep(before.join(" + ") || "0"), f_before);
    w.line(DEFLECTION.f_active, creep(ACTIVE), f_active);
  }
  return { f_inst, f_total, f_before, f_active };
}
