import { pileReactions, pilesNeeded, type PileReactions } from "../../../core/foundations/piles";
import { subgradeModulus } from "../../../core/foundations/subgrade";
import { text } from "../../../core/text";
import { cited, comparison, mechanics } from "../../../core/working/citation";
import { leftOut, loadIsGiven, needs, rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { orForgotten, orNone, quantity } from "../../parameters/quantity";
import { LOAD } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { beside, filled } from "../../parameters/records";
import { places } from "../../parameters/table";
import { pileCapacity } from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { worst } from "../parts/ratios";

export const GROUP = {
  N: orForgotten(quantity(R.FORCE, "Vertical load, with the cap's weight", "Carga vertical, con el peso del cabezal")),
  Mx: orNone(quantity(R.MOMENT, "Moment that loads the piles at +y", "Momento que carga los pilotes en +y")),
  My: orNone(quantity(R.MOMENT, "Moment that loads the piles at +x", "Momento que carga los pilotes en +x")),
  piles: places(
    R.range("span", -60_000, 60_000),
    "Rows of x and y, from the load's point",
    "Filas de x e y, desde el punto de la carga",
  ),
};

export const EXAMPLE = {
  N: 2400,
  Mx: 300,
  My: 150,
  piles: [
    [-0.9, -0.9],
    [0.9, -0.9],
    [-0.9, 0.9],
    [0.9, 0.9],
  ],
};

const REACTION = mechanics("N/n + Mu·u/Σu² + Mv·v/Σv²");

const SOIL_REPORT = text("Soil report", "Estudio de suelos");

/** Forgives what rounding leaves of a reaction that is zero. */
const NO_TENSION = -1e-3;

interface Group extends PileReactions {
  /** As given, with the empty rows, and without them. */
  rows: readonly unknown[];
  piles: number[][];
  hasLoad: boolean;
  ratio_c?: number;
  ratio_t?: number;
  /** Whether a pile is in tension with no capacity given for it. */
  unheld: boolean;
}

const CHECKS: readonly Check<Group>[] = [
  loadIsGiven("N", (r) => r.hasLoad),
  {
    ...rule(
      text("Piles in compression", "Pilotes a compresión"),
      text("a pile exceeds its capacity in compression", "un pilote supera su capacidad a compresión"),
      SOIL_REPORT,
    ),
    judge: (r) => r.ratio_c ?? needs("R_c"),
  },
  {
    ...rule(
      text("Piles in tension", "Pilotes a tracción"),
      text("a pile exceeds its capacity in tension", "un pilote supera su capacidad a tracción"),
      SOIL_REPORT,
    ),
    judge: (r) => r.ratio_t ?? !r.unheld,
  },
  leftOut(text("Group effect and settlement", "Efecto de grupo y asiento"), SOIL_REPORT),
  leftOut(text("Horizontal load on the piles", "Carga horizontal en los pilotes"), SOIL_REPORT),
  leftOut(text("The piles' own section", "Sección de los pilotes"), (c) => c.name),
];

export const piles = define({
  name: "PILES",
  group: "foundations",
  summary: text(
    "Reactions of a group of equal piles under a rigid cap",
    "Reacciones de un grupo de pilotes iguales bajo un cabezal rígido",
  ),
  remarks: text(
    "Any layout; u and v are its principal axes. Compression is positive. Give service loads with allowable capacities. One row of 0, 0 is a pile; several closing the table are empty rows.",
    "Cualquier disposición; u y v son sus ejes principales. La compresión es positiva. Use cargas de servicio con capacidades admisibles. Una fila 0, 0 es un pilote; varias al final son filas vacías.",
  ),
  required: GROUP,
  options: {
    R_c: pileCapacity,
    R_t: quantity(
      LOAD,
      "Allowable tension of a pile; none by default",
      "Tracción admisible de un pilote; ninguna por defecto",
    ),
  },
  compute({ N, R_c, R_t, piles: rows, ...moments }) {
    const group = { ...moments, N: N ?? 0, piles: filled(rows) };
    const solved = pileReactions(group);
    const [R_max, R_min] = [Math.max(...solved.reactions), Math.min(...solved.reactions)];
    const [ratio_c, ratio_t] = [R_c && Math.max(R_max, 0) / R_c, R_t && Math.max(-R_min, 0) / R_t];
    const unheld = R_min < NO_TENSION && !R_t;
    const count = group.piles.length;
    return {
      ...solved,
      rows,
      piles: group.piles,
      count,
      R_max,
      R_min,
      ratio_c,
      ratio_t,
      ratio: worst(ratio_c, ratio_t),
      unheld,
      hasLoad: N !== undefined,
    };
  },
  headline: "R_max",
  results: {
    ...fields({
      count: ["count", "Piles", "Pilotes", mechanics("n")],
      x_c: ["span", "Centroid of the piles, x", "Baricentro de los pilotes, x", mechanics("Σx/n")],
      y_c: ["span", "Centroid of the piles, y", "Baricentro de los pilotes, y", mechanics("Σy/n")],
      Mx_c: ["moment", "Mx about the centroid", "Mx respecto del baricentro", mechanics("Mx − N·y_c")],
      My_c: ["moment", "My about the centroid", "My respecto del baricentro", mechanics("My − N·x_c")],
      R_max: ["force", "Greatest reaction", "Reacción máxima", REACTION],
      R_min: ["force", "Least reaction", "Reacción mínima", REACTION],
      ratio_c: ["ratio", "Ratio in compression", "Ratio a compresión", comparison("R_max/R_c")],
      ratio_t: ["ratio", "Ratio in tension", "Ratio a tracción", comparison("−R_min/R_t")],
      ratio: ratioOf("max(ratio_c, ratio_t)"),
    }),
    reactions: [
      step(["force"], "Each pile's reaction", "Reacción de cada pilote", REACTION),
      (r) => beside(r.rows, r.reactions),
    ],
    plan: [
      step(["span", "span", "force"], "Rows of x, y and reaction", "Filas de x, y y reacción", REACTION),
      (r) => r.piles.map((pile, i) => [...pile, r.reactions[i]]),
    ],
  },
  checks: CHECKS,
  notes: [
    [
      text("compression is not checked without R_c", "sin R_c no se comprueba la compresión"),
      (r) => r.ratio_c === undefined,
    ],
    [text("a pile at 0, 0 is counted", "se cuenta un pilote en 0, 0"), (r) => r.piles.some(([x, y]) => !x && !y)],
  ],
  example: EXAMPLE,
});

export const pileCount = define({
  name: "PILECOUNT",
  group: "foundations",
  summary: text("Piles needed under a centred load", "Pilotes necesarios bajo una carga centrada"),
  required: { N: quantity(LOAD, "Service load", "Carga de servicio"), R_c: pileCapacity },
  compute: ({ N, R_c }) => ({ count: pilesNeeded(N, R_c) }),
  headline: "count",
  results: fields({ count: ["count", "Piles needed", "Pilotes necesarios", mechanics("⌈N/R_c⌉")] }),
  example: { N: 1580, R_c: 1130 },
});

export const subgrade = define({
  name: "SUBGRADE",
  group: "foundations",
  summary: text(
    "Subgrade modulus from the allowable soil pressure",
    "Módulo de balasto según la tensión admisible del suelo",
  ),
  remarks: text(
    "A correlation for first estimates; the soil report governs.",
    "Una correlación para tanteos; manda el estudio de suelos.",
  ),
  required: {
    sigma_adm: quantity(R.range("stress", 0.001, 5), "Allowable soil pressure", "Tensión admisible del suelo"),
  },
  compute: ({ sigma_adm }, { materials }) => ({ k_s: subgradeModulus(sigma_adm, materials.g) }),
  headline: "k_s",
  results: fields({
    k_s: ["volumeLoad", "Subgrade modulus", "Módulo de balasto", cited("Morrison (1993)", "k(σ_adm)")],
  }),
  example: { sigma_adm: 0.1 },
});
