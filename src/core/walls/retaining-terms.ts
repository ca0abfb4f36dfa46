import { text } from "../text";
import { term } from "../working/term";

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

/** One face of a tank's wall. */
export const TANK = {
  ratio_c: term("η_comp", "ratio", "Ratio in compression", "Ratio a compresión"),
  ratio_w: term(text("η_cr", "η_fis"), "ratio", "Ratio in cracking", "Ratio de fisuración"),
};
