// Arguments that the functions of this folder share.
import type { RiskGroup, Site, Zone } from "../../../core/codes/cirsoc103/spectrum";
import type { Element, Occupancy } from "../../../core/codes/cirsoc103/static-method";
import type { Direction } from "../../../core/seismic/plan";
import { ACTION, CANTILEVER, PLAN, REGULARITY, STOREY, WEIGHT } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { WALL as SHAPE } from "../../../core/walls/shear-wall-terms";
import { BadInput } from "../../cells";
import { choice, flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import { HEIGHT } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { rising } from "../parts/lists";

/** A choice whose words may be numbers. */
function numbered<T>(words: Parameter<string>, value: (word: string) => T): Parameter<T> {
  return {
    about: words.about,
    choices: words.choices,
    kind: "count",
    read(cell, context) {
      // Words are matched without their punctuation, which would make -1 and ".1" into 1.
      const written = typeof cell === "number" ? String(cell) : cell;
      return value(words.read(typeof written === "string" && /[-.,]\d/.test(written) ? "" : written, context));
    },
  };
}

/** Each name alone, and after each of the words that people put before it. */
const titled = (titles: string, names: string): string[] =>
  ["", ...titles.split(" ")].flatMap((title) => names.split(" ").map((name) => title + name));

const ZONE = "zone zona z";

const zones = numbered(
  choice(
    {
      0: ["zone 0", "zona 0"],
      1: ["1", "1", ...titled(ZONE, "1 I")],
      2: ["2", "2", ...titled(ZONE, "2 II")],
      3: ["3", "3", ...titled(ZONE, "3 III")],
      4: ["4", "4", ...titled(ZONE, "4 IV")],
    },
    'Seismic zone: 1 to 4, or the words "zone 0"',
    'Zona sísmica: 1 a 4, o las palabras "zona 0"',
  ),
  (word) => Number(word) as Zone,
);

const BARE_ZERO = text(
  'may be an empty cell: write 1 to 4, or the words "zone 0"',
  'puede ser una celda vacía: escriba de 1 a 4, o las palabras "zona 0"',
);

export const zone: Parameter<Zone> = {
  ...zones,
  term: ACTION.zone,
  read(cell, context) {
    if (cell === 0 || cell === "0") throw new BadInput(BARE_ZERO);
    return zones.read(cell, context);
  },
};

const SITE = "type tipo site sitio soil suelo";

export const site = named(
  ACTION.site,
  numbered(
    choice(
      {
        1: ["1", "1", ...titled(SITE, "1 I SA SB SC 1SA 1SB 1SC")],
        2: ["2", "2", ...titled(SITE, "2 II SD 2SD")],
        3: ["3", "3", ...titled(SITE, "3 III SE 3SE")],
        SF: ["SF", "SF", ...titled(SITE, "SF")],
      },
      "Spectral type: 1 (sites SA, SB, SC), 2 (SD) or 3 (SE)",
      "Tipo espectral: 1 (sitios SA, SB, SC), 2 (SD) o 3 (SE)",
    ),
    (word) => (word === "SF" ? word : Number(word)) as Site,
  ),
);

const GROUP = "group grupo";

const groups = choice<RiskGroup>(
  {
    Ao: ["Ao", "Ao", ...titled(GROUP, "Ao A0")],
    A: ["A", "A", ...titled(GROUP, "A")],
    B: ["B", "B", ...titled(GROUP, "B")],
    C: ["C", "C", ...titled(GROUP, "C")],
  },
  "Group of the building, by its use",
  "Grupo de la construcción, según su destino",
);

export const group: Parameter<RiskGroup> = {
  ...groups,
  term: ACTION.group,
  // Words are matched by their plain letters and digits, which would make A₀, Aº and A° into the lesser group A.
  read: (cell, context) =>
    groups.read(typeof cell === "string" ? cell.normalize("NFKC").replace(/[°˚Øø\u03bf]/g, "o") : cell, context),
};

export const FACTOR = R.range("ratio", 1, 7);
export const reduction = named(
  ACTION.R,
  quantity(
    FACTOR,
    "Reduction factor; 1.5 for a building that stays elastic",
    "Factor de reducción; 1,5 con comportamiento elástico",
  ),
);

export const PERIOD = R.range("period", 0, 20);
export const uncappedPeriod = named(
  ACTION.T_model,
  quantity({ ...PERIOD, min: 0.001 }, "Period, without its cap", "Período, sin su límite"),
);
export const PLACE = R.range("span", -1e6, 1e6);
export const WALL_LENGTH = R.range("span", 200, 40_000);
export const WALL_THICKNESS = R.range("size", 60, 1500);
export const MOST_STOREYS = 30;

export const direction = named(
  PLAN.direction,
  choice<Direction>({ X: ["X", "X"], Y: ["Y", "Y"] }, "Direction in plan", "Dirección en planta"),
);

export const WALL = {
  length: named(SHAPE.length, quantity(WALL_LENGTH, "Length of the wall", "Longitud del tabique")),
  t: named(SHAPE.t, quantity(WALL_THICKNESS, "Thickness", "Espesor")),
  height: named(SHAPE.height, quantity(HEIGHT, "Whole height, from the base", "Altura total, desde la base")),
};

export const poisson = named(
  CANTILEVER.nu,
  quantity(R.range("ratio", 0.05, 0.5), "Poisson's ratio; 0.2 by default", "Coeficiente de Poisson; 0,2 por defecto"),
);
export const POISSON = 0.2;

export const buildingHeight = named(ACTION.H, quantity(HEIGHT, "Height of the building", "Altura de la construcción"));
export const storeyCount = named(ACTION.storeys, wholeNumber(1, 100, "Number of storeys", "Número de pisos"));
export const levels = called(
  "z",
  "Levels",
  "Cotas",
  list(
    R.range("span", 1000, 200_000),
    "Levels of the floors over the base, from the lowest",
    "Cotas de los pisos sobre la base, desde el más bajo",
  ),
);

export const risingLevels = (given: readonly (number | undefined)[]): number[] => rising("z", given, MOST_STOREYS, 500);

export const detached = named(
  STOREY.detached,
  flag(
    "Whether the non-structural parts are safe from the drift (condition ND); no by default",
    "Si los elementos no estructurales están a salvo de la distorsión (condición ND); no por defecto",
  ),
);

export const regular = named(
  REGULARITY.declared,
  flag(
    "Over three storeys: whether the lines of table 2.5 on plan shape, wall lengths and weak storeys hold",
    "Con más de tres pisos: si se cumplen las líneas de la tabla 2.5 sobre forma en planta, longitud de tabiques y piso débil",
  ),
);

const SIDE = R.range("span", 10, 500_000);

export const ELEMENT_SIZE = {
  a: named(WEIGHT.a, quantity(SIDE, "Size along x", "Dimensión según x")),
  b: named(WEIGHT.b, quantity(SIDE, "Size along y", "Dimensión según y")),
};

export const ELEMENT_LOADS = {
  h: named(
    WEIGHT.h,
    quantity(
      R.range("span", 10, 12_000),
      "Depth or height of concrete that moves with the floor",
      "Espesor o altura de hormigón que se mueve con el piso",
    ),
  ),
  D: named(WEIGHT.D, quantity(R.AREA_LOAD, "Other permanent load, unfactored", "Otra carga permanente, sin mayorar")),
  L: named(WEIGHT.L, quantity(R.AREA_LOAD, "Live load, unfactored", "Sobrecarga, sin mayorar")),
  use: called(
    "",
    "Use",
    "Destino",
    choice<Occupancy>(
      {
        roof: ["roof", "techo", "cubierta", "azotea"],
        dwelling: ["dwelling", "vivienda", "office", "oficina", "oficinas"],
        assembly: ["assembly", "público", "public", "school", "escuela"],
        storage: ["storage", "depósito", "archive", "archivo"],
        full: ["full", "total", "tank", "tanque", "silo", "garage", "cochera"],
        other: ["other", "otro", "otros"],
      },
      "Use, which sets the share of L: roof 0, dwelling 0.25, assembly 0.5, storage 0.75, full 1 (the default), other 0.2",
      "Destino, que fija la fracción de L: techo 0, vivienda 0,25, público 0,5, depósito 0,75, total 1 (por defecto), otro 0,2",
    ),
  ),
  S: named(WEIGHT.S, quantity(R.AREA_LOAD, "Snow load", "Carga de nieve")),
  P: named(
    WEIGHT.P,
    quantity(R.range("force", 0, 1e9), "Further permanent weight, in all", "Peso permanente adicional, total"),
  ),
} satisfies Partial<Record<keyof Element, Parameter<unknown>>>;

export const WEIGHT_OPTIONS = {
  gamma: named(
    WEIGHT.gamma,
    quantity(
      R.range("volumeLoad", 3e-6, 3e-5),
      "Unit weight of the concrete; by default from the basis's density, or 25 kN/m³",
      "Peso específico del hormigón; por defecto el de la densidad de las bases, o 25 kN/m³",
    ),
  ),
  f2: named(
    WEIGHT.f2,
    quantity(
      R.range("ratio", 0.2, 1),
      "Share of the snow: 0.7 (the default), or 0.2 on a roof that sheds it",
      "Fracción de la nieve: 0,7 (por defecto), o 0,2 si la cubierta la evacua",
    ),
  ),
};

export const IN_ANY_BASIS = text(
  "By INPRES-CIRSOC 103 (2018), whatever the basis's code.",
  "Según INPRES-CIRSOC 103 (2018), cualquiera sea la norma de las bases.",
);
