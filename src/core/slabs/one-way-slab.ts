import { factored } from "../actions/combinations";
import {
  USUAL_HISTORY,
  cantileverDeflection,
  deflectionLimits,
  spanDeflection,
  stiffnessOf,
  type DeflectionLimits,
} from "../analysis/staged-deflection";
import { areaOf, type Bars } from "../bars/bars";
import type { Design } from "../codes/code";
import { isLightweight } from "../codes/methods/range";
import type { Partitions } from "../codes/rules/service";
import { Refusal } from "../refusal";
import { bandsOf } from "../sections/geometry";
import type { Triple } from "./direct-method";
import { METRE, metreStrip, type StripDesign } from "./metre-strip";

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
}

export function oneWaySlab(design: Design, slab: OneWaySlab): OneWayDesign {
  const { code, materials } = design;
  const { L, h, d, g, q, riser, tread, bars, exposure, partitions, sustained = USUAL_HISTORY.sustained } = slab;
  const scheme = SCHEMES[slab.support];
  const secant = Math.hypot(riser, tread) / tread;
  // Bars add about 100 kg/m³ to the concrete's own density.
  const unitWeight = (materials.density ? materials.density + 100 : 2500) * materials.g * 1e-9;
  const g_self = unitWeight * (h * secant + riser / 2);
  const q_d = factored(code, g_self + g, q);
  const moment = (load: number): number => scheme.M * load * METRE * L * L;
  const [M_d, V_d] = [moment(q_d), scheme.V * q_d * METRE * L];
  const loads: Triple = [g_self, g_self + g, g_self + g + q];
  const service = { M: moment(loads[2]), N: 0, M_lasting: moment(loads[1] + sustained * q) };
  const strip = metreStrip(design, { M: M_d, V: V_d, h, d, bars, service, exposure, member: "slab" });

  const cantilever = slab.support === "cantilever";
  const section = stiffnessOf(design, bandsOf({ b: METRE, h }), strip.As_placed * METRE, d);
  const staged = { L, loads, history: { ...USUAL_HISTORY, sustained } };
  const { I_e, f_total, f_active } = cantilever
    ? cantileverDeflection(design, { ...staged, M: service.M, section })
    : spanDeflection(design, { ...staged, moments: [0, service.M, 0], sections: [undefined, section, undefined] });
  // With no modulus to crack, the least steel is the geometric one, against shrinkage.
  const shrinkage = code.section.minimumSteel(materials, { member: "slab", b: 1, h, d, N: 0, W: 0 });
  return {
    g_self,
    q_d,
    M_d,
    V_d,
    M_s: service.M_lasting,
    strip,
    As_dist: Math.max(strip.As_placed / 4, shrinkage),
    I_e,
    // Vertical, by virtual work along the slope.
    f_total: f_total * secant,
    f_active: f_active * secant,
    limits: deflectionLimits(design, L, { cantilever, partitions }),
  };
}

/**
 * Design shear of one bonded bar: the maker's rule that the Prado report uses, p·d0·fc with its factor for spacing, here
 * over a partial factor of 1.5 and within the bar's own strength.
 */
export function anchorResistance(
  { code, materials }: Design,
  { diameter, spacing, depth }: Record<"diameter" | "spacing" | "depth", number>,
): number {
  if (isLightweight(materials)) throw new Refusal("anchorsInLightweight");
  const concrete = (depth * diameter * Math.min(materials.fck, 50) * Math.min(0.4 + (0.1 * spacing) / depth, 1)) / 1.5;
  return Math.min(
    concrete,
    (areaOf([{ count: 1, diameter }], 0) * code.strutTie.tieStrength(materials)) / Math.sqrt(3),
  );
}
