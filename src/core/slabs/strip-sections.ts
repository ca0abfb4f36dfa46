// The sections of a flat slab's two strips.
import { ALONG } from "../beams/terms";
import { crackingMoment, stiffnessOf, type Stiffness } from "../analysis/staged-deflection";
import type { Design } from "../codes/code";
import type { WaffleRibs } from "../codes/rules/service";
import { floorTo } from "../numeric";
import { cracked } from "../sections/elastic";
import type { BeamShape } from "../sections/geometry";
import { bandsInBending, sectionInertias } from "../sections/inertia";
import { text } from "../text";
import { mechanics, type Citation } from "../working/citation";
import type { Working } from "../working/working";
import { CREEP, DEFLECTION } from "./deflection-terms";
import type { StripSpan } from "./strip";
import { STRIP, STRIP_STEEL, written } from "./strip-terms";

export type Strip = "column" | "middle";

export type Sections = readonly [Stiffness, Stiffness, Stiffness];

export const wholeSpacings = (width: string): Citation =>
  mechanics(text(`the whole times that {s_n} fits in {${width}}`, `las veces enteras que {s_n} cabe en {${width}}`));

/** A strip's section at the left, at midspan and at the right. */
export function shapesOf({ h, waffle, b, l2, ribs, solidEnds }: StripSpan, strip: Strip, w?: Working): BeamShape[] {
  const isColumn = strip === "column";
  const solid = { b: isColumn ? b : l2 - b, h };
  if (!isColumn) w?.line(STRIP.b, mechanics("l2 − b_s"), solid.b);
  if (!waffle) return [solid, solid, solid];
  const given = isColumn ? ribs : undefined;
  const count = given ?? Math.max(floorTo(solid.b / waffle.spacing, 1), 1);
  const ribbed = { b: Math.min(count * waffle.rib, solid.b), h, bf: solid.b, hf: waffle.hf };
  if (given === undefined) w?.found(STRIP.ribs, wholeSpacings("b_s"), count);
  w?.line(STRIP.web, mechanics(ribbed.b < solid.b ? "n_n·b_n" : "min(n_n·b_n; b_s)"), ribbed.b);
  const end = (side: 0 | 1): BeamShape => (isColumn && solidEnds[side] ? solid : ribbed);
  return [end(0), ribbed, end(1)];
}

/** The lines of one section, in which the sections' rules find its widths and its steel. */
export const atSection = (w: Working, strip: Strip, side: number, { bf }: BeamShape): Working =>
  w.at(ALONG[side]).calling({ b: bf ? "Σb_n" : "b_s", bf: "b_s", As: written(STRIP_STEEL[strip][side]) });

export function stripSections(
  design: Design,
  span: StripSpan,
  strip: Strip,
  uncracked: boolean,
  lines?: Working,
): Sections {
  const { d } = span;
  const As = strip === "column" ? span.As : (span.As_middle ?? [0, 0, 0]);
  const [left, mid, right] = shapesOf(span, strip, lines).map((shape, i): Stiffness => {
    const w = lines && atSection(lines, strip, i, shape);
    const bands = bandsInBending(shape, i !== 1);
    const isTransformed = span.transformed && !design.code.materials.cracksOnGross && !uncracked && As[i] > 0;
    const section = stiffnessOf(design, bands, As[i], d, isTransformed ? undefined : w);
    if (!isTransformed) return uncracked ? { ...section, M_cr: Infinity } : section;
    const { cracksAtFctm } = design.code.service.deflection;
    const own = cracksAtFctm ? w?.ifUsed() : w?.calling({ M_cr: "M_f" });
    const { I_uncracked, y_t, ...inertias } = sectionInertias(design, bands, As[i], d, own);
    const M_cr = cracksAtFctm ? (design.materials.fctm * I_uncracked) / y_t : inertias.M_cr;
    if (cracksAtFctm) {
      w?.line(DEFLECTION.M_cr, crackingMoment(design.code, "I_tr/y_t"), M_cr);
      cracked({ bands, As: As[i], d, n: inertias.n }, w);
    }
    w?.line(DEFLECTION.I_0, mechanics("I_tr"), I_uncracked);
    return { ...section, M_cr, I_gross: I_uncracked, lines: w };
  });
  return [left, mid, right];
}

/** Twice the concrete's volume over the surface that dries. */
export function notionalSize(h: number, ribs: WaffleRibs | undefined, w?: Working): number {
  const [s, clear, deep] = ribs ? [ribs.spacing, ribs.spacing - ribs.rib, h - ribs.hf] : [1, 0, 0];
  const h0 = (s * s * h - clear * clear * deep) / (s * s + 2 * clear * deep);
  const coffered = "(s_n²·h − (s_n − b_n)²·(h − hf))/(s_n² + 2·(s_n − b_n)·(h − hf))";
  w?.ifUsed().line(CREEP.h0, mechanics(ribs ? coffered : "h"), h0);
  return h0;
}
