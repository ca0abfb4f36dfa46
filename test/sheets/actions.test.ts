// Expected values are hand calculations, or come from the stiffness solution, which these sheets do not use.
import { area } from "../../src/sheets/area";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { members } from "../../src/sheets/toolkit/example-data";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";

it("the Wind sheet's diagrams start at the ground, and end at the top floor when rows are left empty", () => {
  const { example } = SHEET_KINDS.find(({ id }) => id === "wind");
  const storeys = members("name z width I", [
    ["1", 2, 10, 1],
    ["2", 4, 10, 1],
  ]);
  const data = { ...example, basis: { ...example.basis, overrides: "Ec=100000" }, members: storeys };
  return withSheet("wind", { data, size: 4 }, (live) => {
    // Under 5 m the pressure is constant. The floors take 20·p and 10·p, and E·I is 10⁹ kgf·m².
    const p = (0.8 * (50.5 * 0.6 * 0.5 ** 0.22) ** 2) / 16.3;
    const expectOutline = (chart, ...points) => {
      const drawn = seriesOf(live, chart).filter((point, i, all) => String(point) !== String(all[i - 1]));
      expect(drawn).toEqual(points.map((point) => near(...point)));
    };
    expectOutline("Pressure", [0, 0], [p, 0], [p, 2], [p, 4], [0, 4]);
    expectOutline("Floor force", [0, 0], [0, 2], [20 * p, 2], [0, 2], [0, 4], [10 * p, 4], [0, 4]);
    expectOutline("Shear", [0, 0], [30 * p, 0], [30 * p, 2], [10 * p, 2], [10 * p, 4], [0, 4]);
    expectOutline("Moment", [0, 0], [80 * p, 0], [20 * p, 2], [0, 4]);
    // F·a²·(3·z − a)/(6·E·I) for each force, in mm.
    const top = (20 * p * 4 * 10 + 10 * p * 16 * 8) / 6e6;
    expect(seriesOf(live, "Drift")[0]).toEqual([0, 0]);
    expect(seriesOf(live, "Drift").at(-1)).toEqual([expect.closeTo(top, 6), 4]);
    expect(seriesOf(live, "Drift", 1)).toEqual([near(4000 / 750, 0), near(4000 / 750, 4)]);
  });
});

it("the Take-down sheet gathers the shown column's load group by group", () =>
  withSheet("take-down", {}, async (live) => {
    const { row } = live.beside("Under the floors", 0);
    const loads = () => live.values(area(row + 1, 4, 1, 6))[0];
    expect(live.named("finding")).toMatch(/^P11.*3 of 18/);
    expect(loads()).toEqual([...near(...[6.27, 31.35, 51.27, 115.77, 128.67].map((A) => 1100 * A)), ""]);
    await live.type(live.beside("No. to show", 2), 15);
    expect(loads()).toEqual(["", "", "", ...near(5 * 7480, 6 * 7480), ""]);
  }));
