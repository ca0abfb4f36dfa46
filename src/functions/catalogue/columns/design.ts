import { governingRatio, type ColumnCheck } from "../../../core/columns/column";
import { COLUMN_DIAMETERS, designColumn, steelForStrength, type ColumnDesign } from "../../../core/columns/design";
import { sum } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { drawingOf } from "../../../core/sections/drawing";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison, mechanics } from "../../../core/working/citation";
import { NotChecked, fails, loadIsGiven, notChecked, rule, type Check, type Judgement } from "../../checks";
import { define, step, type Result } from "../../define";
import { eachOrForgotten } from "../../parameters/loads";
import type { Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list, table } from "../../parameters/table";
import { among, stocked } from "../bars/bars";
import { TIES } from "../bars/ties";
import * as common from "../parts/arguments";
import { underLaw } from "../sections/bending";
import { COLUMN_SECTION, DRAWING, DRAWING_ROWS } from "../sections/interaction";
import { COLUMN_ARGUMENTS, COLUMN_STEPS, EXPOSURE, FRAME_OPTIONS, caseOf } from "./arguments";
import { AXIAL_AND_BENDING, COLUMN_CHECKS, CROSS_TIES, LEAST_SIZE_CHECKS, SWAY_ASSUMED, swayIsAssumed } from "./rules";
import { MINIMUM_OFF } from "./slenderness";

const moments = (name: string, en: string, es: string): Parameter<(number | undefined)[]> =>
  list(R.MOMENT, `${name} at the ${en}, a cell a case`, `${name} en ${es}, una celda por caso`);

const shears = (along: string): Parameter<(number | undefined)[]> =>
  list(R.FORCE, `Design shear along ${along}, a cell a case`, `Cortante de cálculo según ${along}, una celda por caso`);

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
  As_calc: [
    step(
      "area",
      "Steel for strength, in these positions",
      "Armadura por resistencia, en estas posiciones",
      underLaw("max ratio = 1"),
    ),
    (r) => r.As_calc(),
  ],
  bars: [step("text", "Bars", "Barras", GIVEN_OR_CHOSEN), (r) => ({ bars: [r.bars] })],
  As: [COLUMN_SECTION.As, (r) => r.check.As],
  bars_x: [COLUMN_STEPS.bars_x, (r) => r.check.layout.alongX],
  bars_y: [COLUMN_STEPS.bars_y, (r) => r.check.layout.alongY],
  clear: [
    step(
      "size",
      "Least clear distance between bars",
      "Menor distancia libre entre barras",
      (c) => c.detailing.sources.clear,
    ),
    (r) => r.check.layout.clear,
  ],
  ties: [TIES.ties, (r) => ({ bars: [[r.check.ties.ties]] })],
  crossties_x: [COLUMN_STEPS.crossties_x, (r) => most(r, (check) => check.crossTies[0])],
  crossties_y: [COLUMN_STEPS.crossties_y, (r) => most(r, (check) => check.crossTies[1])],
  ratio_V: [COLUMN_STEPS.ratio_V, (r) => most(r, (check) => check.shear.ratio)],
  ratio: [
    step(
      "ratio",
      "Governing ratio, in bending or shear",
      "Ratio determinante, a flexión o a cortante",
      comparison("max ratio ≤ 1"),
    ),
    (r) => governingRatio(r.check),
  ],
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
    N: eachOrForgotten(
      list(R.FORCE, "Design axial force, a cell a case", "Esfuerzo axil de cálculo, una celda por caso"),
    ),
    b: common.sideX,
    h: common.sideY,
    L: COLUMN_ARGUMENTS.L,
    cover: COLUMN_ARGUMENTS.cover,
  },
  options: {
    Mx_top: moments("Mx", "top", "cabeza"),
    Mx_bottom: moments("Mx", "bottom", "el pie"),
    My_top: moments("My", "top", "cabeza"),
    My_bottom: moments("My", "bottom", "el pie"),
    ...FRAME_OPTIONS,
    diameters: stocked,
    Vx: shears("x"),
    Vy: shears("y"),
    ...EXPOSURE,
  },
  compute(args, basis): Designed {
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
      cases.map(({ N = 0, ends }) => caseOf({ ...args, ...ends, N })),
      among(basis, args.diameters, COLUMN_DIAMETERS),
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
    case: [step("count", "Governing case", "Caso determinante", comparison("max ratio")), (r) => r.place],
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

const MEMBERS = { b: R.SIDE, h: R.SIDE, L: R.SPAN };
const stiffness = (members: number[][], factor: number): number =>
  factor * sum(members.map(([b, h, L]) => (b * h ** 3) / 12 / L));
const cracking = (en: string, es: string): Parameter<number> =>
  quantity(
    R.range("ratio", 0.1, 1),
    `Factor on the ${en}' gross inertia; 1 by default`,
    `Factor de la inercia bruta de ${es}; 1 por defecto`,
  );

export const psi = define({
  name: "PSI",
  group: "design",
  summary: text(
    "Stiffness ratio ψ of a joint, from the members that meet there",
    "Relación de rigideces ψ de un nudo, a partir de las piezas que concurren",
  ),
  remarks: text(
    'h is each member\'s side in the plane of buckling, and all are of one concrete. With no beams it gives "∞", which RC.BUCKLING and RC.COLUMN take. CIRSOC-201 10.11.1 allows for cracking with 0.70 on columns and 0.35 on beams.',
    'h es el lado de cada pieza en el plano de pandeo, y todas son del mismo hormigón. Sin vigas da "∞", que RC.BUCKLING y RC.COLUMN admiten. CIRSOC-201 10.11.1 considera la fisuración con 0,70 en pilares y 0,35 en vigas.',
  ),
  required: {
    columns: table(MEMBERS, "Rows of b, h and length of the columns", "Filas de b, h y longitud de los pilares"),
  },
  options: {
    beams: table(MEMBERS, "Rows of b, h and span of the beams", "Filas de b, h y luz de las vigas"),
    column_factor: cracking("columns", "los pilares"),
    beam_factor: cracking("beams", "las vigas"),
  },
  compute({ columns, beams = [], column_factor = 1, beam_factor = 1 }) {
    common.requireThat(columns.length > 0, "columns", "is required, but is empty", "es obligatorio, pero está vacío");
    return beams.length ? stiffness(columns, column_factor) / stiffness(beams, beam_factor) : "∞";
  },
  headline: "psi",
  results: {
    psi: [
      step("ratio", "Stiffness ratio", "Relación de rigideces", {
        ...mechanics("Σ(I/L)c/Σ(I/L)b"),
        clause: "EHE-08 43.1.2",
      }),
      (ratio) => ratio,
    ],
  },
  example: {
    columns: [
      [30, 40, 3],
      [30, 40, 3],
    ],
    beams: [[25, 50, 6]],
  },
});
