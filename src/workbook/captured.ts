import type { Text } from "../core/text";
import { area, continues } from "../sheets/area";
import type { Area, Block, Content, Sheet } from "../sheets/model";
import type { Style } from "../sheets/styles";

/** A sheet with what its formulas give. */
export interface Calculated {
  sheet: Sheet;
  /** From the first cell. An empty cell is null, and an error is a CellError with its code as the message. */
  values: unknown[][];
  /** Where each formula of more than one result spills. */
  spills: Area[];
}

/** A sheet as it is now in a workbook. */
export interface Captured extends Omit<Calculated, "spills"> {
  /** What it holds that a Sheet cannot. */
  leftOut: Text[];
}

/** A larger sheet is not captured. */
export const MOST_CELLS_CAPTURED = 500_000;

export interface CapturedCell {
  /** Absent in an empty cell, and in one that a formula spills into. */
  content?: Content;
  /** Absent in a cell that was never formatted. */
  look?: { style: Style; format?: string };
}

/** The entries of some cells, and their looks as few rectangles. */
export function gathered(cells: readonly (readonly CapturedCell[])[]): Pick<Sheet, "entries" | "blocks"> {
  const entries = cells.flatMap((line, row) =>
    line.flatMap(({ content }, column) => (content === undefined ? [] : [{ row, column, content }])),
  );
  const blocks: Block[] = [];
  const lastAt = new Map<string, Block>();
  cells.forEach((line, row) => {
    const keys = line.map(({ look }) => JSON.stringify(look));
    for (let [column, end] = [0, 1]; column < line.length; column = end++) {
      while (end < line.length && keys[end] === keys[column]) end++;
      const { look } = line[column];
      if (!look) continue;
      const [run, key] = [area(row, column, 1, end - column), `${column} ${keys[column]}`];
      const above = lastAt.get(key);
      if (above && continues(above.area, run)) above.area.rows++;
      else lastAt.set(key, blocks[blocks.push({ area: run, ...look }) - 1]);
    }
  });
  return { entries, blocks };
}
