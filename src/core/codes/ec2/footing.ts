import { STRUT_TIE } from "../../foundations/terms";
import { plasticStress } from "../methods/footing-punching";
import { written } from "../methods/written";
import type { FootingRules } from "../rules/footing";
import type { Annex } from "./annex";
import { strutStrength } from "./shear";

export function footing(annex: Annex): FootingRules {
  const { cite, k_u0, footingBar, groundCovers } = annex;
  const clause = (number: string): string => cite(number, "").clause;
  const atFace = cite("6.4.5", `${k_u0}·f_cw`);
  return {
    inset: 0,
    punching: {
      corners: "round",
      distance: 2,
      everyNearer: true,
      stress: plasticStress(clause("6.4.4")),
      crushing: {
        stress: (m, w) => written(w, STRUT_TIE.tau_max, atFace, k_u0 * strutStrength(annex, m, w)),
        clause: atFace.clause,
      },
    },
    spread: 1,
    inclinedCracks: clause("9.8.2.2"),
    legsCount: true,
    leastBar: { diameter: footingBar, clause: clause("9.8.2.1") },
    groundCover: ({ onSoil }) => groundCovers[onSoil ? 1 : 0],
    clauses: { moment: clause("5.3.2.2"), shear: clause("6.2.1"), punching: clause("6.4.4"), cover: clause("4.4.1.3") },
  };
}
