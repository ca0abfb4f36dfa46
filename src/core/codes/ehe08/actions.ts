import type { ActionRules } from "../rules/actions";
import { cite } from "./cite";

const G = [1.35, 1] as const;

const COMPANIONS = { psi0: 0.7, psi2: 0.3 };

export const actions: ActionRules = {
  companions: COMPANIONS,
  // The code leaves ψ to the loading standard. These are for dwellings and offices, with 0.7 for snow at any altitude.
  combinations: ({ psi0 = COMPANIONS.psi0, psi2 = COMPANIONS.psi2 }) => [
    { G, Q: 1.5, S: 1.05, W: 0.9 },
    { G, Q: 1.5 * psi0, S: 1.5, W: 0.9 },
    { G, Q: 1.5 * psi0, S: 1.05, W: 1.5 },
    { G: [1, 1], Q: psi2, S: 0.2, E: 1 },
  ],
  earthFactor: 1.5,
  sources: {
    combination: cite("12.1, 13.2", "(1.35 | 1)·G + 1.5·Q1 + Σ 1.5·ψ0·Qi; G + E + Σ ψ2·Qi"),
    earth: cite("12.1", "1.5"),
  },
};
