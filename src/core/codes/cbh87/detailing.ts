import { anchorageFrom, reachesGrade, tieDiameter } from "../methods/spanish-school";
import { UNTIED_WALL } from "../methods/untied-wall";
import type { DetailingRules } from "../rules/detailing";
import { cite } from "./cite";
import { column } from "./column";

const BASIC_COVER: Readonly<Record<string, number>> = { mild: 15, moderate: 25, severe: 35 };

export const detailing: DetailingRules = {
  exposures: Object.keys(BASIC_COVER),
  plainExposures: { mild: "mild", moderate: "moderate", severe: "severe" },
  cover({ fck }, { exposure, slab, diameter }) {
    const forStrength = fck <= 20 ? 5 : fck >= 40 ? -5 : 0;
    const c_min = Math.max(BASIC_COVER[exposure] + forStrength - (slab ? 5 : 0), 15, diameter);
    return { c_min, c_nom: c_min };
  },
  clearSpacing: (diameter, aggregate) => Math.max(20, diameter, 1.2 * aggregate),
  tieDiameter,
  tieSpacing: (smallestBar, _, leastSide) => Math.min(12 * smallestBar, leastSide, 300),
  column,
  untiedWall: UNTIED_WALL,
  anchorage({ fck, fyd }, bar) {
    const fbd = (bar.poorBond ? 0.22 : 0.32) * fck ** (2 / 3);
    return anchorageFrom((bar.diameter * fyd) / (4 * fbd), bar);
  },
  slabSpacing: (h) => Math.min(250, 2 * h),
  wallHorizontalRatio: (m) => (reachesGrade(m, 500) ? 0.0016 : reachesGrade(m, 400) ? 0.002 : 0.0025),
  sources: {
    spacing: cite("9.4", "min(250 mm, 2·h)"),
    horizontal: cite("8.1.7", "(2.5 ‰ | 2 ‰ | 1.6 ‰)·h/2"),
    c_min: cite("12.5.3", "15 | 25 | 35 mm ± 5 mm ≥ max(15 mm, Ø)"),
    c_nom: cite("12.5.3", "c_min"),
    clear: cite("12.5", "max(20 mm, Ø, 1.2·D)"),
    tie_diameter: cite("8.1.7.2", "max(Ømax/4, 6 mm)"),
    tie_spacing: cite("8.1.7.2", "min(12·Ømin, b, h, 300 mm)"),
    l_b: cite("12.1", "Ø·fyd/(4·fbd), fbd = 0.32 | 0.22·fck^⅔ [MPa]"),
    l_net: cite("12.1", "β·l_b·As/As,real ≥ max(10·Ø, 150 mm, l_b/3 | 2·l_b/3)"),
    l_lap: cite("12.2", "α·l_net"),
  },
};
