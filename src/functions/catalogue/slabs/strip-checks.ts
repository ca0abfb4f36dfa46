// The rules that judge a span of RC.STRIP.
import { atMost } from "../../../core/numeric";
import type { StripSection } from "../../../core/slabs/strip-strength";
import { mapText, text } from "../../../core/text";
import { atPlaces, leftOut, needs, notChecked, ofPart, type Check } from "../../checks";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT, use } from "../parts/left-to-the-engineer";
import { DEFLECTION_CHECKS } from "./deflection-checks";
import { ASPECT, LIVE_OVER_DEAD } from "./direct-method";
import { PLAIN_SHEAR, PLATE_CHECKS, PLATE_COVER, PUNCHING_LEFT_OUT } from "./plate-rules";
import { middleSection, type Strip } from "./strip-span";
import { WAFFLE_CHECKS } from "./waffle";

const SIDES = {
  left: text("left", "izquierda"),
  mid: text("midspan", "centro"),
  right: text("right", "derecha"),
};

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
  leftOut(
    text("Top steel gathered over the columns", "Armadura superior concentrada sobre los pilares"),
    (c) => c.punching.topSteelClause,
    notChecked(
      "place half of all the top steel within l2/8 of each side of an interior column",
      "disponga la mitad de toda la armadura superior en l2/8 a cada lado de un pilar interior",
    ),
    (r) => r.gathersTopSteel,
  ),
  leftOut(text("Moment transfer to the columns", "Transmisión de momentos a los pilares"), "–"),
  leftOut(text("Bottom bars through the columns", "Armadura inferior pasante en los pilares"), "–"),
  leftOut(text("Spacing, cover and cracking", "Separación, recubrimiento y fisuración"), "–", ONLY_AREAS),
  leftOut(text("Strips across", "Bandas transversales"), "–", use("STRIP")),
  OTHER_LIMITS,
  ANCHORAGE_LEFT_OUT,
  FIRE_LEFT_OUT,
];
