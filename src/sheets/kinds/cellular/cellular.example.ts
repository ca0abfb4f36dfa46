import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { members, table, _ } from "../../toolkit/example-data";

export const PROJECT = "Vivienda de hormigón celular, Mendoza";

type Tested = [batch: string, kgf: number, a: number, b: number, kg?: number];

/** Loads and weights keep the laboratory's own unit. */
const tested = (test: string, rows: Tested[]): SheetData["members"] =>
  members(
    "name test P a b W",
    rows.map(([batch, P, a, b, W]) => [
      batch,
      test,
      `${P} kgf`,
      a,
      b,
      W && text(`${W} kgf`, `${W} kgf`.replace(".", ",")),
    ]),
  );

/** Tests by the Instituto de Materiales y Suelos, Universidad Nacional de San Juan, 2013: the report's tables 4 and 6 to 8. */
const SPECIMENS = [
  ...tested("compression", [
    ["A", 5200, 15.71, 30.91, 8.42],
    ["A", 5250, 14.92, 30.05, 5.6],
    ["A", 3850, 14.95, 29.94, 5.36],
    ["A", 10000, 15.17, 30.52, 8.56],
    ["B", 7600, 14.93, 30.17, 7.42],
    ["B", 8000, 14.87, 29.98, 7.22],
    ["B", 7400, 14.83, 30.09, 5.96],
    ["C", 20400, 14.52, 29.93, 8.32],
    ["C", 11500, 14.52, 29.78, 7.14],
    ["C", 14650, 14.41, 29.81, 7.76],
    ["C", 12800, 14.43, 29.85, 7.48],
    ["E", 6600, 14.96, 29.74, 8.46],
    ["E", 6300, 15.05, 29.77, 8.28],
    ["E", 6650, 15.05, 29.32, 7.62],
    ["E", 6800, 15.05, 29.8, 8.42],
  ]),
  ...tested("splitting", [
    ["A", 4300, 15, 30, 7.14],
    ["B", 4600, 15.18, 30.2, 6.9],
    ["C", 5500, 14.67, 29.7, 7.02],
    ["E", 4800, 14.9, 29.62, 8.3],
  ]),
  ...tested("tension", [
    ["A", 950, 15.1, 30.6, 8.02],
    ["A", 50, 14.61, 30.07, 5.38],
    ["A", 1450, 15.11, 30.08, 8.3],
    ["B", 250, 15, 30.2, 5.42],
    ["B", 800, 14.72, 30.21, 6.4],
    ["B", 800, 14.86, 30.13, 6.3],
    ["C", 900, 14.9, 30, 6.72],
    ["C", 1150, 14.92, 30.02, 7.98],
    ["C", 900, 14.62, 29.77, 7.9],
    ["E", 950, 15.2, 29.6, 7.62],
    ["E", 1400, 14.83, 29.4, 7.84],
    ["E", 1000, 15.01, 29.69, 7.26],
  ]),
  ...tested("shear", [
    ["A", 1170, 60, 15],
    ["A", 1130, 60, 15],
    ["A", 8600, 59.5, 15.3],
    ["A", 1140, 60, 15],
    ["B", 2200, 60.2, 14.8],
    ["B", 1900, 60, 15.3],
    ["B", 1700, 60.5, 15.3],
    ["B", 2400, 59.5, 16],
    ["C", 1320, 60.2, 15.4],
    ["C", 1900, 59.8, 15.6],
    ["C", 1520, 60, 15.2],
    ["C", 9800, 60.5, 15],
  ]),
];

export const [TYPE_1, TYPE_2] = [text("Type 1", "Tipo 1"), text("Type 2", "Tipo 2")];
export const [MIX, HEAT] = [text("Mix", "Mezcla"), text("Heat", "Calor")];
const wall = (number: number): ReturnType<typeof text> => text(`Wall ${number}`, `Muro ${number}`);

/** The Mendoza report, 3. */
export const MENDOZA_CELLULAR: SheetData = {
  project: PROJECT,
  basis: { code: "CIRSOC-201", units: "kN", fck: 13, fyk: 420, overrides: "density=1633; g=9.81" },
  member: text("Material and walls", "Material y muros"),
  remarks: text(
    "Example: Mendoza report, 3. It fails: the report takes a mean strength as f'c, and no tested batch (300 kg/m³ of cement) nears 13 MPa. Its wall meets level C only with a measured conductivity. The paints' conductivity and the fire requirement are assumed. Splitting tests, and each batch's first in tension, are at 8 days.",
    "Ejemplo: memoria de Mendoza, 3. No cumple: la memoria toma una resistencia media como f'c, y ningún pastón ensayado (300 kg/m³ de cemento) se acerca a 13 MPa. Su muro solo alcanza el nivel C con una conductividad medida. La conductividad de las pinturas y la exigencia de fuego son supuestas. Los ensayos diametrales, y el primero a tracción de cada pastón, son a 8 días.",
  ),
  shared: {
    ...table("mix", "name density cement", [[MIX, 1633, 390]]),
    ...table("heat", "name element t_ed zone level", [[HEAT, "wall", -3.9, "IV", "C"]]),
    ...table("target", "name f_cm cement", [
      [_, 10, 390],
      [_, 11, 390],
      [_, 12, 390],
      [TYPE_1, 13, 390],
      [_, 14, 390],
      [TYPE_2, 15, 390],
    ]),
    ...table("layer", "name t k density", [
      [text("Outer paint", "Pintura ext."), 0.1, 0.7, _],
      [text("Concrete", "Hormigón"), 18, _, 1200],
      [text("Inner paint", "Pintura int."), 0.02, 0.7, _],
    ]),
    ...table(
      "fire",
      "name t density F_req",
      [10, 15, 20].map((t, i) => [wall(i + 1), t, 1600, 90]),
    ),
    ...table(
      "sound",
      "name t density R_req",
      [10, 15, 20, 25, 30].map((t, i) => [wall(i + 1), t, 1600, 41]),
    ),
  },
  members: SPECIMENS,
};

export const CELLULAR_EXAMPLE: SheetData = {
  project: "",
  basis: { code: "CIRSOC-201", units: "kN", fck: 13, fyk: 420, overrides: "density=1680; g=9.81" },
  member: text("Material and walls", "Material y muros"),
  remarks: text("Example, with made-up tests.", "Ejemplo, con ensayos inventados."),
  shared: {
    ...table("mix", "name density cement", [[MIX, 1760, 390]]),
    ...table("target", "name f_cm cement", [[TYPE_1, 13, 390]]),
    ...table("layer", "name t k density", [
      [text("Render", "Revoque"), 2, 0.93, _],
      [text("Insulation", "Aislante"), 4, 0.035, _],
      [text("Concrete", "Hormigón"), 15, _, 1680],
    ]),
    ...table("heat", "name element t_ed zone level absorptance", [[HEAT, "wall", -3.9, "IV", "B", 0.7]]),
    ...table("fire", "name t density F_req", [[wall(1), 15, 1600, 90]]),
    ...table("sound", "name t density R_req", [[wall(1), 15, 1680, 41]]),
  },
  members: members("name test P a b W", [
    ["A", "compression", 335, 15, 30, 0.089],
    ["A", "compression", 352, 15, 30, 0.091],
    ["A", "compression", 341, 15, 30, 0.09],
    ["A", "splitting", 145, 15, 30, 0.09],
    ["A", "splitting", 152, 15, 30, 0.091],
    ["A", "splitting", 149, 15, 30, 0.089],
  ]),
};
