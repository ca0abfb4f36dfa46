import { TIE } from "../../bars/terms";
import { beam as ehe08 } from "../ehe08/beam";
import { service } from "../ehe08/service";
import type { BeamRules } from "../rules/beam";
import { cite } from "./cite";

/** None of this code's own rules is confirmed but that of its ties, so the rest are EHE-08's, and cite it. */
export const beam: BeamRules = {
  ...ehe08,
  holdSpacing(bar, _stirrup, _leastSide, w) {
    const s_max = 12 * bar;
    w?.line(TIE.s_max, beam.sources.hold, s_max);
    return s_max;
  },
  depthCoversPartitions: false,
  borrowedDepth: service.spanDepth,
  sources: { ...ehe08.sources, hold: cite("8.1.7.2", "12·Ø_min") },
};
