import { factored } from "../actions/combinations";
import { USUAL_HISTORY } from "../analysis/load-stages";
import {
  cantileverDeflection,
  deflectionLimits,
  liveDeflection,
  spanDeflection,
  stiffnessOf,
  type DeflectionLimits,
} from "../analysis/staged-deflection";
import { areaOf, type Bars } from "../bars/bars";
import { OF_THE_BARS } from "../bars/lines";
import { meshDiameters, meshOptions } from "../bars/mesh";
import { stripOf } from "../bars/trade";
import { MID } from "../beams/terms";
import type { Design } from "../codes/code";
import { isLightweight } from "../codes/methods/range";
import type { Partitions } from "../codes/rules/service";
import { Refusal } from "../refusal";
import { bandsOf } from "../sections/geometry";
import { SPAN_DEPTH } from "../sections/service-terms";
import { SECTION } from "../sections/terms";
import { text } from "../text";
import { GIVEN_OR_CHOSEN, comparison, mechanics, practice, type Citation } from "../working/citation";
import { place, term } from "../working/term";
import type { Working } from "../working/working";
import { CREEP, DEFLECTION, STAGES } from "./deflection-terms";
import type { Triple } from "./direct-method";
import { metreStrip, type StripDesign } from "./metre-strip";
import { ANCHOR, PLATE, SLAB } from "./terms";

/** Of w·L² and w·L. */
const SCHEMES = {
  simple: { M: 1 / 8, V: 1 / 2 },
  cantilever: { M: 1 / 2, V: 1 },
};

/** The span and the loads are on plan. A flight has a `riser` and a `tread`, and h is its waist. */
export interface OneWaySlab {
  L: number;
  h: number;
  d: number;
  g: number;
  q: number;
  support: keyof typeof SCHEMES;
  riser: number;
  tread: number;
  bars?: Bars;
  exposure?: string;
  sustained?: number;
  partitions?: Partitions;
}

export interface OneWayDesign extends Record<
  "g_self" | "q_d" | "M_d" | "V_d" | "As_dist" | "I_e" | "f_total" | "f_active" | "M_s",
  number
> {
  strip: StripDesign;
  limits: DeflectionLimits;
  f_live?: number;
  /** The code's least depth over the slab's, where meeting it is enough. */
  shallowness?: number;
}

export const SLAB_SOURCES = {
  g_self: mechanics("γ·(h/cos(α) + h_e/2)"),
  As_dist: practice("max(as,prov/4; As,min@dist/b)"),
  V_anchors: practice("min(V_a,c; V_a,s)·b/s_a"),
};

const ALONG_THE_SLOPE = term("L_α", "span", "Span along the slope", "Luz según la pendiente");
const ACROSS = place(text("dist", "rep"), "across the span", "en reparto");
const NO_MOMENT = mechanics(text("left out: no moment acts that way", "se omite: no hay momento en esa dirección"));
const LIGHTEST = {
  ...GIVEN_OR_CHOSEN,
  formula: text("the lightest mesh that gives {as,dist}", "la malla más ligera que da {as,dist}"),
};

export function oneWaySlab(design: Design, slab: OneWaySlab, w?: Working): OneWayDesign {
  const { code, materials } = design;
  const { L, h, d, g, q, riser, tread, bars, exposure, partitions, sustained = USUAL_HISTORY.sustained } = slab;
  const b = stripOf(design);
  const scheme = SCHEMES[slab.support];
  const secant = Math.hypot(riser, tread) / tread;
  // Bars add about 100 kg/m³ to the concrete's own density.
  const unitWeight = (materials.density ? materials.density + 100 : 2500) * materials.g * 1e-9;
  const g_self = unitWeight * (h * secant + riser / 2);
  if (w) {
    w.given(SLAB.q, q);
    w.given(SECTION.b, b);
    w.given(SLAB.unitWeight, unitWeight);
    w.ifUsed().given(CREEP.sustained, sustained);
    if (riser) w.line(SLAB.slope, mechanics("atan(h_e/l_e)"), Math.atan2(riser, tread));
    w.line(SLAB.g_self, riser ? SLAB_SOURCES.g_self : mechanics("γ·h"), g_self);
  }
  const q_d = factored(code, g_self + g, q, w && { w, term: SLAB.q_d, G: "g0 + g", Q: "q" });
  const moment = (load: number): number => scheme.M * load * b * L * L;
  const [M_d, V_d] = [moment(q_d), scheme.V * q_d * b * L];
  const loads: Triple = [g_self, g_self + g, g_self + g + q];
  const service = { M: moment(loads[2]), N: 0, M_lasting: moment(loads[1] + sustained * q) };
  if (w) {
    const under = (load: string): Citation => mechanics(`${load}·b·L²/${1 / scheme.M}`);
    w.line(SECTION.M, under("q_d"), M_d);
    w.line(SECTION.V, mechanics(scheme.V === 1 ? "q_d·b·L" : `q_d·b·L/${1 / scheme.V}`), V_d);
    ["g0", "g0 + g", "g0 + g + q"].forEach((sum, i) => w.at(STAGES[i]).line(DEFLECTION.p, mechanics(sum), loads[i]));
    w.line(SECTION.Ms, under("p@3"), service.M);
    w.line(PLATE.M_lasting, under("(p@2 + ψ2·q)"), service.M_lasting);
  }
  const strip = metreStrip(design, { M: M_d, V: V_d, h, d, bars, service, exposure, member: "slab" }, w);
  const As_dist = distributionSteel(design, slab, strip, w);

  const cantilever = slab.support === "cantilever";
  const ofSection = cantilever ? w : w?.at(MID);
  if (!cantilever) ofSection?.line(DEFLECTION.M_k, mechanics("M_s"), service.M);
  const section = stiffnessOf(design, bandsOf({ b, h }), strip.As_placed * b, d, ofSection?.calling({ As: "As,prov" }));
  const staged = { L, loads, history: { ...USUAL_HISTORY, sustained, h0: h } };
  w?.ifUsed().line(CREEP.h0, mechanics("h"), h);
  const onPlan = riser ? w?.calling({ f_tot: "f_tot,0", f_act: "f_act,0" }) : w;
  const level = cantilever
    ? cantileverDeflection(design, { ...staged, M: service.M, section }, onPlan?.calling({ M_k: "M_s" }))
    : spanDeflection(
        design,
        { ...staged, moments: [0, service.M, 0], sections: [undefined, section, undefined] },
        onPlan,
      );
  // Vertical, by virtual work along the slope.
  const [f_total, f_active] = [level.f_total * secant, level.f_active * secant];
  if (riser) w?.line(DEFLECTION.f_total, mechanics("f_tot,0/cos(α)"), f_total);
  if (riser) w?.line(DEFLECTION.f_active, mechanics("f_act,0/cos(α)"), f_active);
  const limits = deflectionLimits(design, L, { cantilever, partitions }, w);
  const f_live = liveDeflection(design, level, limits, w, riser ? secant : undefined);
  const shallowness = depthRatio(design, slab, strip, L * secant, w);
  return {
    g_self,
    q_d,
    M_d,
    V_d,
    M_s: service.M_lasting,
    strip,
    As_dist,
    I_e: level.I_e,
    f_total,
    f_active,
    f_live,
    limits,
    shallowness,
  };
}

/** Writes η_h. A flight spans along its slope. */
function depthRatio(
  { code, materials }: Design,
  slab: OneWaySlab,
  strip: StripDesign,
  span: number,
  lines?: Working,
): number | undefined {
  const { spanDepth, depthOverrules } = code.service;
  if (!spanDepth || !depthOverrules) return undefined;
  const { h, d, support, partitions, riser } = slab;
  if (partitions !== "flexible" && !code.beam.depthCoversPartitions) return undefined;
  const [rho, spare] = [strip.As_calc / d, strip.As_placed / strip.As_calc];
  const w = riser ? lines?.calling({ L: "L_α" }) : lines;
  if (riser) lines?.line(ALONG_THE_SLOPE, mechanics("L/cos(α)"), span);
  w?.ifUsed().line(SPAN_DEPTH.d1, mechanics("h − d"), h - d);
  w?.ifUsed().line(SPAN_DEPTH.rho, mechanics("as,calc/d"), rho);
  w?.ifUsed().line(SPAN_DEPTH.spare, mechanics("as,prov/as,calc"), spare);
  const input = { span, member: "slab", support, d1: h - d, flangeRatio: 1, rho, spare, partitions } as const;
  const ratio = spanDepth.h_min(materials, input, w) / h;
  w?.line(SLAB.ratio_depth, comparison("h_min/h"), ratio);
  return ratio;
}

function distributionSteel(design: Design, { h, d }: OneWaySlab, strip: StripDesign, w?: Working): number {
  const b = stripOf(design);
  const across = w?.at(ACROSS);
  across?.ifUsed().found(SECTION.W, NO_MOMENT, 0);
  // With no modulus to crack, the least steel is the geometric one, against shrinkage.
  const shrinkage = (): number =>
    design.code.section.minimumSteel(design.materials, { member: "slab", b, h, d, N: 0, W: 0 }, across);
  const { secondary } = design.code.detailing;
  const As_dist = secondary ? secondary.share * strip.As_placed : Math.max(strip.As_placed / 4, shrinkage() / b);
  if (w) {
    w.line(SLAB.As_dist, secondary?.source ?? SLAB_SOURCES.As_dist, As_dist);
    const s_max = design.code.detailing.slabSpacing(h, undefined, across);
    w.found(SLAB.bars_dist, LIGHTEST, {
      bars: meshOptions(As_dist, s_max, meshDiameters(design), [], design.trade)
        .slice(0, 1)
        .map((bar) => [bar]),
    });
  }
  return As_dist;
}

/**
 * Design shear of one bonded bar: the maker's rule that the Prado report uses, p·d0·fc with its factor for spacing, here
 * over a partial factor of 1.5 and within the bar's own strength.
 */
export function anchorResistance(
  { code, materials }: Design,
  { diameter, spacing, depth }: Record<"diameter" | "spacing" | "depth", number>,
  w?: Working,
): number {
  if (isLightweight(materials)) throw new Refusal("anchorsInLightweight");
  const concrete = (depth * diameter * Math.min(materials.fck, 50) * Math.min(0.4 + (0.1 * spacing) / depth, 1)) / 1.5;
  w?.found(ANCHOR.diameter, OF_THE_BARS, diameter);
  w?.found(ANCHOR.spacing, OF_THE_BARS, spacing);
  w?.line(ANCHOR.concrete, practice("h_ef·Ø_a·min(fck; 50 MPa)·min(0.4 + 0.1·s_a/h_ef; 1)/1.5"), concrete);
  const steel = (areaOf([{ count: 1, diameter }], 0) * code.strutTie.tieStrength(materials, w)) / Math.sqrt(3);
  w?.line(ANCHOR.steel, practice("π·Ø_a²/4·f_td/√3"), steel);
  return Math.min(concrete, steel);
}
