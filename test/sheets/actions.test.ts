// Expected values are hand calculations.
import { area } from "../../src/sheets/area";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { members } from "../../src/sheets/toolkit/example-data";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";
import { ON_THE_DESKTOP, cellOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const drawn = (live, chart) =>
  seriesOf(live, chart).filter((point, i, all) => typeof point[0] === "number" && String(point) !== String(all[i - 1]));

it("the Wind sheet takes both directions, and sets each floor's forces beside it past an empty row", () => {
  const { report } = SHEET_KINDS.find(({ id }) => id === "wind");
  const data = {
    ...report,
    basis: { ...report.basis, overrides: "Ec=100000" },
    shared: { v_k: 50.5, roughness: "IV", c: 0.8 },
    members: members("name z width I width_y I_y", [["1", 2, 10, 1, 5, 1], [], ["2", 4, 10, 1, 5, 1]]),
  };
  // Under 5 m the pressure is constant. The floors take 20·p and 10·p, and E·I is 10⁹ kgf·m².
  const p = (0.8 * (50.5 * 0.6 * 0.5 ** 0.22) ** 2) / 16.3;
  const use = async (live) => {
    const expectOutline = (chart, ...points) => expect(drawn(live, chart)).toEqual(points.map((at) => near(...at)));
    expectOutline("Pressure", [0, 0], [p, 0], [p, 2], [p, 4], [0, 4]);
    expectOutline("Floor force", [0, 0], [0, 2], [20 * p, 2], [0, 2], [0, 4], [10 * p, 4], [0, 4]);
    expectOutline("Shear", [0, 0], [30 * p, 0], [30 * p, 2], [10 * p, 2], [10 * p, 4], [0, 4]);
    expectOutline("Moment", [0, 0], [80 * p, 0], [20 * p, 2], [0, 4]);
    // F·a²·(3·z − a)/(6·E·I) for each force, in mm.
    const top = (20 * p * 4 * 10 + 10 * p * 16 * 8) / 6e6;
    expect(drawn(live, "Drift").at(-1)).toEqual([expect.closeTo(top, 6), 4]);
    expect(seriesOf(live, "Drift", 1)).toEqual([near(4000 / 750, 0), near(4000 / 750, 4)]);
    const forces = area(tableOf(live).row + 1, live.sheet.furtherPrintAreas[0].column + 3, 3, 2);
    expect(live.values(forces)).toEqual([near(20 * p, 10 * p), ["", ""], near(10 * p, 5 * p)]);
    await live.type(cellOf(live, "1", /I_y/), 0.0005);
    expect(verdictsOf(live, 0, "wind")).toEqual(["X PASS", "Y FAIL"]);
    await live.type(cellOf(live, "2", /b_y/), "");
    expect(verdictsOf(live, 0, "wind")).toEqual(["X PASS", "Y ERROR"]);
  };
  return withSheet("wind", { data }, use, ON_THE_DESKTOP);
});

it("the Take-down sheet gathers a column's load group by group, and refuses an area with no group", () =>
  withSheet("take-down", { start: "report" }, async (live) => {
    expect(live.named("finding")).toMatch(/^P11.*3 of 18/);
    const loads = seriesOf(live, "Loads").map(([, N]) => N);
    expect(loads.slice(0, 5)).toEqual(near(...[6.27, 31.35, 51.27, 115.77, 128.67].map((A) => 1100 * A)));
    expect(resultOf(live, "P15", /Service load/)).toBeNear(6 * 7480);
    await live.type(cellOf(live, "P1", /group 6/), 10);
    expect(live.named("finding")).toMatch(/^P1: A6 = 10 m²: there is no such group/);
  }));
