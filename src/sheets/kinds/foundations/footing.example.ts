import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { _, members } from "../../toolkit/example-data";

export const FOOTING_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 30, fyk: 500, overrides: "" },
  project: "",
  member: text("Pads of a frame", "Zapatas de un pórtico"),
  remarks: text(
    "Example, with made-up loads. RC sizes Z1 and Z2, and checks Z3 as it is drawn.",
    "Ejemplo, con cargas inventadas. RC dimensiona Z1 y Z2, y comprueba Z3 tal como está dibujada.",
  ),
  shared: { q_adm: 200, exposure: "moderate" },
  members: members("name c1 c2 N_g N_q M1_g M1_q M2_g M2_q B1 B2 h bars_1 bars_2", [
    ["Z1", 40, 40, 600, 300],
    ["Z2", 45, 30, 420, 180, 40, 20, 15, 10, _, 1.8],
    ["Z3", 35, 35, 480, 210, 25, 10, _, _, 2.2, 2.2, 55, "11Ø16", "11Ø16"],
  ]),
};
