// The tables of a sheet of format 2, in `withSheet`. `id` is that of a further table.
import { area } from "../../src/sheets/area";
import { RC_CALLS } from "../../src/workbook/univer/functions";

const zeroed = (args) => args.map((rows) => rows.map((row) => row.map((cell) => cell ?? 0)));

/** Desktop Excel sends an empty cell to a function as 0. */
export const ON_THE_DESKTOP = Object.fromEntries(
  Object.entries(RC_CALLS).map(([name, call]) => [name, (args) => call(zeroed(args))]),
);

export const tableOf = ({ sheet }, id?) => sheet.names[id ? `rcx_table_${id}` : "rcx_table"];

/** The cell of a member, under the heading that matches. */
export function cellOf(live, member, heading: RegExp, id?) {
  const table = tableOf(live, id);
  const [headings, ...rows] = live.values(table);
  const [row, column] = [rows.findIndex(([name]) => name === member), headings.findIndex((cell) => heading.test(cell))];
  if (row < 0 || column < 0) throw new Error(`there is no cell for ${member} under ${heading}`);
  return area(table.row + 1 + row, table.column + column);
}

/** The cell under a label of the title block, or of a shared input. */
export function fieldOf({ sheet }, label: RegExp) {
  const { row, column } = sheet.entries.find(({ content }) => typeof content === "string" && label.test(content));
  return area(row + 1, column);
}

/** "P1 PASS" for each row that has a verdict. `more` is the rows inserted. */
export function verdictsOf(live, more = 0, id?) {
  const { row, rows, column } = tableOf(live, id);
  return live
    .values(area(row + 1, 0, rows - 1 + more, column + 1))
    .filter(([verdict]) => /^(PASS|FAIL|ERROR|(NO )?CUMPLE)$/.test(verdict))
    .map((cells) => `${cells[column] ?? ""} ${cells[0]}`.trim());
}

/** A member's printed result, under the heading that matches. */
export function resultOf(live, member, heading: RegExp, id?) {
  const [{ row, rows }, { column, columns }] = [tableOf(live, id), live.sheet.furtherPrintAreas[0]];
  const [headings, ...lines] = live.values(area(row, column, rows, columns));
  return lines.find(([name]) => name === member)[headings.findIndex((cell) => heading.test(cell))];
}

/** The line of a symbol in the working of the nth table: symbol, meaning, formula, numbers, value, unit and clause. */
export const lineOf = (live, symbol, nth = 0) =>
  live.values(live.sheet.furtherPrintAreas[1 + nth]).find(([first]) => first === symbol);
