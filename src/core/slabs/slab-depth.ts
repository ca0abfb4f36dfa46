import { largest } from "../bars/bars";
import { OF_THE_BARS } from "../bars/lines";
import { byPreference, meshDiameters } from "../bars/mesh";
import { rankOf } from "../bars/numbered";
import type { SpacedBar } from "../bars/spacing";
import { BAR } from "../bars/terms";
import type { Design } from "../codes/code";
import type { Support } from "../codes/rules/service";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { SPAN_DEPTH } from "../sections/service-terms";
import { SECTION } from "../sections/terms";
import { comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { metreStrip, type StripDesign } from "./metre-strip";
import { SLAB } from "./terms";

/** One metre of a one-way slab, with no stirrups and no compression steel. A V of 0 is a shear that was not given. */
export interface SlabStrip {
  span: number;
  support: Support;
  M: number;
  V: number;
  cover: number;
}

export interface SlabDepth {
  h: number;
  d: number;
  V: number;
  strip: StripDesign;
  h_min?: number;
}

/** V·L/M under a uniform load. */
const SHEAR_OVER_MOMENT: Record<Support, number> = { cantilever: 2, simple: 4, end: 5, interior: 6 };

export const EFFECTIVE_DEPTH = mechanics("h − c − Ø/2");

function withoutDeflection(
  { code, materials }: Design,
  { span, support }: SlabStrip,
  d1: number,
  rho: number,
  w?: Working,
): number | undefined {
  return code.service.spanDepth?.h_min(materials, { span, member: "slab", support, d1, flangeRatio: 1, rho }, w);
}

/** Expects h, c, L, M_Ed and Ø, and V_Ed if the slab has one. */
function withDiameter(design: Design, slab: SlabStrip, h: number, diameter: number, w?: Working): SlabDepth {
  const { span, support, M, cover } = slab;
  const V = slab.V || (SHEAR_OVER_MOMENT[support] * M) / span;
  if (!slab.V) w?.line(SECTION.V, mechanics(`${SHEAR_OVER_MOMENT[support]}·M_Ed/L`), V);
  const d = h - cover - diameter / 2;
  w?.line(SECTION.d, EFFECTIVE_DEPTH, d);
  // With a zone's spacing, so that these bars pass when they are checked as one.
  const strip = metreStrip(design, { M, V, h, d, member: "slab", twoWay: true, diameters: [diameter] }, w);
  w?.ifUsed().line(SPAN_DEPTH.d1, mechanics("h − d"), h - d);
  w?.ifUsed().line(SPAN_DEPTH.rho, mechanics("as,calc/d"), strip.As_calc / d);
  const h_min = withoutDeflection(design, slab, h - d, strip.As_calc / d, w);
  w?.line(SLAB.ratio_depth, comparison("h_min/h"), h_min && h_min / h);
  return { h, d, V, strip, h_min };
}

/** The slab at depth h with the best mesh for its moment; undefined unless it passes. */
export function slabAtDepth(design: Design, slab: SlabStrip, h: number): SlabDepth | undefined {
  const { cover } = slab;
  const passing = meshDiameters(design).flatMap((diameter): SlabDepth[] => {
    const d = h - cover - diameter / 2;
    // No bar may be thicker than its cover.
    if (
      d <= h / 2 ||
      (diameter > cover && rankOf(diameter) > 12) ||
      !atMost(withoutDeflection(design, slab, h - d, 0) ?? 0, h)
    )
      return [];
    try {
      const tried = withDiameter(design, slab, h, diameter);
      const { strip, h_min = 0 } = tried;
      // No depth mends the cover, which is the caller's to report.
      const ratios = Object.values({ ...strip.ratios, cover: 0, shear: strip.ratio_V, span: h_min / h });
      return ratios.every((ratio = 0) => atMost(ratio, 1)) ? [tried] : [];
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
  return passing.sort((p, q) => byPreference(p.strip.bars[0] as SpacedBar, q.strip.bars[0] as SpacedBar)).at(0);
}

/** The lines of the slab that `slabAtDepth` chose. */
export function writeSlabDepth(w: Working, design: Design, slab: SlabStrip, { h, strip }: SlabDepth): void {
  w.found(BAR.diameter, OF_THE_BARS, largest(strip.bars));
  withDiameter(design, slab, h, largest(strip.bars), w);
}
