import { ACCENTS, GLYPHS } from "./glyphs";
import { INK, type Label, type Path, type Spot } from "./model";

const USUAL_SIZE = 8.5;
/** The glyphs' units in a font's size, between letters, and in a space. */
const [EM, GAP, SPACE] = [15, 2.2, 3.2];
const SUBSCRIPT = { scale: 0.75, drop: 2.6 };
const CURVE_STEPS = 6;

function strokeOf(written: string): Spot[] {
  const points = written.split(" ").map((point) => ({
    isControl: point.startsWith("~"),
    at: point.replace("~", "").split(",").map(Number) as [number, number],
  }));
  return points.flatMap(({ isControl, at }, i): Spot[] => {
    if (!isControl) return [at];
    // Between two control points, the curve passes half way.
    const [from, to] = [points[i - 1], points[i + 1]].map((next) =>
      next.isControl ? next.at.map((value, axis) => (value + at[axis]) / 2) : next.at,
    );
    return Array.from({ length: CURVE_STEPS }, (_, step) => {
      const t = (step + 1) / CURVE_STEPS;
      const along = (axis: number): number => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * at[axis] + t * t * to[axis];
      return [along(0), along(1)];
    });
  });
}

const strokesOf = (written: string): Spot[][] => written.split("|").map(strokeOf);

interface Glyph {
  strokes: Spot[][];
  width: number;
}

const glyphs = new Map<string, Glyph>([[" ", { strokes: [], width: SPACE }]]);

function glyphOf(character: string): Glyph {
  const known = glyphs.get(character);
  if (known) return known;
  const [letter, mark = ""] = character.normalize("NFD");
  const accent = ACCENTS[mark];
  const strokes = strokesOf(GLYPHS[accent && letter === "i" ? "ı" : letter] ?? GLYPHS["?"] ?? "");
  const [width, top] = [0, 1].map((axis) => Math.max(...strokes.flat().map((point) => point[axis])));
  if (accent)
    strokes.push(...strokesOf(accent).map((stroke) => stroke.map(([x, y]): Spot => [x + width / 2, y + top])));
  glyphs.set(character, { strokes, width });
  return { strokes, width };
}

function setInLine(text: string): Glyph {
  const strokes: Spot[][] = [];
  let [pen, isLow] = [0, false];
  for (const character of text) {
    isLow = character === "_" || (isLow && /[\p{L}\d,]/u.test(character));
    if (character === "_") continue;
    const { scale, drop } = isLow ? SUBSCRIPT : { scale: 1, drop: 0 };
    const glyph = glyphOf(character);
    for (const stroke of glyph.strokes) strokes.push(stroke.map(([x, y]) => [pen + scale * x, scale * y - drop]));
    pen += scale * (glyph.width + GAP);
  }
  return { strokes, width: Math.max(pen - GAP, 0) };
}

/** A label as the strokes of its letters. */
export function lettered({ text, at, align = "middle", size = USUAL_SIZE, colour = INK.line, upright }: Label): Path[] {
  const { strokes, width } = setInLine(text);
  const [scale, start] = [size / EM, { start: 0, middle: width / 2, end: width }[align]];
  const placed = ([x, y]: Spot): Spot => {
    const [along, up] = [scale * (x - start), scale * (y - 5)];
    return upright ? [at[0] - up, at[1] - along] : [at[0] + along, at[1] - up];
  };
  return strokes.map((stroke) => ({ type: "path", points: stroke.map(placed), stroke: colour, weight: 1.1 * scale }));
}
