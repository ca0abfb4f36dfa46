// The limit states and detailing rules of one storey of a core.
import type { Quantities } from "../../../core/bars/quantities";
import type { Load } from "../../../core/sections/surface";
import { text } from "../../../core/text";
import type { CoreCheck } from "../../../core/walls/core";
import type { CoreDetailing } from "../../../core/walls/core-detailing";
import { NO_METHOD, leftOut, loadIsGiven, needs, notChecked, rule, type Check } from "../../checks";
import {
  AXIAL_AND_BENDING,
  BAR_CHECKS,
  CROSS_TIES,
  HORIZONTAL_STEEL,
  LEAST_COLUMN_STEEL,
  LEAST_SIZE_CHECKS,
  MOST_COLUMN_STEEL,
  coverJudged,
  crackingWhere,
  NEVER_IN_COMPRESSION,
} from "../columns/rules";
import { BUCKLING, MOMENT_GROWTH, MINIMUM_ECCENTRICITY } from "../columns/slenderness";
import { COVER } from "../sections/rules";
import type { Shaped } from "../sections/section";

export interface CheckedCore extends CoreCheck, CoreDetailing {
  on: Shaped;
  quantities?: Quantities;
  load: Load;
  As_min: number;
  As_max: number;
  exposure?: string;
  hasTies: boolean;
  hasLoads: boolean;
  ratio_untied?: number;
}

const isWall = ({ limits }: CheckedCore): boolean => limits.isWall;

/** Whether a design load stretches some corner of the plain section. */
function hasTension({ loads, on: { outline, section } }: CheckedCore): boolean {
  const { A, Ix, Iy, Ixy } = outline;
  const D = Ix * Iy - Ixy ** 2;
  return loads.some(({ N, Mx, My }) =>
    section.rings[0].some(({ x, y }) => N / A + ((My * Ix - Mx * Ixy) * x + (Mx * Iy - My * Ixy) * y) / D < 0),
  );
}

const ofHorizontal =
  (key: "steel" | "spacing"): Check<CheckedCore>["judge"] =>
  (r) =>
    isWall(r) ? (r.horizontal?.[key] ?? needs("horizontal")) : undefined;

export const CORE_CHECKS: readonly Check<CheckedCore>[] = [
  {
    ...loadIsGiven<CheckedCore>("loads", (r) => r.hasLoads),
    name: text("Every storey's load is given", "Está indicada la carga de cada planta"),
    failure: text(
      'the load of this storey or of one above is empty or 0: give it, or type "0 kN" if there is none',
      'la carga de esta planta o de una superior está vacía o es 0: indíquela, o escriba "0 kN" si no la hay',
    ),
  },
  { ...BUCKLING, judge: (r) => (r.load.N > 0 ? r.worst !== undefined : undefined) },
  { ...MOMENT_GROWTH, judge: (r) => r.growth },
  { ...AXIAL_AND_BENDING, judge: (r) => r.worst?.ratio },
  MINIMUM_ECCENTRICITY,
  { ...LEAST_COLUMN_STEEL, judge: (r) => r.As_min / r.on.As },
  { ...MOST_COLUMN_STEEL, judge: (r) => r.on.As / r.As_max },
  ...LEAST_SIZE_CHECKS,
  {
    ...rule(
      text("Number of bars", "Número de barras"),
      text("fewer bars than the code's least number", "menos barras que el número mínimo de la norma"),
      (c) => c.detailing.column.sources.count.clause,
    ),
    judge: (r) => (r.ratios.count > 1 ? r.ratios.count : undefined),
  },
  {
    ...rule(
      text("A bar in each corner", "Una barra en cada esquina"),
      text("a corner has no bar", "una esquina no tiene barra"),
      CROSS_TIES.clause,
    ),
    judge: (r) => r.cornersHeld,
  },
  ...BAR_CHECKS,
  {
    ...rule(
      text("Compressed bars with no ties", "Barras comprimidas sin estribos"),
      text(
        "the section needs its compressed bars, and no ties that would serve a column hold them: give ties",
        "la sección necesita sus barras comprimidas, y no las sujetan estribos como los de un pilar: indique ties",
      ),
      (c) => c.detailing.untiedWall.source.clause,
    ),
    judge: (r) => r.ratio_untied,
  },
  {
    ...rule(
      text("Ties", "Estribos"),
      text("the ties are too thin or too far apart", "los estribos son demasiado finos o están demasiado separados"),
      (c) => c.detailing.sources.tie_spacing.clause,
    ),
    // A wall may do without them.
    judge: (r) => (r.tied ? true : isWall(r) ? undefined : r.hasTies ? false : needs("ties")),
  },
  leftOut<CheckedCore>(CROSS_TIES.name, CROSS_TIES.clause, NO_METHOD, (r) =>
    isWall(r) ? r.tied : r.cornersHeld !== undefined && r.on.bars.length > 4,
  ),
  { ...HORIZONTAL_STEEL, judge: ofHorizontal("steel") },
  {
    ...rule(
      text("Spacing of the horizontal bars", "Separación de las barras horizontales"),
      text("the horizontal bars are too far apart", "las barras horizontales están demasiado separadas"),
      (c) => c.detailing.column.sources.wallSpacing.clause,
    ),
    judge: (r) => r.horizontal && ofHorizontal("spacing")(r),
  },
  { ...COVER, judge: (r) => coverJudged(r.ratios.cover, r.coverIsKnown, r.exposure) },
  crackingWhere(hasTension),
  leftOut<CheckedCore>(
    text("Buckling of single walls", "Pandeo de cada pared"),
    (c) => c.slenderness.sources.e_a.clause,
    NO_METHOD,
    isWall,
  ),
  leftOut(
    text("Shear", "Cortante"),
    (c) => c.shear.sources.V_rd.clause,
    notChecked("share it among the walls, and check each", "repártalo entre las paredes, y compruebe cada una"),
  ),
  leftOut(text("Sway of the building", "Desplazamiento del edificio"), (c) => c.slenderness.sources.e_a.clause),
  ...NEVER_IN_COMPRESSION,
];
