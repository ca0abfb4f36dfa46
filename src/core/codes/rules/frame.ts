import type { Citation, Sources } from "../../working/citation";

export interface FrameRules {
  /** Factors on Ec·Ig under design loads. */
  stiffness: Readonly<Record<"beam" | "column" | "wall", number>>;
  /** What service loads multiply them by, up to the gross section. */
  service: number;
  /** The slope by which the whole frame leans; 0 where the code asks for none. */
  tilt: number;
  /** The most that second-order effects may amplify the first-order ones. */
  amplification: number;
  sources: Sources<"stiffness" | "service" | "tilt"> & { amplification: Citation };
}
