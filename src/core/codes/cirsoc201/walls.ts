import { atMost } from "../../numeric";
import { WALL_LIMIT, WALL_STRENGTH } from "../../walls/shear-wall-terms";
import type { Cited } from "../../working/citation";
import type { Working } from "../../working/working";
import { seismicWalls } from "../cirsoc103/walls";
import { BY_BAR, SHEAR_RATIO, VERTICAL_FOR_SHEAR, leastWebRatios, verticalForShear } from "../methods/aci-walls";
import { WEB_LIMITS, writeWebConstants } from "../methods/wall-web";
import type { Materials } from "../rules/materials";
import type { WallRules, WallShape, WallWeb, WebLimits } from "../rules/wall";
import { cite } from "./cite";
import { reducedRoot } from "./materials";
import { PHI_SHEAR, stirrupStrength } from "./shear";

const SHEAR = {
  V_c: cite("11.10.5", "v_0/6·t·d"),
  V_c_tension: cite("11.10.5", "v_0/6·max(1 + 0.3·N_min/(Ac·1 MPa); 0)·t·d"),
  V_max: cite("11.10.3", "0.75·5/6·v_0·t·d"),
  rho_h_calc: cite("11.10.9.1", "max(V_u/0.75 − V_c; 0)/(fyt·t·d)"),
  V_rd: cite("11.10.9.1", "min(0.75·(V_c + ρ_h·fyt·t·d); V_max)"),
};

const FYT_CLAUSE = cite("11.5.2", "").clause;
const ORDINARY_SPACING = cite("14.3.5", "min(3·t; 300 mm)");

const FOR_SHEAR = {
  rho_h_min: cite("11.10.9.2", `${SHEAR_RATIO}`),
  rho_v_min: cite("11.10.9.4", VERTICAL_FOR_SHEAR),
  s_h_max: cite("11.10.9.3", "min(lw/5; 3·t; 300 mm)"),
  s_v_max: cite("11.10.9.5", "min(lw/3; 3·t; 300 mm)"),
};

const N_RD = cite("14.5.2", "0.55·0.65·fck·Ac·max(1 − (lu/(32·t))²; 0)");

function writeLimits(w: Working, limits: WebLimits, highShear: boolean): void {
  w.found(WALL_LIMIT.highShear, cite("11.10.9", "{V_u} > 0.75·{V_c}/2"), highShear);
  if (highShear) {
    for (const key of WEB_LIMITS) w.line(WALL_LIMIT[key], FOR_SHEAR[key], limits[key]);
    return;
  }
  w.found(WALL_LIMIT.rho_h_min, cite("14.3.3", BY_BAR), limits.rho_h_min);
  w.found(WALL_LIMIT.rho_v_min, cite("14.3.2", BY_BAR), limits.rho_v_min);
  for (const key of ["s_h_max", "s_v_max"] as const) w.line(WALL_LIMIT[key], ORDINARY_SPACING, limits[key]);
}

function ordinaryLimits(m: Materials, { t }: WallShape, web: WallWeb): WebLimits {
  const spacing = Math.min(3 * t, 300);
  return { ...leastWebRatios(m, web, { diameter: 16, fyk: 420 }), s_h_max: spacing, s_v_max: spacing };
}

function shearLimits(wall: WallShape, placed: number, needed: number): WebLimits {
  const { length, t } = wall;
  return {
    rho_h_min: SHEAR_RATIO,
    rho_v_min: verticalForShear(wall, placed, needed),
    s_h_max: Math.min(length / 5, 3 * t, 300),
    s_v_max: Math.min(length / 3, 3 * t, 300),
  };
}

/** A result that an elastic wall takes from this code, and a ductile one from CIRSOC 103 part II. */
const either = (elastic: string, ductile: string, formula: string): Cited =>
  cite(`${elastic} | 103 II ${ductile}`, formula);

export const walls: WallRules = {
  shear(m, wall, web, V, N, w) {
    const { length, t } = wall;
    const [area, fyt] = [t * 0.8 * length, stirrupStrength(m)];
    const tension = Math.max(1 + (0.3 * Math.min(N, 0)) / (t * length), 0);
    const V_c = (reducedRoot(m) / 6) * tension * area;
    const V_max = PHI_SHEAR * (5 / 6) * reducedRoot(m) * area;
    const rho_h_calc = Math.max(V / PHI_SHEAR - V_c, 0) / (fyt * area);
    const V_rd = Math.min(PHI_SHEAR * (V_c + web.rho_h * fyt * area), V_max);
    const highShear = !atMost(V, (PHI_SHEAR * V_c) / 2);
    const limits = highShear ? shearLimits(wall, web.rho_h, rho_h_calc) : ordinaryLimits(m, wall, web);
    const shear = { V_c, V_max, V_rd, rho_h_calc, ...limits };
    if (w) {
      const { clause } = SHEAR.V_c;
      writeWebConstants(w, { d: [0.8 * length, clause], root: [reducedRoot(m), clause], fyt: [fyt, FYT_CLAUSE] });
      w.line(WALL_STRENGTH.V_c, N < 0 ? SHEAR.V_c_tension : SHEAR.V_c, V_c);
      for (const key of ["V_max", "rho_h_calc", "V_rd"] as const) w.line(WALL_STRENGTH[key], SHEAR[key], shear[key]);
      writeLimits(w, limits, highShear);
    }
    return shear;
  },
  jointResistance(m, { Ac, As, N, rough, atOverstrength }, w) {
    const [mu_f, fyt] = [(rough ? 1 : 0.6) * m.lambda, stirrupStrength(m)];
    const nominal = Math.min(mu_f * Math.max(As * fyt + N, 0), Math.min(0.2 * m.fck, 5.5) * Ac);
    const V_joint = (atOverstrength ? 1 : PHI_SHEAR) * nominal;
    if (w) {
      writeWebConstants(w, { fyt: [fyt, FYT_CLAUSE] });
      w.line(WALL_STRENGTH.friction, cite("11.7.4", rough ? "1·λ" : "0.6·λ"), mu_f);
      const clamping = N < 0 ? "max(As·fyt + N_min; 0)" : "(As·fyt + N_min)";
      const formula = `${atOverstrength ? "" : "0.75·"}min(μ_f·${clamping}; 0.2·fck·Ac; 5.5 MPa·Ac)`;
      w.line(WALL_STRENGTH.V_joint, cite("11.7.4", formula), V_joint);
    }
    return V_joint;
  },
  axialResistance({ fck }, { length, t, clear }, w) {
    const N_rd = 0.55 * 0.65 * fck * length * t * Math.max(1 - (clear / (32 * t)) ** 2, 0);
    w?.line(WALL_STRENGTH.N_rd, N_RD, N_rd);
    return N_rd;
  },
  leastThickness({ clear }, w) {
    const t_min = Math.max(clear / 25, 100);
    w?.line(WALL_LIMIT.t_min, cite("14.5.3", "max(lu/25; 100 mm)"), t_min);
    return t_min;
  },
  oneLayerUpTo: 250,
  lateral: seismicWalls,
  seismic: seismicWalls,
  clauses: {
    layers: either("14.3.4", "3.3.2, 3.5.4.2, 3.5.6.3", "").clause,
    slenderness: cite("14.4", "").clause,
    across: cite("14.2", "").clause,
    laps: either("12", "3.6.2.5, 3.7", "").clause,
  },
  sources: {
    V_c: either("11.10.5", "3.6.2.4", "λ·√f'c/6·t·d | v_c,p·t·d; d = 0.8·lw"),
    V_max: either("11.10.3", "3.6.2", "0.75·⅚·λ·√f'c·t·d | v_lim·t·d"),
    V_rd: either("11.10.9.1", "3.6.2.5", "φ·(V_c + ρ_h·fy·t·d) ≤ V_max; φ = 0.75 | 1"),
    rho_h_calc: either("11.10.9.1", "3.6.2.5", "(V_u/φ − V_c)/(fy·t·d)"),
    V_joint: either("11.7.4", "3.6.2.5", "φ·μ_f·(As·fy + N_min) ≤ φ·min(0.2·f'c; 5.5 MPa)·Ac; μ_f = 0.6·λ, λ"),
    N_rd: N_RD,
    t_min: either("14.5.3", "3.3", "max(lu/25; 100 mm) | n > 2: b_cr, 0.04·(1 + μ/10)·lu"),
    rho_h_min: either("14.3.3, 11.10.9.2", "3.6.2.5", "2 ‰; V > φ·V_c/2: 2.5 ‰ | ≥ 0.7/fy"),
    rho_v_min: either(
      "14.3.2, 11.10.9.4",
      "3.5.4.1",
      "1.2 ‰; V > φ·V_c/2: 2.5 ‰ + ½·(2.5 − hw/lw)·(ρ_h − 2.5 ‰) | ≥ 0.7/fy",
    ),
    s_h_max: either("14.3.5, 11.10.9.3", "3.6.2.5", "min(3·t; 300 mm); V > φ·V_c/2 | μ > 1: ≤ lw/5"),
    s_v_max: either("14.3.5, 11.10.9.5", "3.6.2.5", "min(3·t; 300 mm); V > φ·V_c/2 | μ > 1: ≤ lw/3"),
  },
};
