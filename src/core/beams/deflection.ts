// A beam's calculated deflection, from the moments that its other checks take.
import { factored } from "../actions/combinations";
import { USUAL_HISTORY } from "../analysis/load-stages";
import {
  cantileverDeflection,
  deflectionLimits,
  liveDeflection,
  spanDeflection,
  stiffnessOf,
  type DeflectionLimits,
  type StagedDeflection,
  type Stiffness,
} from "../analysis/staged-deflection";
import type { Design } from "../codes/code";
import type { Partitions, Support } from "../codes/rules/service";
import { findRoot } from "../numeric";
import { grossOf } from "../sections/geometry";
import { bandsInBending } from "../sections/inertia";
import { CREEP, DEFLECTION, STAGES } from "../slabs/deflection-terms";
import { mapTriple, type Triple } from "../slabs/direct-method";
import { text } from "../text";
import { mechanics, practice } from "../working/citation";
import type { Working } from "../working/working";
import { rootOf, type SpanForces } from "./forces";
import { withEffectiveFlange, type SectionCheck } from "./section";
import { ALONG, BEAM, MARKS } from "./terms";

export interface DeflectedBeam {
  L: number;
  /** Design moments before redistribution, and quasi-permanent ones. */
  M: Triple;
  Ms: Triple;
  /** Left, span and right. */
  sections: readonly (SectionCheck | undefined)[];
  /** The section that governs: the span's, or a cantilever's root. */
  at: number;
  partitions?: Partitions;
}

export const deflectedBeam = (
  beam: SpanForces & Pick<DeflectedBeam, "Ms" | "partitions">,
  support: Support,
  L: number,
  sections: DeflectedBeam["sections"],
): DeflectedBeam => ({
  L,
  M: beam.M,
  Ms: beam.Ms,
  sections,
  at: support === "cantilever" ? 2 * rootOf(beam) : 1,
  partitions: beam.partitions,
});

export interface BeamDeflection extends StagedDeflection {
  /** The whole service moment at the section that governs. */
  M_k: number;
  limits: DeflectionLimits;
  f_live?: number;
}

/** The share of the permanent load that is on when the props come out. */
const STRUCTURE = 0.5;

/** The permanent and imposed moments that give both a design and a quasi-permanent one. */
function splitMoment({ code }: Design, M: number, Ms: number): { G: number; Q: number } {
  const { sustained } = USUAL_HISTORY;
  const excess = (Q: number): number => factored(code, Ms - sustained * Q, Q) - M;
  if (excess(0) >= 0) return { G: Ms, Q: 0 };
  const most = Ms / sustained;
  if (excess(most) <= 0) return { G: 0, Q: M / factored(code, 0, 1) };
  const Q = findRoot(excess, { from: 0, to: most, residual: 1e-12 * M });
  return { G: Ms - sustained * Q, Q };
}

const IMPOSED = {
  none: mechanics(text("none: {M_s} alone gives the design moment", "nulo: {M_s} ya da el momento de cálculo")),
  some: mechanics(text("such that the combination gives {M}", "tal que la combinación da {M}")),
};
const ALL_IMPOSED = mechanics(
  text("none: all the load is taken as imposed", "nulo: toda la carga se toma como sobrecarga"),
);

/** M_k, from the two moments that `splitMoment` found, and the moment up to each stage. */
function writeLoads(whole: Working, { code }: Design, at: number, G: number, Q: number, loads: Triple): void {
  const w = whole.calling({ M: `M_${MARKS[at]}`, M_s: `M_s,${MARKS[at]}` });
  w.given(CREEP.sustained, USUAL_HISTORY.sustained);
  w.found(BEAM.M_Q, IMPOSED[Q ? "some" : "none"], Q);
  if (G) w.line(BEAM.M_G, mechanics("M_s − ψ2·M_Q"), G);
  else w.found(BEAM.M_G, ALL_IMPOSED, G);
  factored(code, G, Q, { w, term: BEAM.M_check, G: "M_G", Q: "M_Q" });
  w.line(DEFLECTION.M_k, mechanics("M_G + M_Q"), loads[2]);
  [`${STRUCTURE}·M_G`, "M_G", "M_k"].forEach((formula, i) =>
    w.at(STAGES[i]).line(BEAM.M_stage, practice(formula), loads[i]),
  );
}

function stiffnessAt(design: Design, { section, As, d }: SectionCheck, i: number, w?: Working): Stiffness {
  const { body, hogging } = section;
  const at = w && withEffectiveFlange(w.at(ALONG[i]), body);
  // Cracking has written the neutral axis beside an axial force.
  const own = body.Ns ? at?.calling({ x_cr: "x_cr,0" }) : at;
  return stiffnessOf(design, bandsInBending(body.shape, hogging), As, d, own?.ifUsed());
}

/** The names that a beam gives to the span, the loads and a cantilever's stiffness. */
function stagedNames(at: number): Record<string, string> {
  const root = MARKS[at];
  return { L: "L_ef", p: "M_p", ...(at !== 1 && { M_f: `M_f@${root}`, I_0: `I_0@${root}`, I_cr: `I_cr@${root}` }) };
}

/** With no quasi-permanent moment the whole load is taken as imposed, which creeps the least. */
export function beamDeflection(
  design: Design,
  { L, M, Ms, sections, at, partitions }: DeflectedBeam,
  w?: Working,
): BeamDeflection {
  const { G, Q } = splitMoment(design, M[at], Ms[at]);
  const M_k = G + Q;
  const loads: Triple = [STRUCTURE * G, G, M_k];
  const main = sections[at] as SectionCheck;
  const { body } = main.section;
  const bands = bandsInBending(body.shape, at !== 1);
  const h0 = grossOf(bands).A / ((body.shape.bf ?? body.shape.b) + body.shape.h);
  const history = { ...USUAL_HISTORY, h0, rho2: main.As2 / (bands[0].width * main.d) };
  if (w) {
    writeLoads(w, design, at, G, Q, loads);
    const width = at === 1 && body.shape.bf ? "b_eff" : "b";
    w.ifUsed().line(CREEP.h0, mechanics(body.shape.bf ? "(b·h + (b_eff − b)·hf)/(b_eff + h)" : "b·h/(b + h)"), h0);
    if (main.As2) w.line(CREEP.rho2, mechanics(`As2@${MARKS[at]}/(${width}·d@${MARKS[at]})`), history.rho2);
  }
  const staged = w?.calling(stagedNames(at));
  let found: StagedDeflection;
  if (at === 1) {
    // An end holds the span by no more than its own service moment, and its design one, allow.
    const moments = mapTriple(M, (M_d, i) => M_k * Math.min(M_d / M[1], Ms[1] ? Ms[i] / Ms[1] : Infinity));
    if (w) writeServiceMoments(w, moments, Ms[1] > 0);
    const [left, mid, right] = sections.map((each, i) => each && stiffnessAt(design, each, i, w));
    found = spanDeflection(design, { L, loads, history, moments, sections: [left, mid as Stiffness, right] }, staged);
  } else {
    const section = stiffnessAt(design, main, at, w);
    found = cantileverDeflection(design, { L, loads, history, M: M_k, section, atTip: 1 }, staged, `@${MARKS[at]}`);
  }
  const limits = deflectionLimits(design, L, { cantilever: at !== 1, partitions }, staged);
  return { ...found, M_k, limits, f_live: liveDeflection(design, found, limits, staged) };
}

function writeServiceMoments(w: Working, moments: Triple, hasService: boolean): void {
  MARKS.forEach((mark, i) => {
    const share = hasService ? `min(M_${mark}/M_m; M_s,${mark}/M_s,m)` : `M_${mark}/M_m`;
    w.at(ALONG[i]).line(DEFLECTION.M_k, mechanics(i === 1 ? "M_k" : `M_k·${share}`), moments[i] || undefined);
  });
}
