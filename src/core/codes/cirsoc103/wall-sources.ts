// The formulas of part II, chapter 3, case by case.
import { text } from "../../text";
import { cases } from "../../working/citation";
import type { SeismicWallRules } from "../rules/wall";
import { partI, partII } from "./cite";

export const OMEGA_V = {
  low: partII("3.6.1.1", "0.9 + n/10"),
  tall: partII("3.6.1.1", "min(1.3 + n/30; 1.8)"),
};

export const CAPACITY_SHEAR = partII("3.6.1.1", "max(min(ω_v·φ_o; μ/0.85); 1)·V");

export const V_HINGE = {
  slender: partII("3.6.2.4, 3.9.2", "min(0.6·λ·min(σ_N[MPa]; √σ_N[MPa]) MPa; v_c,ext)"),
  none: partII("3.6.2.4, 3.9.2", text("None in tension, or with {hw} ≤ {lw}", "Nula en tracción, o con {hw} ≤ {lw}")),
};

export const V_OUT = {
  web: partII("3.6.2.4", "max(0.27·v_0 + σ_N/4; 0)"),
  flexural: partII("3.6.2.4", "max(min(0.27·v_0 + σ_N/4; 0.05·v_0 + lw·(0.1·v_0 + 0.2·σ_N)/e_v); 0)"),
};

/** What a ductile wall has in place of its code's own rules for shear. */
export const DUCTILE_SHEAR = {
  V_c: partII("3.6.2.4", "v_c,p·t·d"),
  V_max: partII("3.6.2", "v_lim·t·d"),
  rho_h_calc: partII("3.6.2.5", "max(v_n − v_c,p; 0)/fyt"),
  V_rd: partII("3.6.2.5", "min(V_c + ρ_h·fyt·t·d; V_max)"),
};

export const DUCTILE_LIMITS = {
  rho_h_min: partII("3.6.2.5", "0.7 MPa/fyt"),
  rho_v_min: partII("3.5.4.1", "0.7 MPa/fyt"),
  s_h_max: partII("3.6.2.5", "min(lw/5; 3·t; 450 mm)"),
  s_v_max: partII("3.6.2.5", "min(lw/3; 3·t; 450 mm)"),
};

export const SOURCES: SeismicWallRules["sources"] = {
  N_min: partI("3.7.1", "(0.9 − k_v)·D"),
  N_max: partI("3.7.1", "(1.2 + k_v)·D + L_E"),
  M_u: partI("3.7.1", "max(M; V·lu); n > 1: max(M; V·lu/2)"),
  mu: partII("3.2.2", "0.8·max(R; 5/z); 1 ≤ z = 2.5 − 0.5·hw/lw ≤ 2"),
  phi_o: partII("3.5.6.3", "1.4·M_n/M"),
  omega_v: cases(OMEGA_V),
  V_u: partII("3.6.1.1", "V_E | ω_v·φ_o·V_E ≤ μ·V_E/0.85"),
  L_p: partII("3.5.6.2", "max(lw; hw/6)"),
  v_n: partII("3.6.2.1", "V_u/(t·d)"),
  v_lim: partII("3.6.2.2, 3.6.2.3", "min((φ_o/μ + 0.15)·v_0; 0.2·fck; 1.1·v_0; 9 MPa)"),
  v_hinge: { ...V_HINGE.slender, formula: "0.6·λ·min(σ_N; √σ_N) ≤ v_c,ext; hw ≤ lw: 0; σ_N = N_min/Ac [MPa]" },
  v_out: {
    ...V_OUT.web,
    formula: "min(0.27·v_0 + σ_N/4; 0.05·v_0 + lw·(0.1·v_0 + 0.2·σ_N)/(M/V_E − lw/2)); v_0 = λ·√fck",
  },
  V_o: partII("3.9.1.2", "φ_o·V_E"),
  V_dowel: partII("3.9.1.1", "0.25·As_w·fyk"),
  V_f: partII("3.9.1.1", "0.25·fck·t·c"),
  V_di: partII("3.9.1.2", "R_d·(V_o − V_do − V_f); 0 ≤ R_d = 1.6 − 2.2·φ_o/μ ≤ 1"),
  c_c: partII("3.5.6.3", "0.3·φ_o·lw/μ"),
  c_conf: partII("3.5.6.3", "max(c − 0.7·c_c; c/2)"),
  s_ties: partII("3.5.6", "ρ_e > 2/fy: 6·Ø; c > c_c: min(6·Ø; t/2; 150 mm)"),
  A_tie: partII("2.2.7, 3.5.6.3", "max(Ø6; Ab·s/(96·Ø); (μ/40 + 0.1)·s·h″·Ag/Ac·f'c/fy·(c/lw − 0.07))"),
  l_ties: partII("3.5.6.2, 3.5.6.3", "max(l_e; c_conf); ρ_v > 2/fy: lw/2"),
};
