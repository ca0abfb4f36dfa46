import { cited } from "../../working/citation";
import type { ActionRules } from "../rules/actions";
import type { Annex } from "./annex";

/** For dwellings and offices. */
const COMPANIONS = { psi0: 0.7, psi2: 0.3 };

/** Expression 6.10 of EN 1990, and that of the earthquake. */
export function actions({ gamma_G, gamma_G_inf, gamma_Q, psi0_snow, psi0_wind, clauses }: Annex): ActionRules {
  const G = [gamma_G, gamma_G_inf] as const;
  const [S, W] = [gamma_Q * psi0_snow, gamma_Q * psi0_wind];
  // Only the snow of high sites, whose ψ0 is over 0.5, stays for long.
  const lastingSnow = psi0_snow > 0.5 ? 0.2 : 0;
  const earthFactor = Math.max(gamma_G, gamma_Q);
  return {
    companions: COMPANIONS,
    combinations: ({ psi0 = COMPANIONS.psi0, psi2 = COMPANIONS.psi2 }) => [
      { G, Q: gamma_Q, S, W },
      { G, Q: gamma_Q * psi0, S: gamma_Q, W },
      { G, Q: gamma_Q * psi0, S, W: gamma_Q },
      { G: [1, 1], Q: psi2, S: lastingSnow, E: 1 },
    ],
    earthFactor,
    sources: {
      combination: cited(
        clauses.combination,
        `(${G.join(" | ")})·G + ${gamma_Q}·Q1 + Σ ${gamma_Q}·ψ0·Qi; G + E + Σ ψ2·Qi`,
      ),
      earth: cited(clauses.combination, String(earthFactor)),
    },
  };
}
