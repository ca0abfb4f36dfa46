import { writeBarAndAggregate } from "../../bars/lines";
import { BAR, TIE } from "../../bars/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import { cases } from "../../working/citation";
import type { ColumnDetailing } from "../rules/column";
import type { DetailingRules } from "../rules/detailing";
import type { ShearRules } from "../rules/shear";
import { anchorageRules } from "./anchorage";
import { coverRules } from "./covers";
import type { Edition } from "./edition";

/** Table 11.6.1 for any bar and grade. */
const WALL_HORIZONTAL = 0.0025;

function columnDetailing(e: Edition, shear: ShearRules): ColumnDetailing {
  const { cite, column, reachOfTie = Infinity } = e;
  const [clear, inWalls] = [e.length(150, 6), e.length(450, 18)];
  const reach = e.reachOfTie ? `min(${reachOfTie}·dbe, ${clear.text})` : clear.text;
  return {
    ...column,
    spacing: Infinity,
    wallSpacing: inWalls.value,
    barsInCircle: 4,
    holdsAlternate: (gap, tie) => atMost(gap.clear, Math.min(reachOfTie * tie, clear.value)),
    plainShear: 0.5,
    limitsLegs: false,
    sources: {
      size: cite("10.3.1", column.side ? `min(b, h) ≥ ${column.side} mm, db ≥ ${column.bar} mm` : "–"),
      spacing: cite("25.7.2.3", "–"),
      count: cite("10.7.3.1", "n ≥ 4"),
      V_c: shear.sources.V_c,
      V_max: shear.sources.V_max,
      crossTies: cite("25.7.2.3", `s − db ≤ ${reach}: ⌊(n − 2)/2⌋ | n − 2`),
      wallSpacing: cite("11.7.2.1", `min(3·t; ${inWalls.text})`),
    },
  };
}

export function detailingRules(e: Edition, shear: ShearRules): DetailingRules {
  const { cite, length, slabSpacing } = e;
  const [inBeams, inColumns, across] = [length(25, 1), length(40, 1.5), length(450, 18)];
  const CLEAR = {
    beam: cite("25.2.1", `max(${inBeams.text}; Ø; 4/3·dg)`),
    column: cite("25.2.3", `max(${inColumns.text}; 1.5·Ø; 4/3·dg)`),
  };
  const SPACING = {
    oneWay: cite("7.7.2.3", `min(${slabSpacing.text}; 3·h)`),
    twoWay: cite("8.7.2.2", `min(${slabSpacing.text}; 2·h)`),
    across: cite("24.4.3.3", `min(${across.text}; 5·h)`),
  };
  const [covers, anchorages] = [coverRules(e), anchorageRules(e)];
  const sources: DetailingRules["sources"] = {
    spacing: { ...cases(SPACING), clause: cite("7.7.2.3, 8.7.2.2", "").clause },
    horizontal: cite("11.6.1", "ρh,min·h/2"),
    clear: { ...cases(CLEAR), clause: cite("25.2", "").clause },
    tie_diameter: cite("25.7.2.2", text("table, for {Ø_max}", "tabla, para {Ø_max}")),
    tie_spacing: cite("25.7.2.1", "min(16·Ø_min; 48·Øt; b_min)"),
    ...covers.sources,
    ...anchorages.sources,
  };

  return {
    ...covers,
    ...anchorages,
    largestAnchored: e.bars.largest.value,
    widestSpacing: { limit: length(300, 12).value, clause: cite("24.3.2", "").clause },
    clearSpacing(diameter, aggregate, member, w) {
      const isColumn = member === "column";
      const ofBars = isColumn ? Math.max(inColumns.value, 1.5 * diameter) : Math.max(inBeams.value, diameter);
      const clear = Math.max(ofBars, (4 / 3) * aggregate);
      if (w) writeBarAndAggregate(w, diameter, aggregate);
      w?.line(BAR.clear, CLEAR[isColumn ? "column" : "beam"], clear);
      return clear;
    },
    tieDiameter(largestBar, w) {
      const [, least] = e.ties[e.ties.findIndex(([limit]) => atMost(largestBar, limit))];
      w?.ifUsed().given(BAR.largest, largestBar);
      w?.found(TIE.diameter_min, sources.tie_diameter, least);
      return least;
    },
    tieSpacing(smallestBar, tie, leastSide, w) {
      const s_max = Math.min(16 * smallestBar, 48 * tie, leastSide);
      w?.ifUsed().given(BAR.smallest, smallestBar);
      w?.ifUsed().given(TIE.diameter, tie);
      w?.ifUsed().given(TIE.leastSide, leastSide);
      w?.line(TIE.s_max, sources.tie_spacing, s_max);
      return s_max;
    },
    slabSpacing(h, main, w) {
      const s_max = main ? Math.min(slabSpacing.value, (main.twoWay ? 2 : 3) * h) : Math.min(across.value, 5 * h);
      w?.line(BAR.s_max, SPACING[!main ? "across" : main.twoWay ? "twoWay" : "oneWay"], s_max);
      return s_max;
    },
    wallHorizontalRatio(_, w) {
      w?.whole().given(BAR.wallHorizontal, WALL_HORIZONTAL, sources.horizontal.clause);
      return WALL_HORIZONTAL;
    },
    column: columnDetailing(e, shear),
    untiedWall: { ratio: 0.01, source: cite("11.7.4.1", "As ≤ 0.01·Ag") },
    sources,
  };
}
