import { BAR } from "../../../core/bars/terms";
import { CLEAR_OF_EQUAL_BARS } from "../../../core/columns/cage-lines";
import { governingRatio, type ColumnCheck } from "../../../core/columns/column";
import { COLUMN_DIAMETERS, designColumn, steelForStrength, type ColumnDesign } from "../../../core/columns/design";
import { DESIGNED, HIGHEST_RATIO, justEnough, writeDesign } from "../../../core/columns/design-lines";
import { GOVERNING } from "../../../core/columns/column-lines";
import { ALONG, COLUMN } from "../../../core/columns/terms";
import { Refusal } from "../../../core/refusal";
import { drawingOf } from "../../../core/sections/drawing";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { termAt } from "../../../core/working/term";
import { NotChecked, fails, loadIsGiven, notChecked, rule, type Check, type Judgement } from "../../checks";
import { define, step, type Result } from "../../define";
import { eachOrForgotten } from "../../parameters/loads";
import { named, type Parameter } from "../../parameters/parameter";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { among, stocked } from "../bars/bars";
import { TIES } from "../bars/ties";
import * as common from "../parts/arguments";
import { COLUMN_SECTION, DRAWING, DRAWING_ROWS } from "../sections/interaction";
import { COLUMN_ARGUMENTS, COLUMN_STEPS, EXPOSURE, FRAME_OPTIONS, caseOf, endMomentTerm, type End } from "./arguments";
import { AXIAL_AND_BENDING, COLUMN_CHECKS, CROSS_TIES, LEAST_SIZE_CHECKS, SWAY_ASSUMED, swayIsAssumed } from "./rules";
import { MINIMUM_OFF, creepRatio } from "./slenderness";

function moments(axis: "x" | "y", end: End): Parameter<(number | undefined)[]> {
  const moment = endMomentTerm(axis, end);
  return named(
    moment,
    list(R.MOMENT, `${moment.meaning.en}, a cell a case`, `${moment.meaning.es}, una celda por caso`),
  );
}

const shears = (along: "x" | "y"): Parameter<(number | undefined)[]> =>
  named(
    termAt(COLUMN.shearGiven, ALONG[along]),
    list(
      R.FORCE,
      `Design shear along ${along}, a cell a case`,
      `Cortante de cálculo según ${along}, una celda por caso`,
    ),
  );

const FORCES = ["Mx_top", "Mx_bottom", "My_top", "My_bottom", "Vx", "Vy"] as const;

type Designed = ColumnDesign & { place: number; As_calc(): number; hasN: boolean };

const most = ({ checks }: Designed, value: (check: ColumnCheck) => number): number => Math.max(...checks.map(value));

/** A failure comes before what was not checked, and that before what holds. */
function severity(judgement: Judgement): number {
  if (judgement === undefined) return -1;
  if (judgement instanceof NotChecked) return 2;
  const ratio = typeof judgement === "number" ? judgement : 0;
  return fails(judgement) ? 3 + ratio : ratio;
}

const NO_BARS = notChecked("no bars were found", "no se encontraron barras");

/** A rule of RC.COLUMN, in the case where it fares worst. With no bars, only the section's size can be judged. */
const inEveryCase = (check: Check<ColumnCheck>): Check<Designed> => ({
  ...check,
  judge({ checks, found }) {
    const worst = checks.map(check.judge).reduce((p, q) => (severity(q) > severity(p) ? q : p));
    const stands = found || worst === undefined || worst instanceof NotChecked;
    return stands || LEAST_SIZE_CHECKS.some(({ name }) => name === check.name) ? worst : NO_BARS;
  },
});

/** When nothing will do there are no bars to tell of, and each such result says which case is the cause. */
const ifFound = ([itsStep, value]: Result<Designed>): Result<Designed> => [
  itsStep,
  (r) => (r.found ? value(r) : new Refusal("noColumnBars", { case: r.place })),
];

const ARRANGEMENT: Record<string, Result<Designed>> = {
  As_calc: [step(DESIGNED.As_calc, justEnough), (r) => r.As_calc()],
  bars: [step(BAR.bars, GIVEN_OR_CHOSEN), (r) => ({ bars: [r.bars] })],
  As: [COLUMN_SECTION.As, (r) => r.check.As],
  bars_x: [COLUMN_STEPS.bars_x, (r) => r.check.layout.alongX],
  bars_y: [COLUMN_STEPS.bars_y, (r) => r.check.layout.alongY],
  clear: [step(COLUMN.clear, CLEAR_OF_EQUAL_BARS), (r) => r.check.layout.clear],
  ties: [TIES.ties, (r) => ({ bars: [[r.check.ties.ties]] })],
  crossties_x: [COLUMN_STEPS.crossties_x, (r) => most(r, (check) => check.crossTies[0])],
  crossties_y: [COLUMN_STEPS.crossties_y, (r) => most(r, (check) => check.crossTies[1])],
  ratio_V: [COLUMN_STEPS.ratio_V, (r) => most(r, (check) => check.shear.ratio)],
  ratio: [step(GOVERNING_RATIO, GOVERNING), (r) => governingRatio(r.check)],
  drawing: [DRAWING, (r) => drawingOf(r.check.section, DRAWING_ROWS)],
};

export const columnDesign = define({
  name: "COLUMNDESIGN",
  group: "design",
  summary: text(
    "Bars and ties of a rectangular column for a set of load cases",
    "Barras y estribos de un pilar rectangular para un conjunto de casos de carga",
  ),
  remarks: text(
    "Each case is checked as RC.COLUMN does, second-order effects included, with one set of ties for all. Among the bars of one diameter that pass, it prefers little steel in few bars, with room for laps and the vibrator. `case` counts cells of N from 1, empty ones too.",
    "Cada caso se comprueba como en RC.COLUMN, con segundo orden, y con los mismos estribos para todos. Entre las barras de un diámetro que cumplen, prefiere poco acero en pocas barras, con sitio para los solapes y el vibrador. `case` cuenta las celdas de N desde 1, también las vacías.",
  ),
  required: {
    N: named(
      SECTION.N,
      eachOrForgotten(
        list(R.FORCE, "Design axial force, a cell a case", "Esfuerzo axil de cálculo, una celda por caso"),
      ),
    ),
    b: common.sideX,
    h: common.sideY,
    L: COLUMN_ARGUMENTS.L,
    cover: COLUMN_ARGUMENTS.cover,
  },
  options: {
    Mx_top: moments("x", "top"),
    Mx_bottom: moments("x", "bottom"),
    My_top: moments("y", "top"),
    My_bottom: moments("y", "bottom"),
    ...FRAME_OPTIONS,
    diameters: stocked,
    Vx: shears("x"),
    Vy: shears("y"),
    ...EXPOSURE,
    creep: creepRatio,
  },
  compute(args, basis, w): Designed {
    for (const name of FORCES)
      common.requireThat(
        !args[name] || args[name].length === args.N.length,
        name,
        "must have as many cells as N",
        "debe tener tantas celdas como N",
      );
    const given = args.N.map(({ value: N, isGiven }, i) => ({
      place: i + 1,
      N,
      isGiven,
      ends: Object.fromEntries(FORCES.map((name) => [name, args[name]?.[i]])) as Record<
        (typeof FORCES)[number],
        number | undefined
      >,
    }));
    const cases = given.filter(({ N, ends }) => N || Object.values(ends).some(Boolean));
    const lacking = cases.find(({ N }) => N === undefined)?.place;
    common.requireThat(
      !lacking,
      "N",
      `entry ${lacking} is empty, but its case is not`,
      `la entrada ${lacking} está vacía, pero su caso no`,
    );
    common.requireThat(cases.length > 0, "N", "holds no load case", "no contiene ningún caso de carga");
    const designed = designColumn(
      basis,
      cases.map(({ N = 0, ends }) => caseOf(args, N, ends)),
      among(basis, args.diameters, COLUMN_DIAMETERS),
    );
    if (w)
      writeDesign(
        w,
        basis,
        designed,
        cases.map(({ place }) => place),
      );
    return {
      ...designed,
      place: cases[designed.governing].place,
      As_calc: () => steelForStrength(basis, designed),
      hasN: cases.every(({ isGiven }) => isGiven),
    };
  },
  headline: "bars",
  results: {
    case: [step(DESIGNED.case, HIGHEST_RATIO), (r) => r.place],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    As_max: [COLUMN_SECTION.As_max, (r) => r.check.As_max],
    ...Object.fromEntries(Object.entries(ARRANGEMENT).map(([key, result]) => [key, ifFound(result)])),
  },
  checks: [
    loadIsGiven<Designed>("N", (r) => r.hasN),
    {
      ...rule(
        text("Bars that resist every case", "Barras que resisten todos los casos"),
        text(
          "no arrangement within the code's limits carries every case",
          "ninguna disposición dentro de los límites de la norma resiste todos los casos",
        ),
        AXIAL_AND_BENDING.clause,
      ),
      judge: (r) => r.found,
    },
    // The cross-ties are a result here, so there are none to check.
    ...COLUMN_CHECKS.filter(({ name }) => name !== CROSS_TIES.name).map(inEveryCase),
  ],
  notes: [
    [MINIMUM_OFF, (r) => r.check.reduced],
    [SWAY_ASSUMED, (r) => swayIsAssumed(r.check)],
  ],
  example: { N: [[1800], [900]], b: 30, h: 40, L: 3, cover: 3, Mx_top: [[40], [150]], My_top: [[10], [30]] },
});
