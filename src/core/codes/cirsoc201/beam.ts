import { atMost } from "../../numeric";
import { citing } from "../../working/citation";
import type { BeamRules } from "../rules/beam";
import { cite } from "./cite";
import { detailing } from "./detailing";
import { crackSpacing } from "./service";

/** The rules that cite the 2025 edition were read there, and not in that of 2005. */
const cite2025 = citing("CIRSOC 201-2025");

export const beam: BeamRules = {
  deepRatio({ support, clear, h }) {
    const ratio = ((support === "cantilever" ? 2 : 4) * h) / clear;
    return { ratio, holds: !atMost(1, ratio) };
  },
  flangeWidth: ({ L, clear, b }, hf, sides) =>
    sides === 2 ? Math.max(Math.min(L / 4, b + 16 * hf), b) : b + Math.min(clear / 12, 6 * hf),
  holdSpacing: (bar, stirrup, leastSide) => detailing.tieSpacing(bar, stirrup, leastSide),
  skinSpacing: (m, h, cover) => (atMost(h, 900) ? Infinity : Math.max(crackSpacing.limit(m, cover), 1)),
  unbracedLength: (b) => 50 * b,
  depthCoversPartitions: false,
  sources: {
    deep: cite2025("9.9.1.1", "ln > 4·h"),
    flange: cite2025("6.3.2.1, C 6.3.2.1", "min(L/4, b + 16·hf) | b + min(ln/12, 6·hf) ≤ bf"),
    hold: cite("7.10.5", "s ≤ min(12·db, 48·dbe, b, h)"),
    skin: cite2025("9.7.2.3", "h > 900 mm: s ≤ 380·(280/fs) − 2.5·cc"),
    lateral: cite2025("9.2.3.1", "L ≤ 50·b"),
  },
};
