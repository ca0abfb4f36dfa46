// Part I, 2.6 and 2.7: how regular a building is, and whether the static method serves it.
import { atMost } from "../../numeric";
import { REGULARITY, SEISMIC_RATIO } from "../../seismic/terms";
import { text, type Text } from "../../text";
import type { Working } from "../../working/working";
import { partI } from "./cite";
import type { RiskGroup, Spectrum, Zone } from "./spectrum";

export type Irregularity = "low" | "medium" | "extreme";

export const IRREGULARITY_WORDS: Readonly<Record<Irregularity, Text>> = {
  low: text("low", "baja"),
  medium: text("medium", "media"),
  extreme: text("extreme", "extrema"),
};

export const SOURCES = {
  H_max: partI("2.7.2", text("Table 2.5, for {zone} and the group", "Tabla 2.5, según {zone} y el grupo")),
  T_lim: partI("2.7.3", "3·T_2"),
  low: partI(
    "2.7.2, 2.7.3",
    text("{η_T} ≤ 1, with {n} ≤ 3 or {H} under 9 m", "{η_T} ≤ 1, con {n} ≤ 3 o {H} menor que 9 m"),
  ),
  tall: partI(
    "2.7.2, 2.7.3",
    text(
      "{η_T} ≤ 1, {η_H} ≤ 1, and every line of table 2.5 is shown to hold",
      "{η_T} ≤ 1, {η_H} ≤ 1, y se acreditan todas las líneas de la tabla 2.5",
    ),
  ),
};

/** The added eccentricity under which regularity is judged (2.6), as a share of the plan. */
export const TRIAL_ECCENTRICITY = 0.05;
export const EXTREME_TORSION = 1.4;
export const EXTREME_SOFTNESS = 1.7;
/** Table 2.4, lines 2 and 3: the ratio between neighbouring floors from which masses or sizes are irregular. */
const IRREGULAR_STEP = 1.3;
/** 8.2.1.1: the greatest ratio of sides of a floor that may be taken as rigid. */
export const LONGEST_RIGID_FLOOR = 3;

/** Table 6.3, as a share of the plan across the forces. */
export const ACCIDENTAL_ECCENTRICITY: Readonly<Record<Irregularity, number>> = { low: 0, medium: 0.05, extreme: 0.1 };

const MEDIUM_TORSION = 1.2;
const MEDIUM_SOFTNESS = 1.4;

const grade = (ratio: number, medium: number, extreme: number): Irregularity =>
  atMost(extreme, ratio) ? "extreme" : atMost(ratio, medium) ? "low" : "medium";

/** Table 2.3, line 1: from the worse edge's displacement over the mean of both edges. */
export const torsionalIrregularity = (ratio: number): Irregularity => grade(ratio, MEDIUM_TORSION, EXTREME_TORSION);

/** Table 2.4, line 1: from a storey's drift over that of the storey above. */
export const stiffnessIrregularity = (ratio: number): Irregularity => grade(ratio, MEDIUM_SOFTNESS, EXTREME_SOFTNESS);

/** 8.3.1.1: where a building with an extreme irregularity must be redesigned. */
export const barsExtreme = (zone: Zone, group: RiskGroup): boolean => (zone >= 3 ? group !== "C" : group === "Ao");

/** The ratios of 8.3.1.1, where it applies and they are known. */
export function writeExtremes(w: Working, { torsion, softness }: Pick<Regularity, "torsion" | "softness">): void {
  if (torsion)
    w.line(SEISMIC_RATIO.extremeTorsion, partI("8.3.1.1", `r_t,max/${EXTREME_TORSION}`), torsion / EXTREME_TORSION);
  if (softness)
    w.line(SEISMIC_RATIO.extremeSoftness, partI("8.3.1.1", `r_k,max/${EXTREME_SOFTNESS}`), softness / EXTREME_SOFTNESS);
}

export interface Regularity {
  H: number;
  storeys: number;
  /** The period without its cap. */
  T: number;
  /** The greatest ratios of tables 2.3 and 2.4. One that is unknown is not taken to hold. */
  torsion?: number;
  softness?: number;
  mass?: number;
  /** The greatest ratio between the walls' extents in neighbouring storeys. Where it is unknown, `regular` covers it. */
  setback?: number;
  /** The engineer's word for the other lines that table 2.5 asks for. */
  regular?: boolean;
}

/** A ratio to its limit, where it is known. Some limits are not themselves allowed. */
export type Condition = { ratio: number; holds: boolean } | boolean;

export interface Applicability {
  H_max: number;
  T_lim: number;
  /** A low building has only the first. */
  conditions: Partial<
    Record<"period" | "height" | "torsion" | "softness" | "mass" | "setback" | "declared", Condition>
  >;
  allowed: boolean;
}

const upTo = (value: number, limit: number): Condition => ({ ratio: value / limit, holds: atMost(value, limit) });

export const under = (value: number, limit: number): Condition => ({
  ratio: value / limit,
  holds: !atMost(limit, value),
});

/** Table 2.5. It has no column for group C, which takes that of B. */
const HEIGHTS: Readonly<Record<RiskGroup, readonly [lowZones: number, highZones: number]>> = {
  Ao: [16_000, 12_000],
  A: [45_000, 30_000],
  B: [60_000, 45_000],
  C: [60_000, 45_000],
};

/** 2.7.2 and 2.7.3. */
export function applicability(
  { zone, T_2 }: Spectrum,
  group: RiskGroup,
  building: Regularity,
  w?: Working,
): Applicability {
  const { H, storeys, T, torsion = Infinity, softness = Infinity, mass = Infinity, regular = false } = building;
  const lowRise = storeys <= 3 || !atMost(9000, H);
  const H_max = HEIGHTS[group][zone >= 3 ? 1 : 0];
  const [onlyLowTorsion, onlyLowSoftness] = [group === "Ao" && zone >= 3, group === "Ao"];
  const ofTallBuilding = {
    height: upTo(H, H_max),
    torsion: onlyLowTorsion ? upTo(torsion, MEDIUM_TORSION) : under(torsion, EXTREME_TORSION),
    softness: onlyLowSoftness ? upTo(softness, MEDIUM_SOFTNESS) : under(softness, EXTREME_SOFTNESS),
    mass: under(mass, IRREGULAR_STEP),
    ...(building.setback && { setback: under(building.setback, IRREGULAR_STEP) }),
    declared: regular,
  };
  const T_lim = 3 * T_2;
  const conditions: Applicability["conditions"] = { period: upTo(T, T_lim), ...(!lowRise && ofTallBuilding) };
  const allowed = Object.values(conditions).every((each) => (typeof each === "object" ? each.holds : each));
  if (w) {
    if (!lowRise) w.given(REGULARITY.declared, regular);
    w.found(REGULARITY.H_max, SOURCES.H_max, H_max);
    w.line(REGULARITY.T_lim, SOURCES.T_lim, T_lim);
    const formulas = [
      ["period", "2.7.3", "T_mod/T_lim"],
      ["height", "2.7.2", "H/H_max"],
      ["torsion", "2.7.2", `r_t,max/${onlyLowTorsion ? MEDIUM_TORSION : EXTREME_TORSION}`],
      ["softness", "2.7.2", `r_k,max/${onlyLowSoftness ? MEDIUM_SOFTNESS : EXTREME_SOFTNESS}`],
      ["mass", "2.7.2", `r_m/${IRREGULAR_STEP}`],
      ["setback", "2.7.2", `r_g/${IRREGULAR_STEP}`],
    ] as const;
    for (const [key, clause, formula] of formulas) {
      const condition = conditions[key];
      if (typeof condition === "object" && condition.ratio < Infinity)
        w.line(SEISMIC_RATIO[key], partI(clause, formula), condition.ratio);
    }
    w.found(REGULARITY.allowed, lowRise ? SOURCES.low : SOURCES.tall, allowed);
  }
  return { H_max, T_lim, conditions, allowed };
}
