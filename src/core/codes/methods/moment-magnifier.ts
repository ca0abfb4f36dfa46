// The method for slender columns of ACI 318 and CIRSOC 201.
import { SLENDERNESS } from "../../columns/terms";
import { text } from "../../text";
import { cases, cited, type Cited } from "../../working/citation";
import { term } from "../../working/term";
import type { SlendernessRules } from "../rules/slenderness";
import { BUCKLING_FORMULA } from "./buckling";
import type { Coefficients } from "./coefficients";

export interface MagnifierTable {
  clauses: Record<"alpha" | "e_min" | "braced" | "sway" | "stiffness" | "magnifier", string>;
  leastCm?: number;
  /** The magnifier at which a sway frame is unstable under gravity. */
  swayLimit?: { magnifier: number; clause: string };
  /** The largest magnified moment over the first-order one. */
  growthLimit?: { factor: number; clause: string };
  /** Whether that limit, and that of a short column, take the end moments' ratio however small they are. */
  keepsEndRatio?: boolean;
}

const MAGNIFIER = {
  Cm: term("Cm", "ratio", "Factor of the end moments", "Factor de los momentos extremos"),
  EI: term("EI", "rigidity", "Stiffness in buckling", "Rigidez a pandeo"),
  Pc: term("Pc", "force", "Critical load", "Carga crítica"),
  delta: term("δ", "ratio", "Moment magnifier", "Factor de amplificación"),
};

const EQUAL_ENDS = text("as for equal end moments", "como con momentos extremos iguales");
const BUCKLES = text("it buckles: {N_Ed} ≥ 0.75·{Pc}", "pandea: {N_Ed} ≥ 0.75·{Pc}");

export function momentMagnifier(k: Coefficients, table: MagnifierTable): SlendernessRules {
  const { clauses, leastCm, swayLimit, growthLimit, keepsEndRatio } = table;
  const cite = (formula: Cited["formula"]): Cited => cited(clauses.magnifier, formula);
  const SHORT = { braced: cited(clauses.braced, "min(34 − 12·e1/e2; 40)"), sway: cited(clauses.sway, "22") };
  const CM_FORMULA = leastCm ? `max(0.6 + 0.4·e1/e2; ${leastCm})` : "0.6 + 0.4·e1/e2";
  const CM = cite(CM_FORMULA);
  const factorOf = (endRatio: number): number => Math.max(0.6 + 0.4 * endRatio, leastCm ?? 0);
  const past = swayLimit && `{N_Ed} ≥ ${1 - 1 / swayLimit.magnifier}·0.75·{Pc}`;
  const UNSTABLE = swayLimit && cited(swayLimit.clause, text(`unstable: ${past}`, `inestable: ${past}`));
  const least = k.length(15, 0.6);
  const sources: SlendernessRules["sources"] = {
    alpha: cited(clauses.alpha, BUCKLING_FORMULA),
    e_min: cited(clauses.e_min, `${least.text} + 0.03·h`),
    e_e: cite("max(e2; e_min)"),
    e_a: cite("max(δ·e_e; e_min/(1 − N_Ed/(0.75·Pc))) − e_e"),
    e_tot: cite("e_e + e_a"),
    lambda_lim: cases(SHORT),
  };

  return {
    needsWidth: true,
    minimumEccentricity: (h) => least.value + 0.03 * h,
    secondOrder({ Ec }, { N, e1, e2, e_min, h, b = NaN, l0, sway, beta_d }, w) {
      const asEqual = sway || e2 <= e_min;
      const hasRatio = !asEqual || (!!keepsEndRatio && !sway && e2 > 0);
      const endRatio = hasRatio ? e1 / e2 : 1;
      const lambda_lim = sway ? 22 : Math.min(34 - 12 * endRatio, 40);
      const Cm = factorOf(asEqual ? 1 : endRatio);
      const EI = (0.4 * Ec * b * h ** 3) / 12 / (1 + beta_d);
      // In a sway frame the storey's ΣPu/ΣPc is unknown here, so the column's own ratio stands for it.
      const Pc = (Math.PI ** 2 * EI) / l0 ** 2;
      const reserve = 1 - N / (0.75 * Pc);
      const stable = reserve > (sway && swayLimit ? 1 / swayLimit.magnifier : 0);
      const delta = Math.max(Cm / reserve, 1);
      const e_e = Math.max(e2, e_min);
      // The least moment has Cm = 1, and still counts once the ends' pass it: more moment must not lower the result.
      const e_a = stable ? Math.max(delta * e_e, e_min / reserve) - e_e : Infinity;
      // With the ends' own Cm, so that larger moments of the same shape cannot mend it.
      const growth =
        growthLimit && stable && e_e > 0 ? Math.max(factorOf(endRatio) / reserve, 1) / growthLimit.factor : undefined;
      if (w) {
        w.whole().ifUsed().given(SLENDERNESS.beta_d, beta_d);
        if (sway) w.given(SLENDERNESS.lambda_lim, lambda_lim, clauses.sway);
        else w.line(SLENDERNESS.lambda_lim, hasRatio ? SHORT.braced : cited(clauses.braced, "34 − 12·1"), lambda_lim);
        w.line(SLENDERNESS.e_e, e_min ? sources.e_e : cite("e2"), e_e);
        w.line(MAGNIFIER.EI, cited(clauses.stiffness, "0.4·Ec·b·h³/12/(1 + βd)"), EI);
        w.line(MAGNIFIER.Pc, cited(clauses.stiffness, "π²·EI/l0²"), Pc);
        if (stable) {
          if (asEqual) w.found(MAGNIFIER.Cm, cite(EQUAL_ENDS), Cm);
          else w.line(MAGNIFIER.Cm, CM, Cm);
          w.line(MAGNIFIER.delta, cite("max(Cm/(1 − N_Ed/(0.75·Pc)); 1)"), delta);
          w.line(SLENDERNESS.e_a, e_min && !asEqual ? sources.e_a : cite("(δ − 1)·e_e"), e_a);
        } else w.found(SLENDERNESS.e_a, sway && UNSTABLE ? UNSTABLE : cite(BUCKLES), e_a);
        if (growthLimit) {
          const magnifier = asEqual && hasRatio ? `max((${CM_FORMULA})/(1 − N_Ed/(0.75·Pc)); 1)` : "δ";
          w.line(SLENDERNESS.growth, cited(growthLimit.clause, `${magnifier}/${growthLimit.factor}`), growth);
        }
      }
      return { e_e, e_a, lambda_lim, growth };
    },
    growthLimit: growthLimit?.clause,
    sources,
  };
}
