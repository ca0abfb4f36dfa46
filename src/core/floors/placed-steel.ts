import type { BeamElement } from "./beam-element";

/** Tension steel, and its depth from the compressed face. A slab's area is for a unit of width. */
export type Layer = Record<"As" | "d", number>;

export type Faces = Record<"top" | "bottom", Layer>;

/** The steel that is in a floor, for its cracked stiffness. */
export interface PlacedSteel {
  /** The bars along x and along y in an element of the slab. */
  slab(element: number): Record<"x" | "y", Faces>;
  beam(element: BeamElement): Faces;
}
