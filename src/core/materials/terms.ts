import { text } from "../text";
import { term } from "../working/term";

export const MATERIAL = {
  fck: term("fck", "stress", "Strength of the concrete", "Resistencia del hormigón"),
  fyk: term("fyk", "stress", "Yield strength of the steel", "Límite elástico del acero"),
  gamma_c: term("γc", "ratio", "Partial factor of the concrete", "Coeficiente parcial del hormigón"),
  gamma_s: term("γs", "ratio", "Partial factor of the steel", "Coeficiente parcial del acero"),
  alpha_cc: term("αcc", "ratio", "Factor on the peak stress", "Factor de la tensión máxima"),
  density: term("wc", "density", "Density of the concrete", "Densidad del hormigón"),
  lambda: term("λ", "ratio", "Factor for lightweight concrete", "Factor por hormigón liviano"),
  fcd: term(
    "fcd",
    "stress",
    "Design strength of the concrete",
    "Resistencia de cálculo del hormigón",
    text("Concrete, design", "Hormigón, cálculo"),
  ),
  fyd: term(
    "fyd",
    "stress",
    "Design strength of the steel",
    "Resistencia de cálculo del acero",
    text("Steel, design", "Acero, cálculo"),
  ),
  Ec: term("Ec", "stress", "Modulus of the concrete", "Módulo del hormigón"),
  Es: term("Es", "stress", "Modulus of the steel", "Módulo del acero"),
  fctm: term(
    "fctm",
    "stress",
    "Tensile strength of the concrete",
    "Resistencia a tracción del hormigón",
    text("Tensile strength", "Resistencia a tracción"),
  ),
  fvd: term("fvd", "stress", "Conventional shear strength", "Resistencia virtual a cortante"),
};

/** Creep and shrinkage. */
export const AGEING = {
  h0: term("h0", "size", "Notional size", "Espesor medio"),
  RH: term(text("RH", "HR"), "ratio", "Relative humidity", "Humedad relativa"),
  t0: term("t0", "age", "Age at loading", "Edad de carga"),
  t: term("t", "age", "Age considered", "Edad considerada"),
  ts: term("ts", "age", "Age when drying starts", "Edad al empezar el secado"),
  cement: term("", "text", "Cement", "Cemento"),
  phi: term("φ", "ratio", "Creep coefficient", "Coeficiente de fluencia"),
  eps_cd: term("εcd", "ratio", "Drying shrinkage", "Retracción por secado"),
  eps_ca: term("εca", "ratio", "Autogenous shrinkage", "Retracción autógena"),
  eps_cs: term("εcs", "ratio", "Total shrinkage", "Retracción total"),
};

/** A week of curing, in months. */
export const USUAL_CURING = 7 / 30;
