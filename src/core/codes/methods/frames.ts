// The two schools' models for the second-order analysis of a frame.
import { citing, practice, type Cited } from "../../working/citation";
import type { FrameRules } from "../rules/frame";

/** 0.4·Ecd, with Ecd = Ecm/1.2. */
const NOMINAL = 0.4 / 1.2;

/** The tilt is not reduced for height or for the number of columns. These codes set no limit to the amplification. */
export const europeanFrames = (cite: (clause: string, formula: string) => Cited): FrameRules => ({
  stiffness: { beam: NOMINAL, column: NOMINAL, wall: NOMINAL },
  service: 1 / NOMINAL,
  tilt: 1 / 200,
  amplification: 2.5,
  sources: {
    stiffness: cite("H.1.2", "0.4/1.2"),
    service: cite("5.4", "1"),
    tilt: cite("5.2", "1/200"),
    amplification: practice("2.5"),
  },
});

/** For a code that gives none. */
export const EUROPEAN_FRAMES = europeanFrames(citing("EC2"));

/** Walls are taken as cracked. */
export const americanFrames = (amplification: number, sources: FrameRules["sources"]): FrameRules => ({
  stiffness: { beam: 0.35, column: 0.7, wall: 0.35 },
  service: 1.4,
  tilt: 0,
  amplification,
  sources,
});
