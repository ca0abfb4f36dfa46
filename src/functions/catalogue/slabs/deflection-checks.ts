// The limits of deflection, as results and as checks, for every member that has them.
import { ofCreep, totalSource } from "../../../core/analysis/load-stages";
import { TOTAL_IN_PRACTICE, type DeflectionLimits } from "../../../core/analysis/staged-deflection";
import type { Code } from "../../../core/codes/code";
import { atMost } from "../../../core/numeric";
import { ACTIVE } from "../../../core/slabs/deflection-lines";
import { DEFLECTION } from "../../../core/slabs/deflection-terms";
import { text } from "../../../core/text";
import { comparison, type Citation } from "../../../core/working/citation";
import type { Working } from "../../../core/working/working";
import { notChecked, rule, type Check, type Judgement } from "../../checks";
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
  /** Where it is known apart, and has a limit. */
  f_live?: number;
  limits: DeflectionLimits;
}

const activeRatio = (r: Deflected): number => Math.abs(r.f_active) / r.limits.active;
const totalRatio = (r: Deflected): number => Math.abs(r.f_total) / r.limits.total;
const liveRatio = ({ f_live, limits: { live } }: Deflected): number | undefined =>
  f_live === undefined || live === undefined ? undefined : Math.abs(f_live) / live;

export const deflectionRatio = (r: Deflected): number => Math.max(activeRatio(r), totalRatio(r), liveRatio(r) ?? 0);

/** The ratios that `deflectionRatio` is the greatest of. */
export const deflectionSymbols = (r: Deflected): string[] =>
  liveRatio(r) === undefined ? ["η_act", "η_tot"] : ["η_act", "η_tot", "η_Q"];

export const ACTIVE_RATIO = comparison("abs(f_act)/f_act,lim");
export const TOTAL_RATIO = comparison("abs(f_tot)/f_tot,lim");
export const WORSE_RATIO = comparison("max(η_act; η_tot)");

/** Those of `deflectionSymbols`. */
export function writeDeflectionRatios(w: Working, r: Deflected): void {
  w.line(DEFLECTION.ratio_active, ACTIVE_RATIO, activeRatio(r));
  w.line(DEFLECTION.ratio_total, TOTAL_RATIO, totalRatio(r));
  w.line(DEFLECTION.ratio_live, comparison("abs(f_Q)/f_Q,lim"), liveRatio(r));
}

const LIVE_DEFLECTION = rule(
  text("Deflection under the live load", "Flecha por la sobrecarga"),
  text("the live load's deflection exceeds its limit", "la flecha por la sobrecarga supera su límite"),
  (c) => c.service.liveLimit?.clause,
);

const NOT_KNOWN_APART = notChecked(
  "RC has it only within the active deflection, which is over L/360",
  "RC solo la tiene dentro de la flecha activa, que supera L/360",
);

const liveLeftOut = ({ f_active, limits }: Deflected): Judgement =>
  atMost(Math.abs(f_active), limits.live ?? Infinity) ? undefined : NOT_KNOWN_APART;

export const DEFLECTION_CHECKS: readonly Check<Deflected>[] = [
  { ...ACTIVE_DEFLECTION, judge: activeRatio },
  { ...TOTAL_DEFLECTION, judge: totalRatio },
  { ...LIVE_DEFLECTION, judge: (r) => liveRatio(r) ?? liveLeftOut(r) },
];
