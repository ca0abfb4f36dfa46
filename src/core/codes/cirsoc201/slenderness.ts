import { SLENDERNESS } from "../../columns/terms";
import { text } from "../../text";
import { cases } from "../../working/citation";
import { term } from "../../working/term";
import { BUCKLING_FORMULA } from "../methods/buckling";
import type { SlendernessRules } from "../rules/slenderness";
import { cite } from "./cite";

/** 10.13.6: a sway frame whose magnifier passes this is not stable under gravity. */
const LARGEST_SWAY_MAGNIFIER = 2.5;

const MAGNIFIER = {
  Cm: term("Cm", "ratio", "Factor of the end moments", "Factor de los momentos extremos"),
  EI: term("EI", "rigidity", "Stiffness in buckling", "Rigidez a pandeo"),
  Pc: term("Pc", "force", "Critical load", "Carga crítica"),
  delta: term("δ", "ratio", "Moment magnifier", "Factor de amplificación"),
};

const SHORT = { braced: cite("10.12.2", "min(34 − 12·e1/e2; 40)"), sway: cite("10.13.2", "22") };
const EQUAL_ENDS = text("as for equal end moments", "como con momentos extremos iguales");
const UNSTABLE = {
  braced: cite("10.12.3", text("it buckles: {N_Ed} ≥ 0.75·{Pc}", "pandea: {N_Ed} ≥ 0.75·{Pc}")),
  sway: cite("10.13.6", text("unstable: {N_Ed} ≥ 0.6·0.75·{Pc}", "inestable: {N_Ed} ≥ 0.6·0.75·{Pc}")),
};

export const slenderness: SlendernessRules = {
  needsWidth: true,
  minimumEccentricity: (h) => 15 + 0.03 * h,
  secondOrder({ Ec }, { N, e1, e2, e_min, h, b = NaN, l0, sway, beta_d }, w) {
    const asEqual = sway || e2 <= e_min;
    const endRatio = asEqual ? 1 : e1 / e2;
    const lambda_lim = sway ? 22 : Math.min(34 - 12 * endRatio, 40);
    const Cm = Math.max(0.6 + 0.4 * endRatio, 0.4);
    const EI = (0.4 * Ec * b * h ** 3) / 12 / (1 + beta_d);
    // In a sway frame the storey's ΣPu/ΣPc is unknown here, so the column's own ratio stands for it.
    const Pc = (Math.PI ** 2 * EI) / l0 ** 2;
    const reserve = 1 - N / (0.75 * Pc);
    const stable = reserve > (sway ? 1 / LARGEST_SWAY_MAGNIFIER : 0);
    const delta = Math.max(Cm / reserve, 1);
    const e_e = Math.max(e2, e_min);
    // The least moment has Cm = 1, and still counts once the ends' pass it: more moment must not lower the result.
    const e_a = stable ? Math.max(delta * e_e, e_min / reserve) - e_e : Infinity;
    if (w) {
      const { sources } = slenderness;
      w.whole().ifUsed().given(SLENDERNESS.beta_d, beta_d);
      if (sway) w.given(SLENDERNESS.lambda_lim, lambda_lim, SHORT.sway.clause);
      else w.line(SLENDERNESS.lambda_lim, asEqual ? cite("10.12.2", "34 − 12·1") : SHORT.braced, lambda_lim);
      w.line(SLENDERNESS.e_e, e_min ? sources.e_e : cite("10.12.3", "e2"), e_e);
      w.line(MAGNIFIER.EI, cite("10.12.3", "0.4·Ec·b·h³/12/(1 + βd)"), EI);
      w.line(MAGNIFIER.Pc, cite("10.12.3", "π²·EI/l0²"), Pc);
      if (stable) {
        if (asEqual) w.found(MAGNIFIER.Cm, cite("10.12.3", EQUAL_ENDS), Cm);
        else w.line(MAGNIFIER.Cm, cite("10.12.3", "max(0.6 + 0.4·e1/e2; 0.4)"), Cm);
        w.line(MAGNIFIER.delta, cite("10.12.3", "max(Cm/(1 − N_Ed/(0.75·Pc)); 1)"), delta);
        w.line(SLENDERNESS.e_a, e_min && !asEqual ? sources.e_a : cite("10.12.3", "(δ − 1)·e_e"), e_a);
      } else w.found(SLENDERNESS.e_a, UNSTABLE[sway ? "sway" : "braced"], e_a);
    }
    return { e_e, e_a, lambda_lim };
  },
  sources: {
    alpha: cite("10.12.1", BUCKLING_FORMULA),
    e_min: cite("10.12.3.2", "15 mm + 0.03·h"),
    e_e: cite("10.12.3", "max(e2; e_min)"),
    e_a: cite("10.12.3", "max(δ·e_e; e_min/(1 − N_Ed/(0.75·Pc))) − e_e"),
    e_tot: cite("10.12.3", "e_e + e_a"),
    lambda_lim: cases(SHORT),
  },
};
