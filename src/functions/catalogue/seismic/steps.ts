// Results that the single-step functions share with the whole building's.
import { partI } from "../../../core/codes/cirsoc103/cite";
import * as regularity from "../../../core/codes/cirsoc103/regularity";
import { ORDINATE, SOURCES as SPECTRUM } from "../../../core/codes/cirsoc103/spectrum";
import { SOURCES as METHOD } from "../../../core/codes/cirsoc103/static-method";
import { ACTION, PLAN, REGULARITY, STOREY } from "../../../core/seismic/terms";
import { cases, comparison, mechanics } from "../../../core/working/citation";

export const SPECTRUM_STEPS = {
  a_s: [ACTION.a_s, SPECTRUM.a_s],
  C_a: [ACTION.C_a, SPECTRUM.C_a],
  C_v: [ACTION.C_v, SPECTRUM.C_v],
  T_1: [ACTION.T_1, SPECTRUM.T_1],
  T_2: [ACTION.T_2, SPECTRUM.T_2],
  T_3: [ACTION.T_3, SPECTRUM.T_3],
} as const;

export const PERIOD_CAP = [ACTION.T_max, SPECTRUM.T_max] as const;

const { plateau, falling, tail } = ORDINATE;

export const SHEAR_STEPS = {
  gamma_r: [ACTION.gamma_r, SPECTRUM.gamma_r],
  S_a: [ACTION.S_a, partI("6.2.2", cases({ plateau, falling, tail }).formula)],
  C_min: [ACTION.C_min, cases({ high: METHOD.C_min_high, low: METHOD.C_min_low })],
  C: [ACTION.C, METHOD.C],
  V_0: [ACTION.V_0, METHOD.V_0],
  k_v: [ACTION.k_v, SPECTRUM.k_v],
} as const;

export const DISTRIBUTION = cases({ plain: METHOD.F, under: METHOD.F_under_top, top: METHOD.F_at_top });

export const BASE_MOMENT = [ACTION.M_0, mechanics("Σ F·z")] as const;

export const MASS_STEPS = {
  x_cm: [PLAN.x_cm, mechanics("Σ W·x/Σ W")],
  y_cm: [PLAN.y_cm, mechanics("Σ W·y/Σ W")],
} as const;

export const DRIFT_STEPS = {
  theta: [STOREY.theta, partI("6.4.1", "C_d·Δ_e/(γr·h)")],
  theta_max: [STOREY.theta_max, METHOD.theta_max],
} as const;

export const DRIFT_RATIO = comparison("θ/θ_adm");

export const METHOD_STEPS = {
  H_max: [REGULARITY.H_max, regularity.SOURCES.H_max],
  T_lim: [REGULARITY.T_lim, regularity.SOURCES.T_lim],
} as const;

export const ALLOWED = [
  REGULARITY.allowed,
  partI("2.7.2, 2.7.3", "T_mod ≤ T_lim; n ≤ 3 | H < 9 m | H ≤ H_max, regular"),
] as const;
