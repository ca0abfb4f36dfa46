// Excel on the web leaves a cell on #BUSY! for good, with no error, when its result takes more than 5 MB.
import { text } from "../core/text";
import { CellError, type Cell } from "./cells";

/** The rest of 5 MB is for the request round it. */
const MOST_BYTES = 4_900_000;
/** The fields that Microsoft's runtime sends with an error's message. */
const BYTES_AN_ERROR = 100;

export const TOO_LARGE = text(
  "the result takes more than the 5 MB that Excel on the web accepts: split the range, or show fewer keys",
  "el resultado ocupa más de los 5 MB que admite Excel en la web: divida el rango, o muestre menos claves",
);

/** As JSON in UTF-8, with its comma. */
function bytesOf(cell: Cell): number {
  if (cell instanceof CellError) return BYTES_AN_ERROR + bytesOf(cell.message);
  const json = JSON.stringify(cell);
  let bytes = json.length + 1;
  if (typeof cell === "string")
    for (let i = 0; i < json.length; i++)
      bytes += Number(json.charCodeAt(i) > 0x7f) + Number(json.charCodeAt(i) > 0x7ff);
  return bytes;
}

export function fitsTheWeb(cells: readonly (readonly Cell[])[]): boolean {
  let bytes = 0;
  return cells.every(
    (row) => (bytes = row.reduce<number>((sum, cell) => sum + bytesOf(cell), bytes + 2)) <= MOST_BYTES,
  );
}
