// What every edition of ACI 318 and of CIRSOC 201 has alike in shear and punching.
import { term } from "../../working/term";
import type { Position } from "../rules/punching";

export const PHI_SHEAR = 0.75;

export const ALPHA_S: Readonly<Record<Position, number>> = { interior: 40, edge: 30, corner: 20 };

export const SHEAR = {
  phi: term("φv", "ratio", "Strength reduction factor in shear", "Factor de reducción de resistencia a corte"),
  V_s: term("V_s", "force", "Shear left to the stirrups", "Cortante que toman los estribos"),
  V_s_lim: term(
    "V_s,lim",
    "force",
    "Shear of the stirrups that halves their spacing",
    "Cortante de los estribos que reduce su separación a la mitad",
  ),
  alpha_s: term("αs", "ratio", "Factor for the column's position", "Factor por la posición de la columna"),
  aspect: term("βc", "ratio", "Long side over short side", "Lado mayor sobre lado menor"),
};
