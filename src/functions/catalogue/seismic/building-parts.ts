// The storeys and the walls of a building under the static method, one a member.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { STABILITY } from "../../../core/seismic/analysis-lines";
import { sidesOf } from "../../../core/seismic/building";
import { OF_STOREY, OF_WALL, STOREY_SOURCES, writeStorey, writeWall } from "../../../core/seismic/part-lines";
import { STIFFNESS } from "../../../core/seismic/plan";
import { planDrawing } from "../../../core/seismic/plan-drawing";
import { STOREY } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import type { Check } from "../../checks";
import { define, step } from "../../define";
import { called, named } from "../../parameters/parameter";
import { wholeNumber } from "../../parameters/quantity";
import { filled } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import { MOST_STOREYS, direction } from "./arguments";
import { EXAMPLE, OPTIONS, REQUIRED, analyse, workingOf, type Analysed } from "./building-arguments";
import { BUILDING_CHECKS, BUILDING_NOTES, judged, type Judged } from "./building-checks";
import * as S from "./steps";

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
    storey: named(STOREY.number, {
      ...wholeNumber(1, MOST_STOREYS, "Number of the storey, from the lowest", "Número del piso, desde el más bajo"),
      rowOf: "z",
    }),
    direction,
    ...REQUIRED,
  },
  options: OPTIONS,
  compute({ storey, ...args }, basis, w): JudgedStorey {
    const lines = w && workingOf(w, args, args.direction);
    const whole = analyse(args, basis, lines);
    requireStorey(storey, whole);
    const along = judged(whole, args.direction, lines);
    const [floor, own] = [whole.floors[storey - 1], along.storeys[storey - 1]];
    const [y_cr, x_cr] = [whole.along.X, whole.along.Y].map(({ storeys }) => storeys[storey - 1].centre);
    const [L_x, L_y] = sidesOf(floor.extent);
    const plan = { W: floor.W, L_x, L_y, x_cm: floor.x, y_cm: floor.y, x_cr, y_cr };
    const drift_ratio = along.theta_max && own.theta / along.theta_max;
    if (lines) writeStorey(lines, whole.building, whole, args.direction, storey, { ...own, ...plan, drift_ratio });
    return { ...along, ...own, ...plan, storey, drift_ratio };
  },
  headline: "V",
  results: {
    ...fields({
      W: [OF_STOREY.W, partI("3.6", "Σ (D + f1·L + f2·S)")],
      L_x: [OF_STOREY.L_x, mechanics("max x − min x")],
      L_y: [OF_STOREY.L_y, mechanics("max y − min y")],
      x_cm: [OF_STOREY.x_cm, S.MASS_STEPS.x_cm[1]],
      y_cm: [OF_STOREY.y_cm, S.MASS_STEPS.y_cm[1]],
      x_cr: [OF_STOREY.x_cr, mechanics("Σ V_dir·x/Σ V_dir")],
      y_cr: [OF_STOREY.y_cr, mechanics("Σ V_dir·y/Σ V_dir")],
      F: [OF_STOREY.F, S.DISTRIBUTION],
      V: [OF_STOREY.V, mechanics("Σ F")],
      M: [OF_STOREY.M, mechanics("Σ V·h")],
      e: [OF_STOREY.e, mechanics("Σ F·y_cm/V − y_cr | Σ F·x_cm/V − x_cr")],
      e_a: [OF_STOREY.e_a, partI("6.2.4.2", "κ_a·Σ F·L/V")],
      M_t: [OF_STOREY.M_t, STOREY_SOURCES.M_t],
      d_u: [OF_STOREY.d_u, STOREY_SOURCES.d_u],
      theta: [OF_STOREY.theta, S.DRIFT_STEPS.theta[1]],
      theta_max: S.DRIFT_STEPS.theta_max,
      CE: [OF_STOREY.CE, STABILITY],
      drift_ratio: [OF_STOREY.drift_ratio, STOREY_SOURCES.drift_ratio],
    }),
    plan: [
      step(
        term(
          "",
          ["ratio", "ratio"],
          `For a chart: ${PLAN_POINTS} rows of x and y scaled into −1 to 1: five of the outline, the centres of mass and stiffness, then the walls`,
          `Para un gráfico: ${PLAN_POINTS} filas de x e y a escala entre −1 y 1: cinco del contorno, los centros de masa y de rigidez, y los tabiques`,
          text("Plan", "Planta"),
        ),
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
    wall: called("j", "Wall", "Tabique", {
      ...wholeNumber(1, 2000, "Number of the wall's row in walls", "Número de la fila del tabique en walls"),
      rowOf: "walls",
    }),
    ...REQUIRED,
  },
  options: {
    storey: named(
      STOREY.number,
      wholeNumber(
        1,
        MOST_STOREYS,
        "Storey at whose foot the walls' forces are given; 1 by default",
        "Piso en cuyo pie se dan los esfuerzos de los tabiques; 1 por defecto",
      ),
    ),
    ...OPTIONS,
  },
  compute({ wall, storey = 1, ...args }, basis, w) {
    w?.given(STOREY.number, storey);
    const lines = w && workingOf(w, args);
    const whole = analyse(args, basis, lines);
    requireStorey(storey, whole);
    const row = args.walls.at(wall - 1);
    requireThat(row !== undefined, "wall", "is not a filled row of walls", "no es una fila con datos de walls");
    const index = filled(args.walls).indexOf(row);
    const { height, k, storeys } = whole.walls[index];
    const along = judged(whole, row.direction, lines);
    if (lines) writeWall(lines, whole.building, whole, index, storey);
    return { ...along, height, k, ...storeys.at(storey - 1) };
  },
  headline: "V",
  results: fields({
    height: [OF_WALL.height, mechanics("z@n")],
    k: [OF_WALL.k, STIFFNESS.k],
    V_direct: [OF_WALL.V_direct, mechanics("K·u")],
    V: [OF_WALL.V, partI("6.2.4", "max abs(K·(u + θ·r)) ≥ V_dir")],
    M: [OF_WALL.M, mechanics("max abs(Σ V·h)")],
  }),
  checks: BUILDING_CHECKS,
  notes: BUILDING_NOTES,
  example: { wall: 1, ...EXAMPLE },
});
