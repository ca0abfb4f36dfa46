import { stripOf } from "../bars/trade";
import type { Design } from "../codes/code";
import { LIGHTWEIGHT } from "../codes/methods/range";
import type { WaffleLimits, WaffleRibs } from "../codes/rules/service";
import { bandsOf, grossOf } from "../sections/geometry";
import { SECTION } from "../sections/terms";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { SLAB, WAFFLE } from "./terms";

export const WAFFLE_SOURCES = {
  h_concrete: mechanics("h − (h − hf)·(1 − b_n/s_n)²"),
  weight: mechanics("γ·h_c + γ_b·(h − h_c)"),
  I: mechanics("(b·(y_0³ − (y_0 − hf)³) + b_0·((y_0 − hf)³ + (h − y_0)³))/3"),
  h_eq: mechanics("(12·I_b/b)^(1/3)"),
};

/** Weight of reinforced concrete for each mm³: 2500 kgf/m³, or the basis's density plus 100 kgf/m³ of steel if light. */
export function unitWeight({ materials: { density = 2500, g } }: Design, w?: Working): number {
  const gamma = (density < LIGHTWEIGHT ? density + 100 : Math.max(density, 2500)) * g * 1e-9;
  w?.given(SLAB.unitWeight, gamma);
  return gamma;
}

/** Depth of the solid slab with as much concrete. */
export function concreteDepth({ h, hf, rib, spacing }: WaffleRibs, w?: Working): number {
  const h_concrete = h - (h - hf) * (1 - rib / spacing) ** 2;
  w?.line(WAFFLE.h_concrete, WAFFLE_SOURCES.h_concrete, h_concrete);
  return h_concrete;
}

/** `infill` is the unit weight of the blocks that stay in the voids. */
export function waffleWeight(
  design: Design,
  ribs: WaffleRibs,
  infill: number,
  w?: Working,
): Record<"h_concrete" | "weight", number> {
  const h_concrete = concreteDepth(ribs, w);
  const weight = h_concrete * unitWeight(design, w) + (ribs.h - h_concrete) * infill;
  w?.line(SLAB.g_self, infill ? WAFFLE_SOURCES.weight : mechanics("γ·h_c"), weight);
  return { h_concrete, weight };
}

export interface Waffle extends WaffleRibs, WaffleLimits {
  /** Gross inertia of one metre of width, or one foot. */
  I: number;
  h_eq: number;
}

export function waffle(design: Design, ribs: WaffleRibs, w?: Working): Waffle {
  const { h, hf, rib, spacing } = ribs;
  const width = stripOf(design);
  const b = (width * rib) / spacing;
  const { I, yc } = grossOf(bandsOf({ b, h, bf: width, hf }));
  const h_eq = Math.cbrt((12 * I) / width);
  w?.given(SECTION.b, width);
  w?.line(WAFFLE.web, mechanics("b·b_n/s_n"), b);
  w?.line(WAFFLE.centroid, mechanics("(b·hf² + b_0·(h² − hf²))/(2·(b·hf + b_0·(h − hf)))"), yc);
  w?.line(WAFFLE.I, WAFFLE_SOURCES.I, I);
  w?.line(WAFFLE.h_eq, WAFFLE_SOURCES.h_eq, h_eq);
  const limits = design.code.service.waffleLimits(ribs);
  if (w) {
    const { sources } = design.code.service;
    for (const name of ["hf_min", "rib_min", "spacing_max"] as const) w.line(WAFFLE[name], sources[name], limits[name]);
  }
  return { ...ribs, I, h_eq, ...limits };
}
