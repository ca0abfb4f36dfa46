import { STATIONS } from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { subgrade } from "../../../functions/catalogue/foundations/piles";
import { basement } from "../../../functions/catalogue/walls/basement-wall";
import type { SheetKind } from "../../kind";
import { uprightCharts } from "../../schedule/diagrams";
import { withRowNamed } from "../../schedule/upgrading";
import { BASEMENT_EXAMPLE, SOIL, TARIJA_WALL } from "./basement-wall.example";
import { basementSketch } from "./basement-wall.sketch";

export const basementWallSheet: SheetKind = {
  id: "basement-wall",
  format: 2,
  name: text("Basement wall", "Muro de sótano"),
  title: text("Basement wall, for a unit of its length", "Muro de sótano, por unidad de longitud"),
  summary: text(
    "Earth pressure, diagrams, steel and shear; subgrade modulus",
    "Empuje, diagramas, armadura y cortante; módulo de balasto",
  ),
  size: { label: text("Walls", "Muros"), most: 200, empty: 4 },
  example: BASEMENT_EXAMPLE,
  report: TARIJA_WALL,
  sketch: basementSketch,
  tables: [
    {
      definition: basement,
      title: text("Walls", "Muros"),
      noun: text("Wall", "Muro"),
      shared: ["gamma", "phi", "K", "exposure"],
      inputs: ["H", "surcharge", "t", "d", "bars", "length"],
      results: ["K", "p_base", "R_top", "M_d", "V_d", "As", "bars", "V_rd", "w_k", "bars_h"],
      remark: text(
        "The bars are the vertical ones of the inner face, away from the soil. Left empty, they are chosen.",
        "Las barras son las verticales de la cara interior, opuesta al terreno. Si se dejan vacías, se eligen.",
      ),
    },
    {
      id: "soil",
      definition: subgrade,
      title: text("Subgrade modulus", "Módulo de balasto"),
      noun: SOIL,
      inputs: ["sigma_adm"],
      results: ["k_s"],
      emptyRows: 1,
    },
  ],
  figures: (draft, [walls]) =>
    draft.page.charts(
      uprightCharts(draft, walls, { key: "curve", rows: STATIONS.length, downward: true }, [
        [text("Service pressure", "Presión en servicio"), "p", "p_base"],
        [text("Service shear", "Cortante en servicio"), "V", "V_d"],
        [text("Service moment", "Momento en servicio"), "M", "M_d"],
      ]),
    ),
  fromFirstFormat: (_, data) => withRowNamed(data, "soil", SOIL),
};
