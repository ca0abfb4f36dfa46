// The bars of a failure plane, gathered into few enough sets to print.
import type { Bars } from "../bars/bars";
import { sum } from "../numeric";
import type { FailurePlanes } from "./failure-planes";
import type { Bar, Point } from "./geometry";
import { steelStress } from "./law";

const STATES = ["yieldedInCompression", "compressed", "stretched", "yieldedInTension"] as const;

export type BarState = (typeof STATES)[number];

/** Bars whose stress is linear in their depth, so that the stress at their centre gives their force. `x` and `y` are its point. */
export interface BarForce extends Point {
  bars: readonly Bar[];
  /** Set where they are all the bars in that state, and not one row. */
  state?: BarState;
  area: number;
  depth: number;
  strain: number;
  stress: number;
  force: number;
}

const MOST_ROWS = 20;
const SAME_DEPTH = 1e-4;

function forceOf(planes: FailurePlanes, bars: readonly Bar[], state?: BarState): BarForce {
  const stressOf = (bar: Bar): number => steelStress(planes.law, planes.strainAt(planes.depthOf(bar)));
  const mean = (value: (bar: Bar) => number, weight: (bar: Bar) => number): number =>
    sum(bars.map((bar) => weight(bar) * value(bar))) / sum(bars.map(weight));
  const areaOf = (bar: Bar): number => bar.area;
  const weight = state ? (bar: Bar): number => bar.area * stressOf(bar) : areaOf;
  const area = sum(bars.map(areaOf));
  const depth = mean((bar) => planes.depthOf(bar), areaOf);
  const stress = mean(stressOf, areaOf);
  const [x, y] = [mean((bar) => bar.x, weight), mean((bar) => bar.y, weight)];
  return { bars, state, area, x, y, depth, strain: planes.strainAt(depth), stress, force: area * stress };
}

/** From the compressed side: row by row, or state by state where the rows are many. Bars that carry nothing are left out. */
export function barForces(planes: FailurePlanes): BarForce[] {
  const strainOf = (bar: Bar): number => planes.strainAt(planes.depthOf(bar));
  const active = planes.section.bars
    .filter((bar) => (bar.untied ? strainOf(bar) < 0 : strainOf(bar) !== 0))
    .sort((p, q) => planes.depthOf(p) - planes.depthOf(q));
  const rows: Bar[][] = [];
  for (const bar of active) {
    const row = rows.at(-1);
    if (row && planes.depthOf(bar) - planes.depthOf(row[0]) < SAME_DEPTH) row.push(bar);
    else rows.push([bar]);
  }
  if (rows.length <= MOST_ROWS) return rows.map((row) => forceOf(planes, row));

  const epsY = planes.law.fy / planes.law.Es;
  const stateOf = (bar: Bar): BarState => STATES[[epsY, 0, -epsY].filter((limit) => strainOf(bar) < limit).length];
  return STATES.flatMap((state) => {
    const bars = active.filter((bar) => stateOf(bar) === state);
    return bars.length ? [forceOf(planes, bars, state)] : [];
  });
}

/** Placed bars as a designation, the thickest first. */
export function designationOf(bars: readonly Bar[]): Bars {
  const diameters = bars.map(({ diameter }) => diameter).sort((p, q) => q - p);
  return [...new Set(diameters)].map((diameter) => ({
    diameter,
    count: diameters.filter((each) => each === diameter).length,
  }));
}
