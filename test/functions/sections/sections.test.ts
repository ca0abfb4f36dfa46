// Hand calculations, in N and mm. The reports' figures are in test/verification.
import { CBH, CIRSOC, EHE, basis, cells, error, rc } from "../../support/call";

describe("FLEXURE", () => {
  it("adds compression steel at the yield limit", () => {
    // ξ = 3.5/(3.5 + 2.174) = 0.6169; ω = 0.8095·ξ = 0.4994; μ = ω·(1 − 0.416·ξ) = 0.3712; b·d²·fcd = 1012.5 kN·m.
    const As2 = (450e6 - 0.3712 * 1012.5e6) / (400 * 434.78);
    const args = { basis: EHE, M: 450, b: 30, h: 50, d: 45 };
    expect(rc("FLEXURE", args, "As2")).toBeNear(As2 / 100);
    expect(rc("FLEXURE", args)).toBeNear(((0.4994 * 300 * 450 * 16.667) / 434.78 + As2) / 100);
  });

  it("asks for steel where the axial force alone crushes the concrete, though the bars are near mid-depth", () => {
    // The concrete carries 300·500·16.667 = 2500 kN, and bars at 2 ‰ take the other 500 kN at 400 MPa.
    const args = { basis: EHE, M: 0, N: 3000, b: 30, h: 50, d: 30 };
    expect(rc("FLEXURE", args, "As_calc")).toBeNear(6.25);
    expect(rc("FLEXURE", args, "As2")).toBeNear(6.25);
    expect(rc("FLEXURE", { ...args, N: 2400 }, "As2")).toBe(0);
    // A central mesh has no other face to put them on.
    expect(rc("FLEXURE", { ...args, d: 25 })).toEqual(error("#N/A", /needs compression steel/));
    expect(rc("FLEXURE", { ...args, d: 25, N: 2400 }, "As_calc")).toBe(0);
  });

  it("adds it under CIRSOC-201 at a strain of 0.005, less the concrete displaced", () => {
    // c = 168.75, a = 143.44, Cc = 914.4 kN, Mn = 345.9 kN·m; σ's = 420 (ε = 0.00211).
    const C2 = (400e6 / 0.9 - 345.91e6) / 400;
    const args = { basis: CIRSOC, M: 400, b: 30, h: 50, d: 45 };
    expect(rc("FLEXURE", args, "As2")).toBeNear(C2 / (420 - 21.25) / 100);
    expect(rc("FLEXURE", args)).toBeNear((914.4e3 + C2) / 420 / 100);
  });

  it("designs a T whose block reaches the web, and ignores its flange when hogging", () => {
    // With a = 140: overhangs 21.25·500·80 = 850 kN at 40; web 21.25·250·140 = 743.75 kN at 70.
    const args = { basis: CIRSOC, M: 0.9 * (850 * 0.46 + 743.75 * 0.43), b: 25, h: 55, d: 50, bf: 75, hf: 8 };
    expect(rc("FLEXURE", args)).toBeNear(1593.75e3 / 420 / 100);
    expect(rc("FLEXURE", { ...args, M: -200 })).toBe(rc("FLEXURE", { ...args, M: 200, bf: null, hf: null }));
  });

  it("shares a tension between two layers", () => {
    // 500 kN at 4 cm from the centre, with layers at ±20 cm: 300 and 200 kN.
    expect(
      cells("FLEXURE", { basis: EHE, M: 20, N: -500, b: 30, h: 50, d: 45, show: [["As_calc", "As2"]] })[0],
    ).toEqual([expect.closeTo(6.9), expect.closeTo(4.6)]);
  });

  it("needs both faces in pure compression beyond the concrete's strength", () => {
    // 3300 − 2500 = 800 kN at 400 MPa.
    expect(cells("FLEXURE", { basis: EHE, M: 0, N: 3300, b: 30, h: 50, d: 45, show: [["As_calc", "As2"]] })[0]).toEqual(
      [expect.closeTo(10), expect.closeTo(10)],
    );
  });

  it.each([
    [EHE, "slab", 3.6],
    [EHE, "rib", 6],
    [CBH, "losa", (0.04 * 2000 * 16.667) / 347.83],
    [CIRSOC, "slab", 3.6],
  ])("takes the minimum of %s for a %s", (B, member, As) => {
    expect(rc("FLEXURE", { basis: B, M: 1, b: 100, h: 20, d: 17, member })).toBeNear(As);
  });

  it("fails a section that is too small", () => {
    expect(rc("FLEXURE", { basis: EHE, M: 900, b: 20, h: 40, d: 35 }, "status")).toMatch(/too small/);
    expect(rc("FLEXURE", { basis: CIRSOC, M: 30, b: 100, h: 7.5, d: 4.4 })).toEqual(
      error("#N/A", /would not be compressed/),
    );
  });
});

describe("MRD", () => {
  it("takes φ from the strain in the transition", () => {
    // c = 200, so εt = 0.00375 and φ = 0.65 + 0.25·1.75/3; a = 170, T = 1083.75 kN.
    const args = { basis: CIRSOC, b: 30, h: 50, As: 1083.75e3 / 420 / 100, d: 45 };
    expect(rc("MRD", args)).toBeNear(0.79583 * 1083.75 * 0.365);
    expect(rc("MRD", args, "status")).toMatch(/ductility/);
  });

  it("fails, with no moment, beyond the squash load", () => {
    expect(cells("MRD", { basis: EHE, b: 30, h: 50, As: 10, d: 45, N: 5000, show: [["M_rd", "ok"]] })).toEqual([
      [0, false],
    ]);
  });
});

describe("SHEAR", () => {
  const web = { bw: 30, d: 45, As: 13.5 };
  const xi = 1 + Math.sqrt(200 / 450);
  const Vcu = 0.1 * xi * Math.cbrt(25) * 135;

  it("under EHE-08", () => {
    const [[V_c, V_max, Asw, Asw_min, s_max]] = cells("SHEAR", {
      basis: EHE,
      ...web,
      V: -200,
      show: [["V_c", "V_max", "Asw", "Asw_min", "s_max"]],
    });
    expect(V_c).toBeNear(Vcu);
    expect(V_max).toBeNear(675);
    expect(Asw).toBeNear((1e4 * (200 - Vcu)) / (405 * 400));
    expect(Asw_min).toBeNear((10 * 2.565 * 300) / 3000);
    expect(s_max).toBeNear(27);
  });

  it("puts EHE-08's floor on the sum, and not on the concrete's share", () => {
    const floor = 0.05 * xi ** 1.5 * 5 * 135;
    const Asw = (V) => rc("SHEAR", { basis: EHE, ...web, V }, "Asw_calc");
    expect(Asw(floor - 0.1)).toBe(0);
    expect(Asw(floor + 0.1)).toBeNear((1e4 * (floor + 0.1 - Vcu)) / (405 * 400));
  });

  it("counts axial force", () => {
    // σ = 2 MPa; under EHE-08 cot θe = √(1 + 2/2.565) = 1.334.
    const V_c = (B, N) => rc("SHEAR", { basis: B, ...web, V: 100, h: 50, N }, "V_c");
    expect(V_c(EHE, 300)).toBeNear((Vcu + 0.3 * 135) / (2 * 1.334 - 1));
    expect(V_c(CIRSOC, 300)).toBeNear(112.5 * (1 + 2 / 14));
    expect(V_c(CIRSOC, -300)).toBeNear(112.5 * 0.4);
    expect([V_c(CIRSOC, -900), V_c(EHE, -900), V_c(CBH, -1)]).toEqual([0, 0, 0]);
    expect(rc("SHEAR", { basis: EHE, ...web, V: 100, N: 300 })).toEqual(error("#VALUE!", /^h: is required with N/));
  });

  it("halves CIRSOC-201's spacing under a heavy shear", () => {
    // φ·(Vc + √f'c·bw·d/3) = 0.75·337.5 = 253.1 kN.
    expect(cells("SHEAR", { basis: CIRSOC, ...web, V: [[253, 254]], show: "s_max" })).toEqual([[22.5, 11.25]]);
  });
});

describe("CRACK", () => {
  const section = { basis: basis("EHE-08", "kN", 25, 500, "Ec=25000"), b: 30, h: 50, d: 45, bars: "3Ø20", cover: 4 };

  it("on the cracked elastic section", () => {
    // n = 8, As = 942.5: x = 127.34, z = 407.55. Uncracked: yc = 258.43, I = 3.3778e9, Mcr = 2.8215·I/241.57.
    const [sigma_s, sigma_sr] = [90e6, 39.452e6].map((M) => M / (942.48 * 407.55));
    const s_m = 80 + 20 + (0.05 * 20 * 300 * 200) / 942.48;
    expect(rc("CRACK", { ...section, M: 90 }, "sigma_sr")).toBeNear(sigma_sr);
    expect(rc("CRACK", { ...section, M: 90 })).toBeNear(
      ((1.7 * s_m * sigma_s) / 2e5) * (1 - 0.5 * (sigma_sr / sigma_s) ** 2),
    );
    expect(rc("CRACK", { ...section, M: 39 })).toBe(0);
    expect(cells("CRACK", { ...section, M: 90, exposure: [["IIa", "IIIa"]], show: "ok" })).toEqual([[true, false]]);
  });

  it("with axial force", () => {
    // A chosen state, x = 100 and σs = 200: T = 188.50 kN; σc = 7.143, C = 107.14 kN at 33.3 from the top.
    const [N, M] = [107.14 - 188.5, 107.14 * 0.21667 + 188.5 * 0.2];
    expect(rc("CRACK", { ...section, M, N }, "sigma_s")).toBeNear(200);
    expect(rc("CRACK", { ...section, M: 0, N: -600 }, "sigma_s")).toBeNear(300e3 / 942.48);
  });

  it("is not offered under the other codes", () => {
    for (const B of [CBH, CIRSOC])
      expect(rc("CRACK", { ...section, basis: B, M: 90 })).toEqual(error("#N/A", /no crack width formula/));
  });
});

describe("BIAXIAL", () => {
  const section = { basis: EHE, b: 30, h: 50, bars: "8Ø20", cover: 4 };

  // Capacities from structuralcodes 0.6.4, with its exact polygon integrator.
  it.each([
    [1000, 311.3, 0],
    [1000, 278.27, 38.21],
    [1000, -188.56, 94.28],
    [3505.3, 0, 0],
    [-1092.7, 0, 0],
  ])("is 1 at N = %d, Mx = %d, My = %d", (N, Mx, My) => {
    expect(rc("BIAXIAL", { ...section, N, Mx, My })).toBeNear(1, 1e-4);
  });

  it("is 0 with no load, and capped under CIRSOC-201", () => {
    expect(rc("BIAXIAL", { ...section, N: 0, Mx: 0, My: 0 })).toBe(0);
    expect(rc("BIAXIAL", { ...section, basis: CIRSOC, N: 2000, Mx: 5, My: 0 })).toBeNear(
      2000e3 / (0.52 * (21.25 * (150000 - 2513.3) + 420 * 2513.3)),
    );
  });

  it("compresses +y with Mx and +x with My", () => {
    const ratio = (bars, Mx, My) => rc("BIAXIAL", { basis: EHE, N: 0, Mx, My, b: 40, h: 40, bars });
    const [low, left] = [
      [
        [-15, -15, 20],
        [15, -15, 20],
      ],
      [
        [-15, -15, 20],
        [-15, 15, 20],
        [0, 0, 0],
      ],
    ];
    expect([ratio(low, 50, 0), ratio(low, -50, 0), ratio(left, 0, 50), ratio(left, 0, -50)].map((r) => r < 1)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it.each([
    [{ bars: [[20, 0, 16]] }, /bar 1, at x = 20 cm and y = 0 cm, is outside/],
    [
      {
        bars: [
          [0, 0, 16],
          [0, 1, 16],
        ],
      },
      /overlap/,
    ],
    [{ bars: [[0, 0, 1.6]] }, /1.6 mm in entry 1: must be between 3 and 60 mm/],
    [{ bars: [[0, 5]] }, /3 columns/],
    [{ bars: "5Ø20" }, /four equal corner bars/],
    [{ bars: "80Ø20" }, /overlap/],
    [{ cover: null }, /^cover: is required/],
  ])("refuses %j", (change, message) => {
    expect(rc("BIAXIAL", { ...section, N: 1, Mx: 1, My: 1, ...change })).toEqual(error("#VALUE!", message));
  });
});

describe("AXIAL", () => {
  it("limits the steel to a strain of 2 ‰, and lowers CBH-87's concrete in columns", () => {
    const N_rd = (B) => rc("AXIAL", { basis: B, b: 30, h: 30, As: 10 });
    expect(N_rd(EHE)).toBeNear(1500 + 400);
    expect(N_rd(CBH)).toBeNear(0.85 * 0.9 * 1500 + 347.83);
  });
});
