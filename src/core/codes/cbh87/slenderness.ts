import { SLENDERNESS } from "../../columns/terms";
import { BUCKLING_FORMULA } from "../methods/buckling";
import {
  EQUIVALENT_ECCENTRICITY,
  MINIMUM_ECCENTRICITY,
  curvatureArm,
  equivalentEccentricity,
  equivalentFormula,
  minimumEccentricity,
} from "../methods/fictitious-eccentricity";
import type { SlendernessRules } from "../rules/slenderness";
import { cite } from "./cite";
import { kgfPerCm2 } from "./materials";

const SHORT_COLUMN = 35;

export const slenderness: SlendernessRules = {
  needsWidth: false,
  minimumEccentricity,
  secondOrder(m, axis, w) {
    const e_e = equivalentEccentricity(axis);
    const e_a = (0.85 + m.fyd / kgfPerCm2(m) / 12_000) * curvatureArm(axis, e_e) * 1e-4;
    w?.whole().given(SLENDERNESS.lambda_lim, SHORT_COLUMN, slenderness.sources.lambda_lim.clause);
    w?.line(SLENDERNESS.e_e, cite("8.3", equivalentFormula(axis)), e_e);
    w?.line(SLENDERNESS.e_a, slenderness.sources.e_a, e_a);
    return { e_e, e_a, lambda_lim: SHORT_COLUMN };
  },
  sources: {
    alpha: cite("8.3", BUCKLING_FORMULA),
    e_min: cite("8.3.2.3", MINIMUM_ECCENTRICITY),
    e_e: cite("8.3", EQUIVALENT_ECCENTRICITY),
    e_a: cite("8.3", "(0.85 + fyd[kgf/cm²]/12000)·(h + 20·e_e)/(h + 10·e_e)·l0²/(10000·i)"),
    e_tot: cite("8.3", "max(e_e + e_a; e2)"),
    lambda_lim: cite("8.3", String(SHORT_COLUMN)),
  },
};
