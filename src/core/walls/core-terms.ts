import { text } from "../text";
import { place, term } from "../working/term";

export const CORE = {
  P: term("P", "force", "Added load", "Carga añadida"),
  ex: term("ex", "span", "Eccentricity along x", "Excentricidad según x"),
  ey: term("ey", "span", "Eccentricity along y", "Excentricidad según y"),
  N: term("N_Ed", "force", "Accumulated load", "Carga acumulada"),
  e_x: term("e0,x", "span", "Its eccentricity along x", "Su excentricidad según x"),
  e_y: term("e0,y", "span", "Its eccentricity along y", "Su excentricidad según y"),
  Mx: term("M0,x", "moment", "Mx of that load", "Mx de esa carga"),
  My: term("M0,y", "moment", "My of that load", "My de esa carga"),
  Mx_wind: term("M_W,x", "moment", "Mx of the wind", "Mx del viento"),
  My_wind: term("M_W,y", "moment", "My of the wind", "My del viento"),
  firstMx: term("M_I,x", "moment", "First-order Mx", "Mx de primer orden"),
  firstMy: term("M_I,y", "moment", "First-order My", "My de primer orden"),
  angle: term(
    "ω",
    "angle",
    "From x to the nearest principal axis, u",
    "De x al eje principal más próximo, u",
    text("Angle of the principal axes", "Ángulo de los ejes principales"),
  ),
  I: term("I", "inertia", "Gross inertia", "Inercia bruta"),
  width: term("b", "size", "Width of a rectangle of that inertia", "Ancho de un rectángulo de esa inercia"),
  firstOrder: term("M", "moment", "First-order moment", "Momento de primer orden"),
  spacing: term(
    "s_b",
    "size",
    "Widest gap between bars along a face",
    "Mayor separación de barras en una cara",
    text("Spacing of the bars", "Separación de las barras"),
  ),
  outer: term("Øh", "fine", "Thickest horizontal bar or tie", "Barra horizontal o estribo más grueso"),
  thickest: term("t_max", "size", "Greatest thickness", "Espesor máximo"),
  ratio_count: term("η_n", "ratio", "Ratio of the number of bars", "Ratio del número de barras"),
  ratio_pitch: term("η_sh", "ratio", "Ratio of horizontal spacing", "Ratio de separación horizontal"),
  ratio_untied: term(
    "η_0",
    "ratio",
    "Ratio without the compressed bars, which no ties hold",
    "Ratio sin las barras comprimidas, que no tienen estribos",
    text("Ratio, untied bars left out", "Ratio sin barras no sujetas"),
  ),
};

/** `u` is the principal axis nearest x. Bending about it is along `v`. */
export const ABOUT_AXIS = {
  u: place("u", "about the principal axis u", "respecto del eje principal u", text("about u", "respecto de u")),
  v: place("v", "about the principal axis v", "respecto del eje principal v", text("about v", "respecto de v")),
};

/** Where every axis is principal, a second pair may govern. */
export const OTHER_AXES = place("g", "governing axes", "ejes determinantes");
export const FAR_SIDE = place("0", "with no moment", "sin momento");
export const CLOSEST_BAR = place("a", "most crowded bar", "barra más apretada");
export const SHALLOWEST_BAR = place("r", "least covered bar", "barra peor recubierta");
