// The two schools' models for the second-order analysis of a frame.
import { cited } from "../../working/citation";
import type { FrameRules } from "../rules/frame";

/** 0.4·Ecd, with Ecd = Ecm/1.2. */
const NOMINAL = 0.4 / 1.2;

const STABLE_UNDER_GRAVITY = cited("CIRSOC-201 10.13.6", "2.5");

/** For a code that gives none. The tilt is not reduced for height or for the number of columns. */
export const EUROPEAN_FRAMES: FrameRules = {
  stiffness: { beam: NOMINAL, column: NOMINAL, wall: NOMINAL },
  service: 1 / NOMINAL,
  tilt: 1 / 200,
  amplification: 2.5,
  sources: {
    stiffness: cited("EC2 H.1.2", "0.4/1.2"),
    service: cited("EC2 5.4", "1"),
    tilt: cited("EC2 5.2", "1/200"),
    amplification: STABLE_UNDER_GRAVITY,
  },
};

/** Walls are taken as cracked. */
export const americanFrames = (amplification: number, sources: FrameRules["sources"]): FrameRules => ({
  stiffness: { beam: 0.35, column: 0.7, wall: 0.35 },
  service: 1.4,
  tilt: 0,
  amplification,
  sources,
});
