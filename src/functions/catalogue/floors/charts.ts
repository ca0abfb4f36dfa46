// A floor for a sheet's charts: its plan, and its maps as dots of a few shades.
import { ANALYSIS } from "../../../core/floors/analysis-lines";
import { LAYERS, MAPS, mapsOf, shadeOf, type FloorMaps } from "../../../core/floors/maps";
import { isLine, type Line } from "../../../core/floors/model";
import { between, lengthOf } from "../../../core/floors/plane";
import { sum } from "../../../core/numeric";
import type { Point } from "../../../core/sections/geometry";
import { edgesOf } from "../../../core/sections/polygon";
import { text } from "../../../core/text";
import type { Result } from "../../define";
import { about, headedTable, type Columns } from "../parts/result-tables";
import { OFF_CHART, fitting, pairsOf, pointAt } from "../parts/square-chart";
import type { Deflecting } from "./deflection";
import type { Designed } from "./design";

export const CELLS_ALONG = 24;
export const FLOOR_CHART_ROWS = CELLS_ALONG ** 2;
export const SHADES = 4;
export const PLAN_SERIES = ["slab", "openings", "walls", "beams", "columns", "punched", "cells"] as const;
export const MAP_SERIES = ["w1", "w2", ...["m", "As"].flatMap((name) => LAYERS.map(({ key }) => `${name}_${key}`))];

type Out = Designed & Deflecting;
type Row = Record<(typeof PLAN_SERIES)[number], Point> & { shades: number[] };

const mapped = (r: Out): FloorMaps => mapsOf(r.floor, r.design.value, r.deflection.value, CELLS_ALONG);

/** A series cannot lift its pen, so separate lines are drawn as close dots. */
function dotted(lines: readonly Line[]): Point[] {
  const lengths = lines.map(lengthOf);
  const step = sum(lengths) / Math.max(FLOOR_CHART_ROWS - lines.length, 1);
  return lines.flatMap(({ from, to }, i) => {
    const count = Math.max(1, Math.floor(lengths[i] / step));
    return Array.from({ length: count }, (_, k) => between(from, to, (k + 0.5) / count));
  });
}

function rowsOf(r: Out): Row[] {
  const [{ outline, supports }, { pads, punching }, { cells, maps }] = [r.floor.model, r.design.value, mapped(r)];
  const [[ring, ...openings], lines] = [outline.rings, supports.filter(isLine)];
  const fit = fitting(ring);
  const series = {
    slab: [...ring, ring[0]],
    openings: dotted(openings.flatMap((each) => edgesOf(each).map(([from, to]) => ({ from, to })))),
    walls: dotted(lines.filter(({ kind }) => kind !== "beam")),
    beams: dotted(lines.filter(({ kind }) => kind === "beam")),
    columns: pads,
    punched: punching.filter(({ check, isRibbed }) => check.utilisation > 1 || isRibbed).map(({ pad }) => pad),
    cells,
  };
  const fitted = PLAN_SERIES.map((name) => [name, series[name].map(fit)] as const);
  return Array.from({ length: FLOOR_CHART_ROWS }, (_, i) => ({
    ...(Object.fromEntries(fitted.map(([name, points]) => [name, pointAt(points, i, name === "slab")])) as Omit<
      Row,
      "shades"
    >),
    shades: maps.map(({ values, peak }) => shadeOf(values.at(i) ?? 0, peak, SHADES)),
  }));
}

/** A cell is in one shade only, since programs differ in which series they draw on top. */
const shades: Columns<Row> = Object.fromEntries(
  MAP_SERIES.flatMap((key, map) =>
    Array.from({ length: SHADES }, (_, i) => [
      `${key}_${i + 1}`,
      ["ratio", (row: Row) => (row.shades[map] === i ? row.cells : OFF_CHART).y],
    ]),
  ),
);

type Peaks = Partial<Record<string, number>>;

function peaksOf(r: Out): Peaks[] {
  const { width, height } = r.floor.model.outline;
  return [{ width, height, ...Object.fromEntries(mapped(r).maps.map(({ key, peak }) => [key, peak])) }];
}

export const PEAKS: typeof MAPS = {
  width: ["span", text("Plan, to scale", "Planta, a escala")],
  height: ["span", text("Along y", "Según y")],
  ...MAPS,
};

export const FLOOR_CHARTS: Readonly<Record<string, Result<Out>>> = {
  charts: headedTable(
    about(
      ["Charts", "Gráficos"],
      "For the sheet's charts, scaled from −1 to 1: the plan, and the cells in each quarter of each map's peak",
      "Para los gráficos de la hoja, a escala de −1 a 1: la planta, y las celdas de cada cuarto del máximo de cada mapa",
    ),
    ANALYSIS.solved,
    rowsOf,
    { ...pairsOf(PLAN_SERIES), ...shades },
  ),
  peaks: headedTable(
    about(
      ["Peaks", "Máximos"],
      "The plan's size, and each map's greatest value",
      "El tamaño de la planta y el máximo de cada mapa",
    ),
    ANALYSIS.solved,
    peaksOf,
    Object.fromEntries(
      Object.entries(PEAKS).map(([key, [kind, label]]) => [key, [kind, (row: Peaks) => row[key], label]]),
    ),
  ),
};
