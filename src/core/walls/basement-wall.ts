import { SECTION } from "../sections/terms";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { BASEMENT } from "./retaining-terms";

export interface EarthLoad {
  H: number;
  gamma: number;
  K: number;
  surcharge: number;
  /** The length of wall that the forces are for. */
  b: number;
}

/** Depths are from its top. */
export interface WallForces {
  p_base: number;
  E: number;
  R_top: number;
  R_base: number;
  z_max: number;
  M_max: number;
  at(z: number): { p: number; V: number; M: number };
}

export const EARTH_SOURCES = {
  p_base: mechanics("K·(q + γ·H)"),
  E: mechanics("K·b·(q·H + γ·H²/2)"),
  R_top: mechanics("K·b·(q·H/2 + γ·H²/6)"),
  R_base: mechanics("E − R_sup"),
  z_max: mechanics("(√(q² + 2·γ·R_sup/(K·b)) − q)/γ"),
  M_max: mechanics("R_sup·z_M − K·b·(q·z_M²/2 + γ·z_M³/6)"),
};

const WITHOUT_SURCHARGE: typeof EARTH_SOURCES = {
  ...EARTH_SOURCES,
  p_base: mechanics("K·γ·H"),
  E: mechanics("K·b·γ·H²/2"),
  R_top: mechanics("E/3"),
  z_max: mechanics("H/√3"),
  M_max: mechanics("R_sup·z_M − K·b·γ·z_M³/6"),
};

/** A wall pinned at the floor over it and at its base, with drained, level ground up to its top. */
export function basementWall({ H, gamma, K, surcharge, b }: EarthLoad, w?: Working): WallForces {
  const [top, slope] = [K * surcharge * b, K * gamma * b];
  const E = top * H + (slope * H * H) / 2;
  const R_top = (top * H) / 2 + (slope * H * H) / 6;
  const at: WallForces["at"] = (z) => ({
    p: (top + slope * z) / b,
    V: R_top - top * z - (slope * z * z) / 2,
    M: R_top * z - (top * z * z) / 2 - (slope * z ** 3) / 6,
  });
  const z_max = (2 * R_top) / (top + Math.sqrt(top * top + 2 * slope * R_top));
  const forces = { p_base: at(H).p, E, R_top, R_base: E - R_top, z_max, M_max: at(z_max).M, at };
  if (w) {
    const sources = surcharge ? EARTH_SOURCES : WITHOUT_SURCHARGE;
    w.given(SECTION.b, b);
    for (const key of ["p_base", "E", "R_top", "R_base", "z_max", "M_max"] as const)
      w.line(BASEMENT[key], sources[key], forces[key]);
  }
  return forces;
}
