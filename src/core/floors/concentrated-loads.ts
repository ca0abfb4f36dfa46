// The loads that can punch a slab: point loads, and heavy patches and lines that are short beside its depth.
import { clamp, sum } from "../numeric";
import { distance } from "../sections/polygon";
import type { Box, Load, PointLoad } from "./model";
import type { Plan } from "./plan";
import { SNAP, between, boxOf, lengthOf } from "./plane";

export type Concentrated = Extract<Load, PointLoad>;

/** In depths of the slab. A longer load fails it in one-way shear. */
const LONGEST = 10;
/** In MPa, unfactored. Less shear round a load is far from what any slab resists. */
const SLIGHT = 0.05;
/** In mm, the width that a line load bears on. */
const LINE_WIDTH = 50;

const sidesOf = ({ left, bottom, right, top }: Box): { b: number; h: number } => ({ b: right - left, h: top - bottom });

const clipped = (box: Box, bounds: Box): Box => ({
  left: clamp(box.left, bounds.left, bounds.right),
  right: clamp(box.right, bounds.left, bounds.right),
  bottom: clamp(box.bottom, bounds.bottom, bounds.top),
  top: clamp(box.top, bounds.bottom, bounds.top),
});

/** A skew line has no sides along x and y, so it has no size. A patch counts whole within the slab's bounds. */
function resultantOf(load: Load, bounds: Box): { point: Concentrated; length: number } | undefined {
  const common = { row: load.row, action: load.action, shape: "point", Mx: 0, My: 0 } as const;
  if (load.shape === "point") return { point: load, length: 0 };
  if (load.shape === "line") {
    const [{ b, h }, length] = [sidesOf(boxOf([load.from, load.to])), lengthOf(load)];
    const size = Math.min(b, h) < SNAP ? { b: Math.max(b, LINE_WIDTH), h: Math.max(h, LINE_WIDTH) } : undefined;
    return { point: { ...common, ...between(load.from, load.to, 0.5), P: load.p * length, size }, length };
  }
  if (load.shape !== "area" || !load.box) return undefined;
  const box = clipped(load.box, bounds);
  const size = sidesOf(box);
  const centre = { x: box.left + size.b / 2, y: box.bottom + size.h / 2 };
  return { point: { ...common, ...centre, P: load.q * size.b * size.h, size }, length: Math.max(size.b, size.h) };
}

/** Each resultant, with whether the loads that share its centre are together heavy, and whether it can punch. */
function judged(plan: Plan): { load: Load; point: Concentrated; isHeavy: boolean; isShort: boolean }[] {
  const all = plan.model.loads.flatMap((load) => {
    const resultant = resultantOf(load, plan.bounds);
    return resultant ? [{ load, ...resultant }] : [];
  });
  const depths = [plan.model.h, ...plan.model.zones.map(({ h }) => h)];
  const [depth, deepest] = [Math.min(...depths), Math.max(...depths)];
  return all.map(({ load, point, length }) => {
    const force = sum(all.map((other) => (distance(other.point, point) < SNAP ? Math.abs(other.point.P) : 0)));
    const { b, h } = point.size ?? { b: length, h: 0 };
    const isHeavy = force > SLIGHT * depth * (2 * (b + h) + 4 * depth);
    return { load, point, isHeavy, isShort: length <= LONGEST * deepest && plan.isOnSlab(point) };
  });
}

export const concentratedLoads = (plan: Plan): Concentrated[] =>
  judged(plan).flatMap(({ load, point, isHeavy, isShort }) =>
    load.shape === "point" || (isHeavy && isShort) ? [point] : [],
  );

/** Heavy patches that are too long to punch, or whose centre is off the slab. */
export const widePatches = (plan: Plan): { row: number; box: Box }[] =>
  judged(plan).flatMap(({ load, isHeavy, isShort }) =>
    load.shape === "area" && load.box && isHeavy && !isShort ? [{ row: load.row, box: load.box }] : [],
  );
