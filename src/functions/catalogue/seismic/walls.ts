// Walls under one rigid floor: their stiffness, and their shares of its shear.
import { partI, partII } from "../../../core/codes/cirsoc103/cite";
import { GROSS, crackedWall } from "../../../core/codes/cirsoc103/cracking";
import { flexibility, rigidityOf, shareShear } from "../../../core/seismic/plan";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { define, step } from "../../define";
import { flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import { FORCE, range, LOAD } from "../../parameters/ranges";
import { beside, filled, records } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import * as A from "./arguments";

export const CANTILEVER = mechanics("1/[hw³/(3·Ec·Ie) + 1.2·hw/(G·Ae)]");

export const wallStiffness = define({
  name: "WALLSTIFFNESS",
  group: "seismic",
  summary: text(
    "Lateral stiffness of a cantilever wall, in bending and shear",
    "Rigidez lateral de un tabique en voladizo, por flexión y corte",
  ),
  remarks: text(
    "The gross section by default. For an earthquake, INPRES-CIRSOC 103 asks for the cracked one.",
    "Sección bruta por defecto. Para el sismo, INPRES-CIRSOC 103 exige la fisurada.",
  ),
  required: A.WALL,
  options: {
    nu: A.poisson,
    cracked: flag("Whether to take the cracked section", "Si se toma la sección fisurada"),
    N: quantity(
      FORCE,
      "Design axial force of a cracked wall, positive in compression",
      "Axil de cálculo de un tabique fisurado, positivo en compresión",
    ),
  },
  compute({ length, t, height, nu = A.POISSON, cracked = false, N }, { materials }) {
    requireThat(
      cracked || N === undefined,
      "N",
      "counts only when cracked is TRUE",
      "solo cuenta si cracked es VERDADERO",
    );
    const effective = cracked ? crackedWall((N ?? 0) / (materials.fck * length * t)) : GROSS;
    const rigidity = rigidityOf({ length, t }, materials.Ec, nu, effective);
    const k = 1 / flexibility(rigidity, height, height);
    const [I_e, A_e] = [(effective.inertia * t * length ** 3) / 12, effective.area * t * length];
    return { I_e, A_e, G: materials.Ec / (2 * (1 + nu)), shear_share: (k * height) / rigidity.GA, k };
  },
  headline: "k",
  results: fields({
    I_e: ["planInertia", "Inertia", "Inercia", partII("3.4.1", "t·lw³/12 | (0.15…0.45)·t·lw³/12")],
    A_e: ["planArea", "Area", "Área", partII("3.4.1", "t·lw | (0.3…0.8)·t·lw")],
    G: ["stress", "Shear modulus", "Módulo de corte", mechanics("Ec/[2·(1 + ν)]")],
    k: [
      "lineLoad",
      "Force at the top for a unit displacement",
      "Fuerza en la cabeza por unidad de desplazamiento",
      CANTILEVER,
    ],
    shear_share: [
      "ratio",
      "Share of the displacement that is shear",
      "Fracción del desplazamiento debida al corte",
      mechanics("1.2·k·hw/(G·Ae)"),
    ],
  }),
  example: { length: 3, t: 20, height: 2.7 },
});

const ECCENTRICITY = range("span", 0, 50_000);

export const wallForces = define({
  name: "WALLFORCES",
  group: "seismic",
  summary: text(
    "A storey's shear shared among its walls, with torsion",
    "Reparto del corte de un piso entre sus tabiques, con torsión",
  ),
  remarks: text(
    "The floor is rigid, and V acts along X and along Y in turn. A wall takes its direct share plus the worse torsional share, where that adds; or the torsion of the other direction, if that is more. An empty row among the walls is empty in the results too.",
    "El piso es rígido, y V actúa según X y según Y por separado. Cada tabique toma su corte directo más el peor corte por torsión, si suma; o la torsión de la otra dirección, si es mayor. Una fila vacía entre los tabiques queda vacía en los resultados.",
  ),
  required: {
    V: quantity(LOAD, "Shear of the storey", "Corte del piso"),
    x_cm: quantity(A.PLACE, "Centre of mass, x", "Centro de masa, x"),
    y_cm: quantity(A.PLACE, "Centre of mass, y", "Centro de masa, y"),
    walls: records(
      {
        required: {
          direction: A.direction,
          k: quantity(range("lineLoad", 1e-3, 1e10), "", ""),
          position: quantity(A.PLACE, "", ""),
        },
        options: {},
        most: 2000,
      },
      "Rows of direction (X or Y), stiffness, and position across that direction",
      "Filas de dirección (X o Y), rigidez y posición transversal a esa dirección",
    ),
  },
  options: {
    ea_x: quantity(
      ECCENTRICITY,
      "Accidental eccentricity along x, for V along Y",
      "Excentricidad accidental según x, para V según Y",
    ),
    ea_y: quantity(
      ECCENTRICITY,
      "Accidental eccentricity along y, for V along X",
      "Excentricidad accidental según y, para V según X",
    ),
  },
  compute: ({ walls, ea_x, ea_y, ...load }) => ({
    ...shareShear(filled(walls), { ...load, ea_x: ea_x ?? 0, ea_y: ea_y ?? 0 }),
    lacksAccidental: ea_x === undefined || ea_y === undefined,
    rows: walls,
  }),
  headline: "forces",
  results: {
    ...fields({
      k_x: ["lineLoad", "Stiffness along X", "Rigidez según X", mechanics("Σ k")],
      k_y: ["lineLoad", "Stiffness along Y", "Rigidez según Y", mechanics("Σ k")],
      x_cr: ["span", "Centre of stiffness, x", "Centro de rigidez, x", mechanics("Σ k·x/k_y")],
      y_cr: ["span", "Centre of stiffness, y", "Centro de rigidez, y", mechanics("Σ k·y/k_x")],
      J: ["moment", "Torsional stiffness, a radian", "Rigidez torsional, por radián", mechanics("Σ k·r²")],
      e_x: ["span", "Eccentricity along x", "Excentricidad según x", mechanics("x_cm − x_cr")],
      e_y: ["span", "Eccentricity along y", "Excentricidad según y", mechanics("y_cm − y_cr")],
      Mt_x: ["moment", "Torsion of V along X", "Torsión de V según X", partI("6.2.4.2", "V·(|e_y| + ea_y)")],
      Mt_y: ["moment", "Torsion of V along Y", "Torsión de V según Y", partI("6.2.4.2", "V·(|e_x| + ea_x)")],
    }),
    direct: [
      step(["force"], "Direct share of each wall", "Corte directo de cada tabique", mechanics("V·k/Σ k")),
      (r) =>
        beside(
          r.rows,
          r.walls.map(({ direct }) => direct),
        ),
    ],
    forces: [
      step(
        ["force"],
        "Design force of each wall",
        "Fuerza de diseño de cada tabique",
        mechanics("max(V·k/Σ k, |V·k/Σ k + V·(e ± ea)·k·r/J|, Mt⊥·k·|r|/J)"),
      ),
      (r) =>
        beside(
          r.rows,
          r.walls.map(({ force }) => force),
        ),
    ],
  },
  notes: [
    [
      text(
        "an accidental eccentricity left out is taken as 0, which suits only a building of low torsional irregularity",
        "la excentricidad accidental omitida se toma como 0, lo que solo vale con irregularidad torsional baja",
      ),
      (r) => r.lacksAccidental,
    ],
  ],
  example: {
    V: 300,
    x_cm: 4,
    y_cm: 3,
    walls: [
      ["X", 200000, 0],
      ["X", 100000, 6],
      ["Y", 300000, 0],
      ["Y", 100000, 8],
    ],
    ea_x: 0.4,
    ea_y: 0.3,
  },
});
