import { writeBarAndAggregate } from "../../bars/lines";
import { ANCHORAGE, BAR, COVER } from "../../bars/terms";
import { text } from "../../text";
import { term } from "../../working/term";
import { spanishAnchorage, spanishTies } from "../methods/spanish-detailing";
import { reachesGrade } from "../methods/spanish-school";
import { UNTIED_WALL } from "../methods/untied-wall";
import type { DetailingRules } from "../rules/detailing";
import { cite } from "./cite";
import { column } from "./column";

const BASIC_COVER: Readonly<Record<string, number>> = { mild: 15, moderate: 25, severe: 35 };

const IN_SPANISH: Readonly<Record<string, string>> = { mild: "leve", moderate: "moderada", severe: "severa" };

const BOND_STRESS = term("fbd", "stress", "Design bond stress", "Tensión de adherencia");
const FBD = { good: cite("12.1", "0.32·fck[MPa]^(2/3) MPa"), poor: cite("12.1", "0.22·fck[MPa]^(2/3) MPa") };

const ties = spanishTies((formula) => cite("8.1.7.2", formula), 12);
const lengths = spanishAnchorage(
  (formula) => cite("12.1", formula),
  (formula) => cite("12.2", formula),
);

export const detailing: DetailingRules = {
  exposures: Object.keys(BASIC_COVER),
  plainExposures: { mild: "mild", moderate: "moderate", severe: "severe" },
  cover({ fck }, { exposure, slab, diameter }, w) {
    const forStrength = fck <= 20 ? 5 : fck >= 40 ? -5 : 0;
    const c_dur = BASIC_COVER[exposure] + forStrength - (slab ? 5 : 0);
    const c_min = Math.max(c_dur, 15, diameter);
    if (w) {
      writeBarAndAggregate(w, diameter);
      const table = text(
        `table, for ${exposure} exposure and {fck}${slab ? ", in a slab or wall" : ""}`,
        `tabla, para exposición ${IN_SPANISH[exposure]} y {fck}${slab ? ", en losa o muro" : ""}`,
      );
      w.whole().ifUsed().found(COVER.basic, cite("12.5.3", table), c_dur);
      w.line(COVER.c_min, detailing.sources.c_min, c_min);
      w.line(COVER.c_nom, detailing.sources.c_nom, c_min);
    }
    return { c_min, c_nom: c_min };
  },
  clearSpacing(diameter, aggregate, _, w) {
    const clear = Math.max(20, diameter, 1.2 * aggregate);
    if (w) writeBarAndAggregate(w, diameter, aggregate);
    w?.line(BAR.clear, detailing.sources.clear, clear);
    return clear;
  },
  ...ties.rules,
  column,
  untiedWall: UNTIED_WALL,
  anchorage({ fck, fyd }, bar, w) {
    const fbd = (bar.poorBond ? 0.22 : 0.32) * fck ** (2 / 3);
    w?.line(BOND_STRESS, FBD[bar.poorBond ? "poor" : "good"], fbd);
    const l_b = (bar.diameter * fyd) / (4 * fbd);
    w?.line(ANCHORAGE.l_b, detailing.sources.l_b, l_b);
    return lengths.from(l_b, bar, w);
  },
  slabSpacing(h, _, w) {
    const s_max = Math.min(250, 2 * h);
    w?.line(BAR.s_max, detailing.sources.spacing, s_max);
    return s_max;
  },
  wallHorizontalRatio(m, w) {
    const ratio = reachesGrade(m, 500) ? 0.0016 : reachesGrade(m, 400) ? 0.002 : 0.0025;
    w?.found(BAR.wallHorizontal, cite("8.1.7", text("table, for {fyk}", "tabla, para {fyk}")), ratio);
    return ratio;
  },
  sources: {
    spacing: cite("9.4", "min(250 mm; 2·h)"),
    horizontal: cite("8.1.7", "ρh,min·h/2"),
    c_min: cite("12.5.3", "max(c_dur; 15 mm; Ø)"),
    c_nom: cite("12.5.3", "c_min"),
    clear: cite("12.5", "max(20 mm; Ø; 1.2·dg)"),
    l_b: cite("12.1", "Ø·fyd/(4·fbd)"),
    ...ties.sources,
    ...lengths.sources,
  },
};
