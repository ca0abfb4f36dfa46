import { withSheet } from "../support/live-sheet";
import { cellOf, lineOf } from "../support/tables";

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
