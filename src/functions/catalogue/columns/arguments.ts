// What RC.COLUMN and RC.COLUMNDESIGN share.
import { TIE } from "../../../core/bars/terms";
import { EVENLY } from "../../../core/columns/cage-lines";
import type { ColumnCase } from "../../../core/columns/column";
import { BOTH_WAYS } from "../../../core/columns/shear-lines";
import { ALONG, COLUMN, FOR_MOMENT, SLENDERNESS } from "../../../core/columns/terms";
import { WEB } from "../../../core/sections/shear-terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { termAt, type Term } from "../../../core/working/term";
import { step, type Read, type Step } from "../../define";
import { stirrups } from "../../parameters/designation";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { intenseControl } from "../bars/anchorage";
import { exposure } from "../parts/arguments";
import * as slender from "./slenderness";

type Axis = "x" | "y";

const ENDS = {
  top: { M: COLUMN.M_A, psi: SLENDERNESS.psi_A, at: text("the top", "cabeza"), label: text("top", "cabeza") },
  bottom: { M: COLUMN.M_B, psi: SLENDERNESS.psi_B, at: text("the bottom", "el pie"), label: text("bottom", "pie") },
};

export type End = keyof typeof ENDS;

export function endMomentTerm(axis: Axis, end: End): Term {
  const { M, at, label } = ENDS[end];
  const meaning = text(`M${axis} at ${at.en}`, `M${axis} en ${at.es}`);
  return { ...termAt(M, FOR_MOMENT[axis]), meaning, label: text(`M${axis} ${label.en}`, `M${axis} ${label.es}`) };
}

function endMoment(axis: Axis, end: End): Parameter<number> {
  const moment = endMomentTerm(axis, end);
  return named(moment, quantity(R.MOMENT, moment.meaning.en, moment.meaning.es));
}

const psi = (axis: Axis, end: End): Parameter<number> =>
  named(
    termAt(ENDS[end].psi, FOR_MOMENT[axis]),
    slender.stiffnessRatio(
      `ψ for M${axis} at ${ENDS[end].at.en}; pinned by default, or "fixed"`,
      `ψ para M${axis} en ${ENDS[end].at.es}; articulado por defecto, o "empotrado"`,
    ),
  );
const alpha = (axis: Axis): Parameter<number> =>
  named(
    termAt(COLUMN.alphaGiven, FOR_MOMENT[axis]),
    quantity(
      R.range("ratio", 0.5, 10),
      `Buckling length factor for M${axis}, in place of ψ; over 1, the column sways`,
      `Factor de longitud de pandeo para M${axis}, en lugar de ψ; si pasa de 1, el pilar es traslacional`,
    ),
  );
const sway = (axis: Axis): Parameter<boolean> =>
  called(
    "",
    `Sway, for M${axis}`,
    `Traslacional, para M${axis}`,
    slender.sway(`Whether the frame sways under M${axis}`, `Si el pórtico es traslacional con M${axis}`),
  );

export const COLUMN_ARGUMENTS = {
  L: named(COLUMN.L, quantity(R.SPAN, "Length of the column", "Longitud del pilar")),
  cover: named(SECTION.cover, quantity(R.COVER, "Cover to the ties", "Recubrimiento de los estribos")),
};

export const END_MOMENTS = {
  Mx_top: endMoment("x", "top"),
  Mx_bottom: endMoment("x", "bottom"),
  My_top: endMoment("y", "top"),
  My_bottom: endMoment("y", "bottom"),
};

const shear = (along: Axis, moment: string): Parameter<number> =>
  named(
    termAt(COLUMN.shearGiven, ALONG[along]),
    quantity(
      R.FORCE,
      `Design shear along ${along}; never less than the ends' ${moment} need`,
      `Cortante de cálculo según ${along}; nunca menor que el que exigen los ${moment} de extremo`,
    ),
  );

export const SHEARS = { Vx: shear("x", "My"), Vy: shear("y", "Mx") };

const legs = (along: Axis): Parameter<number> =>
  named(
    termAt(COLUMN.legsGiven, ALONG[along]),
    wholeNumber(
      2,
      100,
      `Legs of the ties along ${along}, cross-ties included; by default those that the bars need`,
      `Ramas de estribo según ${along}, ganchos incluidos; por defecto las que necesitan las barras`,
    ),
  );

export const LEGS = { legs_x: legs("x"), legs_y: legs("y") };

export const EXPOSURE = { exposure, intense: intenseControl };

export const FRAME_OPTIONS = {
  psi_x_top: psi("x", "top"),
  psi_x_bottom: psi("x", "bottom"),
  psi_y_top: psi("y", "top"),
  psi_y_bottom: psi("y", "bottom"),
  sway_x: sway("x"),
  sway_y: sway("y"),
  e_min: slender.minimumEccentricity,
  ties: named(
    TIE.ties,
    stirrups(
      'Ties placed, such as "Ø6/15"; chosen if left out',
      'Estribos dispuestos, como "Ø6/15"; se eligen si se omiten',
    ),
  ),
  beta: slender.layoutFactor,
  waive: slender.waive,
  beta_d: slender.sustainedShare,
  alpha_x: alpha("x"),
  alpha_y: alpha("y"),
};

type Given = Record<"N" | "b" | "h" | "L" | "cover", number> & { creep?: number } & Partial<
    Read<typeof END_MOMENTS & typeof SHEARS & typeof LEGS & typeof FRAME_OPTIONS & typeof EXPOSURE>
  >;

type Ends = Pick<Given, "Mx_top" | "Mx_bottom" | "My_top" | "My_bottom" | "Vx" | "Vy">;

export function caseOf(args: Omit<Given, "N" | keyof Ends>, N: number, ends: Ends): ColumnCase {
  const { b, h, L, cover, ties, e_min, beta, beta_d, creep, waive = false } = args;
  // Mx bends the column in the plane of y, and My in that of x.
  const x = {
    M_top: ends.Mx_top ?? 0,
    M_bottom: ends.Mx_bottom ?? 0,
    psi_top: args.psi_x_top ?? Infinity,
    psi_bottom: args.psi_x_bottom ?? Infinity,
    sway: args.sway_x,
    alpha: args.alpha_x,
    V: ends.Vy,
    legs: args.legs_y,
  };
  const y = {
    M_top: ends.My_top ?? 0,
    M_bottom: ends.My_bottom ?? 0,
    psi_top: args.psi_y_top ?? Infinity,
    psi_bottom: args.psi_y_bottom ?? Infinity,
    sway: args.sway_y,
    alpha: args.alpha_y,
    V: ends.Vx,
    legs: args.legs_x,
  };
  return {
    N,
    b,
    h,
    L,
    cover,
    ties,
    x,
    y,
    e_min,
    beta,
    beta_d,
    creep,
    waive,
    exposure: args.exposure,
    intense: args.intense,
  };
}

const HELD: Step["source"] = (c) => c.detailing.column.sources.crossTies;

export const COLUMN_STEPS = {
  bars_x: step(termAt(COLUMN.faceBars, ALONG.x), EVENLY),
  bars_y: step(termAt(COLUMN.faceBars, ALONG.y), EVENLY),
  crossties_x: step(COLUMN.crossTies_x, HELD),
  crossties_y: step(COLUMN.crossTies_y, HELD),
  ratio_V: step(WEB.ratio, BOTH_WAYS),
};
