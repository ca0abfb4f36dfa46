import { text } from "../text";
import { numbered, term, type Place } from "../working/term";

export const PILES = {
  N: term("N", "force", "Vertical load", "Carga vertical"),
  Mx: term("Mx", "moment", "Moment Mx", "Momento Mx"),
  My: term("My", "moment", "Moment My", "Momento My"),
  n: term("n", "count", "Piles", "Pilotes"),
  x: term("x", "span", "Position along x", "Posición según x"),
  y: term("y", "span", "Position along y", "Posición según y"),
  x_c: term("x_G", "span", "Centroid of the piles, x", "Baricentro de los pilotes, x"),
  y_c: term("y_G", "span", "Centroid of the piles, y", "Baricentro de los pilotes, y"),
  Mx_c: term("Mx,G", "moment", "Mx about the centroid", "Mx respecto del baricentro"),
  My_c: term("My,G", "moment", "My about the centroid", "My respecto del baricentro"),
  Sxx: term("Σxx", "planArea", "Sum of x² about the centroid", "Suma de x² respecto del baricentro"),
  Syy: term("Σyy", "planArea", "Sum of y² about the centroid", "Suma de y² respecto del baricentro"),
  Sxy: term("Σxy", "planArea", "Sum of x·y about the centroid", "Suma de x·y respecto del baricentro"),
  principal: term("α", "angle", "From x to the principal axis u", "De x al eje principal u"),
  u: term("u", "span", "Position along u", "Posición según u"),
  w: term("w", "span", "Position along w", "Posición según w"),
  Suu: term("Σuu", "planArea", "Sum of u²", "Suma de u²"),
  Sww: term("Σww", "planArea", "Sum of w²", "Suma de w²"),
  Mu: term("Mu", "moment", "Moment that loads +u", "Momento que carga +u"),
  Mw: term("Mw", "moment", "Moment that loads +w", "Momento que carga +w"),
  R: term("R", "force", "Reaction", "Reacción"),
  R_max: term("R_max", "force", "Greatest reaction", "Reacción máxima"),
  R_min: term("R_min", "force", "Least reaction", "Reacción mínima"),
  ratio_c: term("η_c", "ratio", "Ratio in compression", "Ratio a compresión"),
  ratio_t: term("η_t", "ratio", "Ratio in tension", "Ratio a tracción"),
  n_calc: term("n_calc", "ratio", "Load over a pile's capacity", "Carga sobre la capacidad de un pilote"),
  n_needed: term(text("n_req", "n_nec"), "count", "Piles needed", "Pilotes necesarios"),
};

export const SOIL = {
  allowable: term("σ_adm", "stress", "Allowable soil pressure", "Tensión admisible del suelo"),
  k_s: term("k_s", "volumeLoad", "Subgrade modulus", "Módulo de balasto"),
};

export const pileAt = (index: number): Place => numbered(index + 1, "pile", "pilote");
