import { deflectionLimits } from "../../../core/analysis/staged-deflection";
import {
  COLUMN_STRIP_K,
  STATIONS,
  deflectionAt,
  equivalentLoad,
  extremeOf,
  longTerm,
  panelDeflection,
  type LoadStage,
} from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { comparison, mechanics, scanlonMurray, type Citation } from "../../../core/working/citation";
import { needs } from "../../checks";
import { define, defineWithoutBasis, step } from "../../define";
import { flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";
import { restOfMember } from "../sections/rules";
import { ACTIVE_DEFLECTION, TOTAL_DEFLECTION, totalLimitSource } from "./deflection-checks";

const creep = (formula: string): Citation => ({ formula, clause: "EHE-08 50.2.2.3" });

export const DEFLECTION = {
  q: step(
    "lineLoad",
    "Load in equilibrium with the moments",
    "Carga en equilibrio con los momentos",
    scanlonMurray("8·(M_mid + (M_left + M_right)/2)/ln²"),
  ),
  f_mid: step(
    "fine",
    "Instantaneous deflection at midspan",
    "Flecha instantánea en el centro",
    scanlonMurray("5·q·ln⁴/(384·Ec·I) − k·(M_left + M_right)·ln²/(16·Ec·I)"),
  ),
  f_total: step("fine", "Total deflection", "Flecha total", creep("Σ fᵢ·[1 + sᵢ·(2 − ξ(tᵢ))/(1 + 50·ρ')]")),
  f_active: step("fine", "Active deflection", "Flecha activa", creep("f_total − f(t_partitions)")),
  f_active_lim: step(
    "fine",
    "Limit of the active deflection",
    "Límite de la flecha activa",
    (c) => c.service.sources.active,
  ),
  f_total_lim: step("fine", "Limit of the total deflection", "Límite de la flecha total", totalLimitSource),
  f_panel: step(
    "fine",
    "Deflection at the panel's centre",
    "Flecha en el centro del recuadro",
    scanlonMurray("(f_column,x + f_middle,y + f_column,y + f_middle,x)/2"),
  ),
};

const leftMoment = quantity(
  R.MOMENT,
  "Hogging moment at the left end, of either sign",
  "Momento negativo en el extremo izquierdo, de cualquier signo",
);
const rightMoment = quantity(
  R.MOMENT,
  "Hogging moment at the right end, of either sign",
  "Momento negativo en el extremo derecho, de cualquier signo",
);
const stripInertia = quantity(R.INERTIA, "Equivalent inertia", "Inercia equivalente");
const restraint = quantity(
  R.SHARE,
  "Factor on the end moments: 0.75 for a column strip (the default), 0.25 for a middle strip, 1 for a beam",
  "Factor de los momentos extremos: 0,75 en banda de pilares (por defecto), 0,25 en banda central, 1 en una viga",
);

export const scanlon = define({
  name: "SCANLON",
  group: "slabs",
  summary: text(
    "Midspan deflection of a strip from its three moments (Scanlon–Murray)",
    "Flecha en el centro de una banda a partir de sus tres momentos (Scanlon–Murray)",
  ),
  required: {
    ln: common.clearSpan,
    M_left: leftMoment,
    M_mid: quantity(
      R.MOMENT,
      "Sagging moment at midspan, of either sign",
      "Momento positivo en el centro, de cualquier signo",
    ),
    M_right: rightMoment,
    I: stripInertia,
  },
  options: { k: restraint },
  compute({ ln, I, k = COLUMN_STRIP_K, ...moments }, { materials }) {
    const [M_left, M_mid, M_right] = [moments.M_left, moments.M_mid, moments.M_right].map(Math.abs);
    const q = equivalentLoad([M_left, M_mid, M_right], ln);
    return { q, f_mid: deflectionAt({ ln, q, M_left, M_right, EI: materials.Ec * I, k }, 0.5) };
  },
  headline: "f_mid",
  results: { q: [DEFLECTION.q, (r) => r.q], f_mid: [DEFLECTION.f_mid, (r) => r.f_mid] },
  example: { ln: 4.8, M_left: 57.6, M_mid: 36.1, M_right: 66.2, I: 217089 },
});

export const elasticLine = define({
  name: "ELASTICLINE",
  group: "slabs",
  summary: text(
    "Deflected shape of a span under a uniform load and end moments",
    "Línea elástica de un vano con carga uniforme y momentos extremos",
  ),
  remarks: text(
    "Deflection is positive downward. f_max is the value furthest from zero, with its sign.",
    "La flecha es positiva hacia abajo. f_max es el valor más alejado de cero, con su signo.",
  ),
  required: {
    ln: common.clearSpan,
    q: quantity(R.LINE_LOAD, "Uniform load, positive downward", "Carga uniforme, positiva hacia abajo"),
    M_left: leftMoment,
    M_right: rightMoment,
    I: stripInertia,
  },
  options: { k: restraint },
  compute({ ln, q, M_left, M_right, I, k = COLUMN_STRIP_K }, { materials }) {
    const span = { ln, q, M_left: Math.abs(M_left), M_right: Math.abs(M_right), EI: materials.Ec * I, k };
    const line = (s: number): number => deflectionAt(span, s);
    return { ln, line, extreme: extremeOf(line) };
  },
  headline: "f_max",
  results: {
    f_mid: [DEFLECTION.f_mid, (r) => r.line(0.5)],
    x_max: [
      step("span", "Place of the largest deflection", "Posición de la flecha máxima", mechanics("f'(x) = 0")),
      (r) => r.extreme.s * r.ln,
    ],
    f_max: [
      step("fine", "Largest deflection", "Flecha máxima", mechanics("Ec·I·f'' = −(M_q − k·M_ends)")),
      (r) => r.extreme.f,
    ],
    curve: [
      step(["fine"], "Deflection at 21 even points", "Flecha en 21 puntos equidistantes", mechanics("f(x)")),
      (r) => STATIONS.map((s) => [r.line(s)]),
    ],
    stations: [
      step(["span"], "Places of those points", "Posiciones de esos puntos", mechanics("ln·i/20")),
      (r) => STATIONS.map((s) => [s * r.ln]),
    ],
  },
  example: { ln: 4.8, q: 31.6, M_left: 56.7, M_right: 52.5, I: 256103 },
});

type Entries = readonly (number | undefined)[];

function stagesOf(deflections: Entries, ages: Entries, sustained: Entries = [1], live: Entries = []): LoadStage[] {
  const asMany = (name: string, entries: Entries): void => {
    common.requireThat(
      entries.length === deflections.length,
      name,
      "must have as many cells as deflections",
      "debe tener tantas celdas como deflections",
    );
  };
  asMany("ages", ages);
  if (sustained.length > 1) asMany("sustained", sustained);
  if (live.length) asMany("live", live);
  return deflections.flatMap((f, i) => {
    const [age, share] = [ages[i], sustained[sustained.length > 1 ? i : 0]];
    if (!f && age === undefined) return [];
    const [en, es] = [`entry ${i + 1} is empty, but its row is not`, `la entrada ${i + 1} está vacía, pero su fila no`];
    common.requireThat(age !== undefined, "ages", en, es);
    common.requireThat(share !== undefined || !f, "sustained", en, es);
    return [{ f: f ?? 0, age, sustained: share ?? 1, live: !!live[i] }];
  });
}

export const longTermDeflection = defineWithoutBasis({
  name: "LONGTERM",
  group: "slabs",
  summary: text(
    "Total and active deflection from a history of loads",
    "Flecha total y activa a partir de una historia de cargas",
  ),
  remarks: text(
    "One row a load. ξ is linear between the tabulated ages. Active is the total less all that has happened up to and at t_partitions, but a load marked as live is always active.",
    "Una fila por carga. ξ es lineal entre las edades tabuladas. La activa es la total menos todo lo ocurrido hasta t_partitions inclusive, pero una carga marcada como sobrecarga es siempre activa.",
  ),
  required: {
    deflections: list(
      R.DEFLECTION,
      "Each load's own instantaneous deflection",
      "Flecha instantánea propia de cada carga",
    ),
    ages: list(R.AGE, "Age at which each load is applied", "Edad a la que se aplica cada carga"),
  },
  options: {
    sustained: list(
      R.SHARE,
      "Share of each load that stays on; all of it by default",
      "Fracción de cada carga que permanece; toda por defecto",
    ),
    t_partitions: quantity(
      R.AGE,
      "Age when the partitions are built; the earliest age by default",
      "Edad al construir la tabiquería; por defecto la menor de las edades",
    ),
    rho2: common.compressionRatio,
    live: list(R.SHARE, "1 for each live load, which comes and goes", "1 en cada sobrecarga, que va y viene"),
  },
  compute({ deflections, ages, sustained, t_partitions, rho2 = 0, live }) {
    const stages = stagesOf(deflections, ages, sustained, live);
    common.requireThat(stages.length > 0, "ages", "is required, but is empty", "es obligatorio, pero está vacío");
    const t = t_partitions ?? Math.min(...stages.map(({ age }) => age));
    const unmarked = stages.some((stage) => stage.sustained < 1 && stage.age <= t && !stage.live);
    return { ...longTerm(stages, t, rho2), unmarked };
  },
  headline: "f_total",
  results: {
    f_inst: [step("fine", "Instantaneous deflection", "Flecha instantánea", creep("Σ fᵢ")), (r) => r.f_inst],
    f_total: [DEFLECTION.f_total, (r) => r.f_total],
    f_before: [
      step(
        "fine",
        "Deflection when the partitions are built",
        "Flecha al construir la tabiquería",
        creep("Σ fᵢ·[1 + sᵢ·(ξ(t) − ξ(tᵢ))/(1 + 50·ρ')], tᵢ ≤ t"),
      ),
      (r) => r.f_before,
    ],
    f_active: [DEFLECTION.f_active, (r) => r.f_active],
  },
  notes: [
    [
      text(
        "a load that does not stay on comes before the partitions: mark it in live, so that it counts as active",
        "una carga que no permanece llega antes de la tabiquería: márquela en live, para que cuente como activa",
      ),
      (r) => r.unmarked,
    ],
  ],
  example: { deflections: [[0.8], [1.1], [0.3]], ages: [[0.5], [1], [6]] },
});

export const panel = defineWithoutBasis({
  name: "PANEL",
  group: "slabs",
  summary: text(
    "Deflection at the centre of a flat-slab panel, from its strips",
    "Flecha en el centro de un recuadro de losa, a partir de sus bandas",
  ),
  remarks: text(
    "Give the mean of the two column strips of a direction. The middle strip is the one that crosses them, which in an oblong panel has the other span. With the second pair, the result is the mean of the two ways.",
    "Dé la media de las dos bandas de pilares de una dirección. La banda central es la que las cruza, que en un recuadro alargado tiene la otra luz. Con el segundo par, el resultado es la media de ambas direcciones.",
  ),
  required: {
    column_x: quantity(
      R.DEFLECTION,
      "Deflection of the column strips along x",
      "Flecha de las bandas de pilares según x",
    ),
    middle_y: quantity(R.DEFLECTION, "Deflection of the middle strip along y", "Flecha de la banda central según y"),
  },
  options: {
    column_y: quantity(
      R.DEFLECTION,
      "Deflection of the column strips along y",
      "Flecha de las bandas de pilares según y",
    ),
    middle_x: quantity(R.DEFLECTION, "Deflection of the middle strip along x", "Flecha de la banda central según x"),
  },
  compute({ column_x, middle_y, column_y, middle_x }) {
    if (column_y !== undefined) common.requireWith("middle_x", middle_x, "column_y");
    if (middle_x !== undefined) common.requireWith("column_y", column_y, "middle_x");
    return panelDeflection(column_x, middle_y, column_y ?? column_x, middle_x ?? middle_y);
  },
  headline: "f_panel",
  results: { f_panel: [DEFLECTION.f_panel, (f) => f] },
  example: { column_x: 0.2, middle_y: 0.33 },
});

export const deflectionLimit = define({
  name: "DEFLIMIT",
  group: "slabs",
  summary: text(
    "The code's deflection limits, and a check against them",
    "Límites de flecha de la norma, y su comprobación",
  ),
  remarks: text(
    "For a cantilever give its free length, and set `cantilever`. Only EHE-08 limits the total deflection; under the other codes it is held to L/250.",
    "En un voladizo dé su vuelo, y active `cantilever`. Solo la EHE-08 limita la flecha total; en las demás normas se limita a L/250.",
  ),
  required: { span: quantity(R.SPAN, "Span", "Luz") },
  options: {
    partitions: common.partitions,
    f_active: quantity(R.DEFLECTION, "Active deflection to check", "Flecha activa a comprobar"),
    f_total: quantity(R.DEFLECTION, "Total deflection to check", "Flecha total a comprobar"),
    cantilever: flag("Whether it is a cantilever", "Si es un voladizo"),
  },
  compute({ span, partitions, cantilever, f_active, f_total }, basis) {
    const { active, total } = deflectionLimits(basis, span, { partitions, cantilever });
    return { active, total, ratios: [f_active && Math.abs(f_active) / active, f_total && Math.abs(f_total) / total] };
  },
  headline: "f_active_lim",
  results: {
    f_active_lim: [DEFLECTION.f_active_lim, (r) => r.active],
    f_total_lim: [DEFLECTION.f_total_lim, (r) => r.total],
    ratio: [
      step("ratio", "Deflection over its limit", "Flecha sobre su límite", comparison("max(f/f_lim)")),
      (r) => Math.max(...r.ratios.map((ratio = 0) => ratio)),
    ],
  },
  checks: [
    { ...ACTIVE_DEFLECTION, judge: (r) => r.ratios[0] ?? needs("f_active") },
    { ...TOTAL_DEFLECTION, judge: (r) => r.ratios[1] ?? needs("f_total") },
    restOfMember("Strength and cracking", "Resistencia y fisuración"),
  ],
  example: { span: 4.8, f_active: 3.2 },
});
