import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { box, dimension, dot } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

// prettier-ignore
export const sensitivitySketch = (language: Language): Drawing => sketch(
  box([60, 22], [130, 124], LOOKS.concrete),
  [72, 118].map((x) => dot([x, 36], 2.4)),
  [72, 95, 118].map((x) => dot([x, 112], 3.2)),
  note("As2", [95, 36], INK.bar),
  note("As", [95, 99], INK.bar),
  dimension([60, 22], [130, 22], -7, "b"),
  dimension([60, 22], [60, 112], -8, "d"),
  dimension([60, 22], [60, 124], -28, "h"),
  dimension([130, 22], [130, 36], 8, "d2"),
  note(text("slab or beam", "losa o viga")[language], [95, 141], INK.faint),

  box([214, 34], [288, 116], LOOKS.concrete),
  [226, 276].flatMap((x) => [46, 104].map((y) => dot([x, y], 3.2))),
  note(text("As: all bars", "As: todas")[language], [251, 75], INK.bar),
  dimension([214, 34], [288, 34], -7, "b"),
  dimension([288, 34], [288, 116], 8, "h"),
  note(text("column", "pilar")[language], [251, 141], INK.faint),
);
