import { STEEL } from "../sections/bending-terms";
import { text } from "../text";
import { GOVERNING_RATIO } from "../working/ratio";
import { place, term } from "../working/term";

/** What a code's rules for struts, ties and nodes read and write. */
export const STRUT_TIE = {
  spread: term("k_A", "ratio", "Confinement, √(A2/A1)", "Confinamiento, √(A2/A1)"),
  pile: term("Ø_p", "size", "Pile diameter", "Diámetro del pilote"),
  f_tie: term("f_td", "stress", "Design stress of the ties", "Tensión de cálculo de los tirantes"),
  f_bearing: term("f_b", "stress", "Bearing strength", "Resistencia al aplastamiento"),
  f_strut: term("f_s", "stress", "Strength of the strut", "Resistencia de la biela"),
  f_node: term("f_n", "stress", "Strength of the node", "Resistencia del nudo"),
  f_chord: term("f_ch", "stress", "Strength of the compressed chord", "Resistencia del cordón comprimido"),
  tau_max: term("τ_max", "stress", "Largest shear stress", "Tensión tangencial máxima"),
  shallowness: term("η_h", "ratio", "Ratio of the least depth", "Ratio del canto mínimo"),
  As_web: term(
    "Asw",
    "areaPerLength",
    "Links, vertical and horizontal, all legs",
    "Estribos verticales y horizontales, todas las ramas",
    text("Links needed", "Estribos necesarios"),
  ),
  s_max: term("s_max", "size", "Largest spacing of the links", "Separación máxima de los estribos"),
};

/** The main bars. */
export const MAIN = {
  T: term("T", "force", "Force in the tie", "Tracción del tirante"),
  As_calc: term("As,calc", "area", "Steel that the force needs", "Armadura que pide la tracción"),
  As_min: STEEL.min,
  As: term("As", "area", "Steel of the tie", "Armadura del tirante"),
  ratio_As: term("η_As", "ratio", "Ratio of the steel", "Ratio de la armadura"),
  ratio_layers: term(
    "η_d",
    "ratio",
    "Ratio of the steel at the depth of its layers",
    "Ratio de la armadura al canto útil de sus capas",
  ),
  room: term("B", "size", "Room for the band, with its cover", "Espacio para la banda, con su recubrimiento"),
  ratio_spacing: term("η_sb", "ratio", "Ratio of the bars' spacing", "Ratio de separación de las barras"),
  ratio: GOVERNING_RATIO,
  failing: term("η_f", "ratio", "Worst of the other checks", "La peor de las demás comprobaciones"),
};

/** The concrete under a column, and the struts that leave it. */
export const CONCRETE = {
  N: term("N_Ed", "force", "Column load", "Carga del pilar"),
  a: term("a", "size", "Column side", "Lado del pilar"),
  a2: term("a2", "size", "Other side of the column", "Otro lado del pilar"),
  h_most: term("h_sup", "size", "Depth, taken at its greatest", "Canto, tomado al máximo"),
  h_least: term("h_inf", "size", "Depth, taken at its least", "Canto, tomado al mínimo"),
  height: term("h_t", "size", "Height that the tie pulls on", "Altura en que actúa el tirante"),
  sigma_b: term("σ_b", "stress", "Bearing stress", "Tensión de apoyo"),
  sigma_s: term("σ_s", "stress", "Stress at the strut's end", "Tensión en el extremo de la biela"),
  sigma_n: term("σ_n", "stress", "Stress at the node", "Tensión en el nudo"),
  area: term("A_p", "area", "Bearing area on the piles", "Área de apoyo en los pilotes"),
  chord: term("C_ch", "force", "Force in the compressed chord", "Compresión del cordón"),
  ratio_bearing: term("η_b", "ratio", "Ratio of the bearing", "Ratio del apoyo"),
  ratio_strut: term(
    "η_bl",
    "ratio",
    "Ratio of the struts at the column",
    "Ratio de las bielas en el pilar",
    text("Ratio of the struts", "Ratio de las bielas"),
  ),
  ratio_node: term(
    "η_n",
    "ratio",
    "Ratio of the node that anchors the tie",
    "Ratio del nudo que ancla el tirante",
    text("Ratio of the node", "Ratio del nudo"),
  ),
  ratio_pile: term(
    "η_p",
    "ratio",
    "Ratio of the bearing on the piles",
    "Ratio del apoyo en los pilotes",
    text("Ratio over the piles", "Ratio sobre los pilotes"),
  ),
  ratio_V: term(
    "η_V",
    "ratio",
    "Shear over what crushes the web",
    "Cortante sobre el que agota el alma",
    text("Ratio of the shear", "Ratio del cortante"),
  ),
  ratio_chord: term("η_ch", "ratio", "Ratio of the compressed chord", "Ratio del cordón comprimido"),
};

export const CAP = {
  R: term("R_Ed", "force", "Pile reaction", "Reacción del pilote"),
  v: term("v", "size", "Overhang", "Vuelo"),
  n: term("n", "count", "Piles", "Pilotes"),
  edge: term("e_p", "size", "From the piles to the edge", "De los pilotes al borde"),
  wideEdge: term(
    "e_p,sup",
    "size",
    "From the piles to the edge, for the least steel",
    "De los pilotes al borde, para la armadura mínima",
  ),
  r: term("r", "size", "From the column's axis to the piles'", "Del eje del pilar al de los pilotes"),
  spacing: term("s_p", "size", "Spacing of the piles", "Separación de los pilotes"),
  run: term("l_s", "size", "Length of the strut in plan", "Longitud de la biela en planta"),
  theta: term(
    "θ",
    "angle",
    "Flattest strut, to the horizontal",
    "Biela más tendida, con la horizontal",
    text("Flattest strut", "Biela más tendida"),
  ),
  theta_min: term("θ_min", "angle", "Least angle of a strut", "Ángulo mínimo de una biela"),
  flatness: term("η_θ", "ratio", "Ratio of the struts' angle", "Ratio del ángulo de las bielas"),
  N_bearing: term("N_b", "force", "Load that bears on the cap", "Carga que apoya en el cabezal"),
  N_outside: term("N_p", "force", "Load that crosses the perimeter", "Carga que cruza el perímetro"),
  V_half: term("V_h", "force", "Load of the piles on one side", "Carga de los pilotes de un lado"),
  T_half: term("T_h", "force", "Pull of the piles on one side", "Tracción de los pilotes de un lado"),
  T_pile: term("T_p", "force", "Horizontal thrust of the pile's strut", "Empuje horizontal de la biela del pilote"),
  width: term("bw", "size", "Width of the cap", "Ancho del cabezal"),
  ratio_punching: term(
    "η_max,p",
    "ratio",
    "Ratio of the shear round the column",
    "Ratio del cortante en torno al pilar",
    text("Ratio of the punching", "Ratio del punzonamiento"),
  ),
  ratio_splitting: term(
    "η_V0",
    "ratio",
    "Ratio of the shear without links",
    "Ratio del cortante sin estribos",
    text("Ratio without links", "Ratio sin estribos"),
  ),
  As_top: term("As,sup", "area", "Top steel", "Armadura superior"),
  As_min_cap: term(
    "As,min,tot",
    "area",
    "Least steel of bands and mesh, each way",
    "Armadura mínima de bandas y malla, en cada dirección",
    text("Least steel of the cap", "Armadura mínima del cabezal"),
  ),
  As_bands: term("As,b", "area", "Steel of the bands", "Armadura de las bandas"),
  ratio_least: term("η_As,min", "ratio", "Ratio of the least steel", "Ratio de la armadura mínima"),
  As_mesh: term(
    "As,m",
    "area",
    "Mesh between bands, each way",
    "Malla entre bandas, en cada dirección",
    text("Mesh needed", "Malla necesaria"),
  ),
  Asv: term(
    "Asv",
    "area",
    "Vertical links round the bands",
    "Estribos verticales en las bandas",
    text("Hangers needed", "Suspensión necesaria"),
  ),
  ratio_links: term("η_Asw", "ratio", "Ratio of the links", "Ratio de los estribos"),
  ratio_s: term("η_s", "ratio", "Ratio of the links' spacing", "Ratio de separación de los estribos"),
  As_band: term(
    "Ab",
    "area",
    "Steel of the most loaded band",
    "Armadura de la banda más cargada",
    text("Steel of a band", "Acero de una banda"),
  ),
  T_band: term("Tb", "force", "Tie of the most loaded band", "Tirante de la banda más cargada"),
  b: term("b", "size", "Side of the cap", "Lado del cabezal"),
  b2: term("b2", "size", "Other side of the cap", "Otro lado del cabezal"),
  seat: term("a_p", "size", "Side of a square of the pile's area", "Lado del cuadrado de igual área que el pilote"),
  bursting: term("T", "force", "Bursting force", "Tracción transversal"),
};

export const CORBEL = {
  F: term("F_Ed", "force", "Vertical load", "Carga vertical"),
  H: term("H_Ed", "force", "Outward pull", "Tracción horizontal"),
  a: term("a", "size", "Arm of the load", "Brazo de la carga"),
  a1: term("a1", "size", "Length of the bearing", "Largo del apoyo"),
  b1: term("b1", "size", "Width of the bearing", "Ancho del apoyo"),
  h: term("h", "size", "Depth at the column", "Canto junto al pilar"),
  h_edge: term("h_e", "size", "Depth at the outer edge", "Canto en el borde exterior"),
  mu: term("μ", "ratio", "Friction on the joint", "Rozamiento de la junta"),
  friction: term(
    "cotθ",
    "ratio",
    "Slope of the strut, and friction on the joint",
    "Pendiente de la biela, y rozamiento de la junta",
  ),
  As_links: term(
    "Ah",
    "area",
    "Horizontal links, in the upper 2/3 of d",
    "Estribos horizontales, en los 2/3 superiores de d",
    text("Links needed", "Estribos necesarios"),
  ),
  slope: term("tanθ", "ratio", "Slope of the strut", "Pendiente de la biela"),
  As_vertical: term("Av", "area", "Vertical links", "Estribos verticales"),
  b_min: term("b_min", "size", "Width that the strut needs", "Ancho que requiere la biela"),
  ratio_V: term("η_V", "ratio", "Ratio of the strut", "Ratio de la biela"),
  pull: term("η_H", "ratio", "Ratio of the largest pull", "Ratio de la tracción horizontal máxima"),
  taper: term("η_e", "ratio", "Ratio of the outer edge's depth", "Ratio del canto en el borde exterior"),
};

export const FOUNDATION_BEAM = {
  e: term("e", "size", "Eccentricity", "Excentricidad"),
  e_a: term("e_a", "size", "Accidental eccentricity", "Excentricidad accidental"),
  e_tot: term("e_tot", "size", "Total eccentricity", "Excentricidad total"),
  L: term("L", "span", "Span", "Luz"),
  q: term("q_Ed", "lineLoad", "Load on the beam", "Carga sobre la viga"),
  V: term(
    "V_Ed",
    "force",
    "Shear in the span, and uplift at its end",
    "Cortante del vano, y levantamiento en su extremo",
    text("Shear and uplift", "Cortante y levantamiento"),
  ),
  R: term("R_Ed", "force", "Reaction of the piles", "Reacción de los pilotes"),
  theta: term(
    "θ",
    "angle",
    "Strut's angle to the vertical",
    "Ángulo de la biela con la vertical",
    text("Angle of the strut", "Ángulo de la biela"),
  ),
  C: term("C", "force", "Force in the strut", "Compresión de la biela"),
  T: term("T", "force", "Force in the top tie", "Tracción del tirante superior"),
  tension: term(
    "T",
    "force",
    "Tension, for piles out of plumb",
    "Tracción, por desplome de los pilotes",
    text("Tension", "Tracción"),
  ),
  As_either: term("As,calc,f", "area", "Steel that either face needs", "Armadura que necesita cualquier cara"),
  As_faces: term(
    "As,f",
    "area",
    "Steel on each face, minimum included",
    "Armadura en cada cara, con la mínima",
    text("Steel on each face", "Armadura en cada cara"),
  ),
  As_links: term("Asv", "area", "Links over the overhang", "Estribos en el vuelo"),
  As_hairpins: term("Ah", "area", "Hairpins under the column", "Horquillas bajo el pilar"),
  b_min: term("b_min", "size", "Width that the overhang needs", "Ancho que requiere el vuelo"),
  ratio_overhang: term("η_V,o", "ratio", "Ratio of the overhang's shear", "Ratio del cortante del vuelo"),
  covered: term("b_p", "size", "Width that bears on the piles", "Ancho que apoya en los pilotes"),
  ratio_V: term("η_L", "ratio", "Ratio of the span's shear", "Ratio del cortante del vano"),
};

export const ALONG = [place("x", "along x", "según x"), place("y", "along y", "según y")] as const;

export const TOP_ALONG = [
  place(text("tx", "sx"), "top, along x", "superior, según x", text("top x", "sup. x")),
  place(text("ty", "sy"), "top, along y", "superior, según y", text("top y", "sup. y")),
] as const;

export const ROUND_COLUMN = place("p", "round the column", "en torno al pilar");
