import { ALONG } from "../beams/terms";
import { SECTION } from "../sections/terms";
import { inLanguage, text } from "../text";
import { place, term, termAt, type Term } from "../working/term";
import { STAGES } from "./deflection-terms";
import { MIDDLE_STRIP } from "./terms";

/** The column strip by the direct method has no mark. */
export const BY_MOMENTS = place("SM", "by Scanlon–Murray", "por Scanlon–Murray", text("S–M", "S–M"));
export const BY_PROGRAM = place("pr", "by the program", "según el programa", text("program", "programa"));
export const ACROSS = place("y", "across", "transversal");
export const PANEL_CENTRE = place(text("pc", "cr"), "panel's centre", "centro del recuadro", text("panel", "recuadro"));

export const STRIP = {
  L: term("L", "span", "Span between axes", "Luz entre ejes"),
  ln: term("ln", "span", "Clear span", "Luz libre"),
  l2: term("l2", "span", "Panel width", "Ancho del paño"),
  longer: term("L_max", "span", "Longer span between axes", "Luz mayor entre ejes"),
  longerClear: term("ln,max", "span", "Longer clear span", "Luz libre mayor"),
  b: term(
    "b_s",
    "size",
    "Width of the strip",
    "Ancho de la banda",
    text("Column strip width", "Ancho de banda de pilares"),
  ),
  ribs: term("n_n", "count", "Ribs in the strip", "Nervios en la banda"),
  web: term("Σb_n", "size", "Width of the ribs together", "Ancho conjunto de los nervios"),
  drop: term(text("l_drop", "l_ab"), "span", "Reach of the drop panel", "Alcance del ábaco"),
  liveShare: term("α_q", "ratio", "Share of live load applied", "Fracción de sobrecarga"),
  share: term("α_s", "ratio", "Strip's share of the load", "Fracción de carga de la banda"),
  x_active: term("x_act", "span", "Place of the largest active deflection", "Posición de la flecha activa máxima"),
  f_total_max: term("f_tot,max", "fine", "Largest total deflection", "Flecha total máxima"),
  f_active_max: term("f_act,max", "fine", "Largest active deflection", "Flecha activa máxima"),
  crossColumn: term(
    text("f_cs,y", "f_bp,y"),
    "fine",
    "Active deflection of the column strips across",
    "Flecha activa de las bandas de pilares transversales",
    text("Column strips across", "Bandas de pilares transv."),
  ),
  crossMiddle: term(
    text("f_ms,y", "f_bc,y"),
    "fine",
    "Active deflection of the middle strip across",
    "Flecha activa de la banda central transversal",
    text("Middle strip across", "Banda central transversal"),
  ),
  M_0d: term("M_0d", "moment", "Design static moment", "Momento estático de cálculo"),
  M_G: term("M_G", "moment", "Program's moment under the dead load", "Momento del programa por carga permanente"),
  M_Q: term("M_Q", "moment", "Program's moment under the live load", "Momento del programa por sobrecarga"),
  M_program: term("M_Ed,pr", "moment", "Design moment by the program", "Momento de cálculo según el programa"),
  nominalSteel: term("As,0", "area", "Nominal steel", "Armadura nominal"),
  worseEnd: term("", "text", "End checked in shear", "Extremo comprobado a cortante"),
  x_V: term(
    "x_V",
    "span",
    "From the column's face to the section in shear",
    "De la cara del pilar a la sección a cortante",
  ),
  ribsAcross: term("n_V", "count", "Ribs in the whole width", "Nervios en todo el ancho"),
  anchored: term("As,V", "area", "Tension steel of the whole width", "Armadura de tracción de todo el ancho"),
  Asw: term("Asw,n", "areaPerLength", "Stirrups in each rib", "Estribos de cada nervio"),
};

const STEEL_OF = (en: string, es: string): Term => ({
  ...SECTION.As,
  meaning: text(en, es),
  label: text("Steel", "Armadura"),
});
const FACES = [
  STEEL_OF("Top steel", "Armadura superior"),
  STEEL_OF("Bottom steel", "Armadura inferior"),
  STEEL_OF("Top steel", "Armadura superior"),
];

/** The steel of each strip, at the left, at midspan and at the right. */
export const STRIP_STEEL = {
  column: ALONG.map((side, i) => termAt(FACES[i], side)),
  middle: ALONG.map((side, i) => termAt(termAt(FACES[i], MIDDLE_STRIP), side)),
};

const PROGRAM_MOMENT = term("M_pr", "moment", "Program's moment", "Momento del programa", text("Moment", "Momento"));

/** By stage, then by side. */
export const PROGRAM_MOMENTS = STAGES.map((stage) => ALONG.map((side) => termAt(termAt(PROGRAM_MOMENT, stage), side)));

export const PROGRAM_DEFLECTIONS = STAGES.map((stage) =>
  termAt(term("f_in", "fine", "Program's deflection", "Flecha del programa"), stage),
);

/** As a formula writes it. */
export const written = ({ symbol }: Term): string => inLanguage(symbol, "en");
