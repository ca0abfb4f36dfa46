import { text } from "../text";
import { place, term } from "../working/term";

/** A metre of basement wall. */
export const BASEMENT = {
  H: term("H", "span", "Height between supports", "Altura entre apoyos"),
  gamma: term("γ", "volumeLoad", "Unit weight of the soil", "Peso específico del suelo"),
  phi: term("φ′", "angle", "Angle of friction", "Ángulo de rozamiento"),
  surcharge: term("q", "areaLoad", "Load on the ground", "Sobrecarga sobre el terreno"),
  K: term("K", "ratio", "Pressure coefficient", "Coeficiente de empuje"),
  p_base: term("p_H", "areaLoad", "Pressure at the base", "Presión en la base"),
  E: term("E", "force", "Thrust", "Empuje"),
  R_top: term("R_sup", "force", "Reaction at the top", "Reacción superior"),
  R_base: term("R_inf", "force", "Reaction at the base", "Reacción en la base"),
  z_max: term("z_M", "span", "Depth of the greatest moment", "Profundidad del momento máximo"),
  M_max: term("M_s", "moment", "Greatest service moment", "Momento máximo de servicio"),
  gamma_f: term("γf", "ratio", "Load factor", "Coeficiente de mayoración"),
  As_h: term("as,h", "areaPerLength", "Horizontal steel, each face", "Armadura horizontal, cada cara"),
  bars_h: term("", "text", "Horizontal bars, each face", "Barras horizontales, cada cara"),
};

/** A metre of cantilever wall. Arms are from the tip of the toe. */
export const RETAINING = {
  H: term("H", "span", "Height of the stem", "Altura del alzado"),
  t: term("t", "size", "Stem at its foot", "Espesor del alzado al pie"),
  t_top: term("t_c", "size", "Stem at its top", "Espesor en coronación"),
  toe: term("v_p", "span", "Toe", "Puntera"),
  heel: term("v_t", "span", "Heel", "Talón"),
  h: term("h_z", "size", "Depth of the base", "Canto de la zapata"),
  d1: term("d1", "size", "Face to the bars' centre", "Recubrimiento mecánico"),
  d1_base: term("d1_z", "size", "The same in the base", "El mismo en la zapata"),
  slope: term("β", "angle", "Slope of the fill", "Talud del relleno"),
  passive: term("E_p", "force", "Passive resistance", "Resistencia pasiva"),
  B: term("B", "span", "Width of the base", "Ancho de la zapata"),
  H_back: term("H_v", "span", "Height of the fill at the heel's end", "Altura del relleno al final del talón"),
  E_h: term("E_h", "force", "Horizontal thrust", "Empuje horizontal"),
  E_v: term("E_v", "force", "Vertical thrust", "Empuje vertical"),
  W: term("W", "force", "Weight", "Peso"),
  x: term("x", "span", "Arm", "Brazo"),
  M_W: term("M_W", "moment", "Moment of the weights", "Momento de los pesos"),
  Q: term("Q", "force", "Surcharge on the heel", "Sobrecarga sobre el talón"),
  V_s: term("V_s", "force", "Service shear", "Cortante de servicio"),
};

export const STEM = place(text("s", "a"), "stem", "alzado");
export const TOE = place("p", "toe", "puntera");
export const HEEL = place("t", "heel", "talón");

/** One face of a tank's wall. */
export const TANK = {
  ratio_c: term("η_comp", "ratio", "Ratio in compression", "Ratio a compresión"),
  ratio_w: term(text("η_cr", "η_fis"), "ratio", "Ratio in cracking", "Ratio de fisuración"),
};
