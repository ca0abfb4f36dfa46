import { buildSheet } from "../../src/sheets/build";
import { beamSheet } from "../../src/sheets/kinds/beams/beam";
import { columnSheet } from "../../src/sheets/kinds/columns/column";
import { frameSheet } from "../../src/sheets/kinds/frames/frame";
import { basementWallSheet } from "../../src/sheets/kinds/walls/basement-wall";
import { buildSummary } from "../../src/sheets/summary";
import { calculateSheets } from "../../src/workbook/univer/calculate";
import { withSheet } from "../support/live-sheet";

const basis = { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" };
const sheetOf = (kind, member) =>
  buildSheet(kind, {
    language: "en",
    size: 2,
    data: { ...kind.example, basis, shared: { cover: 3 }, members: [member] },
  });
const ends = (name, value) => ({ [`${name}_left`]: value, [`${name}_right`]: value });
const BEAM = sheetOf(beamSheet, {
  name: "V",
  b: 25,
  h: 50,
  L: 6,
  ...ends("M", 60),
  M_mid: 60,
  ...ends("V", 80),
  ...ends("bars", "3Ø16"),
  bars_mid: "3Ø16",
  ...ends("stirrups", "Ø8/20"),
});
const COLUMN = {
  ...sheetOf(columnSheet, { name: "P", b: 30, h: 30, L: 3, N: 500, bars: "4Ø20", ties: "Ø8/20" }),
  name: "O'Neil's",
};

async function summed(typed) {
  const summary = buildSummary([BEAM, COLUMN], "en");
  const { row } = summary.entries.find(({ content }) => content.formula?.includes("PRODUCT"));
  typed.forEach((content, i) => content && summary.entries.push({ row, column: 2 + 2 * i, content }));
  const [{ values }] = await calculateSheets([summary, BEAM, COLUMN]);
  const line = (label) =>
    values.find((cells) => cells[0] === label || cells[1] === label).filter((cell) => typeof cell === "number");
  return { total: line("Total"), cost: values[summary.names.rcx_cost.row][summary.names.rcx_cost.column] };
}

it("adds the sheets' quantities to those typed, and prices them", async () => {
  // Bars weigh 0.3946, 1.5783 and 2.4662 kg/m. The beam: 3Ø16 over 6 + 2·2 m, and 30 stirrups of 2·(18.2 + 43.2) cm.
  // The column: 4Ø20 over 3 m, and 15 ties of 4·23.2 cm. Typed: two slabs of 5 × 4 × 0.2 m at 80 kg/m³.
  const steel = 30 * 1.5783 + 30 * 1.228 * 0.3946 + 12 * 2.4662 + 15 * 0.928 * 0.3946 + 640;
  const concrete = 0.75 + 0.27 + 8;
  const { total, cost } = await summed([2, 5, 4, 0.2, 80]);
  expect(total).toEqual([expect.closeTo(concrete, 6), expect.closeTo(steel, 1)]);
  expect(cost).toBeCloseTo(concrete * 1.03 * 120 + steel * 1.15 * 1.4, 1);
});

it("gives no total while an item lacks a size", async () => {
  expect(await summed([2, 5, 4, 0, 80])).toEqual({ total: [], cost: expect.objectContaining({ message: "#N/A" }) });
});

it("says which rows it cannot count, and prints at 8 points", async () => {
  const [first, second] = basementWallSheet.example.members;
  const data = { ...basementWallSheet.example, members: [first, { ...second, length: undefined }] };
  const walls = buildSheet(basementWallSheet, { language: "en", data });
  const summary = buildSummary([walls], "en");
  const [{ values }] = await calculateSheets([summary, walls]);
  const line = (words) => values.find((cells) => cells.some((cell) => words.test(cell)));
  expect(line(/INCOMPLETE.*: 1$/)).toContainEqual(expect.closeTo(0.25 * 3 * 24, 6));
  expect(line(/WITHOUT/)).toContainEqual(expect.closeTo(18, 6));
  expect(line(/INCOMPLETE total/)).toContain("USD");
  expect(summary.landscape).toBe(true);
  const width = summary.columnWidths.slice(0, summary.printArea.columns).reduce((a, b) => a + b);
  expect((Math.min(...summary.blocks.map(({ style }) => style.size)) * 786) / (1.08 * width)).toBeGreaterThanOrEqual(8);
});

it("counts a frame's columns once, whatever their rows, and says that it leaves out a wall", async () => {
  const [first, ...others] = frameSheet.example.members;
  const data = { ...frameSheet.example, members: [{ ...first, kind: "wall" }, ...others] };
  const concrete = 0.3 * 0.4 * (3.5 + 3 + 3) + 0.3 * (0.55 + 0.5) * 6;
  await withSheet("frame", { data }, ({ named }) =>
    expect([named("concrete"), named("uncounted")]).toEqual([expect.closeTo(concrete, 6), 1]),
  );
});
