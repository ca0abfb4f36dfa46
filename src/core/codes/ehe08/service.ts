import { interpolate } from "../../numeric";
import { CRACKING, SPAN_DEPTH } from "../../sections/service-terms";
import { DEFLECTION } from "../../slabs/deflection-terms";
import { text } from "../../text";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { SUPPORTS, fromTable } from "../methods/section-lines";
import { FLAT_SLAB_DEPTHS, flatSlabDepth, waffleLimits } from "../methods/spanish-slabs";
import type { CrackWidthRules, ServiceRules, SpanDepthInput, Support } from "../rules/service";
import { cite } from "./cite";
import { bransonDeflection } from "../methods/time-factor";

/** Table 5.1.1.2. Sources differ on Qa, 0.1 or 0.2 mm: the smaller is kept. */
export const CRACK_LIMITS: Readonly<Record<string, number>> = {
  I: 0.4,
  IIa: 0.3,
  IIb: 0.3,
  H: 0.3,
  IIIa: 0.2,
  IIIb: 0.2,
  IV: 0.2,
  F: 0.2,
  IIIc: 0.1,
  Qa: 0.1,
  Qb: 0.1,
  Qc: 0.1,
};

const CRACK = {
  s: term("s_ef", "size", "Spacing of the bars that counts", "Separación de barras computable"),
  k1: term("k1", "ratio", "Factor of the strain's distribution", "Coeficiente del diagrama de tracciones"),
};
const K1 = { tie: text("in tension", "en tracción"), bent: text("in bending", "en flexión") };
const UNCRACKED = text("none: no crack opens at the bars", "nulo: no se abre fisura en las barras");

const crackWidth: CrackWidthRules = {
  width({ Es }, zone, w) {
    const { b, h, d, As, diameter, spacing, cover, sigma_s, sigma_sr } = zone;
    const s = Math.min(spacing, 15 * diameter);
    const Ac_ef = zone.Ac_ef ?? b * (s / spacing) * Math.min(h - d + 7.5 * diameter, h / 2);
    const k1 = zone.whollyInTension ? 0.25 : 0.125;
    const s_m = 2 * cover + 0.2 * s + (0.4 * k1 * diameter * Ac_ef) / As;
    const eps_sm = sigma_s > sigma_sr ? (sigma_s / Es) * Math.max(1 - 0.5 * (sigma_sr / sigma_s) ** 2, 0.4) : 0;
    const w_k = 1.7 * s_m * eps_sm;
    if (w) {
      const { sources } = crackWidth;
      w.line(CRACK.s, cite("49.2.4", "min(s_ext; 15·Ø)"), s);
      if (zone.Ac_ef === undefined) w.line(CRACKING.Ac_ef, sources.Ac_ef, Ac_ef);
      else w.given(CRACKING.Ac_ef, Ac_ef);
      w.found(CRACK.k1, cite("49.2.4", K1[zone.whollyInTension ? "tie" : "bent"]), k1);
      w.line(CRACKING.s_m, sources.s_m, s_m);
      if (eps_sm) w.line(CRACKING.eps_sm, sources.eps_sm, eps_sm);
      else w.found(CRACKING.eps_sm, cite("49.2.4", UNCRACKED), eps_sm);
      w.line(CRACKING.w_k, sources.w_k, w_k);
    }
    return { Ac_ef, s_m, eps_sm, w_k };
  },
  limit(exposure, w) {
    const limit = CRACK_LIMITS[exposure];
    w?.found(
      CRACKING.w_max,
      cite("5.1.1.2", text(`Table 5.1.1.2, for class ${exposure}`, `Tabla 5.1.1.2, para la clase ${exposure}`)),
      limit,
    );
    return limit;
  },
  compressionLimit({ fck }, w) {
    const limit = 0.6 * fck;
    w?.whole().ifUsed().line(CRACKING.sigma_c_max, crackWidth.sources.sigma_c_max, limit);
    return limit;
  },
  sources: {
    Ac_ef: cite("49.2.4", "b·s_ef/s_ext·min(h − d + 7.5·Ø; h/2)"),
    s_m: cite("49.2.4", "2·c_s + 0.2·s_ef + 0.4·k1·Ø·Ac,ef/As"),
    eps_sm: cite("49.2.4", "σs,ser/Es·max(1 − 0.5·(σsr/σs,ser)²; 0.4)"),
    w_k: cite("49.2.4", "1.7·s_m·εsm"),
    w_max: cite("5.1.1.2", "0.4, 0.3, 0.2, 0.1 mm"),
    sigma_c_max: cite("49.2.1", "0.6·fck"),
  },
};

/** L/d of table 50.2.2.1.a. Beams take the column for heavy reinforcement and slabs the one for light. */
const SPAN_OVER_DEPTH: Record<"beam" | "slab", Record<Support, number>> = {
  beam: { simple: 14, end: 18, interior: 20, cantilever: 6 },
  slab: { simple: 20, end: 26, interior: 30, cantilever: 8 },
};

/** The two columns are for 0.5 % and 1.5 % of steel. */
const slabSpanOverDepth = (support: Support, rho: number): number =>
  interpolate(
    [
      [0.005, SPAN_OVER_DEPTH.slab[support]],
      [0.015, SPAN_OVER_DEPTH.beam[support]],
    ],
    rho,
  );

const H_MIN = { plain: cite("50.2.2.1", "L/λ_L + d1"), flanged: cite("50.2.2.1", "L/(0.8·λ_L) + d1") };

function leastDepth({ span, member, support, d1, flangeRatio, rho = 0 }: SpanDepthInput, w?: Working): number {
  const limit = member === "slab" ? slabSpanOverDepth(support, rho) : SPAN_OVER_DEPTH.beam[support];
  const isFlanged = flangeRatio > 3;
  const h_min = span / (limit * (isFlanged ? 0.8 : 1)) + d1;
  if (w) {
    w.ifUsed().given(SPAN_DEPTH.span, span);
    w.ifUsed().given(SPAN_DEPTH.d1, d1);
    if (member === "slab" && rho > 0.005) {
      const [light, heavy] = [SPAN_OVER_DEPTH.slab[support], SPAN_OVER_DEPTH.beam[support]];
      w.ifUsed().given(SPAN_DEPTH.rho, rho);
      w.line(
        SPAN_DEPTH.limit,
        cite("50.2.2.1", `${light} − (${light} − ${heavy})·(min(ρ; 0.015) − 0.005)/0.01`),
        limit,
      );
    } else w.found(SPAN_DEPTH.limit, cite("50.2.2.1", fromTable("50.2.2.1.a", member, SUPPORTS[support])), limit);
    w.line(SPAN_DEPTH.h_min, H_MIN[isFlanged ? "flanged" : "plain"], h_min);
  }
  return h_min;
}

export const service: ServiceRules = {
  crackWidth,
  spanDepth: { h_min: (_, input, w) => leastDepth(input, w), source: H_MIN.plain },
  flatSlabDepth: (_, slab, w) => flatSlabDepth(slab, service.sources.flatSlab, w),
  waffleLimits: (ribs) => waffleLimits(ribs, 50),
  deflection: bransonDeflection,
  cantileverSpan: 1.6,
  deflectionLimits(span, _, w) {
    const [active, total] = [span / 400, Math.min(span / 250, span / 500 + 10)];
    w?.line(DEFLECTION.f_active_lim, service.sources.active, active);
    w?.line(DEFLECTION.f_total_lim, service.sources.total, total);
    return { active, total };
  },
  sources: {
    flatSlab: cite("55.2", FLAT_SLAB_DEPTHS),
    hf_min: cite("55.2", "max(50 mm; (s_n − b_n)/10)"),
    rib_min: cite("55.2", "max(70 mm; (h − hf)/4)"),
    spacing_max: cite("55.2", "1 m"),
    active: cite("50.1", "L/400"),
    total: cite("50.1", "min(L/250; L/500 + 10 mm)"),
  },
};
