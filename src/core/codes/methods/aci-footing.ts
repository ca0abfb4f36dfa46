// What the codes that follow ACI 318 ask of a spread footing, under the clause numbers of its chapter 13.
import { STRUT_TIE } from "../../foundations/terms";
import type { Cited } from "../../working/citation";
import type { FootingRules } from "../rules/footing";
import type { Measure } from "./coefficients";
import { linearStress } from "./footing-punching";
import { written } from "./written";

interface Edition extends Pick<FootingRules, "groundCover"> {
  cite(this: void, clause: string, formula: string): Cited;
  /** Of the effective depth. */
  leastDepth: Measure;
  coverClause: string;
}

export function aciFooting({ cite, leastDepth, groundCover, coverClause }: Edition): FootingRules {
  const clause = (number: string): string => cite(number, "").clause;
  const source = cite("13.3.1.2", `${leastDepth.text}/d`);
  return {
    inset: 0,
    banding: clause("13.3.3.3"),
    punching: { corners: "square", distance: 0.5, stress: linearStress(clause("8.4.4.2")) },
    spread: 4,
    legsCount: false,
    shallowness: { source, ratio: (_, d, w) => written(w, STRUT_TIE.shallowness, source, leastDepth.value / d) },
    groundCover,
    clauses: {
      moment: clause("13.2.7.1"),
      shear: clause("13.2.7.2"),
      punching: clause("22.6.4.1"),
      cover: coverClause,
    },
  };
}
