// The rules of a section that every edition of ACI 318 and of CIRSOC 201 has alike.
import { FLEXURE, STEEL } from "../../sections/bending-terms";
import { offer } from "../../sections/shape-lines";
import { cited } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { SectionRules } from "../rules/section";

export const EPS_TY = term(
  "εty",
  "ratio",
  "Elongation up to which compression controls",
  "Alargamiento hasta el que controla la compresión",
);

export function columnSteelByRatio(
  sources: SectionRules["sources"],
  Ac: number,
  w?: Working,
): { min: number; max: number } {
  const [min, max] = [0.01 * Ac, 0.08 * Ac];
  if (w) offer(w, { Ac });
  w?.line(STEEL.min, sources.column_min, min);
  w?.line(STEEL.max, sources.column_max, max);
  return { min, max };
}

export function redistributionByStrain(clause: string, epsT: number, w?: Working): number {
  const share = epsT >= 0.0075 ? Math.min(10 * epsT, 0.2) : 0;
  if (share) w?.line(FLEXURE.redistribution, cited(clause, "min(10·εs; 0.2)"), share);
  else w?.found(FLEXURE.redistribution, cited(clause, "{εs} < 0.0075"), share);
  return share;
}
