import { writeBarAndAggregate } from "../../bars/lines";
import { BAR, COVER, TIE } from "../../bars/terms";
import { clamp } from "../../numeric";
import { text } from "../../text";
import { cases } from "../../working/citation";
import { term } from "../../working/term";
import type { DetailingRules } from "../rules/detailing";
import { ANCHORAGE_SOURCES, anchorage } from "./anchorage";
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

const INCREASE = term("k_dur", "ratio", "Factor for the exposure", "Factor por exposición");
const C_MIN = {
  sheltered: cite("7.7.1", "min(max(Ø; 20 mm); 40 mm)"),
  thin: cite("7.7.1", "k_dur·30 mm"),
  thick: cite("7.7.1", "k_dur·max(35 mm; Ø)"),
};
const CLEAR = {
  beam: cite("7.6", "max(25 mm; Ø; 4/3·dg)"),
  column: cite("7.6", "max(40 mm; 1.5·Ø; 4/3·dg)"),
};
const SPACING = {
  oneWay: cite("7.6.5", "min(300 mm; 2.5·h; 25·Ø)"),
  twoWay: cite("7.6.5, 13.3.2", "min(300 mm; 2·h; 25·Ø)"),
  across: cite("7.6.5", "min(300 mm; 2.5·h)"),
};

export const detailing: DetailingRules = {
  exposures: Object.keys(COVER_FACTOR),
  plainExposures: { mild: "A1", moderate: "A2", severe: "M1" },
  cover(_, { exposure, diameter }, w) {
    const basic = exposure === "A1" ? clamp(diameter, 20, 40) : Math.max(diameter > 16 ? 35 : 30, diameter);
    const c_min = basic * COVER_FACTOR[exposure];
    if (w) {
      writeBarAndAggregate(w, diameter);
      const table = text(`Table 7.7.1, for class ${exposure}`, `Tabla 7.7.1, para la clase ${exposure}`);
      w.whole().ifUsed().found(INCREASE, cite("7.7.1", table), COVER_FACTOR[exposure]);
      w.line(COVER.c_min, C_MIN[exposure === "A1" ? "sheltered" : diameter > 16 ? "thick" : "thin"], c_min);
      w.line(COVER.c_nom, detailing.sources.c_nom, c_min);
    }
    return { c_min, c_nom: c_min };
  },
  clearSpacing(diameter, aggregate, member, w) {
    const ofBars = member === "column" ? Math.max(40, 1.5 * diameter) : Math.max(25, diameter);
    const clear = Math.max(ofBars, (4 / 3) * aggregate);
    if (w) writeBarAndAggregate(w, diameter, aggregate);
    w?.line(BAR.clear, CLEAR[member === "column" ? "column" : "beam"], clear);
    return clear;
  },
  tieDiameter(largestBar, w) {
    const least = 6 + 2 * [16, 25, 32].filter((limit) => largestBar > limit).length;
    w?.ifUsed().given(BAR.largest, largestBar);
    w?.found(TIE.diameter_min, detailing.sources.tie_diameter, least);
    return least;
  },
  tieSpacing(smallestBar, tie, leastSide, w) {
    const s_max = Math.min(12 * smallestBar, 48 * tie, leastSide);
    w?.ifUsed().given(BAR.smallest, smallestBar);
    w?.ifUsed().given(TIE.diameter, tie);
    w?.ifUsed().given(TIE.leastSide, leastSide);
    w?.line(TIE.s_max, detailing.sources.tie_spacing, s_max);
    return s_max;
  },
  column,
  untiedWall: { ratio: 0.01, source: cite("14.3.6", "As ≤ 0.01·Ag") },
  anchorage,
  slabSpacing(h, main, w) {
    const s_max = Math.min(300, (main?.twoWay ? 2 : 2.5) * h, 25 * (main?.diameter ?? Infinity));
    w?.ifUsed().given(BAR.diameter, main?.diameter);
    w?.line(BAR.s_max, SPACING[!main ? "across" : main.twoWay ? "twoWay" : "oneWay"], s_max);
    return s_max;
  },
  wallHorizontalRatio(_, w) {
    const ratio = 0.0025;
    w?.whole().given(BAR.wallHorizontal, ratio, detailing.sources.horizontal.clause);
    return ratio;
  },
  sources: {
    spacing: { ...cases(SPACING), clause: SPACING.twoWay.clause },
    horizontal: cite("14.3.3", "ρh,min·h/2"),
    c_min: cases(C_MIN),
    c_nom: cite("7.7.1", "c_min"),
    clear: cases(CLEAR),
    tie_diameter: cite("7.10.5.1", text("table, for {Ø_max}", "tabla, para {Ø_max}")),
    tie_spacing: cite("7.10.5.2", "min(12·Ø_min; 48·Øt; b_min)"),
    ...ANCHORAGE_SOURCES,
  },
};
