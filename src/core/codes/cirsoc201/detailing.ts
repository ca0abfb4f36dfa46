import { atMost, clamp } from "../../numeric";
import { isLightweight } from "../methods/range";
import type { AnchoredBar, DetailingRules } from "../rules/detailing";
import type { Materials } from "../rules/materials";
import { cite } from "./cite";
import { column } from "./column";

/** The increase on table 7.7.1 for each exposure class. A1 alone is sheltered from the weather. */
const COVER_FACTOR: Readonly<Record<string, number>> = {
  A1: 1,
  A2: 1,
  A3: 1.3,
  Q1: 1.3,
  C1: 1.3,
  CL: 1.5,
  M1: 1.5,
  M2: 1.5,
  M3: 1.5,
  C2: 1.5,
  Q2: 1.5,
  Q3: 1.5,
};

type Lengths = ReturnType<DetailingRules["anchorage"]>;

/** 12.3 and 12.16. */
function inCompression({ fck, fyk }: Materials, { diameter, use }: AnchoredBar): Lengths {
  const l_b = Math.max(0.24 / Math.sqrt(fck), 0.043) * fyk * diameter;
  const lap = Math.max((atMost(fyk, 420) ? 0.071 * fyk : 0.13 * fyk - 24) * diameter, 300);
  return { l_b, l_net: Math.max(l_b * use, 200), l_lap: Math.max(lap * (fck < 20 ? 4 / 3 : 1), l_b) };
}

/** 12.2.4 and 12.5.2: 1.3 in any lightweight concrete, and more where a splitting test gives less than the usual 0.75. */
function bondFactor(m: Materials): number {
  if (!isLightweight(m)) return 1;
  return m.lambda < 0.75 ? 1 / m.lambda : 1.3;
}

/** 12.2.3 with no credit for stirrups, 12.5 and 12.15. */
function inTension(m: Materials, bar: AnchoredBar): Lengths {
  const { diameter, use, cover } = bar;
  const basic = (bondFactor(m) * m.fyk * diameter) / Math.sqrt(m.fck);
  const confinement = cover === undefined ? 1 : Math.min(cover / diameter + 0.5, 2.5);
  const l_b = (0.9 * basic * (bar.poorBond ? 1.3 : 1) * (diameter <= 16 ? 0.8 : 1)) / confinement;
  const l_net = bar.hooked ? Math.max(0.24 * basic * use, 8 * diameter, 150) : Math.max(l_b * use, 300);
  const classA = atMost(use, 0.5) && atMost(bar.lapped, 0.5);
  return { l_b, l_net, l_lap: Math.max((classA ? 1 : 1.3) * l_b, 300) };
}

export const detailing: DetailingRules = {
  exposures: Object.keys(COVER_FACTOR),
  plainExposures: { mild: "A1", moderate: "A2", severe: "M1" },
  cover(_, { exposure, diameter }) {
    const basic = exposure === "A1" ? clamp(diameter, 20, 40) : Math.max(diameter > 16 ? 35 : 30, diameter);
    const c_min = basic * COVER_FACTOR[exposure];
    return { c_min, c_nom: c_min };
  },
  clearSpacing: (diameter, aggregate, member) =>
    Math.max(member === "column" ? Math.max(40, 1.5 * diameter) : Math.max(25, diameter), (4 / 3) * aggregate),
  tieDiameter: (largestBar) => 6 + 2 * [16, 25, 32].filter((limit) => largestBar > limit).length,
  tieSpacing: (smallestBar, tie, leastSide) => Math.min(12 * smallestBar, 48 * tie, leastSide),
  column,
  untiedWall: { ratio: 0.01, source: cite("14.3.6", "As ≤ 0.01·Ag") },
  anchorage: (m, bar) => (bar.compressed ? inCompression(m, bar) : inTension(m, bar)),
  slabSpacing: (h, main) => Math.min(300, (main?.twoWay ? 2 : 2.5) * h, 25 * (main?.diameter ?? Infinity)),
  wallHorizontalRatio: () => 0.0025,
  sources: {
    spacing: cite("7.6.5, 13.3.2", "min(300 mm, (2.5 | 2)·h, 25·db)"),
    horizontal: cite("14.3.3", "2.5 ‰·h/2"),
    c_min: cite("7.7.1", "20 | 30 | 35 mm ≥ db; × 1.3 | 1.5"),
    c_nom: cite("7.7.1", "c_min"),
    clear: cite("7.6", "max(25 mm, db, 1.33·D) | max(40 mm, 1.5·db, 1.33·D)"),
    tie_diameter: cite("7.10.5.1", "6 | 8 | 10 | 12 mm (db ≤ 16 | 25 | 32 | 40)"),
    tie_spacing: cite("7.10.5.2", "min(12·db, 48·dbe, b, h)"),
    l_b: cite("12.2.3, 12.3", "0.9·fy/√f'c·ψt·ψs·λ·db²/cb | 0.24·fy/√f'c·db"),
    l_net: cite("12.2.5, 12.5", "l_b·As/As,real ≥ 300 | 200 mm; ldh = 0.24·λ·fy/√f'c·db"),
    l_lap: cite("12.15, 12.16", "1.0 | 1.3·l_b; 0.071·fy·db; ≥ 300 mm"),
  },
};
