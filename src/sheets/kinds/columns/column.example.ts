import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, rowsOf } from "../../toolkit/example-data";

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
