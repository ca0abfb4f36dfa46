// What RC.COLUMN and RC.COLUMNDESIGN share.
import type { ColumnCase } from "../../../core/columns/column";
import { GIVEN_OR_CHOSEN, comparison } from "../../../core/working/citation";
import { step, type Read, type Step } from "../../define";
import { stirrups } from "../../parameters/designation";
import type { Parameter } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { intenseControl } from "../bars/anchorage";
import { exposure } from "../parts/arguments";
import * as slender from "./slenderness";

const endMoment = (name: string, en: string, es: string): Parameter<number> =>
  quantity(R.MOMENT, `${name} at the ${en}`, `${name} en ${es}`);
const psi = (name: string, en: string, es: string): Parameter<number> =>
  slender.stiffnessRatio(
    `ψ for ${name} at the ${en}; pinned by default, or "fixed"`,
    `ψ para ${name} en ${es}; articulado por defecto, o "empotrado"`,
  );
const alpha = (name: string): Parameter<number> =>
  quantity(
    R.range("ratio", 0.5, 10),
    `Buckling length factor for ${name}, in place of ψ; over 1, the column sways`,
    `Factor de longitud de pandeo para ${name}, en lugar de ψ; si pasa de 1, el pilar es traslacional`,
  );

export const COLUMN_ARGUMENTS = {
  L: quantity(R.SPAN, "Length of the column", "Longitud del pilar"),
  cover: quantity(R.COVER, "Cover to the ties", "Recubrimiento de los estribos"),
};

export const END_MOMENTS = {
  Mx_top: endMoment("Mx", "top", "cabeza"),
  Mx_bottom: endMoment("Mx", "bottom", "el pie"),
  My_top: endMoment("My", "top", "cabeza"),
  My_bottom: endMoment("My", "bottom", "el pie"),
};

const shear = (along: string, moment: string): Parameter<number> =>
  quantity(
    R.FORCE,
    `Design shear along ${along}; never less than the ends' ${moment} need`,
    `Cortante de cálculo según ${along}; nunca menor que el que exigen los ${moment} de extremo`,
  );

export const SHEARS = { Vx: shear("x", "My"), Vy: shear("y", "Mx") };

const legs = (along: string): Parameter<number> =>
  wholeNumber(
    2,
    100,
    `Legs of the ties along ${along}, cross-ties included; by default those that the bars need`,
    `Ramas de estribo según ${along}, ganchos incluidos; por defecto las que necesitan las barras`,
  );

export const LEGS = { legs_x: legs("x"), legs_y: legs("y") };

export const EXPOSURE = { exposure, intense: intenseControl };

export const FRAME_OPTIONS = {
  psi_x_top: psi("Mx", "top", "cabeza"),
  psi_x_bottom: psi("Mx", "bottom", "el pie"),
  psi_y_top: psi("My", "top", "cabeza"),
  psi_y_bottom: psi("My", "bottom", "el pie"),
  sway_x: slender.sway("Whether the frame sways under Mx", "Si el pórtico es traslacional con Mx"),
  sway_y: slender.sway("Whether the frame sways under My", "Si el pórtico es traslacional con My"),
  e_min: slender.minimumEccentricity,
  ties: stirrups(
    'Ties placed, such as "Ø6/15"; chosen if left out',
    'Estribos dispuestos, como "Ø6/15"; se eligen si se omiten',
  ),
  beta: slender.layoutFactor,
  waive: slender.waive,
  beta_d: slender.sustainedShare,
  alpha_x: alpha("Mx"),
  alpha_y: alpha("My"),
};

type Given = Record<"N" | "b" | "h" | "L" | "cover", number> &
  Partial<Read<typeof END_MOMENTS & typeof SHEARS & typeof LEGS & typeof FRAME_OPTIONS & typeof EXPOSURE>>;

export function caseOf(args: Given): ColumnCase {
  const { N, b, h, L, cover, ties, e_min, beta, beta_d, waive = false } = args;
  // Mx bends the column in the plane of y, and My in that of x.
  const x = {
    M_top: args.Mx_top ?? 0,
    M_bottom: args.Mx_bottom ?? 0,
    psi_top: args.psi_x_top ?? Infinity,
    psi_bottom: args.psi_x_bottom ?? Infinity,
    sway: args.sway_x,
    alpha: args.alpha_x,
    V: args.Vy,
    legs: args.legs_y,
  };
  const y = {
    M_top: args.My_top ?? 0,
    M_bottom: args.My_bottom ?? 0,
    psi_top: args.psi_y_top ?? Infinity,
    psi_bottom: args.psi_y_bottom ?? Infinity,
    sway: args.sway_y,
    alpha: args.alpha_y,
    V: args.Vx,
    legs: args.legs_x,
  };
  return { N, b, h, L, cover, ties, x, y, e_min, beta, beta_d, waive, exposure: args.exposure, intense: args.intense };
}

const HELD: Step["source"] = (c) => c.detailing.column.sources.crossTies;

export const COLUMN_STEPS = {
  bars_x: step("count", "Bars on each face along x", "Barras en cada cara según x", GIVEN_OR_CHOSEN),
  bars_y: step("count", "Bars on each face along y", "Barras en cada cara según y", GIVEN_OR_CHOSEN),
  crossties_x: step("count", "Cross-ties between the faces along x", "Ganchos entre las caras según x", HELD),
  crossties_y: step("count", "Cross-ties between the faces along y", "Ganchos entre las caras según y", HELD),
  ratio_V: step(
    "ratio",
    "Ratio in shear, both ways together",
    "Ratio a cortante, en ambas direcciones a la vez",
    comparison("√((V_x/V_rd_x)² + (V_y/V_rd_y)²)"),
  ),
};
