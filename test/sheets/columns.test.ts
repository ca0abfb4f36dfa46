// Expected values are the Prado report's, or hand calculations.
import { area } from "../../src/sheets/area";
import { withSheet } from "../support/live-sheet";
import { seriesOf } from "../support/sheet-readings";
import { cellOf, fieldOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const distinct = (points) => [...new Set(points.map(String))];

it("the Column sheet says that the report's minimum eccentricity is off, and fails with it on", () =>
  withSheet("column", { start: "report" }, async (live) => {
    const e_tot = (storey, axis) => resultOf(live, storey, new RegExp(`^Total eccentricity, for M${axis}`));
    expect([e_tot("Ground", "x"), e_tot("Floor 1", "x"), e_tot("Floor 1", "y"), e_tot("Floor 4", "y")]).toEqual(
      [3.63, 2.73, 10.05, 13.62].map((e) => expect.closeTo(e, 1.7)),
    );
    expect([live.named("verdict"), live.named("notes")]).toEqual([
      "PASS",
      expect.stringMatching(/eccentricity is off/),
    ]);
    await live.type(fieldOf(live, /^Minimum eccentricity/), null);
    expect(e_tot("Floor 1", "x")).toBeCloseTo(6.38, 2);
    expect([live.named("verdict"), live.named("notes")]).toEqual(["FAIL", expect.not.stringMatching(/is off/)]);
  }));

it("the Column sheet draws the bars, the tie and the cross-ties of the storey shown", () =>
  withSheet("column", {}, async (live) => {
    // 35 × 50 cm is drawn 1.9 high. The tie's axis is 3.4 cm in, and the cross-tie passes 1.2 cm from the middle bars.
    const [, tie, crossTies, bars] = [0, 1, 2, 3].map((nth) =>
      seriesOf(live, "Section", nth).map((point) => point.map((at) => Number(((at * 50) / 1.9).toFixed(6)))),
    );
    expect(distinct(bars)).toHaveLength(12);
    expect(distinct(tie).sort()).toEqual(["-14.1,-21.6", "-14.1,21.6", "14.1,-21.6", "14.1,21.6"]);
    expect(distinct(crossTies)).toEqual(["-14.1,-21.6", "-14.1,1.2", "14.1,1.2"]);
    await live.type(fieldOf(live, /^Design the bars/), "yes");
    await live.type(cellOf(live, "Floor 1", /^Axial/), 9000);
    expect(verdictsOf(live)).toEqual(["Floor 2 PASS", "Floor 1 FAIL", "Ground PASS"]);
  }));

it("the Core sheet adds an inserted storey's load to those below, and draws the one that governs", () =>
  withSheet("core", { start: "report" }, async (live) => {
    const load = (storey) => resultOf(live, storey, /^Accumulated load/);
    const greatestN = () => Math.max(...seriesOf(live, "Interaction").map(([, N]) => N));
    const N_rd = (storey) => resultOf(live, storey, /^(Greatest|Largest|Maximum|Axial)/);
    expect(load("Ground")).toBeCloseTo(765.8, 6);
    expect(greatestN()).toBeNear(N_rd("Ground"), 1e-3);
    await live.type(cellOf(live, "Tank", /^Eccentricity along y/), -25);
    expect(live.named("finding")).toMatch(/^(Tank|Floor 11)/);
    expect(greatestN()).toBeNear(N_rd("Tank"), 1e-3);
    const { row, column } = tableOf(live);
    await live.insertRow(row + 2);
    await live.paste(area(row + 2, column), [["Plant room", 10]]);
    expect([load("Tank"), load("Floor 11"), load("Ground")]).toEqual(
      [37.9, 89.6, 775.8].map((N) => expect.closeTo(N, 6)),
    );
    expect(verdictsOf(live, 1)).toHaveLength(13);
  }));
