import { text } from "../../../core/text";
import { tank } from "../../../functions/catalogue/walls/tank";
import type { SheetKind } from "../../kind";
import { ratioBars } from "../../schedule/figures";
import { PRADO_TANK, TANK_EXAMPLE } from "./tank.example";
import { tankSketch } from "./tank.sketch";

export const tankSheet: SheetKind = {
  id: "tank",
  format: 2,
  name: text("Tank", "Tanque"),
  title: text("Tank: bending with tension, and cracking", "Tanque: tensoflexión y fisuración"),
  summary: text("A row for each face and direction", "Una fila por cara y dirección"),
  size: { label: text("Faces", "Caras"), most: 200 },
  example: TANK_EXAMPLE,
  report: PRADO_TANK,
  sketch: tankSketch,
  tables: [
    {
      definition: tank,
      noun: text("Face", "Cara"),
      shared: ["w_max", "exposure"],
      inputs: ["h", "d", "M_d", "N_d", "V_d", "M", "N", "bars", "area"],
      results: ["M_s", "As_calc", "As_min", "bars", "As_placed", "V_rd", "sigma_c", "sigma_t", "fct", "w_k"],
      remark: text(
        "Give each plate four rows: two faces, in two directions. Bars left empty are chosen.",
        "Dé cuatro filas a cada placa: dos caras, en dos direcciones. Las barras vacías se eligen.",
      ),
    },
  ],
  figures: (draft, [faces]) => draft.page.charts([ratioBars(draft, faces)]),
};
