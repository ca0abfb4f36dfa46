// The lines of a core's detailing, each rule at the bar where it fares worst.
import { AGGREGATE } from "../bars/bars";
import { THICKEST, THINNEST, millimetres } from "../bars/lines";
import type { SpacedBar } from "../bars/spacing";
import { BAR, COVER, OF_BARS, OF_STIRRUPS, TIE } from "../bars/terms";
import type { Design } from "../codes/code";
import { writeSizeRatios } from "../columns/limit-lines";
import { coverOf, type Exposed, type SizeLimits } from "../columns/limits";
import { COLUMN, COLUMN_RATIO } from "../columns/terms";
import type { BarGaps } from "../sections/faces";
import { text } from "../text";
import { cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { CLOSEST_BAR, CORE, SHALLOWEST_BAR } from "./core-terms";

export const MEASURED = mechanics(text("measured on the section", "medido en la sección"));

type Gap = BarGaps["bars"][number];

interface Detailed {
  t: number;
  spacing: number;
  clear: number;
  limits: SizeLimits;
  ratios: Record<"side" | "bar" | "count" | "clear" | "spacing" | "cover", number>;
  horizontal?: { steel: number; spacing: number };
}

interface Measures {
  bars: readonly Gap[];
  /** The greatest thickness, and the diameter of what lies outside the bars. */
  most: number;
  outer: number;
  /** The ratio of vertical steel. */
  vertical: number;
  coverFor(this: void, diameter: number): number;
}

const worstOf = (bars: readonly Gap[], ratio: (bar: Gap) => number): Gap =>
  bars.reduce((worst, bar) => (ratio(bar) > ratio(worst) ? bar : worst));

function writeClear(
  w: Working,
  { code }: Design,
  { limits, ratios, clear: least }: Detailed,
  bars: readonly Gap[],
): void {
  const member = limits.isWall ? "wall" : "column";
  const { diameter, clear } = worstOf(
    bars,
    (bar) => code.detailing.clearSpacing(bar.diameter, AGGREGATE, member) / Math.max(bar.clear, 0),
  );
  const [bar, mark] =
    bars.every((each) => each.diameter === diameter) && clear === least ? [w, ""] : [w.at(CLOSEST_BAR), "@a"];
  bar.found(COLUMN.clear, MEASURED, clear);
  code.detailing.clearSpacing(diameter, AGGREGATE, member, bar);
  w.line(COLUMN_RATIO.clear, comparison(`a_min${mark}/a${mark}`), ratios.clear);
}

function writeCover(
  w: Working,
  design: Design,
  exposed: Exposed,
  ratio: number,
  { bars, outer, coverFor }: Measures,
): void {
  const { diameter, cover } = worstOf(bars, (bar) => coverFor(bar.diameter) / Math.max(bar.cover, 0));
  w.at(SHALLOWEST_BAR).found(COLUMN.barCover, MEASURED, Math.max(cover, 0));
  coverOf(design, "bar", diameter, exposed, w.at(OF_BARS));
  if (outer) {
    w.given(CORE.outer, outer);
    coverOf(design, "tie", outer, exposed, w.at(OF_STIRRUPS).calling({ Ø: "Øh" }));
  }
  w.line(COVER.ratio, comparison(`${outer ? "max(c_req@b; c_req@t + Øh)" : "c_req@b"}/c_b@r`), ratio);
}

export function writeDetailing(
  w: Working,
  design: Design,
  cage: Exposed & { horizontal?: SpacedBar; ties?: SpacedBar },
  detailed: Detailed,
  measures: Measures,
): void {
  const { detailing } = design.code;
  const { t, limits, ratios, clear } = detailed;
  const { horizontal, ties } = cage;
  const diameters = measures.bars.map(({ diameter }) => diameter);
  const [thinnest, thickest] = [Math.min(...diameters), Math.max(...diameters)];
  if (thinnest === thickest) w.ifUsed().given(BAR.diameter, thinnest);
  w.found(COLUMN.t, MEASURED, t);
  w.found(CORE.spacing, MEASURED, detailed.spacing);
  w.ifUsed().found(BAR.smallest, THINNEST, thinnest);
  writeSizeRatios(w, design, detailed, "s_b");
  if (ratios.count > 1)
    w.line(
      CORE.ratio_count,
      cited(detailing.column.sources.count.clause, `${Math.round(ratios.count * diameters.length)}/n`),
      ratios.count,
    );
  if (Number.isFinite(clear)) {
    w.found(COLUMN.clear, MEASURED, clear);
    writeClear(w, design, detailed, measures.bars);
  }
  if (ties) {
    w.ifUsed().found(BAR.largest, THICKEST, thickest);
    detailing.tieDiameter(thickest, w);
    const s_max = detailing.tieSpacing(thinnest, ties.diameter, t, w.calling({ b_min: "t" }));
    w.line(TIE.ratio_spacing, comparison(`${millimetres(ties.spacing)}/s_cl,max`), ties.spacing / s_max);
  }
  if (limits.isWall && horizontal && detailed.horizontal) {
    const [diameter, spacing] = [millimetres(horizontal.diameter), millimetres(horizontal.spacing)];
    w.found(CORE.thickest, MEASURED, measures.most);
    detailing.wallHorizontalRatio(design.materials, w, measures.vertical);
    w.line(
      COLUMN_RATIO.horizontal,
      comparison(`ρh,min·t_max·${spacing}/(2·π·(${diameter})²/4)`),
      detailed.horizontal.steel,
    );
    w.line(CORE.ratio_pitch, comparison(`${spacing}/s_max`), detailed.horizontal.spacing);
  }
  writeCover(w, design, cage, ratios.cover, measures);
}
