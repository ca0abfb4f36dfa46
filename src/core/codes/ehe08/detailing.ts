import { atMost } from "../../numeric";
import { Refusal } from "../../refusal";
import { anchorageFrom, reachesGrade, tieDiameter } from "../methods/spanish-school";
import { UNTIED_WALL } from "../methods/untied-wall";
import type { DetailingRules } from "../rules/detailing";
import type { Materials } from "../rules/materials";
import { cite } from "./cite";
import { column } from "./column";
import { CRACK_LIMITS } from "./service";

/**
 * Tables 37.2.4.1.a to c for 50 years, under and from fck = 40, with the cement that asks for most among those that
 * the tables allow. IIIc, IV and Qa have a value only with blended cements; Qb and Qc have none.
 */
const LEAST_COVER: Readonly<Record<string, readonly [number, number] | undefined>> = {
  I: [15, 15],
  IIa: [20, 15],
  IIb: [25, 20],
  IIIa: [45, 45],
  IIIb: [40, 40],
  IIIc: [35, 35],
  IV: [35, 35],
  H: [25, 15],
  F: [40, 20],
  Qa: [40, 40],
};

/** Table 69.5.1.2.a: fck, then m for B400 and B500. */
const BOND = [
  [45, 0.7, 1],
  [40, 0.8, 1.1],
  [35, 0.9, 1.2],
  [30, 1, 1.3],
  [25, 1.2, 1.5],
];

function bondFactor(m: Materials): number {
  const row = BOND.find(([fck]) => m.fck >= 0.98 * fck);
  if (!row) throw new Refusal("noBondFactor", { limit: 25 });
  return atMost(m.fyk, 400) ? row[1] : row[2];
}

export const detailing: DetailingRules = {
  exposures: Object.keys(CRACK_LIMITS),
  plainExposures: { mild: "I", moderate: "IIa", severe: "IIIa" },
  cover({ fck }, { exposure, diameter, aggregate, intense }) {
    const row = LEAST_COVER[exposure];
    if (!row) throw new Refusal("coverNeedsStudy");
    const c_min = Math.max(row[fck < 40 ? 0 : 1], diameter, 0.8 * aggregate);
    return { c_min, c_nom: c_min + (intense ? 5 : 10) };
  },
  clearSpacing: (diameter, aggregate) => Math.max(20, diameter, 1.25 * aggregate),
  tieDiameter,
  tieSpacing: (smallestBar, _, leastSide) => Math.min(15 * smallestBar, leastSide, 300),
  column,
  untiedWall: UNTIED_WALL,
  anchorage(m, bar) {
    const { diameter, poorBond } = bar;
    const l_b = Math.max(
      (poorBond ? 1.4 : 1) * bondFactor(m) * diameter ** 2,
      (m.fyk * diameter) / (poorBond ? 14 : 20),
    );
    return anchorageFrom(l_b, bar);
  },
  slabSpacing: (h) => Math.min(300, 3 * h),
  wallHorizontalRatio: (m) => (reachesGrade(m, 500) ? 0.0032 : 0.004),
  sources: {
    spacing: cite("42.3.1", "min(300 mm, 3·h)"),
    horizontal: cite("42.3.5", "(4 ‰ | 3.2 ‰)·h/2"),
    c_min: cite("37.2.4.1", "max(r_min, Ø, 0.8·D)"),
    c_nom: cite("37.2.4", "c_min + 10 | 5 mm"),
    clear: cite("69.4.1.1", "max(20 mm, Ø, 1.25·D)"),
    tie_diameter: cite("42.3.1", "max(Ømax/4, 6 mm)"),
    tie_spacing: cite("42.3.1", "min(15·Ømin, b, h, 300 mm)"),
    l_b: cite("69.5.1.2", "I: max(m·Ø², fyk·Ø/20); II: max(1.4·m·Ø², fyk·Ø/14)"),
    l_net: cite("69.5.1.2", "β·l_b·As/As,real ≥ max(10·Ø, 150 mm, l_b/3 | 2·l_b/3)"),
    l_lap: cite("69.5.2.2", "α·l_net"),
  },
};
