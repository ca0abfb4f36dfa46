// The factors of development and laps that every edition of ACI 318 and of CIRSOC 201 has alike.
import { ANCHORAGE } from "../../bars/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import { cited } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { AnchoredBar } from "../rules/detailing";

export const BOND_FACTOR = {
  position: term("ψt", "ratio", "Factor for the bar's position", "Factor por la posición de la barra"),
  size: term("ψs", "ratio", "Factor for the bar's size", "Factor por el diámetro de la barra"),
  concrete: term("λ_d", "ratio", "Factor for the concrete's weight", "Factor por el peso del hormigón"),
  confinement: term(
    "k_c",
    "ratio",
    "Confinement, with no credit for stirrups",
    "Confinamiento, sin contar los estribos",
  ),
};

const BOND = { poor: text("poor bond", "adherencia deficiente"), good: text("good bond", "buena adherencia") };
const CLASS = {
  A: text("class A: {k_s} and {ρ1} up to 0.5", "clase A: {k_s} y {ρ1} hasta 0.5"),
  B: text("class B: {k_s} or {ρ1} over 0.5", "clase B: {k_s} o {ρ1} mayor que 0.5"),
};

export function positionFactor({ poorBond }: AnchoredBar, clause: string, w?: Working): number {
  const psi_t = poorBond ? 1.3 : 1;
  w?.found(BOND_FACTOR.position, cited(clause, BOND[poorBond ? "poor" : "good"]), psi_t);
  return psi_t;
}

export function confinementFactor({ cover, diameter }: AnchoredBar, clause: string, w?: Working): number {
  const confinement = cover === undefined ? 1 : Math.min(cover / diameter + 0.5, 2.5);
  if (cover === undefined) w?.given(BOND_FACTOR.confinement, confinement);
  else w?.line(BOND_FACTOR.confinement, cited(clause, "min(cd/Ø + 0.5; 2.5)"), confinement);
  return confinement;
}

export function lapClassFactor({ use, lapped }: AnchoredBar, clause: string, w?: Working): number {
  const isClassA = atMost(use, 0.5) && atMost(lapped, 0.5);
  const alpha = isClassA ? 1 : 1.3;
  w?.found(ANCHORAGE.lapFactor, cited(clause, CLASS[isClassA ? "A" : "B"]), alpha);
  return alpha;
}
