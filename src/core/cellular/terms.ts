import { text } from "../text";
import { place, term, type Term } from "../working/term";

export const MIX = {
  density: term(text("ρ_w", "ρ_h"), "density", "Wet density", "Densidad húmeda"),
  cement: term("m_c", "density", "Cement", "Cemento"),
  drying: term("Δρ", "density", "Mass lost in air", "Masa perdida al aire"),
  across: term(
    "s_c",
    "ratio",
    "Place between two cement contents of the table",
    "Posición entre dos contenidos de cemento de la tabla",
  ),
  along: term("s", "ratio", "Place between two mixes of the table", "Posición entre dos mezclas de la tabla"),
  along_req: term(
    text("s_req", "s_nec"),
    "ratio",
    "Place in the table of the mix needed",
    "Posición en la tabla de la mezcla necesaria",
  ),
  sand: term(text("m_s", "m_ar"), "density", "Sand", "Arena"),
  water: term(text("m_w", "m_ag"), "density", "Water", "Agua"),
  foam: term(
    text("v_f", "v_e"),
    "ratio",
    "Foam, as a share of the volume",
    "Espuma, como fracción del volumen",
    text("Foam", "Espuma"),
  ),
  f_cm: term("f_cm", "stress", "Mean strength at 28 days", "Resistencia media a 28 días"),
  w_c: term(text("r_wc", "r_ac"), "ratio", "Water over cement", "Relación agua/cemento"),
  air_dry: term("ρ_a", "density", "Air-dry density", "Densidad seca al aire"),
  oven_dry: term(text("ρ_o", "ρ_s"), "density", "Oven-dry density", "Densidad seca en horno"),
  class_density: term("ρ_cl", "ratio", "Density class", "Clase de densidad"),
  conducting: term("ρ_k", "density", "Dry density for the conductivity", "Densidad seca para la conductividad"),
  k: term("k", "conductivity", "Thermal conductivity", "Conductividad térmica"),
  margin_mix: term("Δf_m", "stress", "Margin of the class of this mean", "Margen de la clase de esta media"),
  f_ck: term(
    "f_k",
    "stress",
    "Specified strength that it supports",
    "Resistencia especificada que respalda",
    text("Specified strength", "Resistencia especificada"),
  ),
  class_strength: term("", "text", "Strength class", "Clase de resistencia"),
  Ec: term("E_a", "stress", "Modulus, air-dry", "Módulo, seco al aire"),
  margin: term("Δf", "stress", "Margin of the specified class", "Margen de la clase especificada"),
  f_cm_req: term(text("f_cm,req", "f_cm,nec"), "stress", "Mean strength needed", "Resistencia media necesaria"),
  density_req: term(text("ρ_req", "ρ_nec"), "density", "Wet density that reaches it", "Densidad húmeda que la alcanza"),
};

export const SPECIMEN = {
  P: term("P", "force", "Load at failure", "Carga de rotura"),
  f: term("f", "stress", "Strength", "Resistencia"),
  volume: term("V", "volume", "Volume", "Volumen"),
  density: term("ρ", "density", "Density, as tested", "Densidad, al ensayar"),
  n: term("n", "count", "Specimens", "Probetas"),
  f_m: term("f_m", "stress", "Mean strength", "Resistencia media"),
  f_min: term("f_min", "stress", "Lowest result", "Menor resultado"),
  deviation: term("s", "stress", "Standard deviation", "Desviación estándar"),
  cv: term("cv", "ratio", "Coefficient of variation", "Coeficiente de variación"),
  f_m3: term(
    "f_m3",
    "stress",
    "Lowest mean of three in a row",
    "Menor media de tres consecutivos",
    text("Lowest mean of three", "Menor media de tres"),
  ),
  ratio_mean: term("η_m", "ratio", "Ratio of the mean of three", "Ratio de la media de tres"),
  ratio_single: term("η_min", "ratio", "Ratio of the lowest result", "Ratio del menor resultado"),
  lambda: term("λ_ct", "ratio", "Lambda from splitting", "Lambda por hendimiento"),
  ratio_lambda: term("η_λ", "ratio", "Ratio of the basis's lambda", "Ratio del lambda de las bases"),
};

export const THICKNESS = term("t", "size", "Thickness", "Espesor");

export const FIRE = {
  F_req: term(text("F_req", "F_exig"), "minutes", "Rating required", "Resistencia exigida"),
  t_test: term("t", "size", "Least thickness by tests", "Espesor mínimo según ensayos"),
  F_test: term(
    text("F_test", "F_ens"),
    "minutes",
    "Rating by tests of cellular concrete",
    "Según ensayos de hormigón celular",
    text("Rating by tests", "Según ensayos"),
  ),
  F_code: term(
    text("F_code", "F_cod"),
    "minutes",
    "Rating as reinforced concrete",
    "Como hormigón armado no portante",
    text("Rating as reinforced concrete", "Como hormigón armado"),
  ),
  F: term("F", "minutes", "Fire rating", "Resistencia al fuego"),
  t_code: term(
    text("t_code", "t_cod"),
    "size",
    "Least thickness as reinforced concrete",
    "Espesor mínimo como hormigón armado",
  ),
  t_min: term(
    "t_min",
    "size",
    "Least thickness for the rating required",
    "Espesor mínimo para la exigida",
    text("Least thickness", "Espesor mínimo"),
  ),
};

export const SOUND = {
  R_req: term(text("R_req", "R_exig"), "decibels", "Reduction required", "Aislación exigida"),
  m: term("m", "surfaceMass", "Mass of the leaf", "Masa de la hoja"),
  R_law: term(text("R_law", "R_ley"), "decibels", "By the Spanish mass law", "Por la ley de masas española"),
  R_chart: term("R_BA", "decibels", "By the Buenos Aires chart", "Por el gráfico de Buenos Aires"),
  R: term("R", "decibels", "Sound reduction", "Aislación acústica"),
};

export const HEAT = {
  t_ed: term("t_ed", "temperature", "Outside design temperature", "Temperatura exterior de diseño"),
  element: term("", "text", "Element", "Elemento"),
  absorptance: term("α", "ratio", "Solar absorptance", "Absorción solar"),
  R: term("R", "thermalResistance", "Thermal resistance", "Resistencia térmica"),
  R_layers: term("R_t", "thermalResistance", "Resistance of the layers", "Resistencia de las capas"),
  R_si: term("R_si", "thermalResistance", "Inside surface resistance", "Resistencia superficial interior"),
  R_se: term("R_se", "thermalResistance", "Outside surface resistance", "Resistencia superficial exterior"),
  U: term(text("U", "K"), "transmittance", "Transmittance", "Transmitancia"),
  colour: term("c_α", "ratio", "Factor of the colour", "Factor del color"),
  ratio: term("η", "ratio", "Ratio of the transmittance", "Ratio de transmitancia"),
  reached: term("", "text", "Best level reached", "Mejor nivel alcanzado"),
};

const limitOf = (level: string): Term =>
  term(text(`U_${level}`, `K_${level}`), "transmittance", `Limit of level ${level}`, `Límite del nivel ${level}`);

export const HEAT_LIMIT = { A: limitOf("A"), B: limitOf("B"), C: limitOf("C") };

export const SEASONS = {
  winter: place(text("w", "i"), "winter", "invierno"),
  summer: place(text("s", "v"), "summer", "verano"),
};

export const SENSITIVITY = {
  fck: term(text("fck,t", "fck,e"), "stress", "Strength to try", "Resistencia en estudio"),
  relative: term(
    "r",
    "ratio",
    "Share of the resistance at the basis's fck",
    "Fracción de la resistencia con el fck de las bases",
    text("Relative resistance", "Resistencia relativa"),
  ),
  flags: term("", "text", "Rules broken", "Reglas incumplidas"),
};

export const AT_BASIS = place("b", "with the basis's concrete", "con el hormigón de las bases");
