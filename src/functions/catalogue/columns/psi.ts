import type { Code } from "../../../core/codes/code";
import { sum } from "../../../core/numeric";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { cited, mechanics, series, type Cited } from "../../../core/working/citation";
import { numbered, term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { define, step } from "../../define";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { table } from "../../parameters/table";
import * as common from "../parts/arguments";

const PSI = term("ψ", "ratio", "Stiffness ratio", "Relación de rigideces");
const LENGTH = term("L", "span", "Length", "Longitud");
const INERTIA = term("I", "inertia", "Gross inertia", "Inercia bruta");

const COLUMNS = {
  mark: "p",
  name: text("column", "pilar"),
  factor: term("k_p", "ratio", "Factor on the columns", "Factor de los pilares"),
};
const BEAMS = {
  mark: "v",
  name: text("beam", "viga"),
  factor: term("k_v", "ratio", "Factor on the beams", "Factor de las vigas"),
};

const MEMBERS = { b: R.SIDE, h: R.SIDE, L: R.SPAN };

function stiffness(
  { mark, name, factor: factorTerm }: typeof COLUMNS,
  members: number[][],
  factor: number,
  w?: Working,
): number {
  w?.given(factorTerm, factor);
  const each = members.map(([b, h, L], i) => {
    const I = (b * h ** 3) / 12;
    const member = w?.at(numbered(i + 1, name.en, name.es, mark));
    member?.given(SECTION.b, b);
    member?.given(SECTION.h, h);
    member?.given(LENGTH, L);
    member?.line(INERTIA, mechanics("b·h³/12"), I);
    return I / L;
  });
  return factor * sum(each);
}

const sumOf = ({ mark }: typeof COLUMNS, count: number): string =>
  `k_${mark}·(${series(`I@${mark}#/L@${mark}#`, count)})`;

const cracking = (en: string, es: string): Parameter<number> =>
  quantity(
    R.range("ratio", 0.1, 1),
    `Factor on the ${en}' gross inertia; 1 by default`,
    `Factor de la inercia bruta de ${es}; 1 por defecto`,
  );

const ofJoint = ({ slenderness }: Code, formula: Cited["formula"]): Cited =>
  cited(slenderness.sources.alpha.clause, formula);

export const psi = define({
  name: "PSI",
  group: "design",
  summary: text(
    "Stiffness ratio ψ of a joint, from the members that meet there",
    "Relación de rigideces ψ de un nudo, a partir de las piezas que concurren",
  ),
  remarks: text(
    'h is each member\'s side in the plane of buckling, and all are of one concrete. With no beams it gives "∞", which RC.BUCKLING and RC.COLUMN take. ACI and CIRSOC allow for cracking with 0.70 on columns and 0.35 on beams.',
    'h es el lado de cada pieza en el plano de pandeo, y todas son del mismo hormigón. Sin vigas da "∞", que RC.BUCKLING y RC.COLUMN admiten. ACI y CIRSOC consideran la fisuración con 0,70 en pilares y 0,35 en vigas.',
  ),
  required: {
    columns: called(
      "",
      "Columns",
      "Pilares",
      table(MEMBERS, "Rows of b, h and length of the columns", "Filas de b, h y longitud de los pilares"),
    ),
  },
  options: {
    beams: called(
      "",
      "Beams",
      "Vigas",
      table(MEMBERS, "Rows of b, h and span of the beams", "Filas de b, h y luz de las vigas"),
    ),
    column_factor: named(COLUMNS.factor, cracking("columns", "los pilares")),
    beam_factor: named(BEAMS.factor, cracking("beams", "las vigas")),
  },
  compute({ columns, beams = [], column_factor = 1, beam_factor = 1 }, { code }, w) {
    common.requireThat(columns.length > 0, "columns", "is required, but is empty", "es obligatorio, pero está vacío");
    if (!beams.length) {
      w?.found(PSI, ofJoint(code, text("no beam holds the joint", "ninguna viga coacciona el nudo")), Infinity);
      return "∞";
    }
    const ratio = stiffness(COLUMNS, columns, column_factor, w) / stiffness(BEAMS, beams, beam_factor, w);
    w?.line(PSI, ofJoint(code, `${sumOf(COLUMNS, columns.length)}/(${sumOf(BEAMS, beams.length)})`), ratio);
    return ratio;
  },
  headline: "psi",
  results: { psi: [step(PSI, (c) => ofJoint(c, "k_p·Σ(I/L)/(k_v·Σ(I/L))")), (ratio) => ratio] },
  example: {
    columns: [
      [30, 40, 3],
      [30, 40, 3],
    ],
    beams: [[25, 50, 6]],
  },
});
