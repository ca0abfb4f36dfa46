import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape, type Spot } from "../../drawing/model";
import { arrow, box, dimension, dot, line } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

const STIRRUPS = [48, 56, 64, 72, 80, 94, 110, 125, 140, 156, 170, 178, 186, 194, 202];

/** The ends hog, and the span sags. */
// prettier-ignore
const elevation = (language: Language): Shape[] => [
  ...[28, 206].map((x) => box([x, 84], [x + 16, 98], LOOKS.support)),
  box([28, 52], [222, 84], LOOKS.concrete),
  ...STIRRUPS.map((x) => line([[x, 56], [x, 80]], LOOKS.tie)),
  line([[32, 70], [32, 56], [92, 56]], LOOKS.bar),
  line([[158, 56], [218, 56], [218, 70]], LOOKS.bar),
  line([[34, 80], [216, 80]], LOOKS.bar),
  ...[62, 188].map((x) => note(text("top bars", "barras sup.")[language], [x, 44], INK.bar)),
  note(text("bottom bars", "barras inf.")[language], [125, 92], INK.bar),
  ...[66, 184].map((x) => note(text("stirrups", "estribos")[language], [x, 92], INK.tie)),
  ...arrow(turn([28, 68], 18, 250, 110)),
  ...arrow(turn([222, 68], 18, 290, 430)),
  ...arrow(turn([114, 32], 10, 120, 240)),
  ...arrow(turn([136, 32], 10, 60, -60)),
  note(text("M_l", "M_i")[language], [14, 42], INK.load),
  note(text("M_m", "M_v")[language], [125, 32], INK.load),
  note(text("M_r", "M_d")[language], [236, 42], INK.load),
  ...[36, 214].flatMap((x) => arrow([[x, 120], [x, 100]])),
  note(text("V_l", "V_i")[language], [31, 112], INK.load, "end"),
  note(text("V_r", "V_d")[language], [219, 112], INK.load, "start"),
  ...dimension([36, 120], [214, 120], 9, "L"),
];

/** With its bars in tension at the top, or at the bottom. */
function section([x, y]: Spot, hogging: boolean): Shape[] {
  const [tension, other] = hogging ? [y + 8, y + 43] : [y + 42, y + 7];
  return [
    box([x, y], [x + 32, y + 50], LOOKS.concrete),
    box([x + 4.5, y + 4.5], [x + 27.5, y + 45.5], LOOKS.tie),
    ...[8, 16, 24].map((across) => dot([x + across, tension], 2.4)),
    ...[7, 25].map((across) => dot([x + across, other], 1.4, INK.faint)),
  ];
}

export const beamSketch = (language: Language): Drawing =>
  sketch(
    elevation(language),
    section([286, 14], true),
    section([286, 78], false),
    note(text("ends", "apoyos")[language], [281, 20], INK.faint, "end"),
    note(text("span", "vano")[language], [281, 100], INK.faint, "end"),
    dimension([318, 14], [318, 18.5], 7, "c"),
    dimension([318, 78], [318, 128], 7, "h"),
    dimension([286, 128], [318, 128], 7, "b"),
  );
