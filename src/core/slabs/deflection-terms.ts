import { AGEING } from "../materials/terms";
import { text } from "../text";
import { numbered, place, term, type Place } from "../working/term";

/** The load comes in three stages. Formulas reach them as `@1`, `@2` and `@3`. */
export const STAGES: readonly Place[] = [1, 2, 3].map((stage) => numbered(stage, "stage", "etapa"));

export const DEFLECTION = {
  L: term("L", "span", "Span", "Luz"),
  L_f: term("L_f", "span", "Span for the deflection limits", "Luz para los límites de flecha"),
  cantilever: term("", "text", "Cantilever", "Voladizo"),
  partitions: term("", "text", "Partitions", "Tabiquería"),
  p: term("p", "areaLoad", "Accumulated load", "Carga acumulada"),
  q_eq: term(
    "q_eq",
    "lineLoad",
    "Equivalent uniform load",
    "Carga uniforme equivalente",
    text("Equivalent load", "Carga equivalente"),
  ),
  M_a: term("M_a", "moment", "Service moment", "Momento de servicio", text("Service moment", "M. de servicio")),
  I_0: term("I_0", "inertia", "Inertia before cracking", "Inercia antes de fisurar"),
  M_cr: term("M_f", "moment", "Cracking moment", "Momento de fisuración"),
  M_k: term("M_k", "moment", "Whole service moment", "Momento de servicio total"),
  M_el: term("M_el", "moment", "Moment before the hinge forms", "Momento antes de la rótula"),
  k: term("k_M", "ratio", "Factor on the end moments", "Factor de momentos extremos"),
  x: term("x_f", "span", "Place of largest deflection", "Posición de la flecha máxima"),
  slopeByLoad: term("θ_q", "ratio", "Slope there by the load", "Giro allí por la carga"),
  slopeByEnds: term("θ_M", "ratio", "Opposite slope by the end moments", "Giro opuesto por los momentos extremos"),
  f: term("f", "fine", "Instantaneous deflection", "Flecha instantánea"),
  f_mid: term(text("f_m", "f_v"), "fine", "Deflection at midspan", "Flecha en el centro"),
  f_max: term("f_max", "fine", "Largest deflection", "Flecha máxima"),
  f_inst: term("f_inst", "fine", "Instantaneous deflection", "Flecha instantánea"),
  f_total: term("f_tot", "fine", "Total deflection", "Flecha total"),
  f_before: term(
    text("f_p", "f_t"),
    "fine",
    "Deflection when the partitions are built",
    "Flecha al construir la tabiquería",
    text("Deflection before partitions", "Flecha previa a la tabiquería"),
  ),
  f_active: term("f_act", "fine", "Active deflection", "Flecha activa"),
  f_total_lim: term(
    "f_tot,lim",
    "fine",
    "Limit of total deflection",
    "Límite de la flecha total",
    text("Total limit", "Límite de total"),
  ),
  f_active_lim: term(
    "f_act,lim",
    "fine",
    "Limit of active deflection",
    "Límite de la flecha activa",
    text("Active limit", "Límite de activa"),
  ),
  ratio_total: term("η_tot", "ratio", "Ratio of total deflection", "Ratio de flecha total"),
  f_live: term("f_Q", "fine", "Immediate deflection under the live load", "Flecha instantánea por la sobrecarga"),
  f_live_lim: term("f_Q,lim", "fine", "Limit of the live load's deflection", "Límite de la flecha por sobrecarga"),
  ratio_live: term("η_Q", "ratio", "Ratio of the live load's deflection", "Ratio de flecha por sobrecarga"),
  ratio_active: term("η_act", "ratio", "Ratio of active deflection", "Ratio de flecha activa"),
  ratio: term("η_f", "ratio", "Deflection ratio", "Ratio de flecha"),
  theta: term("θ", "ratio", "Instantaneous rotation, in radians", "Giro instantáneo, en radianes"),
  theta_total: term("θ_tot", "ratio", "Total rotation, in radians", "Giro total, en radianes"),
};

export const CREEP = {
  age: term("t", "age", "Age at loading", "Edad de carga"),
  ages: [
    term("t_1", "age", "Age at striking", "Edad al descimbrar"),
    term("t_2", "age", "Age at the dead load", "Edad con la carga muerta"),
    term("t_3", "age", "Age at the live load", "Edad con la sobrecarga"),
  ],
  t_partitions: term(text("t_p", "t_t"), "age", "Age at the partitions", "Edad con la tabiquería"),
  sustained: term("ψ2", "ratio", "Sustained share", "Fracción permanente"),
  rho2: term("ρ2", "ratio", "Compression steel ratio", "Cuantía de compresión"),
  h0: AGEING.h0,
  xi: term("ξ_0", "ratio", "Time factor at loading", "Coeficiente de duración al cargar"),
  xi_partitions: term(
    text("ξ_p", "ξ_t"),
    "ratio",
    "Time factor at the partitions",
    "Coeficiente de duración con la tabiquería",
  ),
  xi_final: term("ξ∞", "ratio", "Time factor from five years", "Coeficiente de duración desde los cinco años"),
  final: term("λ∞", "ratio", "Final creep factor", "Factor de flecha diferida final"),
  atPartitions: term(
    text("λ_p", "λ_t"),
    "ratio",
    "Creep factor at the partitions",
    "Factor de flecha diferida con la tabiquería",
  ),
  meanFinal: term("Λ∞", "ratio", "Final creep factor of the whole load", "Factor diferido final de toda la carga"),
  meanAtPartitions: term(
    text("Λ_p", "Λ_t"),
    "ratio",
    "Creep factor of the load before the partitions",
    "Factor diferido de la carga previa a la tabiquería",
  ),
};

export const AT_THE_END = place(text("lt", "dif"), "in the long term", "a largo plazo");
export const AT_PARTITIONS = place(text("tp", "tt"), "at the partitions", "al construir la tabiquería");

/** The long term by an effective modulus. */
export const AGED = {
  share: term("k_qp", "ratio", "Quasi-permanent share of the load", "Fracción cuasipermanente de la carga"),
  phi: term("φ_m", "ratio", "Mean creep coefficient", "Coeficiente de fluencia medio"),
  E: term("Ec,eff", "stress", "Effective modulus", "Módulo efectivo"),
  kappa_I: term("κ_I", "curvature", "Shrinkage curvature, uncracked", "Curvatura de retracción sin fisurar"),
  kappa_II: term("κ_II", "curvature", "Shrinkage curvature, cracked", "Curvatura de retracción fisurada"),
  kappa: term("κ_cs", "curvature", "Shrinkage curvature", "Curvatura de retracción"),
  growth: term("k_φ", "ratio", "Factor on the instantaneous deflection", "Factor sobre la flecha instantánea"),
  f_cs: term("f_sh", "fine", "Deflection by shrinkage", "Flecha por retracción"),
};
