// Expected values are hand calculations.
import { area } from "../../src/sheets/area";
import { PRADO_PILES } from "../../src/sheets/kinds/foundations/piles.example";
import { members, table } from "../../src/sheets/toolkit/example-data";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";
import { ON_THE_DESKTOP, cellOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const group = (places, use, cases = [["A", 300, 0, 80]]) => {
  const shared = { R_c: 200, ...table("pile", "name x y", places) };
  const data = { ...PRADO_PILES, shared, members: members("name N Mx My", cases) };
  return withSheet("piles", { data }, use, ON_THE_DESKTOP);
};
const IN_A_ROW = [["1", -2, 0], [], ["2", 2, 0], ["3", 0, 0]];

it("the Piles sheet counts a typed 0, 0 and no empty row, and puts each reaction beside its own pile", () =>
  group(IN_A_ROW, async (live) => {
    const reactions = (...names) => names.map((name) => resultOf(live, name, /^A \[tf\]/, "pile"));
    // 300/3 ± 80·2/8.
    expect([resultOf(live, "A", /^Piles$/), ...reactions("1", "2", "3")]).toEqual([3, ...near(80, 120, 100)]);
    expect(verdictsOf(live)).toEqual(["A PASS"]);
    expect(seriesOf(live, "Plan").slice(0, 2)).toEqual([near(-1 / 1.2, 0), near(1 / 1.2, 0)]);

    const { row, column } = tableOf(live, "pile");
    await live.insertRow(row + 1);
    await live.paste(area(row + 1, column), [["0", -4, 0]]);
    // The centroid is at −1, so the moment is 380 on Σx² = 20.
    expect(reactions("0", "2")).toEqual(near(75 - 57, 75 + 57));
  }));

it("the Piles sheet refuses a place with one coordinate, two piles in one place, and a case with no N", () =>
  group(IN_A_ROW, async (live) => {
    const refuses = async (cell, typed, kept, reason) => {
      await live.type(cell, typed);
      expect([live.named("verdict"), live.named("finding")]).toEqual(["ERROR", expect.stringMatching(reason)]);
      await live.type(cell, kept);
    };
    await refuses(cellOf(live, "3", /\(y\)/, "pile"), null, 0, /no value.*entry 4/);
    await refuses(cellOf(live, "2", /\(x\)/, "pile"), 0, 2, /same place/);
    await refuses(cellOf(live, "A", /\(N\)/), null, 300, /N: is required/);
  }));

it("the Piles sheet passes no load case that has no piles", () =>
  group([], (live) =>
    expect([live.named("verdict"), live.named("finding")]).toEqual(["ERROR", expect.stringMatching(/piles/)]),
  ));

it("the Piles sheet fails Prado's core on reactions that balance its loads, and stands its cap on the same piles", () =>
  withSheet("piles", { start: "report" }, (live) => {
    const least = 502.7 / 12 - (1474.8 * 2.1) / 29.4 - (196.1 * 1.4) / 15.68;
    expect(resultOf(live, "10", /^G\+W/, "pile")).toBeCloseTo(least, 6);
    expect(live.named("finding")).toMatch(/capacity in tension/);
    // Under G + 1.5·W, the corner pile's pull on its band along y, at 400 MPa.
    const pull = (2049.5 * 2.1) / 29.4 + (279.9 * 1.4) / 15.68 - 502.7 / 12;
    const As = (pull * (2.1 - 4.75 / 4)) / (0.85 * 0.9) / 4;
    expect(resultOf(live, "C2: G+1.5·W", /^Top band.* y/, "group")).toBeCloseTo(As, 6);
  }));
