// The limits on a beam's proportions, as ACI 318-19 and CIRSOC 201-2025 number them.
import { BEAM, BEAM_RATIO } from "../../beams/terms";
import { atMost } from "../../numeric";
import type { Sources, citing } from "../../working/citation";
import type { BeamRules } from "../rules/beam";
import type { CrackSpacing } from "./aci-service";
import type { Coefficients } from "./coefficients";

type Proportions = Omit<BeamRules, "flangeWidth" | "holdSpacing" | "sources"> & {
  sources: Sources<"deep" | "skin" | "lateral">;
};

export function beamProportions(k: Coefficients, cite: ReturnType<typeof citing>, cracks: CrackSpacing): Proportions {
  const deep = k.length(900, 36);
  const sources = {
    deep: cite("9.9.1.1", "ln > 4·h"),
    skin: cite("9.7.2.3", `h > ${deep.text}: s ≤ ${k.si ? "380·(280/fs)" : "15·(40000/fs)"} − 2.5·cc`),
    lateral: cite("9.2.3.1", "50·b"),
  };
  return {
    deepRatio({ support, clear, h }, w) {
      const depths = support === "cantilever" ? 2 : 4;
      const ratio = (depths * h) / clear;
      w?.line(BEAM_RATIO.deep, cite("9.9.1.1", `${depths}·h/L`), ratio);
      return { ratio, holds: !atMost(1, ratio) };
    },
    skinSpacing(m, h, cover, w) {
      if (atMost(h, deep.value)) return Infinity;
      const s_max = Math.max(cracks.limit(m, cover, w), 1);
      w?.line(BEAM.skinLimit, cite("9.7.2.3", s_max > 1 ? "s_cr,max" : "1 mm"), s_max);
      return s_max;
    },
    unbracedLength(b, _, w) {
      const longest = 50 * b;
      w?.line(BEAM.unbraced, sources.lateral, longest);
      return longest;
    },
    depthCoversPartitions: false,
    sources,
  };
}
