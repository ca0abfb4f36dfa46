import { AGGREGATE } from "../bars/bars";
import type { SpacedBar } from "../bars/spacing";
import type { Design } from "../codes/code";
import {
  columnLimits,
  coverOf,
  horizontalSpacing,
  isCoverKnown,
  isWallLike,
  wallLimits,
  type Exposed,
  type SizeLimits,
} from "../columns/limits";
import { cornerDepths, gapsOf, thicknessOf } from "../sections/faces";
import { steelArea, type Bar, type Section } from "../sections/geometry";
import type { Outline } from "../sections/polygon";
import type { Working } from "../working/working";
import { writeDetailing } from "./core-detailing-lines";
import { asRestrained, hasUntiedBars, restrains } from "./wall-steel";

export interface CoreCage extends Exposed {
  outline: Outline;
  /** In the outline's coordinates, and as a section about its centroid. */
  bars: readonly Bar[];
  section: Section;
  /** On each face, outside the vertical bars. */
  horizontal?: SpacedBar;
  ties?: SpacedBar;
}

export interface CoreDetailing {
  /** The least thickness. */
  t: number;
  limits: SizeLimits;
  coverIsKnown: boolean;
  /** The widest gap between the bars' axes, and the least that is clear. */
  spacing: number;
  clear: number;
  /** Each rule as a ratio, which holds up to 1. */
  ratios: Record<"side" | "bar" | "count" | "clear" | "spacing" | "cover", number>;
  /** Whether each corner has a bar; absent in a wall, or where there are no corners. */
  cornersHeld?: boolean;
  horizontal?: { steel: number; spacing: number };
  /** Whether the ties given hold every bar as a column's would. */
  tied: boolean;
  /** The section without the compression of its bars, where a wall has too much steel to go untied. */
  untied?: Section;
}

const FEWEST_BARS = 4;
/** A bar holds a corner while it lies within this share of the thickness from both its faces. */
const CORNER_REACH = 0.4;

/** A thin outline follows the rules of a wall, and a stocky one those of a column. */
export function detailCore(design: Design, cage: CoreCage, w?: Working): CoreDetailing {
  const { code } = design;
  const { outline, horizontal, ties } = cage;
  const { least: t, most } = thicknessOf(outline);
  const limits = isWallLike(outline.A, t) ? wallLimits(design, t) : columnLimits(design);
  const { spacing, bars } = gapsOf(outline, cage.bars);
  const worst = (ratio: (bar: (typeof bars)[number]) => number): number => Math.max(...bars.map(ratio));
  const outer = Math.max(horizontal?.diameter ?? 0, ties?.diameter ?? 0);
  const coverFor = (diameter: number): number =>
    Math.max(coverOf(design, "bar", diameter, cage), outer && coverOf(design, "tie", outer, cage) + outer);
  const corners = cornerDepths(outline, cage.bars);
  const member = limits.isWall ? "wall" : "column";
  const tied = bars.every(({ diameter }) => restrains(design, ties, diameter, t));
  const restrained = asRestrained(design, cage.section, () => tied);
  const vertical = steelArea(cage.section) / outline.A;
  const detailing = {
    t,
    limits,
    coverIsKnown: isCoverKnown(design, cage),
    spacing,
    clear: Math.min(...bars.map(({ clear }) => clear)),
    ratios: {
      side: limits.side / t,
      bar: worst(({ diameter }) => limits.bar / diameter),
      count: (corners.length ? FEWEST_BARS : code.detailing.column.barsInCircle) / bars.length,
      clear: worst(
        ({ diameter, clear }) => code.detailing.clearSpacing(diameter, AGGREGATE, member) / Math.max(clear, 0),
      ),
      spacing: spacing / limits.spacing,
      cover: worst(({ diameter, cover }) => coverFor(diameter) / Math.max(cover, 0)),
    },
    cornersHeld: limits.isWall || !corners.length ? undefined : Math.max(...corners) <= CORNER_REACH * t,
    horizontal: horizontal && {
      steel: horizontal.spacing / horizontalSpacing(design, most, horizontal, vertical),
      spacing: horizontal.spacing / wallLimits(design, t).spacing,
    },
    tied,
    untied: limits.isWall && hasUntiedBars(restrained) ? restrained : undefined,
  };
  if (w) writeDetailing(w, design, cage, detailing, { bars, most, outer, vertical, coverFor });
  return detailing;
}
