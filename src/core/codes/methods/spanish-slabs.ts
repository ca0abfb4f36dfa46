// The least sizes of flat slabs that EHE-08 and CBH-87 share.
import { SPAN_DEPTH } from "../../sections/service-terms";
import type { Cited } from "../../working/citation";
import type { Working } from "../../working/working";
import type { FlatSlab, WaffleLimits, WaffleRibs } from "../rules/service";

export const FLAT_SLAB_DEPTHS = "L/32 | L/28";

export function flatSlabDepth({ L, waffle }: FlatSlab, { clause }: Cited, w?: Working): number {
  const spanOverDepth = waffle ? 28 : 32;
  const h_min = L / spanOverDepth;
  w?.line(SPAN_DEPTH.h_min, { formula: `L/${spanOverDepth}`, clause }, h_min);
  return h_min;
}

export function waffleLimits({ h, hf, rib, spacing }: WaffleRibs, hf_least: number): WaffleLimits {
  const clear = spacing - rib;
  return { hf_min: Math.max(hf_least, clear / 10), rib_min: Math.max(70, (h - hf) / 4), spacing_max: 1000 };
}
