// What holds for every sheet of format 2.
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { requireBasis, specOf } from "../../src/functions/call";
import { Units } from "../../src/functions/units/units";
import { areaAt } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { printAreasOf } from "../../src/sheets/printing";
import { inputsOf } from "../../src/workbook/read-sheet";
import { storedSheet } from "../../src/workbook/reading/stored-sheet";
import { withSheet } from "../support/live-sheet";
import { ON_THE_DESKTOP } from "../support/tables";

const KINDS = SHEET_KINDS.filter(({ format }) => format === 2).map((kind) => [kind.id, kind]);
const INPUT_FILL = "FFF8DC";

/** The inputs of a sheet as it was built. */
function readBack(sheet, basis) {
  const values = [];
  for (const { row, column, content } of sheet.entries) (values[row] ??= [])[column] = content;
  values[sheet.names.rcx_basis.row][sheet.names.rcx_basis.column] = requireBasis(basis).text;
  return inputsOf(storedSheet(sheet, values, [], "en")).data;
}

const typedIn = ({ entries, blocks }) =>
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
    .map(({ content }) => (typeof content === "number" ? Number(content.toPrecision(8)) : content));

const LATER_KINDS = ["continuous", "footing", "retaining-wall", "floor", "raft", "frame"];
const STORED = "test/fixtures/workbook-0.2.0.xlsx";
const NAMES = strFromU8(
  unzipSync(readFileSync(STORED), { filter: ({ name }) => name === "xl/workbook.xml" })["xl/workbook.xml"],
);
let stored;
beforeAll(async () => void (stored = await new ExcelJS.Workbook().xlsx.readFile(STORED)));

/** A sheet of the stored workbook, with the yellow cells that its reader never asks for. */
function storedAs(name) {
  const [values, formulas, unread] = [[], [], new Map()];
  stored.getWorksheet(name).eachRow((line, r) =>
    line.eachCell((cell, c) => {
      const [row, column] = [r - 1, c - 1];
      if (cell.master !== cell) return;
      const value = ((values[row] ??= [])[column] = cell.formula ? cell.result : cell.value);
      if (cell.formula) formulas.push({ row, column, formula: cell.formula, value });
      else if (cell.fill?.fgColor?.argb.endsWith(INPUT_FILL)) unread.set(`${row},${column}`, value);
    }),
  );
  const scoped = [...NAMES.matchAll(/<definedName name="(rcx_\w+)"[^>]*>'([^']+)'(![^<]+)</g)].filter(
    (match) => match[2] === name,
  );
  const names = Object.fromEntries(scoped.map(([, key, , address]) => [key, areaAt(address)]));
  const watched = Array.from(
    values,
    (line = [], row) =>
      new Proxy(line, { get: (cells, column) => (unread.delete(`${row},${String(column)}`), cells[column]) }),
  );
  // The basis is read from its text, which these rows make.
  for (const key of [...unread.keys()]) if (Math.abs(parseInt(key) - names.rcx_basis.row + 2) <= 1) unread.delete(key);
  return { sheet: storedSheet({ name, names }, watched, formulas, "en"), unread };
}

describe.each(KINDS)("the %s sheet", (id, kind) => {
  it("starts empty with no verdict, and its example passes with nothing switched off", async () => {
    await withSheet(
      id,
      { start: "empty" },
      ({ named }) => expect([named("verdict"), named("ratio")]).toEqual(["–", "–"]),
      ON_THE_DESKTOP,
    );
    await withSheet(
      id,
      {},
      ({ named }) => expect([named("verdict"), named("notes")]).toEqual(["PASS", expect.not.stringMatching(/ off\b/)]),
      ON_THE_DESKTOP,
    );
  });

  it.each(["en", "es"])("prints at 8 points, and hides nothing, in %s", (language) => {
    const sheet = buildSheet(kind, { language });
    const widths = printAreasOf(sheet).map(({ column, columns }) =>
      sheet.columnWidths.slice(column, column + columns).reduce((a, b) => a + b),
    );
    // LibreOffice prints a column 6 % wider than it is, on the 770 points of A4.
    const scale = 770 / (1.06 * Math.max(...widths));
    expect(scale * Math.min(...sheet.blocks.map(({ style }) => style.size))).toBeGreaterThanOrEqual(8);
    expect([...sheet.columnWidths, ...sheet.rowHeights]).not.toContain(0);
  });

  it("has short calls, and no formula for each member", () => {
    const [small, large] = [kind.size.least ?? 1, kind.size.most].map((size) =>
      buildSheet(kind, { language: "es", size }).entries.flatMap(({ content }) => content.formula ?? []),
    );
    expect(large.filter((formula) => formula.includes("RC.") && formula.length > 200)).toEqual([]);
    if (kind.size.most > 100) expect(large.length).toBeLessThanOrEqual(small.length);
  });

  it("gives back its inputs, through other units too", () => {
    const data = kind.report ?? kind.example;
    const first = buildSheet(kind, { language: "en", data });
    const own = requireBasis(data.basis);
    const basis = specOf(own, new Units(own.units.system === "kN-mm" ? "tf" : "kN-mm", own.units.g));
    const converted = buildSheet(kind, { language: "en", data: readBack(first, data.basis), basis });
    expect(typedIn(converted)).not.toEqual(typedIn(first));
    expect(typedIn(buildSheet(kind, { language: "en", data: readBack(converted, basis), basis: data.basis }))).toEqual(
      typedIn(first),
    );
  });

  it("takes every input of its sheet in the stored workbook of 0.2.0", () => {
    if (LATER_KINDS.includes(id)) return expect(stored.getWorksheet(kind.name.en)).toBeUndefined();
    const { sheet, unread } = storedAs(kind.name.en);
    const typed = [...unread.values()];
    const upgraded = typedIn(buildSheet(kind, { language: "en", data: inputsOf(sheet).data }));
    expect([...unread]).toEqual([]);
    // As many times as it was typed. A 0 in an option leaves it out.
    const lost = typed.filter((value) => {
      const at = upgraded.indexOf(typeof value === "number" ? Number(value.toPrecision(8)) : value);
      return at < 0 ? value !== 0 : !upgraded.splice(at, 1);
    });
    expect(lost).toEqual([]);
  });
});
