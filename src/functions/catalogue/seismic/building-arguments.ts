// A whole building of walls as arguments, and its analysis, which three functions share.
import { GROSS, crackedWall } from "../../../core/codes/cirsoc103/cracking";
import { spectrumOf } from "../../../core/codes/cirsoc103/spectrum";
import { unitWeightOf, type Building } from "../../../core/seismic/building";
import { BuildingWorking, elementPlace, wallPlace } from "../../../core/seismic/places";
import { rigidityOf, type Direction } from "../../../core/seismic/plan";
import { staticAnalysis, type Action, type StaticAnalysis } from "../../../core/seismic/static-analysis";
import { ACTION, CANTILEVER, PLAN, STOREY } from "../../../core/seismic/terms";
import type { Working } from "../../../core/working/working";
import type { Basis } from "../../basis";
import type { Read } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { filled, filledRows, records, type Records } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { keepingLast } from "../sections/interaction";
import * as A from "./arguments";

export const MOST_WALLS = 100;

const CENTRE = {
  x: named(PLAN.x, quantity(A.PLACE, "Abscissa of its centre", "Abscisa de su centro")),
  y: named(PLAN.y, quantity(A.PLACE, "Ordinate of its centre", "Ordenada de su centro")),
};

export const elements = records(
  {
    required: {
      storey: named(
        STOREY.number,
        wholeNumber(
          1,
          A.MOST_STOREYS,
          "Number of the floor that carries its mass",
          "Número del piso que lleva su masa",
        ),
      ),
      ...CENTRE,
      ...A.ELEMENT_SIZE,
    },
    options: A.ELEMENT_LOADS,
    most: 2000,
  },
  "A row an element: storey, x and y of its centre, then a, b, h, D, L, use, S and P as in RC.SEISMICWEIGHT. The walls' weights go here too",
  "Una fila por elemento: piso, x e y de su centro, y luego a, b, h, D, L, use, S y P como en RC.SEISMICWEIGHT. El peso de los tabiques también va aquí",
);

export const walls = records(
  {
    required: { direction: A.direction, ...CENTRE, length: A.WALL.length, t: A.WALL.t },
    options: {
      storeys: named(
        ACTION.storeys,
        wholeNumber(
          1,
          A.MOST_STOREYS,
          "Storeys that it rises from the base; all by default",
          "Pisos que sube desde la base; todos por defecto",
        ),
      ),
    },
    most: MOST_WALLS,
  },
  "A row a wall: direction (X or Y), x and y of its centre, length, thickness, and the storeys that it rises if not all",
  "Una fila por tabique: dirección (X o Y), x e y de su centro, longitud, espesor, y los pisos que sube si no son todos",
);

export const REQUIRED = {
  zone: A.zone,
  site: A.site,
  group: A.group,
  R: A.reduction,
  z: A.levels,
  elements: called("", "Elements", "Elementos", elements),
  walls: called("", "Walls", "Tabiques", walls),
};

export const OPTIONS = {
  R_y: called(
    "R_y",
    "Reduction factor along Y",
    "Factor de reducción según Y",
    quantity(A.FACTOR, "Reduction factor along Y, if it differs", "Factor de reducción según Y, si es distinto"),
  ),
  C_d: named(
    STOREY.C_d,
    quantity(
      A.FACTOR,
      "Amplification of the displacements; R by default",
      "Amplificación de deformaciones; R por defecto",
    ),
  ),
  detached: A.detached,
  regular: A.regular,
  axial: named(
    CANTILEVER.axial,
    quantity(
      range("ratio", 0, 0.6),
      "Mean Pu/(f'c·Ag) of the walls, which stiffens them; 0 by default",
      "Pu/(f'c·Ag) medio de los tabiques, que los rigidiza; 0 por defecto",
    ),
  ),
  gross: called(
    "",
    "Gross sections",
    "Secciones brutas",
    flag(
      "Whether to take gross sections, and not the code's cracked ones",
      "Si se toman secciones brutas, y no las fisuradas de la norma",
    ),
  ),
  nu: A.poisson,
  ...A.WEIGHT_OPTIONS,
};

export type BuildingArguments = Read<typeof REQUIRED> & Partial<Read<typeof OPTIONS>>;

export interface Analysed extends StaticAnalysis {
  given: BuildingArguments;
  building: Building;
  action: Action;
}

function buildingOf(given: BuildingArguments, { materials }: Basis, w?: Working): Building {
  const z = A.risingLevels(given.z);
  const building = {
    z,
    elements: filled(given.elements),
    walls: filled(given.walls).map(({ storeys = z.length, ...wall }) => ({ ...wall, storeys })),
    unitWeight: given.gamma ?? unitWeightOf(materials, w?.ifUsed()),
    f2: given.f2,
  };
  const [en, es] = ["names a storey above the last level of z", "nombra un piso por encima de la última cota de z"];
  requireThat(
    building.elements.every(({ storey }) => storey <= z.length),
    "elements",
    en,
    es,
  );
  requireThat(
    building.walls.every(({ storeys }) => storeys <= z.length),
    "walls",
    en,
    es,
  );
  return building;
}

const NAMES = Object.keys({ ...REQUIRED, ...OPTIONS }) as (keyof BuildingArguments)[];

function analysed(given: BuildingArguments, basis: Basis, lines?: BuildingWorking): Analysed {
  const { group, R, R_y = R, C_d, detached = false, regular = false, axial = 0, nu = A.POISSON } = given;
  const w = lines?.whole;
  const action = {
    spectrum: spectrumOf(given.zone, given.site, w),
    group,
    R: { X: R, Y: R_y },
    C_d,
    detached,
    regular,
  };
  const building = buildingOf(given, basis, w);
  w?.given(ACTION.storeys, building.z.length);
  w?.given(CANTILEVER.nu, nu);
  w?.ifUsed().given(CANTILEVER.axial, axial);
  const effective = given.gross ? GROSS : crackedWall(axial, w);
  const { Ec } = basis.materials;
  const analysis = staticAnalysis(building, action, (wall, at) => rigidityOf(wall, Ec, nu, effective, at), lines);
  return { ...analysis, given, building, action };
}

const analyseOnce = keepingLast((basis: Basis, ...values: unknown[]): Analysed =>
  analysed(Object.fromEntries(NAMES.map((name, i) => [name, values[i]])) as unknown as BuildingArguments, basis),
);

/** The members of one call are storeys or walls of one building, which is analysed once. */
export const analyse = (given: BuildingArguments, basis: Basis, lines?: BuildingWorking): Analysed =>
  lines ? analysed(given, basis, lines) : analyseOnce(basis, ...NAMES.map((name) => given[name]));

/** The building's working, opened with the rows of its tables. */
export function workingOf(w: Working, given: BuildingArguments, asked?: Direction): BuildingWorking {
  const [elementPlaces, wallPlaces] = [
    filledRows(given.elements).map(elementPlace),
    filledRows(given.walls).map(wallPlace),
  ];
  const writeRow = (
    at: Working,
    { fields }: Records<unknown>,
    row: Readonly<Partial<Record<string, number | string>>>,
  ): void => {
    for (const [name, field] of Object.entries(fields))
      if (field.term) at.given(field.term, field.printed?.(row[name]) ?? row[name]);
  };
  filled(given.elements).forEach((row, i) => writeRow(w.at(elementPlaces[i]), elements, row));
  filled(given.walls).forEach((row, i) => writeRow(w.at(wallPlaces[i]), walls, row));
  return new BuildingWorking(w, elementPlaces, wallPlaces, asked, given.R_y !== undefined);
}

export const EXAMPLE = {
  zone: 4,
  site: 2,
  group: "B",
  R: 2.5,
  z: [[3], [6]],
  elements: [
    ["1", 5, 4, 10, 8, 0.15, 3, 2, "dwelling"],
    ["2", 5, 4, 10, 8, 0.15, 2, 1, "roof"],
  ],
  walls: [
    ["X", 5, 0.1, 3, 20],
    ["X", 5, 7.9, 2.5, 20],
    ["Y", 0.1, 4, 3, 20],
    ["Y", 9.9, 4, 3, 20],
  ],
};
