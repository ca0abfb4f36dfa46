import { buildSheet } from "../../src/sheets/build";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { createEngine } from "../../src/workbook/univer/engine";
import { RC_CALLS } from "../../src/workbook/univer/functions";

export const near = (...values) => values.map((value) => expect.closeTo(value, 2));
const pointsOf = (live, { x, y }) => live.values(x).map(([across], i) => [across, live.values(y)[i][0]]);
export const seriesOf = (live, chart, nth = 0) =>
  pointsOf(live, live.sheet.charts.find(({ name }) => name === chart).series[nth]);

/** Calculates a sheet where empty cells reach the functions as `blank`. */
export async function calculated(id, options, blank, insertedRow?) {
  const kind = SHEET_KINDS.find((candidate) => candidate.id === id);
  const sheet = buildSheet(kind, { language: "en", ...options });
  const sent = (call) => (args) => call(args.map((rows) => rows?.map((row) => row.map((cell) => cell ?? blank))));
  const engine = createEngine(Object.fromEntries(Object.entries(RC_CALLS).map(([name, call]) => [name, sent(call)])));
  try {
    const grid = engine.addSheet(sheet.name);
    engine.write(
      grid,
      sheet.entries.map(({ row, column, content }) => [row, column, content]),
    );
    await engine.calculate();
    if (insertedRow) {
      grid.insertRowsBefore(insertedRow, 1);
      await engine.calculate();
    }
    const named = (name) => engine.values(grid, sheet.names[`rcx_${name}`])[0][0];
    return { verdict: named("verdict"), finding: named("finding"), printed: engine.values(grid, sheet.printArea) };
  } finally {
    engine.dispose();
  }
}
