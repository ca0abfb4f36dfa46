// A frame's results as tables: for the design of its members, by load case, and for charts.
import { supportsOf, totalReaction, type FrameAnalysis } from "../../../core/analysis/frame";
import { termsOf } from "../../../core/analysis/frame-combinations";
import { DRAWN, sizeOf } from "../../../core/analysis/frame-diagrams";
import { columnStates, effectAt, envelopeOf, type ColumnState } from "../../../core/analysis/frame-envelope";
import { FRAME_SOURCES } from "../../../core/analysis/frame-lines";
import { axisOf } from "../../../core/analysis/frame-model";
import type { Run } from "../../../core/analysis/frame-runs";
import { cleanForce, cleanMoment, designSpanOf, type SectionEnvelope } from "../../../core/analysis/span-forces";
import type { Materials } from "../../../core/codes/rules/materials";
import { text } from "../../../core/text";
import type { Result } from "../../define";
import { SIDE } from "../../parameters/ranges";
import { nameOf } from "../actions/loads";
import { about, headedTable, type Columns } from "../parts/result-tables";
import { BEAM_COLUMNS, FOR_BEAM, type BeamRow } from "./beam-table";

export interface SolvedFrame extends FrameAnalysis {
  materials: Materials;
  /** The design envelope along each run. */
  envelopes(): SectionEnvelope[][];
}

const { solved, secondOrder } = FRAME_SOURCES;

const CASE = text("Case", "Caso");

type Span = BeamRow & { N: number; Ns: number; arms: number[] };

/** A lesser compression only helps a beam: these are shares of its squash load and of Euler's. */
const [SQUEEZED, BOWED] = [0.05, 0.02];

/** A span takes its greatest tension, and again its greatest compression where that matters. */
function spansOf(r: SolvedFrame): Span[] {
  const tension = (along: SectionEnvelope[]): number => cleanForce(Math.min(0, ...along.map(({ N }) => N[0])));
  return r.runs.flatMap((run, i) => {
    if (run.kind !== "beam") return [];
    const { id, b, h, L, members } = run;
    const [design, lasting] = [r.envelopes()[i], envelopeOf(r.lasting, run)];
    const arms = [members[0].arms[0], members[members.length - 1].arms[1]];
    const span = {
      id,
      b,
      h,
      L,
      arms,
      ...designSpanOf(design, lasting, L, run.hasFreeEnd),
      N: tension(design),
      Ns: tension(lasting),
    };
    const N = Math.max(...design.map((at) => at.N[1]));
    const euler = (Math.PI ** 2 * r.materials.Ec * b * h ** 3) / 12 / L ** 2;
    return N > Math.min(SQUEEZED * r.materials.fck * b * h, BOWED * euler)
      ? [span, { ...span, id: `${id}/2`, N, Ns: 0 }]
      : [span];
  });
}

/** An arm reaches the face of a support twice as wide. */
const supportWidth = (arm: number): number | undefined =>
  2 * arm >= SIDE.min ? Math.min(2 * arm, SIDE.max) : undefined;

type State = ColumnState & Pick<Run, "id" | "b" | "h" | "L"> & { bars?: string };

/** A column whose members differ in their bars is checked with each. */
function statesOf(r: SolvedFrame, run: Run): State[] {
  const states = columnStates(r.design, run);
  return [...new Set(run.members.map(({ bars }) => bars))]
    .flatMap((bars) => states.map((state) => ({ ...run, ...state, bars })))
    .map((state, i) => ({ ...state, id: `${run.id}/${i + 1}` }));
}

/** The moments hold the sway already, so RC.COLUMN adds only the bowing between the ends, as in a braced frame. */
const COLUMN_COLUMNS: Columns<State> = {
  id: ["count", ({ id }) => id],
  "#combination": ["count", ({ factors }) => nameOf({ factors: termsOf(factors) })],
  N: ["force", ({ N }) => cleanForce(N) || "0 kN"],
  b: ["size", ({ b }) => b],
  h: ["size", ({ h }) => h],
  L: ["span", ({ L }) => L],
  Mx_top: ["moment", ({ M_top }) => cleanMoment(M_top)],
  Mx_bottom: ["moment", ({ M_bottom }) => cleanMoment(M_bottom)],
  Vy: ["force", ({ V }) => cleanForce(Math.abs(V))],
  alpha_x: ["ratio", () => 1],
  sway_x: ["count", () => text("braced", "intraslacional")],
};

/** With no bars given there is no column for them, so that they may be shared. */
function uprights(kind: Run["kind"], words: ReturnType<typeof about>): Result<SolvedFrame> {
  const rowsOf = (r: SolvedFrame): State[] => r.runs.flatMap((run) => (run.kind === kind ? statesOf(r, run) : []));
  const [, bare] = headedTable(words, secondOrder, rowsOf, COLUMN_COLUMNS);
  const [step, whole] = headedTable(words, secondOrder, rowsOf, {
    ...COLUMN_COLUMNS,
    bars: ["count", ({ bars }) => bars],
  });
  return [step, (r) => (r.frame.members.some((each) => each.kind === kind && each.bars) ? whole : bare)(r)];
}

const byCase = (
  r: SolvedFrame,
  indices: readonly number[],
): (SolvedFrame["cases"][number] & { i: number; r: SolvedFrame })[] =>
  r.cases.flatMap((each) => indices.map((i) => ({ ...each, i, r })));

function drawingOf(
  r: SolvedFrame,
): ((Record<"x" | "y", number> & Record<"moved" | "least" | "most", number[]>) | undefined)[] {
  const { nodes, members } = r.frame;
  const size = sizeOf(r.frame);
  const largest = r
    .envelopes()
    .reduce((most, along) => Math.max(most, ...along.map(({ M }) => Math.max(-M[0], M[1]))), 1000);
  const [perMoment, perDrift] = [(DRAWN * size) / largest, (DRAWN * size) / Math.max(r.sway?.drift ?? 0, 0.01)];
  return r.runs.flatMap(({ stations }, i) => {
    const points = stations.flatMap(({ member, x: along }, k) => {
      if (k % 4 && k < stations.length - 1) return [];
      const { ends, arms } = members[member];
      const { cos, sin, length } = axisOf(r.frame, members[member]);
      const s = arms[0] + along;
      const [x, y] = [nodes[ends[0]].x + s * cos, nodes[ends[0]].y + s * sin];
      const shift = (j: number): number =>
        r.sway
          ? perDrift * (r.sway.u[3 * ends[0] + j] * (1 - s / length) + (r.sway.u[3 * ends[1] + j] * s) / length)
          : 0;
      const [least, most] = r.envelopes()[i][k].M.map((M) => [x + perMoment * M * sin, y - perMoment * M * cos]);
      return [{ x, y, moved: [x + shift(0), y + shift(1)], least, most }];
    });
    return [...points, undefined];
  });
}

export const FRAME_RESULT_TABLES: Record<string, Result<SolvedFrame>> = {
  beams: headedTable(FOR_BEAM, secondOrder, spansOf, {
    ...BEAM_COLUMNS,
    N: ["force", ({ N }) => N],
    Ns: ["force", ({ Ns }) => Ns],
    a_left: ["size", ({ arms }) => supportWidth(arms[0])],
    a_right: ["size", ({ arms }) => supportWidth(arms[1])],
  } satisfies Columns<Span>),
  columns: uprights(
    "column",
    about(
      ["Columns", "Pilares"],
      "The forces that can govern each column, headed for RC.SCHEDULE and COLUMN",
      "Los esfuerzos que pueden determinar cada pilar, con encabezados para RC.SCHEDULE y COLUMN",
    ),
  ),
  walls: uprights("wall", about(["Walls", "Muros"], "The same for each wall", "Lo mismo para cada muro")),
  totals: headedTable(
    about(
      ["Loads and reactions", "Cargas y reacciones"],
      "Each case's loads, and the sum of its reactions",
      "Las cargas de cada hipótesis y la suma de sus reacciones",
    ),
    solved,
    (r: SolvedFrame) => r.cases.map((each) => ({ ...each, R: totalReaction(r.frame, each.reactions) })),
    {
      case: ["count", ({ action }) => action, CASE],
      H: ["force", ({ loading }) => loading.total[0], text("Loads →", "Cargas →")],
      P: ["force", ({ loading }) => loading.total[1], text("Loads ↓", "Cargas ↓")],
      Rx: ["force", ({ R }) => cleanForce(R[0]), text("ΣRx →", "ΣRx →")],
      Ry: ["force", ({ R }) => cleanForce(R[1]), text("ΣRy ↑", "ΣRy ↑")],
    },
  ),
  reactions: headedTable(
    about(
      ["Reactions", "Reacciones"],
      "Each support's reactions, case by case, unfactored",
      "Reacciones de cada apoyo, por hipótesis, sin mayorar",
    ),
    solved,
    (r: SolvedFrame) => byCase(r, supportsOf(r.frame)),
    {
      node: ["count", ({ r, i }) => r.frame.nodes[i].id, text("Node", "Nudo")],
      case: ["count", ({ action }) => action, CASE],
      Rx: ["force", ({ reactions, i }) => cleanForce(reactions[3 * i]), text("Rx →", "Rx →")],
      Ry: ["force", ({ reactions, i }) => cleanForce(reactions[3 * i + 1]), text("Ry ↑", "Ry ↑")],
      M: ["moment", ({ reactions, i }) => cleanMoment(reactions[3 * i + 2]), text("M", "M")],
    },
  ),
  forces: headedTable(
    about(
      ["Forces", "Esfuerzos"],
      "Forces at each member's left or lower end (1) and other end (2), case by case, unfactored",
      "Esfuerzos en el extremo izquierdo o inferior (1) y en el otro (2) de cada barra, por hipótesis, sin mayorar",
    ),
    solved,
    (r: SolvedFrame) =>
      byCase(r, [...r.frame.members.keys()]).map((each) => {
        const { L } = axisOf(r.frame, r.frame.members[each.i]);
        return { ...each, at: [0, L].map((x) => effectAt(each, { member: each.i, L, x, s: x })) };
      }),
    {
      member: ["count", ({ r, i }) => r.frame.members[i].id],
      case: ["count", ({ action }) => action],
      N1: ["force", ({ at }) => cleanForce(at[0].N)],
      V1: ["force", ({ at }) => cleanForce(at[0].V)],
      M1: ["moment", ({ at }) => cleanMoment(at[0].M)],
      N2: ["force", ({ at }) => cleanForce(at[1].N)],
      V2: ["force", ({ at }) => cleanForce(at[1].V)],
      M2: ["moment", ({ at }) => cleanMoment(at[1].M)],
    },
  ),
  displacements: headedTable(
    about(
      ["Displacements", "Desplazamientos"],
      "Each node's movement and turn, in radians, case by case, unfactored",
      "Movimiento y giro, en radianes, de cada nudo, por hipótesis, sin mayorar",
    ),
    solved,
    (r: SolvedFrame) => byCase(r, [...r.frame.nodes.keys()]),
    {
      node: ["count", ({ r, i }) => r.frame.nodes[i].id],
      case: ["count", ({ action }) => action],
      ux: ["fine", ({ u, i }) => u[3 * i]],
      uy: ["fine", ({ u, i }) => u[3 * i + 1]],
      θ: ["ratio", ({ u, i }) => u[3 * i + 2]],
    },
  ),
  drawing: headedTable(
    about(
      ["Drawing", "Dibujo"],
      "For a chart: the members, their sway, and their least and greatest moments, drawn on the side in tension",
      "Para un gráfico: las barras, su desplazamiento y sus momentos mínimo y máximo, del lado traccionado",
    ),
    secondOrder,
    drawingOf,
    {
      x: ["span", (at) => at?.x],
      y: ["span", (at) => at?.y],
      x_δ: ["span", (at) => at?.moved[0]],
      y_δ: ["span", (at) => at?.moved[1]],
      x_min: ["span", (at) => at?.least[0]],
      y_min: ["span", (at) => at?.least[1]],
      x_max: ["span", (at) => at?.most[0]],
      y_max: ["span", (at) => at?.most[1]],
    },
  ),
};
