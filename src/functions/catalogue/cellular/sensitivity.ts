import { atStrength, axialCapacity, bendingCapacity, type Sensitivity } from "../../../core/cellular/sensitivity";
import { SENSITIVITY } from "../../../core/cellular/terms";
import { FLEXURE, STEEL } from "../../../core/sections/bending-terms";
import { unsigned } from "../../../core/sections/shape-lines";
import { SECTION } from "../../../core/sections/terms";
import { text, fold } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import type { Working } from "../../../core/working/working";
import { FCK, UNDER_STRUCTURAL_MINIMUM } from "../../basis";
import { fails, leftOut, needs, notChecked, rule, type Check, type Rule } from "../../checks";
import { define, step, type Finding, type Result } from "../../define";
import { choice } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { BENDING, HOLD_THE_BARS, writeMostOnFace } from "../sections/bending";
import { BENDING_STRENGTH, DUCTILITY, LEAST_STEEL, MOST_STEEL } from "../sections/rules";

/** Stands for the basis's own strength. An empty cell cannot, as it marks a row of a table that is not in use. */
export const OWN_STRENGTH = "basis";

export const fck: Parameter<number> = {
  ...FCK,
  read: (cell, context) => (typeof cell === "string" && /^bas[ie]s$/.test(fold(cell)) ? 0 : FCK.read(cell, context)),
  term: SENSITIVITY.fck,
  printed: (value) => (value ? undefined : text(OWN_STRENGTH, "bases")),
  about: text(
    'Strength or grade of the concrete, or "basis" for its own',
    'Resistencia o clase del hormigón, o "bases" para la de estas',
  ),
};

/** A letter for each rule that a section breaks, short enough for a cell of a table. */
export const flagsOf = (r: Sensitivity): string | undefined =>
  [r.underMinimum && "a", fails(r.leastSteel) && "b", [r.mostSteel, r.ductility].some(fails) && "c"]
    .filter(Boolean)
    .join(" ") || undefined;

export const FLAGS = text(
  "a: fck under the code's structural minimum. b: less steel than the minimum. c: too much steel, or not ductile in bending",
  "a: fck menor que el mínimo estructural de la norma. b: menos armadura que la mínima. c: armadura excesiva, o sin ductilidad a flexión",
);

/** By the symbols of the resistance and of the demand. */
const comparedBy = (resistance: string, demand: string): Record<string, Result<Sensitivity>> => ({
  ...fields({ relative: [SENSITIVITY.relative, comparison(`${resistance}/${resistance}@b`)] }),
  flags: [step(SENSITIVITY.flags, comparison(FLAGS)), flagsOf],
  ...fields({ ratio: [GOVERNING_RATIO, comparison(`${demand}/${resistance}`)] }),
});

function writeComparison(w: Working, r: Sensitivity, resistance: string, demand: string): void {
  w.line(SENSITIVITY.relative, comparison(`${resistance}/${resistance}${r.isOwnStrength ? "" : "@b"}`), r.relative);
  w.line(GOVERNING_RATIO, comparison(`${demand}/${resistance}`), r.ratio);
  w.found(SENSITIVITY.flags, comparison(FLAGS), flagsOf(r));
}

const MEMBERS = { beam: ["beam", "viga"], slab: ["slab", "losa"] } as const;

const memberKind = called(
  "",
  "Member",
  "Elemento",
  choice(MEMBERS, "Sets the minimum steel; a beam by default", "Fija la armadura mínima; viga por defecto"),
);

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
    As2: named(SECTION.As2, quantity(R.STEEL, "Area of the compression steel", "Área de la armadura de compresión")),
    d2: common.compressionSteelDepth,
    member: memberKind,
    M_d: named(SECTION.M, quantity(R.MOMENT, "Design moment", "Momento de cálculo")),
  },
  compute({ fck, b, h, As, d, As2 = 0, d2: given, member = "beam", M_d }, basis, w) {
    const d2 = given ?? h - d;
    common.requireLess("d", d, "h", h);
    if (As2 > 0) common.requireLess("d2", d2, "d", d);
    common.requireSteelWithin("As", As, b * h);
    common.requireSteelWithin("As2", As2, b * h);
    const section = { b, h, As, d, As2, d2 };
    if (given === undefined) w?.ifUsed().line(SECTION.d2, mechanics("h − d"), d2);
    if (memberKind.term) w?.given(memberKind.term, memberKind.printed?.(member));
    const found = atStrength(basis, fck || basis.materials.fck, bendingCapacity(section, member), M_d, w);
    if (w) {
      writeMostOnFace(w, basis.code, b, h);
      w.line(STEEL.ratio_max, comparison(As2 ? "max(As; As2)/As,lim" : "As/As,lim"), found.mostSteel);
      writeComparison(unsigned(w, SECTION.M, M_d ?? 0), found, "M_Rd", "M_Ed");
    }
    return found;
  },
  headline: "M_rd",
  results: {
    M_rd: [BENDING.M_rd, (r) => r.resistance],
    As_min: [BENDING.As_min, (r) => r.As_min],
    ...comparedBy("M_Rd", "M_Ed"),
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
    As: called(
      "As",
      "Total steel",
      "Armadura total",
      quantity(R.STEEL, "Total area of the bars", "Área total de las barras"),
    ),
  },
  options: { N_d: named(SECTION.N, quantity(R.COMPRESSION, "Design compression", "Compresión de cálculo")) },
  compute({ fck, b, h, As, N_d }, basis, w) {
    common.requireSteelWithin("As", As, b * h);
    w?.line(SECTION.Ac, mechanics("b·h"), b * h);
    const found = atStrength(basis, fck || basis.materials.fck, axialCapacity(b * h, As), N_d, w);
    if (w) writeComparison(w, found, "N_Rd,max", "N_Ed");
    return found;
  },
  headline: "N_rd",
  results: {
    N_rd: [step(FLEXURE.N_rd, (code) => code.section.sources.N_rd), (r) => r.resistance],
    As_min: [step(STEEL.min, (code) => code.section.sources.column_min), (r) => r.As_min],
    ...comparedBy("N_Rd,max", "N_Ed"),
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
