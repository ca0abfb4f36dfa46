import { writeBarAndAggregate } from "../../bars/lines";
import { ANCHORAGE, BAR, COVER } from "../../bars/terms";
import { atMost } from "../../numeric";
import { Refusal } from "../../refusal";
import { text } from "../../text";
import { cases } from "../../working/citation";
import { term } from "../../working/term";
import { spanishAnchorage, spanishTies } from "../methods/spanish-detailing";
import { reachesGrade } from "../methods/spanish-school";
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

const BOND_FACTOR = term("m", "ratio", "Bond factor", "Coeficiente de adherencia");
const BOND_TABLE = cite(
  "69.5.1.2",
  text("Table 69.5.1.2.a, for {fck} and {fyk}", "Tabla 69.5.1.2.a, para {fck} y {fyk}"),
);
const L_B = {
  good: cite("69.5.1.2", "max(m·Ø[mm]² mm; fyk[MPa]/20·Ø)"),
  poor: cite("69.5.1.2", "max(1.4·m·Ø[mm]² mm; fyk[MPa]/14·Ø)"),
};
const C_MIN = { bar: cite("37.2.4.1", "max(c_dur; Ø; 0.8·dg)"), stirrup: cite("37.2.4.1", "max(c_dur; Ø)") };
const C_NOM = { normal: cite("37.2.4", "c_min + 10 mm"), intense: cite("37.2.4", "c_min + 5 mm") };

const ties = spanishTies((formula) => cite("42.3.1", formula), 15);
const lengths = spanishAnchorage(
  (formula) => cite("69.5.1.2", formula),
  (formula) => cite("69.5.2.2", formula),
);

export const detailing: DetailingRules = {
  exposures: Object.keys(CRACK_LIMITS),
  plainExposures: { mild: "I", moderate: "IIa", severe: "IIIa" },
  cover({ fck }, { exposure, diameter, aggregate, intense }, w) {
    const row = LEAST_COVER[exposure];
    if (!row) throw new Refusal("coverNeedsStudy");
    const c_dur = row[fck < 40 ? 0 : 1];
    const c_min = Math.max(c_dur, diameter, 0.8 * aggregate);
    const c_nom = c_min + (intense ? 5 : 10);
    if (w) {
      writeBarAndAggregate(w, diameter, aggregate);
      const table = text(
        `Tables 37.2.4.1, for class ${exposure} and {fck}`,
        `Tablas 37.2.4.1, para la clase ${exposure} y {fck}`,
      );
      w.whole().ifUsed().found(COVER.basic, cite("37.2.4.1", table), c_dur);
      w.line(COVER.c_min, C_MIN[aggregate ? "bar" : "stirrup"], c_min);
      w.line(COVER.c_nom, C_NOM[intense ? "intense" : "normal"], c_nom);
    }
    return { c_min, c_nom };
  },
  clearSpacing(diameter, aggregate, _, w) {
    const clear = Math.max(20, diameter, 1.25 * aggregate);
    if (w) writeBarAndAggregate(w, diameter, aggregate);
    w?.line(BAR.clear, detailing.sources.clear, clear);
    return clear;
  },
  ...ties.rules,
  column,
  untiedWall: UNTIED_WALL,
  anchorage(m, bar, w) {
    const { diameter, poorBond } = bar;
    const factor = bondFactor(m);
    w?.found(BOND_FACTOR, BOND_TABLE, factor);
    const l_b = Math.max((poorBond ? 1.4 : 1) * factor * diameter ** 2, (m.fyk * diameter) / (poorBond ? 14 : 20));
    w?.line(ANCHORAGE.l_b, L_B[poorBond ? "poor" : "good"], l_b);
    return lengths.from(l_b, bar, w);
  },
  slabSpacing(h, _, w) {
    const s_max = Math.min(300, 3 * h);
    w?.line(BAR.s_max, detailing.sources.spacing, s_max);
    return s_max;
  },
  wallHorizontalRatio(m, w) {
    const ratio = reachesGrade(m, 500) ? 0.0032 : 0.004;
    w?.found(BAR.wallHorizontal, cite("42.3.5", text("table, for {fyk}", "tabla, para {fyk}")), ratio);
    return ratio;
  },
  sources: {
    spacing: cite("42.3.1", "min(300 mm; 3·h)"),
    horizontal: cite("42.3.5", "ρh,min·h/2"),
    c_min: C_MIN.bar,
    c_nom: cases(C_NOM),
    clear: cite("69.4.1.1", "max(20 mm; Ø; 1.25·dg)"),
    l_b: cases(L_B),
    ...ties.sources,
    ...lengths.sources,
  },
};
