import { FIRE_SOURCES, fireRating, type FireRating } from "../../../core/cellular/fire";
import { BETWEEN_DWELLINGS, SOUND_SOURCES, soundReduction } from "../../../core/cellular/sound";
import { aci523, mendozaCode } from "../../../core/cellular/sources";
import { FIRE, MIX, SOUND } from "../../../core/cellular/terms";
import { text } from "../../../core/text";
import { comparison } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { leftOut, needs } from "../../checks";
import { define } from "../../define";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { fields } from "../parts/fields";
import { DENSITY, airDry, thickness } from "./arguments";

export const fire = define({
  name: "FIRERATING",
  group: "cellular",
  summary: text(
    "Fire rating of a cellular concrete wall or slab, as a barrier",
    "Resistencia al fuego de un muro o losa de hormigón celular, como barrera",
  ),
  remarks: text(
    "It rates the passage of heat only: a member that bears load needs its own check in fire. The tests cover 400 to 1600 kg/m³ and 120 min or more; the rest is the building code's row for reinforced concrete. A rating of 0 is under a table's first.",
    "Solo califica el paso del calor: un elemento portante necesita su propia comprobación a fuego. Los ensayos cubren de 400 a 1600 kg/m³ y 120 min o más; el resto es la fila de hormigón armado del código de edificación. Un 0 no llega al primer valor de la tabla.",
  ),
  required: {
    t: thickness,
    density: named(MIX.oven_dry, quantity(DENSITY, "Oven-dry density", "Densidad seca en horno")),
  },
  options: { F_req: named(FIRE.F_req, quantity(range("minutes", 15, 360), "Rating required", "Resistencia exigida")) },
  compute: ({ t, density, F_req }, _, w) => fireRating(t, density, F_req, w),
  headline: "F",
  results: fields({
    F_test: [FIRE.F_test, FIRE_SOURCES.F_test],
    F_code: [FIRE.F_code, FIRE_SOURCES.F_code],
    F: [FIRE.F, FIRE_SOURCES.F],
    t_min: [FIRE.t_min, FIRE_SOURCES.t_min],
    ratio: [GOVERNING_RATIO, FIRE_SOURCES.ratio],
  }),
  checks: [
    {
      name: text("Passage of heat", "Paso del calor"),
      failure: text("too thin for the fire rating", "espesor insuficiente frente al fuego"),
      clause: aci523("").clause,
      judge: (r: FireRating) => r.ratio ?? needs("F_req"),
    },
    leftOut(text("Load bearing in fire", "Capacidad portante en incendio"), mendozaCode("").clause),
  ],
  notes: [
    [
      text(
        "rated as reinforced concrete: it needs over 0.2 % of steel each way",
        "calificado como hormigón armado: necesita más de 0,2 % de acero en cada dirección",
      ),
      (r: FireRating) => r.F > (r.F_test ?? 0),
    ],
    [
      text("no rating is required, so none is checked", "no se exige resistencia, y no se comprueba"),
      (r: FireRating) => r.ratio === undefined,
    ],
  ],
  example: { t: 12, density: 1500, F_req: 120 },
});

interface Sound {
  R_req?: number;
  ratio: number;
}

const SOUND_RATIO = [GOVERNING_RATIO, comparison("R_req/R")] as const;

export const sound = define({
  name: "SOUNDRATING",
  group: "cellular",
  summary: text(
    "Airborne sound reduction of a single leaf, estimated from its mass",
    "Aislación acústica de una hoja simple, estimada por su masa",
  ),
  remarks: text(
    "For a sealed leaf of 50 to 700 kg/m², with no flanking paths or impact noise. It is an estimate, and does not replace a test.",
    "Para una hoja sellada de 50 a 700 kg/m², sin transmisión lateral ni ruido de impacto. Es una estimación, y no sustituye a un ensayo.",
  ),
  required: { t: thickness, density: airDry },
  options: {
    R_req: named(
      SOUND.R_req,
      quantity(
        range("decibels", 20, 80),
        "Reduction required; by default 41 dB, Mendoza's between dwellings",
        "Aislación exigida; por defecto 41 dB, la de Mendoza entre viviendas",
      ),
    ),
  },
  compute({ t, density, R_req }, _, w) {
    if (R_req === undefined) w?.given(SOUND.R_req, BETWEEN_DWELLINGS, mendozaCode("").clause);
    const reduction = soundReduction(t, density, w);
    const ratio = (R_req ?? BETWEEN_DWELLINGS) / reduction.R;
    w?.line(...SOUND_RATIO, ratio);
    return { ...reduction, R_req, ratio };
  },
  headline: "R",
  results: fields({
    m: [SOUND.m, SOUND_SOURCES.m],
    R_law: [SOUND.R_law, SOUND_SOURCES.R_law],
    R_chart: [SOUND.R_chart, SOUND_SOURCES.R_chart],
    R: [SOUND.R, SOUND_SOURCES.R],
    ratio: SOUND_RATIO,
  }),
  checks: [
    {
      name: text("Airborne sound", "Ruido aéreo"),
      failure: text("too light for the sound reduction", "masa insuficiente para la aislación acústica"),
      clause: mendozaCode("").clause,
      judge: (r: Sound) => r.ratio,
    },
    leftOut(text("Flanking paths and impact noise", "Transmisión lateral y ruido de impacto"), "CTE DB-HR"),
  ],
  notes: [[text("R_req is taken as 41 dB", "R_req se toma como 41 dB"), (r: Sound) => r.R_req === undefined]],
  example: { t: 15, density: 1600 },
});
