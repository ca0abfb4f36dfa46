// The elastic spectrum for 5 % of damping (part I, 3.5.1). Periods are in seconds and accelerations in g.
import { Refusal } from "../../refusal";
import { ACTION } from "../../seismic/terms";
import { text } from "../../text";
import type { Working } from "../../working/working";
import { partI } from "./cite";

export type Zone = 0 | 1 | 2 | 3 | 4;
/** The spectral type, or soils that need a study of their own. */
export type Site = 1 | 2 | 3 | "SF";
export type RiskGroup = "Ao" | "A" | "B" | "C";

/** 2.4. */
const RISK_FACTOR: Readonly<Record<RiskGroup, number>> = { Ao: 1.5, A: 1.3, B: 1, C: 0.8 };

/** Tables 3.1, 3.2 and 6.1, with the near-fault factor of 3.12. That of 3.11 is 1. */
const ZONES = {
  1: { a_s: 0.08, C_a: [0.09, 0.12, 0.19], C_v: [0.13, 0.18, 0.26], N_v: 1, T_3: 3, C_u: 1.7 },
  2: { a_s: 0.15, C_a: [0.18, 0.22, 0.3], C_v: [0.25, 0.32, 0.5], N_v: 1, T_3: 5, C_u: 1.6 },
  3: { a_s: 0.25, C_a: [0.29, 0.32, 0.35], C_v: [0.39, 0.47, 0.74], N_v: 1.2, T_3: 8, C_u: 1.45 },
  4: { a_s: 0.35, C_a: [0.37, 0.4, 0.36], C_v: [0.51, 0.59, 0.9], N_v: 1.2, T_3: 13, C_u: 1.4 },
};

const BY_ZONE_AND_SITE = partI("3.5.1.1", text("Table 3.1, for {zone} and {site}", "Tabla 3.1, según {zone} y {site}"));

export const SOURCES = {
  gamma_r: partI("2.4", text("By group: Ao 1.5, A 1.3, B 1, C 0.8", "Según el grupo: Ao 1.5, A 1.3, B 1, C 0.8")),
  a_s: partI("3.5.1.1", text("Table 3.1, for {zone}", "Tabla 3.1, según {zone}")),
  C_a: BY_ZONE_AND_SITE,
  N_v: partI("3.5.1.1", text("1.2 from zone 3, and 1 under it", "1.2 desde la zona 3, y 1 por debajo")),
  C_v: partI("3.5.1.1", "C_v0·N_v"),
  T_1: partI("3.5.1.1", "0.2·T_2"),
  T_2: partI("3.5.1.1", "C_v/(2.5·C_a) s"),
  T_3: partI("3.5.1.1", text("Table 3.2, for {zone}", "Tabla 3.2, según {zone}")),
  C_u: partI("6.2.3", text("Table 6.1, for {zone}", "Tabla 6.1, según {zone}")),
  T_max: partI("6.2.3", "C_u·T_a"),
  k_v: partI("3.5.2", "γr·C_a/2"),
};

export const ORDINATE = {
  rising: partI("3.5.1", "C_a·(1 + 1.5·T/T_1)"),
  plateau: partI("3.5.1", "2.5·C_a"),
  falling: partI("3.5.1", "C_v/T[s]"),
  tail: partI("3.5.1", "C_v·T_3[s]/T[s]²"),
};

export function riskFactor(group: RiskGroup, w?: Working): number {
  w?.whole().found(ACTION.gamma_r, SOURCES.gamma_r, RISK_FACTOR[group]);
  return RISK_FACTOR[group];
}

export interface Spectrum {
  zone: Zone;
  a_s: number;
  N_v: number;
  C_a: number;
  C_v: number;
  T_1: number;
  T_2: number;
  T_3: number;
}

function zoneRow(zone: Zone): (typeof ZONES)[1] {
  if (zone === 0) throw new Refusal("noSpectrumInZone0");
  return ZONES[zone];
}

/** 6.2.3: the longest period that the base shear may take. */
export function periodCap(zone: Zone, T_a: number, w?: Working): Record<"C_u" | "T_max", number> {
  const { C_u } = zoneRow(zone);
  const T_max = C_u * T_a;
  w?.found(ACTION.C_u, SOURCES.C_u, C_u);
  w?.line(ACTION.T_max, SOURCES.T_max, T_max);
  return { C_u, T_max };
}

export function spectrumOf(zone: Zone, site: Site, w?: Working): Spectrum {
  const { a_s, N_v, T_3, ...row } = zoneRow(zone);
  if (site === "SF") throw new Refusal("siteNeedsStudy");
  const [C_a, C_v] = [row.C_a[site - 1], row.C_v[site - 1] * N_v];
  const T_2 = C_v / (2.5 * C_a);
  const spectrum = { zone, a_s, N_v, C_a, C_v, T_1: 0.2 * T_2, T_2, T_3 };
  if (w) {
    for (const key of ["a_s", "C_a", "N_v"] as const) w.found(ACTION[key], SOURCES[key], spectrum[key]);
    w.found(ACTION.C_v0, BY_ZONE_AND_SITE, row.C_v[site - 1]);
    for (const key of ["C_v", "T_2", "T_1"] as const) w.line(ACTION[key], SOURCES[key], spectrum[key]);
    w.found(ACTION.T_3, SOURCES.T_3, T_3);
  }
  return spectrum;
}

export function ordinate({ C_a, C_v, T_1, T_2, T_3 }: Spectrum, T: number, w?: Working): number {
  const S_a = T <= T_1 ? C_a * (1 + (1.5 * T) / T_1) : T <= T_2 ? 2.5 * C_a : T <= T_3 ? C_v / T : (C_v * T_3) / T ** 2;
  w?.line(ACTION.S_a, ORDINATE[T <= T_1 ? "rising" : T <= T_2 ? "plateau" : T <= T_3 ? "falling" : "tail"], S_a);
  return S_a;
}

/** The vertical action as a share of the permanent load (3.5.2). */
export function verticalShare({ C_a }: Spectrum, group: RiskGroup, w?: Working): number {
  const k_v = (C_a / 2) * riskFactor(group, w);
  w?.line(ACTION.k_v, SOURCES.k_v, k_v);
  return k_v;
}
