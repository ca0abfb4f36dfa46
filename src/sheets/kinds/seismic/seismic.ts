import { text } from "../../../core/text";
import { MOST_STOREYS } from "../../../functions/catalogue/seismic/arguments";
import { seismic } from "../../../functions/catalogue/seismic/building";
import { seismicWall } from "../../../functions/catalogue/seismic/building-parts";
import { quoted } from "../../../functions/call";
import { ref } from "../../area";
import type { SheetKind, SheetData } from "../../kind";
import { recordsFor } from "../../schedule/records";
import type { FurtherVerdict, LaidTable, ScheduleDraft, StoredSheet } from "../../schedule/spec";
import { FINEST, seismicFigures, storeyPicker } from "./seismic-results";
import { MENDOZA_HOUSE, SEISMIC_EXAMPLE } from "./seismic.example";
import { seismicSketch } from "./seismic.sketch";
import { offerWallForces } from "./wall-forces";

const FINE = "0.000";

const ELEMENTS = recordsFor(seismic, "elements", {
  id: "element",
  title: text("Seismic weights, from unfactored loads", "Pesos sísmicos, con cargas sin mayorar"),
  emptyRows: 12,
  remark: text(
    "Each element goes to the floor that carries its mass, counted from 1. x and y are of its centre, and h is the concrete that moves with that floor. The use sets the share of L, and is full if left empty. A wall's weight counts only if it is here.",
    "Cada elemento va al piso que lleva su masa, contado desde 1. x e y son de su centro, y h es el hormigón que se mueve con ese piso. El destino fija la fracción de L, y es total si se deja vacío. El peso de un tabique solo cuenta si figura aquí.",
  ),
});

const WALLS = recordsFor(seismic, "walls", {
  id: "wall",
  emptyRows: 8,
  remark: text(
    "With its storeys left empty, a wall rises to the top. V and M include torsion. This sheet does not check the walls' strength: a Shear wall sheet does, and can take its forces from here.",
    "Con sus pisos vacíos, un tabique llega hasta arriba. V y M incluyen la torsión. Esta hoja no comprueba la resistencia de los tabiques: lo hace una hoja Tabique, que puede tomar de aquí sus esfuerzos.",
  ),
});

const NO_COLUMNS = text(
  "The table of directions takes no other column, which the walls' forces would miss: use the cells above it.",
  "La tabla de direcciones no admite otra columna, que no llegaría a los esfuerzos de los tabiques: use las celdas de encima.",
);

/** The results of storeys and walls come from the shared inputs alone. */
function oneBuilding({ language }: ScheduleDraft, { cells }: LaidTable): FurtherVerdict {
  const added = `COUNTA(${ref({ ...cells, rows: 1 })})>2`;
  return {
    title: text("Directions", "Direcciones"),
    errors: `IF(${added},1,0)`,
    finding: `IF(${added},${quoted(NO_COLUMNS[language])},"")`,
  };
}

function withStoreyShown(stored: StoredSheet, data: SheetData): SheetData {
  const cell = stored.callsOf(seismicWall).at(0)?.storey;
  const storey = cell && stored.input(cell.row, cell.column);
  return storey === undefined ? data : { ...data, shared: { ...data.shared, storey } };
}

export const seismicSheet: SheetKind = {
  id: "seismic",
  format: 2,
  name: text("Seismic", "Sismo"),
  title: text("Earthquake: static method of INPRES-CIRSOC 103", "Sismo: método estático de INPRES-CIRSOC 103"),
  summary: text(
    "Weights, centres, base shear, torsion, wall forces and drift",
    "Pesos, centros, corte basal, torsión, fuerzas en tabiques y distorsión",
  ),
  size: { label: text("Storeys", "Pisos"), most: MOST_STOREYS, empty: 4 },
  example: SEISMIC_EXAMPLE,
  report: MENDOZA_HOUSE,
  sketch: seismicSketch,
  tables: [
    {
      id: "direction",
      definition: seismic,
      title: text("Base shear and checks", "Corte basal y comprobaciones"),
      noun: text("Case", "Caso"),
      lists: {
        title: text("Storeys, from the lowest", "Pisos, desde el más bajo"),
        noun: text("Storey", "Piso"),
        inputs: ["z"],
      },
      records: [WALLS, ELEMENTS],
      shared: [
        "zone",
        "site",
        "group",
        "R",
        "R_y",
        "C_d",
        "detached",
        "regular",
        "axial",
        "gross",
        "nu",
        "gamma",
        "f2",
      ],
      inputs: ["direction"],
      cases: ["X", "Y"].map((direction) => ({ name: direction, direction })),
      results: ["W", "T", "C", "V_0", "M_0", "k_v", "torsion", "ea_share", "theta", "CE"],
      formats: { C: FINE, k_v: FINE, torsion: FINE, theta: FINEST, CE: FINEST },
      shown: ["T", "C", "k_v", "R", "R_y"],
    },
  ],
  body(draft, [table]) {
    storeyPicker(draft);
    offerWallForces(draft, table);
    return [oneBuilding(draft, table)];
  },
  figures: seismicFigures,
  fromFirstFormat: withStoreyShown,
};
