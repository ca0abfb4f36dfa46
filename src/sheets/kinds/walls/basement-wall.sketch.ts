import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

// prettier-ignore
export const basementSketch = (language: Language): Drawing => sketch(
  box([130, 24], [205, 34], LOOKS.support),
  box([92, 124], [146, 140], LOOKS.support),
  box([108, 24], [130, 124], LOOKS.concrete),
  line([[125, 27], [125, 136]], LOOKS.bar),
  line([[14, 24], [108, 24]]),
  [30, 50, 70, 90].flatMap((x) => arrow([[x, 8], [x, 23]])),
  note("q", [18, 12], INK.load),
  line([[92, 29], [48, 124]], { stroke: INK.load }),
  [48, 67, 86, 105, 122].flatMap((y) => arrow([[92 - (44 * (y - 29)) / 95, y], [107, y]])),
  note("K·(γ·z + q)", [36, 62], INK.load),
  note("γ, φ′", [30, 42]),
  arrow([[162, 43], [132, 43]]),
  note("R_sup", [165, 43], INK.load, "start"),
  arrow([[162, 115], [132, 115]]),
  note("R_inf", [165, 115], INK.load, "start"),
  note(text("bars", "barras")[language], [135, 80], INK.bar, "start"),
  dimension([205, 29], [205, 124], 8, "H"),
  line([[146, 124], [205, 124]], { stroke: INK.faint, weight: 0.4 }),

  box([262, 44], [314, 104], LOOKS.concrete),
  [54, 74, 94].map((y) => dot([304, y], 2.4)),
  dimension([262, 44], [314, 44], -8, "h"),
  dimension([262, 104], [304, 104], 8, "d"),
  [58, 90].flatMap((y) => arrow([[242, y], [260, y]])),
  note(text("plan", "planta")[language], [288, 140], INK.faint),
);
