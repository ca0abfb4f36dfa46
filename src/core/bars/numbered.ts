// US bars, which go by a number and have a tabulated area (ASTM A615).

export const INCH = 25.4;
export const FOOT = 304.8;

export interface NumberedBar {
  number: number;
  diameter: number;
  area: number;
  /** The metric diameter whose usual jobs it does: stirrup, mesh, beam or column. */
  rank: number;
}

/**
 * The core knows a bar by its diameter alone. A numbered bar's is short in the sixteenth figure, so that a plain
 * Ø12.7 keeps the area of its circle while #4 has 0.20 in².
 */
const MARK = 1 - 2 ** -50;

export const NUMBERED_BARS: readonly NumberedBar[] = [
  [2, 0.25, 0.05, 6],
  [3, 0.375, 0.11, 8],
  [4, 0.5, 0.2, 10],
  [5, 0.625, 0.31, 12],
  [6, 0.75, 0.44, 16],
  [7, 0.875, 0.6, 20],
  [8, 1, 0.79, 20],
  [9, 1.128, 1, 25],
  [10, 1.27, 1.27, 25],
  [11, 1.41, 1.56, 32],
  [14, 1.693, 2.25, 40],
  [18, 2.257, 4, 50],
].map(([number, inches, area, rank]) => ({ number, diameter: inches * INCH * MARK, area: area * INCH ** 2, rank }));

const BY_DIAMETER = new Map(NUMBERED_BARS.map((bar) => [bar.diameter, bar]));

/** Undefined for a bar that was given by its diameter. */
export const numberedBar = (diameter: number): NumberedBar | undefined =>
  Number.isInteger(diameter) ? undefined : BY_DIAMETER.get(diameter);

export const barOfNumber = (number: number): NumberedBar | undefined =>
  NUMBERED_BARS.find((bar) => bar.number === number);

/** The numbered bar that a measured diameter stands for. */
export const barOfSize = (diameter: number): NumberedBar | undefined =>
  NUMBERED_BARS.find((bar) => Math.abs(bar.diameter - diameter) < 0.02);

export const rankOf = (diameter: number): number => numberedBar(diameter)?.rank ?? diameter;
