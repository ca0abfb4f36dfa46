import { interpolate } from "../../numeric";
import { SPAN_DEPTH } from "../../sections/service-terms";
import { text } from "../../text";
import type { ServiceRules } from "../rules/service";
import { depthBySpan, limitAfterPartitions, spacingAgainstCracks } from "../methods/aci-service";
import { SI } from "../methods/coefficients";
import { NAME, cite } from "./cite";
import { bransonDeflection } from "../methods/time-factor";

/** h/ln of table 9.5.c by fy, for slabs with neither drop panels nor edge beams. */
const FLAT_SLAB = {
  exterior: [
    [280, 1 / 33],
    [420, 1 / 30],
    [520, 1 / 28],
  ],
  interior: [
    [280, 1 / 36],
    [420, 1 / 33],
    [520, 1 / 31],
  ],
} as const;

const FLAT_SLAB_ROW = {
  exterior: text("Table 9.5.c, exterior panel, for {fyk}", "Tabla 9.5.c, recuadro exterior, para {fyk}"),
  interior: text("Table 9.5.c, interior panel, for {fyk}", "Tabla 9.5.c, recuadro interior, para {fyk}"),
};

export const crackSpacing = spacingAgainstCracks(SI, `${NAME} 10.6.4`);

const DEPTHS = ["9.5.a", `${NAME} 9.5.2.1`] as const;

export const service: ServiceRules = {
  crackSpacing,
  spanDepth: depthBySpan(SI, { beam: DEPTHS, slab: DEPTHS }),
  flatSlabDepth({ fyk }, { ln, endSpan }, w) {
    const depthOverSpan = interpolate(FLAT_SLAB[endSpan ? "exterior" : "interior"], fyk);
    const h_min = Math.max(ln * depthOverSpan, 120);
    w?.found(SPAN_DEPTH.limit, cite("9.5.3.2", FLAT_SLAB_ROW[endSpan ? "exterior" : "interior"]), 1 / depthOverSpan);
    w?.line(SPAN_DEPTH.h_min, service.sources.flatSlab, h_min);
    return h_min;
  },
  waffleLimits: ({ h, hf, rib, spacing }) => ({
    hf_min: Math.max(50, (spacing - rib) / 12),
    rib_min: Math.max(100, (h - hf) / 3.5),
    spacing_max: 800 + rib,
  }),
  deflection: bransonDeflection,
  cantileverSpan: 1,
  deflectionLimits: limitAfterPartitions(`${NAME} 9.5.2.6`),
  sources: {
    flatSlab: cite("9.5.3.2", "max(ln/λ_L; 120 mm)"),
    hf_min: cite("8.11.6", "max(50 mm; (s_n − b_n)/12)"),
    rib_min: cite("8.11.2", "max(100 mm; (h − hf)/3.5)"),
    spacing_max: cite("8.11.3", "800 mm + b_n"),
    active: cite("9.5.2.6", "L/480 | L/240"),
    total: cite("9.5.2.6", "–"),
  },
};
