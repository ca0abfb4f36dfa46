import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

const title = (x: number, en: string, es: string, language: Language): Shape =>
  note(text(en, es)[language], [x, 143], INK.faint);

// prettier-ignore
const elevation = (language: Language): Shape[] => [
  box([52, 22], [108, 108], LOOKS.concrete),
  ...[22, 64].map((y) => box([44, y], [116, y + 4], LOOKS.support)),
  line([[36, 108], [124, 108]], { weight: 1.4 }),
  ...dimension([44, 22], [44, 108], -18, "hw"),
  ...dimension([116, 68], [116, 108], 10, "lu"),
  ...dimension([52, 108], [108, 108], 13, "lw"),
  ...arrow([[80, 2], [80, 20]]),
  note("D, L", [85, 10], INK.load, "start"),
  ...arrow([[62, 103], [98, 103]]),
  note("V", [80, 96], INK.load),
  ...arrow(turn([80, 101], 19, 205, 340)),
  note("M", [80, 75], INK.load),
  title(80, "forces at the base", "esfuerzos en la base", language),
];

// prettier-ignore
const section = (language: Language): Shape[] => [
  box([156, 56], [320, 88], LOOKS.concrete),
  ...[61, 83].map((y) => line([[160, y], [316, y]], LOOKS.tie)),
  ...[161, 291].map((x) => box([x, 61], [x + 24, 83], { ...LOOKS.tie, weight: 1.3 })),
  ...[65, 79].flatMap((y) => [
    ...[165, 181, 295, 311].map((x) => dot([x, y], 2.6)),
    ...[204, 227, 249, 272].map((x) => dot([x, y], 1.6)),
  ]),
  ...dimension([320, 56], [320, 88], 6, "t"),
  ...dimension([156, 88], [186, 88], 8, "l_t"),
  ...dimension([156, 104], [320, 104], 13, "lw"),
  line([[173, 38], [165, 62]]),
  note(text("end bars", "borde")[language], [174, 31], INK.bar),
  line([[231, 38], [227, 63]]),
  note(text("vertical", "verticales")[language], [232, 31], INK.bar),
  line([[303, 38], [303, 61]]),
  note(text("ties", "estribos")[language], [303, 31], INK.tie),
  line([[260, 83], [260, 94]]),
  note(text("horizontal", "horizontales")[language], [260, 101], INK.tie),
  title(238, "section, with two layers", "sección, con dos capas", language),
];

export const shearWallSketch = (language: Language): Drawing => sketch(elevation(language), section(language));
