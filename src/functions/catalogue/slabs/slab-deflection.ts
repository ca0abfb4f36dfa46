// The deflection of RC.SLAB and RC.SLABHISTORY.
import { CREEP } from "../../../core/slabs/deflection-terms";
import { text } from "../../../core/text";
import type { Check } from "../../checks";
import type { Result } from "../../define";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { DEFLECTION_CHECKS, DEFLECTION_STEPS, type Deflected } from "./deflection-checks";

export const sustained = named(
  CREEP.sustained,
  quantity(
    R.SHARE,
    "Sustained share of the imposed load; 0.3 by default",
    "Parte permanente de la sobrecarga; 0,3 por defecto",
  ),
);

export const DEFLECTIONS: Record<string, Result<Deflected>> = {
  f_total: [DEFLECTION_STEPS.f_total, (r) => r.f_total],
  f_total_max: [DEFLECTION_STEPS.f_total_lim, (r) => r.limits.total],
  f_active: [DEFLECTION_STEPS.f_active, (r) => r.f_active],
  f_active_max: [DEFLECTION_STEPS.f_active_lim, (r) => r.limits.active],
};

export const STIFFNESS_CHECKS: readonly Check<Deflected>[] = DEFLECTION_CHECKS.map((check) => ({
  ...check,
  failure: text("the deflection is over its limit", "la flecha supera su límite"),
}));
