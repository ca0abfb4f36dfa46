import { BEAM } from "../../beams/terms";
import { cases, citing } from "../../working/citation";
import { beamProportions } from "../methods/aci-beams";
import { SI } from "../methods/coefficients";
import type { BeamRules } from "../rules/beam";
import { cite } from "./cite";
import { detailing } from "./detailing";
import { crackSpacing } from "./service";

/** The rules that cite the 2025 edition were read there, and not in that of 2005. */
const cite2025 = citing("CIRSOC 201-2025");

const FLANGE = {
  1: cite2025("6.3.2.1, C 6.3.2.1", "b + min(L/12; 6·hf)"),
  2: cite2025("6.3.2.1, C 6.3.2.1", "max(min(L_ef/4; b + 16·hf); b)"),
};

const proportions = beamProportions(SI, cite2025, crackSpacing);

export const beam: BeamRules = {
  ...proportions,
  flangeWidth({ L, clear, b }, hf, sides, w) {
    const widest = sides === 2 ? Math.max(Math.min(L / 4, b + 16 * hf), b) : b + Math.min(clear / 12, 6 * hf);
    w?.line(BEAM.flangeLimit, FLANGE[sides], widest);
    return widest;
  },
  holdSpacing: (bar, stirrup, leastSide, w) => detailing.tieSpacing(bar, stirrup, leastSide, w),
  sources: { ...proportions.sources, flange: cases(FLANGE), hold: cite("7.10.5", "s ≤ min(12·db, 48·dbe, b, h)") },
};
