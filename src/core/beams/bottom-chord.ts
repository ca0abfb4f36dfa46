// The tension that shear leaves in the bottom bars at a support, where the code's truss has struts of varying slope.
import type { Design } from "../codes/code";
import { TRUSS } from "../sections/shear-terms";
import type { StirrupCheck } from "../sections/stirrups";
import { comparison } from "../working/citation";
import type { Working } from "../working/working";

export interface ChordAtEnd {
  /** The hogging moment, which compresses that chord, and the axial force, which both chords share. */
  M: number;
  N: number;
  /** The span's bottom bars, which run into the supports. */
  As: number;
  /** The struts' slope, where torsion sets it. */
  cot?: number;
}

/** That tension over what the bars carry; undefined where there is none. Writes η_Ftd, after the lines of the web. */
export function bottomChordRatio(
  { code, materials }: Design,
  { V, Asw, need: { truss } }: StirrupCheck,
  { M, N, As, cot }: ChordAtEnd,
  w?: Working,
): number | undefined {
  const { struts } = code.shear;
  if (!truss || !struts) return undefined;
  const F = (V * (cot ?? truss.steepestFor(V, Asw, w?.ifUsed()))) / 2 - M / truss.z - Math.min(N, 0) / 2;
  if (!V || F <= 0) return undefined;
  const ratio = F / (As * materials.fyd);
  if (w) {
    const formula = `V_Ed·${cot ? "cotθ_t" : "cotθ_T"}/2${M ? " − M_Ed/z_w" : ""}${N < 0 ? " − N_Ed/2" : ""}`;
    w.line(TRUSS.anchored, { ...struts.sources.anchored, formula }, F);
    w.calling({ As: "As@m" }).line(TRUSS.ratio, comparison("F_td/(As·fyd)"), ratio);
  }
  return ratio;
}
