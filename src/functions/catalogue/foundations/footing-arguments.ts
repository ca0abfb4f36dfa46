import type { Design } from "../../../core/codes/code";
import type { Action, Ends, Footing, Forces } from "../../../core/foundations/footing/loads";
import { AXES, type Axis, type Pair } from "../../../core/foundations/footing/plan";
import { DIRECTIONS, FOOTING, OVERHANG, TOPS } from "../../../core/foundations/footing/terms";
import { BAR } from "../../../core/bars/terms";
import type { Bars } from "../../../core/bars/bars";
import { atMost } from "../../../core/numeric";
import { unitWeight } from "../../../core/slabs/waffle";
import { text } from "../../../core/text";
import { termAt, type Place } from "../../../core/working/term";
import type { Read } from "../../define";
import { choice, flag } from "../../parameters/choice";
import { anyBars, countedBars } from "../../parameters/designation";
import { called, named, type Parameter } from "../../parameters/parameter";
import { orForgotten, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { intenseControl } from "../bars/anchorage";
import * as common from "../parts/arguments";
import { SOIL_OPTIONS, allowablePressure, friction, soilOf } from "./soil";

const ACTION_WORDS = {
  g: text("permanent", "permanente"),
  q: text("imposed", "sobrecarga"),
  w: text("wind", "viento"),
};

function axialLoad(action: Action, range: R.Range): Parameter<number> {
  const { en, es } = ACTION_WORDS[action];
  const load = quantity(range, `Service load of the column, ${en}`, `Carga de servicio del pilar, ${es}`);
  return called(`N_${action}`, `Axial load, ${en}`, `Axil, ${es}`, load);
}

function lateralLoad(force: "M" | "H", n: number, action: Action): Parameter<number> {
  const [{ en, es }, name] = [
    ACTION_WORDS[action],
    force === "M" ? text("Moment", "Momento") : text("Shear", "Cortante"),
  ];
  const load = quantity(
    force === "M" ? R.MOMENT : R.FORCE,
    `${name.en} of the column, ${en}; positive if it presses the positive end of B${n}`,
    `${name.es} del pilar, ${es}; positivo si comprime el extremo positivo de B${n}`,
  );
  return called(`${force}${n}_${action}`, `${name.en} ${n}, ${en}`, `${name.es} ${n}, ${es}`, load);
}

const columnSide = (axis: Axis): Parameter<number> =>
  named(FOOTING.c[axis], quantity(R.SIDE, `Column's side along B${axis + 1}`, `Lado del pilar según B${axis + 1}`));

export const LONGEST_SIDE = 20_000;

const footingSide = (axis: Axis): Parameter<number> =>
  named(
    FOOTING.B[axis],
    quantity(
      R.range("span", 200, LONGEST_SIDE),
      `Footing's side in direction ${axis + 1}`,
      `Lado de la zapata en la dirección ${axis + 1}`,
    ),
  );

const offset = (axis: Axis): Parameter<number> =>
  named(
    FOOTING.offset[axis],
    quantity(
      R.range("span", -LONGEST_SIDE / 2, LONGEST_SIDE / 2),
      `From the footing's centre to the column's, along B${axis + 1}`,
      `Del centro de la zapata al del pilar, según B${axis + 1}`,
    ),
  );

const bars = (at: Place): Parameter<Bars> =>
  named(
    termAt(BAR.bars, at),
    anyBars(
      `Bars, ${at.en}, such as "9Ø16" or "Ø16/20"; chosen if empty`,
      `Barras, ${at.es}, como "9Ø16" o "Ø16/20"; se eligen si está vacío`,
    ),
  );

export const FOOTING_REQUIRED = {
  N_g: axialLoad("g", R.LOAD),
  N_q: orForgotten(axialLoad("q", R.FORCE)),
  c1: columnSide(0),
  c2: columnSide(1),
  B1: footingSide(0),
  B2: footingSide(1),
  h: common.depth,
  d: {
    ...common.effectiveDepth,
    about: text("Effective depth, mean of the two layers", "Canto útil, media de las dos capas"),
  },
  q_adm: allowablePressure("Allowable net pressure on the soil", "Presión neta admisible del terreno"),
};

/** All but the bars. */
const FOOTING_CONDITIONS = {
  M1_g: lateralLoad("M", 1, "g"),
  M1_q: lateralLoad("M", 1, "q"),
  M2_g: lateralLoad("M", 2, "g"),
  M2_q: lateralLoad("M", 2, "q"),
  H1_g: lateralLoad("H", 1, "g"),
  H1_q: lateralLoad("H", 1, "q"),
  H2_g: lateralLoad("H", 2, "g"),
  H2_q: lateralLoad("H", 2, "q"),
  N_w: axialLoad("w", R.FORCE),
  M1_w: lateralLoad("M", 1, "w"),
  M2_w: lateralLoad("M", 2, "w"),
  H1_w: lateralLoad("H", 1, "w"),
  H2_w: lateralLoad("H", 2, "w"),
  e1: offset(0),
  e2: offset(1),
  mu: friction,
  overburden: named(
    FOOTING.overburden,
    quantity(
      R.AREA_LOAD,
      "Permanent weight of soil and floor on the footing",
      "Peso permanente de tierras y solera sobre la zapata",
    ),
  ),
  exposure: common.exposure,
  ends: named(
    OVERHANG.ends,
    choice<Ends>(
      {
        straight: ["straight", "rectos", "recto", "recta"],
        bent: ["bent", "con patilla", "patilla", "hooked", "hook", "gancho"],
      },
      "Ends of the bars; by default straight, but chosen bars are bent where they need it",
      "Extremos de las barras; por defecto rectos, pero las elegidas llevan patilla si la necesitan",
    ),
  ),
  banded: called(
    "",
    "Central band",
    "Banda central",
    flag(
      "Whether the short bars are gathered in the code's central band",
      "Si las barras cortas se concentran en la banda central de la norma",
    ),
  ),
  ...SOIL_OPTIONS,
  intense: intenseControl,
  starters: called(
    "",
    "Starter bars",
    "Esperas",
    countedBars(
      "The column's bars that enter the footing, for its bearing",
      "Barras del pilar que entran en la zapata, para su apoyo",
    ),
  ),
};

export const FOOTING_OPTIONS = {
  ...FOOTING_CONDITIONS,
  bars_1: bars(DIRECTIONS[0]),
  bars_2: bars(DIRECTIONS[1]),
  bars_top_1: bars(TOPS[0]),
  bars_top_2: bars(TOPS[1]),
};

export type FootingArguments = Read<typeof FOOTING_REQUIRED> & Partial<Read<typeof FOOTING_OPTIONS>>;

/** The least sides that hold the column. */
export const sidesRound = ({ c1, c2, e1 = 0, e2 = 0 }: Pick<FootingArguments, "c1" | "c2" | "e1" | "e2">): Pair => [
  c1 + 2 * Math.abs(e1),
  c2 + 2 * Math.abs(e2),
];

export function footingOf(args: FootingArguments, design: Design): Footing {
  const { h, d } = args;
  const [B, least] = [[args.B1, args.B2] as const, sidesRound(args)];
  const offset = [args.e1 ?? 0, args.e2 ?? 0] as const;
  common.requireLess("d", d, "h", h);
  for (const axis of AXES) {
    const column = `{c${axis + 1}}${offset[axis] ? `, {e${axis + 1}}` : ""}`;
    common.requireThat(
      atMost(least[axis], B[axis]),
      `B${axis + 1}`,
      `must hold the whole column (${column})`,
      `debe contener todo el pilar (${column})`,
    );
  }
  const forces = (action: Action): Forces => ({
    N: args[`N_${action}`] ?? 0,
    M: [args[`M1_${action}`] ?? 0, args[`M2_${action}`] ?? 0],
    H: [args[`H1_${action}`] ?? 0, args[`H2_${action}`] ?? 0],
  });
  return {
    c: [args.c1, args.c2],
    B,
    offset,
    h,
    d,
    loads: { g: forces("g"), q: forces("q"), w: forces("w") },
    unitWeight: args.unit_weight ?? unitWeight(design),
    overburden: args.overburden ?? 0,
    soil: soilOf(args),
    bars: [args.bars_1, args.bars_2],
    topBars: [args.bars_top_1, args.bars_top_2],
    ends: args.ends,
    banded: args.banded,
    exposure: args.exposure,
    onSoil: args.on_soil,
    intense: args.intense,
    starters: args.starters,
  };
}
