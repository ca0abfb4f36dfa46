// Heat through a wall or roof of plane layers (IRAM 11601), against the limits of IRAM 11605.
import { atMost, interpolate } from "../numeric";
import { Refusal } from "../refusal";
import { text } from "../text";
import { cited } from "../working/citation";
import type { Working } from "../working/working";
import { writeFromTable } from "./table-line";
import { HEAT, HEAT_LIMIT, SEASONS } from "./terms";

/** Levels of comfort, the best first. */
export const LEVELS = ["A", "B", "C"] as const;

export type Level = (typeof LEVELS)[number];
export type Enclosure = "wall" | "roof";
export type Zone = "I" | "II" | "III" | "IV" | "V" | "VI";

type ByLevel = readonly [A: number, B: number, C: number];

const COLDEST = -15;

/** Table 1, for each level: a value a degree of outside design temperature, from −15 °C to 0 °C. */
const WINTER: Record<Enclosure, readonly (readonly number[])[]> = {
  wall: [
    [0.23, 0.23, 0.24, 0.25, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31, 0.32, 0.33, 0.35, 0.36, 0.38],
    [0.6, 0.61, 0.63, 0.65, 0.67, 0.69, 0.72, 0.74, 0.77, 0.8, 0.83, 0.87, 0.91, 0.95, 0.99, 1],
    [1.01, 1.04, 1.08, 1.11, 1.15, 1.19, 1.23, 1.28, 1.33, 1.39, 1.45, 1.52, 1.59, 1.67, 1.75, 1.85],
  ],
  roof: [
    [0.2, 0.2, 0.21, 0.21, 0.22, 0.23, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28, 0.29, 0.3, 0.31, 0.32],
    [0.52, 0.53, 0.55, 0.56, 0.58, 0.6, 0.61, 0.63, 0.65, 0.67, 0.69, 0.72, 0.74, 0.77, 0.8, 0.83],
    [1],
  ],
};

/** Tables 2 and 3. Zones V and VI have no summer limit. */
const HOT: Record<Enclosure, ByLevel> = { wall: [0.45, 1.1, 1.8], roof: [0.18, 0.45, 0.72] };
const TEMPERATE: Record<Enclosure, ByLevel> = { wall: [0.5, 1.25, 2], roof: [0.19, 0.48, 0.76] };
const SUMMER: Partial<Record<Zone, Record<Enclosure, ByLevel>>> = { I: HOT, II: HOT, III: TEMPERATE, IV: TEMPERATE };

/** 5.3.2 and 5.3.3: the summer limits are for a solar absorptance of 0.6 to 0.8. */
const COLOUR = { wall: { light: 1.2, dark: 0.85 }, roof: { light: 1.3, dark: 0.8 } };

/** Surface resistances, in m²·K/W. Heat rises through a roof in winter, and falls through it in summer. */
const INSIDE = { wall: { winter: 0.13, summer: 0.13 }, roof: { winter: 0.1, summer: 0.17 } };
const OUTSIDE = 0.04;

export const HEAT_SOURCES = {
  layer: cited("IRAM 11601", "t[m]/k"),
  U: cited("IRAM 11601", "1/(R_si + R_t + R_se)"),
  winter: cited("IRAM 11605", text("table 1, linear in t_ed", "tabla 1, lineal en t_ed")),
  summer: cited("IRAM 11605", text("tables 2 and 3, by zone and colour", "tablas 2 y 3, según zona y color")),
  colour: cited("IRAM 11605 5.3.2, 5.3.3", text("for {α} and the element", "según {α} y el elemento")),
};

/** Of a layer `t` mm thick. */
export function layerResistance(t: number, k: number, w?: Working): number {
  const R = t / 1000 / k;
  w?.line(HEAT.R, HEAT_SOURCES.layer, R);
  return R;
}

export interface Exposure {
  element: Enclosure;
  t_ed: number;
  zone: Zone;
  absorptance: number;
}

export interface Season {
  U: number;
  /** By level; none where the season is not checked. */
  limits?: Record<Level, number>;
}

export interface Transmittance {
  winter: Season;
  summer: Season;
  /** The worse season's U over its limit, by level. */
  ratios: Record<Level, number>;
  reached?: Level;
}

function byLevel(value: (index: number, level: Level) => number): Record<Level, number> {
  return { A: value(0, "A"), B: value(1, "B"), C: value(2, "C") };
}

function colourFactor({ element, absorptance }: Exposure): number {
  if (!atMost(0.6, absorptance)) return COLOUR[element].light;
  return atMost(absorptance, 0.8) ? 1 : COLOUR[element].dark;
}

/** `R` is the resistance from face to face. */
export function transmittance(R: number, exposure: Exposure, w?: Working): Transmittance {
  const { element, t_ed, zone } = exposure;
  if (t_ed < COLDEST) throw new Refusal("tooColdForTable", { min: COLDEST });
  w?.given(HEAT.R_se, OUTSIDE, HEAT_SOURCES.U.clause);
  const U = (season: keyof typeof SEASONS): number => {
    const [R_si, at] = [INSIDE[element][season], w?.at(SEASONS[season])];
    const value = 1 / (R_si + R + OUTSIDE);
    at?.given(HEAT.R_si, R_si, HEAT_SOURCES.U.clause);
    at?.line(HEAT.U, HEAT_SOURCES.U, value);
    return value;
  };
  const winterLimit = (i: number, level: Level): number => {
    const table = WINTER[element][i].map((limit, degrees) => [COLDEST + degrees, limit] as const);
    const limit = interpolate(table, t_ed);
    if (w)
      writeFromTable(
        w.at(SEASONS.winter),
        HEAT_LIMIT[level],
        HEAT_SOURCES.winter,
        { table, x: t_ed, symbol: "t_ed" },
        limit,
      );
    return limit;
  };
  const summerLimits = (tabulated: ByLevel): Record<Level, number> => {
    const colour = colourFactor(exposure);
    w?.found(HEAT.colour, HEAT_SOURCES.colour, colour);
    return byLevel((i, level) => {
      const limit = tabulated[i] * colour;
      w?.at(SEASONS.summer).line(HEAT_LIMIT[level], { ...HEAT_SOURCES.summer, formula: `${tabulated[i]}·c_α` }, limit);
      return limit;
    });
  };
  const inSummer = SUMMER[zone]?.[element];
  const winter = { U: U("winter"), limits: byLevel(winterLimit) };
  const summer = { U: U("summer"), limits: inSummer && summerLimits(inSummer) };
  const ratios = byLevel((_, level) =>
    Math.max(winter.U / winter.limits[level], summer.U / (summer.limits?.[level] ?? Infinity)),
  );
  return { winter, summer, ratios, reached: LEVELS.find((level) => atMost(ratios[level], 1)) };
}
