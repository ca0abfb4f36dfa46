import { interpolate } from "../../numeric";
import { SPAN_DEPTH } from "../../sections/service-terms";
import { text } from "../../text";
import { depthBySpan, limitAfterPartitions, type CrackSpacing } from "../methods/aci-service";
import type { ServiceRules } from "../rules/service";
import { deflectionRules } from "./deflection";
import type { Edition } from "./edition";

/** ln/h of table 8.3.1.1 for its three grades of steel, with neither drop panels nor edge beams. */
const FLAT_SLAB = { exterior: [33, 30, 27], interior: [36, 33, 30] };

const FLAT_SLAB_ROW = {
  exterior: text("Table 8.3.1.1, exterior panel, for {fyk}", "Tabla 8.3.1.1, recuadro exterior, para {fyk}"),
  interior: text("Table 8.3.1.1, interior panel, for {fyk}", "Tabla 8.3.1.1, recuadro interior, para {fyk}"),
};

export function serviceRules(e: Edition, crackSpacing: CrackSpacing): ServiceRules {
  const { cite, stress, length, name, thinnestFlatSlab } = e;
  const grades = [stress(280, 40_000), stress(420, 60_000), stress(550, 80_000)].map(({ value }) => value);
  const [topping, rib, gap] = [length(50, 2), length(100, 4), length(750, 30)];

  /** Past the strongest grade of the table, the depth grows at its last rate. */
  function depthOverSpan(row: readonly number[], fyk: number): number {
    const table = grades.map((grade, i) => [grade, 1 / row[i]] as const);
    const rate = (1 / row[2] - 1 / row[1]) / (grades[2] - grades[1]);
    return interpolate(table, fyk) + rate * Math.max(fyk - grades[2], 0);
  }

  const sources: ServiceRules["sources"] = {
    flatSlab: cite("8.3.1.1", `max(ln/λ_L; ${thinnestFlatSlab.text})`),
    hf_min: cite("8.8.3.1", `max(${topping.text}; (s_n − b_n)/12)`),
    rib_min: cite("8.8.1.2, 8.8.1.3", `max(${rib.text}; (h − hf)/3.5)`),
    spacing_max: cite("8.8.1.4", `${gap.text} + b_n`),
    active: cite("24.2.2", "L/480 | L/240"),
    total: cite("24.2.2", "–"),
  };

  return {
    crackSpacing,
    spanDepth: depthBySpan(e, { beam: ["9.3.1.1", `${name} 9.3.1.1`], slab: ["7.3.1.1", `${name} 7.3.1.1`] }),
    depthOverrules: true,
    flatSlabDepth({ fyk }, { ln, endSpan }, w) {
      const panel = endSpan ? "exterior" : "interior";
      const share = depthOverSpan(FLAT_SLAB[panel], fyk);
      const h_min = Math.max(ln * share, thinnestFlatSlab.value);
      w?.found(SPAN_DEPTH.limit, cite("8.3.1.1", FLAT_SLAB_ROW[panel]), 1 / share);
      w?.line(SPAN_DEPTH.h_min, sources.flatSlab, h_min);
      return h_min;
    },
    waffleLimits: (ribs) => ({
      hf_min: Math.max(topping.value, (ribs.spacing - ribs.rib) / 12),
      rib_min: Math.max(rib.value, (ribs.h - ribs.hf) / 3.5),
      spacing_max: gap.value + ribs.rib,
    }),
    deflection: deflectionRules(e),
    cantileverSpan: 1,
    deflectionLimits: limitAfterPartitions(sources.active.clause),
    liveLimit: { spanOverDeflection: 360, clause: sources.active.clause },
    sources,
  };
}
