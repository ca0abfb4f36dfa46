// Punching at each column, pile and point load of a floor, and the bending steel that their connections ask for.
import { cleanForce, cleanMoment } from "../analysis/span-forces";
import type { Design } from "../codes/code";
import type { Connection } from "../codes/rules/punching";
import { sum } from "../numeric";
import { Refusal } from "../refusal";
import { barArea, type Point } from "../sections/geometry";
import { checkPunching, type PunchingCheck, type PunchingSteel } from "../slabs/punching";
import { beside, sidesOf } from "./cuts";
import { DIRECTIONS, NO_DEMAND, raise, type DemandGrid } from "./design-moments";
import type { Combined, Floor } from "./floor";
import { connectionsOf, type PadConnection } from "./pad-connection";
import { relieved, tensionFace, type Pad, type SizedPad } from "./pads";
import { SNAP, between, boxRound, lengthOf } from "./plane";
import type { Reinforcement } from "./reinforcement";
import type { SlabSection } from "./sections";
import type { Direction, Face } from "./wood-armer";

/** The depth that is taken before the bars are known. */
export const usualDepth = ({ h }: SlabSection, cover: number): number => Math.max(h - cover - 16, h / 2);

export const sectionAt = ({ plate }: Floor, point: Point): SlabSection | undefined => {
  const found = plate.locator.nearest(point, 2 * SNAP).map(({ element }) => plate.sectionOf(element));
  return found.sort((p, q) => p.h - q.h).at(0);
};

type Piece = Point & { length: number };

/** The slab that bars in one direction cross at each of a column's two faces, and up to `reach` beside it. */
const facesOf = ({ plate }: Floor, { box }: Pad, direction: Direction, reach: number): Piece[][] =>
  sidesOf(box)
    .filter((_, i) => i % 2 === (direction === "x" ? 0 : 1))
    .map((side) => beside(side, 1, lengthOf(side) + 2 * reach))
    .map((line) =>
      plate.locator.along(line, 1).map(({ from, to }) => ({
        ...between(line.from, line.to, (from + to) / 2),
        length: (to - from) * lengthOf(line),
      })),
    );

const widthOf = (samples: readonly Piece[]): number => sum(samples.map(({ length }) => length));

/** In depths h: the slab beside a column that takes its moment. */
const BESIDE = 1.5;

/**
 * The share of a column's moment that bending transfers is carried within 1.5·h of it (ACI 318-19 8.4.2.2), under any
 * code. So is the least steel that a code ties to the punching stress.
 */
export function raiseAtPad(floor: Floor, grid: DemandGrid, pad: SizedPad, cover: number): void {
  const { code, materials } = floor.plate.design;
  const section = sectionAt(floor, pad) as SlabSection;
  const [d, reach] = [usualDepth(section, cover), BESIDE * section.h];
  const connections = code.punching.leastSteel ? connectionsOf(floor, pad, d) : [];
  const least = pad.forces.map((forces) => {
    const ratios = connections.map(
      (each) => code.punching.stresses(materials, { ...each.geometry, ...each.forcesOf(forces), rho: 0 }).rho_min ?? 0,
    );
    return Math.max(0, ...ratios) * d * d * materials.fyd;
  });
  for (const direction of DIRECTIONS) {
    const { b, h } = pad.size;
    const [along, across] = direction === "x" ? [b, h] : [h, b];
    const width = Math.max(...facesOf(floor, pad, direction, reach).map(widthOf));
    if (width < SNAP) continue;
    const gamma_f = 1 / (1 + (2 / 3) * Math.sqrt((along + d) / (across + d)));
    const cells = grid.cellsUnder(
      boxRound(pad, direction === "x" ? { b: b + 4, h: h + 2 * reach } : { b: b + 2 * reach, h: h + 4 }),
    );
    const most = { top: 0, bottom: 0 };
    pad.forces.forEach(({ N, Mx, My }, i) => {
      const face = tensionFace(pad, N);
      most[face] = Math.max(most[face], least[i], (gamma_f * Math.abs(direction === "x" ? My : Mx)) / width);
    });
    for (const face of ["top", "bottom"] as const)
      for (const cell of most[face] ? cells : [])
        raise(grid.layerOf(section, face, direction), cell, { ...NO_DEMAND, M: most[face] });
  }
}

/** The mean depth of the bars at a column, and √(ρx·ρy), each direction at its poorer face. */
function steelOver(
  floor: Floor,
  steel: Reinforcement,
  pad: Pad,
  section: SlabSection,
  face: Face,
): { d: number; rho: number } {
  const depths = DIRECTIONS.map((direction) => steel.at(pad, section, face, direction).d);
  const d = sum(depths) / 2;
  const reach = floor.plate.design.code.punching.leastSteel ? BESIDE * section.h : 3 * d;
  const [x, y] = DIRECTIONS.map((direction, i) => {
    const means = facesOf(floor, pad, direction, reach)
      .filter((samples) => widthOf(samples) > SNAP)
      .map(
        (samples) => sum(samples.map((at) => steel.at(at, section, face, direction).As * at.length)) / widthOf(samples),
      );
    return means.length ? Math.min(...means) / depths[i] : 0;
  });
  return { d, rho: Math.sqrt(x * y) };
}

export interface PadCheck {
  pad: SizedPad;
  /** The depth of the slab at its perimeter. */
  h: number;
  face: Face;
  /** The index of the ultimate state that governs. */
  state: number;
  connection: Connection;
  steel: PunchingSteel;
  check: PunchingCheck;
  /** Whether ribs lie within its critical perimeter, where the rules need solid concrete. */
  isRibbed: boolean;
  /** Whether that perimeter overlaps another pad's of its kind. */
  isCrowded: boolean;
}

const UPRIGHT = Math.PI / 2;

/** As many legs of one diameter, in as many perimeters, as the connection needs. */
function linksFor(design: Design, connection: Connection, diameter?: number): PunchingSteel {
  const { needsSteel, outer } = checkPunching(design, connection, { angle: UPRIGHT });
  if (!diameter || !needsSteel || outer instanceof Refusal) return { angle: UPRIGHT };
  const { perimeters } = outer;
  const { Asw, Asw_min = 0, legs_min } = checkPunching(design, connection, { angle: UPRIGHT, perimeters });
  const count = Math.max(legs_min, Math.ceil(Math.max(Asw, Asw_min) / barArea(diameter) - 1e-9));
  return { angle: UPRIGHT, perimeters, links: [{ count, diameter }] };
}

/** Every eighth point of a perimeter is enough to find the sections under it. */
const sectionsUnder = (floor: Floor, { perimeter }: PadConnection): SlabSection[] =>
  perimeter.flatMap((point, i) => (i % 8 ? [] : (sectionAt(floor, point) ?? [])));

type Trial = Pick<PadCheck, "h" | "face" | "state" | "connection" | "isRibbed"> &
  Record<"reach" | "crushing" | "ratio", number>;

/** Each connection of a pad, in each state that puts one face in tension. */
function trialsOf(
  floor: Floor,
  steel: Reinforcement,
  pad: SizedPad,
  face: Face,
  ultimate: readonly Combined[],
): Trial[] {
  const { code, materials } = floor.plate.design;
  const own = sectionAt(floor, pad) as SlabSection;
  const first = connectionsOf(floor, pad, steelOver(floor, steel, pad, own, face).d);
  // The last is the nearest. A drop panel counts only where it holds that whole perimeter.
  const under = [own, ...sectionsUnder(floor, first[first.length - 1])];
  const thinnest = under.reduce((a, b) => (b.h < a.h ? b : a));
  const { d, rho } = steelOver(floor, steel, pad, thinnest, face);
  const isRibbed = under.some(({ ribs }) => ribs);
  return (thinnest === own ? first : connectionsOf(floor, pad, d)).flatMap((placed) =>
    pad.forces.flatMap((forces, state) => {
      if (tensionFace(pad, forces.N) !== face) return [];
      const { N, M1, M2 } = placed.forcesOf(
        placed.within ? relieved(floor, pad, forces, placed.within, ultimate[state]) : forces,
      );
      const connection = { ...placed.geometry, N: cleanForce(N), M1: cleanMoment(M1), M2: cleanMoment(M2), rho };
      const { tau, tau_rd, crushing } = code.punching.stresses(materials, connection);
      return [{ h: thinnest.h, face, state, connection, isRibbed, reach: placed.reach, crushing, ratio: tau / tau_rd }];
    }),
  );
}

export function checkPad(
  floor: Floor,
  steel: Reinforcement,
  pad: SizedPad,
  loads: { pads: readonly Pad[]; ultimate: readonly Combined[] },
  links?: number,
): PadCheck {
  const { design } = floor.plate;
  const trials = [...new Set(pad.forces.map(({ N }) => tensionFace(pad, N)))].flatMap((face) =>
    trialsOf(floor, steel, pad, face, loads.ultimate),
  );
  // No links mend a crushed strut, so that comes first.
  const size = trials.some(({ crushing }) => crushing > 1) ? "crushing" : "ratio";
  const { h, face, state, connection, isRibbed, reach } = trials.reduce((a, b) =>
    b[size] > a[size] * (1 + 1e-9) ? b : a,
  );
  const gapTo = ({ box }: Pad): number =>
    Math.hypot(
      Math.max(box.left - pad.box.right, pad.box.left - box.right, 0),
      Math.max(box.bottom - pad.box.top, pad.box.bottom - box.top, 0),
    );
  const isCrowded = loads.pads.some((other) => other !== pad && other.table === pad.table && gapTo(other) < 2 * reach);
  const placed = linksFor(design, connection, links);
  return {
    pad,
    h,
    face,
    state,
    connection,
    steel: placed,
    check: checkPunching(design, connection, placed),
    isRibbed,
    isCrowded,
  };
}
