import { className } from "../../../core/cellular/classes";
import { pick, type Picked } from "../../../core/cellular/register";
import { MEAN_NEEDED } from "../../../core/cellular/sources";
import {
  BATCH_SOURCES,
  RUN,
  STRENGTH_FORMULAS,
  batchOf,
  specimenStrength,
  specimenVolume,
  type Batch,
  type Test,
} from "../../../core/cellular/specimens";
import { MIX, SPECIMEN } from "../../../core/cellular/terms";
import { isLightweight } from "../../../core/codes/methods/range";
import { MATERIAL } from "../../../core/materials/terms";
import { text } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term } from "../../../core/working/term";
import { BadInput, maybeBlank, type Matrix } from "../../cells";
import { fails, leftOut, notChecked, type Check } from "../../checks";
import { define, step } from "../../define";
import { choice } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { requireThat, requireWith } from "../parts/arguments";
import { fields } from "../parts/fields";
import { DENSITY } from "./arguments";

export const test = called(
  "",
  "Test",
  "Ensayo",
  choice<Test>(
    {
      compression: ["compression", "compresión"],
      splitting: ["splitting", "diametral", "compresión diametral", "brasileño", "hendimiento"],
      tension: ["tension", "tracción", "direct tension", "tracción directa"],
      shear: ["shear", "corte", "diagonal", "diagonal shear", "compresión diagonal"],
    },
    "Compression, splitting, direct tension or diagonal shear",
    "Compresión, compresión diametral, tracción directa o corte diagonal",
  ),
);

const SIZE = range("size", 25, 3000);
const STRENGTH = range("stress", 0.001, 150);
const MM3_IN_M3 = 1e9;

const DENSITY_TESTED = [SPECIMEN.density, mechanics("W[kgf]/V[m³]")] as const;

export const specimen = define({
  name: "SPECIMEN",
  group: "cellular",
  summary: text(
    "Strength and density of a tested cylinder or panel",
    "Resistencia y densidad de una probeta o panel ensayado",
  ),
  remarks: text(
    "Diagonal shear is on a square panel, and the other tests on a cylinder. Where loads are in kgf and strengths in MPa, give the basis g=9.81: its default of 10 adds 2 %.",
    "El corte diagonal es sobre un panel cuadrado, y los demás ensayos sobre un cilindro. Con cargas en kgf y resistencias en MPa, dé a las bases g=9,81: el 10 por defecto añade un 2 %.",
  ),
  required: {
    test,
    P: named(SPECIMEN.P, quantity(range("force", 1, 1e7), "Load at failure", "Carga de rotura")),
    a: called(
      "a",
      "Diameter or side",
      "Diámetro o lado",
      quantity(SIZE, "Diameter, or the panel's side", "Diámetro, o lado del panel"),
    ),
    b: called(
      "b",
      "Height or thickness",
      "Altura o espesor",
      quantity(SIZE, "Height, or the panel's thickness", "Altura, o espesor del panel"),
    ),
  },
  options: {
    W: called(
      "W",
      "Weight",
      "Peso",
      quantity(range("force", 0.1, 1e5), 'Weight, such as "8.42 kgf"', 'Peso, como "8,42 kgf"'),
    ),
  },
  compute({ W, ...tested }, { materials }, w) {
    const f = specimenStrength(tested, w);
    requireThat(
      f <= STRENGTH.max,
      "P",
      "gives a strength that no concrete has; check its unit",
      "da una resistencia que ningún hormigón tiene; revise su unidad",
    );
    const density = W && (W / materials.g / specimenVolume(tested, w)) * MM3_IN_M3;
    requireThat(
      density === undefined || (density >= DENSITY.min && density <= DENSITY.max),
      "W",
      "gives a density that no concrete has; check its unit",
      "da una densidad que ningún hormigón tiene; revise su unidad",
    );
    w?.line(...DENSITY_TESTED, density);
    return { f, density };
  },
  headline: "f",
  results: fields({
    f: [SPECIMEN.f, mechanics(Object.values(STRENGTH_FORMULAS).join(" | "))],
    density: DENSITY_TESTED,
  }),
  notes: [],
  example: { test: "compression", P: 200, a: 15, b: 30 },
});

/** A batch may be named by a number, and is matched without case. */
export const batchName: Parameter<string> = {
  about: text("The batch to pick from batches", "El pastón que se elige de batches"),
  term: term("", "text", "Batch", "Pastón"),
  isFreeText: true,
  read(cell) {
    if (typeof cell !== "string" && typeof cell !== "number")
      throw new BadInput(text("must be text", "debe ser un texto"));
    return String(cell).trim().toLowerCase();
  },
};

/** A row or a column of words, whose empty cells keep their places. */
function words<T>(each: Parameter<T>, en: string, es: string): Parameter<(T | undefined)[]> {
  return {
    about: text(en, es),
    isTable: () => true,
    read: (given, context) =>
      (given as Matrix).flat().map((cell) => (maybeBlank(cell) ? undefined : each.read(cell, context))),
  };
}

export interface Judged extends Batch, Picked {
  /** The basis's lambda over that of the splitting tests. */
  ratio_lambda?: number;
  lightweight: boolean;
}

const LOWER_LAMBDA = text(
  "splitting gives a lower lambda than the basis's",
  "la compresión diametral da un lambda menor que el de las bases",
);
const TOO_WEAK = text("the specimens are too weak for fck", "las probetas no alcanzan para fck");
const INPUT = text("Input", "Datos");
const TOO_FEW = notChecked("there are fewer than three results", "hay menos de tres resultados");

const CHECKS: readonly Check<Judged>[] = [
  {
    name: text("Every specimen is labelled", "Todas las probetas están rotuladas"),
    failure: text(
      "a specimen has no batch or no test, and is counted in this one: label it",
      "una probeta no tiene pastón o ensayo, y se cuenta en este: rotúlela",
    ),
    clause: INPUT,
    judge: (r) => (r.unlabelled ? false : undefined),
  },
  {
    name: text("Every specimen has a result", "Todas las probetas tienen resultado"),
    failure: text("a specimen of this batch has no result", "una probeta de este pastón no tiene resultado"),
    clause: INPUT,
    judge(r) {
      if (r.untested) return false;
      return r.hasGap
        ? notChecked("f has an empty cell among its results", "f tiene una celda vacía entre sus resultados")
        : undefined;
    },
  },
  {
    name: text("Mean of three in a row", "Media de tres consecutivos"),
    failure: TOO_WEAK,
    clause: MEAN_NEEDED.clause,
    judge: ({ n, ratio_mean }) => (ratio_mean && n < RUN && !fails(ratio_mean) ? TOO_FEW : ratio_mean),
  },
  {
    name: text("Lowest result", "Menor resultado"),
    failure: TOO_WEAK,
    clause: MEAN_NEEDED.clause,
    judge: (r) => r.ratio_single,
  },
  {
    name: text("Lambda of the basis", "Lambda de las bases"),
    failure: LOWER_LAMBDA,
    clause: BATCH_SOURCES.lambda.clause,
    judge: (r) => (r.lightweight ? r.ratio_lambda : undefined),
  },
  leftOut(
    text("Compressive strength", "Resistencia a compresión"),
    MEAN_NEEDED.clause,
    notChecked("these are not compression tests", "no son ensayos a compresión"),
    (r) => r.ratio_mean === undefined,
  ),
];

export const batch = define({
  name: "BATCH",
  group: "cellular",
  summary: text(
    "Mean, scatter and class of the specimens of a lightweight concrete",
    "Media, dispersión y clase de las probetas de un hormigón liviano",
  ),
  remarks: text(
    "Compression results, at 28 days and in the order cast, are checked against the basis's fck. Splitting results give the lambda that the basis may take. With batches or tests, only the results of this batch and test count. A result with no label counts too, and fails the check.",
    "Los resultados a compresión, a 28 días y en orden de colado, se comprueban contra el fck de las bases. Los de compresión diametral dan el lambda que pueden tomar las bases. Con batches o tests, solo cuentan los resultados de este pastón y ensayo. Un resultado sin rótulo también cuenta, y hace que no cumpla.",
  ),
  required: { test, f: named(SPECIMEN.f, list(STRENGTH, "Strength of each specimen", "Resistencia de cada probeta")) },
  options: {
    batch: batchName,
    batches: called(
      "",
      "Batch of each specimen",
      "Pastón de cada probeta",
      words(batchName, "Batch of each specimen", "Pastón de cada probeta"),
    ),
    tests: called(
      "",
      "Test of each specimen",
      "Ensayo de cada probeta",
      words(test, "Test of each specimen", "Ensayo de cada probeta"),
    ),
  },
  compute({ test, f, batch, batches, tests }, { materials }, w): Judged {
    if (batch) requireWith("batches", batches, "batch");
    for (const [name, { length } = f] of [
      ["batches", batches],
      ["tests", tests],
    ] as const)
      requireThat(length === f.length, name, "must have as many cells as f", "debe tener tantas celdas como f");
    const picked = pick({ f, batches, tests }, test, batch);
    requireThat(
      picked.results.length > 0,
      "f",
      "has no result of this batch and test",
      "no tiene resultados de este pastón y ensayo",
    );
    const found = batchOf(test, picked.results, materials.fck, w);
    // A result that may be another concrete's must not earn this one a class or a lambda.
    const { HL, lambda } = picked.unlabelled ? ({} as Partial<Batch>) : found;
    const ratio_lambda = lambda && materials.lambda / lambda;
    const lightweight = isLightweight(materials);
    const ratio = found.ratio ?? (lightweight && fails(ratio_lambda) ? ratio_lambda : undefined);
    w?.found(MIX.class_strength, BATCH_SOURCES.class_strength, className(HL));
    if (w && lambda) {
      w.given(MATERIAL.lambda, materials.lambda);
      w.line(SPECIMEN.lambda, BATCH_SOURCES.lambda, lambda);
      w.line(SPECIMEN.ratio_lambda, comparison("λ/λ_ct"), ratio_lambda);
      w.line(GOVERNING_RATIO, comparison("η_λ"), ratio);
    }
    return { ...found, ...picked, HL, lambda, ratio_lambda, lightweight, ratio };
  },
  headline: "f_m",
  results: {
    ...fields({
      n: [SPECIMEN.n, BATCH_SOURCES.n],
      f_m: [SPECIMEN.f_m, BATCH_SOURCES.f_m],
      f_min: [SPECIMEN.f_min, BATCH_SOURCES.f_min],
      cv: [SPECIMEN.cv, BATCH_SOURCES.cv],
      f_m3: [SPECIMEN.f_m3, BATCH_SOURCES.f_m3],
      f_m3_req: [MIX.f_cm_req, MEAN_NEEDED],
    }),
    class_strength: [step(MIX.class_strength, BATCH_SOURCES.class_strength), (r: Judged) => className(r.HL)],
    ...fields({
      lambda: [SPECIMEN.lambda, BATCH_SOURCES.lambda],
      ratio: [GOVERNING_RATIO, comparison("max(f_cm,req/f_m3; 0.85·fck/f_min) | λ/λ_ct > 1")],
    }),
  },
  checks: CHECKS,
  notes: [
    [text("fewer than three results", "menos de tres resultados"), (r: Judged) => r.n < RUN],
    [LOWER_LAMBDA, (r: Judged) => fails(r.ratio_lambda)],
  ],
  example: { test: "compression", f: [[18.2], [17.4], [19.1], [18.6]] },
});
