import type { Design } from "../codes/code";
import { cracked, uncracked } from "./elastic";
import { bandsOf, grossOf, type Band, type BeamShape } from "./geometry";
import type { Working } from "../working/working";
import { cite } from "../codes/ehe08/cite";
import { text } from "../text";
import { ELASTIC } from "./service-terms";
import { offer } from "./shape-lines";

export interface SectionInertias {
  n: number;
  I_gross: number;
  I_uncracked: number;
  y_t: number;
  M_cr: number;
  x: number;
  I_cracked: number;
}

/** The shape from its compressed face: hogging puts the flange in tension. */
export const bandsInBending = (shape: BeamShape, hogging: boolean): Band[] =>
  hogging ? bandsOf(shape).reverse() : bandsOf(shape);

/**
 * Expects b, h, As, d, and a T's bf and hf. Writes αe, I_g, y_t, I_tr, M_cr, x_cr and I_cr: pass `w.ifUsed()` for only
 * those that later formulas need.
 */
export function sectionInertias(
  { code, materials }: Design,
  bands: readonly Band[],
  As: number,
  d: number,
  w?: Working,
): SectionInertias {
  const section = { bands, As, d, n: materials.Es / materials.Ec };
  const gross = grossOf(bands);
  const { I: I_uncracked, y_t } = uncracked(section, w);
  const [I, y] = code.materials.cracksOnGross ? [gross.I, gross.h - gross.yc] : [I_uncracked, y_t];
  const M_cr = (code.materials.crackingStress(materials, gross.h, w) * I) / y;
  w?.line(ELASTIC.M_cr, code.materials.sources.M_cr, M_cr);
  const { I: I_cracked, x } = cracked(section, w);
  return { n: section.n, I_gross: gross.I, I_uncracked, y_t, M_cr, x, I_cracked };
}

export const BRANSON = {
  I_e: cite("50.2.2.2", "min(ζ·I_g + (1 − ζ)·I_cr; I_g)"),
  I_eq: cite("50.2.2.2", "I_e,m/2 + (I_e,l + I_e,r)/4"),
};

/** Branson's effective inertia (EHE-08 50.2.2.2). Expects M_a, M_cr, I_g and I_cr. Writes I_e. */
export function effectiveInertia(Ma: number, Mcr: number, Ig: number, Icr: number, w?: Working): number {
  if (w) {
    offer(w, { I: Ig });
    w.ifUsed().given(ELASTIC.Ma, Ma);
    w.ifUsed().given(ELASTIC.M_cr, Mcr);
    w.ifUsed().given(ELASTIC.I_cracked, Icr);
  }
  if (Math.abs(Ma) <= Mcr) {
    w?.found(
      ELASTIC.I_e,
      cite("50.2.2.2", text("{I_g}, as {M_a} is within {M_cr}", "{I_g}, pues {M_a} no supera {M_cr}")),
      Ig,
    );
    return Ig;
  }
  const zeta = (Mcr / Math.abs(Ma)) ** 3;
  const I_e = Math.min(zeta * Ig + (1 - zeta) * Icr, Ig);
  w?.line(ELASTIC.zeta, cite("50.2.2.2", `(M_cr/${Ma < 0 ? "abs(M_a)" : "M_a"})³`), zeta);
  w?.line(ELASTIC.I_e, BRANSON.I_e, I_e);
  return I_e;
}

/** For `w.calling`, where the three inertias were written at the places l, m and r. */
export const INERTIAS_ALONG = { "I_e,l": "I_e@l", "I_e,m": "I_e@m", "I_e,r": "I_e@r" };

/** One inertia for a span that is continuous at both ends (EHE-08 50.2.2.2). Expects I_e,l, I_e,m and I_e,r. Writes I_eq. */
export function equivalentInertia(
  left: number,
  mid: number,
  right: number,
  w?: Working,
  source = BRANSON.I_eq,
): number {
  const I_eq = mid / 2 + (left + right) / 4;
  w?.line(ELASTIC.I_eq, source, I_eq);
  return I_eq;
}
