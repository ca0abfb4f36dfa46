import type { Area } from "./model";

export const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

/** The i-th cell of a row or a column. */
export const nth = ({ row, column, rows }: Area, i: number): Area =>
  rows > 1 ? area(row + i, column) : area(row, column + i);

export function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** The absolute A1 reference. */
export function ref({ row, column, rows, columns }: Area): string {
  const first = `$${columnName(column)}$${row + 1}`;
  return rows * columns > 1 ? `${first}:$${columnName(column + columns - 1)}$${row + rows}` : first;
}

/** The reference to an area's whole rows. */
export const rowsRef = ({ row, rows }: Area): string => `$${row + 1}:$${row + rows}`;

/** The A1 address as people write it. */
export const addressOf = (cells: Area): string => ref(cells).replaceAll("$", "");

/** The area of an A1 reference, with or without its sheet; undefined for anything else. */
export function areaAt(address: string): Area | undefined {
  const corners = /(?:^|!)\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i.exec(address);
  if (!corners) return undefined;
  const [, left, top, right = left, bottom = top] = corners;
  const [from, to] = [left, right].map((letters) =>
    [...letters.toUpperCase()].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
  );
  return area(Number(top) - 1, from - 1, Number(bottom) - Number(top) + 1, to - from + 1);
}

export const refOn = (sheet: string, cells: Area, write = ref): string =>
  `'${sheet.replaceAll("'", "''")}'!${write(cells)}`;

/** Whether `below` has the same columns as `above`, and starts where it ends. */
export const continues = (above: Area, below: Area): boolean =>
  above.column === below.column && above.columns === below.columns && above.row + above.rows === below.row;

export const cellsOf = ({ row, column, rows, columns }: Area): [row: number, column: number][] =>
  Array.from({ length: rows * columns }, (_, i) => [row + Math.floor(i / columns), column + (i % columns)]);

/** From the first cell of a sheet to the last of any of these. */
export const extentOf = (areas: readonly Area[]): Area =>
  areas.reduce(
    (all, { row, column, rows, columns }) =>
      area(0, 0, Math.max(all.rows, row + rows), Math.max(all.columns, column + columns)),
    area(0, 0),
  );

/** Joins each area to the one that it continues, which keeps a writer's calls few. */
export function stacked(areas: readonly Area[]): Area[] {
  const joined: Area[] = [];
  for (const cells of [...areas].sort((p, q) => p.column - q.column || p.columns - q.columns || p.row - q.row)) {
    const last = joined.at(-1);
    if (last && continues(last, cells)) last.rows += cells.rows;
    else joined.push({ ...cells });
  }
  return joined;
}
