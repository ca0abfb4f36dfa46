import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, dot, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

/** Eccentricities are from the centroid. */
// prettier-ignore
const plan = (): Shape[] => [
  polygon([[30, 22], [110, 22], [110, 31], [39, 31], [39, 109], [110, 109], [110, 118], [30, 118]], LOOKS.concrete),
  ...arrow([[58, 78], [140, 78]], INK.faint),
  ...arrow([[58, 78], [58, 6]], INK.faint),
  note("x", [139, 69]),
  note("y", [50, 9]),
  dot([58, 78], 1.8, INK.line),
  dot([94, 48], 3, INK.load),
  note("P", [87, 42], INK.load),
  ...dimension([58, 78], [94, 78], 7, "ex > 0"),
  ...dimension([94, 48], [94, 78], 9, "ey > 0"),
  ...dimension([30, 118], [110, 118], 8, "b"),
  ...dimension([30, 22], [30, 118], -8, "h"),
  ...dimension([110, 109], [110, 118], 7, "t"),
  note("C b×h×t", [112, 13], INK.faint),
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
