import type { Point } from "../../core/sections/geometry";
import { outlineOf, type Outline, type Ring } from "../../core/sections/polygon";
import { SHAPES, type Shape } from "../../core/sections/shapes";
import { fold, text } from "../../core/text";
import { term } from "../../core/working/term";
import { BadInput } from "../cells";
import type { Context, Parameter } from "./parameter";
import { readQuantity } from "./quantity";
import { SIDE, range } from "./ranges";
import { table } from "./table";

export const MOST_VERTICES = 200;
const LONGEST = 5000;

const COORDINATE = range("size", -50_000, 50_000);
const vertices = table({ ring: range("count", 1, 20), x: COORDINATE, y: COORDINATE }, "", "");

const NAMES: Readonly<Record<keyof typeof SHAPES, readonly string[]>> = {
  rectangle: ["rectangle", "rect", "rectángulo"],
  circle: ["circle", "círculo"],
  ring: ["ring", "anillo", "corona"],
  box: ["box", "cajón"],
  T: ["T"],
  L: ["L"],
  C: ["C", "U"],
};

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) =>
    names.map((name): [string, Shape] => [fold(name), SHAPES[shape as keyof typeof SHAPES]]),
  ),
);
const FORMS = Object.entries(SHAPES)
  .map(([name, { sizes }]) => `${name} ${sizes.join("x")}`)
  .join(", ");
const EXPECTED = text(
  `must be one of ${FORMS}, "polygon x y; x y; …", or rows of ring, x, y`,
  `debe ser ${FORMS}, "polígono x y; x y; …", o filas de anillo, x, y`,
);

/** "C 280x475x13 cm", or "polygon 0 0; 60 0; 0 60; hole 10 10; 20 10; 10 20". */
function fromText(written: string, { units }: Context): Ring[] {
  const match = written.length <= LONGEST && /^\s*(\p{L}+)([^]*)$/u.exec(written);
  if (!match) throw new BadInput(EXPECTED);
  const unit = /(mm|cm|m|in|ft)$/i.exec(match[2].trim())?.[0] ?? "";
  const numbers = match[2].trim().slice(0, match[2].trim().length - unit.length);
  const length = (digits: string, plausible = COORDINATE): number =>
    readQuantity(`${digits} ${unit}`, plausible, units);

  if (["polygon", "poligono"].includes(fold(match[1]))) {
    return numbers.split(/hole|hueco/i).map((ring) =>
      ring
        .split(";")
        .filter((pair) => pair.trim())
        .map((pair): Point => {
          const coordinates = pair.trim().split(/\s+/);
          if (coordinates.length !== 2) throw new BadInput(EXPECTED);
          return { x: length(coordinates[0]), y: length(coordinates[1]) };
        }),
    );
  }
  const shape = BY_NAME.get(fold(match[1]));
  const sizes = numbers.split(/[x×]/i);
  if (shape?.sizes.length !== sizes.length) throw new BadInput(EXPECTED);
  const rings = shape.rings(...sizes.map((size) => length(size, SIDE)));
  if (!rings)
    throw new BadInput(
      text("has walls too thick for its overall size", "tiene paredes demasiado gruesas para su tamaño"),
    );
  return rings;
}

/** The ring's number keeps a vertex at the origin from passing for an empty row. */
function fromTable(given: unknown, context: Context): Ring[] {
  const rows = vertices.read(given, context);
  return [...new Set(rows.map(([ring]) => ring))]
    .sort((p, q) => p - q)
    .map((number) => rows.filter(([ring]) => ring === number).map(([, x, y]) => ({ x, y })));
}

export const outline: Parameter<Outline> = {
  about: text(
    `A shape (${FORMS}) such as "C 280x475x13 cm"; "polygon x y; x y; … hole x y; …"; or rows of ring (1 is the outline, then the holes), x, y`,
    `Una forma (${FORMS}) como "C 280x475x13 cm"; "polígono x y; x y; … hueco x y; …"; o filas de anillo (1 es el contorno, luego los huecos), x, y`,
  ),
  term: term("", "text", "Outline", "Contorno"),
  columns: vertices.columns,
  isTable: (cells) =>
    cells[0].length > 1 && cells.some((row) => row.some((cell) => typeof cell === "number" && cell !== 0)),
  read(given, context) {
    if (!Array.isArray(given) && typeof given !== "string") throw new BadInput(EXPECTED);
    const rings = typeof given === "string" ? fromText(given, context) : fromTable(given, context);
    if (rings.flat().length > MOST_VERTICES)
      throw new BadInput(
        text(`has more than the limit of ${MOST_VERTICES} vertices`, `supera el límite de ${MOST_VERTICES} vértices`),
      );
    if (rings.some((ring) => ring.length < 3))
      throw new BadInput(
        text("needs three vertices or more in each ring", "necesita tres vértices o más en cada anillo"),
      );
    const checked = outlineOf(rings);
    if (Math.min(checked.width, checked.height) < SIDE.min)
      throw new BadInput(text("is under 4 cm across; check its unit", "mide menos de 4 cm; revise su unidad"));
    return checked;
  },
};
