import { DEFLECTION } from "../../slabs/deflection-terms";
import { FLAT_SLAB_DEPTHS, flatSlabDepth, waffleLimits } from "../methods/spanish-slabs";
import type { Partitions, ServiceRules } from "../rules/service";
import { cite } from "./cite";
import { bransonDeflection } from "../methods/time-factor";

/** Walls laid in cement, lime and plaster mortar. */
const SPAN_OVER_DEFLECTION: Record<Partitions, number> = { brittle: 500, ordinary: 400, flexible: 300 };

export const service: ServiceRules = {
  flatSlabDepth: (_, slab, w) => flatSlabDepth(slab, service.sources.flatSlab, w),
  waffleLimits(ribs) {
    const limits = waffleLimits(ribs, 30);
    return { ...limits, rib_min: Math.max(limits.rib_min, (ribs.spacing - ribs.rib) / 4) };
  },
  deflection: bransonDeflection,
  cantileverSpan: 1,
  deflectionLimits(span, partitions, w) {
    const active = span / SPAN_OVER_DEFLECTION[partitions];
    w?.line(DEFLECTION.f_active_lim, cite("8.5", `L/${SPAN_OVER_DEFLECTION[partitions]}`), active);
    return { active };
  },
  sources: {
    flatSlab: cite("9.4", FLAT_SLAB_DEPTHS),
    hf_min: cite("9.4", "max(30 mm; (s_n − b_n)/10)"),
    rib_min: cite("9.4", "max(70 mm; (h − hf)/4; (s_n − b_n)/4)"),
    spacing_max: cite("9.4", "1 m"),
    active: cite("8.5", "L/500 | L/400 | L/300"),
    total: cite("8.5", "–"),
  },
};
