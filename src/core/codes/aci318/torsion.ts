import { TORSION } from "../../sections/torsion-terms";
import type { Cited } from "../../working/citation";
import { term } from "../../working/term";
import { trussSteel } from "../methods/torsion-tube";
import { written } from "../methods/written";
import type { TorsionRules } from "../rules/torsion";
import type { Edition } from "./edition";
import { PHI_SHEAR, stirrupStrength } from "./shear";

const TERMS = {
  area: term("A_oh", "area", "Area inside the stirrups' centreline", "Área encerrada por el eje de los estribos"),
  perimeter: term("p_h", "size", "Length of that line", "Perímetro de esa línea"),
  stress: term("τ_cr", "stress", "Shear stress that cracks it", "Tensión tangencial de fisuración"),
};

export function torsionRules(e: Edition): TorsionRules {
  const { cite, si, ROOT } = e;
  const [cracking, threshold, leastSteel] = si ? [0.33, 0.083, 0.42] : [4, 1, 5];
  const [leastLeg, widest, thinnest] = [e.stress(0.175, 25), e.length(300, 12), e.length(10, 0.375)];
  const leastBars = (leg: string): Cited => cite("9.6.4.3", `max(b·h/fywd·${leastSteel}·${ROOT} − ${leg}·p_h; 0)`);
  const LEAST_LEG = `b·${leastLeg.text}/fywd`;
  const sources = {
    cot: cite("22.7.6.1.2", "1"),
    T_cr: cite("22.7.5.1", "τ_cr·(b·h)²/(2·(b + h))"),
    T_max: cite("22.7.7.1", "V_Rd,max/(b·d)·1.7·A_oh²/p_h"),
    struts: cite("22.7.7.1", "√((T_Ed/T_Rd,max)² + (V_Ed/V_Rd,max)²)"),
    At: cite("22.7.6.1", "T_Ed/(φv·1.7·A_oh·fywd·cotθ_t)"),
    Al: cite("22.7.6.1", "T_Ed·p_h·cotθ_t/(φv·1.7·A_oh·fywd)"),
    Al_min: leastBars(`max(At; ${LEAST_LEG})`),
    Asw: cite("9.5.4.3", "Asw,calc"),
    s_max: cite("9.7.6.3.3", `min(p_h/8; ${widest.text})`),
    bars: cite("9.7.5.1", widest.text),
  };
  const leastBar = cite("9.7.5.2", `max(0.042·s_w; ${thinnest.text})`);

  return {
    design(m, { T, V, b, h, d, c_stirrup, sigma, cot_theta: cot = 1, placed }, shear, w) {
      const [A_oh, p_h] = [(b - 2 * c_stirrup) * (h - 2 * c_stirrup), 2 * (b + h - 4 * c_stirrup)];
      const [fy, stress] = [stirrupStrength(e, m, w), cracking * m.lambda * e.cappedRoot(m)];
      // A compression earns nothing, since it may not always be there.
      const T_cr = (stress * (b * h) ** 2 * Math.sqrt(Math.max(1 + Math.min(sigma, 0) / stress, 0))) / (2 * (b + h));
      const T_max = ((shear.V_max / (b * d)) * 1.7 * A_oh ** 2) / p_h;
      const { At, Al } = trussSteel(T / PHI_SHEAR, { A: 0.85 * A_oh, u: p_h }, fy, cot);
      const counts = T && T / (PHI_SHEAR * (threshold / cracking) * T_cr);
      // The least bars fall as T grows, and those of a whole span must serve its less twisted sections too.
      const leg = Math.max(placed ? 0 : At, (leastLeg.value * b) / fy);
      const found = {
        T_max,
        struts: Math.hypot(T / T_max, V / shear.V_max),
        At,
        Al,
        Al_min: Math.max((leastSteel * e.root(m) * b * h) / fy - leg * p_h, 0),
        Asw: shear.Asw_calc,
        s_max: Math.min(p_h / 8, widest.value),
      };
      if (w) {
        w.whole().given(TORSION.cot, cot);
        w.once().line(TERMS.area, cite("22.7.6.1.1", "(b − 2·c_w)·(h − 2·c_w)"), A_oh);
        w.once().line(TERMS.perimeter, cite("22.7.6.1", "2·(b + h − 4·c_w)"), p_h);
        w.once().line(TERMS.stress, cite("22.7.5.1", `${cracking}·λ·${e.cappedROOT(m)}`), stress);
        const pulled = cite("22.7.5.1", `${sources.T_cr.formula as string}·√max(1 + σcp/τ_cr; 0)`);
        w.line(TORSION.T_cr, sigma < 0 ? pulled : sources.T_cr, T_cr);
        if (T_cr)
          w.line(TORSION.threshold, cite("9.5.4.1, 22.7.4.1", `T_Ed/(φv·${threshold}/${cracking}·T_cr)`), counts);
        for (const key of ["T_max", "struts", "At", "Al", "Al_min", "Asw", "s_max"] as const)
          w.line(TORSION[key], key === "Al_min" && placed ? leastBars(LEAST_LEG) : sources[key], found[key]);
      }
      return { ...found, cot, T_cr, isNegligible: counts < 1 };
    },
    // From 60° to 30°, as they are typed.
    slopes: [0.577, 1.733],
    barSpacing: widest.value,
    leastBar: {
      diameter: (spacing, w) => written(w, TORSION.leastBar, leastBar, Math.max(0.042 * spacing, thinnest.value)),
      source: leastBar,
    },
    sources,
  };
}
