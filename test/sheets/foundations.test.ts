// Expected values are hand calculations, or come from the stiffness solution, which these sheets do not use.
import { PRADO_PILES } from "../../src/sheets/kinds/foundations/piles.example";
import { members, table } from "../../src/sheets/toolkit/example-data";
import { withSheet } from "../support/live-sheet";
import { calculated, near } from "../support/sheet-readings";

describe.each([0, null])("where an empty cell arrives as %s", (blank) => {
  async function group(places, cases = [["A", 460, 0, 0]]) {
    const data = {
      ...PRADO_PILES,
      shared: { R_c: 200, ...table("pile", "x y", places) },
      members: members("name N Mx My", cases),
    };
    const { printed, ...said } = await calculated("piles", { data }, blank);
    return {
      ...said,
      count: printed.find((row) => row[1] === "count").find((cell) => typeof cell === "number"),
      reactions: printed.filter((row) => row[0] === "A").flatMap((row) => row.slice(2, 14)),
      errors: printed.flat().filter((cell) => cell?.code),
    };
  }
  const ring = Array.from({ length: 23 }, (_, i) =>
    [Math.cos, Math.sin].map((along) => 5 * along((2 * Math.PI * i) / 23)),
  );

  it("the Piles sheet does not count its one empty place as a pile", async () =>
    expect(await group(ring)).toMatchObject({
      count: 23,
      reactions: [...near(...Array(23).fill(20)), ""],
      errors: [],
    }));

  it("the Piles sheet counts a typed 0, 0, and puts each reaction under its own pile past a gap", async () => {
    // 300/3 ± 80·2/8.
    const { count, reactions } = await group([[-2, 0], [], [2, 0], [0, 0]], [["A", 300, 0, 80]]);
    expect([count, ...reactions.slice(0, 5)]).toEqual([3, ...near(80), "", ...near(120, 100), ""]);
  });

  it.each([
    ["a place with one coordinate", [[-2, 0], [2, 0], [0]], /no value.*entry 3/],
    [
      "two piles at 0, 0",
      [
        [-2, 0],
        [2, 0],
        [0, 0],
        [0, 0],
      ],
      /same place/,
    ],
  ])("the Piles sheet refuses %s", async (_, places, reason) =>
    expect(await group(places)).toMatchObject({ verdict: "ERROR", finding: expect.stringMatching(reason) }),
  );

  it("the Piles sheet takes no row added under its verdict for a pile", async () => {
    const { printed } = await calculated("piles", {}, blank, 17);
    expect(printed.find((row) => row[1] === "count")).toEqual(expect.arrayContaining([12]));
  });

  it("the Piles sheet passes no empty load case, and refuses one with no N", async () => {
    const { printed } = await calculated("piles", { size: 3 }, blank);
    expect(printed.find((row) => row[0] === 3).slice(2, 4)).toEqual(["", ""]);
    expect((await group(ring, [["A", undefined, 10]])).finding).toMatch(/N: is required/);
  });
});

it("the Piles sheet's cap stands on the group's piles", () =>
  withSheet("piles", {}, (live) => {
    // Under G + 1.5·W, the corner pile's pull on its band along y, at 400 MPa.
    const pull = (2049.5 * 2.1) / 29.4 + (279.9 * 1.4) / 15.68 - 502.7 / 12;
    const As = (pull * (2.1 - 4.75 / 4)) / (0.85 * 0.9) / 4;
    expect(live.printed().find((row) => row[1] === "Ab_top_y")).toContainEqual(expect.closeTo(As, 6));
  }));
