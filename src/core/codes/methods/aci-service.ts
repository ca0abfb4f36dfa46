// The rules of service that every edition of ACI 318 and of CIRSOC 201 has alike.
import { CRACKING, SPAN_DEPTH } from "../../sections/service-terms";
import { DEFLECTION } from "../../slabs/deflection-terms";
import { cases, cited } from "../../working/citation";
import { term } from "../../working/term";
import type { ServiceRules, Support } from "../rules/service";
import { PCF, type Coefficients } from "./coefficients";
import { LIGHTWEIGHT } from "./range";
import { SUPPORTS, fromTable } from "./section-lines";

export type CrackSpacing = NonNullable<ServiceRules["crackSpacing"]>;

const FS = term("fs", "stress", "Service stress taken for the steel", "Tensión de servicio adoptada para el acero");

export function spacingAgainstCracks(k: Coefficients, clause: string): CrackSpacing {
  const [byCover, widest, usual] = [k.length(380, 15), k.length(300, 12), k.si ? 280 : 40_000];
  const relative = `${usual}/fs[${k.stressUnit.text}]`;
  const source = cited(clause, `min(${byCover.text}·${relative} − 2.5·c_s; ${widest.text}·${relative})`);
  return {
    limit({ fyk }, cover, w) {
      const fs = (2 / 3) * fyk;
      const relief = (usual * k.stressUnit.value) / fs;
      const s_max = Math.min(byCover.value * relief - 2.5 * cover, widest.value * relief);
      w?.whole().ifUsed().line(FS, cited(clause, "2/3·fyk"), fs);
      w?.ifUsed().given(CRACKING.cover, cover);
      w?.line(CRACKING.s_max, source, s_max);
      return s_max;
    },
    source,
  };
}

/** L/h for the ordinary grade of steel and normal weight. */
const SPAN_OVER_DEPTH: Record<"beam" | "slab", Record<Support, number>> = {
  beam: { simple: 16, end: 18.5, interior: 21, cantilever: 8 },
  slab: { simple: 20, end: 24, interior: 28, cantilever: 10 },
};

export function depthBySpan(
  k: Coefficients,
  tables: Record<"beam" | "slab", readonly [table: string, clause: string]>,
): NonNullable<ServiceRules["spanDepth"]> {
  const [ofYield, ofDensity] = k.si ? [700, 0.0003] : [100_000, 0.005 / PCF];
  const normal = `L/λ_L·(0.4 + fyk[${k.stressUnit.text}]/${ofYield})`;
  const light = `${normal}·max(1.65 − ${k.si ? "0.0003·wc[kg/m³]" : "0.005·wc[pcf]"}; 1.09)`;
  return {
    h_min({ fyk, density = LIGHTWEIGHT }, { span, member, support }, w) {
      const [limit, [table, clause]] = [SPAN_OVER_DEPTH[member][support], tables[member]];
      const lightweight = density < LIGHTWEIGHT ? Math.max(1.65 - ofDensity * density, 1.09) : 1;
      const h_min = (span / limit) * (0.4 + fyk / k.stressUnit.value / ofYield) * lightweight;
      w?.ifUsed().given(SPAN_DEPTH.span, span);
      w?.found(SPAN_DEPTH.limit, cited(clause, fromTable(table, member, SUPPORTS[support])), limit);
      w?.line(SPAN_DEPTH.h_min, cited(clause, lightweight > 1 ? light : normal), h_min);
      return h_min;
    },
    source: cases({ normal: cited(tables.slab[1], normal), light: cited(tables.beam[1], light) }),
  };
}

export const limitAfterPartitions =
  (clause: string): ServiceRules["deflectionLimits"] =>
  (span, partitions, w) => {
    const spanOverDeflection = partitions === "flexible" ? 240 : 480;
    const active = span / spanOverDeflection;
    w?.line(DEFLECTION.f_active_lim, cited(clause, `L/${spanOverDeflection}`), active);
    return { active };
  };
