import { text } from "../text";
import { place, term } from "../working/term";

/** Bars, and the room between them. */
export const BAR = {
  bars: term("", "text", "Bars", "Barras"),
  diameter: term("Ø", "fine", "Bar diameter", "Diámetro de la barra"),
  largest: term("Ø_max", "fine", "Largest diameter", "Diámetro mayor"),
  smallest: term("Ø_min", "fine", "Smallest diameter", "Diámetro menor"),
  count: term("n", "ratio", "Number of bars", "Número de barras"),
  placed: term(text("As,prov", "As,disp"), "area", "Steel placed", "Armadura dispuesta"),
  spacing: term("s", "size", "Spacing", "Separación"),
  s_max: term("s_max", "size", "Largest spacing", "Separación máxima"),
  aggregate: term("dg", "fine", "Aggregate", "Árido"),
  clear: term("a_min", "size", "Least clear distance", "Distancia libre mínima"),
  layers: term("n_c", "count", "Layers", "Capas"),
  d1: term(
    "d1",
    "size",
    "From the face to the bars' centroid",
    "De la cara al baricentro de las barras",
    text("Depth of the bars' centroid", "Recubrimiento mecánico"),
  ),
  pitch: term("s_b", "size", "Spacing of the bars", "Separación de las barras"),
  width: term(
    text("b_req", "b_nec"),
    "size",
    "Width that the outer layer needs",
    "Ancho que necesita la capa exterior",
  ),
  wallHorizontal: term("ρh,min", "ratio", "Least horizontal steel ratio", "Cuantía horizontal mínima"),
};

/** The ties or stirrups that hold compressed bars. */
export const TIE = {
  ties: term("", "text", "Ties", "Estribos"),
  diameter: term("Øt", "fine", "Diameter of the stirrups", "Diámetro de los estribos"),
  spacing: term("s_cl", "size", "Spacing of the ties", "Separación de los estribos"),
  leastSide: term("b_min", "size", "Least side", "Lado menor"),
  diameter_min: term("Øt,min", "fine", "Least diameter of ties", "Diámetro mínimo de estribos"),
  s_max: term("s_cl,max", "size", "Largest spacing of ties", "Separación máxima de estribos"),
  ratio_diameter: term("η_Øt", "ratio", "Ratio of the ties' diameter", "Ratio de diámetro de estribos"),
  ratio_spacing: term("η_scl", "ratio", "Ratio of the ties' spacing", "Ratio de separación de estribos"),
  ratio_clear: term("η_acl", "ratio", "Ratio of room between ties", "Ratio de hueco entre estribos"),
};

export const COVER = {
  basic: term("c_dur", "size", "Cover for durability", "Recubrimiento por durabilidad"),
  c_min: term("c_min", "size", "Least cover", "Recubrimiento mínimo"),
  c_nom: term("c_nom", "size", "Cover to specify", "Recubrimiento nominal"),
  needed: term(text("c_req", "c_nec"), "size", "Cover needed", "Recubrimiento necesario"),
  ratio: term("η_c", "ratio", "Cover ratio", "Ratio de recubrimiento"),
};

/** A cover must serve the stirrups, and the bars behind them. */
export const OF_STIRRUPS = place("t", "stirrups", "estribos");
export const OF_BARS = place("b", "bars", "barras");

export const ANCHORAGE = {
  use: term("k_s", "ratio", "Steel needed over placed", "Armadura necesaria/dispuesta"),
  lapped: term("ρ1", "ratio", "Share of bars lapped", "Fracción de barras solapadas"),
  cover: term("cd", "size", "Cover or half spacing", "Recubrimiento o semidistancia"),
  l_b: term("l_b", "size", "Basic anchorage length", "Longitud básica de anclaje"),
  l_min: term("l_b,min", "size", "Least anchorage length", "Longitud mínima de anclaje"),
  l_net: term(text("l_b,net", "l_b,neta"), "size", "Anchorage length", "Longitud neta de anclaje"),
  l_lap: term("l_s", "size", "Lap length", "Longitud de solapo"),
  lapFactor: term("α", "ratio", "Lap factor", "Coeficiente de solapo"),
};

export const QUANTITY = {
  concrete: term("Vol_c", "volume", "Volume of concrete", "Volumen de hormigón"),
  bars: term("Vol_s", "volume", "Volume of the bars", "Volumen de las barras"),
  stirrups: term("Vol_t", "volume", "Volume of the stirrups", "Volumen de los estribos"),
  steel: term(
    "m_s",
    "mass",
    "Steel, without laps or anchorages",
    "Acero, sin solapes ni anclajes",
    text("Steel, without laps", "Acero, sin solapes"),
  ),
};
