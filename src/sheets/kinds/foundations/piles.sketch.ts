import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape, type Spot } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const title = (x: number, en: string, es: string, language: Language): Shape =>
  note(text(en, es)[language], [x, 143], INK.faint);

// prettier-ignore
const PILES: Spot[] = [[24, 52], [72, 52], [24, 100], [72, 100]];

/** A positive moment presses the piles on the positive side of its axis. */
// prettier-ignore
const plan = (language: Language): Shape[] => [
  box([10, 38], [86, 114], LOOKS.concrete),
  ...PILES.map((centre) => dot(centre, 8, INK.support)),
  ...arrow([[48, 76], [102, 76]], INK.line),
  ...arrow([[48, 76], [48, 22]], INK.line),
  dot([48, 76], 2.5, INK.load),
  note("N", [40, 82], INK.load),
  note("x", [101, 68]),
  note("y", [56, 25]),
  note(text("Mx > 0 loads +y", "Mx > 0 carga +y")[language], [50, 10], INK.load),
  note(text("My > 0 loads +x", "My > 0 carga +x")[language], [50, 126], INK.load),
  title(48, "group", "grupo", language),
];

// prettier-ignore
const cap = (language: Language): Shape[] => [
  box([166, 34], [188, 56], LOOKS.support),
  ...[136, 200].map((x) => box([x, 92], [x + 18, 108], LOOKS.support)),
  box([130, 56], [224, 92], LOOKS.concrete),
  line([[134, 74], [134, 86], [220, 86], [220, 74]], LOOKS.bar),
  ...[145, 209].flatMap((x) => [line([[177, 57], [x, 86]], LOOKS.guide), ...arrow([[x, 130], [x, 110]])]),
  note("R_Ed", [149, 124], INK.load, "start"),
  ...dimension([166, 34], [188, 34], -7, "a"),
  ...dimension([188, 56], [209, 56], -8, "v"),
  ...dimension([130, 56], [130, 92], -7, "h"),
  ...dimension([224, 56], [224, 86], 6, "d"),
  note("Ø_p", [190, 101]),
  title(177, "cap", "cabezal", language),
];

// prettier-ignore
const strap = (language: Language): Shape[] => [
  box([250, 40], [262, 62], LOOKS.support),
  ...[268, 322].map((x) => box([x, 86], [x + 14, 102], LOOKS.support)),
  box([250, 62], [337, 86], LOOKS.concrete),
  line([[254, 80], [254, 67], [334, 67]], LOOKS.bar),
  line([[256, 67], [275, 86]], LOOKS.guide),
  ...arrow([[256, 16], [256, 38]]),
  note("N_Ed", [261, 24], INK.load, "start"),
  ...dimension([256, 104], [275, 104], 9, "e"),
  ...dimension([275, 104], [329, 104], 9, "L"),
  title(293, "strap beam", "riostra", language),
];

export const pilesSketch = (language: Language): Drawing => sketch(plan(language), cap(language), strap(language));
