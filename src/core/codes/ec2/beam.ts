import { TIE } from "../../bars/terms";
import { BEAM, BEAM_RATIO } from "../../beams/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import { written } from "../methods/written";
import type { BeamRules } from "../rules/beam";
import type { Support } from "../rules/service";
import { scaled, type Annex } from "./annex";

/** Distance between the points of no moment, over the span. */
const BETWEEN_ZEROS: Record<Support, number> = { simple: 1, end: 0.85, interior: 0.7, cantilever: 1 };

/** Only a beam this deep needs bars on its sides. */
const SKIN_FROM = 1000;

const TOO_NARROW = text("none, as {h} > 2.5·{b}", "ninguna, pues {h} > 2.5·{b}");

export function beam({ cite }: Annex): BeamRules {
  const sources = {
    deep: cite("5.3.1", "L/h ≥ 3"),
    flange: cite("5.3.2.1", "b + Σ min(0.2·b_i + 0.1·l0; 0.2·l0) ≤ bf, l0 = (1 | 0.85 | 0.7)·L"),
    hold: cite("9.2.1.2", "15·Ø_min"),
    skin: cite("7.3.3", "h ≥ 1 m: 300 mm"),
    lateral: cite("5.9", "50·b/(h/b)^(1/3)"),
  };
  return {
    deepRatio({ support, L, h }, w) {
      // A cantilever is taken as half a simple span.
      const least = support === "cantilever" ? 1.5 : 3;
      const ratio = (least * h) / L;
      w?.line(BEAM_RATIO.deep, cite("5.3.1", `${least}·h/L_ef`), ratio);
      return { ratio, holds: atMost(ratio, 1) };
    },
    flangeWidth({ support, L, b, bf = b }, _, sides, w) {
      const l0 = BETWEEN_ZEROS[support] * L;
      const widest = b + sides * Math.min((0.2 * (bf - b)) / sides + 0.1 * l0, 0.2 * l0);
      if (w) {
        const [zeros, overhang] = [scaled(BETWEEN_ZEROS[support], "L_ef"), sides === 2 ? "(bf − b)/2" : "(bf − b)"];
        w.line(
          BEAM.flangeLimit,
          cite("5.3.2.1", `b + ${scaled(sides, `min(0.2·${overhang} + 0.1·${zeros}; 0.2·${zeros})`)}`),
          widest,
        );
      }
      return widest;
    },
    holdSpacing: (bar, _stirrup, _leastSide, w) => written(w, TIE.s_max, sources.hold, 15 * bar),
    skinSpacing(_m, h, _cover, w) {
      const s_max = atMost(SKIN_FROM, h) ? 300 : Infinity;
      w?.given(BEAM.skinLimit, s_max, sources.skin.clause);
      return s_max;
    },
    limitsSkinArea: true,
    partialFixity: cite("9.2.1.2", "").clause,
    unbracedLength(b, h, w) {
      if (atMost(h, 2.5 * b)) return written(w, BEAM.unbraced, sources.lateral, (50 * b) / Math.cbrt(h / b));
      w?.found(BEAM.unbraced, cite("5.9", TOO_NARROW), 0);
      return 0;
    },
    depthCoversPartitions: true,
    sources,
  };
}
