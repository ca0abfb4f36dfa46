import { atStrength, axialCapacity, bendingCapacity, type Sensitivity } from "../../../core/cellular/sensitivity";
import { text } from "../../../core/text";
import { comparison } from "../../../core/working/citation";
import { FCK, UNDER_STRUCTURAL_MINIMUM } from "../../basis";
import { fails, leftOut, needs, notChecked, rule, type Check, type Rule } from "../../checks";
import { define, step, type Finding, type Result } from "../../define";
import { choice } from "../../parameters/choice";
import { orWords, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { BENDING, HOLD_THE_BARS } from "../sections/bending";
import { COLUMN_SECTION } from "../sections/interaction";
import { BENDING_STRENGTH, DUCTILITY, LEAST_STEEL, MOST_STEEL } from "../sections/rules";

/** Stands for the basis's own strength. An empty cell cannot, as it marks a row of a table that is not in use. */
export const OWN_STRENGTH = "basis";

const fck = {
  ...orWords(FCK, [[[OWN_STRENGTH, "bases"], 0]]),
  about: text(
    'Strength of the concrete, or "basis" for its own',
    'Resistencia del hormigón, o "bases" para la de estas',
  ),
};

/** A letter for each rule that a section breaks, short enough for a cell of a table. */
const flagsOf = (r: Sensitivity): string | undefined =>
  [r.underMinimum && "a", fails(r.leastSteel) && "b", [r.mostSteel, r.ductility].some(fails) && "c"]
    .filter(Boolean)
    .join(" ") || undefined;

export const FLAGS = text(
  "a: fck under the code's structural minimum. b: less steel than the minimum. c: too much steel, or not ductile in bending",
  "a: fck menor que el mínimo estructural de la norma. b: menos armadura que la mínima. c: armadura excesiva, o sin ductilidad a flexión",
);

const comparedBy = (resistance: string, demand: string): Record<string, Result<Sensitivity>> => ({
  ...fields({
    relative: [
      "ratio",
      "Share of the resistance at the basis's fck",
      "Fracción de la resistencia con el fck de las bases",
      comparison(`${resistance}(fck)/${resistance}`),
    ],
  }),
  flags: [step("text", "Rules broken", "Reglas incumplidas", comparison(FLAGS)), flagsOf],
  ...fields({ ratio: ratioOf(`${demand}/${resistance}`) }),
});

const OVERLOADED = text("the demand is over the resistance", "la solicitación supera la resistencia");

const checks = (demand: string, [strength, least, most]: readonly Rule[]): Check<Sensitivity>[] => [
  { ...strength, failure: OVERLOADED, judge: (r) => r.ratio ?? needs(demand) },
  { ...least, judge: (r) => r.leastSteel },
  { ...most, judge: (r) => r.mostSteel },
  { ...DUCTILITY, judge: (r) => r.ductility },
  leftOut(
    text("Least strength of structural concrete", "Resistencia mínima del hormigón estructural"),
    (code) => code.name,
    notChecked("this fck is under it", "este fck es menor"),
    (r) => r.underMinimum && !r.isOwnStrength,
  ),
];

const NOTES: readonly Finding<Sensitivity>[] = [
  // Of its own strength the basis says so already.
  [UNDER_STRUCTURAL_MINIMUM, (r) => r.underMinimum && !r.isOwnStrength],
  [text("no demand is given", "no se da solicitación"), (r) => r.ratio === undefined],
  [HOLD_THE_BARS, (r) => r.countsCompressionBars ?? false],
];

export const mrdAt = define({
  name: "MRDAT",
  isHelper: true,
  group: "cellular",
  summary: text(
    "Moment resistance of a slab or beam at another strength of concrete",
    "Momento resistente de una losa o viga con otra resistencia del hormigón",
  ),
  remarks: text(
    "It is RC.MRD with the basis's fck replaced: a column of strengths against a row of sizes gives a whole table. Shear and deflection, which a weak or light concrete affects far more, are not checked.",
    "Es RC.MRD con otro fck en las bases: una columna de resistencias contra una fila de secciones da toda una tabla. No se comprueban el corte ni la flecha, a los que un hormigón débil o liviano afecta mucho más.",
  ),
  required: { fck, b: common.width, h: common.depth, As: common.tensionSteel, d: common.effectiveDepth },
  options: {
    As2: quantity(R.STEEL, "Area of the compression steel", "Área de la armadura de compresión"),
    d2: common.compressionSteelDepth,
    member: choice(
      { beam: ["beam", "viga"], slab: ["slab", "losa"] },
      "Sets the minimum steel; a beam by default",
      "Fija la armadura mínima; viga por defecto",
    ),
    M_d: quantity(R.MOMENT, "Design moment", "Momento de cálculo"),
  },
  compute({ fck, b, h, As, d, As2 = 0, d2 = h - d, member = "beam", M_d }, basis) {
    common.requireLess("d", d, "h", h);
    if (As2 > 0) common.requireLess("d2", d2, "d", d);
    common.requireSteelWithin("As", As, b * h);
    common.requireSteelWithin("As2", As2, b * h);
    const section = { b, h, As, d, As2, d2 };
    return atStrength(basis, fck || basis.materials.fck, (at) => bendingCapacity(at, section, member), M_d);
  },
  headline: "M_rd",
  results: {
    M_rd: [BENDING.M_rd, (r) => r.resistance],
    As_min: [BENDING.As_min, (r) => r.As_min],
    ...comparedBy("M_rd", "M_d"),
  },
  checks: [
    ...checks("M_d", [BENDING_STRENGTH, LEAST_STEEL, MOST_STEEL]),
    leftOut(
      text("Shear, deflection, cracking and detailing", "Cortante, flecha, fisuración y armado"),
      "–",
      use("BEAM", "SLAB"),
    ),
  ],
  notes: NOTES,
  example: { fck: 15, b: 20, h: 30, As: 3.89, d: 26.8 },
});

export const axialAt = define({
  name: "AXIALAT",
  isHelper: true,
  group: "cellular",
  summary: text(
    "Axial resistance of a tied column at another strength of concrete",
    "Axil resistente de un pilar con estribos con otra resistencia del hormigón",
  ),
  remarks: text(
    "It is RC.AXIAL with the basis's fck replaced. It allows for no slenderness or moment: check a real column with RC.COLUMN.",
    "Es RC.AXIAL con otro fck en las bases. No considera esbeltez ni momentos: compruebe un pilar real con RC.COLUMN.",
  ),
  required: {
    fck,
    b: common.sideX,
    h: common.sideY,
    As: quantity(R.STEEL, "Total area of the bars", "Área total de las barras"),
  },
  options: { N_d: quantity(R.COMPRESSION, "Design compression", "Compresión de cálculo") },
  compute({ fck, b, h, As, N_d }, basis) {
    common.requireSteelWithin("As", As, b * h);
    return atStrength(basis, fck || basis.materials.fck, (at) => axialCapacity(at, b * h, As), N_d);
  },
  headline: "N_rd",
  results: {
    N_rd: [COLUMN_SECTION.N_rd, (r) => r.resistance],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    ...comparedBy("N_rd", "N_d"),
  },
  checks: [
    ...checks("N_d", [
      rule(text("Compression", "Compresión"), OVERLOADED, (code) => code.section.sources.N_rd.clause),
      { ...LEAST_STEEL, clause: (code) => code.section.sources.column_min.clause },
      { ...MOST_STEEL, clause: (code) => code.section.sources.column_max.clause },
    ]),
    leftOut(
      text("Moments, slenderness, shear and detailing", "Momentos, esbeltez, cortante y armado"),
      "–",
      use("COLUMN"),
    ),
  ],
  notes: NOTES,
  example: { fck: 15, b: 20, h: 20, As: 4.52 },
});
