// The words for the vertical steel of a wall or a core. The rules are in core/walls/wall-steel.ts.
import { text } from "../../../core/text";
import { rule } from "../../checks";

export const MOST_VERTICAL_STEEL = rule(
  text("Most vertical steel", "Armadura vertical máxima"),
  text("vertical steel over the maximum", "armadura vertical mayor que la máxima"),
  (code) => code.section.sources.column_max.clause,
);

/** A note, for a section that `hasUntiedBars`. */
export const UNTIED_BARS = text(
  "with this much vertical steel, the bars with no ties do not count in compression",
  "con tanta armadura vertical, las barras sin estribos no cuentan en compresión",
);
