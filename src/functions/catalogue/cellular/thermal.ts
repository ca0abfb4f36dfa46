import { conductivityOf } from "../../../core/cellular/conductivity";
import { CONDUCTIVITY_TABLE } from "../../../core/cellular/sources";
import { HEAT, HEAT_LIMIT, MIX, SEASONS, THICKNESS } from "../../../core/cellular/terms";
import {
  HEAT_SOURCES,
  LEVELS,
  layerResistance,
  transmittance,
  type Enclosure,
  type Level,
  type Transmittance,
  type Zone,
} from "../../../core/cellular/transmittance";
import { sum } from "../../../core/numeric";
import { text, type Text } from "../../../core/text";
import { cited, comparison, series } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { numbered, termAt } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { leftOut, loadIsGiven, type Check } from "../../checks";
import { define, step, type Result } from "../../define";
import { choice } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { orForgotten, quantity } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import { DENSITY, airDry } from "./arguments";

export const conductivity = define({
  name: "CONDUCTIVITY",
  group: "cellular",
  summary: text(
    "Thermal conductivity of cellular concrete, from its dry density",
    "Conductividad térmica del hormigón celular, según su densidad seca",
  ),
  remarks: text(
    "From 600 to 1920 kg/m³. Damp concrete conducts more.",
    "De 600 a 1920 kg/m³. El hormigón húmedo conduce más.",
  ),
  required: { density: airDry },
  compute: ({ density }, _, w) => ({ k: conductivityOf(density, w) }),
  headline: "k",
  results: fields({ k: [MIX.k, CONDUCTIVITY_TABLE] }),
  example: { density: 1600 },
});

/** A zone goes by its numeral, its number or any of its subzones, which share its limits. */
const zoneWords = (numeral: Zone, number: number): [string, string, ...string[]] => [
  numeral,
  numeral,
  String(number),
  ...["a", "b", "c", "d"].map((subzone) => numeral + subzone),
];

const zoneChoice = choice<Zone>(
  {
    I: zoneWords("I", 1),
    II: zoneWords("II", 2),
    III: zoneWords("III", 3),
    IV: zoneWords("IV", 4),
    V: zoneWords("V", 5),
    VI: zoneWords("VI", 6),
  },
  "Climate zone of IRAM 11603",
  "Zona bioambiental de la IRAM 11603",
);

const zone: typeof zoneChoice = {
  ...called("", "Climate zone", "Zona bioambiental", zoneChoice),
  read: (cell, context) => zoneChoice.read(Number.isInteger(cell) && Number(cell) > 0 ? String(cell) : cell, context),
};

type List = readonly (number | undefined)[];

/** Each layer's resistance, from the one property that it is given. */
function resistances(t: List, k: List, density: List, R: List, w?: Working): number[] {
  let count = 0;
  const rows = Math.max(t.length, k.length, density.length, R.length);
  return Array.from({ length: rows }).flatMap((_, i) => {
    const [thick, own, dry, whole] = [t, k, density, R].map((values) => values.at(i));
    const given = [own, dry, whole].filter((value) => value !== undefined).length;
    if (thick === undefined && given === 0) return [];
    requireThat(
      thick !== undefined && given === 1,
      "t",
      `layer ${i + 1} needs a thickness, and just one of k, density and R`,
      `la capa ${i + 1} necesita un espesor, y solo uno entre k, density y R`,
    );
    const layer = w?.at(numbered(++count, "layer", "capa"));
    layer?.given(THICKNESS, thick);
    layer?.given(MIX.k, own);
    layer?.given(MIX.air_dry, dry);
    layer?.given(HEAT.R, whole);
    return [whole ?? layerResistance(thick, own ?? conductivityOf(dry as number, layer), layer)];
  });
}

interface Checked extends Transmittance {
  R_layers: number;
  level: Level;
  t_ed?: number;
  /** Which of the options with a default were left out. */
  assumed: Record<"element" | "absorptance", boolean>;
  ratio: number;
}

const ELEMENTS = { wall: ["wall", "muro", "pared", "tabique"], roof: ["roof", "techo", "cubierta"] } as const;

const REACHED = cited("IRAM 11605", text("U ≤ limit, both seasons", "K ≤ límite, en ambas estaciones"));

const levelReached = ({ reached }: Transmittance): Text | string => reached ?? text("none", "ninguno");

type Season = keyof typeof SEASONS;

function ofSeason(season: Season): Record<string, Result<Checked>> {
  const when = SEASONS[season];
  const limits = LEVELS.map((level): [string, Result<Checked>] => [
    `${level}_${season}`,
    [step(termAt(HEAT_LIMIT[level], when), HEAT_SOURCES[season]), (r) => r[season].limits?.[level]],
  ]);
  return {
    [`U_${season}`]: [step(termAt(HEAT.U, when), HEAT_SOURCES.U), (r) => r[season].U],
    ...Object.fromEntries(limits),
  };
}

const ratioIn = (season: Season, found: Transmittance, level: Level): number | undefined =>
  found[season].limits && found[season].U / found[season].limits[level];

function withinLimit(season: Season): Check<Checked> {
  const when = SEASONS[season];
  return {
    name: text(`Transmittance in ${when.en}`, `Transmitancia en ${when.es}`),
    failure: text(`the transmittance is over the ${when.en} limit`, `la transmitancia supera el límite de ${when.es}`),
    clause: HEAT_SOURCES[season].clause,
    judge: (r) => ratioIn(season, r, r.level),
  };
}

function writeVerdict(w: Working, found: Transmittance, level: Level): void {
  w.found(HEAT.reached, REACHED, levelReached(found));
  for (const season of ["winter", "summer"] as const)
    w.at(SEASONS[season]).line(HEAT.ratio, comparison(`U/U_${level}`), ratioIn(season, found, level));
  w.line(GOVERNING_RATIO, comparison(found.summer.limits ? "max(η@w; η@s)" : "η@w"), found.ratios[level]);
}

export const uValue = define({
  name: "UVALUE",
  group: "cellular",
  summary: text(
    "Thermal transmittance of a layered wall or roof, against IRAM 11605",
    "Transmitancia térmica de un muro o techo por capas, según la IRAM 11605",
  ),
  remarks: text(
    "Give each layer a thickness, and one of k, density (cellular concrete only) and R (an air gap or a hollow block). Zones V and VI have no summer limit.",
    "Dé a cada capa un espesor, y uno entre k, densidad (solo hormigón celular) y R (cámara de aire o bloque hueco). Las zonas V y VI no tienen límite de verano.",
  ),
  required: {
    t: named(THICKNESS, list(range("size", 0.05, 2000), "Thickness of each layer", "Espesor de cada capa")),
    k: named(MIX.k, {
      ...list(range("conductivity", 0.01, 400), "Its conductivity", "Su conductividad"),
      whenBlank: [],
    }),
    t_ed: named(
      HEAT.t_ed,
      orForgotten(
        quantity(
          range("temperature", -40, 25),
          "Outside design temperature in winter",
          "Temperatura exterior de diseño en invierno",
        ),
      ),
    ),
    zone,
    level: called(
      "",
      "Level of comfort",
      "Nivel de confort",
      choice<Level>(
        {
          A: ["A", "A", "recommended", "recomendado"],
          B: ["B", "B", "medium", "medio"],
          C: ["C", "C", "minimum", "mínimo"],
        },
        "Level of comfort required: A, B or C (the least)",
        "Nivel de confort exigido: A, B o C (el mínimo)",
      ),
    ),
  },
  options: {
    density: named(
      MIX.air_dry,
      list(DENSITY, "Its air-dry density, if cellular concrete", "Su densidad seca al aire, si es hormigón celular"),
    ),
    R: named(
      HEAT.R,
      list(
        range("thermalResistance", 0.001, 10),
        "Its resistance, if tabulated whole",
        "Su resistencia, si está tabulada",
      ),
    ),
    element: named(
      HEAT.element,
      choice<Enclosure>(ELEMENTS, "Wall (the default) or roof", "Muro (por defecto) o techo"),
    ),
    absorptance: named(
      HEAT.absorptance,
      quantity(
        range("ratio", 0.1, 1),
        "Solar absorptance of the outer face; 0.7 by default",
        "Absorción solar de la cara exterior; 0,7 por defecto",
      ),
    ),
  },
  compute({ t, k, density = [], R = [], t_ed, zone, level, element, absorptance }, _, w): Checked {
    const layers = resistances(t, k, density, R, w);
    requireThat(layers.length > 0, "t", "needs at least one layer", "necesita al menos una capa");
    const R_layers = sum(layers);
    w?.line(HEAT.R_layers, cited("IRAM 11601", series("R@#", layers.length)), R_layers);
    const exposure = { element: element ?? "wall", t_ed: t_ed ?? 0, zone, absorptance: absorptance ?? 0.7 };
    w?.given(HEAT.element, text(ELEMENTS[exposure.element][0], ELEMENTS[exposure.element][1]));
    w?.given(HEAT.t_ed, exposure.t_ed);
    w?.ifUsed().given(HEAT.absorptance, exposure.absorptance);
    const found = transmittance(R_layers, exposure, w);
    if (w) writeVerdict(w, found, level);
    const assumed = { element: !element, absorptance: !absorptance };
    return { ...found, R_layers, level, t_ed, assumed, ratio: found.ratios[level] };
  },
  headline: "U_winter",
  results: {
    ...fields({ R_layers: [HEAT.R_layers, cited("IRAM 11601", "Σ t/k + Σ R")] }),
    ...ofSeason("winter"),
    ...ofSeason("summer"),
    reached: [step(HEAT.reached, REACHED), (r: Checked) => levelReached(r)],
    ...fields({ ratio: [GOVERNING_RATIO, comparison("max(U/U_max)")] }),
  },
  checks: [
    // An empty cell may arrive as 0, which has the laxest limit.
    {
      ...loadIsGiven("t_ed", (r: Checked) => r.t_ed !== undefined),
      failure: text(
        't_ed is 0, which is how Excel sends an empty cell: give it, or type "0 °C"',
        't_ed es 0, que es como Excel envía una celda vacía: indíquela, o escriba "0 °C"',
      ),
    },
    withinLimit("winter"),
    withinLimit("summer"),
    leftOut(text("Thermal bridges", "Puentes térmicos"), "IRAM 11605"),
    leftOut(text("Condensation", "Condensación"), "IRAM 11625"),
  ],
  notes: [
    [
      text("taken as a wall: a roof has lower limits", "se toma como muro: un techo tiene límites menores"),
      (r) => r.assumed.element,
    ],
    [
      text(
        "a medium colour is assumed: a dark one has a lower summer limit",
        "se supone un color medio: uno oscuro tiene un límite de verano menor",
      ),
      (r) => r.assumed.absorptance && !!r.summer.limits,
    ],
  ],
  example: { t: [[2], [20], [4]], k: [[0.93], [0.65], [0.035]], t_ed: -3.9, zone: "IV", level: "B" },
});
