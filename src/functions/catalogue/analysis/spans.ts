import { BeamCases } from "../../../core/analysis/beam-cases";
import { beamEnvelope, type Station } from "../../../core/analysis/beam-envelope";
import type { End, SpanLoad } from "../../../core/analysis/beam-stiffness";
import { writeEnvelope } from "../../../core/analysis/envelope-lines";
import { SPANS } from "../../../core/analysis/terms";
import { atMost, sum } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { text } from "../../../core/text";
import { mechanics, practice, type Citation } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { define, step } from "../../define";
import { choice, flag, type Words } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list, table } from "../../parameters/table";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { forEach, unbroken } from "../parts/lists";

const ENDS: Words<End> = {
  pinned: ["pinned", "articulado", "simple", "apoyado"],
  fixed: ["fixed", "empotrado"],
  free: ["free", "libre", "cantilever", "voladizo"],
};

const STIFFNESS: Citation = mechanics(text("K·u = F; worst pattern", "K·u = F; peor alternancia"));

/** Extremes are found among this many points a span, and under the point loads: within 0.01 %. */
const DIVISIONS = 200;

const greatest = (stations: readonly Station[], value: (station: Station) => number): number =>
  Math.max(0, ...stations.map(value));
const sagging = (stations: readonly Station[]): number => greatest(stations, ({ M }) => M[1]);
const shear = (stations: readonly Station[]): number => greatest(stations, ({ V }) => Math.max(-V[0], V[1]));
const deflection = (stations: readonly Station[]): number => greatest(stations, ({ f }) => f[1]);

export const spans = define({
  name: "SPANS",
  group: "actions",
  summary: text(
    "Forces and deflection of a beam of one or many spans",
    "Esfuerzos y flecha de una viga de uno o varios vanos",
  ),
  remarks: text(
    "Forces are the envelope of the code's combinations, with the imposed load on any set of spans, and its upward and downward parts apart; sagging is positive. Deflections are elastic and instantaneous, under service loads. Check the ductility that redistribution needs with RC.BEAM.",
    "Los esfuerzos son la envolvente de las combinaciones de la norma, con alternancia de sobrecarga y sus partes ascendente y descendente por separado; el momento de vano es positivo. Las flechas son elásticas e instantáneas, en servicio. Compruebe con RC.BEAM la ductilidad que exige la redistribución.",
  ),
  required: {
    L: named(SPANS.L, list(R.SPAN, "Spans, from the left", "Luces, desde la izquierda")),
    g: named(
      SPANS.g,
      list(
        R.LINE_LOAD,
        "Permanent load on each span, or one for all",
        "Carga permanente de cada vano, o una para todos",
      ),
    ),
  },
  options: {
    q: named(
      SPANS.q,
      list(R.LINE_LOAD, "Imposed load on each span, or one for all", "Sobrecarga de cada vano, o una para todos"),
    ),
    left: named(SPANS.left, choice(ENDS, "Left end; pinned by default", "Extremo izquierdo; articulado por defecto")),
    right: named(SPANS.right, choice(ENDS, "Right end; pinned by default", "Extremo derecho; articulado por defecto")),
    I: named(
      SPANS.I,
      list(R.INERTIA, "Inertia of each span, or one for all", "Inercia de cada vano, o una para todos"),
    ),
    redistribution: named(
      SPANS.redistribution,
      quantity(R.SHARE, "Share taken off the support moments", "Fracción que se resta a los momentos de apoyo"),
    ),
    points: called(
      "",
      "Point loads",
      "Cargas puntuales",
      table(
        { x: R.range("span", 0, 1_200_000), G: R.FORCE, Q: R.FORCE },
        "Point loads: rows of x from the left end, permanent and imposed load",
        "Cargas puntuales: filas de x desde la izquierda, carga permanente y sobrecarga",
      ),
    ),
    unfactored: called(
      "",
      "Unfactored",
      "Sin mayorar",
      flag("Whether to leave out the load factors", "Si se omiten los coeficientes de mayoración"),
    ),
  },
  compute(args, { code, materials }, w) {
    const { left = "pinned", right = "pinned", redistribution = 0, points = [], unfactored = false } = args;
    const lengths = unbroken("L", args.L, 20);
    const count = lengths.length;
    const limit = code.section.redistribution(materials, 0, Infinity);
    if (!atMost(redistribution, limit)) throw new Refusal("tooMuchRedistribution", { limit });
    const ends = lengths.map((_, i) => sum(lengths.slice(0, i + 1)));
    const spanOf = (x: number): number => ends.findIndex((end) => atMost(x, end));
    common.requireThat(
      points.length <= 100 && points.every(([x]) => spanOf(x) >= 0),
      "points",
      "must be at most 100, all on the beam",
      "deben ser como máximo 100, todas sobre la viga",
    );
    const loads = (uniform: number[], column: number): SpanLoad[] =>
      lengths.map((L, i) => ({
        w: uniform[i],
        points: points
          .filter(([x]) => spanOf(x) === i)
          .map((row) => ({ a: Math.min(row[0] - ends[i] + L, L), P: row[column] })),
      }));
    const inertias = forEach("I", args.I ?? [1e9], count);
    const model = { spans: lengths.map((L, i) => ({ L, EI: materials.Ec * inertias[i] })), left, right };
    const loading = {
      permanent: loads(forEach("g", args.g, count), 1),
      imposed: loads(forEach("q", args.q?.map((q) => q ?? 0) ?? [0], count), 2),
      factored: !unfactored,
      redistribution,
    };
    const envelope = beamEnvelope(code, model, loading);
    const bySpan = envelope.stations(DIVISIONS, true);
    const all = bySpan.flat();
    const [M_pos, M_neg] = [sagging(all), -greatest(all, ({ M }) => -M[0])];
    const found = {
      envelope,
      bySpan,
      M_pos,
      M_neg,
      M_max: Math.max(M_pos, -M_neg),
      V_max: shear(all),
      f_max: args.I && deflection(all),
    };
    if (w) {
      w.given(SPANS.left, text(ENDS[left][0], ENDS[left][1]));
      w.given(SPANS.right, text(ENDS[right][0], ENDS[right][1]));
      const cases = new BeamCases(model, loading, envelope);
      cases.writeLoads(w, args.I && inertias);
      writeEnvelope(w, code, cases, { ...found, reactions: envelope.reactions });
    }
    return found;
  },
  headline: "M_max",
  results: {
    ...fields({
      M_pos: [SPANS.M_pos, STIFFNESS],
      M_neg: [SPANS.M_neg, STIFFNESS],
      M_max: [SPANS.M_max, STIFFNESS],
      V_max: [SPANS.V_max, STIFFNESS],
      f_max: [SPANS.f_max, STIFFNESS],
    }),
    spans: [
      step(
        term(
          "",
          ["moment", "moment", "moment", "force"],
          "A row a span: left, sagging and right moments, and shear",
          "Una fila por vano: momentos izquierdo, de vano y derecho, y cortante",
          text("Forces by span", "Esfuerzos por vano"),
        ),
        STIFFNESS,
      ),
      (r) => r.bySpan.map((span) => [span[0].M[0], sagging(span), span[span.length - 1].M[0], shear(span)]),
    ],
    reactions: [
      step(
        term(
          "",
          ["force", "force"],
          "A row a span's end: greatest and least reaction",
          "Una fila por nudo: reacción máxima y mínima",
          text("Reactions", "Reacciones"),
        ),
        STIFFNESS,
      ),
      (r) => r.envelope.reactions.map(([least, most]) => [most, least]),
    ],
    deflections: [
      step(
        term(
          "",
          ["fine"],
          "A row a span: greatest deflection",
          "Una fila por vano: flecha máxima",
          text("Deflections by span", "Flechas por vano"),
        ),
        STIFFNESS,
      ),
      (r) => (r.f_max === undefined ? undefined : r.bySpan.map((span) => [deflection(span)])),
    ],
    curve: [
      step(
        term(
          "",
          ["span", "moment", "moment", "force", "force"],
          "Rows of x, and least and greatest M and V",
          "Filas de x, y M y V mínimos y máximos",
          text("Envelope", "Envolvente"),
        ),
        STIFFNESS,
      ),
      (r) =>
        r.envelope
          .stations(20, false)
          .flat()
          .map(({ x, M, V }) => [x, ...M, ...V]),
    ],
  },
  example: { L: [[5], [4]], g: 20, q: 8 },
});

const DESIGN_SPAN = [
  term("L", "span", "Design span", "Luz de cálculo"),
  practice("ln + (min(a1; h) + min(a2; h))/2"),
] as const;

export const designSpan = define({
  name: "DESIGNSPAN",
  group: "actions",
  summary: text("Design span of a beam or slab", "Luz de cálculo de una viga o losa"),
  required: {
    ln: common.clearSpan,
    a_left: called(
      "a1",
      "Left support",
      "Apoyo izquierdo",
      quantity(R.SIDE, "Width of the left support", "Ancho del apoyo izquierdo"),
    ),
    a_right: called(
      "a2",
      "Right support",
      "Apoyo derecho",
      quantity(R.SIDE, "Width of the right support", "Ancho del apoyo derecho"),
    ),
    h: common.depth,
  },
  compute({ ln, a_left, a_right, h }, _, w) {
    const L = ln + (Math.min(a_left, h) + Math.min(a_right, h)) / 2;
    w?.line(...DESIGN_SPAN, L);
    return { L };
  },
  headline: "L",
  results: fields({ L: DESIGN_SPAN }),
  example: { ln: 4.6, a_left: 30, a_right: 100, h: 50 },
});
