import { interpolate } from "../../numeric";
import { CRACKING, SPAN_DEPTH } from "../../sections/service-terms";
import { DEFLECTION } from "../../slabs/deflection-terms";
import { text } from "../../text";
import { cases } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { LIGHTWEIGHT } from "../methods/range";
import { SUPPORTS, fromTable } from "../methods/section-lines";
import type { Materials } from "../rules/materials";
import type { ServiceRules, SpanDepthInput, Support } from "../rules/service";
import { cite } from "./cite";
import { bransonDeflection } from "../methods/time-factor";

/** L/h of table 9.5.a, for fy = 420 MPa and normal weight. */
const SPAN_OVER_DEPTH: Record<"beam" | "slab", Record<Support, number>> = {
  beam: { simple: 16, end: 18.5, interior: 21, cantilever: 8 },
  slab: { simple: 20, end: 24, interior: 28, cantilever: 10 },
};

function lightweightFactor({ density = LIGHTWEIGHT }: Materials): number {
  return density < LIGHTWEIGHT ? Math.max(1.65 - 0.0003 * density, 1.09) : 1;
}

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

const FS = term("fs", "stress", "Service stress taken for the steel", "Tensión de servicio adoptada para el acero");

export const crackSpacing: NonNullable<ServiceRules["crackSpacing"]> = {
  limit({ fyk }, cover, w) {
    const fs = (2 / 3) * fyk;
    const relief = 280 / fs;
    const s_max = Math.min(380 * relief - 2.5 * cover, 300 * relief);
    w?.whole().ifUsed().line(FS, cite("10.6.4", "2/3·fyk"), fs);
    w?.ifUsed().given(CRACKING.cover, cover);
    w?.line(CRACKING.s_max, crackSpacing.source, s_max);
    return s_max;
  },
  source: cite("10.6.4", "min(380 mm·280/fs[MPa] − 2.5·c_s; 300 mm·280/fs[MPa])"),
};

const H_MIN = {
  normal: cite("9.5.2.1", "L/λ_L·(0.4 + fyk[MPa]/700)"),
  light: cite("9.5.2.1", "L/λ_L·(0.4 + fyk[MPa]/700)·max(1.65 − 0.0003·wc; 1.09)"),
};

function leastDepth(m: Materials, { span, member, support }: SpanDepthInput, w?: Working): number {
  const [limit, lightweight] = [SPAN_OVER_DEPTH[member][support], lightweightFactor(m)];
  const h_min = (span / limit) * (0.4 + m.fyk / 700) * lightweight;
  w?.ifUsed().given(SPAN_DEPTH.span, span);
  w?.found(SPAN_DEPTH.limit, cite("9.5.2.1", fromTable("9.5.a", member, SUPPORTS[support])), limit);
  w?.line(SPAN_DEPTH.h_min, H_MIN[lightweight > 1 ? "light" : "normal"], h_min);
  return h_min;
}

export const service: ServiceRules = {
  crackSpacing,
  spanDepth: { h_min: leastDepth, source: cases(H_MIN) },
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
  deflectionLimits(span, partitions, w) {
    const spanOverDeflection = partitions === "flexible" ? 240 : 480;
    const active = span / spanOverDeflection;
    w?.line(DEFLECTION.f_active_lim, cite("9.5.2.6", `L/${spanOverDeflection}`), active);
    return { active };
  },
  sources: {
    flatSlab: cite("9.5.3.2", "max(ln/λ_L; 120 mm)"),
    hf_min: cite("8.11.6", "max(50 mm; (s_n − b_n)/12)"),
    rib_min: cite("8.11.2", "max(100 mm; (h − hf)/3.5)"),
    spacing_max: cite("8.11.3", "800 mm + b_n"),
    active: cite("9.5.2.6", "L/480 | L/240"),
    total: cite("9.5.2.6", "–"),
  },
};
