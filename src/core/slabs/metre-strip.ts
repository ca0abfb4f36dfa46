// A metre of slab or wall, with one layer of spaced bars in tension and no stirrups.
import { AGGREGATE, areaOf, barCount, largest, type Bars } from "../bars/bars";
import { coverNeeded } from "../bars/cover";
import { meshDiameters, meshOptions } from "../bars/mesh";
import type { Design } from "../codes/code";
import type { Member } from "../codes/rules/section";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { cracking, type Cracking } from "../sections/cracking";
import { bandsOf } from "../sections/geometry";
import { plainShearResistance, plateNeed, plateStrength, type PlateNeed, type PlateStrength } from "./plate-section";

export const METRE = 1000;

export interface ServiceForces {
  M: number;
  N: number;
  /** The part of M that lasts, which sets the crack width; all of it by default. */
  M_lasting?: number;
}

export interface StripDemand {
  M: number;
  N?: number;
  V?: number;
  h: number;
  d: number;
  member: Member;
  /** Whether it may be a critical section of a two-way slab. */
  twoWay?: boolean;
  /** The share that was taken off the elastic moment to give M. */
  redistribution?: number;
  service?: ServiceForces;
  exposure?: string;
  /** A limit on the crack width, besides the exposure's. */
  w_max?: number;
  /** Chosen, if left out. */
  bars?: Bars;
  /** Those to choose from, where they are not all of the stock. */
  diameters?: readonly number[];
  /** A mesh that is there already, to which `bars` add. */
  base?: Bars;
}

/** Demand over capacity of each rule that the bars can mend. Undefined where a rule does not apply or cannot be judged. */
export interface BarRatios extends PlateStrength {
  /** The least moment that the ductility lets the section keep, over the moment kept. */
  redistribution?: number;
  spacing: number;
  room: number;
  crackSpacing?: number;
  cover: number;
}

/** Areas are for each millimetre of width. */
export interface StripDesign {
  As_calc: number;
  As_min: number;
  As: number;
  bars: Bars;
  As_placed: number;
  s_max: number;
  /** For the bars across the main ones. */
  s_across: number;
  M_rd: number;
  V_rd: number;
  /** Clear to the bars, as h and d imply it. */
  cover: number;
  /** What the exposure asks for. Without one that the code tabulates, `ratios.cover` is on the least of any exposure. */
  c_nom?: number;
  crack?: Cracking;
  hasCrackWidth: boolean;
  ratios: BarRatios;
  ratio_V?: number;
}

export function metreStrip(design: Design, demand: StripDemand): StripDesign {
  const { M, N = 0, h, d, member, base = [] } = demand;
  const need = plateNeed(design, { M, N, b: METRE, h, d, member });
  if (demand.bars) return withBars(design, demand, need, demand.bars);

  const lacking = (Math.max(need.As_calc, need.As_min) - areaOf(base, METRE)) / METRE;
  const { diameters = meshDiameters(design) } = demand;
  const options: Bars[] = meshOptions(lacking, design.code.detailing.slabSpacing(h), diameters, base).map((bar) => [
    bar,
  ]);
  if (lacking <= 0) options.unshift([]);
  // Where nothing passes, the bars tried that break the fewest rules show what is wrong with the concrete.
  let best: { strip: StripDesign; broken: number } | undefined;
  let [tooHeavy, tooThick] = [Infinity, Infinity];
  for (const bars of options) {
    if (areaOf(bars, METRE) >= tooHeavy || largest(bars) >= tooThick) continue;
    const strip = withBars(design, demand, need, bars);
    const broken = brokenRules(strip);
    if (!broken) return strip;
    if (!best || broken < best.broken) best = { strip, broken };
    // More steel mends none of these, nor a thicker bar the cover.
    const { depth, most, ductility = 0, redistribution = 0, cover } = strip.ratios;
    if (!atMost(Math.max(depth, most, ductility, redistribution), 1)) tooHeavy = areaOf(bars, METRE);
    if (!atMost(cover, 1)) tooThick = largest(bars);
  }
  if (!best) throw new Refusal("noSpacingFits");
  return best.strip;
}

export const serviceRatios = ({ crack }: StripDesign): number[] =>
  crack
    ? [crack.w_k / crack.w_max, crack.sigma_c / crack.sigma_c_max, crack.cracks ? crack.sigma_s / crack.sigma_s_max : 0]
    : [];

/** Shear is left out: a slab that lacks it wants more depth, not more bars. */
const brokenRules = (strip: StripDesign): number =>
  [...(Object.values(strip.ratios) as (number | undefined)[]), ...serviceRatios(strip)].filter(
    (ratio = 0) => !atMost(ratio, 1),
  ).length;

function withBars(design: Design, demand: StripDemand, need: PlateNeed, bars: Bars): StripDesign {
  const { code, materials } = design;
  const { N = 0, V, h, d, redistribution, twoWay, exposure, base = [] } = demand;
  const all = [...base, ...bars];
  const [As, count, diameter] = [areaOf(all, METRE), barCount(all, METRE), largest(all)];
  const { resistance, ratios } = plateStrength(design, need, As);
  const spacing = METRE / count;
  const thinnest = Math.min(...all.map((bar) => bar.diameter));
  const s_max = code.detailing.slabSpacing(h, { diameter: thinnest, twoWay });
  const cover = Math.max(h - d - diameter / 2, 0);
  const c_nom = exposure ? coverNeeded(design, diameter, { exposure, slab: true, aggregate: AGGREGATE }) : undefined;
  const c_least = c_nom ?? coverNeeded(design, diameter, { slab: true, aggregate: 0 }) ?? diameter;
  const { crackSpacing, crackWidth } = code.service;
  const V_rd = plainShearResistance(design, { bw: METRE, d, As, sigma: N / (METRE * h) });
  return {
    As_calc: need.As_calc / METRE,
    As_min: need.As_min / METRE,
    As: Math.max(need.As_calc, need.As_min) / METRE,
    bars,
    As_placed: As / METRE,
    s_max,
    s_across: code.detailing.slabSpacing(h),
    M_rd: resistance.M_rd,
    V_rd,
    cover,
    c_nom,
    crack: crackOf(design, demand, all, cover),
    hasCrackWidth: !!crackWidth,
    ratios: {
      ...ratios,
      redistribution: redistribution
        ? (1 - code.section.redistribution(resistance.x / d, resistance.epsT)) / (1 - redistribution)
        : undefined,
      spacing: spacing / s_max,
      room: (diameter + code.detailing.clearSpacing(diameter, AGGREGATE, demand.member)) / spacing,
      crackSpacing: crackSpacing && spacing / Math.max(crackSpacing.limit(materials, cover), 1),
      cover: c_least / cover,
    },
    ratio_V: V && V / V_rd,
  };
}

/** Keeps a moment on the intended side of a change of state. */
const HAIR = 1e-9;

/** The width is under the loads that last, and the stresses under all of them. */
function crackOf(design: Design, demand: StripDemand, bars: Bars, cover: number): Cracking | undefined {
  const { service, h, d, w_max, exposure } = demand;
  if (!service || !design.code.service.crackWidth) return undefined;
  const under = (M: number): Cracking =>
    cracking(design, {
      M,
      N: service.N,
      bands: bandsOf({ b: METRE, h }),
      b: METRE,
      d,
      bars,
      cover,
      method: "elastic",
      exposure: exposure ?? design.code.detailing.plainExposures.moderate,
      onGross: true,
    });
  const whole = under(service.M);
  const { M, N, M_lasting = M } = service;
  const widths = [M_lasting === M ? whole.w_k : under(M_lasting).w_k];
  // A crack that the whole load opened stays, and closes only in proportion to the moment.
  if (whole.cracks && M_lasting < M && M_lasting <= whole.M_cr)
    widths.push((under(whole.M_cr * (1 + HAIR)).w_k * M_lasting) / whole.M_cr);
  // A tie's cracks are further apart than a bent section's, and more moment does not narrow them.
  const M_tie = -N * (d - h / 2) * (1 - HAIR);
  if (N < 0 && M_tie >= 0 && M_tie < M) widths.push(under(M_tie).w_k);
  return {
    ...whole,
    w_k: Math.max(...widths),
    w_max: exposure ? Math.min(w_max ?? Infinity, whole.w_max) : (w_max ?? whole.w_max),
  };
}
