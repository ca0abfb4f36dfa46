// Expected values are hand calculations, written out beside each.
import { call, near, rows } from "../../support/by-hand";
import { CIRSOC, basis, error, rc } from "../../support/call";

describe("PILES", () => {
  const square = [
    [-1, -1],
    [1, -1],
    [-1, 1],
    [1, 1],
  ];
  const load = { N: 1000, Mx: 200, My: 100 };

  it("loads +y with Mx and +x with My", () =>
    expect(rows("PILES", { ...load, piles: square }, "reactions").flat()).toEqual(near(175, 225, 275, 325)));

  it("solves an L of three piles as statics does", () =>
    expect(
      rows(
        "PILES",
        {
          ...load,
          piles: [
            [0, 0],
            [2, 0],
            [0, 4],
          ],
        },
        "reactions",
      ).flat(),
    ).toEqual(near(900, 50, 50)));

  it("keeps each reaction beside its pile across an empty row", () => {
    const piles = [square[0], ["", ""], ...square.slice(1), [null, null]];
    expect(rows("PILES", { ...load, piles }, "reactions").flat()).toEqual([...near(175), "", ...near(225, 275, 325)]);
  });

  it("tells a pile at the origin from empty rows that arrive as zeros", () => {
    const count = (...more) => call("PILES", { ...load, piles: [...square, ...more] }, "count")[0];
    expect([count([0, 0]), count([0, 0], [0, 0]), count([0, 0], [null, null]), count([0, 0], [3, 3], [0, 0])]).toEqual([
      5, 4, 5, 6,
    ]);
  });

  it("checks both capacities, and allows no tension by default", () => {
    const lifted = { N: 400, Mx: 600, My: 0, piles: square, R_c: 500 };
    expect(call("PILES", lifted, "ok")).toEqual([false]);
    expect(call("PILES", { ...lifted, R_t: 80 }, "ok", "ratio")).toEqual([true, ...near(50 / 80)]);
  });

  it("takes a moment along a line of piles, and refuses one across it", () => {
    const piles = [
      [-1, -1],
      [1, 1],
    ];
    expect(call("PILES", { N: 100, Mx: 20, My: 20, piles }, "R_max")).toEqual(near(60));
    expect(call("PILES", { N: 100, Mx: 20, My: 0, piles }, "R_max")).toEqual([error("#N/A", /one line/)]);
    expect(
      call(
        "PILES",
        {
          N: 100,
          Mx: 0,
          My: 0,
          piles: [
            [-1, 0.3],
            [1, 0.3],
          ],
        },
        "R_max",
      ),
    ).toEqual([error("#N/A", /30 kN·m/)]);
    expect(call("PILES", { ...load, piles: [...square, [1, 1]] }, "R_max")).toEqual([error("#VALUE!", /4 and 5/)]);
  });
});

describe("caps and foundation beams", () => {
  const cap = { R: 850, v: 50, a: 40, d: 75 };

  it("ties two piles, with steel at 400 MPa at most", () => {
    expect(call("PILECAP", { ...cap, h: 90, b: 85 }, "T", "As", "As_top", "As_web")).toEqual(near(800, 20, 2, 18));
    expect(call("PILECAP", { ...cap, basis: CIRSOC }, "As")).toEqual(near(8000 / (0.75 * 420)));
  });

  it("agrees with Calavera's 0.68·R·(0.58·l − 0.25·a)/d on three piles", () =>
    expect(call("PILECAP", { ...cap, n: 3 }, "T")[0] / ((0.68 * 850 * 60) / 75)).toBeCloseTo(1, 2));

  it("gives two bands each way on four piles, and top steel over piles in tension", () => {
    const group = {
      N: 3400,
      Mx: 0,
      My: 0,
      piles: [
        [-0.7, -0.7],
        [0.7, -0.7],
        [-0.7, 0.7],
        [0.7, 0.7],
      ],
      a: 40,
      b: 40,
      d: 75,
    };
    expect(call("GROUPCAP", group, "As_x", "As_y", "As_top_x")).toEqual(near(40, 40, 0));
    expect(call("GROUPCAP", { ...group, N: 0, My: 2380 }, "As_top_x")).toEqual(near(40));
  });

  it("checks a group cap by its most loaded band, and fails one in tension with no bars", () => {
    const piles = [-1, 1].flatMap((x) => [-1, 1].map((y) => [x, y]));
    // Reactions of 850 ± 1275 kN; an arm of 1 − 0.8/4 m over a lever of 0.85 m, at 400 MPa: 1 cm² for 42.5 kN.
    const group = { N: 3400, Mx: 5100, My: 0, piles, a: 80, b: 80, d: 100 };
    expect(call("GROUPCAP", group, "Ab_x", "Ab_y", "Ab_top_x", "Ab_top_y")).toEqual(near(50, 50, 10, 10));
    // Half of the whole cap's 50 cm² along x would leave the loaded band with half of its steel.
    expect(call("GROUPCAP", group, "As_x")).toEqual(near(50));
    const bottom = { ...group, bars_x: "12Ø25", bars_y: "12Ø25" };
    expect(call("GROUPCAP", bottom, "status")).toEqual(["a band in tension has no bars"]);
    const both = { ...bottom, top_x: "4Ø20", top_y: "4Ø20" };
    expect(call("GROUPCAP", both, "ratio", "ok")).toEqual([...near(50 / 58.905), true]);
    expect(call("GROUPCAP", { ...both, bars_x: "6Ø25" }, "ok")).toEqual([false]);
    expect(call("GROUPCAP", { ...bottom, Mx: 0 }, "ok")).toEqual([true]);
  });

  it("checks a one-pile cap's links", () =>
    // 100 kN at 400 MPa, on 2.262 cm².
    expect(call("ONEPILECAP", { N: 800, a: 40, b: 80, bars: "2Ø12" }, "ratio", "ok")).toEqual([
      ...near(2.5 / 2.262),
      false,
    ]));

  it("refuses a flexible cap", () =>
    expect(call("PILECAP", { ...cap, v: 190, h: 90 }, "As")).toEqual([error("#N/A", /flexible/)]));

  it("designs one-pile caps, corbels, straps and centring beams", () => {
    expect(call("ONEPILECAP", { N: 800, a: 40, b: 80 }, "T")).toEqual(near(100));
    expect(call("CORBEL", { F: 280, a: 20, d: 45, H: 40 }, "T", "As", "As_links")).toEqual(near(240, 6, 1.4));
    expect(call("CORBEL", { F: 280, a: 50, d: 45 }, "T")).toEqual([error("#N/A", /not a corbel/)]);
    expect(call("STRAPBEAM", { N: 1000, e: 75, L: 4.25, d: 100 }, "R", "theta", "T")).toEqual(near(1200, 45, 1120));
    // At e + e_a = 2·z the links carry the whole load, at 400 MPa.
    expect(call("STRAPBEAM", { N: 1000, e: 160, L: 5, d: 100 }, "As_links")).toEqual(near(25));
    expect(call("STRAPBEAM", { N: 1000, e: 165, L: 5, d: 100 }, "T")).toEqual([error("#N/A", /as a cantilever/)]);
    const [M, T, As] = call("TIEBEAM", { R: 900, L: 5, b: 25, h: 60, d: 55 }, "M", "T", "As");
    // Ms = 67.5 kN·m, μ = 0.0536, z ≈ 0.965·d.
    expect([M, T, As]).toEqual([...near(90, 90), expect.closeTo((67.5 / (0.965 * 0.55) + 90) / 43.48, 1)]);
    expect(call("PILECOUNT", { N: 2260, R_c: 1130 }, "count")).toEqual([2]);
  });

  it("reads the subgrade table, and not beyond it", () => {
    const k = (sigma_adm) => rc("SUBGRADE", { basis: basis("CBH-87", "tf", 250, 4000), sigma_adm });
    expect([0.35, 1.55, 3.3].map(k)).toEqual(near(910, 3190, 6600));
    expect(k(5)).toEqual(error("#N/A", /table/));
  });
});
