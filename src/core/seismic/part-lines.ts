// The lines that close a building's working with the storey i, or the wall j, that was asked for.
import { partI } from "../codes/cirsoc103/cite";
import { inLanguage, mapText, text } from "../text";
import { WALL } from "../walls/shear-wall-terms";
import { comparison, mechanics } from "../working/citation";
import { marked, place, type Term } from "../working/term";
import { FLOORS_HELD, WITH_TORSION, writeDirectShears } from "./analysis-lines";
import { ACROSS, type Building } from "./building";
import { markOf, over, storeyPlace, type BuildingWorking } from "./places";
import { DIRECTIONS, STIFFNESS, type Direction } from "./plan";
import type { StaticAnalysis } from "./static-analysis";
import { CANTILEVER, PLAN, SEISMIC_RATIO, STOREY, WEIGHT } from "./terms";

function indexed<Key extends string>(index: string, terms: Record<Key, Term>): Record<Key, Term> {
  const entries = Object.entries<Term>(terms).map(([key, general]) => [
    key,
    { ...general, symbol: mapText((language) => marked(inLanguage(general.symbol, language), index)) },
  ]);
  return Object.fromEntries(entries) as Record<Key, Term>;
}

const { L_x, L_y, x_cm, y_cm, x_cr, y_cr } = PLAN;
const { F, V, M, e, e_a, M_t, d_e, d_u, theta, CE } = STOREY;

/** Those that the building's working has for every storey. */
const OF_EVERY_STOREY = { W: WEIGHT.W, L_x, L_y, x_cm, y_cm, F, V, M, theta, CE };

export const OF_STOREY = indexed("i", {
  ...OF_EVERY_STOREY,
  x_cr,
  y_cr,
  e,
  e_a,
  M_t,
  d_e,
  d_u,
  drift_ratio: SEISMIC_RATIO.drift,
});

export const OF_WALL = indexed("j", { ...CANTILEVER, height: WALL.height });

export const STOREY_SOURCES = {
  M_t: partI("6.2.4.2", "V_i·(abs(e_i) + e_a,i)"),
  d_u: partI("6.4", "C_d·d_e,i/γr"),
  drift_ratio: comparison("θ_i/θ_adm"),
};

const ASKED = text("As above", "Ya calculado");

export function writeStorey(
  lines: BuildingWorking,
  building: Building,
  analysis: StaticAnalysis,
  direction: Direction,
  storey: number,
  found: Partial<Record<keyof typeof OF_STOREY, number>>,
): void {
  const w = lines.whole;
  for (const key of Object.keys(OF_EVERY_STOREY) as (keyof typeof OF_EVERY_STOREY)[]) {
    const symbol = inLanguage(OF_EVERY_STOREY[key].symbol, "en");
    w.line(OF_STOREY[key], { formula: `${symbol}@${storey}`, clause: ASKED }, found[key]);
  }
  for (const each of DIRECTIONS) {
    const [walls, axis] = [writeDirectShears(lines, building, analysis, each, storey), ACROSS[each]];
    const centre = `(${over(`V_dir@#@${storey}·${axis}@#`, walls)})/${lines.symbol("ΣV_dir", each)}@${storey}`;
    w.line(OF_STOREY[`${axis}_cr`], mechanics(centre), found[`${axis}_cr`]);
  }
  const [across, above] = [ACROSS[direction], building.z.map((_, i) => storeyPlace(i + 1)).slice(storey - 1)];
  w.line(OF_STOREY.e, mechanics(`(${over(`F@#·${across}_cm@#`, above)})/V_i − ${across}_cr,i`), found.e);
  w.line(OF_STOREY.e_a, partI("6.2.4.2", `κ_a·(${over(`F@#·L_${across}@#`, above)})/V_i`), found.e_a);
  w.line(OF_STOREY.M_t, STOREY_SOURCES.M_t, found.M_t);
  w.found(OF_STOREY.d_e, WITH_TORSION, found.d_e);
  w.line(OF_STOREY.d_u, STOREY_SOURCES.d_u, found.d_u);
  w.line(OF_STOREY.drift_ratio, STOREY_SOURCES.drift_ratio, found.drift_ratio);
}

/** In the order of a wall's cases, after that without torsion. */
const ECCENTRIC = DIRECTIONS.flatMap((direction) =>
  ["−", "+"].map((sign, i) =>
    place(`${direction}${"ab"[i]}`, `along ${direction} with ${sign}e_a`, `según ${direction} con ${sign}e_a`),
  ),
);

export function writeWall(
  lines: BuildingWorking,
  building: Building,
  analysis: StaticAnalysis,
  index: number,
  storey: number,
): void {
  const [w, mark] = [lines.whole, markOf(lines.walls[index])];
  const { height, k, storeys, cases } = analysis.walls[index];
  w.line(OF_WALL.height, { formula: `hw@${mark}`, clause: ASKED }, height);
  w.calling({ hw: "hw_j", I_e: `I_e@${mark}`, A_e: `A_e@${mark}` }).line(OF_WALL.k, STIFFNESS.k, k);
  const foot = storeys.at(storey - 1);
  if (!foot) return;
  writeDirectShears(lines, building, analysis, building.walls[index].direction, storey);
  w.line(OF_WALL.V_direct, { formula: `V_dir@${mark}@${storey}`, clause: ASKED }, foot.V_direct);
  for (const key of ["V", "M"] as const) {
    // The solve leaves rounding where a symmetric building has nothing.
    const inCase = (i: number): number => {
      const value = cases[i][key][storey - 1];
      return Math.abs(value) < 1e-9 * foot[key] ? 0 : value;
    };
    if (key === "M") w.found(OF_WALL.M_direct, FLOORS_HELD, inCase(0));
    ECCENTRIC.forEach((at, i) => w.at(at).found(OF_WALL[key], WITH_TORSION, inCase(i + 1)));
    const greatest = `max(abs(${key}_dir,j); ${over(`abs(${key}_j@#)`, ECCENTRIC, "; ")})`;
    w.line(OF_WALL[key], partI("6.2.4", greatest), foot[key]);
  }
}
