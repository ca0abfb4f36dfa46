// The arguments that all the rows of a table have in common.
import { text } from "../../core/text";
import { BadInput, isBlank, maybeBlank, type Matrix } from "../cells";
import { asCell } from "../adapter/named-options";
import type { Definition } from "../define";
import { asTyped } from "./columns";
import { headingOf, type Heading } from "./headings";

export interface Shared extends Heading {
  cells: unknown[][];
}

/** A value may hold semicolons and commas of its own, so only one before a name ends it. */
const BEFORE_A_NAME = /[;\n](?=[^;=\n]{1,60}=)|,(?= ?[a-z_]\w{0,39} ?=)/i;

const MALFORMED = text(
  'must be two columns of names and values, or text such as "cover=3; exposure=mild"',
  'deben ser dos columnas de nombres y valores, o un texto como "cover=3; exposure=leve"',
);

const isPairs = (cell: unknown): cell is string => typeof cell === "string" && cell.includes("=");

function inText(definition: Definition, written: string): Shared[] {
  return written.split(BEFORE_A_NAME).flatMap((pair) => {
    if (isBlank(pair)) return [];
    const at = pair.indexOf("=");
    if (at < 0) throw new BadInput(MALFORMED, "shared");
    const heading = headingOf(definition, pair.slice(0, at), "shared");
    const value = pair.slice(at + 1).replace(/[;\s]+$/, "");
    return [{ ...heading, cells: [[asTyped(asCell(value.trim(), heading.slot), heading)]] }];
  });
}

/** Without the empty cells to the right, which a wider argument in the same range leaves. */
function trimmed(shared: Shared): Shared {
  const { cells, slot } = shared;
  const isTable = slot.parameter.isTable?.(cells);
  const least = isTable ? (slot.parameter.columns?.length ?? 1) : 1;
  const isSpare = isTable && !slot.parameter.columns && cells.length === 1 ? isBlank : maybeBlank;
  let width = cells[0].length;
  while (width > least && cells.every((row) => isSpare(row[width - 1]))) width--;
  if (!isTable && cells.length * width > 1) throw new BadInput(MALFORMED, "shared");
  return { ...shared, cells: cells.map((row) => row.slice(0, width)) };
}

/** Whether a range is rows of headings, each over a row of values. */
export const isAcross = (range: Matrix): boolean =>
  range.length % 2 === 0 && range[0].length > 2 && range[0].every((cell) => typeof cell !== "number" && !isPairs(cell));

/** Those left empty are kept, so that a required one is missed by each member and not by the whole table. */
export function sharedAcross(definition: Definition, range: Matrix): Shared[] {
  return range.flatMap((headings, row) =>
    (row % 2 ? [] : headings).flatMap((heading, column) => {
      const value = range[row + 1][column];
      if (isBlank(heading) && isBlank(value)) return [];
      if (typeof heading !== "string" || isBlank(heading))
        throw new BadInput(text("a value has no heading over it", "un valor no tiene encabezado encima"), "shared");
      return [{ ...headingOf(definition, heading, "shared"), cells: [[value]] }];
    }),
  );
}

/** An argument that is a table runs on to the right of its name, and down through rows that have none. */
export function sharedOf(definition: Definition, range: Matrix): Shared[] {
  const found: Shared[] = [];
  for (const row of range) {
    const [name, ...values] = row;
    const last = found.at(-1);
    const filled = row.filter((cell) => !maybeBlank(cell));
    // Zeros may be a row of a table, such as the pile under the load.
    const continues = last?.slot.parameter.columns && last.cells[0].length === values.length && !row.every(isBlank);
    if (!filled.length && !continues) continue;
    if (filled.length && filled.every(isPairs)) found.push(...filled.flatMap((cell) => inText(definition, cell)));
    else if (maybeBlank(name) && last?.cells[0].length === values.length) last.cells.push(values);
    else if (typeof name !== "string" || !values.length) throw new BadInput(MALFORMED, "shared");
    else if (!name.trim().startsWith("#")) found.push({ ...headingOf(definition, name, "shared"), cells: [values] });
  }
  return found.map(trimmed).filter(({ cells }) => !cells.flat().every(isBlank));
}
