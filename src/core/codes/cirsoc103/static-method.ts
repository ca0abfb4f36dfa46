// Part I, chapter 6: from the weights to the floor forces and the drift.
import { sum } from "../../numeric";
import { Refusal } from "../../refusal";
import { ofStorey, storeyPlace, wallPlace, over } from "../../seismic/places";
import { ACTION, CANTILEVER, STOREY, WEIGHT } from "../../seismic/terms";
import { text } from "../../text";
import { WALL } from "../../walls/shear-wall-terms";
import { mechanics, series } from "../../working/citation";
import type { Working } from "../../working/working";
import { partI } from "./cite";
import { ordinate, riskFactor, type RiskGroup, type Spectrum } from "./spectrum";

export const SOURCES = {
  W_L: partI("3.6", "f1·L·a·b"),
  W_S: partI("3.6", "f2·S·a·b"),
  T_a: partI("6.2.3.1", "C_r·H[m]^x s"),
  T_a_walls: partI("6.2.3.2", "0.0062·H[m]/√C_w s"),
  T: partI("6.2.3", "min(T_mod; T_max)"),
  C_min_high: partI("6.2.2", "0.8·a_s·N_v/R"),
  C_min_low: partI("6.2.2", "0.11·C_a·γr"),
  C: partI("6.2.2", "max(S_a·γr/R; C_min)"),
  C_zone0: partI("2.5.2", text("0.015, for zone 0", "0.015, para la zona 0")),
  V_0: partI("6.2.1", "C·W"),
  F_top: partI("6.2.4.1", "0.1·V_0"),
  needs_F_top: partI("6.2.4.1", "{T_mod} > 2·{T_2}"),
  no_F_top: partI("6.2.4.1", text("None while {T_mod} ≤ 2·{T_2}", "Nula mientras {T_mod} ≤ 2·{T_2}")),
  F: partI("6.2.4.1", "V_0·W@i·z@i/ΣWz"),
  F_under_top: partI("6.2.4.1", "(V_0 − F_t)·W@i·z@i/ΣWz"),
  F_at_top: partI("6.2.4.1", "(V_0 − F_t)·W@i·z@i/ΣWz + F_t"),
  Delta_u: partI("6.4", "C_d·Δ_e/γr"),
  theta: partI("6.4.1", "Δ_u/h"),
  theta_max: partI(
    "6.4.2",
    text(
      "Table 6.4: groups Ao and A 0.010, B 0.015; with detached parts 0.015 and 0.025",
      "Tabla 6.4: grupos Ao y A 0.010, B 0.015; con elementos a salvo 0.015 y 0.025",
    ),
  ),
};

export type Occupancy = "roof" | "dwelling" | "assembly" | "storage" | "full" | "other";

/** f1 of table 3.3. */
export const LIVE_SHARE: Readonly<Record<Occupancy, number>> = {
  roof: 0,
  dwelling: 0.25,
  assembly: 0.5,
  storage: 0.75,
  full: 1,
  other: 0.2,
};

/** The greater f2 of table 3.3, for roofs that do not shed their snow. */
export const SNOW_SHARE = 0.7;

/** A box in plan with unfactored loads: D, L and S on its area, and P in all. */
export interface Element {
  a: number;
  b: number;
  h?: number;
  D?: number;
  L?: number;
  use?: Occupancy;
  S?: number;
  P?: number;
}

export interface SeismicWeight {
  W_D: number;
  W_L: number;
  W_S: number;
  W: number;
}

/** 3.6. */
export function seismicWeight(element: Element, unitWeight: number, f2 = SNOW_SHARE, w?: Working): SeismicWeight {
  const { a, b, h = 0, D = 0, L = 0, use = "full", S = 0, P = 0 } = element;
  const [W_D, W_L, W_S] = [a * b * (unitWeight * h + D) + P, LIVE_SHARE[use] * L * a * b, f2 * S * a * b];
  const weight = { W_D, W_L, W_S, W: W_D + W_L + W_S };
  if (w) writeWeight(w, element, f2, weight);
  return weight;
}

/** A load that the element lacks has no line. */
function writeWeight(w: Working, { h, D, L, use = "full", S, P }: Element, f2: number, weight: SeismicWeight): void {
  const added = (...parts: (string | 0 | undefined)[]): string => parts.filter(Boolean).join(" + ");
  const spread = h && D ? "(γ·h + D)" : added(h && "γ·h", D && "D");
  const permanent = added(spread && `a·b·${spread}`, P && "P");
  if (permanent) w.line(WEIGHT.W_D, mechanics(permanent), weight.W_D);
  if (L) {
    w.given(WEIGHT.f1, LIVE_SHARE[use], SOURCES.W_L.clause);
    w.line(WEIGHT.W_L, SOURCES.W_L, weight.W_L);
  }
  if (S) {
    w.whole().given(WEIGHT.f2, f2, SOURCES.W_S.clause);
    w.line(WEIGHT.W_S, SOURCES.W_S, weight.W_S);
  }
  const whole = added(permanent && "W_D", L && "W_L", S && "W_S");
  if (whole) w.line(WEIGHT.W, partI("3.6", whole), weight.W);
  else w.given(WEIGHT.W, weight.W);
}

export type StructuralSystem = "concreteFrame" | "steelFrame" | "eccentricBraces" | "other";

/** Cr and x of table 6.2. */
const PERIOD_LAW: Readonly<Record<StructuralSystem, readonly [number, number]>> = {
  steelFrame: [0.0724, 0.8],
  concreteFrame: [0.0466, 0.9],
  eccentricBraces: [0.0731, 0.75],
  other: [0.0488, 0.75],
};

/** 6.2.3.1. */
export function approximatePeriod(H: number, system: StructuralSystem = "other", w?: Working): number {
  const [C_r, x] = PERIOD_LAW[system];
  const T_a = C_r * (H / 1000) ** x;
  w?.given(ACTION.C_r, C_r, SOURCES.T_a.clause);
  w?.given(ACTION.exponent, x, SOURCES.T_a.clause);
  w?.line(ACTION.T_a, SOURCES.T_a, T_a);
  return T_a;
}

/** 6.2.3.2, from the walls of one direction. */
export function wallPeriod(
  H: number,
  planArea: number,
  walls: readonly { length: number; t: number; height: number }[],
  w?: Working,
): { C_w: number; T_a: number } {
  const areas = walls.map(
    ({ length, t, height }) => ((H / height) ** 2 * length * t) / (1 + 0.83 * (height / length) ** 2),
  );
  const C_w = (100 * sum(areas)) / planArea;
  const T_a = (0.0062 * (H / 1000)) / Math.sqrt(C_w);
  if (w) {
    const places = walls.map((_, i) => wallPlace(i + 1));
    walls.forEach((wall, i) => {
      const at = w.at(places[i]);
      for (const key of ["length", "t", "height"] as const) at.given(WALL[key], wall[key]);
      at.line(ACTION.A_w, partI("6.2.3.2", "(H/hw)²·lw·t/(1 + 0.83·(hw/lw)²)"), areas[i]);
    });
    w.line(ACTION.C_w, partI("6.2.3.2", `100·(${over("A_w@#", places)})/A`), C_w);
    w.line(ACTION.T_a, SOURCES.T_a_walls, T_a);
  }
  return { C_w, T_a };
}

export interface SeismicCoefficient {
  S_a: number;
  C_min: number;
  C: number;
}

/** 6.2.2. The rising branch is not used: a stiff building softens towards the plateau as it cracks. */
export function seismicCoefficient(
  spectrum: Spectrum,
  group: RiskGroup,
  R: number,
  T: number,
  w?: Working,
): SeismicCoefficient {
  const { zone, a_s, N_v, C_a, T_2 } = spectrum;
  const gamma_r = riskFactor(group, w);
  const S_a = ordinate(spectrum, Math.max(T, T_2), w);
  const C_min = zone >= 3 ? (0.8 * a_s * N_v) / R : 0.11 * C_a * gamma_r;
  const C = Math.max((S_a * gamma_r) / R, C_min);
  w?.line(ACTION.C_min, zone >= 3 ? SOURCES.C_min_high : SOURCES.C_min_low, C_min);
  w?.line(ACTION.C, SOURCES.C, C);
  return { S_a, C_min, C };
}

/** 2.5.2: the force for a building of zone 0 that is not exempt. Group Ao needs the whole method. */
export function zone0Coefficient(group: RiskGroup, w?: Working): number {
  if (group === "Ao") throw new Refusal("noSpectrumInZone0");
  const C = 0.015;
  w?.found(ACTION.C, SOURCES.C_zone0, C);
  return C;
}

/** 6.2.1. */
export function baseShearOf(C: number, W: number, w?: Working): number {
  const V_0 = C * W;
  w?.line(ACTION.V_0, SOURCES.V_0, V_0);
  return V_0;
}

/** 6.2.4.1: the share of the base shear that is set apart for the top. `T` is the period without its cap. */
export const topShare = (T: number, T_2: number): number => (T > 2 * T_2 ? 0.1 : 0);

/** 6.2.4.1, for floors from the lowest. */
export function floorForces(
  V_0: number,
  W: readonly number[],
  z: readonly number[],
  atTop: number,
  w?: Working,
): number[] {
  const total = sum(W.map((weight, i) => weight * z[i]));
  const F = W.map((weight, i) => V_0 * (((1 - atTop) * weight * z[i]) / total + (i === W.length - 1 ? atTop : 0)));
  if (w) {
    w.whole().line(STOREY.Wz, partI("6.2.4.1", series("W@#·z@#", W.length)), total);
    if (atTop) {
      w.found(STOREY.needsTop, SOURCES.needs_F_top, true);
      w.line(STOREY.F_top, SOURCES.F_top, atTop * V_0);
    } else w.found(STOREY.F_top, SOURCES.no_F_top, 0);
    F.forEach((force, i) => {
      const source = !atTop ? SOURCES.F : i === F.length - 1 ? SOURCES.F_at_top : SOURCES.F_under_top;
      w.at(storeyPlace(i + 1)).line(STOREY.F, ofStorey(source, i + 1), force);
    });
  }
  return F;
}

/** 6.4. */
export const ultimateDisplacement = (d_e: number, C_d: number, group: RiskGroup, w?: Working): number =>
  (C_d * d_e) / riskFactor(group, w);

/** Table 6.4. Group C has no limit. */
export function driftLimit(group: RiskGroup, detached: boolean, w?: Working): number | undefined {
  if (group === "C") return undefined;
  const limit = group === "B" ? (detached ? 0.025 : 0.015) : detached ? 0.015 : 0.01;
  w?.whole().given(STOREY.detached, detached);
  w?.whole().found(STOREY.theta_max, SOURCES.theta_max, limit);
  return limit;
}

/** 8.4.4.1: the stability coefficient from which P-Δ counts, or at which the building is unstable if that is less. */
export function stabilityLimit(C_d: number, w?: Working): number {
  const limit = Math.min(0.1, 0.5 / C_d);
  w?.line(STOREY.CE_lim, partI("8.4.4.1", "min(0.1; 0.5/C_d)"), limit);
  return limit;
}

/** R of table 5.1 for a cantilever wall. Its z is that of 5.3, which is also (3-2) of part II. */
export function cantileverReduction(height: number, length: number, w?: Working): number {
  const z = Math.min(Math.max(2.5 - (0.5 * height) / length, 1), 2);
  const R = 5 / z;
  w?.line(CANTILEVER.aspect, partI("5.3", "min(max(2.5 − 0.5·hw/lw; 1); 2)"), z);
  w?.line(CANTILEVER.R, partI("5.1.1", "5/z"), R);
  return R;
}

/** R of a building that stays elastic (5.1.2). */
export const ELASTIC_REDUCTION = 1.5;
