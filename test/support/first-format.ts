// The sheets of format 1 in a stored workbook, and what an upgrade keeps of them.
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { areaAt } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { inputsOf } from "../../src/workbook/read-sheet";
import { storedSheet } from "../../src/workbook/reading/stored-sheet";
import { cellsIn, opened } from "./stored-workbook";

const INPUT_FILL = "FFF8DC";

const rounded = (value) => (typeof value === "number" ? Number(value.toPrecision(8)) : value);

/** What the yellow cells of a built sheet hold. */
export const typedIn = ({ entries, blocks }) =>
  entries
    .filter(({ row, column }) =>
      blocks.some(
        ({ area: at, style }) =>
          style.fill === `#${INPUT_FILL}` &&
          row >= at.row &&
          row < at.row + at.rows &&
          column >= at.column &&
          column < at.column + at.columns,
      ),
    )
    .map(({ content }) => rounded(content));

export async function firstFormatWorkbook(path) {
  const file = readFileSync(path);
  const book = await opened(file);
  const parts = unzipSync(file, { filter: ({ name }) => name === "xl/workbook.xml" });
  const defined = [
    ...strFromU8(parts["xl/workbook.xml"]).matchAll(/<definedName name="(rcx_\w+)"[^>]*>'([^']+)'(![^<]+)</g),
  ];

  /** `inputs` are the yellow cells, empty ones too, but for the basis's: it is read from the text that they make. */
  function sheet(name) {
    const worksheet = book.getWorksheet(name);
    const names = Object.fromEntries(
      defined.filter((match) => match[2] === name).map(([, key, , address]) => [key, areaAt(address)]),
    );
    const inputs = [];
    worksheet.eachRow({ includeEmpty: true }, (line, r) =>
      line.eachCell({ includeEmpty: true }, (cell, c) => {
        const isInput = cell.master === cell && !cell.formula && cell.fill?.fgColor?.argb.endsWith(INPUT_FILL);
        if (isInput && Math.abs(r + 1 - names.rcx_basis.row) > 1)
          inputs.push({ row: r - 1, column: c - 1, value: cell.value });
      }),
    );
    return { name, names, inputs, ...cellsIn(worksheet) };
  }
  return { sheetNames: book.worksheets.map(({ name }) => name), sheet };
}

/** The inputs that are not among `kept` as many times as they were typed. A 0 in an option leaves it out. */
export function missingFrom(kept, inputs) {
  const left = kept.map(rounded);
  return inputs.filter(({ value }) => {
    const at = left.indexOf(rounded(value));
    return at < 0 ? value !== null && value !== 0 : !left.splice(at, 1);
  });
}

/** The filled inputs that the reader never asks for, and those that the new sheet lacks. */
export function lostInUpgrading({ name, names, cells, inputs }) {
  const [values, formulas, asked] = [[], [], new Set()];
  for (const { cell, row, column } of cells) {
    const value = ((values[row] ??= [])[column] = cell.formula ? cell.result : cell.value);
    if (cell.formula) formulas.push({ row, column, formula: cell.formula, value });
  }
  for (const { row, column, value } of inputs) (values[row] ??= [])[column] = value;
  const watched = Array.from(
    values,
    (line = [], row) => new Proxy(line, { get: (all, column) => (asked.add(`${row},${String(column)}`), all[column]) }),
  );
  const { kind, data } = inputsOf(storedSheet({ name, names }, watched, formulas, "en"));
  return {
    unread: inputs.filter(({ row, column, value }) => value !== null && !asked.has(`${row},${column}`)),
    lost: missingFrom(typedIn(buildSheet(kind, { language: "en", data })), inputs),
  };
}
