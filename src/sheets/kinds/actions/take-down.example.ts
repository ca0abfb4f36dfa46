import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, _, members, table, floor } from "../../toolkit/example-data";

export const PRADO_TAKE_DOWN: SheetData = {
  ...PRADO,
  member: text("Columns", "Pilares"),
  remarks: text(
    "Example: Prado report, 2.1, with its ground-floor sections. It sizes on service loads; here they are factored. Its last table leaves out most of the floors over P9 to P18; here they all count.",
    "Ejemplo: memoria de Prado, 2.1, con sus secciones de planta baja. Allí se usan cargas de servicio; aquí se mayoran. Su última tabla omite casi todas las plantas sobre P9 a P18; aquí cuentan todas.",
  ),
  shared: {
    gamma_f: 1.4,
    R_c: 113000,
    ...table("group", "name floors q", [
      [floor(11), 1, 1100],
      ["10–7", 4, 1100],
      [floor(6), 1, 1100],
      ["5–1", 5, 1100],
      [text("Ground", "P. baja"), 1, 1100],
    ]),
  },
  members: members("name b h A1 A2 A3 A4 A5", [
    ["P1", 100, 13, 7.44, 7.44, 7.44, 7.44, 7.44],
    ["P2", 511, 13, 24.6, 24.6, 24.6, 24.6, 24.6],
    ["P3", 100, 13, 7.44, 7.44, 7.44, 7.44, 7.44],
    ["P4", 150, 13, 12.74, 12.07, 12.07, 12.07, 12.07],
    ["P5", 150, 13, 12.74, 12.07, 12.07, 12.07, 12.07],
    ["P6", 150, 13, 9.68, 9.68, 9.68, 9.68, 9.68],
    ["P7", 150, 13, 9.68, 9.68, 9.68, 9.68, 14.14],
    ["P8", 95, 25, _, _, _, _, 5.49],
    ["P9", 85, 13, 4.42, 4.42, 4.42, 4.42, 6.81],
    ["P10", 75, 17, 6.81, 6.81, 14.18, 10.24, 10.24],
    ["P11", 60, 13, 6.27, 6.27, 19.92, 12.9, 12.9],
    ["P12", 75, 17, 6.81, 6.81, 21.96, 13.99, 13.99],
    ["P13", 85, 13, 4.42, 4.42, 24.44, 13.17, 17.54],
    ["P14", 75, 15, _, _, _, 5.39, 10.37],
    ["P15", 100, 13, _, _, _, 6.8, 6.8],
    ["P16", 100, 13, _, _, _, 10.25, 10.25],
    ["P17", 100, 13, _, _, _, 9.04, 9.04],
    ["P18", 40, 40, _, _, _, 5.72, 5.72],
  ]),
};

export const TAKE_DOWN_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 30, fyk: 500, overrides: "" },
  project: "",
  member: text("Columns of a seven-storey block", "Pilares de un bloque de siete plantas"),
  remarks: text("Example, with made-up areas and loads.", "Ejemplo, con áreas y cargas inventadas."),
  shared: {
    gamma_f: 1.6,
    R_c: 900,
    ...table("group", "name floors q", [
      [text("1: roof", "1: cubierta"), 1, 9],
      [text("2: flats", "2: viviendas"), 5, 11],
      [text("3: shops", "3: locales"), 1, 14],
    ]),
  },
  members: members("name b h A1 A2 A3", [
    ["P1", 30, 30, 9, 9, 12],
    ["P2", 35, 40, 18, 18, 24],
    ["P3", 50, 50, 30, 30, 36],
    ["P4", 30, 30, _, _, 20],
  ]),
};
