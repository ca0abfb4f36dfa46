// What a building's analysis is held to. It is asked along one direction, and passes only as a whole.
import { partI } from "../../../core/codes/cirsoc103/cite";
import * as regularity from "../../../core/codes/cirsoc103/regularity";
import { ELASTIC_REDUCTION, driftLimit, stabilityLimit } from "../../../core/codes/cirsoc103/static-method";
import { atMost } from "../../../core/numeric";
import { listsWalls, loadsAreGiven, sidesOf } from "../../../core/seismic/building";
import { ALONG, type BuildingWorking } from "../../../core/seismic/places";
import type { Direction } from "../../../core/seismic/plan";
import type { DirectionResponse } from "../../../core/seismic/static-analysis";
import { SEISMIC_RATIO, STOREY } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { comparison, series } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import type { Working } from "../../../core/working/working";
import { NO_METHOD, atPlaces, fails, leftOut, ofPart, type Check } from "../../checks";
import type { Finding } from "../../define";
import { use } from "../parts/left-to-the-engineer";
import { worst } from "../parts/ratios";
import type { Analysed } from "./building-arguments";
import { DRIFT, METHOD_CHECKS, P_DELTA, REDESIGN_CHECKS, clauseOf, type Irregular } from "./rules";
import { DRIFT_RATIO } from "./steps";

interface Swayed extends DirectionResponse {
  /** Whether an extreme irregularity calls for a new design here. */
  strict: boolean;
  theta: number;
  theta_max?: number;
  CE: number;
  ratio_drift?: number;
  ratio_CE: number;
  ratio_R: number;
}

export interface Judged extends Swayed {
  whole: Analysed;
  /** A storey's own figures may replace those of the direction asked for; these stay the building's. */
  both: Record<Direction, Swayed>;
  ratio?: number;
}

function swayed({ along, action }: Analysed, direction: Direction, w?: Working): Swayed {
  const response = along[direction];
  const [theta, CE] = (["theta", "CE"] as const).map((key) =>
    Math.max(...response.storeys.map((storey) => storey[key])),
  );
  w?.line(STOREY.theta, partI("6.4.1", `max(${series("θ@#", response.storeys.length, "; ")})`), theta);
  const theta_max = driftLimit(action.group, action.detached, w);
  const ratio_drift = theta_max && theta / theta_max;
  w?.line(SEISMIC_RATIO.drift, DRIFT_RATIO, ratio_drift);
  w?.line(STOREY.CE, partI("8.4.4.1", `max(${series("CE@#", response.storeys.length, "; ")})`), CE);
  const ratio_CE = CE / stabilityLimit(response.C_d, w);
  w?.line(SEISMIC_RATIO.stability, comparison("CE/CE_lim"), ratio_CE);
  const strict = regularity.barsExtreme(action.spectrum.zone, action.group);
  const ratio_R = response.R / Math.max(response.R_max, ELASTIC_REDUCTION);
  w?.line(SEISMIC_RATIO.reduction, partI("5.1.1", `R/max(R_max; ${ELASTIC_REDUCTION})`), ratio_R);
  return { ...response, strict, theta, theta_max, CE, ratio_drift, ratio_CE, ratio_R };
}

function floorRatio({ floors }: Analysed): number {
  const proportions = floors.map(({ extent }) => sidesOf(extent)).map(([x, y]) => Math.max(x / y, y / x));
  return Math.max(...proportions) / regularity.LONGEST_RIGID_FLOOR;
}

/** The checks of the whole building, and the ratios that govern a direction. */
function writeVerdict(lines: BuildingWorking, whole: Analysed, own: Swayed, other: Swayed, ratio?: number): void {
  const w = lines.whole;
  if (own.strict) regularity.writeExtremes(w, whole);
  const proportions = series("L_x@#/L_y@#; L_y@#/L_x@#", whole.floors.length, "; ");
  w.line(
    SEISMIC_RATIO.floor,
    partI("8.2.1.1", `max(${proportions})/${regularity.LONGEST_RIGID_FLOOR}`),
    floorRatio(whole),
  );
  const counted = [
    own.ratio_drift && lines.symbol("η_θ", own.direction),
    lines.symbol("η_CE", own.direction),
    own.strict && "η_t,ext",
    own.strict && whole.softness && "η_k,ext",
    fails(other.ratio_drift) && lines.symbol("η_θ", other.direction),
    fails(other.ratio_CE) && lines.symbol("η_CE", other.direction),
    ...[own, other].map((each) => fails(each.ratio_R) && lines.symbol("η_R", each.direction)),
  ];
  w.line(GOVERNING_RATIO, comparison(`max(${counted.filter(Boolean).join("; ")})`), ratio);
}

export function judged(whole: Analysed, direction: Direction, lines?: BuildingWorking): Judged {
  const { torsion, softness } = whole;
  const both = { X: swayed(whole, "X", lines?.along("X")), Y: swayed(whole, "Y", lines?.along("Y")) };
  const [own, other] = direction === "X" ? [both.X, both.Y] : [both.Y, both.X];
  const ratio = worst(
    own.ratio_drift,
    own.ratio_CE,
    ...(own.strict ? [torsion / regularity.EXTREME_TORSION, softness / regularity.EXTREME_SOFTNESS] : []),
    ...[other.ratio_drift, other.ratio_CE, own.ratio_R, other.ratio_R].filter(fails),
  );
  if (lines) writeVerdict(lines, whole, own, other, ratio);
  return { ...own, whole, both, ratio };
}

const ALONG_A_DIRECTION: readonly Check<Swayed>[] = [
  ...ofPart((r: Swayed): Irregular => ({ ...r, storeys: r.storeys.length }), REDESIGN_CHECKS),
  {
    name: text("Reduction factor", "Factor de reducción"),
    failure: text("R is more than these walls give", "R es mayor que el que admiten estos tabiques"),
    clause: clauseOf("5.1.1"),
    judge: (r) => r.ratio_R,
  },
  {
    name: text("Amplification of displacements", "Amplificación de deformaciones"),
    failure: text(
      "C_d is under R, which is the code's value for walls",
      "C_d es menor que R, el valor de la norma para tabiques",
    ),
    clause: clauseOf("5.2"),
    judge: (r) => atMost(r.R, r.C_d),
  },
  { ...DRIFT, judge: (r) => r.ratio_drift },
  { ...P_DELTA, judge: (r) => regularity.under(r.ratio_CE, 1) },
];

const needsSoil = ({ action }: Analysed): boolean => action.group.startsWith("A");

const OF_THE_MODEL: readonly Check<Analysed>[] = [
  {
    name: text("Weights are given", "Los pesos están indicados"),
    failure: text(
      'an element has no load, or a floor no permanent load: give it, or type "0 kN" in P',
      'un elemento no tiene carga, o un piso no tiene carga permanente: indíquela, o escriba "0 kN" en P',
    ),
    clause: clauseOf("3.6"),
    judge: ({ building }) => loadsAreGiven(building),
  },
  {
    name: text("Cracked stiffness", "Rigidez fisurada"),
    failure: text("gross sections: the code asks for cracked ones", "secciones brutas: la norma exige las fisuradas"),
    clause: clauseOf("8.1.1"),
    judge: ({ given }) => !given.gross,
  },
  {
    name: text("Proportions of a rigid floor", "Proporciones de un piso rígido"),
    failure: text(
      "a floor is over three times as long as it is wide, so it cannot be taken as rigid: divide it with joints, or analyse it as flexible",
      "un piso es más de tres veces más largo que ancho, y no puede suponerse rígido: divídalo con juntas, o analícelo como deformable",
    ),
    clause: clauseOf("8.2.1.1"),
    judge: floorRatio,
  },
  leftOut(text("Flexibility of the soil", "Deformabilidad del suelo"), clauseOf("8.2.2"), NO_METHOD, needsSoil),
  leftOut(
    text("Weak storey", "Piso débil"),
    clauseOf("8.3.1.4"),
    NO_METHOD,
    ({ floors, action }) => floors.length > 1 && !action.regular,
  ),
];

export const BUILDING_CHECKS: readonly Check<Judged>[] = [
  ...atPlaces<Judged, Swayed>(
    [
      [ALONG.X, (r) => r.both.X],
      [ALONG.Y, (r) => r.both.Y],
    ],
    ALONG_A_DIRECTION,
  ),
  ...ofPart((r: Judged) => r.whole, [...METHOD_CHECKS, ...OF_THE_MODEL]),
  leftOut(text("Strength of the walls", "Resistencia de los tabiques"), clauseOf("3.7.1"), use("SHEARWALL")),
  leftOut(text("Floors: openings, shape and strength", "Pisos: huecos, forma y resistencia"), clauseOf("8.2.1.1, 9.1")),
  leftOut(text("Foundations", "Fundaciones"), clauseOf("9.2")),
  leftOut(text("Gap to other buildings", "Separación a otras construcciones"), clauseOf("8.4.5")),
  leftOut(text("Other members and parts", "Otros elementos y partes"), clauseOf("6.3, 8.3.2, 10")),
];

export const BUILDING_NOTES: readonly Finding<Judged>[] = [
  [
    text(
      "an extreme irregularity, which the code admits in this zone and group",
      "irregularidad extrema, que la norma admite en esta zona y grupo",
    ),
    ({ strict, whole }) =>
      !strict && [whole.irregularity, regularity.stiffnessIrregularity(whole.softness)].includes("extreme"),
  ],
  [
    text(
      "the period lowers the shear, and is that of walls with no axial load: give axial",
      "el período reduce el corte, y es el de tabiques sin carga axil: indique axial",
    ),
    ({ T, whole: { given, action } }) => T > action.spectrum.T_2 && !given.axial && !given.gross,
  ],
  [
    text("the walls need capacity design", "los tabiques requieren diseño por capacidad"),
    (r) => !atMost(r.R, ELASTIC_REDUCTION),
  ],
  [
    text(
      "in groups Ao and A the soil's flexibility must be added (8.2.2)",
      "en los grupos Ao y A debe añadirse la deformabilidad del suelo (8.2.2)",
    ),
    (r) => needsSoil(r.whole),
  ],
  [
    text(
      "no element stands for the walls: check that D includes their weight",
      "ningún elemento representa los tabiques: revise que D incluya su peso",
    ),
    (r) => !listsWalls(r.whole.building),
  ],
];
