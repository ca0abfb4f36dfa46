import type { ColumnCheck } from "../../core/columns/column";
import { Refusal } from "../../core/refusal";
import type { Bar } from "../../core/sections/geometry";
import { text } from "../../core/text";
import { INK, type Shape, type Spot } from "../../sheets/drawing/model";
import { arrow, box, dimension, dot, label, line } from "../../sheets/drawing/shapes";
import { barShape, crossTie, hoop, viewAt } from "./cage";
import { plotOf } from "./plot";
import { WIDTH, Wording, type Portrait } from "./portrait";

const HEIGHT = 225;
const SECTION = { centre: [112, 102], side: 140 } as const;
const PLOT = [
  [275, 8],
  [WIDTH - 16, HEIGHT - 30],
] as const;
const RAYS = 48;

/** The pairs of bars that `count` cross-ties hold, evenly spread along the faces that are parallel to `axis`. */
function heldPairs(bars: readonly Bar[], onFace: number, axis: "x" | "y", count: number): [Bar, Bar][] {
  const across = axis === "x" ? "y" : "x";
  const reach = (bar: Bar): number => Math.abs(bar[across]) + bar.diameter / 2;
  const [near, far] = [1, -1].map((side) =>
    bars
      .filter((bar) => side * bar[across] > 0)
      .sort((p, q) => reach(q) - reach(p))
      .slice(0, onFace)
      .sort((p, q) => p[axis] - q[axis]),
  );
  return Array.from({ length: Math.max(count, 0) }, (_, i) => {
    const at = Math.round(((i + 1) * (onFace - 1)) / (count + 1));
    return [near[at], far[at]];
  });
}

function steelInWords({ column, ties, crossTies: [x, y] }: ColumnCheck, words: Wording): string[] {
  const more = text(`cross-tie${x + y > 1 ? "s" : ""}`, `gancho${x + y > 1 ? "s" : ""}`);
  return [
    words.bars(column.bars),
    `${words.say(text("ties", "estribos"))} ${words.bars([ties.ties])}${x + y > 0 ? ` + ${x + y} ${words.say(more)}` : ""}`,
  ];
}

function sectionOf(check: ColumnCheck, words: Wording): Shape[] {
  const {
    column: { b, h, cover },
    layout: { bars, alongX, alongY },
    ties: { ties },
    crossTies,
  } = check;
  const view = viewAt(SECTION.centre, SECTION.side / Math.max(b, h));
  const { at } = view;
  const [[x, y], [right, top], [, bottom]] = [at(0, 0), at(b / 2, h / 2), at(0, -h / 2)];
  const pairs = [...heldPairs(bars, alongX, "x", crossTies[0]), ...heldPairs(bars, alongY, "y", crossTies[1])];
  const [longitudinal, transverse] = steelInWords(check, words);
  return [
    box(at(-b / 2, h / 2), at(b / 2, -h / 2), { fill: INK.concrete }),
    hoop(view, b, h, cover, ties.diameter, bars[0].diameter),
    ...pairs.map(([from, to]) => crossTie(view, from, to, ties.diameter)),
    ...bars.map((bar) => barShape(view, bar)),
    ...arrow(
      [
        [right + 3, y],
        [right + 17, y],
      ],
      INK.faint,
    ),
    ...arrow(
      [
        [x, top - 3],
        [x, top - 17],
      ],
      INK.faint,
    ),
    label("x", [right + 23, y]),
    label("y", [x, top - 25]),
    ...dimension(at(-b / 2, h / 2), at(-b / 2, -h / 2), -10, words.equal("h", h, "size")),
    ...dimension(at(-b / 2, -h / 2), at(b / 2, -h / 2), 10, words.equal("b", b, "size")),
    label(longitudinal, [x, bottom + 32], { colour: INK.bar }),
    label(transverse, [x, bottom + 44], { colour: INK.tie }),
  ];
}

/** None for a column that buckles, which has no design moment. */
function diagramOf({ surface, strength, column: { N } }: ColumnCheck, words: Wording): Shape[] {
  if (!strength) return [];
  const inUnits = (point: { N: number; M: number }): Spot => [
    words.inUnits(point.M, "moment"),
    words.inUnits(point.N, "force"),
  ];
  const { Mx, My, ratio } = strength;
  let curve: Spot[];
  try {
    curve = surface.meridian(Mx, My, RAYS).map(inUnits);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
  const load = inUnits({ N, M: Math.hypot(Mx, My) });
  const titles = [`M [${words.unit("moment")}]`, `N [${words.unit("force")}]`] as const;
  const { axes, at } = plotOf(PLOT, [...curve, load], titles, words);
  const reach = ratio ? Math.max(1 / ratio, 1) : 0;
  return [
    ...axes,
    line(curve.map(at), { stroke: INK.bar, weight: 1.2 }),
    line([at([0, 0]), at([reach * load[0], reach * load[1]])], { stroke: INK.load, dashed: true }),
    dot(at(load), 2.6, INK.load),
  ];
}

export const columnPortrait: Portrait = {
  inBrief(solved) {
    const [check, words] = [solved.out as ColumnCheck, new Wording(solved)];
    return [words.sides(check.column.b, check.column.h), ...steelInWords(check, words)];
  },
  figures(solved) {
    const [check, words] = [solved.out as ColumnCheck, new Wording(solved)];
    const { strength, column } = check;
    const diagram = diagramOf(check, words);
    const cover = words.amount(column.cover, "size");
    const captions = [text(`Section, with a cover of ${cover}.`, `Sección, con un recubrimiento de ${cover}.`)];
    if (strength && diagram.length) {
      const [N, Mx, My] = [
        words.amount(column.N, "force"),
        ...[strength.Mx, strength.My].map((M) => words.amount(M, "moment")),
      ];
      const load = `N = ${N}; Mx = ${Mx}; My = ${My}`;
      captions.push(
        text(
          `Design strength in the plane of the governing load, which is the dot: ${load}. M is the resultant, and compression is positive.`,
          `Resistencia de cálculo en el plano de la carga determinante, que es el punto: ${load}. M es la resultante, y la compresión es positiva.`,
        ),
      );
    }
    const drawing = {
      width: diagram.length ? WIDTH : WIDTH / 2,
      height: HEIGHT,
      shapes: [...sectionOf(check, words), ...diagram],
    };
    return [{ drawing, caption: captions.map((each) => words.say(each)).join(" ") }];
  },
};
