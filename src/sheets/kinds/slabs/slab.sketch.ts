import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape, type Spot } from "../../drawing/model";
import { arrow, box, dimension, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

// prettier-ignore
const STEPS = Array.from({ length: 5 }, (_, i): Spot[] => [[20 + 20 * i, 90 - 12 * i], [40 + 20 * i, 90 - 12 * i]]).flat();

/** Its span and its loads are on plan. */
// prettier-ignore
const stair = (): Shape[] => [
  line([[20, 8], [120, 8]], { stroke: INK.load }),
  ...[20, 45, 70, 95, 120].flatMap((x) => arrow([[x, 8], [x, 22]])),
  note("g, q", [126, 14], INK.load, "start"),
  polygon([[20, 114], ...STEPS, [120, 54]], LOOKS.concrete),
  line([[22, 109.5], [118, 52]], LOOKS.bar),
  ...dimension([60, 66], [80, 66], -16, "l_e"),
  ...dimension([40, 78], [40, 90], -24, "h_e"),
  ...arrow([[91, 85], [85.5, 75.5]], INK.line),
  note("h, d", [94, 90], INK.line, "start"),
  ...dimension([20, 116], [120, 116], 8, "L"),
];

const SUPPORTS = { A: 170, B: 246, C: 322 };

/** Supports go by letters. */
// prettier-ignore
const continuous = (language: Language): Shape[] => [
  note(text("continuous slab", "losa continua")[language], [246, 26], INK.faint),
  line([[170, 42], [322, 42]], { stroke: INK.load }),
  ...Array.from({ length: 9 }, (_, i) => arrow([[170 + 19 * i, 42], [170 + 19 * i, 56]])).flat(),
  box([166, 58], [326, 72], LOOKS.concrete),
  line([[170, 69], [322, 69]], LOOKS.bar),
  line([[222, 61], [270, 61]], LOOKS.bar),
  ...Object.entries(SUPPORTS).flatMap(([letter, x]) => [polygon([[x, 72], [x - 6, 82], [x + 6, 82]], LOOKS.support), note(letter, [x, 90])]),
  ...dimension([170, 96], [246, 96], 8, "L_1"),
  ...dimension([246, 96], [322, 96], 8, "L_2"),
  ...dimension([166, 58], [166, 72], -6, "h"),
  note(text("A, B, C: top bars", "A, B, C: barras superiores")[language], [246, 130], INK.bar),
];

export const slabSketch = (language: Language): Drawing => sketch(stair(), continuous(language));
