import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

// prettier-ignore
export const tankSketch = (language: Language): Drawing => sketch(
  polygon([[14, 24], [24, 24], [24, 108], [94, 108], [94, 24], [104, 24], [104, 118], [14, 118]], LOOKS.concrete),
  line([[24, 38], [94, 38]], LOOKS.guide),
  [[58, 84], [78, 76], [98, 68]].flatMap(([y, x]) => arrow([[x, y], [93, y]])),
  note(text("water", "agua")[language], [48, 50], INK.tie),
  note(text("a row for each face and direction", "una fila por cara y dirección")[language], [8, 140], INK.faint, "start"),

  box([170, 48], [256, 96], LOOKS.concrete),
  line([[170, 88], [256, 88]], LOOKS.bar),
  dimension([170, 48], [170, 88], -8, "d"),
  dimension([170, 48], [170, 96], -28, "h"),
  note(text("this face, and its bars", "esta cara, y sus barras")[language], [213, 108], INK.bar),
  arrow([[258, 72], [298, 72]]),
  note("N < 0", [302, 72], INK.load, "start"),
  arrow(turn([250, 72], 30, 50, -50)),
  note("M", [280, 44], INK.load),
  arrow([[213, 20], [213, 46]]),
  note("V", [222, 26], INK.load),
);
