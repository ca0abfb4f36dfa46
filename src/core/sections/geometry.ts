import { numberedBar } from "../bars/numbered";

export interface Point {
  x: number;
  y: number;
}

export interface Bar extends Point {
  area: number;
  diameter: number;
  /** No tie keeps it from buckling, so it carries tension only. */
  untied?: boolean;
}

/** Outlines run anticlockwise and holes clockwise. Moments are taken about the origin. */
export interface Section {
  rings: readonly (readonly Point[])[];
  bars: readonly Bar[];
}

/** A rectangle, or a T whose flange `bf` × `hf` is on the compressed face. */
export interface BeamShape {
  b: number;
  h: number;
  bf?: number;
  hf?: number;
}

/** A strip of constant width. A section in uniaxial bending is a stack of them, from the compressed face. */
export interface Band {
  width: number;
  depth: number;
}

export interface Gross {
  A: number;
  /** Depth of the centroid under the compressed face. */
  yc: number;
  I: number;
  h: number;
}

export const barArea = (diameter: number): number => numberedBar(diameter)?.area ?? (Math.PI * diameter * diameter) / 4;

export function rectangle(b: number, h: number): Point[] {
  return [
    { x: -b / 2, y: -h / 2 },
    { x: b / 2, y: -h / 2 },
    { x: b / 2, y: h / 2 },
    { x: -b / 2, y: h / 2 },
  ];
}

export function bandsOf({ b, h, bf, hf }: BeamShape): Band[] {
  if (bf === undefined || hf === undefined) return [{ width: b, depth: h }];
  return [
    { width: bf, depth: hf },
    { width: b, depth: h - hf },
  ];
}

/** Area of the bands down to depth `x`, with its first and second moments about the compressed face. */
export function momentsAbove(bands: readonly Band[], x: number): { A: number; S: number; J: number } {
  let top = 0;
  let A = 0;
  let S = 0;
  let J = 0;
  for (const { width, depth } of bands) {
    const bottom = Math.min(top + depth, x);
    if (bottom <= top) break;
    A += width * (bottom - top);
    S += (width * (bottom * bottom - top * top)) / 2;
    J += (width * (bottom * bottom * bottom - top * top * top)) / 3;
    top = bottom;
  }
  return { A, S, J };
}

export function grossOf(bands: readonly Band[]): Gross {
  const h = bands.reduce((total, band) => total + band.depth, 0);
  const { A, S, J } = momentsAbove(bands, h);
  return { A, yc: S / A, I: J - (S * S) / A, h };
}

/** Mean width beyond the centroid; undefined unless a flange widens it there. */
export function widthInTension(bands: readonly Band[]): number | undefined {
  if (bands[bands.length - 1].width <= bands[0].width) return undefined;
  const { A, yc, h } = grossOf(bands);
  return (A - momentsAbove(bands, yc).A) / (h - yc);
}

/** A layer's bars are unknown. This nominal size only smooths the concrete they displace at the edge of a block. */
const LAYER_DIAMETER = 1;

/** The bands as a section about their centroid, compressed face at +y, with steel in layers at given depths. */
export function layeredSection(
  bands: readonly Band[],
  layers: readonly { area: number; depth: number; untied?: boolean }[],
): Section {
  const { yc } = grossOf(bands);
  let top = yc;
  const rings = bands.map(({ width, depth }) => {
    const middle = top - depth / 2;
    top -= depth;
    return rectangle(width, depth).map(({ x, y }) => ({ x, y: y + middle }));
  });
  return {
    rings,
    bars: layers.map(({ area, depth, untied }) => ({ x: 0, y: yc - depth, area, diameter: LAYER_DIAMETER, untied })),
  };
}

export function concreteArea({ rings }: Section): number {
  let twice = 0;
  for (const ring of rings) {
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      twice += from.x * to.y - to.x * from.y;
    });
  }
  return twice / 2;
}

export const steelArea = ({ bars }: Section): number => bars.reduce((total, bar) => total + bar.area, 0);
