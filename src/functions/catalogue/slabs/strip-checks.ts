// What RC.STRIP finds of a span, and the rules that judge it.
import { deflectionLimits, fromProgram } from "../../../core/analysis/staged-deflection";
import { DIAMETERS } from "../../../core/bars/bars";
import { coverNeeded } from "../../../core/bars/cover";
import { atMost } from "../../../core/numeric";
import type { LongTerm } from "../../../core/slabs/deflection";
import { directMethodRatios } from "../../../core/slabs/direct-method";
import { strengthRatio } from "../../../core/slabs/plate-section";
import { analyseStrip, type StripAnalysis, type StripSpan } from "../../../core/slabs/strip";
import { panelCentre, type Sag } from "../../../core/slabs/strip-panel";
import { stripStrength, type StripSection, type StripStrength } from "../../../core/slabs/strip-strength";
import { waffle, type Waffle } from "../../../core/slabs/waffle";
import { mapText, text } from "../../../core/text";
import type { Basis } from "../../basis";
import { atPlaces, leftOut, needs, notChecked, ofPart, type Check, type NotChecked } from "../../checks";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT, use } from "../parts/left-to-the-engineer";
import { DEFLECTION_CHECKS, deflectionRatio, type Deflected } from "./deflection-checks";
import { ASPECT, LIVE_OVER_DEAD } from "./direct-method";
import { PLAIN_SHEAR, PLATE_CHECKS, PLATE_COVER, PUNCHING_LEFT_OUT } from "./plate-rules";
import { programDeflections, spanOf, type StripArguments } from "./strip-arguments";
import { WAFFLE_CHECKS } from "./waffle";

export interface Strip extends StripAnalysis {
  args: StripArguments;
  span: StripSpan;
  waffle?: Waffle;
  h_min: number;
  program?: LongTerm;
  /** The worst of every method given. */
  deflected: Deflected;
  /** Left out where the middle strip's steel is not given, unless even the least that it can be is too much. */
  panel?: Deflected;
  strength: StripStrength;
  /** The least cover of any exposure, over what h − d leaves to the thinnest bar. */
  cover: number;
  aspect: number;
  load: number;
}

const worstOf = (...methods: (Sag | undefined)[]): Sag => {
  const worst = (key: keyof Sag): number => Math.max(...methods.map((method) => Math.abs(method?.[key] ?? 0)));
  return { f_total: worst("f_total"), f_active: worst("f_active") };
};

export function checkStrip(args: StripArguments, basis: Basis): Strip {
  const { ln, l2, L = ln, live, partitions, drop = L / 6, Asw } = args;
  const span = spanOf(args, basis);
  const analysis = analyseStrip(basis, span);
  const { direct, scanlon, f_active_max, f_total_max } = analysis;
  const deflections = programDeflections(args);
  const program = deflections && fromProgram(deflections, span.history);
  const [cross_column, cross_middle] = [args.cross_column, args.cross_middle].map((f) => f && Math.abs(f));
  const panel = {
    ...panelCentre(basis, span, { L, column: worstOf(direct.mid, scanlon?.mid, program), cross_column, cross_middle }),
    limits: deflectionLimits(basis, Math.max(ln, l2), { partitions }),
  };
  return {
    ...analysis,
    args,
    span,
    waffle: span.waffle && waffle(basis, span.waffle, 0),
    h_min: basis.code.service.flatSlabDepth(basis.materials, {
      L: Math.max(L, l2),
      ln: Math.max(ln, l2 - (L - ln)),
      waffle: !!span.waffle,
      endSpan: span.place !== "interior",
    }),
    program,
    deflected: {
      ...worstOf({ f_active: f_active_max, f_total: f_total_max }, scanlon?.mid, program),
      limits: deflectionLimits(basis, ln, { partitions }),
    },
    panel: span.As_middle || !atMost(deflectionRatio(panel), 1) ? panel : undefined,
    strength: stripStrength(basis, span, { L, live, drop, Asw }),
    cover:
      (coverNeeded(basis, DIAMETERS[0], { slab: true, aggregate: 0 }) ?? 0) /
      Math.max(span.h - span.d - DIAMETERS[0] / 2, 0),
    aspect: directMethodRatios([L], l2).aspect,
    load: live / span.loads[1],
  };
}

export const SIDES = {
  left: text("left", "izquierda"),
  mid: text("midspan", "centro"),
  right: text("right", "derecha"),
};

const MIDDLE_STEEL = ["Am_left", "Am_mid", "Am_right"] as const;

function middleSection({ args, strength }: Strip, i: number): StripSection | NotChecked | undefined {
  if (!strength.middle) return undefined;
  return strength.middle[i] && args[MIDDLE_STEEL[i]] === undefined ? needs(MIDDLE_STEEL[i]) : strength.middle[i];
}

export function bendingRatio(strip: Strip): number {
  const sections = [...strip.strength.column, ...MIDDLE_STEEL.map((_, i) => middleSection(strip, i))];
  return Math.max(...sections.map((section) => (section && "ratios" in section ? strengthRatio(section.ratios) : 0)));
}

const SECTION_CHECKS = ofPart((section: StripSection) => section.ratios, PLATE_CHECKS);
const MIDDLE = text("middle strip", "banda central");
const CENTRE = text("panel's centre", "centro del recuadro");
const ONLY_AREAS = notChecked(
  "only areas of steel are given: use RC.SLABZONE",
  "solo se dan áreas de armadura: use RC.SLABZONE",
);

export const OTHER_LIMITS = leftOut<unknown>(
  text("Other limits of the direct method", "Otros límites del método directo"),
  "ACI 318 13.6",
  use("DDMLIMITS"),
);

export const STRIP_CHECKS: readonly Check<Strip>[] = [
  ...ofPart((r: Strip) => r.deflected, DEFLECTION_CHECKS),
  ...ofPart((r: Strip) => r.panel, DEFLECTION_CHECKS, CENTRE),
  ...atPlaces<Strip, StripSection>(
    [
      ...Object.values(SIDES).map((side, i) => [side, (r: Strip) => r.strength.column[i]] as const),
      ...Object.values(SIDES).map(
        (side, i) =>
          [mapText((language) => `${MIDDLE[language]}, ${side[language]}`), (r: Strip) => middleSection(r, i)] as const,
      ),
    ],
    SECTION_CHECKS,
  ),
  { ...PLAIN_SHEAR, judge: (r) => r.strength.shear.ratio },
  ...ofPart((r: Strip) => r.waffle, WAFFLE_CHECKS),
  { ...PLATE_COVER, judge: (r) => (atMost(r.cover, 1) ? undefined : r.cover) },
  ASPECT,
  LIVE_OVER_DEAD,
  leftOut(
    text("Panel's centre", "Centro del recuadro"),
    (c) => c.service.sources.active.clause,
    needs("Am_mid"),
    (r) => !r.panel,
  ),
  leftOut(
    text("Middle strip", "Banda central"),
    (c) => c.section.sources.law.clause,
    needs("Am_mid"),
    (r) => !r.span.As_middle,
  ),
  leftOut(
    text("Detailing of the ribs' stirrups", "Disposición de los estribos de los nervios"),
    (c) => c.shear.sources.s_max.clause,
    use("SHEAR"),
    (r) => r.args.Asw !== undefined,
  ),
  leftOut(
    text("Bending of the ribs at the drop panel", "Flexión de los nervios junto al ábaco"),
    (c) => c.section.sources.law.clause,
    use("MRD"),
    ({ span }) => !!span.waffle && span.solidEnds.includes(true),
  ),
  PUNCHING_LEFT_OUT,
  leftOut(text("Moment transfer to the columns", "Transmisión de momentos a los pilares"), "–"),
  leftOut(text("Bottom bars through the columns", "Armadura inferior pasante en los pilares"), "–"),
  leftOut(text("Spacing, cover and cracking", "Separación, recubrimiento y fisuración"), "–", ONLY_AREAS),
  leftOut(text("Strips across", "Bandas transversales"), "–", use("STRIP")),
  OTHER_LIMITS,
  ANCHORAGE_LEFT_OUT,
  FIRE_LEFT_OUT,
];
