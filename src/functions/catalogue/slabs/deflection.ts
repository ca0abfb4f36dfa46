import { deflectionLimits } from "../../../core/analysis/staged-deflection";
import { LEFT, MID, RIGHT } from "../../../core/beams/terms";
import { ELASTIC } from "../../../core/sections/service-terms";
import {
  COLUMN_STRIP_K,
  STATIONS,
  deflectionAt,
  equivalentLoad,
  extremeOf,
  panelDeflection,
} from "../../../core/slabs/deflection";
import {
  ACTIVE,
  AT_MIDSPAN,
  AT_X,
  EQUIVALENT_LOAD,
  NO_SLOPE,
  creep,
  writeExtreme,
} from "../../../core/slabs/deflection-lines";
import { CREEP, DEFLECTION } from "../../../core/slabs/deflection-terms";
import { longTerm, type LoadStage } from "../../../core/slabs/load-history";
import { inLanguage, text } from "../../../core/text";
import { comparison, mechanics, scanlonMurray } from "../../../core/working/citation";
import { term, termAt, type Place } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { needs } from "../../checks";
import { define, defineWithoutBasis, step } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";
import { restOfMember } from "../sections/rules";
import {
  ACTIVE_DEFLECTION,
  ACTIVE_RATIO,
  DEFLECTION_STEPS,
  TOTAL_DEFLECTION,
  TOTAL_RATIO,
  WORSE_RATIO,
} from "./deflection-checks";

const MOMENT = term("M", "moment", "Moment", "Momento");

const leftMoment = named(
  termAt(MOMENT, LEFT),
  quantity(
    R.MOMENT,
    "Hogging moment at the left end, of either sign",
    "Momento negativo en el extremo izquierdo, de cualquier signo",
  ),
);
const rightMoment = named(
  termAt(MOMENT, RIGHT),
  quantity(
    R.MOMENT,
    "Hogging moment at the right end, of either sign",
    "Momento negativo en el extremo derecho, de cualquier signo",
  ),
);
const stripInertia = named(ELASTIC.I_eq, quantity(R.INERTIA, "Equivalent inertia", "Inercia equivalente"));
const restraint = named(
  DEFLECTION.k,
  quantity(
    R.SHARE,
    "Factor on the end moments: 0.75 for a column strip (the default), 0.25 for a middle strip, 1 for a beam",
    "Factor de los momentos extremos: 0,75 en banda de pilares (por defecto), 0,25 en banda central, 1 en una viga",
  ),
);

/** A moment that is given with either sign. */
function magnitude(M: number, at: Place, w?: Working): number {
  const size = Math.abs(M);
  w?.at(at).line(DEFLECTION.M_a, mechanics(`abs(M_${inLanguage(at.mark, "en")})`), size);
  return size;
}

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
    M_mid: named(
      termAt(MOMENT, MID),
      quantity(
        R.MOMENT,
        "Sagging moment at midspan, of either sign",
        "Momento positivo en el centro, de cualquier signo",
      ),
    ),
    M_right: rightMoment,
    I: stripInertia,
  },
  options: { k: restraint },
  compute({ ln, I, k = COLUMN_STRIP_K, ...given }, { materials }, w) {
    const M_left = magnitude(given.M_left, LEFT, w);
    const M_mid = magnitude(given.M_mid, MID, w);
    const M_right = magnitude(given.M_right, RIGHT, w);
    const q = equivalentLoad([M_left, M_mid, M_right], ln);
    const f_mid = deflectionAt({ ln, q, M_left, M_right, EI: materials.Ec * I, k }, 0.5);
    w?.given(DEFLECTION.k, k);
    w?.line(DEFLECTION.q_eq, EQUIVALENT_LOAD, q);
    w?.line(DEFLECTION.f_mid, AT_MIDSPAN, f_mid);
    return { q, f_mid };
  },
  headline: "f_mid",
  results: {
    q: [step(DEFLECTION.q_eq, EQUIVALENT_LOAD), (r) => r.q],
    f_mid: [step(DEFLECTION.f_mid, AT_MIDSPAN), (r) => r.f_mid],
  },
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
    q: called(
      "q_eq",
      "Uniform load",
      "Carga uniforme",
      quantity(R.LINE_LOAD, "Uniform load, positive downward", "Carga uniforme, positiva hacia abajo"),
    ),
    M_left: leftMoment,
    M_right: rightMoment,
    I: stripInertia,
  },
  options: { k: restraint },
  compute({ ln, q, M_left, M_right, I, k = COLUMN_STRIP_K }, { materials }, w) {
    const span = {
      ln,
      q,
      M_left: magnitude(M_left, LEFT, w),
      M_right: magnitude(M_right, RIGHT, w),
      EI: materials.Ec * I,
      k,
    };
    const line = (s: number): number => deflectionAt(span, s);
    const extreme = extremeOf(line);
    if (w) {
      w.given(DEFLECTION.k, k);
      w.line(DEFLECTION.f_mid, AT_MIDSPAN, line(0.5));
      writeExtreme(w, span, extreme.s);
      w.line(DEFLECTION.f_max, AT_X, extreme.f);
    }
    return { ln, line, extreme };
  },
  headline: "f_max",
  results: {
    f_mid: [step(DEFLECTION.f_mid, AT_MIDSPAN), (r) => r.line(0.5)],
    x_max: [step(DEFLECTION.x, NO_SLOPE), (r) => r.extreme.s * r.ln],
    f_max: [step(DEFLECTION.f_max, AT_X), (r) => r.extreme.f],
    curve: [
      step(
        term(
          "f",
          ["fine"],
          "Deflection at 21 even points",
          "Flecha en 21 puntos equidistantes",
          text("Elastic line", "Línea elástica"),
        ),
        mechanics("f(x)"),
      ),
      (r) => STATIONS.map((s) => [r.line(s)]),
    ],
    stations: [
      step(term("x", ["span"], "Places of those points", "Posiciones de esos puntos"), mechanics("ln·i/20")),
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
    deflections: named(
      DEFLECTION.f,
      list(R.DEFLECTION, "Each load's own instantaneous deflection", "Flecha instantánea propia de cada carga"),
    ),
    ages: named(CREEP.age, list(R.AGE, "Age at which each load is applied", "Edad a la que se aplica cada carga")),
  },
  options: {
    sustained: named(
      CREEP.sustained,
      list(
        R.SHARE,
        "Share of each load that stays on; all of it by default",
        "Fracción de cada carga que permanece; toda por defecto",
      ),
    ),
    t_partitions: named(
      CREEP.t_partitions,
      quantity(
        R.AGE,
        "Age when the partitions are built; the earliest age by default",
        "Edad al construir la tabiquería; por defecto la menor de las edades",
      ),
    ),
    rho2: common.compressionRatio,
    live: called(
      "i_q",
      "Live load",
      "Sobrecarga",
      list(R.SHARE, "1 for each live load, which comes and goes", "1 en cada sobrecarga, que va y viene"),
    ),
  },
  compute({ deflections, ages, sustained, t_partitions, rho2 = 0, live }, _, w) {
    const stages = stagesOf(deflections, ages, sustained, live);
    common.requireThat(stages.length > 0, "ages", "is required, but is empty", "es obligatorio, pero está vacío");
    const t = t_partitions ?? Math.min(...stages.map(({ age }) => age));
    const unmarked = stages.some((stage) => stage.sustained < 1 && stage.age <= t && !stage.live);
    return { ...longTerm(stages, t, rho2, w), unmarked };
  },
  headline: "f_total",
  results: {
    f_inst: [step(DEFLECTION.f_inst, creep("Σ f")), (r) => r.f_inst],
    f_total: [step(DEFLECTION.f_total, creep("Σ f·(1 + ψ2·(ξ∞ − ξ_0)/(1 + 50·ρ2))")), (r) => r.f_total],
    f_before: [step(DEFLECTION.f_before, creep("Σ f·(1 + ψ2·(ξ_p − ξ_0)/(1 + 50·ρ2)), t ≤ t_p")), (r) => r.f_before],
    f_active: [step(DEFLECTION.f_active, creep(ACTIVE)), (r) => r.f_active],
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

const PANEL_CENTRE = term(
  text("f_pc", "f_cr"),
  "fine",
  "Deflection at the panel's centre",
  "Flecha en el centro del recuadro",
  text("Deflection at the centre", "Flecha en el centro"),
);
const BOTH_WAYS = scanlonMurray("(f_cs,x + f_ms,y + f_cs,y + f_ms,x)/2");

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
    column_x: called(
      text("f_cs,x", "f_bp,x"),
      "Column strips along x",
      "Bandas de pilares según x",
      quantity(R.DEFLECTION, "Deflection of the column strips along x", "Flecha de las bandas de pilares según x"),
    ),
    middle_y: called(
      text("f_ms,y", "f_bc,y"),
      "Middle strip along y",
      "Banda central según y",
      quantity(R.DEFLECTION, "Deflection of the middle strip along y", "Flecha de la banda central según y"),
    ),
  },
  options: {
    column_y: called(
      text("f_cs,y", "f_bp,y"),
      "Column strips along y",
      "Bandas de pilares según y",
      quantity(R.DEFLECTION, "Deflection of the column strips along y", "Flecha de las bandas de pilares según y"),
    ),
    middle_x: called(
      text("f_ms,x", "f_bc,x"),
      "Middle strip along x",
      "Banda central según x",
      quantity(R.DEFLECTION, "Deflection of the middle strip along x", "Flecha de la banda central según x"),
    ),
  },
  compute({ column_x, middle_y, column_y, middle_x }, _, w) {
    if (column_y !== undefined) common.requireWith("middle_x", middle_x, "column_y");
    if (middle_x !== undefined) common.requireWith("column_y", column_y, "middle_x");
    const f_panel = panelDeflection(column_x, middle_y, column_y ?? column_x, middle_x ?? middle_y);
    w?.line(PANEL_CENTRE, column_y === undefined ? scanlonMurray("f_cs,x + f_ms,y") : BOTH_WAYS, f_panel);
    return f_panel;
  },
  headline: "f_panel",
  results: { f_panel: [step(PANEL_CENTRE, BOTH_WAYS), (f) => f] },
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
    "For a cantilever give its free length, and set `cantilever`. Where the code does not limit the total deflection, it is held to L/250.",
    "En un voladizo dé su vuelo, y active `cantilever`. Si la norma no limita la flecha total, se limita a L/250.",
  ),
  required: { span: named(DEFLECTION.L, quantity(R.SPAN, "Span", "Luz")) },
  options: {
    partitions: common.partitions,
    f_active: named(
      DEFLECTION.f_active,
      quantity(R.DEFLECTION, "Active deflection to check", "Flecha activa a comprobar"),
    ),
    f_total: named(DEFLECTION.f_total, quantity(R.DEFLECTION, "Total deflection to check", "Flecha total a comprobar")),
    cantilever: named(DEFLECTION.cantilever, flag("Whether it is a cantilever", "Si es un voladizo")),
  },
  compute({ span, partitions, cantilever, f_active, f_total }, basis, w) {
    const { active, total } = deflectionLimits(basis, span, { partitions, cantilever }, w);
    const ratios = [f_active && Math.abs(f_active) / active, f_total && Math.abs(f_total) / total];
    const ratio = Math.max(ratios[0] ?? 0, ratios[1] ?? 0);
    if (w) {
      w.line(DEFLECTION.ratio_active, ACTIVE_RATIO, ratios[0]);
      w.line(DEFLECTION.ratio_total, TOTAL_RATIO, ratios[1]);
      const checked = ["η_act", "η_tot"].filter((_, i) => ratios[i] !== undefined);
      if (checked.length) w.line(DEFLECTION.ratio, checked.length > 1 ? WORSE_RATIO : comparison(checked[0]), ratio);
      else w.found(DEFLECTION.ratio, comparison(text("no deflection is given", "no se indica flecha")), ratio);
    }
    return { active, total, ratios, ratio };
  },
  headline: "f_active_lim",
  results: {
    f_active_lim: [DEFLECTION_STEPS.f_active_lim, (r) => r.active],
    f_total_lim: [DEFLECTION_STEPS.f_total_lim, (r) => r.total],
    ratio: [step(DEFLECTION.ratio, WORSE_RATIO), (r) => r.ratio],
  },
  checks: [
    { ...ACTIVE_DEFLECTION, judge: (r) => r.ratios[0] ?? needs("f_active") },
    { ...TOTAL_DEFLECTION, judge: (r) => r.ratios[1] ?? needs("f_total") },
    restOfMember("Strength and cracking", "Resistencia y fisuración"),
  ],
  example: { span: 4.8, f_active: 3.2 },
});
