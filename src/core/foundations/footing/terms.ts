import { text } from "../../text";
import { place, term, type Term } from "../../working/term";

/** A term of each direction. # stands for its number. */
const eachWay = (symbol: string, kind: Term["kind"], en: string, es: string): Term[] =>
  ["1", "2"].map((n) => term(symbol.replace("#", n), kind, en.replace("#", n), es.replace("#", n)));

export const DIRECTIONS = [
  place("1", "direction 1", "dirección 1", text("1", "1")),
  place("2", "direction 2", "dirección 2", text("2", "2")),
];
export const TOPS = [1, 2].map((n) =>
  place(text(`${n}t`, `${n}s`), `top, direction ${n}`, `arriba, dirección ${n}`, text(`top ${n}`, `sup. ${n}`)),
);
export const ROUND_COLUMN = place("p", "punching", "punzonamiento", text("punching", "punz."));
export const UNDER_COLUMN = place("c", "steel under the column", "armadura bajo el pilar");
export const AT_FACE = place("0", "crushing", "compresión oblicua");

export const FOOTING = {
  c: eachWay("c#", "size", "Column side #", "Lado # del pilar"),
  B: eachWay("B#", "span", "Footing side #", "Lado # de la zapata"),
  offset: eachWay("e#", "span", "Column offset #", "Desplazamiento # del pilar"),
  overburden: term("g_s", "areaLoad", "Soil over the footing", "Tierras sobre la zapata"),
  unitWeight: term(text("γ_con", "γ_hor"), "volumeLoad", "Unit weight of concrete", "Peso específico del hormigón"),
  weight: term(
    "g0",
    "areaLoad",
    "Weight of the footing and of what covers it",
    "Peso de la zapata y de lo que la cubre",
  ),
  overhang: term("v", "size", "Overhang", "Vuelo"),
  overhangs: [
    term("v_a", "size", "Overhang on the negative side", "Vuelo del lado negativo"),
    term("v_b", "size", "Overhang on the positive side", "Vuelo del lado positivo"),
  ],
  rigid: term("", "text", "Rigid footing", "Zapata rígida"),
  starters: term("N_s", "force", "Load on the starter bars", "Carga de las esperas"),
  bearing: term("η_b", "ratio", "Ratio of the column's bearing", "Ratio de apoyo del pilar"),
};

/** One combination of loads, at the base. */
export const COMBINED = {
  N: term("N", "force", "Column load", "Carga del pilar"),
  M: eachWay("M#", "moment", "Moment # at the base", "Momento # en la base"),
  H: term("H", "force", "Horizontal force", "Fuerza horizontal"),
  g: term("g", "areaLoad", "Weight on the soil", "Peso sobre el terreno"),
  net: term("q_n", "areaLoad", "Mean net pressure", "Presión neta media"),
  R: term("R", "force", "Vertical resultant", "Resultante vertical"),
  e: eachWay("e_R#", "span", "Eccentricity # of the resultant", "Excentricidad # de la resultante"),
};

export const PRESSURE = {
  p0: term("p0", "areaLoad", "Plane of pressures at the centre", "Plano de presiones en el centro"),
  rise: eachWay("Δp#", "areaLoad", "Its rise to the edge along #", "Su aumento hasta el borde según #"),
  volume: term("R_p", "force", "Resultant of the pressures", "Resultante de las presiones"),
  contact: term("k_A", "ratio", "Share of the base in contact", "Parte de la base en contacto"),
};

/** A base on its soil. */
export const SOIL = {
  q_adm: term("q_adm", "areaLoad", "Allowable pressure", "Presión admisible"),
  edgeFactor: term("k_q", "ratio", "Factor on the peak pressure", "Factor de la presión de punta"),
  leastContact: term("k_A,min", "ratio", "Least share in contact", "Contacto mínimo"),
  mu: term("μ_r", "ratio", "Friction on the soil", "Rozamiento con el terreno"),
  againstSliding: term("F_d", "ratio", "Safety against sliding", "Seguridad al deslizamiento"),
  againstOverturning: term("F_v", "ratio", "Safety against overturning", "Seguridad al vuelco"),
  q_max: term("q_max", "areaLoad", "Greatest pressure", "Presión máxima"),
  q_mean: term("q_med", "areaLoad", "Mean pressure in contact", "Presión media en contacto"),
  holding: term(text("M_stb", "M_est"), "moment", "Moment that holds", "Momento estabilizador"),
  tipping: term("M_dst", "moment", "Moment that overturns", "Momento de vuelco"),
  bearing: term("η_q", "ratio", "Ratio of the soil pressure", "Ratio de presión del terreno"),
  uplift: term("η_A", "ratio", "Ratio of the contact", "Ratio de contacto"),
  sliding: term(text("η_sl", "η_des"), "ratio", "Sliding ratio", "Ratio de deslizamiento"),
  overturning: term(text("η_ov", "η_vu"), "ratio", "Overturning ratio", "Ratio de vuelco"),
  equilibrium: term("η_eq", "ratio", "Ratio of design equilibrium", "Ratio de equilibrio de cálculo"),
};

/** An overhang as a cantilever, and its bars, over the whole width. */
export const OVERHANG = {
  reach: term("l", "size", "From the edge to the section", "Del borde a la sección"),
  soil: {
    V: term("F", "force", "Force of the soil on it", "Fuerza del terreno sobre él"),
    M: term("M_F", "moment", "Moment of the soil on it", "Momento del terreno sobre él"),
  },
  M: term("M", "moment", "Moment at the column's face", "Momento en la cara del pilar"),
  V: term("V", "force", "Shear at d from the column", "Cortante a d del pilar"),
  half: term("R_d", "force", "Net reaction beyond the column's axis", "Reacción neta más allá del eje del pilar"),
  halfMoment: term("M_R", "moment", "Its moment about that axis", "Su momento respecto a ese eje"),
  T: term("T_d", "force", "Force in the tie", "Tracción del tirante"),
  As_tie: term("As,T", "area", "Steel for the tie", "Armadura del tirante"),
  As: term("As", "area", "Steel needed", "Armadura necesaria"),
  As_band: term("As,c", "area", "Steel in the central band", "Armadura en la banda central"),
  ends: term("", "text", "Ends of the bars", "Extremos de las barras"),
  groundCover: term("c_t", "size", "Least cover on the ground", "Recubrimiento mínimo contra el terreno"),
  tip: term("R_x", "force", "Net reaction outside the crack", "Reacción neta exterior a la fisura"),
  tipMoment: term("M_x", "moment", "Its moment about the crack", "Su momento respecto a la fisura"),
  F_s: term("F_s", "force", "Force to anchor", "Fuerza que se ancla"),
  room: term(text("l_b,prov", "l_b,disp"), "size", "Straight length available", "Longitud recta disponible"),
  leg: term(text("l_leg", "l_pat"), "size", "Leg needed", "Patilla necesaria"),
  ratio_tie: term("η_T", "ratio", "Ratio of the tie", "Ratio del tirante"),
  ratio_band: term("η_ban", "ratio", "Ratio of the central band", "Ratio de la banda central"),
  ratio_punching: term("η_As,p", "ratio", "Ratio of the steel under the column", "Ratio de la armadura bajo el pilar"),
  ratio_bar: term("η_Ø", "ratio", "Ratio of the bar's diameter", "Ratio del diámetro"),
  ratio_anchorage: term("η_lb", "ratio", "Anchorage ratio", "Ratio de anclaje"),
};

export const FOOTING_PUNCHING = {
  a: term("a", "size", "Distance from the column", "Distancia al pilar"),
  u: term("u", "size", "Perimeter", "Perímetro"),
  area: term("A", "planArea", "Area inside the perimeter", "Área interior al perímetro"),
  relief: term("ΔV", "force", "Net reaction inside it", "Reacción neta en su interior"),
  V: term("V", "force", "Shear", "Cortante"),
  M: eachWay("M#", "moment", "Moment # transferred", "Momento # transmitido"),
  k: term("k", "ratio", "Share of the moment that shear carries", "Parte del momento que transmite el cortante"),
  W: term("W", "area", "Plastic modulus of the perimeter", "Módulo plástico del perímetro"),
  side: term("b_0", "size", "Side of the perimeter", "Lado del perímetro"),
  gamma_v: term("γv", "ratio", "Share of the moment that shear carries", "Parte del momento que transmite el cortante"),
  J: term("J", "inertia", "Polar moment of the section", "Momento polar de la sección"),
  arm: term("x", "size", "From the centroid", "Distancia al baricentro"),
  steel: term("as,p", "areaPerLength", "Least steel under the column", "Armadura mínima bajo el pilar"),
  ratio: term("η", "ratio", "Ratio", "Ratio"),
};
