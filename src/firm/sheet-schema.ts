// What a stored sheet must be. Its bounds keep a damaged one from reaching a writer.
import * as v from "valibot";
import { MARGIN_TEXTS, type Sheet } from "../sheets/model";
import { EDGES, STROKES } from "../sheets/styles";
import { MOST_CELLS_CAPTURED } from "../workbook/captured";
import { LONGEST_NAME } from "../workbook/workbook";

export const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
export const words = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most));

/** Every PNG starts with these bytes. */
export const png = v.pipe(
  v.string(),
  v.regex(/^iVBORw0KGgo[A-Za-z0-9+/]+=*$/, "not a PNG image"),
  v.check((image) => image.length % 4 === 0, "not a PNG image"),
);

const whole = (min: number, max: number): v.GenericSchema<number> => v.pipe(between(min, max), v.integer());
const [row, column] = [whole(0, MOST_CELLS_CAPTURED), whole(0, 16_383)];
const area = v.strictObject({ row, column, rows: whole(1, MOST_CELLS_CAPTURED), columns: whole(1, 16_384) });
const colour = v.pipe(v.string(), v.regex(/^#[\dA-F]{6}$/i));
const flag = v.optional(v.boolean());
const [label, formula, points] = [words(255), words(8192), between(0, 1e7)];

const style = v.strictObject({
  font: v.optional(label),
  size: between(1, 409),
  colour,
  align: v.picklist(["General", "Left", "Center", "Right"]),
  vertical: v.optional(v.picklist(["Top", "Bottom"])),
  bold: flag,
  italic: flag,
  underline: flag,
  strike: flag,
  fill: v.optional(colour),
  wrap: flag,
  indent: v.optional(whole(0, 250)),
  rotation: v.optional(whole(-90, 90)),
  borders: v.optional(v.record(v.picklist(EDGES), v.strictObject({ stroke: v.picklist(STROKES), colour }))),
});

const series = v.strictObject({
  name: label,
  mark: v.picklist(["line", "points", "bars"]),
  colour,
  size: v.optional(whole(2, 72)),
  x: area,
  y: area,
});

const chart = v.strictObject({
  name: label,
  area,
  categories: v.boolean(),
  xTitle: label,
  yTitle: label,
  yFormat: label,
  downward: flag,
  toScale: flag,
  series: v.pipe(v.array(series), v.minLength(1)),
});

const look = { area, colour: v.optional(colour), fill: v.optional(colour), bold: flag };

export const SHEET: v.GenericSchema<Sheet> = v.strictObject({
  name: v.pipe(words(LONGEST_NAME), v.regex(/^[^\\/?*[\]:]+$/)),
  columnWidths: v.array(between(0, 1800)),
  rowHeights: v.array(between(0, 410)),
  entries: v.array(
    v.strictObject({
      row,
      column,
      content: v.union([v.number(), words(32_767), v.boolean(), v.strictObject({ formula })]),
    }),
  ),
  blocks: v.array(v.strictObject({ area, style, format: v.optional(label) })),
  merges: v.array(area),
  lists: v.array(v.union([v.strictObject({ area, items: v.array(label) }), v.strictObject({ area, source: area })])),
  highlights: v.array(v.union([v.strictObject({ ...look, words: label }), v.strictObject({ ...look, formula })])),
  charts: v.array(chart),
  pictures: v.array(v.strictObject({ name: label, png, left: points, top: points, width: points, height: points })),
  names: v.record(label, area),
  frozenRows: v.optional(row),
  filter: v.optional(area),
  printArea: area,
  furtherPrintAreas: v.optional(v.array(area)),
  titleRows: v.optional(area),
  landscape: v.boolean(),
  pageBreaks: v.array(row),
  marginTexts: v.record(v.picklist(MARGIN_TEXTS), label),
});
