import { text } from "../text";
import { term } from "../working/term";

export const FLOOR = {
  point: term("", "text", "Position (x; y)", "Posición (x; y)"),
  A: term("A", "planArea", "Area of the slab", "Superficie de la losa"),
  nu: term("ν", "ratio", "Poisson's ratio", "Coeficiente de Poisson"),
  D: term("D", "moment", "Rigidity of the solid slab", "Rigidez de la losa maciza"),
  mesh: term("l_e", "span", "Size of the elements", "Tamaño de los elementos"),
  unknowns: term("n_u", "count", "Unknowns", "Incógnitas"),
  torsion: term(
    "k_T",
    "ratio",
    "Share of the beams' torsional stiffness",
    "Fracción de la rigidez a torsión de las vigas",
    text("Beams' torsion", "Torsión de las vigas"),
  ),
  F: term("F", "force", "Load", "Carga"),
  R: term("R", "force", "Reaction", "Reacción"),
  load: term("ΣF", "force", "Sum of the loads", "Suma de las cargas"),
  reaction: term("ΣR", "force", "Sum of the reactions", "Suma de las reacciones"),
  imbalance: term(
    "δ_R",
    "ratio",
    "Imbalance of loads and reactions",
    "Desequilibrio de cargas y reacciones",
    text("Imbalance", "Desequilibrio"),
  ),
  w_max: term("f_el", "fine", "Greatest elastic deflection", "Flecha elástica máxima"),
  p_max: term("p_max", "areaLoad", "Greatest pressure on the soil", "Presión máxima en el suelo"),
  contact: term(
    "k_c",
    "ratio",
    "Share of the springs in contact",
    "Fracción de muelles en contacto",
    text("Share in contact", "Fracción en contacto"),
  ),
};

export const SAG = {
  trials: term("n_it", "count", "Trials of the cracked stiffness", "Tanteos de la rigidez fisurada"),
  cracked: term("k_cr", "ratio", "Share of the slab that cracks", "Fracción fisurada de la losa"),
  w_inst_max: term(
    "f_i,max",
    "fine",
    "Greatest instantaneous deflection, cracked",
    "Flecha instantánea máxima, fisurada",
    text("Greatest cracked deflection", "Flecha fisurada máxima"),
  ),
  w_total_max: term("f_max", "fine", "Greatest total deflection", "Flecha total máxima"),
};
