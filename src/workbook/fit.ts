// Once a sheet's results are known, its cells can be given the room that they need.
import { sum } from "../core/numeric";
import { area, cellsOf } from "../sheets/area";
import type { Area, Block, Sheet } from "../sheets/model";
import { pageBreaks, printAreasOf } from "../sheets/printing";
import { heightFor, linesFor, widthFor } from "../sheets/text-size";
import type { Calculated } from "./captured";
import { placeAt, sizeOf } from "./geometry";

/** Excel's limit, in points. */
const TALLEST_ROW = 409;

/** A number as wide as its format shows it. The General format drops decimals until it fits. */
function shownAs(value: number, format = "0"): string {
  const decimals = /\.(0+)/.exec(format)?.[1].length ?? 0;
  if (format.includes("E")) return `${value.toExponential(decimals)}0`;
  const commas = format.includes(",") ? Math.floor(Math.log10(Math.max(Math.abs(value), 1)) / 3) : 0;
  return value.toFixed(decimals) + ",".repeat(commas);
}

export interface Clipped {
  /** The cell, or the merged cells. */
  cells: Area;
  look: Omit<Block, "area">;
  shown: string;
  isNumber: boolean;
}

/** The printed cells that do not show all that they hold. */
export function clippedIn({ sheet, values }: Calculated): Clipped[] {
  const key = (row: number, column: number): number => row * 20_000 + column;
  const merged = new Map(sheet.merges.map((cells) => [key(cells.row, cells.column), cells]));
  const looks = new Map(
    sheet.blocks.flatMap(({ area: cells, ...look }) => cellsOf(cells).map((cell) => [key(...cell), look] as const)),
  );
  return printAreasOf(sheet)
    .flatMap(cellsOf)
    .flatMap(([row, column]) => {
      const [value, look] = [values[row][column], looks.get(key(row, column))];
      if (value === null || value === "") return [];
      const cells = merged.get(key(row, column)) ?? area(row, column);
      const { width, height } = sizeOf(cells, sheet);
      const isNumber = typeof value === "number";
      const shown = isNumber ? shownAs(value, look?.format) : typeof value === "string" ? value : "";
      if (!look || !shown || !width || !height || look.style.rotation) return [];
      const { style } = look;
      const lines = style.wrap && !isNumber ? linesFor(shown, style, width) : 1;
      const fits =
        style.wrap && !isNumber
          ? lines === 1 || heightFor(lines, style) <= height + 1
          : widthFor(shown, style) <= width;
      return fits ? [] : [{ cells, look, shown, isNumber }];
    });
}

/** Numbers get wider columns; text is wrapped, in taller rows. */
export function fitted(calculated: Calculated): Calculated {
  const clipped = clippedIn(calculated);
  if (!clipped.length) return calculated;
  const { columnWidths, rowHeights, blocks } = calculated.sheet;
  const sheet: Sheet = {
    ...calculated.sheet,
    columnWidths: [...columnWidths],
    rowHeights: [...rowHeights],
    blocks: [...blocks],
  };
  for (const { cells, look, shown, isNumber } of clipped) {
    const { width, height } = sizeOf(cells, sheet);
    if (isNumber) {
      sheet.columnWidths[cells.column] += Math.max(widthFor(shown, look.style) - width, 0);
      continue;
    }
    if (!look.style.wrap) sheet.blocks.push({ ...look, area: cells, style: { ...look.style, wrap: true } });
    const lacking = Math.max(heightFor(linesFor(shown, look.style, width), look.style) - height, 0);
    sheet.rowHeights[cells.row] = Math.min(sheet.rowHeights[cells.row] + lacking, TALLEST_ROW);
  }
  // A picture keeps to its cell.
  const moved = (distance: number, before: readonly number[], after: readonly number[]): number => {
    const [index, inside] = placeAt(before, distance);
    return sum(after.slice(0, index)) + inside;
  };
  sheet.pictures = sheet.pictures.map(({ left, top, ...picture }) => ({
    ...picture,
    left: moved(left, columnWidths, sheet.columnWidths),
    top: moved(top, rowHeights, sheet.rowHeights),
  }));
  return { ...calculated, sheet: { ...sheet, pageBreaks: pageBreaks(sheet) } };
}
