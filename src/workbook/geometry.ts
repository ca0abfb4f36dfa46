// From cells to points, and back.
import { sum } from "../core/numeric";
import { area, extentOf } from "../sheets/area";
import type { Area, Sheet } from "../sheets/model";
import { printAreasOf } from "../sheets/printing";

export type Sizes = Pick<Sheet, "columnWidths" | "rowHeights">;

/** Every cell that a sheet writes or formats. */
export const usedArea = (sheet: Sheet): Area =>
  extentOf([
    ...printAreasOf(sheet),
    ...sheet.blocks.map((block) => block.area),
    ...sheet.entries.map(({ row, column }) => area(row, column)),
  ]);

export const sizeOf = (
  { row, column, rows, columns }: Area,
  { columnWidths, rowHeights }: Sizes,
): { width: number; height: number } => ({
  width: sum(columnWidths.slice(column, column + columns)),
  height: sum(rowHeights.slice(row, row + rows)),
});

/** The row or column at a distance from the sheet's edge, and how far into it that is. */
export function placeAt(sizes: readonly number[], distance: number): [index: number, inside: number] {
  let [index, inside] = [0, distance];
  while (index < sizes.length && inside >= sizes[index]) inside -= sizes[index++];
  return [index, inside];
}

/** Room under a drawing for its legend. */
const LEGEND = 36;
const INSET = 4;

/** The square that a drawing takes in its chart. */
export function squarePlot(chart: Area, sheet: Sizes): { left: number; top: number; side: number } {
  const { width, height } = sizeOf(chart, sheet);
  const side = Math.min(width, height - LEGEND) - 2 * INSET;
  return { left: (width - side) / 2, top: INSET, side };
}
