// The limits of deflection, as results and as checks, for every member that has them.
import type { DeflectionLimits } from "../../../core/analysis/staged-deflection";
import type { Code } from "../../../core/codes/code";
import { text } from "../../../core/text";
import type { Citation } from "../../../core/working/citation";
import { rule, type Check } from "../../checks";

export const totalLimitSource = ({ service }: Code): Citation =>
  service.deflectionLimits(1, "brittle").total
    ? service.sources.total
    : { formula: "L/250", clause: text("Practice", "Práctica") };

export const ACTIVE_DEFLECTION = rule(
  text("Active deflection", "Flecha activa"),
  text("the active deflection exceeds its limit", "la flecha activa supera su límite"),
  (c) => c.service.sources.active.clause,
);

export const TOTAL_DEFLECTION = rule(
  text("Total deflection", "Flecha total"),
  text("the total deflection exceeds its limit", "la flecha total supera su límite"),
  (c) => totalLimitSource(c).clause,
);

/** A note, for a floor whose dead load is only its own weight. */
export const NO_FINISHES = text("no finishes or partitions are given", "no se indican terminaciones ni tabiques");

export interface Deflected {
  f_active: number;
  f_total: number;
  limits: DeflectionLimits;
}

const activeRatio = (r: Deflected): number => Math.abs(r.f_active) / r.limits.active;
const totalRatio = (r: Deflected): number => Math.abs(r.f_total) / r.limits.total;

export const deflectionRatio = (r: Deflected): number => Math.max(activeRatio(r), totalRatio(r));

export const DEFLECTION_CHECKS: readonly Check<Deflected>[] = [
  { ...ACTIVE_DEFLECTION, judge: activeRatio },
  { ...TOTAL_DEFLECTION, judge: totalRatio },
];
