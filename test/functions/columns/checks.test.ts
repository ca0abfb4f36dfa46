import { ALL_CODES, CBH, CIRSOC, EHE, cells, column, rc } from "../../support/call";

const area = (diameter) => (Math.PI * diameter ** 2) / 4;
const status = (args) => rc("COLUMN", args, "status");

describe("a column's shear", () => {
  const short = { N: 600, b: 30, h: 30, L: 1, bars: "4Ø25", cover: 3, Mx_top: 70, Mx_bottom: -70 };
  const d = 300 - 30 - 8 - 12.5;
  const Asw = (2 * area(8)) / 120;

  it("is what the end moments need, unless more is given", () => {
    const V = (change) => ["V_x", "V_y"].map((key) => rc("COLUMN", { basis: EHE, ...short, ...change }, key));
    expect(V({})).toEqual([0, 140]);
    expect(V({ Mx_bottom: 70, Vx: -25 })).toEqual([25, 0]);
    expect(V({ Vy: 30 })).toEqual([0, 140]);
    expect(rc("COLUMN", { basis: EHE, ...short, Vy: 30 }, "notes")).toMatch(/raised/);
  });

  it("meets the resistance found by hand under each code", () => {
    const V_rd = (basis) => 1000 * rc("COLUMN", { basis, ...short, ties: "Ø8/12" }, "V_rd_y");
    const sigma = 600e3 / 300 ** 2;
    expect(V_rd(CIRSOC)).toBeNear(0.75 * ((5 / 6) * (1 + sigma / 14) * 300 * d + Asw * 420 * d));
    // fvd = 0.5·√fcd in kgf/cm², with fcd 10 % lower in a column.
    expect(V_rd(CBH)).toBeNear(0.05 * Math.sqrt((0.9 * 250) / 1.5) * 300 * d + (0.9 * d * Asw * 400) / 1.15);
    // σ counts up to 0.3·fcd = 5 MPa, and β = 1/(2·cot θe − 1).
    const concrete = 0.1 * (1 + Math.sqrt(200 / d)) * Math.cbrt((2500 * 2 * area(25)) / (300 * d)) + 0.15 * 5;
    const beta = 1 / (2 * Math.sqrt(1 + sigma / (0.3 * 25 ** (2 / 3))) - 1);
    expect(V_rd(EHE)).toBeNear(concrete * beta * 300 * d + 0.9 * d * Asw * 400);
  });

  it.each(ALL_CODES)("fails ties that only hold the bars, and RC's own carry it: %s", (basis) => {
    const covered = { basis, ...short, cover: 4 };
    const given = { ...covered, ties: "Ø8/30" };
    expect(rc("COLUMN", given, "ratio_x")).toBeLessThan(1);
    expect(status(given)).toMatch(/shear exceeds/);
    expect(rc("COLUMN", given)).toBeGreaterThan(1);
    expect(rc("COLUMN", covered, "notes")).toMatch(/ties are chosen/);
    expect(status({ ...given, ties: rc("COLUMN", covered, "ties") })).toBe("OK");
  });

  it.each(ALL_CODES)("crushes the web whatever the ties: %s", (basis) =>
    expect(status({ basis, ...short, L: 0.25 })).toMatch(/web crushes/),
  );

  it("adds the two directions on an ellipse", () => {
    const args = { basis: CBH, ...short, Mx_top: 0, Mx_bottom: 0, ties: "Ø8/12", Vy: 90 };
    expect(status(args)).toBe("OK");
    expect(rc("COLUMN", { ...args, Vx: 90 }, "ratio_V")).toBeNear(Math.SQRT2 * rc("COLUMN", args, "ratio_V"));
    expect(status({ ...args, Vx: 90 })).toMatch(/shear exceeds/);
  });

  it("asks CIRSOC-201's spacing of stirrups from half the concrete's share", () => {
    // φ·Vc/2 = 34.5 kN, and d/2 = 12.5 cm.
    const args = { basis: CIRSOC, ...short, Mx_top: 0, Mx_bottom: 0, ties: "Ø8/20" };
    expect([34, 35].map((Vy) => status({ ...args, Vy }))).toEqual(["OK", "along y: the stirrups are too far apart"]);
  });

  it("loses the concrete's share in tension", () =>
    expect(rc("COLUMN", { basis: CIRSOC, ...short, N: -300, ties: "Ø8/12" }, "V_rd_y")).toBeNear(
      0.75 * Asw * 0.42 * d,
    ));

  it("leaves EHE-08's struts the compression that the bars do not take", () => {
    // N/Ac is over fcd, but σ' = (N − As·400 MPa)/Ac = 0.58·fcd, so K = 2.5·(1 − 0.58).
    const args = { basis: EHE, ...short, N: 1660, Mx_top: 10, Mx_bottom: -10 };
    const s = (1660e3 - 4 * area(25) * 400) / 300 ** 2 / (25 / 1.5);
    expect(rc("COLUMN", args, "V_max_y")).toBeNear((2.5 * (1 - s) * 10 * 300 * d) / 2000);
    expect(status(args)).toBe("OK");
    const web = { basis: EHE, V: 20, bw: 30, d: d / 10, N: 1660, h: 30 };
    expect(rc("SHEAR", web, "ok")).toBe(false);
    expect(rc("SHEAR", { ...web, As2: (4 * area(25)) / 100 }, "V_max")).toBeNear(rc("COLUMN", args, "V_max_y"));
  });

  it("gives EHE-08's struts no relief from bars in tension", () => {
    // e = h/3 compresses three quarters of the depth.
    const args = { basis: EHE, ...short, N: 1500, Mx_top: 150, Mx_bottom: 0, ties: "Ø8/12" };
    const s = (1500e3 - 3 * area(25) * 400) / 300 ** 2 / (25 / 1.5);
    expect(rc("COLUMN", args, "V_max_y")).toBeNear((2.5 * (1 - s) * 10 * 300 * d) / 2000);
  });

  it("crushes CBH-87's web at the fcd of a member cast upright", () =>
    expect(rc("COLUMN", { basis: CBH, ...short, ties: "Ø8/12" }, "V_max_y")).toBeNear((0.3 * 15 * 300 * d) / 1000));

  it("says when it leans on cross-ties that are not given", () => {
    // Two legs resist 0.75·(172 + 94) = 199 kN, and three 234 kN.
    const args = { basis: CIRSOC, N: 400, b: 45, h: 45, L: 3, bars: "8Ø25", cover: 3, ties: "Ø8/18" };
    const notes = (change) => rc("COLUMN", { ...args, ...change }, "notes");
    expect(notes({ Vy: 220 })).toMatch(/needs the cross-ties/);
    expect([notes({ Vy: 190 }), notes({ Vy: 220, legs_y: 3 })]).toEqual(["", ""]);
  });

  it("gains no leg from more shear", () => {
    // The bars are 14.5 cm apart and d = 20.5 cm, so stirrups need a leg on each bar.
    const args = { basis: EHE, N: 300, b: 38, h: 25, L: 3, bars: "6Ø14", cover: 3, ties: "Ø8/12", Vy: 110 };
    expect(rc("COLUMN", args, "crossties_x")).toBe(1);
    expect([null, 3].map((legs_y) => rc("COLUMN", { ...args, legs_y }, "Asw_y"))).toEqual(
      [2, 3].map((legs) => expect.closeTo((legs * area(8)) / 12, 6)),
    );
  });
});

describe("a column's detailing", () => {
  const member = { basis: EHE, N: 300, b: 30, h: 30, L: 3, bars: "4Ø16", cover: 3 };

  it.each([
    [{ b: 24 }, /side is under/],
    [{ b: 24, basis: CBH }, /^OK$/],
    [{ b: 19, basis: CIRSOC }, /side is under/],
    [{ bars: "8Ø10" }, /bar is under/],
    [{ b: 15, h: 80, bars: "10Ø10" }, /^OK$/],
    [{ b: 15, h: 75, bars: "6Ø16" }, /too far apart/],
    [{ b: 9, h: 60, L: 2, N: 100, bars: "8Ø10", cover: 1.8 }, /thinner than a wall/],
    // 3.2 ‰ of 20 cm is Ø8 at 15.7 cm on each face.
    [{ b: 20, h: 80, bars: "12Ø12", ties: "Ø8/16" }, /minimum horizontal steel/],
    [{ b: 20, h: 80, bars: "12Ø12", ties: "Ø8/15" }, /^OK$/],
    [{ b: 20, h: 80, bars: "12Ø12" }, /^OK$/],
    [{ ties: "Ø12/3" }, /ties are too close/],
    [{ cover: 1 }, /less cover/],
    [{ cover: 2, bars: "4Ø32" }, /less cover/],
    [{ exposure: "IIa" }, /^OK$/],
    [{ exposure: "IIIa" }, /less cover/],
    [{ exposure: "IIb" }, /less cover/],
    [{ exposure: "IIb", intense: true }, /^OK$/],
    [{ b: 50, h: 50, bars: "8Ø20", legs_x: 2, legs_y: 3 }, /too few cross-ties/],
  ])("%j gives %s", (change, expected) => expect(status({ ...member, ...change })).toMatch(expected));

  it("lists the cross-ties as not checked until their legs are given", () => {
    const args = { ...member, b: 50, h: 50, bars: "8Ø20" };
    expect(rc("COLUMN", args, "unchecked")).toMatch(/Cross-ties; Cover.*Fire; Seismic detailing/);
    expect(rc("COLUMN", { ...args, legs_x: 3, legs_y: 3, exposure: "I" }, "unchecked")).not.toMatch(/Cross-ties|Cover/);
  });

  it("says what it took for an input left out", () => {
    expect(rc("COLUMN", member, "unchecked")).toMatch(/^End moments; Sway; /);
    expect(rc("COLUMN", { ...member, Mx_top: 5, sway_x: false, sway_y: false }, "unchecked")).toMatch(/^Cover/);
    expect(rc("COLUMN", { ...member, N: 100, Mx_top: 30 }, "unchecked")).toMatch(/Rules of a beam/);
    expect(rc("COLUMN", member, "unchecked")).toMatch(/Ties placed/);
    const notes = (...areas) => rc("TAKEDOWN", { basis: EHE, areas: column(...areas), q: 10, b: 30, h: 30 }, "notes");
    expect([notes(20, 0, 20), notes(0, 20, 0)]).toEqual(["a floor between two others has no area", ""]);
  });

  it("designs bars that the legs given can hold", () =>
    expect(status({ ...member, basis: CBH, N: 2400, b: 40, h: 40, Mx_top: 60, bars: "", legs_x: 2, legs_y: 2 })).toBe(
      "OK",
    ));

  it("lists as not checked a cover that the code leaves to a study", () =>
    expect(rc("COLUMN", { ...member, exposure: "Qc" }, "unchecked")).toMatch(/Cover/));

  it("holds under CIRSOC-201 a bar that is over 15 tie diameters from the next", () => {
    // The bars are 9 cm clear in 30 cm, and 11.5 cm in 35.
    const held = (b) => rc("COLUMN", { ...member, basis: CIRSOC, b, h: b, bars: "8Ø16" }, "crossties_x");
    expect([held(30), held(35)]).toEqual([0, 1]);
  });

  it("is the same in COLUMNDESIGN and TAKEDOWN", () => {
    const thin = { basis: EHE, N: 300, b: 20, h: 20, L: 3, cover: 3 };
    expect(rc("COLUMNDESIGN", thin)).toBe("4Ø12");
    expect(rc("COLUMNDESIGN", thin, "status")).toMatch(/side is under/);
    expect(rc("TAKEDOWN", { basis: EHE, areas: 5, q: 10, b: 20, h: 20 }, "status")).toMatch(/side is under/);
    expect(rc("COLUMNDESIGN", { ...thin, b: 30, h: 30, diameters: [[10, 16]] })).toBe("4Ø16");
  });
});

describe("a column's buckling", () => {
  it("takes no factor under 1 where it sways", () => {
    const args = { basis: CIRSOC, N: 800, b: 30, h: 30, L: 3, bars: "8Ø16", cover: 3, Mx_top: 50, Mx_bottom: -50 };
    const swaying = { ...args, sway_x: true, alpha_x: 0.6 };
    expect(rc("COLUMN", swaying, "l0_x")).toBe(3);
    expect(rc("COLUMN", swaying)).toBeNear(1.08, 0.01);
    expect(status(swaying)).toMatch(/cannot be under 1/);
    expect(status({ ...args, alpha_x: 0.6 })).toBe("OK");
  });

  it("sways where its factor is over 1", () => {
    // A cantilever has Cm = 1, not the 0.6 of a braced column with a moment at one end.
    const args = { basis: CIRSOC, N: 500, b: 35, h: 35, L: 3, bars: "8Ø16", cover: 3, Mx_bottom: 85, alpha_x: 2 };
    const Pc = (Math.PI ** 2 * 0.4 * 4700 * 5 * 350 ** 4) / 12 / 1.6 / 6000 ** 2;
    for (const sway_x of [null, false]) {
      expect(rc("COLUMN", { ...args, sway_x }, "M_tot_x")).toBeNear(85 / (1 - 500e3 / (0.75 * Pc)));
      expect(status({ ...args, sway_x })).toMatch(/outside the interaction surface/);
    }
    expect(rc("COLUMN", args, "notes")).toMatch(/taken to sway/);
  });

  it("keeps CIRSOC-201's magnified least moment when small end moments pass it", () => {
    const Pc = (Math.PI ** 2 * 0.4 * 4700 * 5 * 300 ** 4) / 12 / 1.6 / 4000 ** 2;
    const args = { basis: CIRSOC, N: 1000, M1: -26, M2: 26, h: 30, b: 30, l0: 4 };
    expect(rc("ETOT", args)).toBeNear(2.4 / (1 - 1e6 / (0.75 * Pc)));
  });
});

describe("a forgotten N", () => {
  const member = { basis: EHE, b: 30, h: 30, L: 3, cover: 3 };

  it("gives COLUMN's numbers and does not pass, while a zero with its unit does", () => {
    const answer = (N) => cells("COLUMN", { ...member, N, bars: "4Ø16", Mx_top: 20, show: [["ok", "ratio"]] })[0];
    expect(answer("0 kN")[0]).toBe(true);
    expect(answer(0)).toEqual([false, answer("0 kN")[1]]);
  });

  it.each([
    ["BIAXIAL", { b: 30, h: 30 }],
    ["SECTION", { outline: "rectangle 30x30 cm" }],
  ])("is listed by %s, which also serves for pure bending", (name, shape) => {
    const unchecked = (N) => rc(name, { basis: EHE, N, Mx: 20, My: 0, bars: "4Ø16", cover: 3, ...shape }, "unchecked");
    expect([0, "0 kN"].map((N) => unchecked(N).startsWith("Axial force"))).toEqual([true, false]);
  });

  it("fails COLUMNDESIGN only in a case that has other forces", () => {
    const ok = (N, M) => rc("COLUMNDESIGN", { ...member, N: column(500, N), Mx_top: column(20, M) }, "ok");
    expect([ok(0, 20), ok("0 kN", 20), ok(0, 0)]).toEqual([false, true, true]);
  });
});

describe("the bars that RC chooses", () => {
  it("are few, equal on the four faces of a square, and leave room for a lap", () => {
    // Strength needs about 45 cm², for which 42Ø12 would be the lightest.
    for (let N = 4600; N <= 5400; N += 200) {
      const args = { basis: EHE, N, b: 50, h: 50, L: 3, cover: 3, show: [["bars", "bars_x", "bars_y", "clear"]] };
      const [[bars, alongX, alongY, clear]] = cells("COLUMNDESIGN", args);
      expect(parseInt(bars)).toBeLessThanOrEqual(16);
      expect(alongX).toBe(alongY);
      expect(clear).toBeGreaterThanOrEqual(6);
    }
  });

  it("come with ties for the worst shear, though another case sets the bars", () => {
    const args = { basis: CIRSOC, N: column(1500, 300), b: 30, h: 40, L: 3, cover: 3, Vy: column(0, 200) };
    const [[bars, ties, ok]] = cells("COLUMNDESIGN", { ...args, show: [["bars", "ties", "ok"]] });
    expect(ok).toBe(true);
    expect(cells("COLUMN", { ...args, bars, ties, show: "ok" })).toEqual([[true], [true]]);
    expect(rc("COLUMNDESIGN", { ...args, ties: "Ø8/19" }, "status")).toMatch(/shear exceeds/);
  });
});
