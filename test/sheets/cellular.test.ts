import { area } from "../../src/sheets/area";
import { withSheet } from "../support/live-sheet";
import { seriesOf } from "../support/sheet-readings";
import { cellOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const ratioOf = (live, id, nth = 0) => live.values(area(tableOf(live, id).row + 1 + nth, 1))[0][0];

describe("the Cellular concrete sheet", () => {
  it("fails the report's mix, wall and batches", () =>
    withSheet("cellular", { start: "report", size: 3 }, async (live) => {
      const tables = ["mix", "heat", "tests"];
      expect(tables.flatMap((id) => verdictsOf(live, 0, id))).toEqual([
        "Mix FAIL",
        "Heat FAIL",
        "Compression FAIL",
        "Splitting FAIL",
      ]);
      expect(tables.map((id) => ratioOf(live, id))).toEqual(
        [17.5 / 13.011, 1.6085 / 1.527, 17.5 / (26.263 * 0.0981)].map((ratio) => expect.toBeNear(ratio)),
      );
    }));

  it("judges a batch that is added in a spare row, and names a specimen at fault", () =>
    withSheet("cellular", {}, async (live) => {
      const { row, rows, column } = tableOf(live);
      const spare = area(row + rows - 2, column);
      await live.paste(spare, [["F", "compression", 1, 15, 30]]);
      expect([ratioOf(live, "tests"), resultOf(live, "Compression", /^Batch/, "tests")]).toEqual([
        expect.toBeNear(17.5 / 0.05659),
        "F",
      ]);
      await live.paste(spare, [["F", "splitting", 10, 15, 30]]);
      expect(verdictsOf(live, 0, "tests")).toEqual(["Compression PASS", "Splitting FAIL"]);
      await live.paste(spare, [["F", "compression", 300, 15, 15]]);
      expect([live.named("verdict"), live.named("finding")]).toEqual([
        "ERROR",
        expect.stringMatching(/row 7, b: a cylinder/),
      ]);
    }));
});

describe("the Sensitivity sheet", () => {
  const columnAt = (fck) => (0.52 * (0.85 * fck * 395.48 + 420 * 4.52)) / 10;

  it("plots each size, and follows a strength", () =>
    withSheet("sensitivity", {}, async (live) => {
      const { row, column } = cellOf(live, "H20", /Strength/);
      await live.type(area(row + 1, column), 30);
      expect(seriesOf(live, "column resistances").slice(0, 8)).toEqual(
        [10, 11, 12, 13, 14, 15, 20, 30].map((fck) => [fck, expect.toBeNear(columnAt(fck))]),
      );
    }));

  it("judges only the sizes adopted, and does not pass with a bad size among the others", () =>
    withSheet("sensitivity", {}, async (live) => {
      expect([verdictsOf(live, 0, "slab"), ratioOf(live, "column")]).toEqual([
        ["4 PASS"],
        expect.toBeNear(53.85 / 325.96),
      ]);
      await live.type(cellOf(live, 2, /Adopted/, "slab"), "yes");
      expect([live.named("verdict"), live.named("finding")]).toEqual(["FAIL", expect.stringMatching(/ductility/)]);
      await live.type(cellOf(live, 1, /\(d\)/, "slab"), 44);
      expect(live.named("verdict")).toBe("ERROR");
    }));
});
