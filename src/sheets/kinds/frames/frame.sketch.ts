import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

// prettier-ignore
export const frameSketch = (language: Language): Drawing =>
  sketch([
    ...[76, 244].map((x) => box([x - 10, 52], [x + 10, 130], LOOKS.concrete)),
    box([66, 52], [254, 70], LOOKS.concrete),
    line([[76, 130], [76, 61], [244, 61], [244, 130]], LOOKS.guide),
    line([[234, 61], [244, 61]], LOOKS.bar),
    ...[76, 244].flatMap((x) => [line([[x - 18, 130], [x + 18, 130]], { weight: 1.6 }), dot([x, 61], 2), dot([x, 130], 2)]),
    note(text("arm", "brazo")[language], [231, 78], INK.bar, "end"),
    ...[170, 186, 202, 218].flatMap((x) => arrow([[x, 36], [x, 51]])),
    note("q", [194, 27], INK.load),
    ...arrow([[136, 20], [136, 51]]),
    note("P", [144, 20], INK.load),
    ...dimension([76, 52], [136, 52], -12, "a"),
    ...arrow([[32, 61], [64, 61]]),
    note("H", [40, 52], INK.load),
    ...[88, 102, 116].flatMap((y) => arrow([[50, y], [65, y]])),
    note("qx", [40, 102], INK.load),
    ...arrow(turn([244, 61], 24, 20, -95)),
    note("M", [274, 42], INK.load),
    ...dimension([234, 130], [254, 130], 6, "h"),
    ...arrow([[292, 130], [324, 130]], INK.line),
    ...arrow([[292, 130], [292, 98]], INK.line),
    note("x", [331, 130]),
    note("y", [292, 90]),
  ]);
