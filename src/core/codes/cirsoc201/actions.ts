import type { ActionRules } from "../rules/actions";
import { cite } from "./cite";

/** The code has 0.9 only against wind and earthquake. It is taken wherever the weight helps. */
const G = [1.2, 0.9] as const;

/** 9.2.1 lets f1 fall to this. The lower ones of CIRSOC 103 are for the earthquake alone. */
const LEAST_F1 = 0.5;

const COMPANIONS = { psi0: 1 };

export const actions: ActionRules = {
  companions: COMPANIONS,
  combinations: ({ psi0: f1 = COMPANIONS.psi0 }) => [
    { G: [1.4, 0.9] },
    { G, Q: 1.6, S: 0.5 },
    { G, Q: Math.max(f1, LEAST_F1), S: 1.6 },
    { G, S: 1.6, W: 0.8 },
    { G, Q: Math.max(f1, LEAST_F1), S: 0.5, W: 1.6 },
    { G, Q: f1, S: Math.max(f1, 0.7), E: 1 },
  ],
  earthFactor: 1.6,
  sources: {
    combination: cite("9.2.1", "1.4·G; 1.2·G + 1.6·Q + 0.5·S; (1.2 | 0.9)·G + f1·Q + (1.6·S | 1.6·W | E)…"),
    earth: cite("9.2.1", "1.6"),
  },
};
