import { fireRating, type FireRating } from "../../../core/cellular/fire";
import { BETWEEN_DWELLINGS, soundReduction } from "../../../core/cellular/sound";
import { text } from "../../../core/text";
import { cited, comparison, mechanics } from "../../../core/working/citation";
import { leftOut, needs } from "../../checks";
import { define } from "../../define";
import { quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { fields, ratioOf } from "../parts/fields";
import { DENSITY, thickness } from "./arguments";
import { aci523, mendozaCode } from "./sources";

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
  required: { t: thickness, density: quantity(DENSITY, "Oven-dry density", "Densidad seca en horno") },
  options: { F_req: quantity(range("minutes", 15, 360), "Rating required", "Resistencia exigida") },
  compute: ({ t, density, F_req }) => fireRating(t, density, F_req),
  headline: "F",
  results: fields({
    F_test: [
      "minutes",
      "Rating by tests of cellular concrete",
      "Según ensayos de hormigón celular",
      aci523(text("table, by thickness and density", "tabla, según espesor y densidad")),
    ],
    F_code: [
      "minutes",
      "Rating as reinforced concrete",
      "Como hormigón armado no portante",
      mendozaCode("F30…F180: t ≥ 6 | 8 | 10 | 11 | 14 cm"),
    ],
    F: ["minutes", "Fire rating", "Resistencia al fuego", comparison("max(F_test, F_code)")],
    t_min: [
      "size",
      "Least thickness for the rating required",
      "Espesor mínimo para la exigida",
      comparison("F ≥ F_req"),
    ],
    ratio: ratioOf("t_min/t"),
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
  required: { t: thickness, density: quantity(DENSITY, "Air-dry density", "Densidad seca al aire") },
  options: {
    R_req: quantity(
      range("decibels", 20, 80),
      "Reduction required; by default 41 dB, Mendoza's between dwellings",
      "Aislación exigida; por defecto 41 dB, la de Mendoza entre viviendas",
    ),
  },
  compute({ t, density, R_req }) {
    const reduction = soundReduction(t, density);
    return { ...reduction, R_req, ratio: (R_req ?? BETWEEN_DWELLINGS) / reduction.R };
  },
  headline: "R",
  results: fields({
    m: ["surfaceMass", "Mass of the leaf", "Masa de la hoja", mechanics(text("density·t", "densidad·t"))],
    R_law: [
      "decibels",
      "By the Spanish mass law",
      "Por la ley de masas española",
      cited("CTE DB-HR", "16.6·log m + 5 | m > 150: 36.5·log m − 38.5"),
    ],
    R_chart: [
      "decibels",
      "By the Buenos Aires chart",
      "Por el gráfico de Buenos Aires",
      { formula: "44 + 4·log₂(m/160)", clause: text("Mendoza report 3.4", "Memoria de Mendoza 3.4") },
    ],
    R: ["decibels", "Sound reduction", "Aislación acústica", comparison("min(R_law, R_chart)")],
    ratio: ratioOf("R_req/R"),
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
