// A frame for a sheet's charts. A series cannot lift its pen, so it goes out along each member and comes back.
import { diagramOf, swayedNodes } from "../../../core/analysis/frame-diagrams";
import { FRAME_SOURCES } from "../../../core/analysis/frame-lines";
import { isSupport, type Frame } from "../../../core/analysis/frame-model";
import type { Point } from "../../../core/sections/geometry";
import { about, headedTable } from "../parts/result-tables";
import { fitting, pairsOf, pointAt } from "../parts/square-chart";
import type { SolvedFrame } from "./frame-results";

export const FRAME_CHART_ROWS = 1001;
export const FRAME_SERIES = ["frame", "supports", "sway", "M", "V"] as const;

const MOST_ORDINATES = 21;

interface Pass {
  member: number;
  from: number;
  to: number;
}

/** Every member once each way. Parts that no member joins follow each other from their supports. */
function walkOf({ nodes, members }: Frame): Pass[] {
  const [passes, done] = [[] as Pass[], new Set<number>()];
  function visit(from: number): void {
    members.forEach(({ ends }, member) => {
      if (done.has(member) || !ends.includes(from)) return;
      const to = ends[0] + ends[1] - from;
      done.add(member);
      passes.push({ member, from, to });
      visit(to);
      passes.push({ member, from: to, to: from });
    });
  }
  nodes.forEach((node, n) => isSupport(node) && visit(n));
  return passes;
}

const thinned = (line: readonly Point[], count: number): readonly Point[] =>
  line.length <= count
    ? line
    : Array.from({ length: count }, (_, i) => line[Math.round((i * (line.length - 1)) / (count - 1))]);

function rowsOf(r: SolvedFrame): Record<(typeof FRAME_SERIES)[number], Point>[] {
  const { nodes, members } = r.frame;
  const walk = walkOf(r.frame);
  const through = (places: readonly Point[], via: (pass: Pass) => readonly Point[] = () => []): Point[] =>
    walk.flatMap((pass, i) => [
      ...(walk[i - 1]?.to === pass.from ? [] : [places[pass.from]]),
      ...via(pass),
      places[pass.to],
    ]);
  const frame = through(nodes);
  const ordinates = Math.min(Math.floor((FRAME_CHART_ROWS - frame.length) / walk.length), MOST_ORDINATES);
  function envelope(force: "M" | "V"): Point[] {
    // Two ordinates would draw a span with no moment in it.
    if (ordinates < 3) return [];
    const lines = diagramOf(r.frame, r.runs, r.envelopes(), force);
    return through(nodes, ({ member, from }) => {
      const [least, most] = lines[member].map((line) => thinned(line, ordinates));
      return from === members[member].ends[0] ? most : [...least].reverse();
    });
  }
  const [sway, M, V] = [through(swayedNodes(r.frame, r.sway?.u)), envelope("M"), envelope("V")];
  const fit = fitting([...frame, ...sway, ...M, ...V]);
  const fitted = [frame, nodes.filter(isSupport), sway, M, V].map((points) => points.map(fit));
  return Array.from(
    { length: FRAME_CHART_ROWS },
    (_, i) =>
      Object.fromEntries(FRAME_SERIES.map((name, k) => [name, pointAt(fitted[k], i, name !== "supports")])) as Record<
        (typeof FRAME_SERIES)[number],
        Point
      >,
  );
}

export const FRAME_CHARTS = headedTable(
  about(
    ["Charts", "Gráficos"],
    "For the sheet's charts, scaled from −1 to 1: the frame, its supports, its sway, and its envelopes of M and V",
    "Para los gráficos de la hoja, a escala de −1 a 1: el pórtico, sus apoyos, su desplazamiento y sus envolventes de M y V",
  ),
  FRAME_SOURCES.secondOrder,
  rowsOf,
  pairsOf(FRAME_SERIES),
);
