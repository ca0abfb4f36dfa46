// The lines of one load case of a column, after those of its cage.
import type { Design } from "../codes/code";
import { Surface } from "../sections/surface";
import { writeResistance } from "../sections/surface-lines";
import { SURFACE } from "../sections/surface-terms";
import { SECTION } from "../sections/terms";
import { text } from "../text";
import { cited, comparison, mechanics } from "../working/citation";
import { GOVERNING_RATIO } from "../working/ratio";
import { termAt } from "../working/term";
import type { Working } from "../working/working";
import { direction, governingRatio, type ColumnCheck, type ColumnDirection } from "./column";
import { writeSteelRatios } from "./limit-lines";
import { steelLimits } from "./limits";
import { writeShear } from "./shear-lines";
import { ALONG, COLUMN, COLUMN_RATIO, FOR_MOMENT, SLENDERNESS } from "./terms";

const AXES = ["x", "y"] as const;

export const GOVERNING = comparison("max(η_x; η_y; η_V)");

function writeLoads(w: Working, { column }: ColumnCheck): void {
  w.given(SECTION.N, column.N);
  for (const axis of AXES) {
    const { M_top, M_bottom, psi_top, psi_bottom, alpha, V } = column[axis];
    w.given(termAt(COLUMN.M_A, FOR_MOMENT[axis]), M_top);
    w.given(termAt(COLUMN.M_B, FOR_MOMENT[axis]), M_bottom);
    w.given(termAt(COLUMN.shearGiven, ALONG[axis === "x" ? "y" : "x"]), V);
    if (alpha !== undefined) continue;
    w.whole().given(termAt(SLENDERNESS.psi_A, FOR_MOMENT[axis]), psi_top);
    w.whole().given(termAt(SLENDERNESS.psi_B, FOR_MOMENT[axis]), psi_bottom);
  }
}

function writeDirections(w: Working, design: Design, { column, section }: ColumnCheck): void {
  for (const axis of AXES) {
    const [h, b] = axis === "x" ? (["h", "b"] as const) : (["b", "h"] as const);
    const names = {
      h,
      b,
      M1: `M_A,${axis}`,
      M2: `M_B,${axis}`,
      ψ_A: `ψ_A,${axis}`,
      ψ_B: `ψ_B,${axis}`,
      α0: `α0_${axis}`,
    };
    direction(design, column, section, axis, w.at(FOR_MOMENT[axis]).calling(names));
  }
}

/** The working prints a value once, where two differ by no more than rounding. */
const isOneMoment = ({ M_leading, M_accompanying }: ColumnDirection): boolean =>
  Math.abs(M_leading - M_accompanying) <= 1e-12 * M_leading;

/** The minimum eccentricity acts about each axis in turn. The turn that governs is proved. */
function writeStrength(w: Working, design: Design, check: ColumnCheck): void {
  const { code, materials } = design;
  const { strength, column, section } = check;
  if (!strength) return;
  const [leading, other] = strength.ratio_x >= strength.ratio_y ? AXES : (["y", "x"] as const);
  const moment = (axis: "x" | "y", turn: "x" | "y"): string =>
    axis === turn || isOneMoment(check[axis]) ? `M_tot@${axis}` : `M_tot@${axis}@0`;
  w.line(SURFACE.Mx, mechanics(moment("x", leading)), strength.Mx);
  w.line(SURFACE.My, mechanics(moment("y", leading)), strength.My);
  const surface = new Surface(section, code.section.law(materials, "column"));
  writeResistance(w, design, surface, { N: column.N, Mx: strength.Mx, My: strength.My }, COLUMN_RATIO[leading]);
  const moments = AXES.map((axis) => `{${moment(axis, other)}}`);
  const words = text(`in the same way, under ${moments.join(" and ")}`, `del mismo modo, con ${moments.join(" y ")}`);
  w.found(COLUMN_RATIO[other], cited(code.section.sources.law.clause, words), strength[`ratio_${other}`]);
}

export function writeCase(w: Working, design: Design, check: ColumnCheck): void {
  const { column, strength, shear } = check;
  writeLoads(w, check);
  steelLimits(design, column.b * column.h, column.N, check.limits.isWall, w);
  writeSteelRatios(w, check.As, check.As_min, check.As_max);
  writeDirections(w, design, check);
  writeStrength(w, design, check);
  writeShear(w, design, check);
  const ratio = governingRatio(check);
  if (strength) w.line(GOVERNING_RATIO, ratio < shear.ratio ? comparison("max(η_x; η_y)") : GOVERNING, ratio);
}
