import { TORSION } from "../../sections/torsion-terms";
import { cases, cited } from "../../working/citation";
import { trussSteel, tubeOf } from "../methods/torsion-tube";
import type { TorsionRules } from "../rules/torsion";
import { NAME, cite } from "./cite";
import { stirrupStrength, strutStrength } from "./shear";

/** Of the tube's shorter side, up to a torsion of 1/5, 2/3 and all of T_max. */
const SPACINGS = [
  { share: 0.75, most: 600 },
  { share: 0.6, most: 450 },
  { share: 0.3, most: 300 },
].map((row) => ({ ...row, source: cite("45.2.3", `min(u_k/8; ${row.share}·(min(b; h) − t_ef); ${row.most} mm)`) }));

const sources = {
  cot: cite("45.2.2.1", "1"),
  // The code has no such torsion, and waives no steel under it.
  T_cr: cited("CE A19 6.3.2", "2·A_k·t_ef·0.7·fctm/γc"),
  T_max: cite("45.2.2.1", "2·0.6·f1cd·A_k·t_ef/(cotθ_t + 1/cotθ_t)"),
  // The code raises each term to a power over 1, which is unconfirmed. Their plain sum is safer.
  struts: cite("45.3.2.2", "T_Ed/T_Rd,max + V_Ed·(cotθ_t + 1/cotθ_t)/(2·V_Rd,max)"),
  At: cite("45.2.2.2", "T_Ed/(2·A_k·fywd·cotθ_t)"),
  Al: cite("45.2.2.3", "T_Ed·u_k·cotθ_t/(2·A_k·fywd)"),
  Asw: cite("44.2.3.2.2", "max(V_Ed − min(2·cotθ_t − 1; 2 − cotθ_t)·V_c; 0)/(0.9·d·fywd·cotθ_t)"),
  s_max: cases(Object.fromEntries(SPACINGS.map(({ share, source }) => [share, source]))),
  bars: cite("45.2.3", "300 mm"),
};

export const torsion: TorsionRules = {
  design(m, section, shear, w) {
    const { T, V, b, h, cot_theta: cot = 1 } = section;
    const tube = tubeOf(section, `${NAME} 45.2.1`, w);
    // α = 0.60, for stirrups round the outside only. A compression earns nothing.
    const T_max = (2 * 0.6 * strutStrength(m, w) * tube.A * tube.t) / (cot + 1 / cot);
    const { share, most, source } = SPACINGS[T <= T_max / 5 ? 0 : T <= (2 * T_max) / 3 ? 1 : 2];
    const atSlope = Math.max(V - Math.min(2 * cot - 1, 2 - cot) * shear.V_c, 0) / (shear.steelLever * cot);
    const found = {
      ...trussSteel(T, tube, stirrupStrength(m, w), cot),
      T_cr: (2 * tube.A * tube.t * 0.7 * m.fctm) / m.gamma_c,
      T_max,
      struts: T / T_max + (V * (cot + 1 / cot)) / (2 * shear.V_max),
      Asw: cot === 1 ? shear.Asw_calc : atSlope,
      s_max: Math.min(tube.u / 8, share * (Math.min(b, h) - tube.t), most),
    };
    if (w) {
      w.whole().given(TORSION.cot, cot);
      for (const key of ["T_cr", "T_max", "struts", "At", "Al"] as const)
        w.line(TORSION[key], sources[key], found[key]);
      w.line(TORSION.Asw, cot === 1 ? cite("44.2.3.2.2", "Asw,calc") : sources.Asw, found.Asw);
      w.line(TORSION.s_max, source, found.s_max);
    }
    return { ...found, cot, isNegligible: !T };
  },
  slopes: [0.5, 2],
  barSpacing: 300,
  withBending: `${NAME} 45.3.2.1`,
  sources,
};
