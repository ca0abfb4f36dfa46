import { WIND } from "../../actions/terms";
import { cited } from "../../working/citation";
import type { Working } from "../../working/working";

export type Roughness = "I" | "II" | "III" | "IV";

/** Table 6.2: Kz at 10 m, and its exponent. */
const PROFILE: Readonly<Record<Roughness, readonly [number, number]>> = {
  I: [1, 0.1],
  II: [0.9, 0.13],
  III: [0.75, 0.17],
  IV: [0.6, 0.22],
};

/** Below this height the speed is taken as constant. */
const LOWEST = 5000;

export interface WindSite {
  /** In m/s. */
  v_k: number;
  roughness: Roughness;
  c?: number;
  K_t?: number;
  K_d?: number;
  K_k?: number;
}

export interface WindPressure {
  K_z: number;
  v_c: number;
  q_c: number;
  p: number;
}

const SPEED_CLAUSE = "UNIT 50-84 6.2";

export const WIND_SOURCES = {
  K_z: cited(SPEED_CLAUSE, "K_10·(max(z; 5 m)/(10 m))^α"),
  v_c: cited(SPEED_CLAUSE, "K_t·K_z·K_d·K_k·v_k"),
  q_c: cited("UNIT 50-84", "(v_c[m/s]²/16.3)·10 N/m²"),
  p: cited("UNIT 50-84", "c·q_c"),
};

/** UNIT 50-84 6.2. v²/16.3 is in daN/m², as air of 1.225 kg/m³ gives. */
export function windPressure(site: WindSite, z: number, w?: Working): WindPressure {
  const { v_k, roughness, c = 1, K_t = 1, K_d = 1, K_k = 1 } = site;
  const [atTenMetres, exponent] = PROFILE[roughness];
  if (w) {
    for (const [name, factor] of [
      ["c", c],
      ["K_t", K_t],
      ["K_d", K_d],
      ["K_k", K_k],
    ] as const)
      w.whole().given(WIND[name], factor);
    w.whole().given(WIND.K_10, atTenMetres, SPEED_CLAUSE);
    w.whole().given(WIND.alpha, exponent, SPEED_CLAUSE);
  }
  const K_z = atTenMetres * (Math.max(z, LOWEST) / 10_000) ** exponent;
  w?.line(WIND.K_z, WIND_SOURCES.K_z, K_z);
  const v_c = K_t * K_z * K_d * K_k * v_k;
  w?.line(WIND.v_c, WIND_SOURCES.v_c, v_c);
  const q_c = (v_c ** 2 / 16.3) * 1e-5;
  w?.line(WIND.q_c, WIND_SOURCES.q_c, q_c);
  const p = c * q_c;
  w?.line(WIND.p, WIND_SOURCES.p, p);
  return { K_z, v_c, q_c, p };
}
