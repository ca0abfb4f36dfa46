// A continuous beam's envelope in the working: at each section that governs, the loads that do harm and their combination.
import { citeCombination, governing } from "../actions/combinations";
import type { Code } from "../codes/code";
import { sum } from "../numeric";
import { inLanguage, text } from "../text";
import { mechanics, type Citation } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import type { BeamCases, LoadCase } from "./beam-cases";
import type { Bounds, Station } from "./beam-envelope";
import { cantileverDeflectionAt, deflectionAt, momentAt, reactionTerms, shearAt, total } from "./beam-formulas";
import type { SolvedSpan } from "./beam-stiffness";
import { BY_LOAD, SPANS, letterOf, spanAt, supportAt, type EffectTerms } from "./terms";

export interface Extremes extends Record<"M_pos" | "M_neg" | "M_max" | "V_max", number> {
  f_max?: number;
  bySpan: Station[][];
  reactions: readonly Bounds[];
}

interface Effect {
  terms: EffectTerms;
  /** The symbol of the permanent part, where that has its line already. */
  G?: string;
  of(beam: SolvedSpan[]): number;
  formula(cases: readonly LoadCase[]): string;
}

/** In N and mm. Under this, an effect is the solver's rounding. */
const NOISE = 1e-4;

const where = (en: string, es: string): Citation =>
  mechanics(text(`where ${en}, from the span's left end`, `donde ${es}, desde el extremo izquierdo del vano`));

const NONE = mechanics(text("no section has one", "ninguna sección lo tiene"));

const stationOf = (span: readonly Station[], size: (station: Station) => number): Station =>
  span.reduce((worst, next) => (size(next) > size(worst) ? next : worst));

class EnvelopeLines {
  /** The symbols of the lines that each extreme is taken from. */
  private readonly peaks: Record<"M_pos" | "M_neg" | "V_max" | "f_max", string[]> = {
    M_pos: [],
    M_neg: [],
    V_max: [],
    f_max: [],
  };

  constructor(
    private readonly w: Working,
    private readonly code: Code,
    private readonly beam: BeamCases,
  ) {}

  /** Writes the permanent and imposed parts of an effect, and gives the formula that adds them. */
  private parts(w: Working, effect: Effect, sense: 1 | -1, isFactored = this.beam.loading.factored): Citation {
    const { dead, live } = this.beam;
    const harmful = live.filter(({ solved }) => sense * effect.of(solved) > NOISE);
    const [G, Q] = [effect.of(dead.solved), sum(harmful.map(({ solved }) => effect.of(solved)))];
    if (!effect.G) w.line(effect.terms.G, mechanics(effect.formula([dead])), G);
    if (Q) w.line(effect.terms.Q, mechanics(effect.formula(harmful)), Q);
    const symbols = {
      G: effect.G ?? inLanguage(effect.terms.G.symbol, "en"),
      Q: inLanguage(effect.terms.Q.symbol, "en"),
    };
    if (!isFactored) return mechanics(total([symbols.G, Q ? symbols.Q : undefined]));
    return citeCombination(this.code, governing(this.code, { G, Q }, sense), symbols);
  }

  supportMoment(node: number, M: number): void {
    const w = this.w.at(supportAt(node));
    const effect: Effect = {
      terms: BY_LOAD.M,
      G: this.beam.moment([this.beam.dead], node),
      of: (solved) => this.beam.momentOf(solved, node),
      formula: (cases) => total(cases.map((each) => this.beam.moment([each], node))),
    };
    w.line(SPANS.M, this.parts(w, effect, -1), M);
    if (M < -NOISE) this.peaks.M_neg.push(`M_Ed@${letterOf(node)}`);
  }

  spanMoment(i: number, { a, M }: Station, sense: 1 | -1): void {
    const mark = sense > 0 ? `${i + 1}` : `${i + 1}n`;
    const w = this.w.at(sense > 0 ? spanAt(i) : place(mark, `span ${i + 1}, hogging`, `vano ${i + 1}, negativo`));
    w.found(SPANS.x_M, sense > 0 ? where("M is greatest", "M es máximo") : where("M is least", "M es mínimo"), a);
    const effect: Effect = {
      terms: BY_LOAD.M,
      of: (solved) => solved[i].M(a),
      formula: (cases) => momentAt(this.beam.span(cases, i), { x: "x_M", at: a }),
    };
    w.line(SPANS.M, this.parts(w, effect, sense), M[sense > 0 ? 1 : 0]);
    this.peaks[sense > 0 ? "M_pos" : "M_neg"].push(`M_Ed@${mark}`);
  }

  shear(i: number, { a, V }: Station): void {
    const [w, sense] = [this.w.at(spanAt(i)), V[1] >= -V[0] ? 1 : -1] as const;
    w.found(SPANS.x_V, where("V is greatest in size", "V es máximo en valor absoluto"), a);
    const effect: Effect = {
      terms: BY_LOAD.V,
      of: (solved) => solved[i].V(a),
      formula: (cases) => shearAt(this.beam.span(cases, i), { x: "x_V", at: a }),
    };
    w.line(SPANS.V, this.parts(w, effect, sense), V[sense > 0 ? 1 : 0]);
    this.peaks.V_max.push(sense > 0 ? `V_Ed@${i + 1}` : `abs(V_Ed@${i + 1})`);
  }

  deflection(i: number, { a, f }: Station): void {
    const { beam } = this;
    const [w, root, section] = [this.w.at(spanAt(i)), beam.rootOf(i), { x: "x_f", at: a }];
    w.found(SPANS.x_f, where("f is greatest", "f es máxima"), a);
    const formula = (cases: readonly LoadCase[]): string => {
      const span = beam.span(cases, i, true);
      if (root === undefined) return deflectionAt(span, section);
      const behind = beam.model.spans.length > 1 ? beam.span(cases, root ? i + 1 : i - 1, true) : undefined;
      return cantileverDeflectionAt(span, section, root, behind);
    };
    w.line(SPANS.f, this.parts(w, { terms: BY_LOAD.f, of: (solved) => solved[i].f(a), formula }, 1, false), f[1]);
    this.peaks.f_max.push(`f@${i + 1}`);
  }

  reactions(node: number, [least, most]: Bounds): void {
    const [w, meeting] = [this.w.at(supportAt(node)), this.beam.meetingAt(node)];
    const effect = (extreme: "max" | "min"): Effect => ({
      terms: { G: BY_LOAD.R.G, Q: { ...BY_LOAD.R.Q, symbol: `R_Q,${extreme}` } },
      of: (solved) => sum(meeting.map(([i, side]) => solved[i].reactions[side])),
      formula: (cases) => total(meeting.flatMap(([i, side]) => reactionTerms(this.beam.span(cases, i), side))),
    });
    w.line(SPANS.R_max, this.parts(w, effect("max"), 1), most);
    w.line(SPANS.R_min, this.parts(w, effect("min"), -1), least);
  }

  extreme(key: keyof EnvelopeLines["peaks"], value: number | undefined): void {
    const [peaks, term] = [this.peaks[key], SPANS[key]];
    const formula = peaks.length > 1 ? `${key === "M_neg" ? "min" : "max"}(${peaks.join("; ")})` : peaks.at(0);
    if (formula) this.w.line(term, mechanics(formula), value);
    else this.w.found(term, NONE, value);
  }
}

export function writeEnvelope(w: Working, code: Code, beam: BeamCases, found: Extremes): void {
  const { bySpan, reactions, f_max } = found;
  for (const each of [beam.dead, ...beam.live]) beam.writeMoments(w, each);
  const lines = new EnvelopeLines(w, code, beam);
  const overSupports = [...bySpan.map(([first]) => first), ...bySpan.flat().slice(-1)].map(({ M }) => M[0]);
  overSupports.forEach((M, node) => {
    if (beam.hasMoment(node)) lines.supportMoment(node, M);
  });
  bySpan.forEach((span, i) => {
    const [sagging, hogging] = [stationOf(span, ({ M }) => M[1]), stationOf(span, ({ M }) => -M[0])];
    if (sagging.M[1] > NOISE) lines.spanMoment(i, sagging, 1);
    if (hogging.M[0] < Math.min(overSupports[i], overSupports[i + 1], 0) - NOISE) lines.spanMoment(i, hogging, -1);
    lines.shear(
      i,
      stationOf(span, ({ V }) => Math.max(-V[0], V[1])),
    );
    const lowest = stationOf(span, ({ f }) => f[1]);
    if (f_max !== undefined && lowest.f[1] > NOISE) lines.deflection(i, lowest);
  });
  reactions.forEach((bounds, node) => {
    const isTip = beam.meetingAt(node).some(([i, side]) => beam.rootOf(i) === 1 - side);
    if (!isTip) lines.reactions(node, bounds);
  });
  lines.extreme("M_pos", found.M_pos);
  lines.extreme("M_neg", found.M_neg);
  w.line(SPANS.M_max, mechanics("max(M_pos; abs(M_neg))"), found.M_max);
  lines.extreme("V_max", found.V_max);
  lines.extreme("f_max", f_max);
}
