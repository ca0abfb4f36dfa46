// Walls under one rigid floor: their stiffness, and their shares of its shear.
import { partII } from "../../../core/codes/cirsoc103/cite";
import { GROSS, crackedWall } from "../../../core/codes/cirsoc103/cracking";
import { wallPlace } from "../../../core/seismic/places";
import { STIFFNESS, flexibility, rigidityOf, shareShear } from "../../../core/seismic/plan";
import { TORSION, writeShares } from "../../../core/seismic/plan-lines";
import { CANTILEVER, PLAN, STOREY } from "../../../core/seismic/terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { cases, mechanics } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { define, step } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { FORCE, range, LOAD } from "../../parameters/ranges";
import { beside, filled, filledRows, records } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import * as A from "./arguments";

const SHEAR_SHARE = [
  term(
    "κ_V",
    "ratio",
    "Share of the displacement that is shear",
    "Fracción del desplazamiento debida al corte",
    text("Share of shear", "Fracción por corte"),
  ),
  mechanics("1.2·k·hw/(G·A_e)"),
] as const;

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
    cracked: called(
      "",
      "Cracked",
      "Fisurado",
      flag("Whether to take the cracked section", "Si se toma la sección fisurada"),
    ),
    N: named(
      SECTION.N,
      quantity(
        FORCE,
        "Design axial force of a cracked wall, positive in compression",
        "Axil de cálculo de un tabique fisurado, positivo en compresión",
      ),
    ),
  },
  compute({ length, t, height, nu = A.POISSON, cracked = false, N }, { materials }, w) {
    requireThat(
      cracked || N === undefined,
      "N",
      "counts only when cracked is TRUE",
      "solo cuenta si cracked es VERDADERO",
    );
    w?.given(CANTILEVER.nu, nu);
    const axial = (N ?? 0) / (materials.fck * length * t);
    if (cracked) {
      w?.given(SECTION.N, N ?? 0);
      w?.line(CANTILEVER.axial, partII("3.4.1", "N_Ed/(fck·lw·t)"), axial);
    }
    const rigidity = rigidityOf({ length, t }, materials.Ec, nu, cracked ? crackedWall(axial, w) : GROSS, w);
    const k = 1 / flexibility(rigidity, height, height);
    w?.line(CANTILEVER.k, STIFFNESS.k, k);
    const shear_share = (k * height) / rigidity.GA;
    w?.line(...SHEAR_SHARE, shear_share);
    return { ...rigidity, shear_share, k };
  },
  headline: "k",
  results: fields({
    I_e: [CANTILEVER.I_e, cases({ gross: STIFFNESS.I_gross, cracked: STIFFNESS.I_cracked })],
    A_e: [CANTILEVER.A_e, cases({ gross: STIFFNESS.A_gross, cracked: STIFFNESS.A_cracked })],
    G: [CANTILEVER.G, STIFFNESS.G],
    k: [CANTILEVER.k, STIFFNESS.k],
    shear_share: SHEAR_SHARE,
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
    V: named(STOREY.V, quantity(LOAD, "Shear of the storey", "Corte del piso")),
    x_cm: named(PLAN.x_cm, quantity(A.PLACE, "Centre of mass, x", "Centro de masa, x")),
    y_cm: named(PLAN.y_cm, quantity(A.PLACE, "Centre of mass, y", "Centro de masa, y")),
    walls: called(
      "",
      "Walls",
      "Tabiques",
      records(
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
    ),
  },
  options: {
    ea_x: named(
      PLAN.ea_x,
      quantity(
        ECCENTRICITY,
        "Accidental eccentricity along x, for V along Y",
        "Excentricidad accidental según x, para V según Y",
      ),
    ),
    ea_y: named(
      PLAN.ea_y,
      quantity(
        ECCENTRICITY,
        "Accidental eccentricity along y, for V along X",
        "Excentricidad accidental según y, para V según X",
      ),
    ),
  },
  compute({ walls, ea_x, ea_y, ...load }, _, w) {
    const shared = shareShear(filled(walls), { ...load, ea_x: ea_x ?? 0, ea_y: ea_y ?? 0 });
    if (w) {
      w.given(PLAN.ea_x, ea_x ?? 0);
      w.given(PLAN.ea_y, ea_y ?? 0);
      writeShares(w, filled(walls), filledRows(walls).map(wallPlace), shared);
    }
    return { ...shared, lacksAccidental: ea_x === undefined || ea_y === undefined, rows: walls };
  },
  headline: "forces",
  results: {
    ...fields({
      k_x: [PLAN.k_x, mechanics("Σ k")],
      k_y: [PLAN.k_y, mechanics("Σ k")],
      x_cr: [PLAN.x_cr, mechanics("Σ k·x/k_y")],
      y_cr: [PLAN.y_cr, mechanics("Σ k·y/k_x")],
      J: [PLAN.J, mechanics("Σ k·r²")],
      e_x: [PLAN.e_x, TORSION.e_x],
      e_y: [PLAN.e_y, TORSION.e_y],
      Mt_x: [PLAN.Mt_x, TORSION.Mt_x],
      Mt_y: [PLAN.Mt_y, TORSION.Mt_y],
    }),
    direct: [
      step(
        term("V_dir", ["force"], "Direct share of each wall", "Corte directo de cada tabique"),
        mechanics("V·k/Σ k"),
      ),
      (r) =>
        beside(
          r.rows,
          r.walls.map(({ direct }) => direct),
        ),
    ],
    forces: [
      step(
        { ...CANTILEVER.force, kind: ["force"] },
        mechanics("max(V_dir; abs(V_dir + V·(e ± e_a)·k·r/J); M_t⊥·k·abs(r)/J)"),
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
