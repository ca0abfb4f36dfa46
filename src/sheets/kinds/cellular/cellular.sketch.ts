import { text, type Language } from "../../../core/text";
import { INK, type Drawing, type Shape } from "../../drawing/model";
import { arrow, box, dimension, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch, turn } from "../../drawing/sketch";

// prettier-ignore
export function cellularSketch(language: Language): Drawing {
  const name = (x: number, en: string, es: string): Shape => note(text(en, es)[language], [x, 141], INK.faint);
  const load = (x: number, y: number): Shape[] => [...arrow([[x, y - 24], [x, y - 1]]), note("P", [x + 8, y - 20], INK.load)];
  return sketch(
    box([14, 30], [22, 116], LOOKS.support),
    box([22, 30], [34, 116], { weight: 0.8 }),
    box([34, 30], [70, 116], LOOKS.concrete),
    dimension([34, 30], [70, 30], -7, "t"),
    name(42, "layers", "capas"),

    box([104, 40], [138, 108], LOOKS.concrete),
    load(121, 40),
    dimension([104, 108], [138, 108], 7, "a"),
    dimension([138, 40], [138, 108], 7, "b"),
    name(121, "compression", "compresión"),

    polygon(turn([198, 82], 22, 0, 360), LOOKS.concrete),
    line([[198, 60], [198, 104]], LOOKS.guide),
    load(198, 60),
    dimension([176, 104], [220, 104], 8, "a"),
    name(198, "splitting", "diametral"),

    polygon([[288, 40], [326, 78], [288, 116], [250, 78]], LOOKS.concrete),
    line([[288, 40], [288, 116]], LOOKS.guide),
    load(288, 40),
    note("a", [314, 103]),
    note("a", [262, 103]),
    name(288, "shear", "corte"),
  );
}
