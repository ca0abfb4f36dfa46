// The storeys and the walls of a building under the static method, one a member.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { sidesOf } from "../../../core/seismic/building";
import { planDrawing } from "../../../core/seismic/plan-drawing";
import { text } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import type { Check } from "../../checks";
import { define, step } from "../../define";
import { wholeNumber } from "../../parameters/quantity";
import { filled } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import { MOST_STOREYS, direction } from "./arguments";
import { EXAMPLE, OPTIONS, REQUIRED, analyse, type Analysed } from "./building-arguments";
import { BUILDING_CHECKS, BUILDING_NOTES, judged, type Judged } from "./building-checks";
import * as S from "./steps";
import { CANTILEVER } from "./walls";

export const PLAN_POINTS = 300;

type JudgedStorey = Judged & Record<"storey" | "x_cr" | "y_cr", number> & { drift_ratio?: number };

const STOREY_CHECKS: readonly Check<JudgedStorey>[] = BUILDING_CHECKS;

function requireStorey(storey: number, { floors }: Analysed): void {
  requireThat(
    storey <= floors.length,
    "storey",
    "is above the last level of z",
    "está por encima de la última cota de z",
  );
}

export const seismicStorey = define({
  name: "SEISMICSTOREY",
  isHelper: true,
  group: "seismic",
  summary: text(
    "One storey of RC.SEISMIC's building: forces, centres, torsion and drift",
    "Un piso de la construcción de RC.SEISMIC: fuerzas, centros, torsión y distorsión",
  ),
  remarks: text(
    "The checks are those of the whole building. Under several floors, the centre of stiffness is where the storey's walls resist when no floor turns.",
    "Las comprobaciones son las de toda la construcción. Con varios pisos, el centro de rigidez es la resultante de los cortes de los tabiques cuando ningún piso gira.",
  ),
  required: {
    storey: wholeNumber(1, MOST_STOREYS, "Number of the storey, from the lowest", "Número del piso, desde el más bajo"),
    direction,
    ...REQUIRED,
  },
  options: OPTIONS,
  compute({ storey, ...args }, basis): JudgedStorey {
    const whole = analyse(args, basis);
    requireStorey(storey, whole);
    const along = judged(whole, args.direction);
    const [floor, own] = [whole.floors[storey - 1], along.storeys[storey - 1]];
    const [y_cr, x_cr] = [whole.along.X, whole.along.Y].map(({ storeys }) => storeys[storey - 1].centre);
    const [L_x, L_y] = sidesOf(floor.extent);
    const plan = { W: floor.W, L_x, L_y, x_cm: floor.x, y_cm: floor.y, x_cr, y_cr };
    return { ...along, ...own, ...plan, storey, drift_ratio: along.theta_max && own.theta / along.theta_max };
  },
  headline: "V",
  results: {
    ...fields({
      W: ["force", "Seismic weight of the floor", "Peso sísmico del piso", partI("3.6", "Σ (D + f1·L + f2·S)")],
      L_x: ["span", "Length of the plan along x", "Longitud de la planta según x", mechanics("max x − min x")],
      L_y: ["span", "Length of the plan along y", "Longitud de la planta según y", mechanics("max y − min y")],
      ...S.MASS_STEPS,
      x_cr: ["span", "Centre of stiffness, x", "Centro de rigidez, x", mechanics("Σ V_direct·x/Σ V_direct")],
      y_cr: ["span", "Centre of stiffness, y", "Centro de rigidez, y", mechanics("Σ V_direct·y/Σ V_direct")],
      F: ["force", "Force on the floor", "Fuerza en el piso", S.DISTRIBUTION],
      V: ["force", "Shear of the storey", "Corte del piso", mechanics("Σ F")],
      M: ["moment", "Overturning moment at its foot", "Momento de vuelco en su pie", mechanics("Σ V·h")],
      e: [
        "span",
        "From the centre of stiffness to the shear",
        "Del centro de rigidez al corte",
        mechanics("Σ F·cm/V − cr"),
      ],
      e_a: ["span", "Accidental eccentricity", "Excentricidad accidental", partI("6.2.4.2", "(0 | 0.05 | 0.10)·L")],
      M_t: ["moment", "Torsional moment", "Momento torsor", partI("6.2.4.2", "V·(|e| + e_a)")],
      d_u: [
        "fine",
        "Ultimate displacement of the worse edge",
        "Desplazamiento último del peor borde",
        partI("6.4", "C_d·d_e/γr"),
      ],
      ...S.DRIFT_STEPS,
      CE: S.STABILITY,
      drift_ratio: ["ratio", "Drift over its limit", "Distorsión sobre su límite", comparison("theta/theta_max")],
    }),
    plan: [
      step(
        ["ratio", "ratio"],
        `For a chart: ${PLAN_POINTS} rows of x and y scaled into −1 to 1: five of the outline, the centres of mass and stiffness, then the walls`,
        `Para un gráfico: ${PLAN_POINTS} filas de x e y a escala entre −1 y 1: cinco del contorno, los centros de masa y de rigidez, y los tabiques`,
        mechanics("–"),
      ),
      ({ whole: { floors, building }, storey, x_cr, y_cr }: JudgedStorey) => {
        const standing = building.walls.filter(({ storeys }) => storeys >= storey);
        return planDrawing(floors[storey - 1], standing, { x: x_cr, y: y_cr }, PLAN_POINTS);
      },
    ],
  },
  checks: STOREY_CHECKS,
  notes: BUILDING_NOTES,
  example: { storey: 1, direction: "X", ...EXAMPLE },
});

export const seismicWall = define({
  name: "SEISMICWALL",
  isHelper: true,
  group: "seismic",
  summary: text(
    "One wall of RC.SEISMIC's building: its shear and moment",
    "Un tabique de la construcción de RC.SEISMIC: su corte y su momento",
  ),
  remarks: text(
    "The greatest of both directions and both accidental eccentricities, and never under the share without torsion. The checks are those of the whole building.",
    "El máximo de ambas direcciones y ambas excentricidades accidentales, y nunca menos que sin torsión. Las comprobaciones son las de toda la construcción.",
  ),
  required: {
    wall: wholeNumber(1, 2000, "Number of the wall's row in walls", "Número de la fila del tabique en walls"),
    ...REQUIRED,
  },
  options: {
    storey: wholeNumber(
      1,
      MOST_STOREYS,
      "Storey at whose foot the walls' forces are given; 1 by default",
      "Piso en cuyo pie se dan los esfuerzos de los tabiques; 1 por defecto",
    ),
    ...OPTIONS,
  },
  compute({ wall, storey = 1, ...args }, basis) {
    const whole = analyse(args, basis);
    requireStorey(storey, whole);
    const row = args.walls.at(wall - 1);
    requireThat(row !== undefined, "wall", "is not a filled row of walls", "no es una fila con datos de walls");
    const { height, k, storeys } = whole.walls[filled(args.walls).indexOf(row)];
    return { ...judged(whole, row.direction), height, k, ...storeys.at(storey - 1) };
  },
  headline: "V",
  results: fields({
    height: ["span", "Height of the wall", "Altura del tabique", mechanics("z(storeys)")],
    k: ["lineLoad", "Stiffness at its top", "Rigidez en su cabeza", CANTILEVER],
    V_direct: ["force", "Shear without torsion", "Corte sin torsión", mechanics("K·u")],
    V: ["force", "Shear", "Corte", partI("6.2.4", "max |K·(u + θ·r)| ≥ V_direct")],
    M: ["moment", "Moment", "Momento", mechanics("max |Σ V·h|")],
  }),
  checks: BUILDING_CHECKS,
  notes: BUILDING_NOTES,
  example: { wall: 1, ...EXAMPLE },
});
