// Lines of the working that the single-step functions share with the whole building's.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { mechanics } from "../../../core/working/citation";

export const SPECTRUM_STEPS = {
  a_s: [
    "ratio",
    "Effective ground acceleration, in g",
    "Aceleración efectiva del suelo, en g",
    partI("3.5.1.1", "a_s(zone)"),
  ],
  C_a: [
    "ratio",
    "Parameter of the short periods",
    "Parámetro de los períodos cortos",
    partI("3.5.1.1", "C_a(zone, site)·N_a; N_a = 1"),
  ],
  C_v: [
    "ratio",
    "Parameter of the long periods",
    "Parámetro de los períodos largos",
    partI("3.5.1.1", "C_v(zone, site)·N_v; zone ≥ 3: N_v = 1.2"),
  ],
  T_1: ["period", "Start of the plateau", "Inicio del plafón", partI("3.5.1.1", "0.2·T_2")],
  T_2: ["period", "End of the plateau", "Fin del plafón", partI("3.5.1.1", "C_v/(2.5·C_a)")],
  T_3: ["period", "Corner period", "Período de esquina", partI("3.5.1.1", "T_3(zone)")],
} as const;

export const PERIOD_STEPS = {
  T_a: ["period", "Approximate period", "Período aproximado", partI("6.2.3.1", "C_r·H^x")],
  T_max: ["period", "Cap on the period", "Límite del período", partI("6.2.3", "C_u·T_a")],
} as const;

export const SHEAR_STEPS = {
  gamma_r: ["ratio", "Risk factor", "Factor de riesgo", partI("2.4", "Ao 1.5 | A 1.3 | B 1 | C 0.8")],
  S_a: [
    "ratio",
    "Spectral ordinate used, in g",
    "Ordenada espectral usada, en g",
    partI("6.2.2", "T ≤ T_2: 2.5·C_a | S_a(T)"),
  ],
  C_min: [
    "ratio",
    "Least seismic coefficient",
    "Coeficiente sísmico mínimo",
    partI("6.2.2", "zone ≥ 3: 0.8·a_s·N_v/R | 0.11·C_a·γr"),
  ],
  C: ["ratio", "Seismic coefficient", "Coeficiente sísmico", partI("6.2.2", "S_a·γr/R ≥ C_min")],
  V_0: ["force", "Base shear", "Corte basal", partI("6.2.1", "C·W")],
  k_v: [
    "ratio",
    "Vertical action over the permanent load",
    "Acción vertical sobre la carga permanente",
    partI("3.5.2", "γr·C_a/2"),
  ],
} as const;

export const DISTRIBUTION = partI("6.2.4.1", "V_0·W·z/Σ W·z; T > 2·T_2: 0.9·F, F_n + 0.1·V_0");

export const MASS_STEPS = {
  x_cm: ["span", "Centre of mass, x", "Centro de masa, x", mechanics("Σ W·x/Σ W")],
  y_cm: ["span", "Centre of mass, y", "Centro de masa, y", mechanics("Σ W·y/Σ W")],
} as const;

export const DRIFT_STEPS = {
  theta: [
    "ratio",
    "Storey drift at the worse edge",
    "Distorsión de piso en el peor borde",
    partI("6.4.1", "C_d·Δ_e/(γr·h)"),
  ],
  theta_max: [
    "ratio",
    "Drift allowed",
    "Distorsión admisible",
    partI("6.4.2", "Ao, A: 0.010 | B: 0.015; ND: 0.015 | 0.025"),
  ],
} as const;

export const METHOD_STEPS = {
  H_max: [
    "span",
    "Greatest height for the static method",
    "Altura máxima para el método estático",
    partI("2.7.2", "H_max(zone, group)"),
  ],
  T_lim: [
    "period",
    "Longest period for the static method",
    "Período máximo para el método estático",
    partI("2.7.3", "3·T_2"),
  ],
} as const;

export const ALLOWED = [
  "text",
  "Whether the static method is allowed",
  "Si se admite el método estático",
  partI("2.7.2, 2.7.3", "T ≤ T_lim; n ≤ 3 | H < 9 m | H ≤ H_max, regular"),
] as const;

export const STABILITY = [
  "ratio",
  "Stability coefficient",
  "Coeficiente de estabilidad",
  partI("8.4.4.1", "P·Δ_e/(V·h) < min(0.1, 0.5/C_d)"),
] as const;
