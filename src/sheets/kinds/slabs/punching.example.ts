import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, _, rowsOf } from "../../toolkit/example-data";

const COLUMNS = rowsOf(
  ["name", "position", "c1", "c2", "rho", "N", "u0", "u1", "links"],
  [
    ["P4", "interior", 150, 13, 0.00296, 12790, 101, 195.81, _],
    ["P5", "interior", 150, 13, 0.00296, 12330, 101, 195.81, _],
    ["P6", "corner", 150, 13, 0.003, 3135, 31.75, 48.95, "12Ø6"],
    ["P7", "corner", 150, 13, 0.00307, 2715, 31.75, 48.95, _],
    ["P10", "edge", 75, 17, 0.00419, 4808, 54.5, 109.9, _],
    ["P11", "edge", 80, 17, 0.00496, 5430, 71.5, 109.9, _],
    ["P12", "interior", 75, 17, 0.00453, 15137, 109, 219.81, _],
    ["P13", "edge", 85, 13, 0.00503, 4568, 50.5, 97.9, _],
  ],
);

/** The Prado report, 4.2.2. */
export const PRADO_PUNCHING: SheetData = {
  ...PRADO,
  member: text("Slab of floor 100", "Losa del índice 100"),
  remarks: text(
    "Example: floor 100 of the Prado report, 4.2.2. Its columns are long walls, so it counts only part of each perimeter: empty u0 and u1 to use the code's. The ten perimeters at P6 are what so small a share needs.",
    "Ejemplo: índice 100 de la memoria de Prado, 4.2.2. Sus pilares son pantallas, por lo que solo cuenta parte de cada perímetro: vacíe u0 y u1 para usar los de la norma. Los diez perímetros de P6 son los que requiere una parte tan pequeña.",
  ),
  shared: {},
  members: COLUMNS.map((column) => ({ ...column, d: 12.5, ...(column.links && { perimeters: 10 }) })),
};

export const PUNCHING_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 30, fyk: 500, overrides: "" },
  project: "",
  member: text("Flat slab, 30 cm thick", "Losa plana de 30 cm"),
  remarks: text(
    "Example, with made-up forces. P4 needs links.",
    "Ejemplo, con esfuerzos inventados. P4 necesita armadura.",
  ),
  shared: {},
  members: rowsOf(
    ["name", "position", "c1", "c2", "d", "rho", "N", "M1", "M2", "links", "perimeters"],
    [
      ["P1", "corner", 40, 40, 26, 0.008, 120, 15, 15],
      ["P2", "edge", 35, 45, 26, 0.008, 260, 35, 10],
      ["P3", "interior", 40, 40, 26, 0.01, 560, 25, 20],
      ["P4", "interior", 50, 50, 26, 0.01, 980, 40, 25, "12Ø8", 3],
    ],
  ),
};
