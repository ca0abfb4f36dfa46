// The working of a span's forces, from those given to those that its sections take.
import { factored } from "../actions/combinations";
import type { Design } from "../codes/code";
import { SECTION } from "../sections/terms";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import type { Beam, BeamCheck } from "./beam";
import { SAGGING_FROM_SHEARS, redistributedFormula, shearFormula } from "./force-formulas";
import { bowedSection, compressionMoment, redistributed } from "./forces";
import { ALONG, BEAM, ENDS, MARKS, REVERSED, REVERSED_MARKS } from "./terms";

/** M_0, where a moment given is empty or under the service one. In the working returned, it stands for that moment. */
export function writeMomentsTaken(w: Working, { code }: Design, given: Beam, { beam }: BeamCheck): Working {
  let taken = w;
  // The span's may come from those of the ends.
  for (const i of [0, 2, 1]) {
    if (beam.M[i] === given.M[i]) continue;
    const [at, mark, Ms] = [taken.at(ALONG[i]), MARKS[i], given.Ms[i]];
    if (given.M[i]) at.line(BEAM.M_taken, mechanics(`max(M_${mark}; M_s,${mark})`), beam.M[i]);
    else if (beam.M[i] > factored(code, Ms, 0)) at.line(BEAM.M_taken, mechanics(SAGGING_FROM_SHEARS), beam.M[i]);
    else factored(code, Ms, 0, { w: at, term: BEAM.M_taken, G: `M_s,${mark}` });
    taken = taken.calling({ [`M_${mark}`]: `M_0@${mark}` });
  }
  return taken;
}

/** M_Ed at each section, and V_Ed at each end. */
export function writeDesignForces(w: Working, design: Design, check: BeamCheck): void {
  const { beam, demand, support, redistribution, L_design: L } = check;
  const { N, shape } = beam;
  const bowed = bowedSection(demand.root, L);
  const imperfection = design.code.slenderness.hasImperfection ? " + M_imp" : "";
  const write = (at: Working, i: number, formula: string, first: number, taken: number): void => {
    if (N <= 0 || i !== bowed.section) return at.line(SECTION.M, mechanics(formula), taken);
    at.line(BEAM.M_first, mechanics(formula), first);
    compressionMoment(design, shape, { N, M: first, ...bowed }, at);
    at.line(SECTION.M, mechanics(taken > first ? `M_I${imperfection} + M_II` : "M_I"), taken);
  };
  redistributed(beam.M, redistribution).forEach((first, i) => {
    const at = check.sections[i] && w.at(ALONG[i]);
    if (at) write(at, i, redistributedFormula(beam, i, redistribution), first, demand.M[i]);
  });
  beam.reversed.forEach((first, i) => {
    if (first) write(w.at(REVERSED[i]), i, `M_${REVERSED_MARKS[i]}`, first, demand.reversed[i]);
  });
  ENDS.forEach((end, side) => {
    const formula = shearFormula(beam, support, side, redistribution);
    w.at(end).line(SECTION.V, mechanics(formula), demand.shears.V[side]);
  });
}
