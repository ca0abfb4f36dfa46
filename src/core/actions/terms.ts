import { text } from "../text";
import { numbered, place, term, type Place } from "../working/term";

/** Effects are bare numbers, in the user's own unit. */
export const EFFECT = {
  psi0: term("ψ0", "ratio", "Companion share of Q", "Parte concomitante de Q"),
  psi2: term("ψ2", "ratio", "Share of Q in an earthquake", "Parte de Q con sismo"),
  max: term("U_max", "count", "Greatest effect", "Efecto máximo"),
  max_name: term("", "text", "Combination of the greatest", "Combinación del máximo"),
  min: term("U_min", "count", "Least effect", "Efecto mínimo"),
  min_name: term("", "text", "Combination of the least", "Combinación del mínimo"),
  U: term("U", "count", "Effect of greatest size", "Efecto de mayor valor absoluto"),
  governing: term("", "text", "Governing combination", "Combinación determinante"),
};

export const TAKE_DOWN = {
  area: term("A", "planArea", "Tributary area", "Área de influencia"),
  q: term("q", "areaLoad", "Service load", "Carga de servicio"),
  floors: term("n", "count", "Like floors", "Pisos iguales"),
  gamma_f: term("γf", "ratio", "Mean load factor", "Coef. medio de mayoración"),
  under: term("N", "force", "Accumulated load", "Carga acumulada"),
  N: term("N", "force", "Service load at the foot", "Carga de servicio en el pie"),
  N_d: term("N_Ed", "force", "Design load", "Carga de cálculo"),
  strength: term("σ_Rd", "stress", "Stress that the concrete carries", "Tensión que resiste el hormigón"),
  Ac: term(text("Ac,req", "Ac,nec"), "area", "Concrete needed", "Área de hormigón necesaria"),
  side: term("b_min", "size", "Least side", "Lado mínimo"),
  ratio_side: term("η_b", "ratio", "Ratio of the least side", "Ratio del lado mínimo"),
};

export const WIND = {
  z: term("z", "span", "Height above the ground", "Altura sobre el terreno"),
  v_k: term("v_k", "speed", "Characteristic wind speed", "Velocidad característica"),
  c: term("c", "ratio", "Pressure coefficient", "Coeficiente de presión"),
  K_t: term("K_t", "ratio", "Topography factor", "Factor topográfico"),
  K_d: term("K_d", "ratio", "Size factor", "Factor de dimensiones"),
  K_k: term("K_k", "ratio", "Safety group's factor", "Factor del grupo de seguridad"),
  K_10: term("K_10", "ratio", "Height factor at 10 m", "Factor de altura a 10 m"),
  alpha: term("α", "ratio", "Exponent of the profile", "Exponente del perfil"),
  K_z: term("K_z", "ratio", "Height factor", "Factor de altura"),
  v_c: term("v_c", "speed", "Design speed", "Velocidad de cálculo"),
  q_c: term("q_c", "areaLoad", "Dynamic pressure", "Presión dinámica"),
  p: term("p", "areaLoad", "Wind pressure", "Presión del viento"),
  width: term("b", "span", "Width facing the wind", "Ancho expuesto"),
  W: term("W", "force", "Wind on the face", "Viento sobre la fachada"),
};

export const SWAY = {
  z: term("z", "span", "Level", "Cota"),
  F: term("F", "force", "Force on the floor", "Fuerza en el piso"),
  I: term("I", "planInertia", "Inertia of the core", "Inercia del núcleo"),
  limit: term(
    "n_lim",
    "count",
    "Height over allowed drift",
    "Altura sobre desplaz. admisible",
    text("Drift limit", "Límite de desplazamiento"),
  ),
  h: term("h", "span", "Height", "Altura"),
  V_storey: term("V", "force", "Shear", "Cortante"),
  M_storey: term("M", "moment", "Moment at the foot", "Momento en el pie"),
  slope: term("φ", "ratio", "Rotation of the floor", "Giro del piso"),
  floor: term("δ", "fine", "Drift of the floor", "Desplazamiento del piso"),
  storey: term("θ", "ratio", "Drift over the height", "Distorsión"),
  V: term("V_0", "force", "Shear at the base", "Cortante en la base"),
  M: term("M_0", "moment", "Moment at the base", "Momento en la base"),
  drift: term("δ_H", "fine", "Drift of the top", "Desplazamiento en coronación"),
  drift_max: term("δ_lim", "fine", "Drift allowed", "Desplazamiento admisible"),
  theta: term("θ_max", "ratio", "Greatest drift of a storey", "Mayor distorsión de una planta"),
  theta_max: term("θ_lim", "ratio", "Drift allowed in a storey", "Distorsión admisible"),
  ratio_building: term("η_δ", "ratio", "Ratio of the building's drift", "Ratio de desplazamiento"),
  ratio_storey: term("η_θ", "ratio", "Ratio of a storey's drift", "Ratio de distorsión"),
};

export const TOP = place("H", "at the top", "en la coronación", text("top", "arriba"));

/** From its index, the lowest first. */
export const storeyAt = (i: number): Place => numbered(i + 1, "storey", "planta");
