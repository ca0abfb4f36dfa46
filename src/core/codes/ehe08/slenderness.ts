import { SLENDERNESS } from "../../columns/terms";
import { text } from "../../text";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { BUCKLING_FORMULA } from "../methods/buckling";
import {
  EQUIVALENT_ECCENTRICITY,
  MINIMUM_ECCENTRICITY,
  curvatureArm,
  equivalentEccentricity,
  equivalentFormula,
  minimumEccentricity,
} from "../methods/fictitious-eccentricity";
import type { Materials } from "../rules/materials";
import type { SlenderAxis, SlendernessRules } from "../rules/slenderness";
import { cite } from "./cite";

const LAYOUT = term("C", "ratio", "Coefficient of the steel's layout", "Coeficiente de disposición de la armadura");
const NU = term("ν", "ratio", "Relative axial force", "Axil reducido");

const BY_LAYOUT = cite("43.1.2", text("0.24, 0.20 or 0.16, for {βs}", "0.24, 0.20 o 0.16, según {βs}"));
const lowerLimit = (ends: string): string => `min(35·√(C/ν·(1 + 0.24·h/max(e2; h/20; 20 mm)${ends})); 100)`;

/** λinf of 43.1.2. Without the section's width, ν is taken as 1. */
function lowerSlenderness({ fcd }: Materials, { N, e1, e2, h, b, sway, beta }: SlenderAxis, w?: Working): number {
  const C = beta <= 1 ? 0.24 : beta <= 2 ? 0.2 : 0.16;
  const nu = b === undefined ? 1 : N / (b * h * fcd);
  const least = minimumEccentricity(h);
  const endRatio = sway || e2 < least ? 1 : e1 / e2;
  const limit = Math.min(
    35 * Math.sqrt((C / nu) * (1 + (0.24 * h) / Math.max(e2, least) + 3.4 * (endRatio - 1) ** 2)),
    100,
  );
  if (w) {
    w.whole().ifUsed().found(LAYOUT, BY_LAYOUT, C);
    if (b === undefined) w.given(NU, nu);
    else w.line(NU, cite("43.1.2", "N_Ed/(b·h·fcd)"), nu);
    w.line(
      SLENDERNESS.lambda_lim,
      endRatio === 1 ? cite("43.1.2", lowerLimit("")) : slenderness.sources.lambda_lim,
      limit,
    );
  }
  return limit;
}

export const slenderness: SlendernessRules = {
  needsWidth: false,
  minimumEccentricity,
  secondOrder(m, axis, w) {
    w?.whole().ifUsed().given(SLENDERNESS.beta, axis.beta);
    const lambda_lim = lowerSlenderness(m, axis, w);
    const e_e = equivalentEccentricity(axis);
    const e_a = ((1 + 0.12 * axis.beta) * (m.fyd / m.Es + 0.0035) * curvatureArm(axis, e_e)) / 50;
    w?.line(SLENDERNESS.e_e, cite("43.5.1", equivalentFormula(axis)), e_e);
    w?.line(SLENDERNESS.e_a, slenderness.sources.e_a, e_a);
    return { e_e, e_a, lambda_lim };
  },
  sources: {
    alpha: cite("43.1.2", BUCKLING_FORMULA),
    e_min: cite("42.2.1", MINIMUM_ECCENTRICITY),
    e_e: cite("43.5.1", EQUIVALENT_ECCENTRICITY),
    e_a: cite("43.5.1", "(1 + 0.12·βs)·(fyd/Es + 0.0035)·(h + 20·e_e)/(h + 10·e_e)·l0²/(50·i)"),
    e_tot: cite("43.5.1", "max(e_e + e_a; e2)"),
    lambda_lim: cite("43.1.2", lowerLimit(" + 3.4·(e1/e2 − 1)²")),
  },
};
