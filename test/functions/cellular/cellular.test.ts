import { EHE, basis, cells, column, error, rc } from "../../support/call";

const B = basis("CIRSOC-201", "kN", 13, 420, "density=1553");
const KGF = basis("CIRSOC-201", "kgf", 130, 4200);
const call = (name, args, keys) => cells(name, { basis: B, ...args, show: [keys.split(" ")] })[0];
const near = (...values) => values.map((value) => (typeof value === "number" ? expect.toBeNear(value) : value));

describe("CELLULAR", () => {
  it("returns a row of ACI 523.3R's table as it is", () =>
    expect(call("CELLULAR", { density: 1600, cement: 390 }, "f_cm sand water foam w_c air_dry oven_dry k")).toEqual(
      near(11.73, 1033, 161, 0.319, 161 / 390, 1520, 468 + 1033, 0.59),
    ));

  it("gives the mean of four rows at their centre", () =>
    expect(call("CELLULAR", { density: 1680, cement: 418 }, "f_cm sand")).toEqual(
      near((11.73 + 12.41 + 17.94 + 17.24) / 4, (1033 + 954 + 1193 + 1088) / 4),
    ));

  it("holds a mean of 13 MPa to be HL-8, and finds the density for HL-13", () => {
    const mix = { density: 1633, cement: 390 };
    // 13.01 MPa lies between the means of HL-8 and HL-13, 12 and 17.5.
    const f_ck = 8 + (5 * 1.011) / 5.5;
    expect(call("CELLULAR", mix, "f_cm f_ck class_strength class_density Ec f_cm_req density_req ok notes")).toEqual(
      near(
        13.011,
        f_ck,
        "HL-8",
        1.6,
        0.043 * 61_201 * Math.sqrt(f_ck),
        17.5,
        1600 + (160 * 5.77) / 6.21,
        false,
        "under HL-13: plain concrete only",
      ),
    );
    expect(call("CELLULAR", { ...mix, density: 1750 }, "class_strength class_density ok notes")).toEqual([
      "HL-13",
      1.8,
      true,
      "",
    ]);
  });

  it("puts the top of a density band in its class, and gives no class under the first", () => {
    const classes = cells("CELLULAR", {
      basis: B,
      density: [[879, 880, 1080, 1081, 1680, 1681]],
      cement: 390,
      show: "class_density",
    });
    expect(classes).toEqual([["–", 1, 1, 1.2, 1.6, 1.8]]);
    expect(call("CELLULAR", { density: 1280, cement: 390 }, "f_ck class_strength Ec")).toEqual(["–", "–", "–"]);
  });

  it("lowers the density with more drying, but not the conductivity, and says when the basis is heavier", () =>
    expect(call("CELLULAR", { density: 1680, cement: 390, drying: 160 }, "air_dry k notes")).toEqual(
      near(1520, 0.65, expect.stringMatching(/give the basis the air-dry density/)),
    ));

  it.each([
    [799, 390, /^density: .* 800 kg\/m³ to 1920 kg\/m³/],
    [1921, 446, /^density/],
    [1761, 389, /^density: .* to 1760 kg\/m³/],
    [1600, 300, /^cement: .* 335 kg\/m³ to 446 kg\/m³/],
    [1600, 447, /^cement/],
  ])("does not extrapolate to %d kg/m³ with %d of cement", (density, cement, message) =>
    expect(rc("CELLULAR", { basis: B, density, cement })).toEqual(error("#N/A", message)),
  );

  it("fails, and names no density, for an fck that the table cannot reach", () =>
    expect(call("CELLULAR", { basis: EHE, density: 1920, cement: 446 }, "ok density_req")).toEqual([false, "–"]));
});

it("CELLULARDENSITY reads the table backwards, within it", () => {
  expect(call("CELLULARDENSITY", { f_cm: 17.94, cement: 390 }, "density sand")).toEqual(near(1760, 1193));
  expect(rc("CELLULARDENSITY", { basis: KGF, f_cm: 96.6, cement: 390 })).toBeNear(1520);
  expect(rc("CELLULARDENSITY", { basis: B, f_cm: 14, cement: 335 })).toEqual(error("#N/A", /1.72 MPa to 13.78 MPa/));
});

it("CONDUCTIVITY follows both tables, and stops at their ends", () =>
  expect(cells("CONDUCTIVITY", { basis: B, density: [[599, 600, 1100, 1420, 1840, 1921]] })).toEqual([
    near(error("#N/A", /600 kg\/m³ to 1920/), 0.16, 0.35, 0.515, 0.86, error("#N/A", /not extrapolated/)),
  ]));

describe("UVALUE", () => {
  // Render, cellular concrete of 1600 kg/m³, an air gap and 4 cm of polystyrene: 0.0215 + 0.3077 + 0.17 + 1.1429.
  const wall = {
    t: column(2, 20, 3, 4),
    k: column(0.93, null, null, 0.035),
    density: column(null, 1600, null, null),
    R: column(null, null, 0.17, null),
    t_ed: -6,
    zone: "IVa",
    level: "B",
  };
  const R = 1.6421;

  it("adds the layers and both surfaces", () =>
    expect(call("UVALUE", wall, "R_layers U_winter U_summer B_winter B_summer reached ratio status")).toEqual(
      near(R, 1 / (R + 0.17), 1 / (R + 0.17), 0.8, 1.25, "B", 1 / (R + 0.17) / 0.8, "OK"),
    ));

  it("reads empty cells that arrive as zeros, and a k left wholly empty", () => {
    const zeros = Object.fromEntries(
      ["t", "k", "density", "R"].map((name) => [name, [...wall[name], [null]].map(([cell]) => [cell ?? 0])]),
    );
    expect(call("UVALUE", { ...wall, ...zeros }, "R_layers")).toEqual(near(R));
    expect(
      call("UVALUE", { t: 18, k: null, density: 1200, t_ed: -3.9, zone: 4, level: "C" }, "U_winter reached"),
    ).toEqual(near(1 / 0.62, "none"));
  });

  it("gives a roof its own surfaces and limits, and fails it in summer alone", () =>
    expect(call("UVALUE", { ...wall, element: "techo" }, "U_winter U_summer B_winter B_summer reached status")).toEqual(
      near(1 / (R + 0.14), 1 / (R + 0.21), 0.67, 0.48, "C", "the transmittance is over the summer limit"),
    ));

  it.each([
    ["wall", "I", 0.5, 1.1 * 1.2],
    ["wall", "II", 0.6, 1.1],
    ["wall", "III", 0.8, 1.25],
    ["wall", "IV", 0.9, 1.25 * 0.85],
    ["roof", "I", 0.5, 0.45 * 1.3],
    ["roof", "III", 0.9, 0.48 * 0.8],
    ["roof", "V", 0.9, "–"],
  ])("limits a %s in zone %s with an absorptance of %d", (element, zone, absorptance, limit) =>
    expect(call("UVALUE", { ...wall, element, zone, absorptance }, "B_summer")).toEqual(near(limit)),
  );

  it("keeps the limit of 0 °C above it, and refuses a winter past the table", () => {
    expect(cells("UVALUE", { basis: B, ...wall, t_ed: [[5, 0, -15, -15.1]], show: "C_winter" })).toEqual([
      near(1.85, 1.85, 1.01, error("#N/A", /end at -15 °C/)),
    ]);
    expect(call("UVALUE", { ...wall, t_ed: 0 }, "status")[0]).toMatch(/^t_ed is 0/);
    expect(call("UVALUE", { ...wall, t_ed: "0 °C" }, "status")).toEqual(["OK"]);
  });

  it.each([
    ["no property", { R: null }, /layer 3 needs/],
    ["two properties", { k: column(0.93, 0.5, null, 0.035) }, /layer 2 needs/],
    ["no thickness", { t: column(2, 20, 3) }, /layer 4 needs/],
  ])("refuses a layer with %s", (_, change, message) =>
    expect(rc("UVALUE", { basis: B, ...wall, ...change })).toEqual(error("#VALUE!", message)),
  );
});

describe("FIRERATING", () => {
  it.each([
    [10.2, 1600, 120, 90, 120],
    [10.1, 1600, 0, 90, 90],
    [14.7, 1600, 240, 180, 240],
    [40, 1600, 240, 180, 240],
    [13.7, 1120, 300, 120, 300],
    [13.6, 1120, 240, 120, 240],
    [20, 1601, "–", 180, 180],
    [5.9, 480, 0, 0, 0],
  ])("rates %d cm at %d kg/m³", (t, density, ...ratings) =>
    expect(call("FIRERATING", { t, density }, "F_test F_code F")).toEqual(ratings),
  );

  it("finds the thickness between bands, and rounds a requirement up to a tested one", () =>
    expect(call("FIRERATING", { t: 11, density: 1440, F_req: "2.5 h" }, "t_min ratio ok")).toEqual(
      near(11.7, 11.7 / 11, false),
    ));

  it("says what a rating rests on, and refuses what no table gives", () => {
    expect(call("FIRERATING", { t: 9, density: 1600, F_req: 60 }, "t_min notes")).toEqual(
      near(8, expect.stringMatching(/0.2 % of steel/)),
    );
    expect(call("FIRERATING", { t: 15, density: 1600 }, "unchecked")[0]).toMatch(/^Passage of heat/);
    expect(rc("FIRERATING", { basis: B, t: 30, density: 1700, F_req: 240 })).toEqual(error("#N/A", /over 180 min/));
    expect(rc("FIRERATING", { basis: B, t: 30, density: 350 })).toEqual(error("#N/A", /start at 400/));
  });
});

it("SOUNDRATING takes the lesser of two mass laws, within their range", () => {
  expect(call("SOUNDRATING", { t: 10, density: 1000 }, "m R_law R ok")).toEqual(near(100, 38.2, 38.2, false));
  expect(call("SOUNDRATING", { t: 20, density: 1600, R_req: 45 }, "R_law R ratio")).toEqual(near(52.94, 48, 45 / 48));
  expect(rc("SOUNDRATING", { basis: B, t: 5, density: 800 })).toEqual(error("#N/A", /has 40 kg\/m²/));
});

describe("SPECIMEN", () => {
  it.each([
    ["compresión", 5200, 15.71, 30.91, 26.83],
    ["splitting", 4300, 15, 30, 6.084],
    ["tracción directa", 1450, 15.11, 30.08, 8.086],
    ["shear", 1170, 60, 15, 0.91],
  ])("gives the San Juan laboratory's result in %s", (test, P, a, b, f) =>
    expect(rc("SPECIMEN", { basis: KGF, test, P, a, b })).toBeNear(f),
  );

  it("gives the density of a cylinder and of a panel, whatever g is", () => {
    const cylinder = { test: "compression", P: 50, a: 15.71, b: 30.91, W: "8.42 kgf" };
    for (const g of [9.81, 10])
      expect(rc("SPECIMEN", { basis: basis("EHE-08", "kN", 25, 500, `g=${g}`), ...cylinder }, "density")).toBeNear(
        1405.3,
      );
    expect(rc("SPECIMEN", { basis: KGF, test: "shear", P: 1000, a: 60, b: 15, W: 81 }, "density")).toBeNear(1500);
  });

  it("refuses a stubby cylinder, and a load or weight in the wrong unit", () => {
    const cylinder = { basis: B, test: "compression", P: 200, a: 15, b: 30 };
    expect(rc("SPECIMEN", { ...cylinder, b: 15 })).toEqual(error("#N/A", /1.8 to 2.2 diameters/));
    expect(rc("SPECIMEN", { ...cylinder, P: 5200 })).toEqual(error("#VALUE!", /^P = 5200 kN: .*check its unit/));
    expect(rc("SPECIMEN", { ...cylinder, W: 8.42 })).toEqual(error("#VALUE!", /^W = 8.42 kN: .*check its unit/));
  });
});

describe("BATCH", () => {
  const of = (test, ...f) => ({ test, f: column(...f) });

  it("judges the lowest mean of three in a row, and not the whole mean", () =>
    expect(call("BATCH", of("compression", 24, 16, 18, 17, 25), "n f_m f_min cv f_m3 class_strength ratio ok")).toEqual(
      near(5, 20, 16, Math.sqrt(70 / 4) / 20, 17, "HL-8", 17.5 / 17, false),
    ));

  it("passes at the class's own mean, and fails for one weak result", () => {
    expect(call("BATCH", of("compression", 17, 18, 17.5), "class_strength ok")).toEqual(["HL-13", true]);
    expect(call("BATCH", of("compression", 25, 10, 25), "class_strength ratio")).toEqual(near("HL-8", 1.105));
  });

  it("gives no class to fewer than three", () =>
    expect(call("BATCH", of("compression", 30), "cv class_strength notes")).toEqual([
      "–",
      "–",
      "fewer than three results",
    ]));

  it("gives lambda from splitting, up to 1", () => {
    expect(call("BATCH", of("splitting", 1.1, 1.2, 1.3), "lambda ratio notes")).toEqual(
      near(2.16 / 3.6056, (0.75 * 3.6056) / 2.16, expect.stringMatching(/lower lambda/)),
    );
    expect(call("BATCH", of("splitting", 2.5, 2.5, 2.5), "lambda notes")).toEqual([1, ""]);
  });

  it.each([
    ["batch", { batch: "A", batches: column("A", "A", "A", null) }],
    ["batch, sent as 0", { batch: "A", batches: column("A", "A", "A", 0) }],
    ["test", { tests: column("compression", "compression", "compression", "") }],
  ])("counts a specimen with no %s, and fails however strong it is", (_, labels) => {
    expect(call("BATCH", { ...of("compression", 20, 21, 22, 8), ...labels }, "n f_min ok")).toEqual([4, 8, false]);
    expect(call("BATCH", { ...of("compression", 20, 21, 22, 30), ...labels }, "class_strength status")).toEqual([
      "–",
      expect.stringMatching(/^a specimen has no batch or no test/),
    ]);
  });

  it("does not pass the unnamed specimens of a register that names others", () =>
    expect(call("BATCH", { ...of("compression", 8, 21, 22, 23), batches: column("A", "", "", "") }, "ok")).toEqual([
      false,
    ]));

  it("says when a result is missing", () => {
    const results = of("compression", 20, 0, 21, 22, null);
    expect(call("BATCH", results, "ok unchecked")).toEqual([
      true,
      expect.stringMatching(/^Every specimen has a result/),
    ]);
    expect(call("BATCH", { ...results, batch: "A", batches: column("A", "A", "A", "A", "") }, "status")).toEqual([
      "a specimen of this batch has no result",
    ]);
  });

  it("fails a lightweight basis whose lambda the splitting tests do not reach", () => {
    const light = basis("CIRSOC-201", "kN", 16, 420, "density=1700");
    // 0.75·√16/1.8 = 1.667 MPa.
    expect([1.66, 1.67].map((f) => rc("BATCH", { basis: light, ...of("splitting", f) }, "ok"))).toEqual([false, true]);
  });

  it("picks one batch and test from a mixed list", () => {
    const mixed = {
      ...of("tension", 1, 2, 4, 8, null),
      batches: column("A", "a ", 7, "A", null),
      tests: column("tension", "tracción", "tension", "shear", null),
    };
    expect(cells("BATCH", { basis: B, ...mixed, batch: [["A", 7, "C"]] })).toEqual([
      [1.5, 4, error("#VALUE!", /no result of this batch/)],
    ]);
    expect(rc("BATCH", { basis: B, ...mixed, batch: "A", tests: column("tension") })).toEqual(
      error("#VALUE!", /as many cells as f/),
    );
    expect(rc("BATCH", { basis: B, ...of("tension", 1), batch: "A" })).toEqual(
      error("#VALUE!", /^batches: is required/),
    );
  });
});

describe("MRDAT and AXIALAT", () => {
  const slab = { b: 100, h: 25, As: 16.75, d: 21.6, member: "slab" };
  /** φ·As·fy·(d − a/2), in kN·m. */
  const yielding = (fck) => (0.9 * 703.5 * (216 - 703.5 / (2 * 0.85 * fck))) / 1000;

  it("give a table of strengths against sizes, with its unused rows empty", () => {
    const table = {
      basis: B,
      fck: column(13, null, 20),
      b: [[20, 25, null]],
      h: [[20, 25, null]],
      As: [[4.52, 6.79, null]],
    };
    const capped = (fck, Ac, As) => (0.52 * (0.85 * fck * (Ac - As) + 420 * As)) / 10;
    const row = (fck) => near(capped(fck, 400, 4.52), capped(fck, 625, 6.79), "");
    expect(cells("AXIALAT", table)).toEqual([row(13), ["", "", ""], row(20)]);
  });

  it("compare with the basis's own strength, and with a demand", () => {
    expect(call("MRDAT", { ...slab, fck: 20 }, "M_rd relative flags notes")).toEqual(
      near(yielding(20), yielding(20) / yielding(13), "–", "no demand is given"),
    );
    expect(call("MRDAT", { ...slab, fck: "basis", M_d: -120 }, "relative ratio ok")).toEqual(
      near(1, 120 / yielding(13), false),
    );
  });

  it("flag a weak concrete, too little steel and too much", () => {
    expect(call("MRDAT", { fck: 10, b: 100, h: 7.5, As: 7.85, d: 4.4 }, "M_rd flags ok")).toEqual(
      near(4.4115, "a c", false),
    );
    expect(cells("MRDAT", { basis: B, ...slab, fck: 25, As: 5, member: [["slab", "beam"]], show: "flags" })).toEqual([
      ["–", "b"],
    ]);
    expect(cells("AXIALAT", { basis: B, fck: 25, b: 20, h: 20, As: [[3.9, 33]], show: "flags" })).toEqual([["b", "c"]]);
  });

  it("keep to the strengths that the code covers", () =>
    expect(rc("MRDAT", { basis: B, ...slab, fck: 70 })).toEqual(error("#N/A", /60 MPa/)));
});

describe("what a verdict rests on", () => {
  it("MRDAT holds a section to 4 % of steel on a face, as MRD does", () => {
    const section = { basis: EHE, fck: 25, b: 20, h: 30, d: 26, M_d: 50 };
    expect(call("MRDAT", { ...section, As: 24 }, "ok flags")).toEqual([true, "–"]);
    expect(call("MRDAT", { ...section, As: 25 }, "status flags")).toEqual(["more steel than the maximum", "c"]);
    expect(call("MRDAT", { ...section, As: 12, As2: 6 }, "notes")[0]).toMatch(/hold them with stirrups/);
  });

  it("notes each default that may be too kind, and a fire rating that is not asked for", () => {
    const wall = { t: 20, k: 0.3, t_ed: 2, zone: "II", level: "C" };
    expect(call("UVALUE", wall, "notes")[0]).toMatch(/taken as a wall.*medium colour/);
    expect(call("UVALUE", { ...wall, element: "wall", zone: "V" }, "notes")).toEqual([""]);
    expect(call("SOUNDRATING", { t: 15, density: 1600 }, "notes")).toEqual(["R_req is taken as 41 dB"]);
    expect(call("FIRERATING", { t: 12, density: 1500 }, "notes")[0]).toMatch(/none is checked/);
  });
});
