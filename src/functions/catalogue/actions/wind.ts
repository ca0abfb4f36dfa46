import { DRIFT_SOURCES, USUAL_DRIFT_LIMIT, storeyDriftLimit } from "../../../core/actions/drift-limits";
import { cantilever, steepestStorey, storeyWind, type StoreyResponse } from "../../../core/actions/storey-wind";
import { SWAY, TOP, WIND, storeyAt } from "../../../core/actions/terms";
import { tabulatedWind } from "../../../core/codes/nbe88/loads";
import { WIND_SOURCES, windPressure } from "../../../core/codes/unit50/wind";
import { text } from "../../../core/text";
import { cited, comparison, mechanics, series } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term, termAt, type Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import type { Matrix } from "../../cells";
import { leftOut, loadIsGiven, notChecked, type Check } from "../../checks";
import { define, step } from "../../define";
import { choice, flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { HEIGHT } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { requireWith } from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { rising, forEach } from "../parts/lists";
import { BY_FLOOR } from "./wind-storeys";

const FACTOR = R.range("ratio", 0.5, 1.5);

const SITE = {
  v_k: named(
    WIND.v_k,
    quantity(R.range("speed", 10, 90), "Characteristic wind speed", "Velocidad característica del viento"),
  ),
  roughness: called(
    "",
    "Roughness",
    "Rugosidad",
    choice(
      { I: ["I", "I"], II: ["II", "II"], III: ["III", "III"], IV: ["IV", "IV"] },
      "Roughness of the ground, from I (open) to IV (city)",
      "Rugosidad del terreno, de I (abierto) a IV (ciudad)",
    ),
  ),
};

const FACTORS = {
  K_t: named(
    WIND.K_t,
    quantity(
      FACTOR,
      "Topography: 1 (default), 1.1 exposed, 0.9 sheltered",
      "Topografía: 1 (por defecto), 1,1 expuesta, 0,9 protegida",
    ),
  ),
  K_d: named(WIND.K_d, quantity(FACTOR, "Size factor; 1 by default", "Factor de dimensiones; 1 por defecto")),
  K_k: named(
    WIND.K_k,
    quantity(FACTOR, "Safety group's factor; 1 by default", "Factor del grupo de seguridad; 1 por defecto"),
  ),
};

const PRESSURE = ["K_z", "v_c", "q_c", "p"] as const;

export const wind = define({
  name: "WIND",
  group: "actions",
  summary: text("Wind pressure at a height, by UNIT 50-84", "Presión del viento a una altura, según UNIT 50-84"),
  required: {
    z: named(WIND.z, quantity({ ...HEIGHT, min: 0 }, "Height above the ground", "Altura sobre el terreno")),
    ...SITE,
  },
  options: {
    c: named(
      WIND.c,
      quantity(R.range("ratio", -4, 4), "Pressure coefficient; 1 by default", "Coeficiente de presión; 1 por defecto"),
    ),
    ...FACTORS,
  },
  compute: ({ z, ...site }, _, w) => windPressure(site, z, w),
  headline: "p",
  results: fields(Object.fromEntries(PRESSURE.map((key) => [key, [WIND[key], WIND_SOURCES[key]]]))),
  example: { z: 20, v_k: 43.9, roughness: "III" },
});

const EXPOSED = term("", "text", "Exposed site", "Situación expuesta");
const BY_HEIGHT = cited("NBE-AE/88 V", text("table, for {H} and the site", "tabla, según {H} y la situación"));
const TABULATED = {
  v: [term("v", "speed", "Wind speed", "Velocidad del viento"), BY_HEIGHT],
  w: [term("w", "areaLoad", "Dynamic pressure", "Presión dinámica"), BY_HEIGHT],
} as const;

export const windTable = define({
  name: "WINDNBE",
  group: "actions",
  summary: text("Dynamic wind pressure, by NBE-AE/88", "Presión dinámica del viento, según NBE-AE/88"),
  required: {
    H: called(
      "H",
      "Height of the top",
      "Altura de coronación",
      quantity(HEIGHT, "Height of the building's top", "Altura de coronación del edificio"),
    ),
  },
  options: {
    exposed: named(
      EXPOSED,
      flag("Whether the site is exposed", "Si la situación es expuesta", {
        yes: ["exposed", "expuesta"],
        no: ["normal"],
      }),
    ),
  },
  compute({ H, exposed = false }, { materials }, w) {
    const found = tabulatedWind(H, exposed, materials.g);
    w?.given(EXPOSED, exposed);
    w?.found(...TABULATED.v, found.v);
    w?.found(...TABULATED.w, found.w);
    return found;
  },
  headline: "w",
  results: fields(TABULATED),
  example: { H: 18 },
});

const levels = named(
  SWAY.z,
  list(HEIGHT, "Levels of the floors, from the lowest", "Cotas de los pisos, desde el más bajo"),
);
const inertias = named(
  SWAY.I,
  list(
    R.range("planInertia", 1e8, 1e17),
    "Inertia of the core under each floor, or one for all",
    "Inercia del núcleo bajo cada piso, o una para todos",
  ),
);
export const limit = named(
  SWAY.limit,
  quantity(
    R.range("count", 100, 5000),
    "Height over allowed drift; 750 by default",
    "Altura sobre desplazamiento admisible; 750 por defecto",
  ),
);

export const MOST_FLOORS = 200;

interface Sway extends Record<keyof typeof SWAY_RESULTS, number> {
  z: number[];
  storeys: StoreyResponse[];
  ratios: Record<"building" | "storey", number>;
}

const SOURCES = { drift: mechanics("∬ M/(Ec·I)"), ...DRIFT_SOURCES };

const SWAY_RESULTS = {
  V: [SWAY.V, mechanics("Σ F")],
  M: [SWAY.M, mechanics("Σ F·z")],
  drift: [SWAY.drift, SOURCES.drift],
  drift_max: [SWAY.drift_max, SOURCES.drift_max],
  theta: [SWAY.theta, mechanics("max(abs(Δδ)/h)")],
  theta_max: [SWAY.theta_max, SOURCES.theta_max],
  ratio: [GOVERNING_RATIO, SOURCES.ratio],
} as const;

interface Core {
  z: number[];
  F: number[];
  I: number[];
  E: number;
  share?: number;
  /** The wind that goes straight to the foundation. */
  ground?: number;
}

const greatestOf = (item: string, count: number): string =>
  count > 1 ? `max(${series(item, count, "; ")})` : series(item, count);

function sway({ z, F, I, E, share = USUAL_DRIFT_LIMIT, ground = 0 }: Core, w?: Working): Sway {
  const count = z.length;
  w?.given(SWAY.limit, share);
  const storeys = cantilever(
    z.map((level, i) => ({ z: level, F: F[i], I: I[i] })),
    E,
    w,
  );
  const [V, { M }, { drift }] = [storeys[0].V + ground, storeys[0], storeys[count - 1]];
  w?.line(SWAY.V, mechanics(ground ? "V@1 + W@1/2" : "V@1"), V);
  w?.line(SWAY.M, mechanics("M@1"), M);
  w?.line(SWAY.drift, mechanics(`δ@${count}`), drift);
  const drift_max = z[count - 1] / share;
  w?.calling({ H: `z@${count}` }).line(SWAY.drift_max, SOURCES.drift_max, drift_max);
  // Under forces of both signs, a lower floor may move more than the top.
  const sizes = storeys.map((storey) => Math.abs(storey.drift));
  const greatest = Math.max(...sizes);
  const building = greatest / drift_max;
  w?.line(SWAY.ratio_building, comparison(`abs(δ@${sizes.lastIndexOf(greatest) + 1})/δ_lim`), building);
  const theta = steepestStorey(z, storeys, w);
  w?.line(SWAY.theta, mechanics(greatestOf("θ@#", count)), theta);
  const theta_max = storeyDriftLimit(share);
  w?.line(SWAY.theta_max, SOURCES.theta_max, theta_max);
  const ratios = { building, storey: theta / theta_max };
  w?.line(SWAY.ratio_storey, comparison("θ_max/θ_lim"), ratios.storey);
  const ratio = Math.max(ratios.building, ratios.storey);
  w?.line(GOVERNING_RATIO, SOURCES.ratio, ratio);
  return { z, storeys, V, M, drift, drift_max, theta, theta_max, ratios, ratio };
}

function writeStoreys(w: Working, columns: readonly (readonly [Term, readonly number[]])[]): void {
  columns[0][1].forEach((_, i) => {
    for (const [column, values] of columns) w.at(storeyAt(i)).given(column, values[i]);
  });
}

const PRACTICE = SOURCES.drift_max.clause;

export const DRIFT_CHECKS: readonly Check<Pick<Sway, "ratios">>[] = [
  {
    name: text("Drift of the building", "Desplazamiento del edificio"),
    failure: text("the drift is over its limit", "el desplazamiento supera su límite"),
    clause: PRACTICE,
    judge: (r) => r.ratios.building,
  },
  {
    name: text("Drift of each storey", "Distorsión de cada planta"),
    failure: text("a storey's drift is over its limit", "la distorsión de una planta supera su límite"),
    clause: SOURCES.theta_max.clause,
    judge: (r) => r.ratios.storey,
  },
];

const SWAY_CHECKS: readonly Check<Sway>[] = [
  ...DRIFT_CHECKS,
  leftOut(text("Torsion and second-order effects", "Torsión y segundo orden"), "–"),
  leftOut(text("Strength of the core", "Resistencia del núcleo"), "–", use("CORE")),
];

const forceList = named(SWAY.F, list(R.FORCE, "Service force on each floor", "Fuerza de servicio en cada piso"));

/** With the places of the bare zeros, which may be empty cells. */
const floorForces: Parameter<{ values: (number | undefined)[]; bareZeros: boolean[] }> = {
  ...forceList,
  whenBlank: undefined,
  read: (given, context) => ({
    values: forceList.read(given, context),
    bareZeros: (given as Matrix).flat().map((cell) => cell === 0),
  }),
};

type Drift = Sway & { bareZeros: boolean[] };

const BY_STOREY = text("Results by storey", "Resultados por planta");

const CANTILEVER = text(
  "The core is a cantilever in bending, fixed at level 0. Shear strain, cracking, the foundation's rotation and second-order effects are not included: reduce I for them.",
  "El núcleo es una ménsula a flexión, empotrada en la cota 0. No se incluyen deformación por cortante, fisuración, giro de la fundación ni segundo orden: reduzca I para considerarlos.",
);

export const drift = define({
  name: "DRIFT",
  group: "actions",
  summary: text(
    "Drift of a cantilever core under floor forces",
    "Desplazamiento de un núcleo en ménsula bajo fuerzas por piso",
  ),
  remarks: CANTILEVER,
  required: {
    z: levels,
    F: floorForces,
    I: inertias,
  },
  options: { limit },
  compute(args, { materials }, w): Drift {
    const z = rising("z", args.z, MOST_FLOORS);
    const [F, I] = [forEach("F", args.F.values, z.length), forEach("I", args.I, z.length)];
    if (w)
      writeStoreys(w, [
        [SWAY.z, z],
        [SWAY.F, F],
        [SWAY.I, I],
      ]);
    const swayed = sway({ z, F, I, E: materials.Ec, share: args.limit }, w);
    return { ...swayed, bareZeros: args.F.bareZeros.slice(0, z.length) };
  },
  headline: "drift",
  results: {
    ...fields(SWAY_RESULTS),
    storeys: [
      step(
        term(
          "",
          ["span", "force", "moment", "fine"],
          "Rows of level, shear, moment and drift",
          "Filas de cota, cortante, momento y desplazamiento",
          BY_STOREY,
        ),
        SOURCES.drift,
      ),
      (r) => r.storeys.map(({ V, M, drift }, i) => [r.z[i], V, M, drift]),
    ],
  },
  checks: [
    loadIsGiven<Drift>("F", (r) => r.bareZeros.includes(false)),
    leftOut<Drift>(
      text("Floors with no force", "Pisos sin fuerza"),
      text("Input", "Datos"),
      notChecked('a 0 may be an empty cell; type "0 kN"', 'un 0 puede ser una celda vacía; escriba "0 kN"'),
      (r) => r.bareZeros.includes(true) && r.bareZeros.includes(false),
    ),
    ...SWAY_CHECKS,
  ],
  example: { z: [[3], [6], [9]], F: [[40], [45], [25]], I: 0.5 },
});

type WindSway = Sway & ReturnType<typeof windPressure> & { pressures: number[]; F: number[]; factorAssumed: boolean };

const WIND_CHECKS: readonly Check<WindSway>[] = [...SWAY_CHECKS, leftOut(text("Vibration", "Vibraciones"), PRACTICE)];

const widths = named(
  WIND.width,
  list(
    R.range("span", 500, 300_000),
    "Width facing the wind under each floor, or one for all",
    "Ancho expuesto bajo cada piso, o uno para todos",
  ),
);

/** So that one table of storeys serves both directions. */
const SECOND_DIRECTION = {
  direction: called(
    "",
    "Direction",
    "Dirección",
    choice(
      { X: ["X", "X"], Y: ["Y", "Y"] },
      "X, the default, takes width and I; Y takes width_y and I_y",
      "X, por defecto, toma width e I; Y toma width_y e I_y",
    ),
  ),
  width_y: called("b_y", "Width, wind along Y", "Ancho, viento según Y", {
    ...widths,
    about: text("The same as width, for the wind along Y", "Como width, para el viento según Y"),
  }),
  I_y: called("I_y", "Inertia, wind along Y", "Inercia, viento según Y", {
    ...inertias,
    about: text("The same as I, for the wind along Y", "Como I, para el viento según Y"),
  }),
};

export const windLoad = define({
  name: "WINDLOAD",
  group: "actions",
  summary: text(
    "Floor forces by UNIT 50-84, and the core's drift",
    "Fuerzas por piso según UNIT 50-84, y desplazamiento del núcleo",
  ),
  remarks: CANTILEVER,
  required: {
    z: levels,
    width: widths,
    I: inertias,
    ...SITE,
    c: called(
      "c",
      "Force coefficient",
      "Coeficiente de fuerza",
      quantity(
        R.range("ratio", 0.1, 4),
        "Force coefficient: windward plus leeward",
        "Coeficiente de fuerza: barlovento más sotavento",
      ),
    ),
  },
  options: { ...FACTORS, limit, ...SECOND_DIRECTION },
  compute({ z: given, width, I: inertia, limit: share, direction, width_y, I_y, ...site }, { materials }, w): WindSway {
    const z = rising("z", given, MOST_FLOORS);
    const along = (name: string, x: typeof width, y?: typeof width): number[] => {
      if (direction !== "Y") return forEach(name, x, z.length);
      requireWith(`${name}_y`, y, "direction");
      return forEach(`${name}_y`, y, z.length);
    };
    const [b, I] = [along("width", width, width_y), along("I", inertia, I_y)];
    if (w)
      writeStoreys(w, [
        [SWAY.z, z],
        [WIND.width, b],
        [SWAY.I, I],
      ]);
    const { p, F, ground } = storeyWind(
      site,
      z.map((level, i) => ({ z: level, width: b[i] })),
      w,
    );
    const swayed = sway({ z, F, I, E: materials.Ec, share, ground }, w);
    const factorAssumed = !site.K_t || !site.K_k;
    return { ...windPressure(site, z[z.length - 1]), ...swayed, pressures: p, F, factorAssumed };
  },
  headline: "V",
  results: {
    ...fields(Object.fromEntries(PRESSURE.map((key) => [key, [termAt(WIND[key], TOP), WIND_SOURCES[key]]]))),
    ...fields(SWAY_RESULTS),
    storeys: [
      step(
        term(
          "",
          ["span", "areaLoad", "force", "force", "moment", "fine"],
          "Rows of level, pressure, force, shear, moment and drift",
          "Filas de cota, presión, fuerza, cortante, momento y desplazamiento",
          BY_STOREY,
        ),
        mechanics("F = Σ p·b·h/2"),
      ),
      (r) => r.storeys.map(({ V, M, drift }, i) => [r.z[i], r.pressures[i], r.F[i], V, M, drift]),
    ],
    ...BY_FLOOR,
  },
  checks: WIND_CHECKS,
  notes: [
    [text("K_t or K_k is left out, and taken as 1", "K_t o K_k se omite, y se toma como 1"), (r) => r.factorAssumed],
    [
      text("c is under 1: it may lack the leeward suction", "c es menor que 1: puede faltar la succión de sotavento"),
      (r) => r.p < r.q_c,
    ],
  ],
  example: { z: [[3], [6], [9]], width: 20, I: 0.5, v_k: 43.9, roughness: "III", c: 1.3 },
});
