import type { ActionRules } from "../rules/actions";
import { cite } from "./cite";

export const actions: ActionRules = {
  companions: {},
  // Hypotheses I, II and III, for normal control and medium damage: γf = 1.6, or 0.9 where the weight helps.
  combinations: () => [
    { G: [1.6, 0.9], Q: 1.6, S: 1.6 },
    { G: [1.44, 0.81], Q: 1.44, S: 1.44, W: 1.44 },
    { G: [1.28, 0.72], Q: 1.28, S: 1.28, E: 1 },
  ],
  earthFactor: 1.6,
  sources: {
    combination: cite("7", "I: γf·(G + Q); II: 0.9·γf·(G + Q + W); III: 0.8·γf·(G + Q) + E; γf = 1.6 | 0.9"),
    earth: cite("7", "1.6"),
  },
};
