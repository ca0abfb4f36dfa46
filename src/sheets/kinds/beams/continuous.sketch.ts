import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const SUPPORTS = [24, 134, 244];

// prettier-ignore
const loads = (): Shape[] => [
  line([[24, 42], [290, 42]], { stroke: INK.load }),
  ...Array.from({ length: 15 }, (_, i) => arrow([[24 + 19 * i, 42], [24 + 19 * i, 57]])).flat(),
  note("g, q > 0", [70, 35], INK.load),
  ...arrow([[186, 14], [186, 57]]),
  note("G, Q > 0", [192, 24], INK.load, "start"),
  ...dimension([24, 22], [186, 22], -4, "x"),
];

// prettier-ignore
const elevation = (language: Language): Shape[] => [
  box([20, 58], [290, 82], LOOKS.concrete),
  ...SUPPORTS.map((x) => polygon([[x, 82], [x - 7, 94], [x + 7, 94]], LOOKS.support)),
  line([[24, 78], [248, 78]], LOOKS.bar),
  line([[102, 62], [166, 62]], LOOKS.bar),
  line([[212, 62], [286, 62], [286, 72]], LOOKS.bar),
  note(text("top bars", "barras sup.")[language], [134, 70], INK.bar),
  ...[79, 189].map((x) => note(text("bottom bars", "barras inf.")[language], [x, 90], INK.bar)),
  ...[[24, 134], [134, 244], [244, 290]].flatMap(([from, to], i) => dimension([from, 98], [to, 98], 8, `L_${i + 1}`)),
  note(text("left end: pinned", "extremo izq.: articulado")[language], [17, 134], INK.faint, "start"),
  note(text("right end: free", "extremo der.: libre")[language], [290, 134], INK.faint, "end"),
  box([302, 58], [316, 82], LOOKS.concrete),
  ...dimension([316, 58], [316, 82], 6, "h"),
  ...dimension([302, 82], [316, 82], 6, "b"),
];

export const continuousSketch = (language: Language): Drawing => sketch(loads(), elevation(language));
