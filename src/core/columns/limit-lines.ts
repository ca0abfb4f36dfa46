// The lines of what a column or a core must keep to.
import type { Design } from "../codes/code";
import { BAR } from "../bars/terms";
import { STEEL } from "../sections/bending-terms";
import { text } from "../text";
import { comparison } from "../working/citation";
import type { Working } from "../working/working";
import type { SizeLimits } from "./limits";
import { COLUMN, COLUMN_RATIO } from "./terms";

const OWN_LIMIT = text("RC's own limit", "Límite propio de RC");

/** From t, Ø_min and `pitch`, the formula of the widest spacing of the bars. */
export function writeSizeRatios(
  w: Working,
  { code }: Design,
  { limits, ratios }: { limits: SizeLimits; ratios: Record<"side" | "bar" | "spacing", number> },
  pitch: string,
): void {
  const { size, spacing, wallSpacing } = code.detailing.column.sources;
  if (limits.side) {
    w.given(COLUMN.leastSide, limits.side, limits.isWall ? OWN_LIMIT : size.clause);
    w.line(COLUMN_RATIO.side, comparison("t_lim/t"), ratios.side);
  }
  if (limits.isWall) w.line(BAR.s_max, wallSpacing, limits.spacing);
  else {
    w.given(COLUMN.leastBar, limits.bar, size.clause);
    w.line(COLUMN_RATIO.bar, comparison("Ø_lim/Ø_min"), ratios.bar);
    if (limits.spacing === Infinity) return;
    w.given(BAR.s_max, limits.spacing, spacing.clause);
  }
  w.line(COLUMN_RATIO.spacing, comparison(`${pitch}/s_max`), ratios.spacing);
}

export function writeSteelRatios(w: Working, As: number, As_min: number, As_max: number): void {
  w.line(STEEL.ratio_min, comparison("As,min/As"), As_min / As);
  w.line(STEEL.ratio_max, comparison("As/As,max"), As / As_max);
}
