import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, box, dimension, line } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const GRID = { stroke: INK.faint, weight: 0.4 };

// prettier-ignore
export function takeDownSketch(language: Language): Drawing {
  const say = (en: string, es: string): string => text(en, es)[language];
  return sketch(
    box([44, 40], [112, 100], { ...LOOKS.guide, fill: INK.concrete }),
    box([10, 10], [146, 130], GRID),
    [10, 78, 146].flatMap((x) => [10, 70, 130].map((y) => box([x - 4, y - 4], [x + 4, y + 4], LOOKS.support))),
    box([69, 62], [87, 78], LOOKS.support),
    dimension([69, 78], [87, 78], 6, "b"),
    dimension([87, 62], [87, 78], 6, "h"),
    note("A", [55, 51], INK.tie),
    note(say("plan", "planta"), [78, 143], INK.faint),

    box([208, 22], [218, 118], LOOKS.support),
    [22, 48, 74, 100].flatMap((y) => [
      box([176, y], [250, y + 4], LOOKS.concrete),
      ...[184, 198, 228, 242].flatMap((x) => arrow([[x, y - 12], [x, y - 1]])),
    ]),
    note("q", [168, 14], INK.load),
    note(`${say("group", "grupo")} 1: A_1, n = 1`, [256, 24], INK.line, "start"),
    line([[254, 48], [258, 48], [258, 104], [254, 104]]),
    note(`${say("group", "grupo")} 2:`, [264, 69], INK.line, "start"),
    note("A_2, n = 3", [264, 83], INK.line, "start"),
    arrow([[213, 140], [213, 120]]),
    note("N", [222, 133], INK.load),
  );
}
