import { atMost, sum } from "../numeric";
import { Refusal } from "../refusal";
import { barArea, type Bar } from "../sections/geometry";
import { thickestFirst, type Bars } from "./bars";

/** The bars of one face, corners included. */
export interface Face {
  count: number;
  As: number;
  /** Between the axes of neighbours, and the most that is clear between them. */
  spacing: number;
  clear: number;
}

export interface PerimeterLayout {
  bars: readonly Bar[];
  /** Bars on each face that is parallel to x, and to y, corners included. */
  alongX: number;
  alongY: number;
  /** One face along x, and one along y. */
  faces: readonly [Face, Face];
  /** Least clear distance, and largest distance between axes, of neighbouring bars. */
  clear: number;
  spacing: number;
}

export const barAt = (x: number, y: number, diameter: number): Bar => ({ x, y, diameter, area: barArea(diameter) });

let last: { groups: Bars; b: number; h: number; cover: number; layout: PerimeterLayout } | undefined;

/** The load cases of a column come one after another, and share its layout. */
export function aroundPerimeter(groups: Bars, b: number, h: number, cover: number): PerimeterLayout {
  if (last?.groups !== groups || last.b !== b || last.h !== h || last.cover !== cover)
    last = { groups, b, h, cover, layout: placeBars(groups, b, h, cover) };
  return last.layout;
}

/**
 * Places bars round a b × h rectangle with a clear `cover`: the four thickest at the corners, and the others in
 * opposite pairs, each pair on the faces where the bars are then furthest apart.
 */
function placeBars(groups: Bars, b: number, h: number, cover: number): PerimeterLayout {
  const diameters: number[] = [];
  for (const { count, diameter } of thickestFirst(groups)) for (let i = 0; i < count; i++) diameters.push(diameter);
  const [corner] = diameters;
  const paired = diameters.every((diameter, i) => diameter === diameters[i ^ 1]);
  if (!paired || diameters[3] !== corner) throw new Refusal("barsNotSymmetric");

  const [width, height] = [b - 2 * cover - corner, h - 2 * cover - corner];
  const onX: number[] = [];
  const onY: number[] = [];
  for (let i = 4; i < diameters.length; i += 2) {
    const [gapX, gapY] = [width / (onX.length + 1), height / (onY.length + 1)];
    const tied = atMost(gapX, gapY) && atMost(gapY, gapX);
    ((tied ? onX.length <= onY.length : gapX > gapY) ? onX : onY).push(diameters[i]);
  }

  const bars: Bar[] = [];
  for (const side of [1, -1]) {
    const [faceX, faceY] = [side * (b / 2 - cover), side * (h / 2 - cover)];
    bars.push(barAt((side * width) / 2, height / 2, corner), barAt((side * width) / 2, -height / 2, corner));
    for (const [at, diameter] of spread(onX))
      bars.push(barAt(side * at * width, faceY - (side * diameter) / 2, diameter));
    for (const [at, diameter] of spread(onY))
      bars.push(barAt(faceX - (side * diameter) / 2, side * at * height, diameter));
  }
  const gaps = [width / (onX.length + 1), height / (onY.length + 1)];
  const clear = Math.min(gaps[0] - (corner + (onX[0] ?? corner)) / 2, gaps[1] - (corner + (onY[0] ?? corner)) / 2);
  if (clear < 0) throw new Refusal("barsOverlap");
  return {
    bars,
    alongX: onX.length + 2,
    alongY: onY.length + 2,
    faces: [faceOf(corner, onX, gaps[0]), faceOf(corner, onY, gaps[1])],
    clear,
    spacing: Math.max(...gaps),
  };
}

/** Even positions along a face, from −½ to ½, with the thicker bars nearer the corners. */
function spread(diameters: readonly number[]): [number, number][] {
  return diameters.map((diameter, i) => {
    const fromEnd = (Math.floor(i / 2) + 1) / (diameters.length + 1);
    return [i % 2 ? 0.5 - fromEnd : fromEnd - 0.5, diameter];
  });
}

function faceOf(corner: number, between: readonly number[], spacing: number): Face {
  const thinnest = [corner, corner, ...between].slice(-2);
  return {
    count: between.length + 2,
    As: 2 * barArea(corner) + sum(between.map(barArea)),
    spacing,
    clear: spacing - sum(thinnest) / 2,
  };
}
