import { cantilever, steepestStorey, storeyWind, type StoreyResponse } from "../../../core/actions/storey-wind";
import { tabulatedWind } from "../../../core/codes/nbe88/loads";
import { windPressure } from "../../../core/codes/unit50/wind";
import { text } from "../../../core/text";
import { mechanics, cited, practice } from "../../../core/working/citation";
import type { Matrix } from "../../cells";
import { leftOut, loadIsGiven, notChecked, type Check } from "../../checks";
import { define, step } from "../../define";
import { choice, flag } from "../../parameters/choice";
import type { Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { HEIGHT } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { fields, ratioOf } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { rising, forEach } from "../parts/lists";

const FACTOR = R.range("ratio", 0.5, 1.5);

const SITE = {
  v_k: quantity(R.range("speed", 10, 90), "Characteristic wind speed", "Velocidad característica del viento"),
  roughness: choice(
    { I: ["I", "I"], II: ["II", "II"], III: ["III", "III"], IV: ["IV", "IV"] },
    "Roughness of the ground, from I (open) to IV (city)",
    "Rugosidad del terreno, de I (abierto) a IV (ciudad)",
  ),
};

const FACTORS = {
  K_t: quantity(
    FACTOR,
    "Topography: 1 (default), 1.1 exposed, 0.9 sheltered",
    "Topografía: 1 (por defecto), 1,1 expuesta, 0,9 protegida",
  ),
  K_d: quantity(FACTOR, "Size factor; 1 by default", "Factor de dimensiones; 1 por defecto"),
  K_k: quantity(FACTOR, "Safety group's factor; 1 by default", "Factor del grupo de seguridad; 1 por defecto"),
};

const PRESSURE = {
  K_z: ["ratio", "Height factor", "Factor de altura", cited("UNIT 50-84 6.2", "k·(z/10)^α, z ≥ 5 m")],
  v_c: ["speed", "Design speed", "Velocidad de cálculo", cited("UNIT 50-84 6.2", "K_t·K_z·K_d·K_k·v_k")],
  q_c: ["areaLoad", "Dynamic pressure", "Presión dinámica", cited("UNIT 50-84", "v_c²/16.3 daN/m²")],
  p: ["areaLoad", "Wind pressure", "Presión del viento", cited("UNIT 50-84", "c·q_c")],
} as const;

export const wind = define({
  name: "WIND",
  group: "actions",
  summary: text("Wind pressure at a height, by UNIT 50-84", "Presión del viento a una altura, según UNIT 50-84"),
  required: { z: quantity({ ...HEIGHT, min: 0 }, "Height above the ground", "Altura sobre el terreno"), ...SITE },
  options: {
    c: quantity(R.range("ratio", -4, 4), "Pressure coefficient; 1 by default", "Coeficiente de presión; 1 por defecto"),
    ...FACTORS,
  },
  compute: ({ z, ...site }) => windPressure(site, z),
  headline: "p",
  results: fields(PRESSURE),
  example: { z: 20, v_k: 43.9, roughness: "III" },
});

export const windTable = define({
  name: "WINDNBE",
  group: "actions",
  summary: text("Dynamic wind pressure, by NBE-AE/88", "Presión dinámica del viento, según NBE-AE/88"),
  required: { H: quantity(HEIGHT, "Height of the building's top", "Altura de coronación del edificio") },
  options: {
    exposed: flag("Whether the site is exposed", "Si la situación es expuesta", {
      yes: ["exposed", "expuesta"],
      no: ["normal"],
    }),
  },
  compute: ({ H, exposed = false }, { materials }) => tabulatedWind(H, exposed, materials.g),
  headline: "w",
  results: fields({
    v: ["speed", "Wind speed", "Velocidad del viento", cited("NBE-AE/88 V", "v(H)")],
    w: ["areaLoad", "Dynamic pressure", "Presión dinámica", cited("NBE-AE/88 V", "w(H)")],
  }),
  example: { H: 18 },
});

const levels = list(HEIGHT, "Levels of the floors, from the lowest", "Cotas de los pisos, desde el más bajo");
const inertias = list(
  R.range("planInertia", 1e8, 1e17),
  "Inertia of the core under each floor, or one for all",
  "Inercia del núcleo bajo cada piso, o una para todos",
);
const limit = quantity(
  R.range("count", 100, 5000),
  "Height over allowed drift; 750 by default",
  "Altura sobre desplazamiento admisible; 750 por defecto",
);

const MOST_FLOORS = 200;

interface Sway extends Record<keyof typeof SWAY, number> {
  z: number[];
  storeys: StoreyResponse[];
  ratios: Record<"building" | "storey", number>;
}

/** CTE DB-SE 4.3.3.2 pairs this with 1/500 for the building. A laxer `limit` keeps that proportion. */
const STOREY_DRIFT = 1 / 250;

function sway(z: number[], F: number[], I: readonly (number | undefined)[], E: number, share = 750): Sway {
  const inertia = forEach("I", I, z.length);
  const storeys = cantilever(
    z.map((level, i) => ({ z: level, F: F[i], I: inertia[i] })),
    E,
  );
  const [{ V, M }, { drift }, drift_max] = [storeys[0], storeys[z.length - 1], z[z.length - 1] / share];
  // Under forces of both signs, a lower floor may move more than the top.
  const greatest = Math.max(...storeys.map((storey) => Math.abs(storey.drift)));
  const theta = steepestStorey(z, storeys);
  const theta_max = Math.max(STOREY_DRIFT, 2 / share);
  const ratios = { building: greatest / drift_max, storey: theta / theta_max };
  return { z, storeys, V, M, drift, drift_max, theta, theta_max, ratios, ratio: Math.max(...Object.values(ratios)) };
}

const SWAY = {
  V: ["force", "Shear at the base", "Cortante en la base", mechanics("Σ F")],
  M: ["moment", "Moment at the base", "Momento en la base", mechanics("Σ F·z")],
  drift: ["fine", "Drift of the top", "Desplazamiento en la coronación", mechanics("∬ M/(Ec·I)")],
  drift_max: ["fine", "Drift allowed", "Desplazamiento admisible", practice("H/limit")],
  theta: ["ratio", "Greatest drift of a storey", "Mayor distorsión de una planta", mechanics("max |Δdrift|/h")],
  theta_max: [
    "ratio",
    "Drift allowed in a storey",
    "Distorsión admisible de una planta",
    cited("CTE DB-SE 4.3.3.2", "max(1/250, 2/limit)"),
  ],
  ratio: ratioOf("max(|drift|/drift_max, theta/theta_max)"),
} as const;

const PRACTICE = SWAY.drift_max[3].clause;

const SWAY_CHECKS: readonly Check<Sway>[] = [
  {
    name: text("Drift of the building", "Desplazamiento del edificio"),
    failure: text("the drift is over its limit", "el desplazamiento supera su límite"),
    clause: PRACTICE,
    judge: (r) => r.ratios.building,
  },
  {
    name: text("Drift of each storey", "Distorsión de cada planta"),
    failure: text("a storey's drift is over its limit", "la distorsión de una planta supera su límite"),
    clause: SWAY.theta_max[3].clause,
    judge: (r) => r.ratios.storey,
  },
  leftOut(text("Torsion and second-order effects", "Torsión y segundo orden"), "–"),
  leftOut(text("Strength of the core", "Resistencia del núcleo"), "–", use("CORE")),
];

const forceList = list(R.FORCE, "Service force on each floor", "Fuerza de servicio en cada piso");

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
  compute(args, { materials }): Drift {
    const z = rising("z", args.z, MOST_FLOORS);
    const swayed = sway(z, forEach("F", args.F.values, z.length), args.I, materials.Ec, args.limit);
    return { ...swayed, bareZeros: args.F.bareZeros.slice(0, z.length) };
  },
  headline: "drift",
  results: {
    ...fields(SWAY),
    storeys: [
      step(
        ["span", "force", "moment", "fine"],
        "Rows of level, shear, moment and drift",
        "Filas de cota, cortante, momento y desplazamiento",
        SWAY.drift[3],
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
    width: list(
      R.range("span", 500, 300_000),
      "Width facing the wind under each floor, or one for all",
      "Ancho expuesto bajo cada piso, o uno para todos",
    ),
    I: inertias,
    ...SITE,
    c: quantity(
      R.range("ratio", 0.1, 4),
      "Force coefficient: windward plus leeward",
      "Coeficiente de fuerza: barlovento más sotavento",
    ),
  },
  options: { ...FACTORS, limit },
  compute({ z: given, width, I, limit: share, ...site }, { materials }): WindSway {
    const z = rising("z", given, MOST_FLOORS);
    const widths = forEach("width", width, z.length);
    const { p, F, ground } = storeyWind(
      site,
      z.map((level, i) => ({ z: level, width: widths[i] })),
    );
    const swayed = sway(z, F, I, materials.Ec, share);
    const factorAssumed = !site.K_t || !site.K_k;
    return { ...windPressure(site, z[z.length - 1]), ...swayed, V: swayed.V + ground, pressures: p, F, factorAssumed };
  },
  headline: "V",
  results: {
    ...fields({ ...PRESSURE, ...SWAY }),
    storeys: [
      step(
        ["span", "areaLoad", "force", "force", "moment", "fine"],
        "Rows of level, pressure, force, shear, moment and drift",
        "Filas de cota, presión, fuerza, cortante, momento y desplazamiento",
        mechanics("F = Σ p·b·h/2"),
      ),
      (r) => r.storeys.map(({ V, M, drift }, i) => [r.z[i], r.pressures[i], r.F[i], V, M, drift]),
    ],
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
