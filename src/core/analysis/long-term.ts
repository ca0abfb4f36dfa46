// A section, a span and a cantilever in the long term, by whichever method the code has.
import { ALONG } from "../beams/terms";
import type { Design } from "../codes/code";
import type { EffectiveModulusRules, Inertias } from "../codes/rules/deflection";
import { cracked, uncracked } from "../sections/elastic";
import { grossOf, type Band } from "../sections/geometry";
import { ELASTIC } from "../sections/service-terms";
import type { LongTerm } from "../slabs/deflection";
import { ACTIVE } from "../slabs/deflection-lines";
import { AGED, DEFLECTION, AT_PARTITIONS, AT_THE_END } from "../slabs/deflection-terms";
import { mapTriple, type Triple } from "../slabs/direct-method";
import { inLanguage } from "../text";
import { cited, mechanics, practice } from "../working/citation";
import type { Place } from "../working/term";
import type { Working } from "../working/working";
import {
  CREPT,
  creepOf,
  ofCreep,
  overHistory,
  stageBefore,
  totalSource,
  writeStages,
  type History,
} from "./load-stages";

export interface Stiffness extends Inertias {
  bands: readonly Band[];
  As: number;
  d: number;
  /** Where its size and steel are written. */
  lines?: Working;
}

export interface Loading {
  /** The load up to each stage, in any unit. */
  loads: Triple;
  history: History;
}

/** The concrete at the end of its life, or when the partitions are built. */
interface Age {
  at: Place;
  /** The last stage that has come, and the share of its load that counts. */
  stage: number;
  share: number;
  E: number;
  eps_cs: number;
}

const reach = ({ mark }: Place): string => `@${inLanguage(mark, "en")}`;

/** The end first. Writes Ec,eff, αe and εcs at each, from the loads p. */
function agesOf(design: Design, rules: EffectiveModulusRules, { loads, history }: Loading, lines?: Working): Age[] {
  const { materials } = design;
  const before = stageBefore(history);
  if (lines) writeStages(lines, design, history);
  return (before === undefined ? [2] : [2, before]).map((stage) => {
    const isFinal = stage === 2;
    const [at, t] = isFinal ? [AT_THE_END, Infinity] : [AT_PARTITIONS, history.t_partitions];
    const load = isFinal ? loads[1] + history.sustained * (loads[2] - loads[1]) : loads[stage];
    const phi = load && creepOf(design, loads, history, t, stage) / load;
    const [share, E] = [isFinal ? load / loads[2] : 1, materials.Ec / (1 + phi)];
    const w = lines?.at(at).ifUsed();
    if (w) {
      const mean = ["λ_p@1", `(${CREPT.early})/p@2`, `(${CREPT.final})/(k_qp·p@3)`][stage];
      if (isFinal) w.line(AGED.share, mechanics("(p@2 + ψ2·(p@3 − p@2))/p@3"), share);
      w.line(AGED.phi, mechanics(load ? mean : "0"), phi);
      w.line(AGED.E, cited(rules.clauses.modulus, "Ec/(1 + φ_m)"), E);
      w.line(ELASTIC.n, cited(rules.clauses.curvature, "Es/Ec,eff"), materials.Es / E);
    }
    return { at, stage, share, E, eps_cs: rules.shrinkage(materials, history.h0, t, w?.calling({ t: "t_p" })) };
  });
}

/** Between its whole and its cracked state. `side` is the section's place in a span. Writes ζ, I_e and κ_cs, from M_a. */
function agedSection(
  { materials }: Design,
  rules: EffectiveModulusRules,
  { bands, As, d, M_cr, lines }: Stiffness,
  { at, stage, E, eps_cs }: Age,
  M: number,
  w?: Working,
  side = "",
): { I_e: number; kappa: number } {
  const section = { bands, As, d, n: materials.Es / E, isAged: true };
  const own = lines
    ?.at(at)
    .ifUsed()
    .calling({ αe: `αe${reach(at)}`, εcs: `εcs${reach(at)}` });
  const whole = uncracked(section, own);
  const kappa_I = (eps_cs * section.n * As * (d - grossOf(bands).h + whole.y_t)) / whole.I;
  own?.line(AGED.kappa_I, cited(rules.clauses.curvature, As ? "εcs·αe·As·(d − y_tr)/I_tr" : "0"), kappa_I);
  const [of, between] = [side + reach(at), rules.clauses.between];
  const moment = w?.calling({ M_a: `M_a@${stage + 1}${side}`, M_cr: `M_f${side}` });
  const zeta = M > M_cr ? rules.crackedShare(M, M_cr, stage === 2, moment) : 0;
  if (!zeta) {
    w?.line(ELASTIC.I_e, cited(between, `I_tr${of}`), whole.I);
    w?.line(AGED.kappa, cited(between, `κ_I${of}`), kappa_I);
    return { I_e: whole.I, kappa: kappa_I };
  }
  const { x, I } = cracked(section, own);
  const kappa_II = As && (eps_cs * section.n * As * (d - x)) / I;
  own?.line(AGED.kappa_II, cited(rules.clauses.curvature, "εcs·αe·As·(d − x_cr)/I_cr"), kappa_II);
  const [I_e, kappa] = [1 / (zeta / I + (1 - zeta) / whole.I), zeta * kappa_II + (1 - zeta) * kappa_I];
  w?.line(ELASTIC.I_e, cited(between, `1/(ζ/I_cr${of} + (1 − ζ)/I_tr${of})`), I_e);
  w?.line(AGED.kappa, cited(between, `ζ·κ_II${of} + (1 − ζ)·κ_I${of}`), kappa);
  return { I_e, kappa };
}

/** At one age, a section bends by share·M/EI + kappa, where M is the moment of `stage`. Shrinkage bends it as M does. */
export interface LastingStiffness {
  stage: number;
  share: number;
  EI: number;
  kappa: number;
}

/**
 * For an analysis that takes each section's own stiffness. Made once for a loading, it gives for a section and its
 * moments up to each stage the stiffness at the end, and then that when the partitions are built, if a load is on by then.
 */
export function lastingStiffness(
  design: Design,
  loading: Loading,
): (section: Stiffness, M: Triple) => LastingStiffness[] {
  const { deflection } = design.code.service;
  const rules = deflection.effectiveModulus;
  if (rules) {
    const ages = agesOf(design, rules, loading);
    return (section, M) =>
      ages.map((age) => {
        const { I_e, kappa } = agedSection(design, rules, section, age, Math.abs(M[age.stage]));
        return { stage: age.stage, share: age.share, EI: age.E * I_e, kappa };
      });
  }
  const before = stageBefore(loading.history);
  const { f_total, f_before } = overHistory(design, [1, 1, 1], loading.loads, loading.history);
  return (section, M) =>
    (before === undefined ? [2] : [2, before]).map((stage, i) => ({
      stage,
      share: 1,
      EI: (design.materials.Ec * deflection.inertia(Math.abs(M[stage]), section)) / (i ? f_before : f_total),
      kappa: 0,
    }));
}

/** At one age: what multiplies the instantaneous deflection of its stage, and the largest deflection by shrinkage. */
interface Growth extends Age {
  factor: number;
  f_cs: number;
}

/**
 * The long term at a point, from its instantaneous deflection at each stage. `shape` is its share of the largest
 * deflection by shrinkage, and `x` the symbol of its place where that share is under 1. Writes f_tot and f_act.
 */
export type OverTime = (f: Triple, shape: number, w?: Working, x?: string) => LongTerm;

/** The formula of the deflection at one age, from that of its stage, `f`, at the place `x` along ln. */
export function grownFormula(f: string, at: Place, x?: string): string {
  return `${f}·k_φ${reach(at)} + f_sh${reach(at)}${x ? `·4·${x}/ln·(1 − ${x}/ln)` : ""}`;
}

const growing =
  ({ code }: Design, [final, early]: readonly Growth[]): OverTime =>
  (f, shape, w, x) => {
    const grown = ({ stage, factor, f_cs }: Growth): number => f[stage] * factor + f_cs * shape;
    const [f_total, f_before] = [grown(final), early ? grown(early) : 0];
    w?.line(DEFLECTION.f_total, x ? ofCreep(code, grownFormula("f@3", final.at, x)) : totalSource(code), f_total);
    w?.line(
      DEFLECTION.f_before,
      ofCreep(code, early ? grownFormula(`f@${early.stage + 1}`, early.at, x) : "0"),
      f_before,
    );
    w?.line(DEFLECTION.f_active, ofCreep(code, ACTIVE), f_total - f_before);
    return { f_inst: f[2], f_total, f_before, f_active: f_total - f_before };
  };

function growthOf(
  { materials }: Design,
  age: Age,
  brief: number,
  I: number,
  f_cs: number,
  w?: Working,
  inertia = "I_eq",
): Growth {
  const factor = (age.share * materials.Ec * brief) / (age.E * I);
  const [at, stage] = [reach(age.at), age.stage + 1];
  w?.line(
    AGED.growth,
    mechanics(`${stage === 3 ? `k_qp${at}·` : ""}Ec·${inertia}@${stage}/(Ec,eff${at}·${inertia})`),
    factor,
  );
  return { ...age, factor, f_cs };
}

export interface AgeingSpan extends Loading {
  ln: number;
  sections: readonly [Stiffness | undefined, Stiffness, Stiffness | undefined];
  stages: readonly { moments: Triple; I_eq: number }[];
  /** The loads that weigh each stage's creep factor, where they are not in the proportion of `loads`. */
  own?: Triple;
}

/** Expects ln, and M_a and I_eq at each stage. The loads p are those that `ofLoads` knows. */
export function spanOverTime(design: Design, span: AgeingSpan, lines?: Working, ofLoads = lines): OverTime {
  const { deflection } = design.code.service;
  const rules = deflection.effectiveModulus;
  if (!rules) return (f, _, w) => overHistory(design, f, span.own ?? span.loads, span.history, w);
  const growths = agesOf(design, rules, span, ofLoads).map((age) => {
    const w = lines?.at(age.at).ifUsed();
    const { moments, I_eq } = span.stages[age.stage];
    const aged = (i: number): ReturnType<typeof agedSection> =>
      agedSection(design, rules, span.sections[i] as Stiffness, age, moments[i], w?.at(ALONG[i]), reach(ALONG[i]));
    const mid = aged(1);
    const inertias = mapTriple(moments, (M, i) => (i !== 1 && M > 0 ? aged(i).I_e : mid.I_e));
    const ofStage = w?.calling({ M_a: `M_a@${age.stage + 1}` });
    const I = deflection.spanInertia(moments, inertias, ofStage);
    // Ends that hold a moment hold back shrinkage too: by a half where both are fixed.
    const ends = moments[0] + moments[2];
    const f_cs = (mid.kappa * span.ln ** 2 * (ends ? (4 * moments[1]) / (ends + 4 * moments[1]) : 1)) / 8;
    const held = practice("κ_cs@m·ln²/8·4·M_a@m/(M_a@l + 4·M_a@m + M_a@r)");
    ofStage?.line(AGED.f_cs, ends ? held : mechanics("κ_cs@m·ln²/8"), f_cs);
    return growthOf(design, age, I_eq, I, f_cs, w);
  });
  return growing(design, growths);
}

export interface AgeingCantilever extends Loading {
  L: number;
  section: Stiffness;
  /** At the root, at each stage. */
  moments: Triple;
  I_e: Triple;
}

/** Expects L, the loads p, and M_a and I_e at each stage. `side` reaches the root's lines. */
export function cantileverOverTime(design: Design, arm: AgeingCantilever, lines?: Working, side = ""): OverTime {
  const rules = design.code.service.deflection.effectiveModulus;
  if (!rules) return (f, _, w) => overHistory(design, f, arm.loads, arm.history, w);
  const growths = agesOf(design, rules, arm, lines).map((age) => {
    const w = lines?.at(age.at).ifUsed();
    const root = side ? Object.fromEntries(["I_tr", "I_cr", "κ_I", "κ_II"].map((each) => [each, each + side])) : {};
    const { I_e, kappa } = agedSection(design, rules, arm.section, age, arm.moments[age.stage], w?.calling(root));
    const f_cs = (kappa * arm.L ** 2) / 2;
    w?.line(AGED.f_cs, mechanics("κ_cs·L²/2"), f_cs);
    return growthOf(design, age, arm.I_e[age.stage], I_e, f_cs, w, "I_e");
  });
  return growing(design, growths);
}
