// The round sizes that builders work in.
import type { Design } from "../codes/code";
import { FOOT, INCH, NUMBERED_BARS } from "./numbered";

export interface Trade {
  /** Stirrups and ties are set out in multiples of this, and meshes in multiples of `meshStep`. */
  step: number;
  meshStep: number;
  /** The width of slab or wall that forces and bars are given for. */
  strip: number;
  /** The bars at hand, where each job does not have its own usual diameters. */
  stock?: readonly number[];
  /** A usual size, given in millimetres and in inches: a default, or the step of a search. */
  size: (millimetres: number, inches: number) => number;
}

export const METRIC: Trade = { step: 10, meshStep: 10, strip: 1000, size: (millimetres) => millimetres };

export const IN_INCHES: Trade = {
  step: INCH / 2,
  meshStep: INCH,
  strip: FOOT,
  stock: NUMBERED_BARS.filter(({ number }) => number >= 3 && number <= 11).map(({ diameter }) => diameter),
  size: (_, inches) => inches * INCH,
};

export const tradeOf = ({ trade = METRIC }: Design): Trade => trade;

/** A metre, or a foot. */
export const stripOf = (design: Design): number => tradeOf(design).strip;
