import { BEAM } from "../../beams/terms";
import { cases } from "../../working/citation";
import { beamProportions } from "../methods/aci-beams";
import type { BeamRules } from "../rules/beam";
import type { DetailingRules } from "../rules/detailing";
import type { CrackSpacing } from "../methods/aci-service";
import type { Edition } from "./edition";

export function beamRules(e: Edition, detailing: DetailingRules, crackSpacing: CrackSpacing): BeamRules {
  const FLANGE = { 1: e.cite("6.3.2.1", "b + min(L/12; 6·hf)"), 2: e.cite("6.3.2.1", "b + 2·min(L/8; 8·hf)") };
  const proportions = beamProportions(e, e.cite, crackSpacing);
  return {
    ...proportions,
    flangeWidth({ clear, b }, hf, sides, w) {
      const widest = b + (sides === 2 ? 2 * Math.min(clear / 8, 8 * hf) : Math.min(clear / 12, 6 * hf));
      w?.line(BEAM.flangeLimit, FLANGE[sides], widest);
      return widest;
    },
    holdSpacing: (bar, stirrup, leastSide, w) => detailing.tieSpacing(bar, stirrup, leastSide, w),
    drawn: { integrity: `${e.name} 9.7.7`, flangeBars: `${e.name} 24.3.4`, crossTies: `${e.name} 9.7.6.4.4` },
    sources: { ...proportions.sources, flange: cases(FLANGE), hold: e.cite("9.7.6.4", "s ≤ min(16·db, 48·dbe, b, h)") },
  };
}
