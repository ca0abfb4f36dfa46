// The limits of deflection, as results and as checks, for every member that has them.
import { ofCreep, totalSource } from "../../../core/analysis/load-stages";
import { TOTAL_IN_PRACTICE, type DeflectionLimits } from "../../../core/analysis/staged-deflection";
import type { Code } from "../../../core/codes/code";
import { ACTIVE } from "../../../core/slabs/deflection-lines";
import { DEFLECTION } from "../../../core/slabs/deflection-terms";
import { text } from "../../../core/text";
import { comparison, type Citation } from "../../../core/working/citation";
import type { Working } from "../../../core/working/working";
import { rule, type Check } from "../../checks";
import { step } from "../../define";

export const totalLimitSource = ({ service }: Code): Citation =>
  service.deflectionLimits(1, "brittle").total ? service.sources.total : TOTAL_IN_PRACTICE;

export const DEFLECTION_STEPS = {
  f_total: step(DEFLECTION.f_total, totalSource),
  f_active: step(DEFLECTION.f_active, (c) => ofCreep(c, ACTIVE)),
  f_active_lim: step(DEFLECTION.f_active_lim, (c) => c.service.sources.active),
  f_total_lim: step(DEFLECTION.f_total_lim, totalLimitSource),
};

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

export const ACTIVE_RATIO = comparison("abs(f_act)/f_act,lim");
export const TOTAL_RATIO = comparison("abs(f_tot)/f_tot,lim");
export const WORSE_RATIO = comparison("max(η_act; η_tot)");

/** η_act and η_tot. */
export function writeDeflectionRatios(w: Working, r: Deflected): void {
  w.line(DEFLECTION.ratio_active, ACTIVE_RATIO, activeRatio(r));
  w.line(DEFLECTION.ratio_total, TOTAL_RATIO, totalRatio(r));
}

export const DEFLECTION_CHECKS: readonly Check<Deflected>[] = [
  { ...ACTIVE_DEFLECTION, judge: activeRatio },
  { ...TOTAL_DEFLECTION, judge: totalRatio },
];
