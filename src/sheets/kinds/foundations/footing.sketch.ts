import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, dot, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

// prettier-ignore
export const footingSketch = (language: Language): Drawing => sketch(
  box([22, 10], [142, 108], LOOKS.concrete),
  box([82, 46], [110, 72], LOOKS.support),
  line([[26, 100], [138, 100]], LOOKS.bar),
  note(text("bars 1", "barras 1")[language], [116, 92], INK.bar),
  line([[30, 14], [30, 104]], LOOKS.bar),
  note(text("bars 2", "barras 2")[language], [35, 20], INK.bar, "start"),
  dimension([22, 108], [142, 108], 8, "B1"),
  dimension([22, 10], [22, 108], -7, "B2"),
  dimension([82, 46], [110, 46], -6, "c1"),
  dimension([110, 46], [110, 72], 7, "c2"),
  dot([82, 59], 1.2, INK.line),
  dot([96, 59], 1.2, INK.line),
  dimension([82, 59], [96, 59], 20, "e1"),
  note(text("plan", "planta")[language], [82, 143], INK.faint),

  polygon([[184, 72], [234, 72], [234, 46], [260, 46], [260, 72], [310, 72], [310, 102], [184, 102]], LOOKS.concrete),
  line([[188, 86], [188, 96], [306, 96], [306, 86]], LOOKS.bar),
  dimension([184, 72], [184, 96], -7, "d"),
  dimension([310, 72], [310, 102], 8, "h"),
  arrow([[247, 8], [247, 44]]),
  note("N", [239, 10], INK.load),
  arrow(turn([247, 44], 22, 205, 335)),
  note("M1 > 0", [272, 26], INK.load, "start"),
  arrow([[204, 62], [232, 62]]),
  note("H1 > 0", [210, 52], INK.load),
  line([[184, 114], [310, 130]], { stroke: INK.load }),
  [184, 215, 247, 279, 310].flatMap((x) => arrow([[x, 114 + (16 * (x - 184)) / 126], [x, 104]])),
  note("q_max", [313, 124], INK.load, "start"),
  note(text("section along B1", "corte según B1")[language], [247, 143], INK.faint),
);
