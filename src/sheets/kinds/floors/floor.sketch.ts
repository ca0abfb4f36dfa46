import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

/** The axes, the slab with an opening, and a column with its sides. */
// prettier-ignore
const plan = (language: Language): Shape[] => [
  box([22, 10], [178, 126], LOOKS.concrete),
  box([128, 82], [166, 112], { fill: "#ffffff", weight: 0.8 }),
  note(text("ring 1", "anillo 1")[language], [174, 18], INK.faint, "end"),
  note("2", [147, 97], INK.faint),
  ...arrow([[10, 138], [44, 138]], INK.line),
  ...arrow([[10, 138], [10, 104]], INK.line),
  note("x", [51, 138]),
  note("y", [10, 96]),
  box([104, 36], [128, 54], LOOKS.support),
  dot([116, 45], 1.5, INK.line),
  ...dimension([104, 54], [128, 54], 7, "b"),
  ...dimension([128, 36], [128, 54], 7, "h"),
  note("x1, y1", [116, 28]),
  box([42, 28], [49, 108], LOOKS.support),
  ...[28, 108].map((y) => dot([45.5, y], 1.5, INK.line)),
  note("x1, y1", [53, 108], INK.line, "start"),
  note("x2, y2", [53, 28], INK.line, "start"),
];

// prettier-ignore
export const floorSketch = (language: Language): Drawing =>
  sketch(plan(language), [
    box([236, 10], [250, 134], LOOKS.support),
    box([200, 64], [320, 78], LOOKS.concrete),
    ...dimension([236, 10], [236, 64], -22, text("above", "superior")[language]),
    ...dimension([236, 78], [236, 134], -22, text("below", "inferior")[language]),
    ...dimension([320, 64], [320, 78], 6, "h"),
    ...[262, 278, 294, 310].flatMap((x) => arrow([[x, 44], [x, 62]])),
    note("q, p, P > 0", [288, 34], INK.load),
    line([[250, 84], [265, 87], [285, 95], [305, 99], [320, 100]], LOOKS.guide),
    note(text("deflection > 0", "flecha > 0")[language], [292, 110], INK.tie),
  ]);

// prettier-ignore
export const raftSketch = (language: Language): Drawing =>
  sketch(plan(language), [
    box([250, 52], [268, 82], LOOKS.support),
    box([198, 82], [320, 102], LOOKS.concrete),
    ...dimension([320, 82], [320, 102], 6, "h"),
    ...arrow([[259, 16], [259, 50]]),
    note("P", [259, 9], INK.load),
    ...arrow(turn([259, 52], 22, 205, 340)),
    note("My > 0", [284, 38], INK.load, "start"),
    ...[206, 227, 248, 269, 290, 311].map((x) =>
      line([[x, 102], [x, 105], [x - 3, 107], [x + 3, 111], [x - 3, 115], [x, 117], [x, 120]], LOOKS.tie),
    ),
    line([[198, 120], [320, 120]]),
    note("ks", [206, 129], INK.tie),
    ...arrow([[284, 129], [312, 129]], INK.line),
    note("x", [318, 129]),
    note(text("Mx > 0 presses on +y", "Mx > 0 carga hacia +y")[language], [260, 143], INK.faint),
  ]);
