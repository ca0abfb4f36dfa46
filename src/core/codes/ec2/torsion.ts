import { atMost, clamp } from "../../numeric";
import { TORSION } from "../../sections/torsion-terms";
import { text } from "../../text";
import { term } from "../../working/term";
import { trussSteel, tubeOf } from "../methods/torsion-tube";
import type { TorsionRules } from "../rules/torsion";
import { scaled, type Annex } from "./annex";
import { strutStrength } from "./shear";

const DEMAND = term("k_TV", "ratio", "Shear stress of T and V over f_cw", "Tensión tangencial de T y V sobre f_cw");
const UNLOADED = text("the largest allowed", "el mayor admitido");

export function torsion(annex: Annex): TorsionRules {
  const { cite, cot_min, cot_max, alpha_ct } = annex;
  const steepest = clamp(1, cot_min, cot_max);
  const sources = {
    cot: cite("6.3.2", `min(max((1 + √max(1 − 4·k_TV²; 0))/(2·k_TV); ${steepest}); ${cot_max})`),
    T_cr: cite("6.3.2", `2·A_k·t_ef·${scaled(alpha_ct, "0.7·fctm/γc")}`),
    T_max: cite("6.3.2", "2·f_cw·A_k·t_ef/(cotθ_t + 1/cotθ_t)"),
    struts: cite("6.3.2", "T_Ed/T_Rd,max + V_Ed/V_Rd,max"),
    At: cite("6.3.2", "T_Ed/(2·A_k·fyd·cotθ_t)"),
    Al: cite("6.3.2", "T_Ed·u_k·cotθ_t/(2·A_k·fyd)"),
    Asw: cite("6.2.3", "V_Ed/(z_w·fyd·cotθ_t)"),
    s_max: cite("9.2.3", "min((b + h)/4; b; h)"),
    bars: cite("9.2.3", "350 mm"),
  };
  const fitted = cite("6.3.2", `min(max((n_w·T_Ed/(2·A_k) + V_Ed/z_w)/(Asw,prov·fyd); ${steepest}); cotθ_max)`);

  return {
    design(m, section, { V_plain }, w) {
      const { T, V, b, h, d, sigma, cot_theta, placed } = section;
      const tube = tubeOf(section, sources.At.clause, w);
      const [f_cw, z] = [strutStrength(annex, m, w), 0.9 * d];
      const T_cr = (2 * tube.A * tube.t * alpha_ct * 0.7 * m.fctm) / m.gamma_c;
      // Under axial tension the concrete may be cracked already.
      const uncracked = sigma < 0 ? undefined : T / T_cr + V / V_plain;

      const demand = (T / (2 * tube.A * tube.t) + V / (b * z)) / f_cw;
      const flattest = clamp((1 + Math.sqrt(Math.max(1 - 4 * demand ** 2, 0))) / (2 * demand), steepest, cot_max);
      const least = placed && ((placed.legs * T) / (2 * tube.A) + V / z) / (placed.Asw * m.fyd);
      const cot = cot_theta ?? (least === undefined ? flattest : clamp(least, steepest, flattest));
      const strongest = cot_theta ?? steepest;
      const T_max = (2 * f_cw * tube.A * tube.t) / (strongest + 1 / strongest);
      const found = {
        ...trussSteel(T, tube, m.fyd, cot),
        Asw: V / (z * m.fyd * cot),
        struts: demand * (strongest + 1 / strongest),
        s_max: Math.min((b + h) / 4, b, h),
      };
      if (w) {
        const sum = cot_theta ? "(cotθ_t + 1/cotθ_t)" : steepest === 1 ? "2" : `(${steepest} + 1/${steepest})`;
        w.line(TORSION.T_cr, sources.T_cr, T_cr);
        w.line(TORSION.threshold, cite("6.3.2", "T_Ed/T_cr + V_Ed/V_Rd,c"), uncracked);
        w.line(TORSION.T_max, cite("6.3.2", `2·f_cw·A_k·t_ef/${sum}`), T_max);
        w.line(DEMAND, cite("6.3.2", "(T_Ed/(2·A_k·t_ef) + V_Ed/(b·z_w))/f_cw"), demand);
        w.line(TORSION.struts, cite("6.3.2", `k_TV·${sum}`), found.struts);
        if (!cot_theta && !demand) w.found(TORSION.cot, cite("6.3.2", UNLOADED), cot);
        else if (!cot_theta) w.line(placed ? TORSION.flattest : TORSION.cot, sources.cot, flattest);
        if (placed) w.line(TORSION.cot, fitted, cot);
        for (const key of ["At", "Al", "Asw", "s_max"] as const) w.line(TORSION[key], sources[key], found[key]);
      }
      const isNegligible = uncracked !== undefined && atMost(uncracked, 1);
      return { ...found, cot, flattest: placed && flattest, T_cr, T_max, isNegligible };
    },
    slopes: [cot_min, cot_max],
    barSpacing: 350,
    sources,
  };
}
