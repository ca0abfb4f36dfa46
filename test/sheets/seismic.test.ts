import { area } from "../../src/sheets/area";
import { MENDOZA_WALLS } from "../../src/sheets/kinds/walls/shear-wall.example";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";
import { cellOf, fieldOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const said = (live) => [live.named("verdict"), live.named("finding")];

it("the Seismic sheet gives the Shear wall sheet's forces, draws both centres, and rejects the layout", () =>
  withSheet("seismic", { start: "report" }, async (live) => {
    for (const { name, V, M } of MENDOZA_WALLS.members.filter((wall) => wall.name !== "T4X sup")) {
      const forces = [/^Shear of the wall/, /moment/i].map((heading) => resultOf(live, name, heading, "wall"));
      expect(forces.map((value) => Math.ceil(10 * value) / 10)).toEqual([V, M]);
    }
    // The plan is 7.2 × 7.6 m, so a metre is 1.9/7.6.
    expect(seriesOf(live, "Plan", 2)).toEqual([near((3.647 - 3.6) / 4, (3.77 - 3.8) / 4)]);
    expect(seriesOf(live, "Plan", 3)).toEqual([near((1.553 - 3.6) / 4, (5.73 - 3.8) / 4)]);
    expect(said(live)).toEqual(["FAIL", expect.stringMatching(/along Y: extreme/)]);

    await live.type(cellOf(live, "T1Y", /^Length/, "wall"), 4);
    expect(live.named("finding")).not.toMatch(/along Y/);
    await live.paste(cellOf(live, "T1Y", /^Direction/, "wall"), [["X"], ["X"], ["X"]]);
    expect(said(live)).toEqual(["ERROR", expect.stringMatching(/no wall along Y/)]);
  }));

it("the Seismic sheet weighs each element, shares the shear among the storeys, and takes no column for one direction", () =>
  withSheet("seismic", {}, async (live) => {
    // 80 m² of 0.15·25 + 3 + 0.25·2, and 15.5 m of wall at 5 kN/m².
    const [first, roof] = [80 * 7.25 + 15.5 * 5 * 3, 80 * 5.75 + 15.5 * 5 * 1.5];
    expect(resultOf(live, "L1", /^Seismic weight/, "element")).toBeCloseTo(580, 6);
    expect(resultOf(live, "Roof", /^Seismic weight/)).toBeCloseTo(roof, 6);
    const V_0 = resultOf(live, "Y", /^Base shear/, "direction");
    const [, , F] = live
      .values(live.sheet.furtherPrintAreas[0])
      .find(([name, along]) => name === "Roof" && along === "Y");
    expect(F).toBeCloseTo((V_0 * 6 * roof) / (3 * first + 6 * roof), 6);
    await live.type(fieldOf(live, /^Unit weight/), 20);
    expect(resultOf(live, "L1", /^Seismic weight/, "element")).toBeCloseTo(80 * 6.5, 6);

    const { row, column } = tableOf(live, "direction");
    await live.paste(area(row, column + 2), [["zone"], [4]]);
    expect(said(live)).toEqual(["ERROR", expect.stringMatching(/takes no other column/)]);
  }));

it("the Shear wall sheet judges the ten walls, and plots the loads of the one that it shows", () =>
  withSheet("shear-wall", { start: "report" }, (live) => {
    const failing = verdictsOf(live).filter((verdict) => verdict.endsWith("FAIL"));
    expect(failing).toEqual(["T2X FAIL", "T4X sup FAIL", "T1Y FAIL", "T3Y FAIL"]);
    expect(live.named("finding")).toMatch(/4 of 10/);
    expect(seriesOf(live, "Interaction", 1)).toEqual([near(63.6, 0.7 * 9.2), near(63.6, 1.4 * 9.2)]);
  }));
