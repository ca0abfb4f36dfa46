import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const title = (x: number, en: string, es: string, language: Language): Shape =>
  note(text(en, es)[language], [x, 143], INK.faint);

// prettier-ignore
const plan = (language: Language): Shape[] => [
  box([44, 28], [184, 108], LOOKS.concrete),
  box([94, 28], [134, 34], LOOKS.support),
  box([60, 102], [120, 108], LOOKS.support),
  box([44, 48], [50, 88], LOOKS.support),
  box([178, 48], [184, 88], LOOKS.support),
  ...arrow([[20, 126], [20, 96]], INK.line),
  ...arrow([[20, 126], [50, 126]], INK.line),
  note("x", [52, 119]),
  note("y", [12, 98]),
  ...dimension([94, 28], [134, 28], -8, "lw"),
  ...dimension([178, 88], [184, 88], 27, "t"),
  note("(x, y)", [90, 117]),
  dot([90, 105], 1.6, INK.line),
  note("X", [142, 38], INK.tie),
  note("Y", [58, 54], INK.tie),
  ...arrow([[76, 56], [111, 56]]),
  note("F", [82, 48], INK.load),
  dot([114, 56], 2.5, INK.load),
  note("cm", [114, 47], INK.load),
  dot([114, 78], 2.5, INK.tie),
  note("cr", [114, 88], INK.tie),
  ...dimension([116, 56], [116, 78], 14, "e"),
  title(114, "plan, with x and y of the centres", "planta, con x e y de los centros", language),
];

// prettier-ignore
const elevation = (language: Language): Shape[] => [
  box([262, 30], [284, 122], LOOKS.support),
  ...[30, 76].map((y) => box([246, y], [300, y + 4], LOOKS.concrete)),
  line([[236, 122], [312, 122]], { weight: 1.4 }),
  ...arrow([[208, 32], [244, 32]]),
  ...arrow([[224, 78], [244, 78]]),
  note("F_2", [220, 22], INK.load),
  note("F_1", [230, 68], INK.load),
  ...dimension([300, 76], [300, 122], 8, "z_1"),
  ...dimension([300, 30], [300, 122], 26, "z_2"),
  title(274, "elevation", "alzado", language),
];

export const seismicSketch = (language: Language): Drawing => sketch(plan(language), elevation(language));
