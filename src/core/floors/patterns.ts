// Arrangements of the live load: on all bays, on none, on alternate strips of bays, on pairs of strips, and chequered.
import { sum } from "../numeric";
import type { Point } from "../sections/geometry";
import { text, type Text } from "../text";
import { isLine } from "./model";
import { Axes } from "./plane";
import type { Plate } from "./plate";

export interface Pattern {
  name: Text;
  /** 1 for each node whose live load acts. */
  loaded: Uint8Array;
}

type Layout = readonly [name: Text, isLoaded: (i: number, j: number) => boolean];

const ALTERNATE = text("alternate strips", "bandas alternas");
const ADJACENT = text("pairs of strips", "bandas contiguas");
const CHEQUERED = text("chequered bays", "paños en damero");

const LAYOUTS: readonly Layout[] = [
  [text("all bays", "todos los paños"), () => true],
  [text("no bay", "ningún paño"), () => false],
  ...[0, 1].flatMap((k): Layout[] => [
    [ALTERNATE, (i) => i % 2 === k],
    [ALTERNATE, (_, j) => j % 2 === k],
    [CHEQUERED, (i, j) => (i + j) % 2 === k],
  ]),
  ...[0, 1, 2].flatMap((k): Layout[] => [
    [ADJACENT, (i) => i % 3 !== k],
    [ADJACENT, (_, j) => j % 3 !== k],
  ]),
];

const PLAN_AXES = new Axes({ from: { x: 0, y: 0 }, to: { x: 1, y: 0 } });

/** Where the lines of supports cross one axis. Supports within `width` of each other are one line. */
function gridLines({ plan }: Plate, axes: Axes, axis: keyof Point, width: number): number[] {
  const positions = plan.model.supports.flatMap((support) => {
    if (support.kind === "column") return [axes.local(support)[axis]];
    if (!isLine(support)) return [];
    const [from, to] = [axes.local(support.from), axes.local(support.to)];
    const across = axis === "x" ? "y" : "x";
    return Math.abs(to[axis] - from[axis]) < Math.abs(to[across] - from[across]) ? [(from[axis] + to[axis]) / 2] : [];
  });
  const groups: number[][] = [];
  for (const position of positions.sort((a, b) => a - b)) {
    const last = groups.at(-1);
    if (last && position - last[0] <= width) last.push(position);
    else groups.push([position]);
  }
  return groups.map((group) => sum(group) / group.length);
}

/** The column and the row of bays that each node is in, along the plan's axes or its longest edge: whichever has fewer lines. */
function baysOf(plate: Plate, width: number): Uint16Array[] {
  const [{ axes, lines }] = [PLAN_AXES, plate.plan.axes]
    .map((each) => ({ axes: each, lines: [gridLines(plate, each, "x", width), gridLines(plate, each, "y", width)] }))
    .sort((a, b) => a.lines.flat().length - b.lines.flat().length);
  const { x, y } = plate.mesh;
  const [columns, rows] = [new Uint16Array(x.length), new Uint16Array(x.length)];
  for (let n = 0; n < x.length; n++) {
    const at = axes.local({ x: x[n], y: y[n] });
    while (lines[0][columns[n]] < at.x + 1) columns[n]++;
    while (lines[1][rows[n]] < at.y + 1) rows[n]++;
  }
  return [columns, rows];
}

/** Those that differ, all bays first. Where columns are out of line, a coarser grid of bays is tried as well. */
export function patternsOf(plate: Plate, live: Float64Array): Pattern[] {
  const { span } = plate.plan;
  const patterns: Pattern[] = [];
  for (const width of [Math.min(span / 8, 1000), span / 3]) {
    const [columns, rows] = baysOf(plate, width);
    for (const [name, isLoaded] of LAYOUTS) {
      const loaded = new Uint8Array(columns.length);
      for (let n = 0; n < loaded.length; n++)
        if ((live[3 * n] || live[3 * n + 1] || live[3 * n + 2]) && isLoaded(columns[n], rows[n])) loaded[n] = 1;
      if (!patterns.some((known) => known.loaded.every((flag, n) => flag === loaded[n])))
        patterns.push({ name, loaded });
    }
  }
  return patterns;
}
