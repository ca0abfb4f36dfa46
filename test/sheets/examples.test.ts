import { withSheet } from "../support/live-sheet";
import { cellOf, lineOf } from "../support/tables";

/** The numbers in the row of a symbol. */
const row = (live, symbol, nth = 0) =>
  live
    .printed()
    .filter((cells) => cells[1] === symbol)
    .at(nth)
    .slice(2)
    .filter((cell) => typeof cell === "number");
const near = (...values) => values.map((value) => expect.closeTo(value, 1.7));

it("the Strip sheet reaches the Tarija report's active deflections, and follows a load", () =>
  withSheet("strip", {}, async (live) => {
    expect(live.named("verdict")).toBe("PASS");
    await live.type(live.beside(23, 0), 23.5);
    expect(live.named("finding")).toMatch(/less cover/);
    expect(row(live, "sm_f_active")[0]).toBeCloseTo(1.11, 2);
    expect(row(live, "pr_f_active")).toEqual(near(1.37, 2.08, 3.46, 2.78));
    expect(row(live, "f_active")[0]).toBeCloseTo(1.15, 2);
    const [{ x, y }] = live.sheet.charts[0].series;
    expect(live.values(x).at(-1)).toEqual(near(3.67 + 4.5 + 4.8 + 4.82));
    expect(live.values(y)[10]).toEqual(near(1.42));
    await live.type(live.beside(23, 0), 23);
    await live.type(live.beside(0.534, 0), 1.2);
    expect([live.named("verdict"), live.named("finding")]).toEqual([
      "FAIL",
      expect.stringMatching(/^C17-C12: the active deflection exceeds.*Failing: 1 of 5/),
    ]);
  }));

it("the Strip sheet fails where the direct method does not apply", () =>
  withSheet("strip", { size: 2 }, (live) =>
    expect(live.named("finding")).toMatch(/^Direct method: the direct method needs three spans/),
  ));

it("the Strip sheet does not list as not checked the limits that it checks", () =>
  withSheet("strip", { size: 2 }, (live) => {
    expect(live.named("unchecked")).toContain("Moment transfer to the columns");
    expect(live.named("unchecked")).not.toContain("Other limits of the direct method");
  }));

it("the Column sheet says that the minimum eccentricity is off, and fails with it on", () =>
  withSheet("column", {}, async (live) => {
    expect(row(live, "e_tot").slice(0, 2)).toEqual(near(3.63, 2.73));
    expect(row(live, "e_tot", 1).slice(1, 5)).toEqual(near(10.05, 11, 12.17, 13.62));
    expect(live.named("verdict")).toBe("PASS");
    expect(live.printed().flat()).toContain("the code's minimum eccentricity is off or reduced");
    await live.type(live.beside("none", 0), null);
    expect(row(live, "e_tot")[1]).toBeCloseTo(6.38, 2);
    expect(live.named("verdict")).toBe("FAIL");
    expect(live.printed().flat()).not.toContain("the code's minimum eccentricity is off or reduced");
  }));

it("the Beam sheet shows the working of the beam picked, and names a bad input", () =>
  withSheet("beam", { start: "report" }, async (live) => {
    expect(live.named("finding")).toMatch(/^V101: span: the cracks are wider.*2 of 15/);
    await live.type(live.sheet.names.rcx_shown, "V105");
    expect(["M_l", "M_m", "M_r"].map((symbol) => lineOf(live, symbol)[4])).toEqual([19632, 10833, 18588]);
    await live.type(cellOf(live, "V103", /^Depth/), 0.87);
    expect([live.named("verdict"), live.named("finding")]).toEqual([
      "ERROR",
      expect.stringMatching(/^V103: h = 0.87 cm: .*did you mean m\?/),
    ]);
  }));

it("the Punching sheet fails the column whose links are taken away", () =>
  withSheet("punching", { language: "es", start: "report" }, async (live) => {
    expect(live.named("verdict")).toBe("CUMPLE");
    await live.paste(cellOf(live, "P6", /^Barras/), [[null, null]]);
    expect(live.named("finding")).toMatch(/^P6: necesita armadura/);
    expect(live.named("ratio")).toBeNear(7.69 / 7.07);
  }));

it("the Column sheet designs the bars, fails where none will do, and draws what it chose", () =>
  withSheet("column", {}, async (live) => {
    const { x, y } = live.sheet.charts.find(({ toScale }) => toScale).series.at(-1);
    const dots = () => new Set(live.values(x).map(([at], i) => [at, live.values(y)[i]].join())).size;
    expect(dots()).toBe(14);
    await live.type(live.beside("no", 0), "yes");
    expect(live.named("verdict")).toBe("PASS");
    // The report's bars pass, and those chosen are no heavier.
    expect(row(live, "As")[0]).toBeLessThanOrEqual(43.99);
    // 8Ø12 would leave over 30 cm between the bars of this wall.
    expect(row(live, "As").at(-1)).toBeNear(10 * 1.131);
    await live.type(live.beside("none", 0), null);
    expect(live.named("finding")).toMatch(/^Ground: the load is outside/);
    expect(dots()).toBe(2 * (row(live, "bars_x")[0] + row(live, "bars_y")[0]) - 4);
  }));

it("the Core sheet's diagrams are those of the governing storey, and follow it", () =>
  withSheet("core", {}, async (live) => {
    const drawn = (chart, axis) => live.values(live.sheet.charts[chart].series[0][axis]).flat();
    expect(Math.max(...drawn(0, "y"))).toBeNear(row(live, "N_rd").at(-1), 1e-3);
    expect(Math.max(...drawn(1, "x"))).toBeNear(-Math.min(...drawn(1, "x")), 1e-6);
    await live.type(live.beside(-0.95, 0), -25);
    expect(live.named("finding")).toMatch(/^(Tank|Floor 11)/);
    expect(Math.max(...drawn(0, "y"))).toBeNear(row(live, "N_rd")[0], 1e-3);
  }));

it("the Beam sheet's moment chart follows the governing beam", () =>
  withSheet("beam", { start: "report" }, async (live) => {
    await live.type(live.beside(10832.7, 0), 20_000);
    expect(live.named("finding")).toMatch(/^V105/);
    const [moments, resistances] = live.sheet.charts.at(-1).series.map(({ y }) => live.values(y).flat());
    expect(Math.min(...moments)).toBeCloseTo(-19632.2, 1);
    expect(resistances.map((M) => Math.round(Math.abs(M)))).toEqual(
      ["l", "m", "r"].map((at) => lineOf(live, `M_Rd,${at}`)[4]),
    );
  }));

it("the Basement wall sheet draws the pressure of the governing wall", () =>
  withSheet("basement-wall", { size: 2 }, async (live) => {
    const pressures = () => live.values(live.sheet.charts[0].series[0].x).flat();
    const K = 1 - Math.sin((33 * Math.PI) / 180);
    expect(Math.max(...pressures())).toBeNear(K * 2000 * 2.38, 1e-9);
    await live.type(live.beside(25, 1), 25);
    await live.type(live.beside(22.5, 1), 22.5);
    await live.type(live.beside("Ø10/16", 1), "Ø10/16");
    await live.type(live.beside(2.38, 1), 5);
    expect(Math.max(...pressures())).toBeNear(K * 2000 * 5, 1e-9);
  }));
