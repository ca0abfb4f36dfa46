// Next to a column or a sharp corner the moment is singular, and a smooth fit misses up to a quarter of its integral
// along a line. Virtual work on a kink along that line gives the integral exactly, so the fit is made up to it.
import { clamp } from "../numeric";
import type { Point } from "../sections/geometry";
import type { Spot } from "./grading";
import type { Line } from "./model";
import { Axes, boxOf, lengthOf } from "./plane";
import type { Plate } from "./plate";
import type { Sample } from "./probes";
import { RIGIDITIES, Triangle } from "./triangle";

/** A length of a line round singular points. What the fit misses there is the work on `unknowns` less `samples`. */
export interface Closure {
  normal: Point;
  unknowns: readonly number[];
  /** The moment across the line for a unit of each of them. */
  moments: readonly number[];
  samples: readonly Sample[];
}

/** In sizes of the mesh, from the singular points: what is missed is put back within `core`, and is sought up to `whole`. */
const REACH = { core: 0.75, whole: 3 };
/** A node this near the line, in mm, is on it. */
const ON_LINE = 0.1;

type Window = Record<"from" | "to", number>;

/** 1 within a window and `start` beyond it, and falling smoothly to 0 at `end` beyond it. */
function fading({ from, to }: Window, s: number, start: number, end: number): number {
  const t = clamp((Math.max(from - s, s - to) - start) / (end - start), 0, 1);
  return 1 - t * t * (3 - 2 * t);
}

function windowsOf(spots: readonly Spot[], axes: Axes, length: number, size: number): Window[] {
  const near = spots
    .map((spot) => ({ ...axes.local(spot), reach: spot.reach }))
    .filter(({ y, reach }) => Math.abs(y) < reach + size)
    .sort((a, b) => a.x - a.reach - b.x + b.reach);
  const windows: Window[] = [];
  for (const { x, reach } of near) {
    const last = windows.at(-1);
    if (last && x - reach - last.to < REACH.whole * size) last.to = Math.max(last.to, x + reach);
    else windows.push({ from: x - reach, to: x + reach });
  }
  return windows.filter(({ from, to }) => to > -REACH.core * size && from < length + REACH.core * size);
}

/** The side that is read turns about the line by a radian. Undefined where the line runs through a column. */
function workOnKink(
  plate: Plate,
  axes: Axes,
  cut: Line,
  normal: Point,
  weightAt: (s: number) => number,
): Map<number, number> | undefined {
  const [unknowns, triangle] = [new Map<number, number>(), new Triangle(plate.mesh)];
  const { x, y, corners } = plate.mesh;
  const armOf = (corner: number): number =>
    (x[corners[corner]] - cut.from.x) * normal.x + (y[corners[corner]] - cut.from.y) * normal.y;
  for (const e of plate.locator.under(boxOf([cut.from, cut.to], 1))) {
    const arms = [armOf(3 * e), armOf(3 * e + 1), armOf(3 * e + 2)];
    if (Math.min(...arms) > ON_LINE || Math.max(...arms) <= ON_LINE) continue;
    const weight = weightAt(axes.local({ x: plate.elements.x[e], y: plate.elements.y[e] }).x);
    if (!weight) continue;
    if (plate.isRigid[e]) return undefined;
    const kink = arms.flatMap((arm) => (arm > ON_LINE ? [arm, normal.x, normal.y] : [0, 0, 0]));
    const K = triangle.of(e).stiffness(plate.uncracked.slab, RIGIDITIES * e);
    for (let j = 0; j < 9; j++) {
      const unknown = 3 * triangle.nodes[(j / 3) | 0] + (j % 3);
      let work = 0;
      for (let i = 0; i < 9; i++) work += kink[i] * K[9 * i + j];
      unknowns.set(unknown, (unknowns.get(unknown) ?? 0) - weight * work);
    }
  }
  return unknowns;
}

/** Gives the samples of a line their shares of each closure. `side` is 1 where they lie to its left. */
export function close(
  plate: Plate,
  spots: readonly Spot[],
  line: Line,
  side: 1 | -1,
  samples: readonly Sample[],
  sample: (line: Line) => Sample[],
): void {
  const [axes, length, { size }] = [new Axes(line), lengthOf(line), plate.plan];
  const normal = { x: (side * (line.from.y - line.to.y)) / length, y: (side * (line.to.x - line.from.x)) / length };
  for (const window of windowsOf(spots, axes, length, size)) {
    const [core, whole] = [REACH.core * size, REACH.whole * size];
    const cut = { from: axes.global(window.from - whole, 0), to: axes.global(window.to + whole, 0) };
    const sought = (s: number): number => fading(window, s, core, whole);
    const putBack = (at: Point): number => fading(window, axes.local(at).x, 0, core);
    const unknowns = workOnKink(plate, axes, cut, normal, sought);
    const own = unknowns ? sample(cut) : [];
    const width = own.reduce((total, each) => total + putBack(each) * each.length, 0);
    if (!unknowns || width < size / 4) continue;
    for (const each of own) each.length *= sought(axes.local(each).x);
    const closure = { normal, unknowns: [...unknowns.keys()], moments: [...unknowns.values()], samples: own };
    for (const each of samples) if (putBack(each)) each.missed = { closure, share: putBack(each) / width };
  }
}
