import type { Support } from "../codes/rules/service";
import { text, type Text } from "../text";
import { place, term } from "../working/term";

/** The places of a span. Formulas reach them as `@l`, `@m` and `@r`. */
export const LEFT = place(text("l", "i"), "left", "izquierda", text("left", "izq."));
export const MID = place(text("m", "v"), "span", "vano");
export const RIGHT = place(text("r", "d"), "right", "derecha", text("right", "der."));
export const ALONG = [LEFT, MID, RIGHT] as const;
export const ENDS = [LEFT, RIGHT] as const;

/** The same places under a moment of the other sense. */
export const REVERSED = [
  place(text("lp", "ip"), "left, sagging", "izquierda, positivo", text("left (+)", "izq. (+)")),
  place(text("mn", "vn"), "span, hogging", "vano, negativo", text("span (−)", "vano (−)")),
  place(text("rp", "dp"), "right, sagging", "derecha, positivo", text("right (+)", "der. (+)")),
] as const;

/** How formulas write those places. */
export const MARKS = ["l", "m", "r"] as const;
export const END_MARKS = ["l", "r"] as const;
export const REVERSED_MARKS = ["lp", "mn", "rp"] as const;

export const SUPPORT_WORDS: Readonly<Record<Support, Text>> = {
  simple: text("simple", "simple"),
  end: text("end", "extremo"),
  interior: text("interior", "interior"),
  cantilever: text("cantilever", "voladizo"),
};

/** One span, and the forces on it. */
export const BEAM = {
  L: term("L", "span", "Span", "Luz"),
  supportWidth: term("a", "size", "Support width", "Ancho del apoyo"),
  L_design: term("L_ef", "span", "Design span", "Luz de cálculo"),
  support: term("", "text", "Continuity taken", "Continuidad considerada"),
  flangeLimit: term("b_lim", "size", "Widest flange that works", "Ancho máximo del ala"),
  b_eff: term(text("b_eff", "b_ef"), "size", "Effective width of the flange", "Ancho eficaz del ala"),
  d: term("d_0", "size", "Effective depth", "Canto útil"),
  hogging: term("M", "moment", "Hogging moment", "Momento negativo"),
  sagging: term("M", "moment", "Sagging moment", "Momento positivo"),
  V: term("V", "force", "Shear", "Cortante"),
  redistribution: term("δr", "ratio", "Redistribution", "Redistribución"),
  M_taken: term("M_0", "moment", "Moment taken", "Momento adoptado"),
  M_first: term("M_I", "moment", "First-order moment", "Momento de primer orden"),
  M_imperfect: term("M_imp", "moment", "Moment of the imperfection", "Momento de la imperfección"),
  M_second: term("M_II", "moment", "Second-order moment", "Momento de segundo orden"),
  M_stage: term("M_p", "moment", "Accumulated moment", "Momento acumulado"),
  M_G: term("M_G", "moment", "Moment of the permanent load", "Momento de la carga permanente"),
  M_Q: term("M_Q", "moment", "Moment of the imposed load", "Momento de la sobrecarga"),
  M_check: term("M_GQ", "moment", "Design moment that they give", "Momento de cálculo que dan"),
  skinLimit: term(
    text("s_sk,max", "s_p,max"),
    "size",
    "Largest spacing of skin bars",
    "Separación máxima de la armadura de piel",
  ),
  bareSide: term(
    text("h_sk", "h_p"),
    "size",
    "Side between the main bars",
    "Cara lateral entre las barras principales",
  ),
  unbraced: term("L_lat", "span", "Longest span with no lateral bracing", "Mayor luz sin arriostramiento lateral"),
};

/** Its steel. */
export const BEAM_STEEL = {
  bars: term("", "text", "Tension bars", "Barras de tracción"),
  compression: term("", "text", "Compression bars", "Barras de compresión"),
  other: term(
    "",
    "text",
    "Bars that the other face needs",
    "Barras que necesita la otra cara",
    text("Other face", "Otra cara"),
  ),
  options: term("", "text", "Bars that would fit", "Barras que cabrían"),
  As: term("As", "area", "Steel placed", "Armadura dispuesta"),
  As2: term("As2", "area", "Steel on the other face", "Armadura de la otra cara"),
  d_web: term("d_w", "size", "Effective depth in shear", "Canto útil a cortante"),
  As_web: term("As,w", "area", "Tension steel in shear", "Armadura de tracción a cortante"),
};

export const BEAM_RATIO = {
  deep: term("η_L", "ratio", "Ratio as a deep beam", "Ratio como viga de gran canto"),
  column: term("η_col", "ratio", "Ratio as a column", "Ratio como pilar"),
  statics: term(
    "η_ΔM",
    "ratio",
    "Shear that the moments need over that resisted",
    "Cortante que exigen los momentos sobre el resistido",
  ),
  holding: term(
    text("η_hold", "η_suj"),
    "ratio",
    "Ratio of the stirrups on the compression bars",
    "Ratio de sujeción de las barras comprimidas",
  ),
  skin: term(text("η_sk", "η_p"), "ratio", "Ratio of the skin bars", "Ratio de la armadura de piel"),
  lateral: term("η_lat", "ratio", "Ratio of lateral stability", "Ratio de estabilidad lateral"),
  redistribution: term("η_δ", "ratio", "Redistribution ratio", "Ratio de redistribución"),
  depth: term("η_h", "ratio", "Depth ratio", "Ratio de canto"),
  spread: term("η_sb", "ratio", "Ratio of the bars' spacing", "Ratio de separación de barras"),
  crackSpacing: term("η_scr", "ratio", "Ratio of spacing for cracks", "Ratio de separación por fisuración"),
  cracking: term("η_w", "ratio", "Cracking ratio", "Ratio de fisuración"),
};
