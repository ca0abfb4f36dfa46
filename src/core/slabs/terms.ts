import { text } from "../text";
import { place, term } from "../working/term";

/** A slab's loads and its plan. */
export const SLAB = {
  unitWeight: term("γ", "volumeLoad", "Unit weight of the concrete", "Peso específico del hormigón"),
  g_self: term("g0", "areaLoad", "Self-weight", "Peso propio"),
  g: term("g", "areaLoad", "Dead load", "Carga muerta"),
  q: term("q", "areaLoad", "Live load", "Sobrecarga"),
  q_d: term("q_d", "areaLoad", "Design load", "Carga de cálculo"),
  M_0: term("M_0", "moment", "Static moment", "Momento estático"),
  riser: term("h_e", "size", "Riser", "Contrahuella"),
  tread: term("l_e", "size", "Tread", "Huella"),
  slope: term("α", "angle", "Slope of the flight", "Pendiente del tramo"),
  As_dist: term(text("as,dist", "as,rep"), "areaPerLength", "Distribution steel", "Armadura de reparto"),
  bars_dist: term("", "text", "Distribution bars", "Barras de reparto"),
  ratio_depth: term("η_h", "ratio", "Ratio of the depth", "Ratio de canto"),
};

/** A metre of slab or wall. Its steel for a unit of width is written in lower case. */
export const PLATE = {
  calc: term("as,calc", "areaPerLength", "Steel for equilibrium", "Armadura por equilibrio"),
  min: term("as,min", "areaPerLength", "Least steel", "Armadura mínima"),
  required: term(text("as,req", "as,nec"), "areaPerLength", "Steel needed", "Armadura necesaria"),
  placed: term(text("as,prov", "as,disp"), "areaPerLength", "Steel placed", "Armadura dispuesta"),
  M_lasting: term(text("M_qp", "M_cp"), "moment", "Service moment that lasts", "Momento cuasipermanente"),
  w_given: term("w_lim", "fine", "Crack limit", "Límite de fisura"),
  redistribution: term("δ", "ratio", "Share redistributed", "Fracción redistribuida"),
  ratio_depth: term("η_x", "ratio", "Ratio of the compressed depth", "Ratio de profundidad comprimida"),
  ratio_redistribution: term("η_δ", "ratio", "Ratio of the redistribution", "Ratio de redistribución"),
  ratio_spacing: term("η_s", "ratio", "Ratio of the bars' spacing", "Ratio de separación de barras"),
  ratio_room: term("η_a", "ratio", "Ratio of room between bars", "Ratio de hueco entre barras"),
  ratio_crackSpacing: term("η_s,cr", "ratio", "Ratio of spacing for cracks", "Ratio de separación por fisuración"),
};

/** Bonded bars that hold a slab's end in shear. */
export const ANCHOR = {
  diameter: term("Ø_a", "fine", "Diameter of the anchors", "Diámetro de los anclajes"),
  spacing: term("s_a", "size", "Spacing of the anchors", "Separación de los anclajes"),
  depth: term("h_ef", "size", "Depth of the anchors", "Profundidad de los anclajes"),
  concrete: term("V_a,c", "force", "Shear of one anchor, by the concrete", "Corte de un anclaje, por el hormigón"),
  steel: term("V_a,s", "force", "Shear of one anchor, by its steel", "Corte de un anclaje, por su acero"),
  V_rd: term("V_Rd,a", "force", "Resistance of the anchors", "Resistencia de los anclajes"),
  ratio: term("η_Va", "ratio", "Ratio of the anchors", "Ratio de los anclajes"),
};

/** The two strips of a flat slab. */
export const COLUMN_STRIP = place(text("cs", "bp"), "column strip", "banda de pilares", text("column", "pilares"));
export const MIDDLE_STRIP = place(text("ms", "bc"), "middle strip", "banda central", text("middle", "central"));

export const WAFFLE = {
  hf: term("hf", "size", "Topping", "Capa de compresión"),
  rib: term("b_n", "size", "Rib width", "Ancho del nervio"),
  spacing: term("s_n", "size", "Rib spacing", "Separación de nervios"),
  infill: term("γ_b", "volumeLoad", "Unit weight of the blocks", "Peso específico de bloques"),
  h_concrete: term("h_c", "size", "Solid slab of equal volume", "Losa maciza de igual volumen"),
  I: term("I_b", "inertia", "Gross inertia of a unit width", "Inercia de un ancho unidad"),
  h_eq: term("h_eq", "size", "Solid slab of equal inertia", "Losa maciza de igual inercia"),
  web: term("b_0", "size", "Width of the ribs in a unit width", "Ancho de los nervios en un ancho unidad"),
  centroid: term("y_0", "size", "Depth of the centroid", "Profundidad del baricentro"),
  hf_min: term("hf,min", "size", "Least topping", "Capa de compresión mínima"),
  rib_min: term("b_n,min", "size", "Least rib width", "Ancho mínimo de nervio"),
  spacing_max: term("s_n,max", "size", "Largest rib spacing", "Separación máxima de nervios"),
  ratio_hf: term("η_hf", "ratio", "Ratio of the topping", "Ratio de la capa de compresión"),
  ratio_rib: term("η_bn", "ratio", "Ratio of the rib width", "Ratio del ancho de nervio"),
  ratio_spacing: term("η_sn", "ratio", "Ratio of the rib spacing", "Ratio de separación de nervios"),
};

/** The limits of the direct design method. */
export const DIRECT = {
  along: term("n_1", "count", "Spans along the strip", "Vanos a lo largo"),
  across: term("n_2", "count", "Spans across", "Vanos transversales"),
  count: term("n", "count", "Continuous spans", "Vanos continuos"),
  offset: term("e", "span", "Column offset", "Desvío de pilar"),
  aspect: term(
    "β",
    "ratio",
    "Longer side of a panel over its shorter",
    "Lado mayor de un recuadro sobre el menor",
    text("Panel's aspect ratio", "Relación de lados"),
  ),
  step: term(
    "δ_L",
    "ratio",
    "Difference of successive spans over the longer",
    "Diferencia de luces sucesivas sobre la mayor",
    text("Difference of spans", "Diferencia de luces"),
  ),
  load: term("β_q", "ratio", "Live over dead load", "Sobrecarga/carga permanente"),
  offsetShare: term("δ_e", "ratio", "Column offset over the span", "Desvío de pilar sobre la luz"),
  ratio_count: term("η_n", "ratio", "Ratio of the number of spans", "Ratio del número de vanos"),
  ratio_aspect: term("η_β", "ratio", "Ratio of the panel's shape", "Ratio de forma del recuadro"),
  ratio_step: term("η_L", "ratio", "Ratio of successive spans", "Ratio de luces sucesivas"),
  ratio_load: term("η_q", "ratio", "Ratio of the live load", "Ratio de sobrecarga"),
  ratio_offset: term("η_e", "ratio", "Ratio of the offset", "Ratio de desvío"),
};
