import { CIRSOC, EHE, basis, cells, column, error, rc } from "../../support/call";

const bar = (diameter) => (Math.PI * diameter ** 2) / 4;
const section = (outline, more = {}) => ({
  basis: EHE,
  N: 500,
  Mx: 50,
  My: 0,
  outline,
  bars: "Ø12/20",
  cover: 3,
  ...more,
});
const results = (args, ...keys) => keys.map((key) => rc("SECTION", args, key));
const near = (...values) => values.map((value) => expect.closeTo(value, 1));
const CORNERS = [-10, 10].flatMap((x) => [-20, 20].map((y) => [x, y, 20]));

describe("SECTION's outlines", () => {
  it("gives an L the area, centroid and inertia of its two rectangles", () => {
    const [x, y] = [(2000 * 40 + 875 * 12.5) / 2875, (2000 * 12.5 + 875 * 42.5) / 2875];
    const Ix = (80 * 25 ** 3) / 12 + 2000 * (y - 12.5) ** 2 + (25 * 35 ** 3) / 12 + 875 * (42.5 - y) ** 2;
    expect(results(section("L 80x60x25"), "Ac", "x_c", "y_c", "Ix")).toEqual(near(2875, x - 40, y - 30, Ix));
  });

  it("puts the flange of a T and the back of a C at +y", () => {
    expect(results(section("T 100x60x20x15"), "Ac", "y_c")).toEqual(near(2400, (1500 * 22.5 - 900 * 7.5) / 2400));
    expect(results(section("C 200x100x20"), "Ac", "y_c")).toEqual(near(7200, (4000 * 40 - 3200 * 10) / 7200));
  });

  it("gives a circle its area and inertia", () => {
    const [Ac, Ix] = results(section("círculo 0.6 m", { bars: "8Ø16" }), "Ac", "Ix");
    expect(Ac).toBeNear(Math.PI * 900, 0.002);
    expect(Ix).toBeNear((Math.PI * 60 ** 4) / 64, 0.004);
  });

  it("takes a hole out, however the polygon is written", () => {
    const square = (ring, low, high) => [
      [ring, low, low],
      [ring, low, high],
      [ring, high, high],
      [ring, high, low],
    ];
    const ratio = rc("SECTION", section("box 100x100x20"));
    for (const outline of [
      "polygon 0 0; 100 0; 100 100; 0 100 hole 20 20; 80 20; 80 80; 20 80",
      [...square(1, 0, 100), ...square(2, 20, 80), ["", "", ""]],
    ]) {
      expect(results(section(outline), "Ac", "Iy")).toEqual(near(6400, (100 ** 4 - 60 ** 4) / 12));
      expect(rc("SECTION", section(outline))).toBeNear(ratio, 1e-6);
    }
  });

  it("places a pattern's bars at the corners and no further apart than asked", () => {
    const placed = cells("SECTION", { ...section("rectangle 30x50", { bars: "Ø20/20", cover: 4 }), show: "positions" });
    const expected = [...CORNERS, [-10, 0, 20], [10, 0, 20]];
    expect(placed).toHaveLength(6);
    expect(placed).toEqual(expect.arrayContaining(expected.map((row) => near(...row))));
  });

  const manySided = Array.from({ length: 201 }, (_, i) => [1, 100 * Math.cos(i / 32), 100 * Math.sin(i / 32)]);
  it.each([
    ["a crossing outline", section("polygon 0 0; 60 60; 60 0; 0 40"), /cross/],
    ["a hole outside", section("polygon 0 0; 60 0; 60 60; 0 60 hole 70 0; 90 0; 90 20"), /hole/],
    ["a bar in a hole", section("box 100x100x20", { bars: [[5, 5, 20]] }), /outside|not inside/],
    ["a bar in the mouth of a C", section("C 200x100x20", { bars: [[0, -20, 20]] }), /outside|not inside/],
    ["too few bars for the corners", section("L 80x60x25", { bars: "4Ø16" }), /6/],
    ["too many vertices", section(manySided), /200 vertices/],
    ["too many bars", section("box 1500x1500x30", { bars: "Ø12/10" }), /1000/],
    ["walls that meet", section("box 100x100x50"), /too thick/],
  ])("refuses %s", (_, args, message) => expect(rc("SECTION", args)).toEqual(error(expect.anything(), message)));
});

describe("the diagrams", () => {
  const column30x50 = (more) => section("rectangle 30x50", { basis: CIRSOC, bars: CORNERS, cover: null, ...more });
  const As = 2 * bar(20);
  const phiAt = (epsT) => 0.65 + (0.25 * (epsT - 0.002)) / 0.003;

  /** Nominal N and M in kN and kN·m, by the block of CIRSOC-201 10.2.7, with the neutral axis at depth c. */
  function nominal(c) {
    const stress = (depth) => Math.max(-420, Math.min(420, (600 * (c - depth)) / c));
    const [block, top, bottom] = [21.25 * 0.85 * c * 300, As * (stress(50) - 21.25), As * stress(450)];
    return [(block + top + bottom) / 1e3, (block * (250 - 0.425 * c) + (top - bottom) * 200) / 1e6];
  }

  it("labels the axial cap, the balanced point and pure tension", () => {
    const [N, M] = nominal((450 * 0.003) / 0.0051);
    const [N_rd, N_bal, M_bal, N_t] = results(column30x50(), "N_rd", "N_bal", "M_bal", "N_t");
    expect(N_rd).toBeNear((0.8 * 0.65 * (21.25 * (150_000 - 2 * As) + 420 * 2 * As)) / 1e3, 1e-6);
    expect(N_bal).toBeNear(phiAt(0.0021) * N, 1e-4);
    expect(M_bal).toBeNear(phiAt(0.0021) * M, 1e-4);
    expect(N_t).toBeNear((-0.9 * 420 * 2 * As) / 1e3, 1e-6);
    const curve = cells("SECTION", { ...column30x50(), show: "points" });
    expect(curve.map(([axial]) => axial)).toEqual(near(N_rd, N_rd, N_bal, 0, N_t));
  });

  it("gives the moment at constant N in the φ transition", () => {
    const [N, M] = nominal(200);
    const phi = phiAt(0.00375);
    const [M_rd, ratio_N] = results(column30x50({ N: phi * N, Mx: 100 }), "M_rd", "ratio_N");
    expect(M_rd).toBeNear(phi * M, 1e-4);
    expect(ratio_N).toBeNear(100 / (phi * M), 1e-4);
  });

  it("draws a closed contour whose points are all at failure", () => {
    const args = section("L 80x60x25");
    const contour = cells("SECTION", { ...args, show: "contour" });
    expect(contour.at(-1)).toEqual(contour[0]);
    const ratios = cells("SECTION", {
      ...args,
      Mx: contour.map(([Mx]) => [Mx]),
      My: contour.map(([, My]) => [My]),
    });
    for (const [ratio] of ratios) expect(ratio).toBeNear(1, 1e-6);
  });

  it("gives a ratio beyond the squash load, but no moment at constant N", () => {
    const args = column30x50({ N: 4000, Mx: 0 });
    expect(rc("SECTION", args)).toBeNear(4000 / rc("SECTION", args, "N_rd"), 1e-6);
    expect(rc("SECTION", args, "M_rd")).toEqual(error("#N/A", /cannot carry N/));
  });

  it("resists by its own face's steel when the steel is unsymmetric", () => {
    const bars = [-10, 10].flatMap((x) => [[x, -20, 25]]);
    const T = 2 * bar(25) * 420;
    const M = (0.9 * T * (450 - T / (2 * 21.25 * 300))) / 1e6;
    expect(rc("SECTION", column30x50({ N: 0, bars }), "M_pure")).toBeNear(M, 1e-5);
    expect(rc("SECTION", column30x50({ N: 0, Mx: -50, bars }), "M_pure")).toBeLessThan(M / 8);
  });

  it("takes concrete above 50 MPa under EHE-08", () => {
    // εc0 = 0.002 + 0.000085·√20 is past yield, so the steel gives all of fyd.
    const N_u = rc("SECTION", column30x50({ basis: basis("EHE-08", "kN", 70, 400), Mx: 0 }), "N_u");
    expect(N_u).toBeNear((150_000 * (70 / 1.5) + (2 * As * 400) / 1.15) / 1e3, 1e-5);
  });
});

describe("CORE", () => {
  const core = { basis: EHE, outline: "box 200x200x20", bars: "Ø16/20", cover: 3, l0: 3 };
  const loads = { loads: column(600, 400, 500), ex: column(0.1, -0.4, 0), ey: column(0.5, 0.2, 0) };

  it("adds the loads and their moments from the top", () => {
    const at = (storey) => ["N", "e_x", "e_y"].map((key) => rc("CORE", { ...core, ...loads, storey }, key));
    expect(at(2)).toEqual([1000, expect.closeTo(-0.1, 9), expect.closeTo(0.38, 9)]);
    expect(at(3)[0]).toBe(1500);
    expect(at(4)[0]).toEqual(error(expect.anything(), /beyond the list/));
  });

  it("lets the wind act in its worse sense", () => {
    const args = { ...core, ...loads, storey: 2 };
    // EHE-08 43.5.1, with bars on all four faces: β = 3, ε = 0.0035 + εy, and e = 1.28 m.
    const i = Math.sqrt((2 ** 2 + 1.6 ** 2) / 12);
    const e_a = (1.36 * (0.0035 + 500 / 1.15 / 2e5) * ((2 + 20 * 1.28) / (2 + 10 * 1.28)) * 3 ** 2) / (50 * i);
    expect(rc("CORE", { ...args, Mx_wind: -900 }, "Mx_d")).toBeNear(380 + 900 + 1000 * e_a, 1e-6);
    expect(rc("CORE", args, "slenderness_x")).toBeNear(300 / Math.sqrt((200 ** 2 + 160 ** 2) / 12), 1e-6);
  });
});
