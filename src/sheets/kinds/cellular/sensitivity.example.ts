import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { members, table, _ } from "../../toolkit/example-data";
import { PROJECT, TYPE_1, TYPE_2 } from "./cellular.example";

/** They are named by their numbers. */
const sizes = (id: string, adopted: number, names: string, rows: number[][]): SheetData["shared"] =>
  table(
    id,
    `name adopted ${names}`,
    rows.map((row, i) => [i + 1, i + 1 === adopted ? "yes" : _, ...row]),
  );

/** The Mendoza report, 6.1.4, 6.2.4 and 6.3.4, with the depths of its annexes. */
export const MENDOZA_SENSITIVITY: SheetData = {
  project: PROJECT,
  basis: { code: "CIRSOC-201", units: "kN", fck: 13, fyk: 420, overrides: "" },
  member: text("Slabs, beams and columns", "Losas, vigas y pilares"),
  remarks: text(
    "Example: Mendoza report, 6.1.4, 6.2.4 and 6.3.4, with the forces of 6.1 to 6.3. The beams keep their steel for 13 MPa at every strength, and columns 4 and 5 are added. The report's slab and column tables are too high: see the verification page.",
    "Ejemplo: memoria de Mendoza, 6.1.4, 6.2.4 y 6.3.4, con los esfuerzos de 6.1 a 6.3. Las vigas conservan su armadura de 13 MPa con toda resistencia, y se añaden los pilares 4 y 5. Las tablas de losas y pilares de la memoria dan de más: vea la página de verificación.",
  ),
  shared: {
    ...sizes("slab", 4, "b h As d", [
      [100, 7.5, 7.85, 4.4],
      [100, 10, 7.85, 6.9],
      [100, 15, 11.3, 11.8],
      [100, 20, 14.13, 16.8],
      [100, 25, 16.75, 21.6],
    ]),
    ...sizes("beam", 3, "b h As d As2 d2", [
      [20, 20, 2.57, 16.9, 1.51, 3],
      [20, 25, 3.36, 21.9, 1.57, 3.1],
      [20, 30, 3.89, 26.8, 1.57, 3.1],
      [20, 35, 4.52, 31.8, 2.26, 3.2],
      [20, 40, 5.59, 36.6, 2.36, 3.1],
    ]),
    ...sizes("column", 1, "b h As", [
      [20, 20, 4.52],
      [25, 25, 6.79],
      [20, 30, 6.79],
      [25, 30, 9.05],
      [30, 30, 9.05],
    ]),
    "slab.M_d": 9.84,
    "beam.M_d": 34.18,
    "column.N_d": 53.85,
  },
  members: members("name strengths", [
    [_, 10],
    [_, 11],
    [_, 12],
    [TYPE_1, 13],
    [_, 14],
    [TYPE_2, 15],
    ["H20", 20],
  ]),
};
