import { text } from "../text";
import { place } from "../working/term";

/** The places of a span. Formulas reach them as `@l`, `@m` and `@r`. */
export const LEFT = place(text("l", "i"), "left", "izquierda", text("left", "izq."));
export const MID = place(text("m", "v"), "span", "vano");
export const RIGHT = place(text("r", "d"), "right", "derecha", text("right", "der."));
export const ALONG = [LEFT, MID, RIGHT] as const;
