// The lines of a connection's working that are the same under every code.
import { areaOf, type Bars } from "../bars/bars";
import { areaFormula } from "../bars/lines";
import type { PunchingRules } from "../codes/rules/punching";
import { text } from "../text";
import { comparison, mechanics, type Citation } from "../working/citation";
import { numbered, place } from "../working/term";
import type { Working } from "../working/working";
import { PUNCHING_STEEL as STEEL } from "./punching-terms";

export const PLACED = place(text("prov", "disp"), "as placed", "según lo dispuesto");

export const SOURCES = {
  ratio: comparison("τ_Ed/τ_Rd"),
  reach: mechanics("d/2 + (n_p,min − 1)·s"),
  ratio_out: comparison("u_ext/u_r@prov"),
  unreinforced: comparison("max(η_max; η_τ)"),
  reinforced: comparison("max(η_max; min(η_τ; max(η_cs; η_ext)))"),
};

export const fewestPerimeters = ({ sources }: PunchingRules): Citation => ({
  clause: sources.u_out.clause,
  formula: text(
    "the fewest that leave {u_ext} beyond them; at least 2, and {l_w}/{s}",
    "los mínimos que dejan {u_ext} por fuera; al menos 2, y {l_w}/{s}",
  ),
});

/** Only the perimeters that govern something are printed. */
export function atPerimeter(w: Working, perimeter: number, distance: number): Working {
  const there = w.at(numbered(perimeter, "perimeter", "perímetro", "p")).ifUsed();
  there.line(STEEL.distance, mechanics(perimeter > 1 ? `d/2 + ${perimeter - 1}·s` : "d/2"), distance);
  return there;
}

export function writeLeastLegs(w: Working, { sources }: PunchingRules, perimeter: number, legs: number): void {
  const quotient = `{u_t@p${perimeter}}/{s_t,max@p${perimeter}}`;
  const formula = text(
    `${quotient} rounded up, and at least one a face`,
    `${quotient} por exceso, y al menos una por cara`,
  );
  w.found(STEEL.legs_min, { formula, clause: sources.legs.clause }, legs);
}

export function writeNoSteel(w: Working, { sources }: PunchingRules, links?: Bars): void {
  const notNeeded = {
    formula: text("not needed: {η_τ} ≤ 1", "no hace falta: {η_τ} ≤ 1"),
    clause: sources.tau_rd.clause,
  };
  for (const key of ["Asw", "u_out", "perimeters_min", "reach", "legs_min"] as const) w.found(STEEL[key], notNeeded, 0);
  if (links) w.line(STEEL.Asw_placed, areaFormula(links), areaOf(links, 0));
}
