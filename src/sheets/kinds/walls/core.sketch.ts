import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, dot, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

/** Eccentricities are from the centroid. */
// prettier-ignore
const plan = (): Shape[] => [
  polygon([[28, 30], [138, 30], [138, 116], [129, 116], [129, 39], [37, 39], [37, 116], [28, 116]], LOOKS.concrete),
  ...arrow([[83, 68], [160, 68]], INK.faint),
  ...arrow([[83, 68], [83, 8]], INK.faint),
  note("x", [159, 59]),
  note("y", [75, 11]),
  dot([83, 68], 1.8, INK.line),
  dot([113, 48], 3, INK.load),
  note("P", [122, 48], INK.load),
  ...dimension([83, 68], [113, 68], 7, "ex > 0"),
  ...dimension([83, 48], [83, 68], -7, "ey > 0"),
  line([[83, 48], [109, 48]], { stroke: INK.faint, weight: 0.4 }),
  line([[113, 52], [113, 68]], { stroke: INK.faint, weight: 0.4 }),
  ...dimension([28, 116], [138, 116], 8, "b"),
  ...dimension([28, 30], [28, 116], -8, "h"),
  ...dimension([138, 30], [138, 39], 7, "t"),
  note("C b×h×t", [83, 104], INK.faint),
];

const FLOORS = [30, 62, 94];

// prettier-ignore
const elevation = (language: Language): Shape[] => [
  box([232, 30], [268, 126], LOOKS.concrete),
  box([212, 126], [288, 132], LOOKS.support),
  ...FLOORS.flatMap((y, i) => [
    line([[214, y], [286, y]]),
    ...arrow([[256, y - 18], [256, y - 1]]),
    note(`P_${i + 1}`, [244, y - 10], INK.load),
    note(`${text("row", "fila")[language]} ${i + 1}`, [226, y + 16], INK.faint, "end"),
  ]),
  ...dimension([286, 30], [286, 62], 8, "l0"),
  ...arrow(turn([272, 110], 11, 290, 430)),
  note("M_W", [288, 110], INK.load, "start"),
];

export const coreSketch = (language: Language): Drawing => sketch(plan(), elevation(language));
