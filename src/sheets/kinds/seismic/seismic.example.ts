import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { table, _ } from "../../toolkit/example-data";

/** The cellular concrete of the Mendoza report (Galdeano, Gómez and Politino, 2020), which weighs it with g = 9.81. */
export const MENDOZA = {
  project: "Vivienda IPV, Mendoza",
  basis: { code: "CIRSOC-201", units: "kN", fck: 13, fyk: 420, overrides: "density=1633; g=9.81" },
};

export const ELEMENT_COLUMNS = "name storey x y a b h D L use";

/** 7.4 and 7.6. Walls and columns count from 1 m over the ground. T1X is where its neighbours leave room for it. */
export const HOUSE_ELEMENTS = [
  ["L1", 1, 2.2, 5.615, 4, 3.57, 0.22, 0.5, 1, "roof"],
  ["L2", 1, 5.7, 6.752, 2.6, 1.35, 0.15, 0.5, 1, "roof"],
  ["L3", 1, 5.7, 4.84, 2.6, 2.03, 0.15, 1.45, 1, "roof"],
  ["L4", 1, 3.6, 1.915, 6.8, 3.42, 0.22, 1.45, 1, "roof"],
  ["L tanque", 1, 4.8, 3.73, 1.2, 1.2, _, 3.22],
  ["T1X", 1, 0.95, 7.5, 1.9, 0.2, 1.7],
  ["T2X", 1, 5.15, 7.5, 4.1, 0.2, 1.7],
  ["T3X", 1, 5.6, 5.95, 2.8, 0.2, 1.7],
  ["T4X", 1, 5.7, 3.724, 3, 0.2, 1.7],
  ["T5X", 1, 0.95, 0.1, 1.9, 0.2, 1.7],
  ["T4X sup", 1, 4.725, 3.73, 1.2, 0.2, 1.2],
  ["T6X", 1, 6.575, 0.1, 1.25, 0.2, 1.7],
  ["T1Y", 1, 0.1, 3.7, 0.2, 7.2, 1.7],
  ["T2Y", 1, 7.1, 5.84, 0.2, 1.32, 1.7],
  ["T3Y", 1, 7.1, 1.81, 0.2, 3.42, 1.7],
  ["CV1", 1, 3.15, 0.1, 0.2, 0.2, 1.7],
  ["CV2", 1, 4.3, 0.1, 0.2, 0.2, 1.7],
  ["V1", 1, 2.5, 7.5, 1.2, 0.2, 0.2],
  ["VD1", 1, 2.5, 7.5, 1.2, 0.2, 0.2],
  ["VT1", 1, 4.3, 6.725, 0.2, 1.55, 0.2],
  ["VD2", 1, 7.1, 6.95, 0.2, 1, 0.2],
  ["VT2", 1, 7.1, 6.95, 0.2, 1, 0.2],
  ["VT3", 1, 4.3, 4.837, 0.2, 2.23, 0.2],
  ["VD3", 1, 7.1, 4.45, 0.2, 1.46, 0.2],
  ["VT4", 1, 7.1, 4.45, 0.2, 1.46, 0.2],
  ["V2", 1, 2.2, 3.627, 4.2, 0.2, 0.4],
  ["V3", 1, 2.475, 0.1, 1.15, 0.2, 0.2],
  ["VD4", 1, 2.475, 0.1, 1.15, 0.2, 0.2],
  ["V4", 1, 3.725, 0.1, 0.95, 0.2, 0.2],
  ["VD5", 1, 3.725, 0.1, 0.95, 0.2, 0.2],
  ["V5", 1, 5.175, 0.1, 1.55, 0.2, 0.2],
  ["VD6", 1, 5.175, 0.1, 1.55, 0.2, 0.2],
];

/** 7.7, without T4X sup: it stands on the roof, under the tank, and does not reach the ground. */
export const HOUSE_WALLS = [
  ["T1X", "X", 0.95, 7.5, 1.9, 20],
  ["T2X", "X", 5.15, 7.5, 4.1, 20],
  ["T3X", "X", 5.6, 5.95, 2.8, 20],
  ["T4X", "X", 5.7, 3.724, 3, 20],
  ["T5X", "X", 0.95, 0.1, 1.9, 20],
  ["T6X", "X", 6.575, 0.1, 1.25, 20],
  ["T1Y", "Y", 0.1, 3.7, 7.2, 20],
  ["T2Y", "Y", 7.1, 5.84, 1.32, 20],
  ["T3Y", "Y", 7.1, 1.81, 3.42, 20],
];

export const MENDOZA_HOUSE: SheetData = {
  ...MENDOZA,
  member: text("House of one storey", "Vivienda de un nivel"),
  remarks: text(
    "Example: Mendoza report, 7, with unfactored loads and cracked walls. Its tenth wall, T4X sup, is read as standing on the roof: it weighs, but does not brace the house. The report gives no water for the tank.",
    "Ejemplo: memoria de Mendoza, 7, con cargas sin mayorar y tabiques fisurados. Se interpreta que su décimo tabique, T4X sup, apoya en el techo: pesa, pero no arriostra la vivienda. La memoria no da el agua del tanque.",
  ),
  shared: {
    ...{ zone: 4, site: 2, group: "B", R: 1.5 },
    ...table("element", ELEMENT_COLUMNS, HOUSE_ELEMENTS),
    ...table("wall", "name direction x y length t", HOUSE_WALLS),
  },
  members: [{ name: text("Roof", "Techo"), z: 2.7 }],
};

const WALLS = [
  ["T1X", "X", 5, 0.1, 4, 20],
  ["T2X", "X", 5, 7.9, 3.5, 20],
  ["T1Y", "Y", 0.1, 4, 4, 20],
  ["T2Y", "Y", 9.9, 4, 4, 20],
] as const;

/** Half of a storey's height goes to each of its floors. */
const wallWeights = (storey: number, h: number): (string | number)[][] =>
  WALLS.map(([name, direction, x, y, length]) => [
    `${name}, ${storey}`,
    storey,
    x,
    y,
    ...(direction === "X" ? [length, 0.2] : [0.2, length]),
    h,
  ]);

export const SEISMIC_EXAMPLE: SheetData = {
  basis: { code: "CIRSOC-201", units: "kN", fck: 25, fyk: 420, overrides: "" },
  project: "",
  member: text("House of two storeys", "Vivienda de dos niveles"),
  remarks: text(
    "Example: two floors of 10 × 8 m, braced by four walls that stay elastic.",
    "Ejemplo: dos pisos de 10 × 8 m, arriostrados por cuatro tabiques que permanecen elásticos.",
  ),
  shared: {
    ...{ zone: 2, site: 2, group: "B", R: 1.5 },
    ...table("element", ELEMENT_COLUMNS, [
      ["L1", 1, 5, 4, 10, 8, 0.15, 3, 2, "dwelling"],
      ...wallWeights(1, 3),
      ["L2", 2, 5, 4, 10, 8, 0.15, 2, 1, "roof"],
      ...wallWeights(2, 1.5),
    ]),
    ...table(
      "wall",
      "name direction x y length t",
      WALLS.map((wall) => [...wall]),
    ),
  },
  members: [
    { name: text("First", "Primero"), z: 3 },
    { name: text("Roof", "Techo"), z: 6 },
  ],
};
