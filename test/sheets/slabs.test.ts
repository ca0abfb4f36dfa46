// Expected values are hand calculations, the Tarija report's, or those of the stiffness solution where a sheet does not use it.
import { area } from "../../src/sheets/area";
import { basis, cells, column } from "../support/call";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";
import { cellOf, fieldOf, resultOf, tableOf, verdictsOf } from "../support/tables";

const SPANS = ["C36-C31", "C31-C24", "C24-C17", "C17-C12"];
const byProgram = (live) => SPANS.map((span) => resultOf(live, span, /^Active deflection, program/));
const TARIJA = [1.37, 2.08, 3.46, 2.78].map((f) => expect.closeTo(f, 1.7));

it("the Strip sheet reaches the Tarija report's active deflections, and follows a load", () =>
  withSheet("strip", {}, async (live) => {
    expect(byProgram(live)).toEqual(TARIJA);
    expect(resultOf(live, SPANS[0], /^Active deflection, S–M/)).toBeCloseTo(1.11, 1.7);
    expect(resultOf(live, SPANS[0], /^Active deflection \[/)).toBeCloseTo(1.15, 1.7);
    const line = seriesOf(live, "ElasticLine");
    expect([line[10], line[83]]).toEqual([near(3.67 / 2, 1.42), near(3.67 + 4.5 + 4.8 + 4.82, 0)]);
    expect(live.named("unchecked")).toContain("Moment transfer to the columns");
    expect(live.named("unchecked")).not.toContain("Other limits of the direct method");
    await live.type(cellOf(live, SPANS[3], /^Dead load/), 1.2);
    expect(live.named("finding")).toMatch(/^C17-C12: the active deflection exceeds.*Failing: 1 of 4/);
  }));

it("the Strip sheet takes an inserted span, and finds the program's rows by name", () =>
  withSheet("strip", {}, async (live) => {
    const { row, column: names } = tableOf(live);
    const [copied] = live.values(area(row + 2, names + 1, 1, 14));
    await live.insertRow(row + 2);
    await live.paste(area(row + 2, names), [["New", ...copied.map((cell) => (cell === "" ? null : cell))]]);
    expect(verdictsOf(live, 1)).toEqual([SPANS[0], "New", ...SPANS.slice(1)].map((span) => `${span} PASS`));
    expect(byProgram(live)).toEqual(TARIJA);
    // The chart's cells have moved down a row.
    expect(seriesOf(live, "ElasticLine")[5 * 21][0]).toBeCloseTo(3.67 + 2 * 4.5 + 4.8 + 4.82, 6);
    await live.type(area(row + 1, names), "Renamed");
    expect([live.named("verdict"), live.named("finding")]).toEqual([
      "ERROR",
      expect.stringMatching(/"C36-C31": add a row/),
    ]);
  }));

it("the Strip sheet fails where the direct method does not apply", async () => {
  await withSheet("strip", { size: 2 }, (live) =>
    expect(live.named("finding")).toMatch(/^Direct method: the direct method needs three spans/),
  );
  await withSheet("strip", {}, async (live) => {
    // A tenth of the shortest span is 0.4 m.
    await live.type(fieldOf(live, /\(e\) \[m\]$/), 0.41);
    expect([live.named("verdict"), live.named("finding")]).toEqual(["FAIL", expect.stringMatching(/^Direct method/)]);
  });
});

it("the Slab sheet draws the diagrams of the slab shown, simple or cantilever", () =>
  withSheet("slab", { start: "report" }, async (live) => {
    function expectDiagrams(L, ends) {
      const beam = { basis: basis("EHE-08", "kgf", 250, 5000), L: column(L), g: 407, q: 300, ...ends };
      const curve = cells("SPANS", { ...beam, show: "curve" });
      const worst = (least, greatest) => (-least > greatest ? least : greatest);
      expect(seriesOf(live, "Design moment")).toEqual(curve.map(([x, a, b]) => near(x, worst(a, b))));
      expect(seriesOf(live, "Design shear")).toEqual(curve.map(([x, , , a, b]) => near(x, worst(a, b))));
    }
    await live.type(live.sheet.names.rcx_shown, "Core stair");
    expectDiagrams(2.8, {});
    await live.type(live.sheet.names.rcx_shown, "Duplex stair");
    await live.type(cellOf(live, "Duplex stair", /^Supports/), "cantilever");
    expectDiagrams(2, { left: "fixed", right: "free" });
  }));

it("the Slab sheet takes a continuous slab's loads to its bars", () =>
  withSheet("slab", {}, async (live) => {
    // Two spans under one load: M = w·(L1³ + L2³)/(8·(L1 + L2)).
    const hogging = (q) => ((1.35 * 6.5 + 1.5 * q) * (4 ** 3 + 4.4 ** 3)) / (8 * 8.4);
    expect(resultOf(live, "B", /moment/i, "section")).toBeCloseTo(hogging(2), 6);
    await live.paste(cellOf(live, "L1", /^Imposed/, "span"), [[12], [12]]);
    expect(resultOf(live, "B", /moment/i, "section")).toBeCloseTo(hogging(12), 6);
    expect(verdictsOf(live, 0, "section")).toEqual(["L1 FAIL", "B FAIL", "L2 PASS"]);
  }));
