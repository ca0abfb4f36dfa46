// The approximate method for slender columns that EHE-08 and CBH-87 share.
import type { SlenderAxis } from "../rules/slenderness";

export const minimumEccentricity = (h: number): number => Math.max(h / 20, 20);

export function equivalentEccentricity({ e1, e2, e_min, sway }: SlenderAxis): number {
  return Math.max(sway ? e2 : Math.max(0.6 * e2 + 0.4 * e1, 0.4 * e2), e_min);
}

export const MINIMUM_ECCENTRICITY = "max(h/20; 20 mm)";

const EQUIVALENT = { braced: "max(0.6·e2 + 0.4·e1; 0.4·e2; e_min)", sway: "max(e2; e_min)" };
const WITHOUT_MINIMUM = { braced: "max(0.6·e2 + 0.4·e1; 0.4·e2)", sway: "e2" };

export const EQUIVALENT_ECCENTRICITY = `${EQUIVALENT.braced} | ${EQUIVALENT.sway}`;

export const equivalentFormula = ({ e_min, sway }: SlenderAxis): string =>
  (e_min ? EQUIVALENT : WITHOUT_MINIMUM)[sway ? "sway" : "braced"];

/** The part of the fictitious eccentricity that does not depend on the steel. */
export function curvatureArm({ h, l0, slenderness }: SlenderAxis, e_e: number): number {
  return ((h + 20 * e_e) / (h + 10 * e_e)) * l0 * slenderness;
}
