// The lines of a column's bars and ties, which every load case shares.
import { AGGREGATE } from "../bars/bars";
import { columnTies } from "../bars/spacing";
import { COVER, OF_BARS, OF_STIRRUPS } from "../bars/terms";
import type { Design } from "../codes/code";
import { SECTION } from "../sections/terms";
import { text } from "../text";
import { comparison, mechanics, practice } from "../working/citation";
import type { Working } from "../working/working";
import { writeSteel } from "./axial-lines";
import type { ColumnCheck } from "./column";
import { writeSizeRatios } from "./limit-lines";
import { coverOf } from "./limits";
import { ALONG, COLUMN, COLUMN_RATIO } from "./terms";

export const BAR_COVER = mechanics("c + Øt");
export const CLEAR_OF_EQUAL_BARS = mechanics("min(s_b@x; s_b@y) − Ø_max");
export const EVENLY = practice(
  text("a bar at each corner, and the rest evenly", "una barra en cada esquina, y las demás repartidas"),
);

const NARROWEST = mechanics(text("between the two nearest bars", "entre las dos barras más próximas"));

/** The section, its ties and their detailing, from b, h and c. */
export function writeCage(w: Working, design: Design, check: ColumnCheck): void {
  const { code, materials } = design;
  const { column, layout, ratios, limits } = check;
  const { b, h, bars } = column;
  const { ties } = check.ties;
  w.line(SECTION.Ac, mechanics("b·h"), b * h);
  writeSteel(w, design, check.section);
  columnTies(design, bars, Math.min(b, h), ties, w);
  w.line(COLUMN.barCover, BAR_COVER, check.barCover);
  layout.faces.forEach(({ count, spacing }, i) => {
    const face = w.at(i ? ALONG.y : ALONG.x);
    face.found(COLUMN.faceBars, EVENLY, count);
    face.line(COLUMN.pitch, mechanics(`(${i ? "h" : "b"} − 2·c_b − Ø_max)/(n − 1)`), spacing);
  });
  if (bars.length > 1) w.found(COLUMN.clear, NARROWEST, layout.clear);
  else w.line(COLUMN.clear, CLEAR_OF_EQUAL_BARS, layout.clear);

  const thickest = layout.bars[0].diameter;
  code.detailing.clearSpacing(thickest, AGGREGATE, "column", w.calling({ Ø: "Ø_max" }));
  w.line(COLUMN_RATIO.clear, comparison("a_min/a"), ratios.clear);
  writeSizeRatios(w.calling({ t: "b_min" }), design, check, "max(s_b@x; s_b@y)");
  if (limits.isWall) {
    code.detailing.wallHorizontalRatio(materials, w, check.As / (b * h));
    w.line(COLUMN_RATIO.horizontal, comparison("ρh,min·b_min·s_cl/(2·π·Øt²/4)"), ratios.horizontal);
  }
  coverOf(design, "tie", ties.diameter, column, w.at(OF_STIRRUPS).calling({ Ø: "Øt" }));
  coverOf(design, "bar", thickest, column, w.at(OF_BARS).calling({ Ø: "Ø_max" }));
  w.line(COVER.ratio, comparison("max(c_req@t/c; c_req@b/c_b)"), Math.max(ratios.tieCover, ratios.barCover));
}
