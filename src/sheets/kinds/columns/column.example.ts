import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, floor, members, rowsOf } from "../../toolkit/example-data";

const STOREYS = rowsOf(
  ["L", "N", "My_top", "psi_y_top", "psi_y_bottom", "bars"],
  [
    [3, 157935, 13539, 17.47, "∞", "14Ø20"],
    [2.6, 143444, 13687, 20.16, 20.16, "14Ø16"],
    [2.6, 130503, 13687, 20.16, 20.16, "14Ø16"],
    [2.6, 117562, 13687, 20.16, 20.16, "14Ø16"],
    [2.6, 104621, 13687, 20.16, 20.16, "14Ø16"],
    [2.6, 91680, 13644, 20.16, 20.16, "14Ø10"],
    [2.6, 78774, 13820, 20.16, 20.16, "14Ø10"],
    [2.6, 64113, 13820, 20.16, 20.16, "14Ø10"],
    [2.6, 49452, 13820, 20.16, 20.16, "14Ø10"],
    [2.6, 34791, 10330, 20.16, 20.16, "14Ø10"],
    [2.6, 17162, 8377, 20.16, 20.16, "14Ø10"],
    [2.6, 7109, 3623, 5.16, 20.16, "14Ø10"],
  ],
);

/** The Prado report, 6.1.1. It gives one moment a storey, which is taken at both ends. */
export const PRADO_COLUMN: SheetData = {
  ...PRADO,
  member: text("Column 1", "Pilar 1"),
  remarks: text(
    "Example: column 1 of the Prado report, 6.1.1. The minimum eccentricity is OFF, as in the report's tables: empty the e_min cell to apply the code's.",
    "Ejemplo: pilar 1 de la memoria de Prado, 6.1.1. La excentricidad mínima está DESACTIVADA, como en sus tablas: vacíe la celda e_min para aplicar la de la norma.",
  ),
  shared: { design: "no", cover: 2, e_min: text("none", "ninguna"), sway_x: "no", sway_y: "no", waive: "no", beta: 3 },
  members: STOREYS.map((storey, i) => ({
    ...storey,
    name: i ? text(`Floor ${i}`, `Piso ${i}`) : text("Ground", "P. baja"),
    b: 100,
    h: 13,
    My_bottom: storey.My_top,
    psi_x_top: "∞",
    psi_x_bottom: "∞",
    ties: "Ø6/13",
  })),
};

const FIXED = text("fixed", "empotrado");

export const COLUMN_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Column P1", "Pilar P1"),
  remarks: text(
    "Example: a column of a braced frame, with made-up forces and the code's minimum eccentricity. The top storey's bars are designed.",
    "Ejemplo: pilar de un pórtico intraslacional, con esfuerzos inventados y la excentricidad mínima de la norma. Las barras de la última planta se dimensionan.",
  ),
  shared: { cover: 3, exposure: "mild", sway_x: "no", sway_y: "no" },
  members: members(
    "name b h L N Mx_top Mx_bottom My_top My_bottom psi_x_top psi_x_bottom psi_y_top psi_y_bottom bars ties",
    [
      [floor(2), 30, 30, 3, 560, 38, -34, 12, -10, 0.5, 1.3, 0.8, 1.8],
      [floor(1), 30, 40, 3, 1180, 46, -42, 14, -12, 1.3, 2.2, 1.8, 2.4, "8Ø16", "Ø8/20"],
      [text("Ground", "P. baja"), 35, 50, 4.5, 2280, 64, -32, 18, -9, 2.2, FIXED, 2.4, FIXED, "12Ø16", "Ø8/20"],
    ],
  ),
};
