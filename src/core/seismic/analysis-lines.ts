// The working of the static method on a whole building, where no single rule writes it.
import { partI } from "../codes/cirsoc103/cite";
import { ACCIDENTAL_ECCENTRICITY, IRREGULARITY_WORDS } from "../codes/cirsoc103/regularity";
import { SOURCES, cantileverReduction } from "../codes/cirsoc103/static-method";
import { sum } from "../numeric";
import { text, type Text } from "../text";
import { mechanics, series } from "../working/citation";
import type { Place } from "../working/term";
import type { Working } from "../working/working";
import { WALL } from "../walls/shear-wall-terms";
import type { Building } from "./building";
import { markOf, ofStorey, over, storeyPlace, type BuildingWorking } from "./places";
import { DIRECTIONS, type Direction } from "./plan";
import type { StaticAnalysis } from "./static-analysis";
import { ACTION, CANTILEVER, REGULARITY, STOREY } from "./terms";

export const RAYLEIGH = partI("6.2.3", "2·π·√(δ[m]/9.80665) s");
export const STABILITY = partI("8.4.4.1", "P@i·Δ_e@i/(V@i·h@i)");

export const FLOORS_HELD = mechanics(
  text("Stiffness method, with no floor turning", "Método de rigidez, sin giro de los pisos"),
);

export const WITH_TORSION = mechanics(
  text(
    "Stiffness method, with the forces moved {κ_a} of the width to either side",
    "Método de rigidez, con las fuerzas desplazadas {κ_a} del ancho hacia cada lado",
  ),
);

export function writeLevels(w: Working, z: readonly number[], heights: readonly number[]): void {
  z.forEach((level, i) => {
    const at = w.at(storeyPlace(i + 1));
    at.given(STOREY.z, level);
    at.line(STOREY.h, mechanics(i ? `z − z@${i}` : "z"), heights[i]);
  });
}

export function writeRayleigh(w: Working, trial: readonly number[], d: readonly number[], delta: number): void {
  trial.forEach((F, i) =>
    w
      .whole()
      .at(storeyPlace(i + 1))
      .line(STOREY.F_trial, mechanics("W·z/H"), F),
  );
  d.forEach((moved, i) => w.at(storeyPlace(i + 1)).found(STOREY.d_trial, FLOORS_HELD, moved));
  w.line(STOREY.delta, mechanics(`(${series("W@#·d*@#²", d.length)})/(${series("F*@#·d*@#", d.length)})`), delta);
}

/** From the top down, as they add up. */
export function writeStoreyForces(w: Working, V: readonly number[], M: readonly number[]): void {
  for (let n = V.length; n > 0; n--) {
    const [at, isTop] = [w.at(storeyPlace(n)), n === V.length];
    at.line(STOREY.V, mechanics(isTop ? `F@${n}` : `F@${n} + V@${n + 1}`), V[n - 1]);
    at.line(STOREY.M, mechanics(`V@${n}·h@${n}${isTop ? "" : ` + M@${n + 1}`}`), M[n - 1]);
  }
  w.line(ACTION.M_0, mechanics(series("F@#·z@#", V.length)), M[0]);
}

type Shape = Pick<StaticAnalysis, "torsion" | "softness" | "mass" | "irregularity"> & Record<"T" | "setback", number>;

/** The building's regularity is that of its worse direction. */
export function writeRegularity(lines: BuildingWorking, storeys: number, shape: Shape): void {
  const w = lines.whole;
  const worse = (symbol: string): string => `max(${DIRECTIONS.map((each) => lines.symbol(symbol, each)).join("; ")})`;
  w.line(REGULARITY.torsion_max, partI("2.6.1", worse("r_t")), shape.torsion);
  const byTable = (table: string): Text => text(`Table ${table}, for {r_t,max}`, `Tabla ${table}, según {r_t,max}`);
  w.found(REGULARITY.irregularity, partI("2.6.1", byTable("2.3")), IRREGULARITY_WORDS[shape.irregularity]);
  w.found(REGULARITY.ea_share, partI("6.2.4.2", byTable("6.3")), ACCIDENTAL_ECCENTRICITY[shape.irregularity]);
  if (storeys > 1) {
    const steps = Array.from({ length: storeys - 1 }, (_, i) => `W@${i + 1}/W@${i + 2}; W@${i + 2}/W@${i + 1}`);
    const extents = text("Greatest, along x or y", "La mayor, según x o y");
    w.line(REGULARITY.softness_max, partI("2.6.2", worse("r_k")), shape.softness);
    w.line(REGULARITY.mass, partI("2.6.2", `max(${steps.join("; ")})`), shape.mass);
    w.ifUsed().found(REGULARITY.setback, partI("2.6.2", extents), shape.setback);
  }
  w.line(REGULARITY.T_longest, partI("2.7.3", worse("T_mod")), shape.T);
}

/** The shears of a storey's walls along one direction, which add up to the storey's. Gives those walls. */
export function writeDirectShears(
  lines: BuildingWorking,
  building: Building,
  { walls }: StaticAnalysis,
  direction: Direction,
  storey: number,
): Place[] {
  const own = building.walls.flatMap((wall, i) =>
    wall.direction === direction && wall.storeys >= storey
      ? [{ place: lines.walls[i], V: walls[i].storeys[storey - 1].V_direct }]
      : [],
  );
  const [places, at] = [own.map(({ place }) => place), storeyPlace(storey)];
  for (const { place, V } of own) lines.whole.at(place).at(at).found(CANTILEVER.V_direct, FLOORS_HELD, V);
  const total = sum(own.map(({ V }) => V));
  lines
    .along(direction)
    .at(at)
    .line(CANTILEVER.V_sum, mechanics(over(`V_dir@#@${storey}`, places)), total);
  return places;
}

function writeReduction(
  lines: BuildingWorking,
  building: Building,
  analysis: StaticAnalysis,
  direction: Direction,
): void {
  const places = writeDirectShears(lines, building, analysis, direction, 1);
  building.walls.forEach((wall, i) => {
    if (wall.direction !== direction) return;
    const [at, { height }] = [lines.whole.at(lines.walls[i]), analysis.walls[i]];
    at.line(WALL.height, mechanics(`z@${wall.storeys}`), height);
    cantileverReduction(height, wall.length, at);
  });
  const mean = `(${places.map((at) => `V_dir@${markOf(at)}@1·R_t@${markOf(at)}`).join(" + ")})/ΣV_dir@1`;
  lines.along(direction).line(REGULARITY.R_max, partI("5.1.1", mean), analysis.along[direction].R_max);
}

/** What the forces along a direction do: the storeys' shears, drifts and stability, and the R that the walls give. */
export function writeResponse(
  lines: BuildingWorking,
  building: Building,
  analysis: StaticAnalysis,
  direction: Direction,
): void {
  const [w, { storeys }] = [lines.along(direction), analysis.along[direction]];
  writeStoreyForces(
    w,
    storeys.map(({ V }) => V),
    storeys.map(({ M }) => M),
  );
  for (let n = storeys.length; n > 0; n--) {
    const carried = mechanics(n === storeys.length ? "W" : `W + P@${n + 1}`);
    lines.whole.at(storeyPlace(n)).line(STOREY.P, carried, storeys[n - 1].P);
  }
  storeys.forEach(({ Delta_e, Delta_u, theta, CE }, i) => {
    const at = w.at(storeyPlace(i + 1));
    at.found(STOREY.Delta_e, WITH_TORSION, Delta_e);
    at.line(STOREY.Delta_u, SOURCES.Delta_u, Delta_u);
    at.calling({ h: `h@${i + 1}` }).line(STOREY.theta, SOURCES.theta, theta);
    at.line(STOREY.CE, ofStorey(STABILITY, i + 1), CE);
  });
  writeReduction(lines, building, analysis, direction);
}
