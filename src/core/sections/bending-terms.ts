import { text } from "../text";
import { term } from "../working/term";

/** The laws of the materials at failure. */
export const LAW = {
  fc: term("fc", "stress", "Peak stress of the concrete", "Tensión máxima del hormigón"),
  epsPeak: term("εc0", "ratio", "Strain at the peak stress", "Deformación en la tensión máxima"),
  epsCu: term("εcu", "ratio", "Ultimate strain of the concrete", "Deformación última del hormigón"),
  exponent: term("n_p", "ratio", "Exponent of the parabola", "Exponente de la parábola"),
  epsSu: term("εsu", "ratio", "Largest elongation of the steel", "Alargamiento máximo del acero"),
  beta1: term("β1", "ratio", "Depth of the stress block over x", "Profundidad del bloque sobre x"),
  phi: term(
    "φ",
    "ratio",
    "Strength reduction factor",
    "Factor de reducción de resistencia",
    text("Reduction factor", "Factor de reducción"),
  ),
  fycd: term(
    "fyc,d",
    "stress",
    "Design strength of compressed bars",
    "Resistencia de cálculo de las barras comprimidas",
  ),
};

/** A section at failure in bending. Depths run from the compressed face. */
export const FAILURE = {
  x: term(
    "x",
    "size",
    "Depth of the compressed zone",
    "Profundidad de la zona comprimida",
    text("Compressed depth", "Profundidad comprimida"),
  ),
  x_n: term("x_n", "size", "Depth of the neutral axis", "Profundidad de la fibra neutra"),
  eps_c: term("εc", "ratio", "Shortening of the compressed face", "Acortamiento de la cara comprimida"),
  eps_s: term(
    "εs",
    "ratio",
    "Elongation of the tension steel",
    "Alargamiento de la armadura de tracción",
    text("Steel elongation", "Alargamiento del acero"),
  ),
  eps_s2: term("εs2", "ratio", "Shortening of the other steel", "Acortamiento de la otra armadura"),
  eps_t: term("εt", "ratio", "Elongation of the extreme bars", "Alargamiento de las barras extremas"),
  sigma_s: term("σs", "stress", "Tensile stress of the tension steel", "Tensión de la armadura de tracción"),
  sigma_s2: term("σs2", "stress", "Compressive stress of the other steel", "Compresión en la otra armadura"),
  inBlock: term(
    "k_b",
    "ratio",
    "Share of the steel within the stress block",
    "Fracción del acero dentro del bloque comprimido",
  ),
  block: term("a_c", "size", "Depth of the stress block", "Profundidad del bloque comprimido"),
  psi: term("ψ", "ratio", "Mean stress over the peak stress", "Tensión media sobre la máxima"),
  k_a: term("k_a", "ratio", "Relative depth of the resultant", "Profundidad relativa de la resultante"),
  Cc: term("Cc", "force", "Force of the concrete", "Fuerza del hormigón"),
  y_C: term("y_C", "size", "Depth of the concrete's force", "Profundidad de la fuerza del hormigón"),
  z: term("z", "size", "Lever arm", "Brazo mecánico"),
  M_c: term(
    "M_c",
    "moment",
    "Moment of the concrete about the tension steel",
    "Momento del hormigón respecto a la armadura",
  ),
  Cs: term("Cs", "force", "Compression in the other steel", "Fuerza de compresión de la otra armadura"),
  Ts: term("Ts", "force", "Force of the tension steel", "Fuerza de la armadura de tracción"),
  T_eq: term("T_eq", "force", "Tension that equilibrium asks for", "Tracción que pide el equilibrio"),
  N_R: term("N_R", "force", "Axial force of the failure plane", "Axil del plano de rotura"),
  y_R: term("y_R", "size", "Depth of that force", "Profundidad de ese axil"),
};

/** Design and resistance in bending. */
export const FLEXURE = {
  M_Eds: term("M_Eds", "moment", "Moment about the tension steel", "Momento respecto a la armadura de tracción"),
  mu: term("μ", "ratio", "Reduced moment", "Momento reducido"),
  omega: term("ω", "ratio", "Mechanical ratio", "Cuantía mecánica"),
  eps_lim: term(
    "εs,lim",
    "ratio",
    "Least elongation without compression steel",
    "Alargamiento mínimo sin armadura de compresión",
  ),
  x_lim: term(
    "x_lim",
    "size",
    "Depth from which compression steel is added",
    "Profundidad desde la que se arma a compresión",
    text("Limit depth", "Profundidad límite"),
  ),
  eps_min: term("εs,min", "ratio", "Least elongation at failure", "Alargamiento mínimo en rotura"),
  M_rd: term("M_Rd", "moment", "Moment resistance", "Momento resistente"),
  M_least: term(
    "M_Rd,min",
    "moment",
    "Least moment with which the section carries its axial force",
    "Momento mínimo con el que la sección resiste su axil",
  ),
  y_N: term("y_N", "size", "Depth of the axial force", "Profundidad del axil"),
  N_0: term("N_0", "force", "Squash load", "Axil de agotamiento"),
  N_rd: term("N_Rd,max", "force", "Largest design axial force", "Axil de cálculo máximo"),
  redistribution: term("δ_max", "ratio", "Largest redistribution", "Redistribución máxima"),
  ratio: term("η_M", "ratio", "Bending ratio", "Ratio de flexión"),
  ratio_tension: term("η_t", "ratio", "Ratio in tension and bending", "Ratio a tracción y flexión"),
  ratio_ductility: term("η_ε", "ratio", "Ductility ratio", "Ratio de ductilidad"),
};

/** Longitudinal steel and its limits. */
export const STEEL = {
  calc: term(
    "As,calc",
    "area",
    "Tension steel for equilibrium",
    "Armadura de tracción por equilibrio",
    text("Steel for equilibrium", "Armadura por equilibrio"),
  ),
  calc2: term(
    "As2,calc",
    "area",
    "Compression steel needed",
    "Armadura de compresión necesaria",
    text("Compression steel needed", "Arm. de compresión necesaria"),
  ),
  balancing: term(
    "As,eq",
    "area",
    "Tension steel, before the limit on the axial force",
    "Armadura de tracción, antes del límite del axil",
  ),
  balancing2: term(
    "As2,eq",
    "area",
    "Compression steel, before that limit",
    "Armadura de compresión, antes de ese límite",
  ),
  total: term("As,tot", "area", "Steel of both faces", "Armadura de ambas caras"),
  perArea: term(
    "σs,N",
    "stress",
    "Axial resistance of a unit area of steel",
    "Axil resistente por unidad de área de acero",
  ),
  lacking: term("ΔAs", "area", "Steel added for the axial force", "Armadura añadida por el axil"),
  required: term(text("As,req", "As,nec"), "area", "Steel needed", "Armadura necesaria"),
  rho_geo: term("ρ_geo", "ratio", "Least geometric ratio", "Cuantía geométrica mínima"),
  min: term("As,min", "area", "Minimum steel", "Armadura mínima"),
  tie: term("As,min,t", "area", "Minimum steel of a tie, both faces", "Armadura mínima de un tirante, ambas caras"),
  max: term("As,max", "area", "Maximum steel", "Armadura máxima"),
  mostOnFace: term("As,lim", "area", "Most steel on one face", "Armadura máxima en una cara"),
  ratio_min: term("η_As,min", "ratio", "Ratio of minimum steel", "Ratio de armadura mínima"),
  ratio_max: term("η_As,max", "ratio", "Ratio of maximum steel", "Ratio de armadura máxima"),
};
