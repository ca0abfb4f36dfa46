import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, line } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const FLOORS = [22, 57, 92];

// prettier-ignore
export const windSketch = (language: Language): Drawing => sketch(
  box([78, 22], [96, 127], LOOKS.support),
  FLOORS.map((y) => box([54, y], [120, y + 3], LOOKS.concrete)),
  line([[14, 127], [150, 127]], { weight: 1.2 }),
  FLOORS.flatMap((y, i) => arrow([[18 + 7 * i, y + 1], [52, y + 1]])),
  note("F", [36, 49], INK.load),
  line([[87, 127], [88, 100], [93, 70], [102, 42], [112, 22]], LOOKS.guide),
  dimension([87, 22], [112, 22], -6, "δ"),
  dimension([120, 57], [120, 127], 12, "z"),
  note(text("elevation", "alzado")[language], [87, 143], INK.faint),

  box([222, 24], [300, 100], LOOKS.concrete),
  box([250, 50], [272, 74], LOOKS.support),
  note("I, I_y", [261, 84]),
  dimension([300, 24], [300, 100], 8, "b"),
  dimension([222, 24], [300, 24], -7, "b_y"),
  arrow([[188, 62], [220, 62]]),
  note("X", [200, 53], INK.load),
  arrow([[261, 130], [261, 102]]),
  note("Y", [270, 120], INK.load),
  note(text("plan", "planta")[language], [261, 143], INK.faint),
);
