import { area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { createEngine } from "../../src/workbook/univer/engine";
import { anchorsOf } from "./anchors";

/** Builds a sheet, calculates it in the formula engine and hands it to `use`. `calls` replaces the functions. */
export async function withSheet(id, options, use, calls?) {
  const sheet = buildSheet(
    SHEET_KINDS.find((kind) => kind.id === id),
    { language: "en", ...options },
  );
  const engine = createEngine(calls);
  const worksheet = engine.addSheet(sheet.name);
  const values = (cells) => engine.values(worksheet, cells);
  let anchors;
  function calculate() {
    anchors = undefined;
    return engine.calculate();
  }
  function write(entries) {
    engine.write(worksheet, entries);
    return calculate();
  }
  const anchor = (row, column) => (anchors ??= anchorsOf(engine.spills(worksheet)))(row, column);
  /** The cell `right` columns from the nth that holds a text. */
  function beside(words, right, nth = 0) {
    const { row, column } = sheet.entries.filter(
      (entry) => entry.content === words && entry.column < sheet.printArea.columns,
    )[nth];
    return area(row, column + right);
  }
  try {
    await write(sheet.entries.map(({ row, column, content }) => [row, column, content]));
    return await use({
      sheet,
      values,
      beside,
      named: (name) => values(sheet.names[`rcx_${name}`])[0][0],
      printed: () => values(sheet.printArea),
      type: ({ row, column }, content) => write([[row, column, content]]),
      insertRow: (row) => worksheet.insertRowsBefore(row, 1) && calculate(),
      deleteRow: (row) => worksheet.deleteRows(row, 1) && calculate(),
      insertColumn: (column) => worksheet.insertColumnsBefore(column, 1) && calculate(),
      deleteColumn: (column) => worksheet.deleteColumns(column, 1) && calculate(),
      paste: ({ row, column }, rows) =>
        write(rows.flatMap((cells, r) => cells.map((cell, c) => [row + r, column + c, cell]))),
      anchor,
    });
  } finally {
    engine.dispose();
  }
}
