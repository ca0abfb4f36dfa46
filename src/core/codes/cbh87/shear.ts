import type { ShearRules } from "../rules/shear";
import { cite } from "./cite";
import { VERTICAL_CASTING, cappedSteelStrength } from "./section";
import { WEB } from "../../sections/shear-terms";
import { offerWeb } from "../methods/section-lines";
import { text } from "../../text";
import { cases } from "../../working/citation";

const CONCRETE_SHARE = cite("8.2", "fvd·bw·d");
const IN_TENSION = cite("8.2", text("none under axial tension", "nula con axil de tracción"));

export const shear: ShearRules = {
  web(m, web, V, w) {
    const { bw, d, sigma, isColumn } = web;
    const { sources } = shear;
    const cast = isColumn ? VERTICAL_CASTING : 1;
    const V_max = 0.3 * cast * m.fcd * bw * d;
    // The code's rules for axial force are unconfirmed: compression earns nothing, and tension cancels the concrete.
    const V_c = sigma < 0 ? 0 : Math.sqrt(cast) * m.fvd * bw * d;
    const fywd = cappedSteelStrength(m, w, WEB.fywd, "8.2");
    const [Asw_min, s_max] = [(0.02 * m.fcd * bw) / fywd, Math.min(0.85 * d, 300)];
    // No rule of this code is confirmed. EHE-08's is taken where the stirrups carry shear.
    const st_max = V > V_c ? Math.min(d, 500) : Infinity;
    if (w) {
      offerWeb(w, web, V);
      w.line(WEB.V_max, isColumn ? cite("8.2", `0.30·${cast}·fcd·bw·d`) : sources.V_max, V_max);
      if (sigma < 0) w.found(WEB.V_c, IN_TENSION, V_c);
      else w.line(WEB.V_c, isColumn ? cite("8.2", `√${cast}·fvd·bw·d`) : CONCRETE_SHARE, V_c);
      w.ifUsed().line(WEB.V_plain, sources.V_plain, V_c);
      w.line(WEB.Asw_min, sources.Asw_min, Asw_min);
      w.line(WEB.s_max, sources.s_max, s_max);
      if (st_max < Infinity) w.line(WEB.st_max, sources.st_max, st_max);
    }
    return {
      V_c,
      V_max,
      V_floor: 0,
      V_plain: V_c,
      phi: 1,
      steelLever: 0.9 * d * fywd,
      Asw_min,
      s_max,
      st_max,
      sources,
    };
  },
  sources: {
    V_c: cases({ CONCRETE_SHARE, IN_TENSION }),
    V_max: cite("8.2", "0.30·fcd·bw·d"),
    V_plain: cite("8.2", "V_c"),
    V_rd: cite("8.2", "min(V_c + 0.9·d·fywd·Asw,prov; V_Rd,max)"),
    Asw_calc: cite("8.2", "max(V_Ed − V_c; 0)/(0.9·d·fywd)"),
    Asw_min: cite("8.2", "0.02·fcd·bw/fywd"),
    s_max: cite("8.2", "min(0.85·d; 300 mm)"),
    st_max: { formula: "min(d; 500 mm)", clause: "EHE-08 44.2.3.4.1" },
  },
};
