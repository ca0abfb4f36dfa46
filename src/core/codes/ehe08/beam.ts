import { TIE } from "../../bars/terms";
import { BEAM, BEAM_RATIO } from "../../beams/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import { cited } from "../../working/citation";
import type { BeamRules } from "../rules/beam";
import type { Support } from "../rules/service";
import { cite } from "./cite";

/** Least span over depth. A cantilever is taken as half a simple span. */
const SLENDER_FROM: Record<Support, number> = { simple: 2, end: 2.5, interior: 2.5, cantilever: 1 };

/** Distance between the points of no moment, over the span. */
const BETWEEN_ZEROS: Record<Support, number> = { simple: 1, end: 0.85, interior: 0.7, cantilever: 1 };

const TOO_NARROW = text("none, as {h} > 2.5·{b}", "ninguna, pues {h} > 2.5·{b}");

export const beam: BeamRules = {
  deepRatio({ support, L, h }, w) {
    const ratio = (SLENDER_FROM[support] * h) / L;
    w?.line(BEAM_RATIO.deep, cite("63.1", `${SLENDER_FROM[support]}·h/L_ef`), ratio);
    return { ratio, holds: atMost(ratio, 1) };
  },
  flangeWidth({ support, L, b }, _, sides, w) {
    const widest = b + (sides * BETWEEN_ZEROS[support] * L) / 10;
    w?.line(BEAM.flangeLimit, cite("18.2.1", `b + ${BETWEEN_ZEROS[support]}·L_ef/${10 / sides}`), widest);
    return widest;
  },
  holdSpacing(bar, _stirrup, _leastSide, w) {
    const s_max = 15 * bar;
    w?.line(TIE.s_max, beam.sources.hold, s_max);
    return s_max;
  },
  skinSpacing(_m, _h, _cover, w) {
    const s_max = 300;
    w?.given(BEAM.skinLimit, s_max, beam.sources.skin.clause);
    return s_max;
  },
  // The code gives no length, so that of its successor is taken.
  unbracedLength(b, h, w) {
    const longest = atMost(h, 2.5 * b) ? (50 * b) / Math.cbrt(h / b) : 0;
    if (longest) w?.line(BEAM.unbraced, beam.sources.lateral, longest);
    else w?.found(BEAM.unbraced, cited(beam.sources.lateral.clause, TOO_NARROW), longest);
    return longest;
  },
  depthCoversPartitions: true,
  sources: {
    deep: cite("63.1", "L/h ≥ 2 | 2.5"),
    flange: cite("18.2.1", "b + l0/5 | l0/10 ≤ bf, l0 = (1 | 0.85 | 0.7)·L"),
    hold: cite("42.3.1", "15·Ø_min"),
    skin: cite("42.3.1", "300 mm"),
    lateral: { formula: "50·b/(h/b)^(1/3)", clause: "Código Estructural, Anejo 19, 5.9" },
  },
};
