import type { Bars } from "../../core/bars/bars";
import type { SectionCheck } from "../../core/beams/section";
import { otherFace } from "../../functions/catalogue/beams/beam";
import type { CheckedBeam } from "../../functions/catalogue/beams/checks";

/** The bars that the check counts at one place of a beam. */
export interface Faces {
  /** With the bars of its other face as `compression`. */
  check?: SectionCheck;
  top?: Bars;
  bottom?: Bars;
}

/** At the left, in the span and at the right. */
export const facesOf = (beam: CheckedBeam): Faces[] =>
  [0, 1, 2].map((i) => {
    const [own, reversed] = [beam.sections[i], beam.reversed[i]];
    const check = own ? { ...own, compression: otherFace(beam, i) } : reversed;
    if (!check) return {};
    const [top, bottom] = check.section.hogging ? [check.bars, check.compression] : [check.compression, check.bars];
    return { check, top, bottom };
  });
