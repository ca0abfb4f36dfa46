// The deflection of RC.SLAB and RC.SLABHISTORY.
import { text } from "../../../core/text";
import { cited } from "../../../core/working/citation";
import type { Check } from "../../checks";
import { step, type Result } from "../../define";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { DEFLECTION_CHECKS, totalLimitSource, type Deflected } from "./deflection-checks";

export const CREEP = cited("EHE-08 50.2.2.3", "Σ f·(1 + ψ·(ξ∞ − ξj))");

export const sustained = quantity(
  R.SHARE,
  "Sustained share of the imposed load; 0.3 by default",
  "Parte permanente de la sobrecarga; 0,3 por defecto",
);

export const DEFLECTIONS: Record<string, Result<Deflected>> = {
  f_total: [step("fine", "Total deflection", "Flecha total", CREEP), (r) => r.f_total],
  f_total_max: [
    step("fine", "Total deflection allowed", "Flecha total admisible", totalLimitSource),
    (r) => r.limits.total,
  ],
  f_active: [
    step(
      "fine",
      "Active deflection",
      "Flecha activa",
      cited("EHE-08 50.1", text("f_total − f before the walls", "f_total − f antes de los muros")),
    ),
    (r) => r.f_active,
  ],
  f_active_max: [
    step("fine", "Active deflection allowed", "Flecha activa admisible", (c) => c.service.sources.active),
    (r) => r.limits.active,
  ],
};

export const STIFFNESS_CHECKS: readonly Check<Deflected>[] = DEFLECTION_CHECKS.map((check) => ({
  ...check,
  failure: text("the deflection is over its limit", "la flecha supera su límite"),
}));
