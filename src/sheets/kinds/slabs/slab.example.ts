import { text, type Text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, _, members, table, floor } from "../../toolkit/example-data";

const top = (zone: string): Text => text(`100 top ${zone}`, `100 sup. ${zone}`);

/** The report prints no zone widths or stair thickness: these are the round ones that give its loads and its steel. */
export const PRADO_SLABS: SheetData = {
  ...PRADO,
  member: text("Stairs and floors", "Escaleras y entrepisos"),
  remarks: text(
    "Example: Prado report, 4 and 8: the top steel of floor 100, and the bottom steel of floor 700. Zone widths and the stairs' thickness and finishes are deduced from its results; two zones then fall 1 to 2 % short, and five lack cover. Floor spans, anchor depth and the stepped flight are assumed.",
    "Ejemplo: memoria de Prado, 4 y 8: armadura superior de la planta 100, e inferior de la 700. Los anchos de zona, y el espesor y la carga muerta de las escaleras, se deducen de sus resultados; a dos zonas les falta así un 1 o 2 %, y a cinco, recubrimiento. Las luces de entrepiso, el largo de anclaje y el tramo escalonado son supuestos.",
  ),
  shared: {
    ...table("zone", "name M width h d bars base", [
      [top("x 1"), 4301, 2, 15, 13, "Ø10/20"],
      [top("x 2"), 4029, 2, 15, 13, "Ø10/20"],
      [top("x 3–4"), 3612.5, 2, 15, 13, "Ø10/20"],
      [top("x 5"), 6400.5, 2, 15, 13, "Ø12/18"],
      [top("x 6"), 3884.5, 2, 15, 13, "Ø10/20"],
      [top("x 7"), 8729.5, 2, 15, 13, "Ø16/20"],
      [top("x 8–9"), 4964, 2, 15, 13, "Ø10/15"],
      [top("x 10"), 5792.8, 2, 15, 13, "Ø12/18"],
      [top("y 1"), 3165.2, 1.5, 15, 13, "Ø10/20"],
      [top("y 2"), 2954.8, 1.5, 15, 13, "Ø10/20"],
      [top("y 3"), 3769.8, 2, 15, 13, "Ø10/15"],
      [top("y 4"), 2978.4, 1.6, 15, 13, "Ø10/15"],
      [top("y 5"), 7722.3, 2, 15, 13, "Ø12/15"],
      [top("y 6"), 6383.5, 2, 15, 13, "Ø12/15"],
      [top("y 7"), 4075.8, 2, 15, 13, "Ø10/20"],
      [top("y 8"), 3884.5, 2, 15, 13, "Ø10/15"],
      [top("y 9"), 3729.8, 1.6, 15, 13, "Ø10/15"],
      [top("y 10"), 4498.2, 1.6, 15, 13, "Ø10/15"],
      [text("700 bottom x", "700 inf. x"), 2300, 1, 15, 13, "Ø6/20", "Ø10/20"],
      [text("700 bottom y", "700 inf. y"), 2570, 1, 15, 12, "Ø6/20", "Ø10/20"],
    ]),
    ...table("floor", "name L f_self f_walls f_live theta_self theta_walls theta_live", [
      [floor(100), 4, 0.8, 1.1, 0.3, 0.0006, 0.00078, 0.00045],
      [floor(200), 4, 0.8, 1.1, 0.36, 0.00137, 0.00045, 0.00102],
      [floor(300), 4, 0.81, 1.27, 0.56, 0.00091, 0.00012, 0.00073],
      [floor(400), 4, 1.5, 0.82, 0.65, 0.00115, 0.00043, 0.00048],
      [floor(500), 4, 1.53, 0.43, 0.56, 0.00152, 0.00039, 0.00043],
      [floor(600), 4, 1.7, 1.26, 1.1, 0.00127, 0.00069, 0.00049],
      [floor(700), 4, 0.66, 0, 0.38, 0.00253, 0.00001, 0.00039],
    ]),
  },
  members: members("name L h d g q riser tread bars anchors embedment", [
    [text("Core stair", "Escalera núcleo"), 2.8, 12, 10, 107, 300, _, _, "Ø8/20", "Ø8/20", 10],
    [text("Duplex stair", "Escalera dúplex"), 2, 12, 10, 107, 300, _, _, "Ø8/20"],
    [text("Stepped flight", "Tramo escalonado"), 2.8, 14, 12, _, 300, 17, 28, "Ø8/17"],
  ]),
};

export const SLAB_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Stairs and floors", "Escaleras y entrepisos"),
  remarks: text(
    "Example, with made-up loads. The tables of the continuous slab work together, and each of the others alone: leave empty those that you do not need.",
    "Ejemplo, con cargas inventadas. Las tablas de la losa continua van juntas, y cada una de las otras por sí sola: deje vacías las que no necesite.",
  ),
  shared: {
    ...table("span", "name L b h g q", [
      ["L1", 4, 100, 18, 6.5, 2],
      ["L2", 4.4, 100, 18, 6.5, 2],
    ]),
    ...table("section", "name d bars exposure area counts", [
      ["L1", 14.5, "Ø10/20", "mild", 24, "slab"],
      ["B", 14.5, "Ø12/15", "mild", 15, "bars"],
      ["L2", 14.5, _, "mild", 26.4, "slab"],
    ]),
    ...table("zone", "name M width h d base V Ms exposure area counts", [
      [text("Top x", "Sup. x"), 76, 2, 20, 16.5, "Ø8/20", 110, 45, "mild", 6, "bars"],
      [text("Top y", "Sup. y"), 62, 2, 20, 15.5, "Ø8/20", 95, 37, "mild", 6, "bars"],
    ]),
    ...table("floor", "name L f_self f_walls f_live theta_self theta_walls theta_live", [
      [floor(1), 5, 1.5, 0.9, 0.6, 0.0011, 0.0005, 0.0004],
    ]),
  },
  members: members("name L h d g q support riser tread bars exposure width", [
    [text("Stair", "Escalera"), 3, 16, 12.5, 1.2, 3, "simple", 17, 28, "Ø10/15", "mild", 1.2],
    [text("Balcony", "Balcón"), 1.4, 16, 12.5, 1.5, 3, "cantilever", _, _, _, "mild", 4],
  ]),
};
