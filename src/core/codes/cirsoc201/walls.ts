import { atMost } from "../../numeric";
import type { Cited } from "../../working/citation";
import { seismicWalls } from "../cirsoc103/walls";
import type { Materials } from "../rules/materials";
import type { WallRules, WallShape, WallWeb, WebLimits } from "../rules/wall";
import { cite } from "./cite";
import { reducedRoot } from "./materials";
import { PHI_SHEAR, stirrupStrength } from "./shear";

const SHEAR_RATIO = 0.0025;

/** 14.3: the lower ratios are for thin bars of 420 MPa. */
function ordinaryLimits({ fyk }: Materials, { t }: WallShape, web: WallWeb): WebLimits {
  const thin = (diameter: number): boolean => diameter <= 16 && fyk >= 0.98 * 420;
  const spacing = Math.min(3 * t, 300);
  return {
    rho_h_min: thin(web.horizontalDiameter) ? 0.002 : 0.0025,
    rho_v_min: thin(web.verticalDiameter) ? 0.0012 : 0.0015,
    s_h_max: spacing,
    s_v_max: spacing,
  };
}

/** 11.10.9. The vertical steel follows the horizontal steel placed, up to that which the shear needs. */
function shearLimits({ length, t, height }: WallShape, placed: number, needed: number): WebLimits {
  const rho_v = SHEAR_RATIO + 0.5 * Math.max(2.5 - height / length, 0) * (placed - SHEAR_RATIO);
  return {
    rho_h_min: SHEAR_RATIO,
    rho_v_min: Math.max(Math.min(rho_v, needed), SHEAR_RATIO),
    s_h_max: Math.min(length / 5, 3 * t, 300),
    s_v_max: Math.min(length / 3, 3 * t, 300),
  };
}

/** A result that an elastic wall takes from this code, and a ductile one from CIRSOC 103 part II. */
const either = (elastic: string, ductile: string, formula: string): Cited =>
  cite(`${elastic} | 103 II ${ductile}`, formula);

export const walls: WallRules = {
  shear(m, wall, web, V, N) {
    const { length, t } = wall;
    const [area, fyt] = [t * 0.8 * length, stirrupStrength(m)];
    const tension = Math.max(1 + (0.3 * Math.min(N, 0)) / (t * length), 0);
    const V_c = (reducedRoot(m) / 6) * tension * area;
    const V_max = PHI_SHEAR * (5 / 6) * reducedRoot(m) * area;
    const rho_h_calc = Math.max(V / PHI_SHEAR - V_c, 0) / (fyt * area);
    const limits = atMost(V, (PHI_SHEAR * V_c) / 2)
      ? ordinaryLimits(m, wall, web)
      : shearLimits(wall, web.rho_h, rho_h_calc);
    return { V_c, V_max, V_rd: Math.min(PHI_SHEAR * (V_c + web.rho_h * fyt * area), V_max), rho_h_calc, ...limits };
  },
  jointResistance(m, { Ac, As, N, rough, atOverstrength }) {
    const friction = (rough ? 1 : 0.6) * m.lambda * Math.max(As * stirrupStrength(m) + N, 0);
    return (atOverstrength ? 1 : PHI_SHEAR) * Math.min(friction, Math.min(0.2 * m.fck, 5.5) * Ac);
  },
  axialResistance: ({ fck }, { length, t, clear }) =>
    0.55 * 0.65 * fck * length * t * Math.max(1 - (clear / (32 * t)) ** 2, 0),
  leastThickness: ({ clear }) => Math.max(clear / 25, 100),
  oneLayerUpTo: 250,
  seismic: seismicWalls,
  clauses: {
    layers: either("14.3.4", "3.3.2, 3.5.4.2, 3.5.6.3", "").clause,
    slenderness: cite("14.4", "").clause,
    across: cite("14.2", "").clause,
    laps: either("12", "3.6.2.5, 3.7", "").clause,
  },
  sources: {
    V_c: either("11.10.5", "3.6.2.4", "λ·√f'c/6·t·d | v_hinge·t·d; d = 0.8·lw"),
    V_max: either("11.10.3", "3.6.2", "0.75·⅚·λ·√f'c·t·d | v_lim·t·d"),
    V_rd: either("11.10.9.1", "3.6.2.5", "φ·(V_c + ρh·fy·t·d) ≤ V_max; φ = 0.75 | 1"),
    rho_h_calc: either("11.10.9.1", "3.6.2.5", "(V_u/φ − V_c)/(fy·t·d)"),
    V_joint: either("11.7.4", "3.6.2.5", "φ·μf·(As·fy + N_min) ≤ φ·min(0.2·f'c, 5.5 MPa)·Ag; μf = 0.6·λ, λ"),
    N_rd: cite("14.5.2", "0.55·0.65·f'c·Ag·[1 − (clear/(32·t))²]"),
    t_min: either("14.5.3", "3.3", "max(clear/25, 100 mm) | n > 2: b_cr, 0.04·(1 + μ/10)·clear"),
    rho_h_min: either("14.3.3, 11.10.9.2", "3.6.2.5", "2 ‰; V > φ·V_c/2: 2.5 ‰ | ≥ 0.7/fy"),
    rho_v_min: either(
      "14.3.2, 11.10.9.4",
      "3.5.4.1",
      "1.2 ‰; V > φ·V_c/2: 2.5 ‰ + ½·(2.5 − hw/lw)·(ρh − 2.5 ‰) | ≥ 0.7/fy",
    ),
    s_h_max: either("14.3.5, 11.10.9.3", "3.6.2.5", "min(3·t, 300 mm); V > φ·V_c/2 | μ > 1: ≤ lw/5"),
    s_v_max: either("14.3.5, 11.10.9.5", "3.6.2.5", "min(3·t, 300 mm); V > φ·V_c/2 | μ > 1: ≤ lw/3"),
  },
};
