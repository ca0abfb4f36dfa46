import { GROWTH_BEFORE, ofCreep, stageBefore, type History } from "../analysis/load-stages";
import { grownFormula, spanOverTime } from "../analysis/long-term";
import { crackSpan, type CrackedSpan } from "../analysis/staged-deflection";
import type { Design } from "../codes/code";
import type { WaffleRibs } from "../codes/rules/service";
import { text } from "../text";
import { directMethod, mechanics, scanlonMurray, type Citation } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import {
  COLUMN_STRIP_K,
  MIDDLE_STRIP_K,
  deflectionAt,
  equivalentLoad,
  extremeOf,
  type LoadedSpan,
  type LongTerm,
} from "./deflection";
import { AT_MIDSPAN, AT_X, EQUIVALENT_LOAD, isMidspan, writeExtreme } from "./deflection-lines";
import { AT_PARTITIONS, AT_THE_END, DEFLECTION, STAGES } from "./deflection-terms";
import { mapTriple, momentShares, staticMoment, type SpanPlace, type Triple } from "./direct-method";
import { stripSections, type Sections, type Strip } from "./strip-sections";
import { BY_MOMENTS, PROGRAM_MOMENTS, STRIP, written } from "./strip-terms";
import { MIDDLE_STRIP, SLAB } from "./terms";

/** One span of a flat slab, between the faces of its columns. */
export interface StripSpan {
  ln: number;
  l2: number;
  place: SpanPlace;
  edgeBeam: boolean;
  h: number;
  d: number;
  waffle?: WaffleRibs;
  /** Width of the column strip, and the ribs within it. */
  b: number;
  ribs?: number;
  /** Whether the column strip is solid at each end. */
  solidEnds: readonly [boolean, boolean];
  As: Triple;
  As_middle?: Triple;
  /** The load on the slab at each stage, accumulated. */
  loads: Triple;
  /** The column strip's share of the load; left out, the share in equilibrium with its moments. */
  share?: number;
  /** An analysis program's accumulated moments in the column strip, a triple a stage. */
  programMoments?: readonly Triple[];
  history: History;
  /** Whether the bars count in the uncracked section, which the codes take as the gross one. */
  transformed?: boolean;
}

export interface Stage extends CrackedSpan {
  q: number;
  f_mid: number;
  line: LoadedSpan;
}

export interface StripDeflection {
  sections: Sections;
  stages: Stage[];
  mid: LongTerm;
  at(s: number): LongTerm;
}

export interface StripAnalysis {
  M_0: Triple;
  direct: StripDeflection;
  /** The largest along the elastic line. */
  f_active_max: number;
  f_total_max: number;
  scanlon?: StripDeflection;
  middle?: StripDeflection;
}

export const STAGE_MOMENT = directMethod("p·l2·ln²/8");
export const STRIP_LOAD = directMethod("α_s·p·l2");

/** The static moment up to each stage. */
export function staticMoments({ ln, l2, loads }: StripSpan, w?: Working): Triple {
  const M_0 = mapTriple(loads, (q) => staticMoment(q, l2, ln));
  if (w)
    M_0.forEach((M, i) =>
      w
        .at(STAGES[i])
        .calling({ p: `p@${i + 1}` })
        .line(SLAB.M_0, STAGE_MOMENT, M),
    );
  return M_0;
}

/** A moment of the program, without its sign. One that is 0 may not have been given. */
export const programMoment = (moments: readonly Triple[], stage: number, side: number): string =>
  moments[stage][side] ? `abs(${written(PROGRAM_MOMENTS[stage][side])})` : "0";

/** Expects the span's terms of `STRIP`, and the load p at each stage. */
export function analyseStrip(design: Design, span: StripSpan, w?: Working): StripAnalysis {
  const { ln, programMoments } = span;
  const M_0 = staticMoments(span, w);
  const direct = directDeflection(design, span, "column", false, w);
  const [total, active] = [extremeOf((s) => direct.at(s).f_total), extremeOf((s) => direct.at(s).f_active)];
  if (w) writeLargest(w, design, span, direct, total, active);
  const scanlon =
    programMoments &&
    deflect(
      design,
      span,
      direct.sections,
      COLUMN_STRIP_K,
      programMoments.map((moments) => ({ moments, q: equivalentLoad(moments, ln) })),
      w && {
        w: w.at(BY_MOMENTS),
        moment: (stage, side) => scanlonMurray(programMoment(programMoments, stage, side)),
        load: EQUIVALENT_LOAD,
      },
    );
  const middle = span.As_middle && directDeflection(design, span, "middle", false, w);
  return { M_0, direct, f_active_max: active.f, f_total_max: total.f, scanlon, middle };
}

const AT_LARGEST_TOTAL = place("x", "where the total is largest", "donde la total es máxima");
const AT_LARGEST_ACTIVE = place("a", "where the active is largest", "donde la activa es máxima");
const LARGEST_TOTAL = mechanics(AT_LARGEST_TOTAL);
const LARGEST_ACTIVE = mechanics(text("where the active deflection is largest", "donde la flecha activa es máxima"));

type Extreme = ReturnType<typeof extremeOf>;

function writeLargest(
  w: Working,
  { code }: Design,
  { ln, history }: StripSpan,
  { stages }: StripDeflection,
  total: Extreme,
  active: Extreme,
): void {
  const grown = (stage: 0 | 1 | 2, mark: string, x: string): string => {
    const f = `f@${stage + 1}@${mark}`;
    if (code.service.deflection.effectiveModulus)
      return `(${grownFormula(f, stage === 2 ? AT_THE_END : AT_PARTITIONS, x)})`;
    return `${f}·${stage === 2 ? "(1 + Λ∞)" : GROWTH_BEFORE[stage]}`;
  };
  if (isMidspan(total.s)) w.line(STRIP.f_total_max, mechanics("f_tot"), total.f);
  else {
    const last = w.at(STAGES[2]);
    // Shrinkage moves the largest value from where the elastic line is level.
    if (code.service.deflection.effectiveModulus) last.found(DEFLECTION.x, LARGEST_TOTAL, total.s * ln);
    else writeExtreme(last, stages[2].line, total.s);
    last.at(AT_LARGEST_TOTAL).line(DEFLECTION.f, AT_X, deflectionAt(stages[2].line, total.s));
    w.line(STRIP.f_total_max, ofCreep(code, grown(2, "x", "x_f@3")), total.f);
  }
  if (isMidspan(active.s)) return w.line(STRIP.f_active_max, mechanics("f_act"), active.f);
  const before = stageBefore(history);
  w.found(STRIP.x_active, LARGEST_ACTIVE, active.s * ln);
  stages.forEach(({ line }, i) => {
    const there = w.at(STAGES[i]).at(AT_LARGEST_ACTIVE).ifUsed().calling({ x_f: "x_act" });
    there.line(DEFLECTION.f, AT_X, deflectionAt(line, active.s));
  });
  const earlier = before === undefined ? "" : ` − ${grown(before, "a", "x_act")}`;
  w.line(STRIP.f_active_max, ofCreep(code, grown(2, "a", "x_act") + earlier), active.f);
}

/** A strip under the direct method's moments. Expects M_0 at each stage, and writes a middle strip at its own place. */
export function directDeflection(
  design: Design,
  span: StripSpan,
  strip: Strip,
  uncracked: boolean,
  working?: Working,
): StripDeflection {
  const { ln, l2, loads } = span;
  const isColumn = strip === "column";
  const w = isColumn ? working : working?.at(MIDDLE_STRIP);
  const sections = stripSections(design, span, strip, uncracked, w);
  const shares = momentShares(span.place, span.edgeBeam)[strip];
  const given = isColumn ? span.share : undefined;
  const share = given ?? shares[1] + (shares[0] + shares[2]) / 2;
  if (given === undefined)
    w?.once().line(STRIP.share, directMethod(`${shares[1]} + (${shares[0]} + ${shares[2]})/2`), share);
  const loadings = loads.map((q) => ({
    moments: mapTriple(shares, (part) => part * staticMoment(q, l2, ln)),
    q: share * q * l2,
  }));
  const lines: StageLines | undefined = w && {
    w,
    moment: (stage, side) => directMethod(`${shares[side]}·M_0@${stage + 1}`),
    load: STRIP_LOAD,
  };
  return deflect(design, span, sections, isColumn ? COLUMN_STRIP_K : MIDDLE_STRIP_K, loadings, lines);
}

/** Where one method is written, and the formulas of its elastic moments and its load. */
interface StageLines {
  w: Working;
  moment: (stage: number, side: number) => Citation;
  load: Citation;
}

function deflect(
  design: Design,
  { ln, loads, history }: StripSpan,
  sections: Sections,
  k: number,
  loadings: Pick<Stage, "moments" | "q">[],
  lines?: StageLines,
): StripDeflection {
  lines?.w.given(DEFLECTION.k, k, AT_MIDSPAN.clause);
  const stages = loadings.map(({ moments: elastic, q }, i): Stage => {
    const stage = lines && { w: lines.w.at(STAGES[i]), elastic: (side: number) => lines.moment(i, side) };
    const span = crackSpan(design, elastic, sections, stage);
    const line = { ln, q, M_left: span.moments[0], M_right: span.moments[2], EI: design.materials.Ec * span.I_eq, k };
    const f_mid = deflectionAt(line, 0.5);
    if (lines) stage?.w.calling({ p: `p@${i + 1}` }).line(DEFLECTION.q_eq, lines.load, q);
    stage?.w.line(DEFLECTION.f, AT_MIDSPAN, f_mid);
    return { ...span, q, f_mid, line };
  });
  const own: Triple = [loadings[0].q, loadings[1].q, loadings[2].q];
  const overTime = spanOverTime(design, { ln, loads, own, history, sections, stages }, lines?.w, lines?.w.whole());
  const at = (s: number, w?: Working): LongTerm =>
    overTime(
      mapTriple(loads, (_, i) => deflectionAt(stages[i].line, s)),
      4 * s * (1 - s),
      w,
    );
  return { sections, stages, mid: at(0.5, lines?.w.calling({ p: "q_eq" })), at };
}
