import { text } from "../text";
import { term } from "../working/term";

/** An elastic section. Depths run from the compressed face. */
export const ELASTIC = {
  n: term("αe", "ratio", "Modular ratio", "Coeficiente de equivalencia"),
  A: term("A_tr", "area", "Area of the uncracked section", "Área de la sección homogeneizada"),
  yc: term("y_tr", "size", "Depth of its centroid", "Profundidad de su baricentro"),
  y_t: term(
    "y_t",
    "size",
    "From the centroid to the tension face",
    "Del baricentro a la cara traccionada",
    text("Centroid to tension face", "Baricentro a cara traccionada"),
  ),
  I_uncracked: term("I_tr", "inertia", "Uncracked inertia", "Inercia no fisurada"),
  flexural: term("fct,fl", "stress", "Tensile strength in bending", "Resistencia a flexotracción"),
  M_cr: term("M_cr", "moment", "Cracking moment", "Momento de fisuración"),
  x: term(
    "x_cr",
    "size",
    "Depth of the cracked neutral axis",
    "Profundidad de la fibra neutra fisurada",
    text("Cracked neutral axis", "Fibra neutra fisurada"),
  ),
  S_c: term("S_c", "modulus", "First moment of the compressed concrete", "Momento estático del hormigón comprimido"),
  S_s: term("S_s", "modulus", "First moment of the steel, equal to it", "Momento estático del acero, igual a aquel"),
  I_cracked: term("I_cr", "inertia", "Cracked inertia", "Inercia fisurada"),
  J: term(
    "J_cr",
    "inertia",
    "Moment about the tension steel, for a unit gradient of stress",
    "Momento respecto a la armadura, con gradiente de tensión unidad",
  ),
  C: term("C_ser", "force", "Service compression", "Fuerza de compresión en servicio"),
  T: term("T_ser", "force", "Service force of the tension steel", "Fuerza de la armadura de tracción en servicio"),
  N_R: term("N_R,ser", "force", "Their sum, equal to the service axial force", "Su suma, igual al axil de servicio"),
  Ma: term("M_a", "moment", "Largest service moment", "Momento de servicio máximo"),
  zeta: term("ζ", "ratio", "Weight of the uncracked inertia", "Peso de la inercia no fisurada"),
  I_e: term("I_e", "inertia", "Effective inertia", "Inercia efectiva"),
  I_eq: term("I_eq", "inertia", "Equivalent inertia", "Inercia equivalente"),
};

/** Service stresses and cracks. */
export const CRACKING = {
  cover: term("c_s", "size", "Cover to the bars", "Recubrimiento de las barras"),
  outerBars: term("n_ext", "ratio", "Bars in the outer layer", "Barras de la capa exterior"),
  spacing: term("s_ext", "size", "Width for each outer bar", "Ancho por cada barra exterior"),
  M_centroid: term(
    "M_s,tr",
    "moment",
    "Service moment about that centroid",
    "Momento de servicio respecto a ese baricentro",
  ),
  M_steel: term(
    "M_ss",
    "moment",
    "Service moment about the tension steel",
    "Momento de servicio respecto a la armadura",
  ),
  sigma_t: term("σct", "stress", "Stress at the tension face", "Tensión en la cara traccionada"),
  sigma_N: term("σct,N", "stress", "Tension from the axial force", "Tracción debida al axil"),
  sigma_M: term("σct,M", "stress", "Tension from bending", "Tracción debida a la flexión"),
  fct: term("fct", "stress", "Stress at cracking", "Tensión de fisuración"),
  cracks: term("", "text", "The section cracks", "La sección se fisura"),
  sigma_c: term(
    "σc,ser",
    "stress",
    "Concrete stress at the compressed face",
    "Tensión del hormigón en la cara comprimida",
    text("Concrete stress", "Tensión del hormigón"),
  ),
  sigma_c_max: term("σc,lim", "stress", "Largest service compression", "Compresión máxima en servicio"),
  sigma_s: term(
    "σs,ser",
    "stress",
    "Steel stress, cracked section",
    "Tensión del acero, sección fisurada",
    text("Steel stress", "Tensión del acero"),
  ),
  sigma_sr: term(
    "σsr",
    "stress",
    "Steel stress as the section cracks",
    "Tensión del acero al fisurarse",
    text("Steel stress at cracking", "Tensión del acero al fisurar"),
  ),
  Ac_ef: term("Ac,ef", "area", "Effective area of concrete", "Área eficaz de hormigón"),
  s_m: term("s_m", "fine", "Mean crack spacing", "Separación media de fisuras"),
  eps_sm: term("εsm", "ratio", "Mean elongation of the steel", "Alargamiento medio del acero"),
  w_k: term("w_k", "fine", "Crack width", "Abertura de fisura"),
  w_max: term("w_max", "fine", "Largest crack width allowed", "Abertura máxima admisible"),
  s_max: term(
    "s_cr,max",
    "size",
    "Largest bar spacing that controls cracks",
    "Separación máxima de barras por fisuración",
  ),
  ratio: term("η_w", "ratio", "Crack width ratio", "Ratio de abertura de fisura"),
  ratio_steel: term("η_σs", "ratio", "Ratio of the steel's stress", "Ratio de tensión del acero"),
  ratio_concrete: term("η_σc", "ratio", "Ratio of the concrete's stress", "Ratio de tensión del hormigón"),
  ratio_tension: term("η_σt", "ratio", "Ratio of tension at the face", "Ratio de tracción en la cara"),
};

/** The depth from which deflection need not be calculated. */
export const SPAN_DEPTH = {
  span: term("L", "span", "Span", "Luz"),
  d1: term(
    "d1",
    "size",
    "From the face to the bars' centroid",
    "De la cara al baricentro de las barras",
    text("Depth of the bars' centroid", "Recubrimiento mecánico"),
  ),
  rho: term("ρ", "ratio", "Ratio of tension steel needed", "Cuantía de tracción necesaria"),
  rho2: term(
    "ρ_c",
    "ratio",
    "Ratio of compression steel needed",
    "Cuantía de compresión necesaria",
    text("Compression steel ratio", "Cuantía de compresión"),
  ),
  spare: term("k_As", "ratio", "Steel placed over needed", "Armadura dispuesta/necesaria"),
  limit: term("λ_L", "ratio", "Largest span over depth", "Relación luz/canto máxima"),
  h_min: term("h_min", "size", "Least overall depth", "Canto total mínimo"),
};
