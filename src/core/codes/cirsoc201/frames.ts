import { americanFrames } from "../methods/frames";
import { cite } from "./cite";

export const frames = americanFrames(2.5, {
  stiffness: cite("10.11.1", "0.35 | 0.70"),
  service: cite("10.11.1", "1.4·k"),
  tilt: cite("10.13", "0"),
  amplification: cite("10.13.6", "2.5"),
});
