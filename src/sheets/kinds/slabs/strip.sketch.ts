import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape, type Spot } from "../../drawing/model";
import { box, dimension, dot, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const COLUMNS = [30, 180];

// prettier-ignore
const plan = (language: Language): Shape[] => [
  box([16, 6], [194, 62], { stroke: INK.faint, weight: 0.4 }),
  box([16, 20], [194, 48], LOOKS.concrete),
  ...COLUMNS.map((x) => box([x - 5, 29], [x + 5, 39], LOOKS.support)),
  note(text("column strip", "banda de pilares")[language], [105, 34]),
  ...[13, 55].map((y) => note(text("half middle strip", "media banda central")[language], [105, y], INK.faint)),
  ...dimension([194, 20], [194, 48], 6, "b_s"),
  ...dimension([16, 6], [16, 62], -4, "l2"),
];

// prettier-ignore
const elevation = (language: Language): Shape[] => [
  ...COLUMNS.map((x) => box([x - 5, 92], [x + 5, 112], LOOKS.support)),
  box([16, 80], [194, 92], LOOKS.concrete),
  line([[18, 83], [72, 83]], LOOKS.bar),
  line([[138, 83], [192, 83]], LOOKS.bar),
  line([[30, 89], [180, 89]], LOOKS.bar),
  note(text("As_l", "As_i")[language], [48, 72], INK.bar),
  note(text("As_m", "As_v")[language], [105, 72], INK.bar),
  line([[105, 78], [105, 89]], { stroke: INK.faint, weight: 0.4 }),
  note(text("As_r", "As_d")[language], [162, 72], INK.bar),
  line(Array.from({ length: 21 }, (_, i): Spot => [35 + 7 * i, 92 + 14 * Math.sin((Math.PI * i) / 20) ** 2]), LOOKS.guide),
  note("f > 0", [105, 99], INK.tie),
  ...dimension([35, 112], [175, 112], 4, "ln"),
  ...dimension([30, 112], [180, 112], 21, "L"),
];

// prettier-ignore
const waffle = (language: Language): Shape[] => [
  note(text("waffle section", "sección reticular")[language], [278, 26], INK.faint),
  polygon([[240, 42], [316, 42], [316, 52], [306, 52], [306, 90], [294, 90], [294, 52], [262, 52], [262, 90], [250, 90], [250, 52], [240, 52]], LOOKS.concrete),
  ...[256, 300].map((x) => dot([x, 84], 2.4)),
  ...dimension([240, 42], [240, 90], -6, "h"),
  ...dimension([316, 42], [316, 52], 6, "hf"),
  ...dimension([278, 42], [278, 84], 3, "d"),
  line([[260, 84], [278, 84]], { stroke: INK.faint, weight: 0.4 }),
  ...dimension([250, 90], [262, 90], 6, "b_n"),
  ...dimension([256, 108], [300, 108], 6, "s_n"),
];

export const stripSketch = (language: Language): Drawing =>
  sketch(plan(language), elevation(language), waffle(language));
