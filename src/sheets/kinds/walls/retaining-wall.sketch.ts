import { text, type Language } from "../../../core/text";
import { INK, type Drawing } from "../../drawing/model";
import { arrow, dimension, line, polygon } from "../../drawing/shapes";
import { LOOKS, note, sketch } from "../../drawing/sketch";

const FAINT = { stroke: INK.faint, weight: 0.4 };

// prettier-ignore
export const retainingSketch = (language: Language): Drawing => sketch(
  polygon([[70, 108], [112, 108], [122, 32], [136, 32], [136, 108], [220, 108], [220, 126], [70, 126]], LOOKS.concrete),
  line([[132, 35], [132, 120]], LOOKS.bar),
  line([[73, 122], [140, 122]], LOOKS.bar),
  line([[108, 112], [217, 112]], LOOKS.bar),
  line([[136, 32], [262, 18]]),
  line([[136, 32], [262, 32]], FAINT),
  note("β", [252, 26]),
  [162, 184, 206].flatMap((x) => arrow([[x, 31 - (x - 136) / 9 - 15], [x, 31 - (x - 136) / 9]])),
  note("q", [216, 10], INK.load),
  note("γ, φ′", [178, 70]),
  line([[220, 23], [220, 108]], LOOKS.guide),
  arrow([[258, 90], [222, 90]]),
  note("E_h", [262, 90], INK.load, "start"),
  dimension([122, 32], [136, 32], -7, "t_c"),
  line([[70, 32], [120, 32]], FAINT),
  dimension([70, 32], [70, 108], -10, "H"),
  dimension([70, 108], [70, 126], -10, "h_z"),
  dimension([70, 126], [112, 126], 8, "v_p"),
  dimension([112, 126], [136, 126], 8, "t"),
  dimension([136, 126], [220, 126], 8, "v_t"),
  note(text("stem", "alzado")[language], [112, 66], INK.faint, "end"),
  note(text("toe", "puntera")[language], [90, 100], INK.faint),
  note(text("heel", "talón")[language], [178, 100], INK.faint),
  note("q_adm", [230, 132], INK.line, "start"),
);
