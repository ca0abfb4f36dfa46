import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { rowsOf } from "../../toolkit/example-data";

const ROWS = rowsOf(
  ["name", "b", "h", "L", "N", "Mx_top", "Mx_bottom", "My_top", "My_bottom", "bars", "ties"],
  [
    ["P1 / 1 / G+Q+W", 30, 40, 3.2, 1020, 88, -96, 12, -6, "8Ø16", "Ø8/15"],
    ["P2 / 1 / G+Q", 40, 40, 3.2, 2150, 12, -6, 9, -5, "8Ø16", "Ø8/15"],
    ["P2 / 1 / G+Q+W", 40, 40, 3.2, 1890, 74, -105, 8, -4, "8Ø16", "Ø8/15"],
  ],
);

/** Made-up forces: the reports give one combination a storey. */
export const COLUMN_SCHEDULE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Columns P1 and P2", "Pilares P1 y P2"),
  remarks: text(
    "Example: two columns of a braced frame, with made-up forces. Each name gives the column, the storey and the combination.",
    "Ejemplo: dos pilares de un pórtico intraslacional, con esfuerzos inventados. Cada nombre indica el pilar, la planta y la combinación.",
  ),
  shared: { cover: 3, exposure: "mild", sway_x: "no", sway_y: "no" },
  members: ROWS,
};
