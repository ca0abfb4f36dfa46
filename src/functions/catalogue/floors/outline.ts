// A floor's outline as a table. An empty row starts an opening, and desktop Excel sends it as the point 0, 0.
import { floorOutline, type Vertex } from "../../../core/floors/outline";
import { Refusal } from "../../../core/refusal";
import type { Outline } from "../../../core/sections/polygon";
import { text } from "../../../core/text";
import { BadInput, isBlank, type Matrix } from "../../cells";
import { called, type Context, type Parameter } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import { range } from "../../parameters/ranges";
import { field, filled, records } from "../../parameters/records";

const MOST_VERTICES = 500;
/** Of the whole slab, in mm. */
const EXTENT = { least: 200, most: 500_000 };

export const coordinate = quantity(range("span", -1e7, 1e7), "", "");

const points = { x: field("", "x", "x", coordinate), y: field("", "y", "y", coordinate) };
const plain = records({ required: points, options: {}, most: MOST_VERTICES }, "", "");
const numbered = records(
  {
    required: { ring: field("", "Ring", "Anillo", wholeNumber(1, MOST_VERTICES, "", "")), ...points },
    options: {},
    most: MOST_VERTICES,
  },
  "",
  "",
);

export interface FloorOutline extends Outline {
  /** Whether the table ends in a row of zeros that was taken as a corner, and may have been empty. */
  endsAtOrigin?: boolean;
}

type Rows = readonly (Vertex | undefined)[];

function ringsOf(rows: Rows): Vertex[][] {
  const rings: Vertex[][] = [[]];
  for (const vertex of rows) {
    if (vertex) rings[rings.length - 1].push(vertex);
    else rings.push([]);
  }
  const found = rings.filter((ring) => ring.length);
  if (!found.length) throw new Refusal("ringTooShort", { row: 1 });
  return found;
}

function attempt(rows: Rows): Outline | Refusal {
  try {
    return floorOutline(ringsOf(rows));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

const ambiguous = (row: number): BadInput =>
  new BadInput(
    text(
      `row ${row} may be the point 0, 0 or an empty row: give each row its ring's number in a first column`,
      `la fila ${row} puede ser el punto 0, 0 o una fila vacía: dé a cada fila el número de su anillo en una primera columna`,
    ),
  );

const withOrigin = (rows: Rows, zeros: readonly number[]): Rows =>
  rows.map((vertex, i) => (zeros.includes(i) ? { x: 0, y: 0, row: i + 1 } : vertex));

/** No corner comes twice, so at most one row of zeros is a corner. The reading that makes a slab is the one meant. */
function amongZeros(rows: Rows, zeros: readonly number[]): FloorOutline {
  if (zeros[0] === 0) return floorOutline(ringsOf(withOrigin(rows, [0])));
  const candidates = zeros.filter((i) => rows[i - 1] ?? rows[i + 1]);
  if (candidates.length > 20) throw ambiguous(candidates[0] + 1);
  const readings = [...candidates, -1].map((corner) => ({ corner, outline: attempt(withOrigin(rows, [corner])) }));
  const sound = readings.filter(({ outline }) => !(outline instanceof Refusal)) as {
    corner: number;
    outline: Outline;
  }[];
  if (!sound.length) throw readings[0].outline as Refusal;
  const [{ corner, outline }] = sound;
  if (sound.length === 1) return outline;
  if (sound.length > 2 || sound[1].corner >= 0 || rows.slice(corner).some(Boolean)) throw ambiguous(corner + 1);
  // As in any table of places, one row of zeros at the end is a place, and several are empty.
  if (corner === rows.length - 1) return { ...outline, endsAtOrigin: true };
  const [first, last] = [ringsOf(rows).at(-1)?.[0], rows[corner - 1]];
  if ((first?.x === 0 && last?.y === 0) || (first?.y === 0 && last?.x === 0)) throw ambiguous(corner + 1);
  return sound[1].outline;
}

function outlineFrom(matrix: Matrix, context: Context): FloorOutline {
  const withRows = <Row>(rows: (Row | undefined)[]): ((Row & { row: number }) | undefined)[] =>
    rows.map((each, i) => each && { ...each, row: i + 1 });
  if (matrix[0].length === 3) {
    const rows = filled(withRows(numbered.read(matrix, context)));
    const rings = [...new Set(rows.map(({ ring }) => ring))].sort((a, b) => a - b);
    return floorOutline(ringsOf(rings.flatMap((each) => [...rows.filter(({ ring }) => ring === each), undefined])));
  }
  const rows = withRows(plain.read(matrix, context));
  const half = matrix.findIndex((row) => row.includes(0) && row.some(isBlank));
  if (half >= 0) throw new BadInput(text(`row ${half + 1} needs both x and y`, `la fila ${half + 1} necesita x e y`));
  const zeros = matrix.flatMap((row, i) => (row.every((cell) => cell === 0) ? [i] : []));
  // Where some empty cell has come as such, a zero is a zero, unless rows of them follow each other.
  const tellsBlanks = matrix.some((row) => row.some(isBlank)) && !zeros.some((i) => zeros.includes(i + 1));
  return tellsBlanks ? floorOutline(ringsOf(withOrigin(rows, zeros))) : amongZeros(rows, zeros);
}

export const outline: Parameter<FloorOutline> = called("", "Outline", "Contorno", {
  about: text(
    "Rows of x, y; an empty row starts an opening. Or rows of ring (1 is the outline), x, y",
    "Filas de x, y; una fila vacía empieza un hueco. O filas de anillo (1 es el contorno), x, y",
  ),
  columns: plain.columns,
  fields: numbered.fields,
  isTable: () => true,
  read(given, context) {
    const read = outlineFrom(given as Matrix, context);
    if (Math.min(read.width, read.height) < EXTENT.least || Math.max(read.width, read.height) > EXTENT.most)
      throw new BadInput(
        text(
          "must measure from 0.2 to 500 m each way; check its unit",
          "debe medir entre 0,2 y 500 m por lado; revise su unidad",
        ),
      );
    return read;
  },
});
