// The diagrams and the drawing of a section, from the table results of one member's call.
import { text, type Text } from "../../core/text";
import { DRAWING_ROWS } from "../../functions/catalogue/sections/interaction";
import { ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";

/** What makes a chart a drawing. */
export const TO_SCALE = { categories: false, toScale: true, xTitle: "x", yTitle: "y", yFormat: "0.0" };

/** Spills a call beside the page. Gives a way to take two of its columns as plain numbers, which a chart needs. */
export function spill(
  { page }: Draft,
  formula: string,
  labels: readonly string[],
  rows: number,
): (first: number, count?: number) => Area[] {
  const spilled = page.dataColumns(labels, rows);
  page.set(spilled[0], { formula });
  const whole = { ...spilled[0], columns: labels.length };
  page.style(whole, "value", "0.00");
  return (first, count = rows) => {
    const copies = page.dataColumns(labels.slice(first, first + 2), count);
    copies.forEach((copy, column) =>
      page.fill(copy, (i) => {
        // The preview's engine follows one spill into another only through a range that holds the formula's own cell.
        const cell = `INDEX(${ref(whole)},${i + 1},${first + column + 1})`;
        return `IF(ISNUMBER(${cell}),${cell},0)`;
      }),
    );
    return copies;
  };
}

export interface DrawingParts {
  /** Points of the outline, each inner ring with its name and points, and the bars, at most. */
  outline: number;
  inner: readonly (readonly [name: Text, points: number])[];
  bars: number;
  /** The size of a bar's dot, in points. */
  dot?: number;
}

export const WHOLE_DRAWING: DrawingParts = {
  outline: DRAWING_ROWS,
  inner: [1, 2].map((hole) => [text(`Hole ${hole}`, `Hueco ${hole}`), DRAWING_ROWS]),
  bars: DRAWING_ROWS,
};
