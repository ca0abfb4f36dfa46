import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape, type Spot } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

// prettier-ignore
const BARS: readonly Spot[] = [[39.5, 43.5], [63, 43.5], [86.5, 43.5], [39.5, 77], [86.5, 77], [39.5, 110.5], [63, 110.5], [86.5, 110.5]];

// prettier-ignore
const section = (language: Language): Shape[] => [
  box([28, 32], [98, 122], LOOKS.concrete),
  box([35, 39], [91, 115], LOOKS.tie),
  line([[44, 72.5], ...turn([39.5, 77], 4, 270, 90), ...turn([86.5, 77], 4, 90, -90), [82, 72.5]], LOOKS.tie),
  ...BARS.map((centre) => dot(centre, 2.8)),
  ...dimension([28, 122], [98, 122], 9, "b"),
  ...dimension([28, 32], [28, 122], -9, "h"),
  ...dimension([91, 32], [98, 32], -7, "c"),
  ...arrow([[63, 32], [63, 10]], INK.faint),
  ...arrow([[98, 77], [120, 77]], INK.faint),
  note("y", [55, 13]),
  note("x", [117, 68]),
  line([[91, 50], [101, 46]], { stroke: INK.faint }),
  note(text("tie", "estribo")[language], [103, 45], INK.tie, "start"),
  line([[76, 81], [101, 98]], { stroke: INK.faint }),
  note(text("cross-tie", "gancho")[language], [103, 99], INK.tie, "start"),
];

/** End moments of one sign, which bend it in single curvature. */
// prettier-ignore
const elevation = (x: number, half: number, side: string, moment: string): Shape[] => [
  box([x - half, 42], [x + half, 112], LOOKS.concrete),
  line(Array.from({ length: 13 }, (_, i): Spot => [x - 7 * Math.sin((Math.PI * i) / 12), 42 + (70 * i) / 12]), LOOKS.guide),
  ...arrow([[x, 4], [x, 24]]),
  note("N_Ed > 0", [x + 5, 11], INK.load, "start"),
  ...arrow(turn([x, 41], 10, 200, 350)),
  ...arrow(turn([x, 113], 10, 160, 10)),
  ...[33, 121].map((y) => note(`${moment} > 0`, [x + half + 4, y], INK.load, "start")),
  ...dimension([x - half, 122], [x + half, 122], 9, side),
];

export const columnSketch = (language: Language): Drawing =>
  sketch(
    section(language),
    elevation(196, 15, "h", "Mx"),
    elevation(280, 12, "b", "My"),
    dimension([181, 42], [181, 112], -9, "L"),
  );
