import { BEAM, BEAM_RATIO } from "../../beams/terms";
import { atMost } from "../../numeric";
import { cases, cited, citing } from "../../working/citation";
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

export const beam: BeamRules = {
  deepRatio({ support, clear, h }, w) {
    const depths = support === "cantilever" ? 2 : 4;
    const ratio = (depths * h) / clear;
    w?.line(BEAM_RATIO.deep, cite2025("9.9.1.1", `${depths}·h/L`), ratio);
    return { ratio, holds: !atMost(1, ratio) };
  },
  flangeWidth({ L, clear, b }, hf, sides, w) {
    const widest = sides === 2 ? Math.max(Math.min(L / 4, b + 16 * hf), b) : b + Math.min(clear / 12, 6 * hf);
    w?.line(BEAM.flangeLimit, FLANGE[sides], widest);
    return widest;
  },
  holdSpacing: (bar, stirrup, leastSide, w) => detailing.tieSpacing(bar, stirrup, leastSide, w),
  skinSpacing(m, h, cover, w) {
    if (atMost(h, 900)) return Infinity;
    const s_max = Math.max(crackSpacing.limit(m, cover, w), 1);
    w?.line(BEAM.skinLimit, cited(beam.sources.skin.clause, s_max > 1 ? "s_cr,max" : "1 mm"), s_max);
    return s_max;
  },
  unbracedLength(b, _, w) {
    const longest = 50 * b;
    w?.line(BEAM.unbraced, beam.sources.lateral, longest);
    return longest;
  },
  depthCoversPartitions: false,
  sources: {
    deep: cite2025("9.9.1.1", "ln > 4·h"),
    flange: cases(FLANGE),
    hold: cite("7.10.5", "s ≤ min(12·db, 48·dbe, b, h)"),
    skin: cite2025("9.7.2.3", "h > 900 mm: s ≤ 380·(280/fs) − 2.5·cc"),
    lateral: cite2025("9.2.3.1", "50·b"),
  },
};
