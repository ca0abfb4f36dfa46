import type { Design } from "../../core/codes/code";
import { pointsOf, type Line } from "../../core/codes/methods/punching-perimeter";
import type { Connection } from "../../core/codes/rules/punching";
import { Refusal } from "../../core/refusal";
import { distanceOf, type PunchingCheck } from "../../core/slabs/punching";
import type { Bars } from "../../core/bars/bars";
import { text } from "../../core/text";
import { INK, type Look, type Shape } from "../../sheets/drawing/model";
import { box, label, line } from "../../sheets/drawing/shapes";
import { viewAt, type View } from "./cage";
import { WIDTH, Wording, type Portrait } from "./portrait";
import { criticalLine, outerLine } from "./punching-lines";

type Checked = PunchingCheck & { connection: Connection; basis: Design; bars?: Bars; perimeters?: number };

const SIDE = 200;
const MARGIN = 8;
const KEY = { left: 232, pitch: 17 };
/** More than this would be a blot. */
const MOST_DRAWN = 40;

const LOOKS = {
  critical: { stroke: INK.load, weight: 1.1, dashed: true },
  steel: { stroke: INK.tie, weight: 0.9 },
  outer: { stroke: INK.line, weight: 0.8, dashed: true },
  edge: { weight: 1.8 },
} satisfies Record<string, Look>;

const CAPTION = text(
  "Plan, with c1 across the page. Each line is drawn whole; the lengths are those that count.",
  "Planta, con c1 en horizontal. Cada línea se dibuja entera; las longitudes son las que cuentan.",
);

/** The perimeters of reinforcement that are placed, or else those needed. */
const countOf = ({ perimeters, outer }: Checked): number =>
  perimeters ?? (outer instanceof Refusal ? 0 : outer.perimeters);

function steelInWords(check: Checked, words: Wording): string {
  const [count, s] = [countOf(check), words.amount(check.s, "size")];
  if (check.bars && check.perimeters) {
    const bars = words.bars(check.bars);
    return words.say(text(`${count} perimeters of ${bars}, ${s} apart`, `${count} perímetros de ${bars}, cada ${s}`));
  }
  return count
    ? words.say(text(`needs ${count} perimeters, ${s} apart`, `necesita ${count} perímetros, cada ${s}`))
    : "";
}

/** Legs lie all round, or in arms where the outer perimeter cuts the corners. */
function steelLines({ connection, s }: Checked, count: number, outer: Line | undefined, { at }: View): Shape[] {
  return Array.from({ length: Math.min(count, MOST_DRAWN) }, (_, i) => {
    const corners = outer?.corners ?? "round";
    const points = pointsOf(connection, { distance: distanceOf(i + 1, connection.d, s), corners }).map(([x, y]) =>
      at(x, y),
    );
    if (corners !== "cut") return [line(points, LOOKS.steel)];
    const sides = points.slice(1).map((to, j) => [points[j], to]);
    const isAlongFace = ([[x0, y0], [x1, y1]]: (typeof sides)[number]): boolean =>
      Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) < 1e-6;
    return sides.filter(isAlongFace).map((side) => line(side, LOOKS.steel));
  }).flat();
}

/** The slab that is drawn: to its free edges, and elsewhere to beyond the last line and the openings. */
function extentOf({ position, c1, c2, d, openings }: Connection, reach: number): [number, number, number, number] {
  const far = (column: number, ends: number[]): number => Math.max(column / 2 + reach, ...ends) + d / 2;
  return [
    position === "interior"
      ? -far(
          c1,
          openings.map(({ x, l1 }) => l1 / 2 - x),
        )
      : -c1 / 2,
    far(
      c1,
      openings.map(({ x, l1 }) => l1 / 2 + x),
    ),
    position === "corner"
      ? -c2 / 2
      : -far(
          c2,
          openings.map(({ y, l2 }) => l2 / 2 - y),
        ),
    far(
      c2,
      openings.map(({ y, l2 }) => l2 / 2 + y),
    ),
  ];
}

function planOf(check: Checked, words: Wording): Shape[] {
  const { connection, basis, s, u0, u1 } = check;
  const { position, c1, c2, d, openings } = connection;
  const count = countOf(check);
  const reach = count && distanceOf(count, d, s);
  const [critical, outer] = [criticalLine(basis, connection), count ? outerLine(basis, connection, reach) : undefined];
  const [left, right, bottom, top] = extentOf(connection, Math.max(critical?.distance ?? d, outer?.distance ?? reach));
  const scale = SIDE / Math.max(right - left, top - bottom);
  const middle = MARGIN + SIDE / 2;
  const view = viewAt([middle - (scale * (left + right)) / 2, middle + (scale * (top + bottom)) / 2], scale);
  const { at } = view;
  const drawn = (perimeter: Line | undefined, look: Look): Shape[] =>
    perimeter
      ? [
          line(
            pointsOf(connection, perimeter).map(([x, y]) => at(x, y)),
            look,
          ),
        ]
      : [];
  const edge = {
    interior: [],
    edge: [at(left, top), at(left, bottom)],
    corner: [at(left, top), at(left, bottom), at(right, bottom)],
  }[position];
  const away = (perimeter: Line): string => words.say(text(", at ", ", a ")) + words.amount(perimeter.distance, "size");

  const key: [string, Look?][] = [
    [`${words.say(text("Column", "Pilar"))} ${words.sides(c1, c2)};  ${words.equal("d", d, "size")}`],
    [words.equal("u0", u0, "size")],
    [words.equal("u1", u1, "size") + (critical ? away(critical) : ""), critical && LOOKS.critical],
    [steelInWords(check, words), LOOKS.steel],
    [outer ? words.say(text("outer perimeter", "perímetro exterior")) + away(outer) : "", LOOKS.outer],
    [edge.length ? words.say(text("free edge", "borde libre")) : "", LOOKS.edge],
  ];
  return [
    box(at(left, top), at(right, bottom), { fill: INK.concrete, stroke: undefined }),
    ...steelLines(check, count, outer, view),
    ...drawn(critical, LOOKS.critical),
    ...drawn(outer, LOOKS.outer),
    ...openings.flatMap(({ x, y, l1, l2 }) => [
      box(at(x - l1 / 2, y - l2 / 2), at(x + l1 / 2, y + l2 / 2), { fill: "#ffffff" }),
      ...[-1, 1].map((sense) => line([at(x - l1 / 2, y - (sense * l2) / 2), at(x + l1 / 2, y + (sense * l2) / 2)])),
    ]),
    box(at(-c1 / 2, c2 / 2), at(c1 / 2, -c2 / 2), { fill: INK.faint }),
    line(edge, LOOKS.edge),
    ...key
      .filter(([meaning]) => meaning)
      .flatMap(([meaning, look], i) => {
        const y = 60 + KEY.pitch * i;
        const sample = look
          ? [
              line(
                [
                  [KEY.left, y],
                  [KEY.left + 18, y],
                ],
                look,
              ),
            ]
          : [];
        return [...sample, label(meaning, [KEY.left + 25, y], { align: "start" })];
      }),
  ];
}

export const punchingPortrait: Portrait = {
  inBrief(solved) {
    const [check, words] = [solved.out as Checked, new Wording(solved)];
    const { c1, c2, d } = check.connection;
    return [`${words.sides(c1, c2)}; d = ${words.amount(d, "size")}`, steelInWords(check, words)];
  },
  figures(solved) {
    const words = new Wording(solved);
    const drawing = { width: WIDTH, height: SIDE + 2 * MARGIN, shapes: planOf(solved.out as Checked, words) };
    return [{ drawing, caption: words.say(CAPTION) }];
  },
};
