// The limit states and detailing rules of a compression member: a column, or a core.
import type { Code } from "../../../core/codes/code";
import type { ColumnCheck } from "../../../core/columns/column";
import type { SizeLimits } from "../../../core/columns/limits";
import { hasTension, largestMoment, type ColumnShear } from "../../../core/columns/ties";
import { atMost } from "../../../core/numeric";
import { text } from "../../../core/text";
import {
  NO_METHOD,
  NO_METHOD_IN_CODE,
  atPlaces,
  leftOut,
  needs,
  notChecked,
  ofPart,
  rule,
  type Check,
  type Judgement,
} from "../../checks";
import { TIE_CHECKS } from "../bars/ties";
import {
  ANCHORAGE_LEFT_OUT,
  TORSION_LEFT_OUT,
  FIRE_LEFT_OUT,
  SEISMIC_DETAILING_LEFT_OUT,
} from "../parts/left-to-the-engineer";
import { COVER, LEAST_STEEL, MOST_STEEL, OWN_LIMIT } from "../sections/rules";
import { SHEAR_STRENGTH, STIRRUP_DETAILING_CHECKS, WEB_CRUSHING } from "../sections/stirrup-rules";
import { restOfColumn } from "./rest-of-column";
import { BUCKLING, MOMENT_GROWTH, MINIMUM_ECCENTRICITY, evenMoment, swayUnknown } from "./slenderness";

export const AXIAL_AND_BENDING = rule(
  text("Axial force and bending", "Axil y flexión"),
  text("the load is outside the interaction surface", "la solicitación queda fuera de la superficie de interacción"),
  (c) => c.section.sources.law.clause,
);

/** For a section under a load as it is given. */
export const sectionChecks = <Out extends { ratio: number; hasN: boolean }>(): Check<Out>[] => [
  { ...AXIAL_AND_BENDING, judge: (r) => r.ratio },
  leftOut<Out>(
    text("Axial force", "Esfuerzo axil"),
    text("Input", "Datos"),
    notChecked(
      'N is 0, as Excel sends an empty cell: type "0 kN" if there is none',
      'N es 0, como envía Excel una celda vacía: escriba "0 kN" si no lo hay',
    ),
    (r) => !r.hasN,
  ),
  restOfColumn(
    "Added eccentricities, shear, steel limits and detailing",
    "Excentricidades adicionales, cortante, cuantías y armado",
  ),
];

export const LEAST_COLUMN_STEEL = { ...LEAST_STEEL, clause: (c: Code) => c.section.sources.column_min.clause };
export const MOST_COLUMN_STEEL = { ...MOST_STEEL, clause: (c: Code) => c.section.sources.column_max.clause };

export const LEAST_SIDE = rule(
  text("Least side", "Lado mínimo"),
  text(
    "a side is under the code's least size for a column",
    "un lado es menor que el mínimo de la norma para un pilar",
  ),
  (c) => c.detailing.column.sources.size.clause,
);

export const HORIZONTAL_STEEL = rule(
  text("Horizontal steel", "Armadura horizontal"),
  text("less horizontal steel than the minimum", "menos armadura horizontal que la mínima"),
  (c) => c.detailing.sources.horizontal.clause,
);

const TOO_FAR = text("the bars are too far apart", "las barras están demasiado separadas");
const SPACING = text("Largest spacing of the bars", "Separación máxima de las barras");

export interface Sized<Ratio extends string = "side"> {
  limits: SizeLimits;
  ratios: Record<Ratio, number>;
}

export const LEAST_SIZE_CHECKS: readonly Check<Sized>[] = [
  { ...LEAST_SIDE, judge: ({ limits, ratios }) => (limits.isWall || !limits.side ? undefined : ratios.side) },
  {
    ...rule(
      text("Least thickness", "Espesor mínimo"),
      text("thinner than a wall may be", "más delgado de lo que admite un muro"),
      OWN_LIMIT,
    ),
    judge: ({ limits, ratios }) => (limits.isWall ? ratios.side : undefined),
  },
];

export const BAR_CHECKS: readonly Check<Sized<"bar" | "clear" | "spacing">>[] = [
  {
    ...rule(
      text("Least diameter of the bars", "Diámetro mínimo de las barras"),
      text(
        "a bar is under the code's least size for a column",
        "una barra es menor que el mínimo de la norma para un pilar",
      ),
      LEAST_SIDE.clause,
    ),
    judge: ({ limits, ratios }) => (limits.isWall || !limits.bar ? undefined : ratios.bar),
  },
  {
    ...rule(
      text("Clear distance between bars", "Distancia libre entre barras"),
      text("the bars are too close together", "las barras están demasiado juntas"),
      (c) => c.detailing.sources.clear.clause,
    ),
    judge: ({ ratios }) => ratios.clear,
  },
  {
    ...rule(SPACING, TOO_FAR, (c) => c.detailing.column.sources.spacing.clause),
    judge: ({ limits, ratios }) => (limits.isWall || limits.spacing === Infinity ? undefined : ratios.spacing),
  },
  {
    ...rule(SPACING, TOO_FAR, (c) => c.detailing.column.sources.wallSpacing.clause),
    judge: ({ limits, ratios }) => (limits.isWall ? ratios.spacing : undefined),
  },
];

/** With no exposure, a cover still fails if no exposure would allow it. */
export function coverJudged(ratio: number, isKnown: boolean, exposure: string | undefined): Judgement {
  if (isKnown || !atMost(ratio, 1)) return ratio;
  return exposure ? NO_METHOD_IN_CODE : needs("exposure");
}

const ofTheCode = (c: Code): string => c.name;

/** What no compression member is checked for. */
export const NEVER_IN_COMPRESSION: readonly Check<unknown>[] = [
  ANCHORAGE_LEFT_OUT,
  TORSION_LEFT_OUT,
  FIRE_LEFT_OUT,
  SEISMIC_DETAILING_LEFT_OUT,
];

export const crackingWhere = <Out>(hasTension: (out: Out) => boolean): Check<Out> =>
  leftOut(
    text("Cracking", "Fisuración"),
    (c) => (c.service.crackWidth?.sources.w_max ?? c.service.crackSpacing?.source)?.clause,
    notChecked("it needs the service forces", "requiere los esfuerzos de servicio"),
    hasTension,
  );

/** The checks of each direction of shear that has them. */
const eachWay = (
  applies: (shear: ColumnShear) => boolean,
  checks: readonly Check<ColumnShear>[],
): Check<ColumnCheck>[] =>
  atPlaces<ColumnCheck, ColumnShear>(
    (["x", "y"] as const).map((axis) => [
      text(`along ${axis}`, `según ${axis}`),
      ({ shear }) => (applies(shear[axis]) ? shear[axis] : undefined),
    ]),
    checks,
  );

function crossTiesJudged({ column, shear }: ColumnCheck): Judgement {
  const webs = [
    { name: "legs_x", given: column.y.legs, ...shear.x },
    { name: "legs_y", given: column.x.legs, ...shear.y },
  ].filter(({ legs_min }) => legs_min > 2);
  if (!webs.length) return undefined;
  const ratio = Math.max(...webs.map(({ legs_min, legs }) => legs_min / legs));
  const unknown = webs.filter(({ given }) => !given).map(({ name }) => name);
  return ratio > 1 || !unknown.length ? ratio : needs(...unknown);
}

export const CROSS_TIES = rule(
  text("Cross-ties", "Ganchos"),
  text("too few cross-ties hold the bars", "faltan ganchos que sujeten las barras"),
  (c) => c.detailing.column.sources.crossTies.clause,
);

const hasMoments = ({ column: { x, y } }: ColumnCheck): boolean => largestMoment(x) + largestMoment(y) > 0;

export const SWAY_ASSUMED = text(
  "α is over 1, so the column is taken to sway",
  "α pasa de 1, por lo que el pilar se toma traslacional",
);

export const swayIsAssumed = ({ column, x, y }: ColumnCheck): boolean =>
  (x.sways && !column.x.sway) || (y.sways && !column.y.sway);

export const COLUMN_CHECKS: readonly Check<ColumnCheck>[] = [
  {
    ...rule(
      text("Buckling factor of a sway column", "Factor de pandeo de un pilar traslacional"),
      text(
        "a sway column's buckling factor cannot be under 1",
        "el factor de pandeo de un pilar traslacional no puede ser menor que 1",
      ),
      (c) => c.slenderness.sources.alpha.clause,
    ),
    judge: ({ x, y }) => (x.alphaIsPossible && y.alphaIsPossible ? undefined : false),
  },
  { ...BUCKLING, judge: (r) => (r.column.N > 0 ? r.strength !== undefined : undefined) },
  {
    ...MOMENT_GROWTH,
    judge: ({ x, y }) => Math.max(x.eccentricity?.growth ?? 0, y.eccentricity?.growth ?? 0) || undefined,
  },
  { ...AXIAL_AND_BENDING, judge: (r) => r.strength?.ratio },
  leftOut<ColumnCheck>(
    text("End moments", "Momentos de extremo"),
    text("Input", "Datos"),
    notChecked("none is given, so N is taken as centred", "no se indica ninguno, y N se supone centrado"),
    (r) => !hasMoments(r),
  ),
  MINIMUM_ECCENTRICITY,
  evenMoment<ColumnCheck>(({ x, y }) => [x, y].some(({ eccentricity }) => eccentricity?.isBentEvenly)),
  swayUnknown<ColumnCheck>("sway_x, sway_y", (r) =>
    (["x", "y"] as const).some((axis) => r.column[axis].sway === undefined && !r[axis].sways),
  ),
  ...eachWay(({ V }) => V > 0, [{ ...WEB_CRUSHING, judge: ({ V, need }) => V / need.V_max }]),
  {
    ...SHEAR_STRENGTH,
    failure: text("the shear exceeds the resistance", "el cortante supera la resistencia"),
    judge: (r) => r.shear.ratio,
  },
  ...eachWay(({ needsTies }) => needsTies, STIRRUP_DETAILING_CHECKS),
  { ...LEAST_COLUMN_STEEL, judge: (r) => r.As_min / r.As },
  { ...MOST_COLUMN_STEEL, judge: (r) => r.As / r.As_max },
  ...LEAST_SIZE_CHECKS,
  ...BAR_CHECKS,
  ...ofPart((r: ColumnCheck) => r.ties, TIE_CHECKS),
  {
    ...HORIZONTAL_STEEL,
    failure: text(
      "checked as a wall, its ties are less than the minimum horizontal steel",
      "comprobado como muro, sus estribos no llegan a la armadura horizontal mínima",
    ),
    judge: ({ limits, ratios }) => (limits.isWall ? ratios.horizontal : undefined),
  },
  leftOut<ColumnCheck>(
    text("Ties beside floors and laps", "Estribos junto a forjados y solapes"),
    (c) => c.detailing.column.closerTiesClause,
    notChecked("space them there at 0.6 of the largest spacing", "dispóngalos allí a 0,6 de la separación máxima"),
    (r) => r.hasEndZones,
  ),
  { ...CROSS_TIES, judge: crossTiesJudged },
  {
    ...COVER,
    judge: ({ ratios, coverIsKnown, column }) =>
      coverJudged(Math.max(ratios.tieCover, ratios.barCover), coverIsKnown, column.exposure),
  },
  crackingWhere<ColumnCheck>((r) => hasTension(r.column)),
  leftOut<ColumnCheck>(
    text("Rules of a beam", "Reglas de viga"),
    (c) => c.section.sources.As_min.clause,
    notChecked(
      "with so little N, check its ductility and least steel with RC.BEAM",
      "con tan poco N, compruebe su ductilidad y su armadura mínima con RC.BEAM",
    ),
    (r) => r.isBeamLike,
  ),
  leftOut(
    text("Sway of the whole storey", "Desplazamiento de toda la planta"),
    (c) => c.slenderness.sources.e_a.clause,
    NO_METHOD,
    ({ x, y }) => x.sways || y.sways,
  ),
  leftOut(text("Joints", "Nudos"), ofTheCode),
  ...NEVER_IN_COMPRESSION,
];
