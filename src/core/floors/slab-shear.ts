// One-way shear in a floor's slab, which has no stirrups.
import { stripOf } from "../bars/trade";
import type { Web } from "../codes/rules/shear";
import type { Point } from "../sections/geometry";
import { plainShearResistance } from "../slabs/plate-section";
import type { Task } from "../task";
import { beside, cut, sidesOf } from "./cuts";
import { bothWays } from "./curves";
import { stepsOf } from "./design-moments";
import type { Floor } from "./floor";
import { isLine, type Line } from "./model";
import { sectionAt, usualDepth } from "./pad-punching";
import type { Pad } from "./pads";
import { SNAP, between, boxRound, isWithin, lengthOf } from "./plane";
import type { Reinforcement } from "./reinforcement";
import type { FloorState } from "./state";

/** The row of the user's table that a section stands beside. */
export interface Origin {
  table: "supports" | "loads" | "zones";
  row: number;
}

/** On a metre of width. */
export interface ShearCheck extends Origin, Point {
  h: number;
  web: Web;
  V: number;
  V_rd: number;
  ratio: number;
}

interface ShearSection extends Origin {
  line: Line;
  /** Whether the whole section is one strip, as across a bay, or it is read strip by strip. */
  isWhole: boolean;
}

/** At d from each wall, beam and line load, at each change of section, and across the bay at d from each pad. */
function sectionsOf(floor: Floor, pads: readonly Pad[], cover: number, strip: number): ShearSection[] {
  const { supports, loads } = floor.model;
  const depthAt = (point: Point): number => usualDepth(sectionAt(floor, point) ?? floor.plate.sections[0], cover);
  const along = (line: Line & { row: number }, table: Origin["table"], offset: number): ShearSection[] =>
    bothWays(line).map((way) => ({ table, row: line.row, line: beside(way, offset, strip), isWhole: false }));
  const atDepth = (line: Line, width = 0): number => width / 2 + depthAt(between(line.from, line.to, 0.5));
  return [
    ...supports
      .filter(isLine)
      .flatMap((line) => along(line, "supports", atDepth(line, line.kind === "beam" ? line.b : line.t))),
    ...loads.flatMap((load) => (load.shape === "line" ? along(load, "loads", atDepth(load)) : [])),
    ...stepsOf(floor).flatMap((line) => along(line, "zones", 2 * SNAP)),
    ...pads.flatMap(({ table, row, size = { b: 2, h: 2 }, ...centre }) =>
      sidesOf(boxRound(centre, size)).map((side) => ({
        table,
        row,
        line: beside(side, depthAt(centre), Math.max(floor.plate.plan.span / 2, lengthOf(side) + 4 * depthAt(centre))),
        isWhole: true,
      })),
    ),
  ];
}

function checkSection(
  floor: Floor,
  steel: Reinforcement,
  states: readonly FloorState[],
  { line, isWhole, ...origin }: ShearSection,
  counts: (point: Point) => boolean,
): ShearCheck[] {
  const { design } = floor.plate;
  const [b, { strip }] = [stripOf(design), steel.grid];
  const [nx, ny] = [(line.from.y - line.to.y) / lengthOf(line), (line.to.x - line.from.x) / lengthOf(line)];
  // What an opening or a column leaves of a strip is no measure of it.
  const stretches = cut(floor, line, isWhole ? undefined : counts);
  const longest = Math.max(...stretches.map(({ length }) => length));
  return stretches
    .filter(({ length }) => length >= Math.min(strip / 2, longest))
    .flatMap((stretch) => {
      const { section, samples, length } = stretch;
      const stations = isWhole ? [length / 2] : stretch.stations(strip / 2);
      const averaged = stretch.averaging(stations, isWhole ? length : strip);
      const meansOf = (values: number[]): Float64Array => averaged(new Float64Array(values));
      const most = stations.map(() => ({ top: 0, bottom: 0 }));
      for (const state of states) {
        const shears = meansOf(samples.map((at) => state.shearsAt(at)).map(({ vx, vy }) => vx * nx + vy * ny));
        const moments = meansOf(
          samples
            .map((at) => state.momentsAt(at))
            .map(({ mx, my, mxy }) => mx * nx * nx + my * ny * ny + 2 * mxy * nx * ny),
        );
        shears.forEach((v, i) => {
          const face = moments[i] < 0 ? "top" : "bottom";
          most[i][face] = Math.max(most[i][face], Math.abs(v));
        });
      }
      return (["top", "bottom"] as const).flatMap((face) => {
        const layers = samples.map((at) => [steel.at(at, section, face, "x"), steel.at(at, section, face, "y")]);
        const areas = meansOf(layers.map(([x, y]) => x.As * nx ** 4 + y.As * ny ** 4));
        const depths = meansOf(layers.map(([x, y]) => x.d * nx * nx + y.d * ny * ny));
        return stations.map((s, i) => {
          const web = { bw: b * section.shape.b, d: depths[i], As: b * areas[i], sigma: 0 };
          const [V, V_rd] = [b * most[i][face], plainShearResistance(design, web)];
          return { ...origin, ...stretch.pointAt(s), h: section.h, web, V, V_rd, ratio: V / V_rd };
        });
      });
    });
}

/** The worst strip beside each row. Within 2·d of a pad, its punching is the check. */
export function* checkShear(
  floor: Floor,
  steel: Reinforcement,
  states: readonly FloorState[],
  pads: readonly Pad[],
  cover: number,
): Task<ShearCheck[]> {
  const reaches = pads.map((pad) => 2 * usualDepth(sectionAt(floor, pad) ?? floor.plate.sections[0], cover));
  const counts = ({ x, y }: Point): boolean => !pads.some(({ box }, i) => isWithin(box, x, y, reaches[i]));
  const worst = new Map<string, ShearCheck>();
  for (const section of sectionsOf(floor, pads, cover, steel.grid.strip)) {
    const key = section.table + section.row;
    for (const check of checkSection(floor, steel, states, section, counts))
      if (check.ratio > (worst.get(key)?.ratio ?? 0) * (1 + 1e-9)) worst.set(key, check);
    yield;
  }
  return [...worst.values()];
}
