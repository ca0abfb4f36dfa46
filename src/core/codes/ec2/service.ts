import { SPAN_DEPTH } from "../../sections/service-terms";
import { DEFLECTION } from "../../slabs/deflection-terms";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { Materials } from "../rules/materials";
import type { ServiceRules, SpanDepthInput, Support } from "../rules/service";
import { scaled, type Annex } from "./annex";
import { crackWidth } from "./cracking";
import { deflection } from "./deflection";

const TERMS = {
  rho_0: term("ρ_0", "ratio", "Reference steel ratio", "Cuantía de referencia"),
  basic: term("λ_0", "ratio", "Basic span over depth", "Relación luz/canto básica"),
};

const K: Record<Support, number> = { simple: 1, end: 1.3, interior: 1.5, cantilever: 0.4 };

/** The ratios of the code's table, for a member whose steel is not known. */
const TABULATED = { beam: 0.015, slab: 0.005 };

/** The formulas grow without bound as the steel needed falls. These are RC's own ceilings. */
const [MOST_SLENDER, MOST_SPARE] = [40, 1.5];

/** From a flat slab's face to its bars. */
const FLAT_SLAB_D1 = 30;

const LIGHT = "11 + 1.5·√fck[MPa]·ρ_0/ρ + 3.2·√fck[MPa]·(ρ_0/ρ − 1)^1.5";
const HEAVY = "11 + 1.5·√fck[MPa]·ρ_0/ρ";
const DOUBLY = "11 + 1.5·√fck[MPa]·ρ_0/(ρ − min(ρ_c; ρ/2)) + √(fck[MPa]·min(ρ_c; ρ/2)/ρ_0)/12";

/** `system` is K, and `longest` the span beyond which brittle partitions ask for more depth. */
type Spanning = Omit<SpanDepthInput, "support"> & { system: number; longest: number };

export function service(annex: Annex): ServiceRules {
  const { cite } = annex;
  const H_MIN = cite("7.4.2", "L/λ_L + d1");

  function basicRatio({ fck }: Materials, rho: number, compressed: number, w?: Working): number {
    const [root, rho2] = [Math.sqrt(fck), Math.min(compressed, rho / 2)];
    const rho_0 = root / 1000;
    const ratio =
      rho <= rho_0
        ? 11 + (1.5 * root * rho_0) / rho + 3.2 * root * (rho_0 / rho - 1) ** 1.5
        : 11 + (1.5 * root * rho_0) / (rho - rho2) + (root * Math.sqrt(rho2 / rho_0)) / 12;
    const basic = Math.min(ratio, MOST_SLENDER);
    if (w) {
      const formula = rho <= rho_0 ? LIGHT : rho2 ? DOUBLY : HEAVY;
      w.ifUsed().given(SPAN_DEPTH.rho, rho);
      w.ifUsed().given(SPAN_DEPTH.rho2, compressed);
      w.ifUsed().line(TERMS.rho_0, cite("7.4.2", "√fck[MPa]/1000"), rho_0);
      const capped = rho ? `min(${formula}; ${MOST_SLENDER})` : String(MOST_SLENDER);
      w.line(TERMS.basic, cite("7.4.2", basic < ratio ? capped : formula), basic);
    }
    return basic;
  }

  function leastDepth(m: Materials, input: Spanning, w?: Working): number {
    const {
      span,
      member,
      system,
      longest,
      d1,
      flangeRatio,
      rho = TABULATED[member],
      rho2 = 0,
      spare,
      partitions,
    } = input;
    const isLong = span > longest && partitions !== "flexible";
    const raised = basicRatio(m, rho, rho2, w) * (500 / m.fyk) * Math.min(spare ?? 1, MOST_SPARE);
    const limit = system * Math.min(raised, MOST_SLENDER) * (flangeRatio > 3 ? 0.8 : 1) * (isLong ? longest / span : 1);
    const h_min = span / limit + d1;
    if (w) {
      const byStress = `λ_0·500 MPa/fyk${spare ? `·min(k_As; ${MOST_SPARE})` : ""}`;
      const factors = [
        scaled(system, raised > MOST_SLENDER ? `min(${byStress}; ${MOST_SLENDER})` : byStress),
        flangeRatio > 3 && "0.8",
        isLong && `${longest / 1000} m/L`,
      ];
      w.ifUsed().given(SPAN_DEPTH.span, span);
      w.ifUsed().given(SPAN_DEPTH.d1, d1);
      w.ifUsed().given(SPAN_DEPTH.spare, spare);
      w.line(SPAN_DEPTH.limit, cite("7.4.2", factors.filter(Boolean).join("·")), limit);
      w.line(SPAN_DEPTH.h_min, H_MIN, h_min);
    }
    return h_min;
  }

  const sources = {
    flatSlab: H_MIN,
    hf_min: cite("5.3.1", "max(50 mm; (s_n − b_n)/10)"),
    rib_min: cite("5.3.1", "(h − hf)/4"),
    spacing_max: cite("5.3.1", "1.5 m"),
    active: cite("7.4.1", "L/500 | L/250"),
    total: cite("7.4.1", "L/250"),
  };

  return {
    crackWidth: crackWidth(annex),
    spanDepth: {
      h_min: (m, input, w) => leastDepth(m, { ...input, system: K[input.support], longest: 7000 }, w),
      source: H_MIN,
    },
    depthOverrules: true,
    flatSlabDepth: (m, { L, waffle }, w) =>
      leastDepth(
        m,
        { span: L, member: "slab", system: 1.2, longest: 8500, d1: FLAT_SLAB_D1, flangeRatio: waffle ? Infinity : 1 },
        w,
      ),
    waffleLimits: ({ h, hf, rib, spacing }) => ({
      hf_min: Math.max(50, (spacing - rib) / 10),
      rib_min: (h - hf) / 4,
      spacing_max: 1500,
    }),
    deflection: deflection(annex),
    cantileverSpan: 1,
    deflectionLimits(span, partitions, w) {
      // The tighter limit is for parts that deflection can damage.
      const share = partitions === "flexible" ? 250 : 500;
      w?.line(DEFLECTION.f_active_lim, cite("7.4.1", `L/${share}`), span / share);
      w?.line(DEFLECTION.f_total_lim, sources.total, span / 250);
      return { active: span / share, total: span / 250 };
    },
    sources,
  };
}
