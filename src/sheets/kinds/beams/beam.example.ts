import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { PRADO, _, rowsOf } from "../../toolkit/example-data";

// prettier-ignore
const BEAMS = rowsOf(
  ["name", "h", "L", "M_left", "M_mid", "M_right", "V_left", "V_right", "top", "bars_mid", "stirrups", "Ms_top", "Ms_mid"],
  [
    ["V101", 60, 6.8, 10448.2, 5201.3, 10878.5, 8565.1, 8600.7, "2Ø20", "2Ø12", "Ø8/25", 9165, 4912],
    ["V102", 60, 6.8, 10214.1, 5238.2, 11268.7, 8934.5, 8467, "2Ø20", "2Ø12", "Ø8/25", 9207, 4912],
    ["V103", 87, 7.1, 9278.1, 5475.4, 9394.1, 5584.8, 5820.2, "2Ø16", "2Ø16", "Ø6/25", 6593, 3846],
    ["V104", 60, 4.9, 5729, 3039.9, 5843.6, 5998.1, 6200.7, "2Ø16", "2Ø12", "Ø6/25", 4102, 2133],
    ["V105", 85, 6.7, 19632.2, 10832.7, 18588.1, 10524.6, 13684.3, "2Ø20", "2Ø16", "Ø8/25", 13779, 7604],
    ["V106", 60, 7.4, 9959.6, 5904.6, 9903.8, 6324.6, 5845.1, "2Ø20", "2Ø16", "Ø8/25", 6968, 4144],
    ["V107", 60, 4.9, 6411, 3388.7, 6577.7, 4687.1, 3609.4, "2Ø16", "2Ø12", "Ø6/25", 4618, 2379],
    ["V108", 60, 5.3, 6651, 3365.3, 6776.3, 4653.7, 3824, "2Ø16", "2Ø12", "Ø6/25", 4758, 2551],
    ["V151", 60, 3.1, _, 1461.8, _, 1157.3, 1101.4, _, "2Ø12", "Ø6/25", _, 1028],
    ["V152", 60, 5.1, 1140.6, 3113.2, _, 2708.5, 2123.2, "2Ø12", "2Ø12", "Ø6/25", 800, 2186],
    ["V153", 60, 3.3, _, 785.2, 1140.1, 1248.9, 1374, "2Ø12", "2Ø12", "Ø6/25", 800, 551],
    ["V154", 60, 5.1, 926.2, 3285.1, _, 2675.3, 2208.7, "2Ø12", "2Ø12", "Ø6/25", 650, 2305],
    ["V155", 85, 3.1, _, 1369, 787.7, 1102.2, 1895.6, "2Ø16", "2Ø16", "Ø6/25", 554, 961],
    ["V156", 87, 3.3, _, 1782.5, 1849.4, 1628.8, 2421.3, "2Ø16", "2Ø16", "Ø6/25", 1298, 1253],
    ["V157", 87, 3.1, 1852.5, 862.1, _, 1992.9, 778.9, "2Ø16", "2Ø16", "Ø6/25", 1302, 537],
  ],
);

/** The Prado report, 5.2 and 5.3.2. Its one top steel and top service moment are put at each end that has a moment. */
export const PRADO_BEAMS: SheetData = {
  ...PRADO,
  member: text("Beams of floor 100", "Vigas del índice 100"),
  remarks: text(
    "Example: floor 100 of the Prado report, 5.2 and 5.3.2, with its bars. Its moments are already redistributed. It checks the cracking of V101 and V102 with 2Ø16 below but places 2Ø12, which fail here, as does their concrete in service at the supports. The exposure is left empty: its 2 cm of cover suit only a mild one under intense control, while its crack limit is the default, 0.3 mm.",
    "Ejemplo: índice 100 de la memoria de Prado, 5.2 y 5.3.2, con sus barras. Sus momentos ya están redistribuidos. Comprueba la fisuración de V101 y V102 con 2Ø16 abajo pero dispone 2Ø12, que aquí no cumplen, como tampoco su hormigón en servicio en los apoyos. La exposición se deja vacía: sus 2 cm de recubrimiento solo sirven en una leve con control intenso, y su límite de fisura es el de defecto, 0,3 mm.",
  ),
  shared: { cover: 2, method: "elastic", aggregate: 25 },
  members: BEAMS.map(({ top, stirrups, Ms_top, ...beam }) => ({
    ...beam,
    b: 13,
    stirrups_left: stirrups,
    stirrups_right: stirrups,
    ...(beam.M_left && { bars_left: top, Ms_left: Ms_top }),
    ...(beam.M_right && { bars_right: top, Ms_right: Ms_top }),
  })),
};

export const BEAM_EXAMPLE: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Beam of three spans", "Viga de tres vanos"),
  remarks: text(
    "Example, with made-up forces. The bars of V1 and V2 are checked, and those of V3 are chosen.",
    "Ejemplo, con esfuerzos inventados. Las barras de V1 y V2 se comprueban, y las de V3 se eligen.",
  ),
  shared: { cover: 3, exposure: "mild" },
  // prettier-ignore
  members: rowsOf(
    ["name", "b", "h", "L", "M_left", "M_mid", "M_right", "V_left", "V_right", "Ms_left", "Ms_mid", "Ms_right", "bars_left", "bars_mid", "bars_right", "stirrups_left", "stirrups_right"],
    [
      ["V1", 25, 50, 5.5, 45, 70, 120, 98, 126, 26, 40, 69, "2Ø16", "3Ø16", "3Ø20", "Ø8/20", "Ø8/15"],
      ["V2", 25, 50, 6, 120, 62, 125, 122, 124, 69, 36, 72, "3Ø20", "3Ø16", "3Ø20", "Ø8/15", "Ø8/15"],
      ["V3", 25, 50, 5, 125, 52, 35, 120, 84, 72, 30, 20],
    ],
  ),
};
