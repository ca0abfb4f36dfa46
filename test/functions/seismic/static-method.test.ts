// Expected values are the code's tables or hand calculations, written out beside each.
import { CIRSOC, basis, cells, column, error, rc } from "../../support/call";

const call = (name, args, ...keys) => keys.map((key) => rc(name, { basis: CIRSOC, ...args }, key));
const rows = (name, args, show) => cells(name, { basis: CIRSOC, ...args, show });
const near = (...values) =>
  values.map((value) => expect.closeTo(value, 3 - Math.ceil(Math.log10(Math.abs(value) || 1))));

describe("SPECTRUM", () => {
  const at = (zone, site, T, key?) => rc("SPECTRUM", { zone, site, T }, key);

  it.each([
    [1, [0.09, 0.12, 0.19], [0.13, 0.18, 0.26], 3],
    [2, [0.18, 0.22, 0.3], [0.25, 0.32, 0.5], 5],
    [3, [0.29, 0.32, 0.35], [0.468, 0.564, 0.888], 8],
    [4, [0.37, 0.4, 0.36], [0.612, 0.708, 1.08], 13],
  ])("has the parameters of zone %d", (zone, C_a, C_v, T_3) => {
    expect(["SB", "sd", "SE"].map((site) => at(zone, site, 1, "C_a"))).toEqual(near(...C_a));
    expect([1, 2, 3].map((site) => at(zone, site, 1, "C_v"))).toEqual(near(...C_v));
    expect(at(zone, 1, 1, "T_3")).toBe(T_3);
  });

  it("follows its four branches", () =>
    // Zone 2 on SE: T_2 = 0.5/0.75 and T_1 = 0.1333.
    expect([0, 0.1, 0.4, 2, 10].map((T) => at(2, 3, T))).toEqual(near(0.3, 0.6375, 0.75, 0.25, 0.025)));

  it("refuses what the code gives no spectrum for, and zones that are not", () => {
    expect(at("zona 0", 1, 1)).toEqual(error("#N/A", /no spectrum for zone 0/));
    expect(at(4, "SF", 1)).toEqual(error("#N/A", /study/));
    for (const zone of [0, -1, 0.4, 5, "-2"]) expect(at(zone, 1, 1)).toEqual(error("#VALUE!", /^zone/));
  });
});

describe("BASESHEAR", () => {
  const C = (args) => call("BASESHEAR", { W: 1000, zone: 4, site: 2, group: "B", R: 5, T: 0.5, ...args }, "C")[0];

  it("takes the plateau for short periods, times each group's factor", () =>
    expect(["Ao", "A", "B", "C"].map((group) => C({ group, T: 0.01 }))).toEqual(near(0.3, 0.26, 0.2, 0.16)));

  it("reads group Ao however its o is typed", () => {
    // 2.5·0.4·1.5/5, where group A would give 0.26.
    for (const group of ["A0", "A₀", "Aₒ", "Aº", "A°", "grupo a0"]) expect(C({ group })).toBeCloseTo(0.3, 9);
    expect(C({ group: "Grupo A" })).toBeCloseTo(0.26, 9);
  });

  it("reads zones and sites as reports write them", () => {
    // 2.5·Ca/5, with Ca = 0.40, 0.35, 0.18 and 0.12.
    const written = [
      ["IV", "Tipo 2–S_D"],
      ["zona iii", "tipo 3"],
      ["Z2", "Sitio SB"],
      ["I", "Type II"],
    ];
    expect(written.map(([zone, site]) => C({ zone, site }))).toEqual(near(0.2, 0.175, 0.09, 0.06));
    expect(C({ site: "Tipo 1 (SD)" })).toEqual(error("#VALUE!", /^site/));
    expect(C({ zone: 0 })).toEqual(error("#VALUE!", /empty cell.*"zone 0"/));
  });

  it("falls with the period to its minimum", () => {
    // 0.708/1.2/5; then 0.8·0.35·1.2/5, with no risk factor; then 0.11·0.22·1.3, with no R.
    expect([C({ T: 1.2 }), C({ T: 4, group: "A" })]).toEqual(near(0.118, 0.0672));
    expect([C({ T: 4, zone: 2, group: "A" })]).toEqual(near(0.03146));
  });

  it("takes 1.5 % in zone 0, except in group Ao, and never from an empty cell", () => {
    expect(C({ zone: "zone 0" })).toBe(0.015);
    expect(C({ zone: "zone 0", group: "Ao" })).toEqual(error("#N/A", /zone 0/));
    expect(C({ zone: 0 })).toEqual(error("#VALUE!", /^zone/));
  });
});

describe("PERIOD", () => {
  it("follows the system, and caps a calculated period", () => {
    // 16^0.75 = 8, 16^0.8 = 9.190 and 16^0.9 = 12.126.
    const systems = ["other", "eccentric braces", "steel frame", "pórtico de hormigón"];
    expect(systems.flatMap((system) => call("PERIOD", { H: 16, zone: 4, system }, "T"))).toEqual(
      near(0.3904, 0.5848, 0.6653, 0.5651),
    );
    expect([1, 2, 3, 4].flatMap((zone) => call("PERIOD", { H: 16, zone, T_model: 2 }, "T"))).toEqual(
      near(0.6637, 0.6246, 0.5661, 0.5466),
    );
    expect(call("PERIOD", { H: 16, zone: 4, T_model: 0.2 }, "T")).toEqual([0.2]);
  });

  it("takes the walls of one direction", () =>
    // C_w = 100/200·1.2/(1 + 0.83·4).
    expect(call("PERIOD", { H: 12, zone: 4, walls: [[6, 20, 12]], area: 200 }, "C_w", "T")).toEqual(
      near(0.13889, 0.19964),
    ));
});

describe("weights and floor forces", () => {
  const slab = { a: 5, b: 4, h: 0.2, D: 1, L: 2 };

  it("takes each use's share of the live load, and all of it when the use is not given", () =>
    expect(
      ["roof", "other", "vivienda", "assembly", "storage", "full", null].flatMap((use) =>
        call("SEISMICWEIGHT", { ...slab, use }, "W"),
      ),
    ).toEqual(near(120, 128, 130, 140, 150, 160, 160)));

  it("weighs the basis's concrete, the snow and a point load", () =>
    // 20·(0.2·16 + 1) + 0.7·0.5·20 + 9.
    expect(
      call(
        "SEISMICWEIGHT",
        { ...slab, basis: basis("CIRSOC-201", "kN", 20, 420, "density=1600"), use: "roof", S: 0.5, P: 9 },
        "W",
      ),
    ).toEqual(near(100)));

  it("finds the centre of mass", () =>
    expect(
      call(
        "MASSCENTRE",
        {
          masses: [
            [300, 0, 3],
            [100, 8, -1],
          ],
        },
        "W",
        "x_cm",
        "y_cm",
      ),
    ).toEqual(near(400, 2, 2)));

  it("shares the shear by W·z, with a tenth for the top past 2·T_2", () => {
    const building = { V_0: 600, W: 1000, z: column(3, 6, 9), zone: 4, site: 2 };
    expect(rows("FLOORFORCES", { ...building, T: 1.41 }, "storeys")).toEqual([
      near(3, 100, 600, 4200),
      near(6, 200, 500, 2400),
      near(9, 300, 300, 900),
    ]);
    expect(rows("FLOORFORCES", { ...building, T: 1.42 }, "forces").flat()).toEqual(near(90, 180, 330));
  });
});

describe("the code's limits", () => {
  const tall = {
    zone: 4,
    site: 2,
    group: "B",
    H: 30,
    storeys: 10,
    T: 1,
    torsion: 1.3,
    softness: 1.5,
    mass: 1.2,
    regular: true,
  };

  it.each([
    [{}, /^OK$/],
    [{ H: 45.1 }, /too tall/],
    [{ H: 60, zone: 2 }, /^OK$/],
    [{ H: 30.1, group: "A" }, /too tall/],
    [{ T: 2.2 }, /period/],
    [{ torsion: 1.4 }, /torsional/],
    [{ torsion: null }, /torsional/],
    [{ softness: 1.7 }, /stiffness/],
    [{ mass: 1.3 }, /masses/],
    [{ regular: null }, /confirm/],
    [{ H: 12, group: "Ao" }, /torsional.*stiffness/],
    [{ H: 12, group: "Ao", zone: 1, softness: 1.4 }, /^OK$/],
    [{ zone: 2, storeys: 3, torsion: 2, regular: null }, /^OK$/],
    [{ zone: 2, H: 8.9, torsion: 2 }, /^OK$/],
    [{ zone: 2, H: 9, torsion: 2 }, /dynamic.*torsional/],
    [{ storeys: 3, torsion: 1.4 }, /^extreme torsional[^;]*$/],
    [{ storeys: 3, softness: 1.7 }, /^extreme irregularity of stiffness[^;]*$/],
    [{ storeys: 3, T: 2.2 }, /period/],
  ])("on the static method, with %j", (change, status) =>
    expect(call("STATICMETHOD", { ...tall, ...change }, "status")[0]).toMatch(status),
  );

  it("on the drift, by group and condition", () => {
    const drift = (args) => call("STOREYDRIFT", { Delta_e: 7.8, h: 3, C_d: 5, ...args }, "theta", "theta_max", "ok");
    expect(drift({ group: "A" })).toEqual([...near(0.01, 0.01), true]);
    expect(drift({ group: "Ao", detached: true })).toEqual([...near(0.008667, 0.015), true]);
    expect(drift({ group: "B", Delta_e: 12 })).toEqual([...near(0.02, 0.015), false]);
    expect(drift({ group: "B", Delta_e: 12, detached: true })).toEqual([...near(0.02, 0.025), true]);
    expect(drift({ group: "C", Delta_e: 12 })).toEqual([...near(0.025), "–", true]);
  });
});

describe("WALLSTIFFNESS", () => {
  // Ec·t = 4.7e6 kN/m, and hw = lw: the flexibility is (4/i + 2.88/a)/(Ec·t).
  it.each([
    [{}, 1, 1],
    [{ cracked: true }, 0.25, 0.5],
    [{ cracked: true, N: 1500 }, 0.35, 0.65],
    [{ cracked: true, N: 6000 }, 0.45, 0.8],
    [{ cracked: true, N: -1500 }, 0.15, 0.3],
  ])("with %j", (options, i, a) =>
    expect(call("WALLSTIFFNESS", { length: 3, t: 20, height: 3, ...options }, "k")).toEqual(
      near(4.7e6 / (4 / i + 2.88 / a)),
    ),
  );

  it("refuses more tension than the table has", () =>
    expect(call("WALLSTIFFNESS", { length: 3, t: 20, height: 3, cracked: true, N: -1600 }, "k")).toEqual([
      error("#N/A", /table/),
    ]));
});

describe("WALLFORCES", () => {
  const forces = (walls, load = {}) =>
    rows("WALLFORCES", { V: 100, x_cm: 5, y_cm: 2, walls, ...load }, "forces").flat();

  it("solves three walls as statics does, but keeps the direct share that torsion would lower", () =>
    // The lever rule gives 50 and 50; the direct shares are 75 and 25.
    expect(
      forces([
        ["X", 1000, 2],
        ["Y", 3000, 0],
        ["", "", ""],
        ["y", 1000, 10],
      ]),
    ).toEqual([...near(100, 75), "", ...near(50)]));

  it("gives a wall the other direction's torsion when that is more", () =>
    // The X walls take 100 kN × 5 m as a couple 4 m apart.
    expect(
      forces([
        ["X", 1000, 0],
        ["X", 1000, 4],
        ["Y", 1000, 0],
      ]),
    ).toEqual(near(125, 125, 100)));

  it("gives a reason for a plan that cannot stand, and names a bad cell", () => {
    expect(
      forces([
        ["X", 1, 0],
        ["X", 1, 4],
      ]),
    ).toEqual([error("#N/A", /no wall along Y/)]);
    expect(forces([["Y", 1, 0]])).toEqual([error("#N/A", /no wall along X/)]);
    expect(
      forces([
        ["X", 1, 2],
        ["X", 5, 2],
        ["Y", 1, 5],
      ]),
    ).toEqual([error("#N/A", /no torsional stiffness/)]);
    expect(
      forces([
        ["X", 1, 2],
        ["Z", 1, 5],
      ]),
    ).toEqual([error("#VALUE!", /row 2, column direction/)]);
    expect(forces([["X", 0, 2]])).toEqual([error("#VALUE!", /row 1, column k/)]);
  });
});

describe("a building of three storeys", () => {
  // The figures are those of a model of Timoshenko beam elements, solved with NumPy.
  const floor = (storey, D) => [storey, 6, 4, 12, 8, null, D];
  const walls = [
    ["X", 6, 0.1, 4, 20, null],
    ["X", 6, 7.9, 2, 20, null],
    [null, null, null, null, null, null],
    ["X", 2, 4, 2, 20, 1],
    ["Y", 0.1, 4, 3, 20, null],
    ["Y", 11.9, 4, 4, 25, null],
  ];
  const building = {
    zone: 4,
    site: 2,
    group: "B",
    R: 4,
    z: column(3.5, 6.5, 9.5),
    elements: [floor(1, 8.5), floor(2, 8.5), floor(3, 6)],
    walls,
  };
  const along = (direction, change, ...keys) => call("SEISMIC", { ...building, direction, ...change }, ...keys);

  it("has their periods and torsion", () => {
    expect(along("X", {}, "V_0", "T_model", "T", "torsion")).toEqual(
      near(552, 0.37103, 1.4 * 0.0488 * 9.5 ** 0.75, 1.2468),
    );
    expect(along("Y", {}, "T", "torsion", "ea_share", "mass_ratio")).toEqual(near(0.31676, 1.5119, 0.1, 8.5 / 6));
  });

  it("has their floor forces and drifts", () =>
    expect(rows("SEISMICSTOREY", { ...building, storey: column(1, 2, 3), direction: "Y" }, [["F", "theta"]])).toEqual([
      near(115.648, 0.00526725),
      near(214.775, 0.01096572),
      near(221.577, 0.01272964),
    ]));

  it("has their wall forces, by the walls' own rows", () => {
    const at = (storey) => rows("SEISMICWALL", { ...building, wall: column(1, 2, "", 4, 5, 6), storey }, [["V", "M"]]);
    expect(at(1)).toEqual([
      near(350.61, 2985.73),
      near(83.37, 638.15),
      ["", ""],
      near(171.53, 600.36),
      near(299.34, 2142.06),
      near(393.14, 2861.84),
    ]);
    expect(at(2).slice(0, 4)).toEqual([near(385.21, 1758.61), near(80.84, 346.36), ["", ""], ["–", "–"]]);
  });

  it("says what the code does not allow", () => {
    expect(along("Y", {}, "status")[0]).toMatch(/extreme torsional/);
    expect(along("Y", { zone: 2 }, "status")[0]).not.toMatch(/extreme/);
    expect(along("Y", { R_y: 6 }, "status")[0]).toMatch(/R is more/);
    expect(along("X", { group: "A" }, "status")[0]).toMatch(/drift is over/);
    expect(along("X", { elements: [1, 2, 3].map((storey) => floor(storey, 100)) }, "status")[0]).toMatch(/P-Δ/);
  });

  it("fails along X, storey by storey and wall by wall, for what it shows along Y", () => {
    const [status, R] = [expect.stringMatching(/^along Y: extreme torsional[^;]*$/), 3];
    expect(along("X", { R }, "torsion_max", "ratio", "status")).toEqual([...near(1.5119, 1.5119 / 1.4), status]);
    expect(call("SEISMICSTOREY", { ...building, R, storey: 3, direction: "X" }, "status")).toEqual([status]);
    expect(call("SEISMICWALL", { ...building, R, wall: 1 }, "status")).toEqual([status]);
    expect(along("X", { R, zone: 2 }, "ok", "notes")).toEqual([true, expect.stringMatching(/which the code admits/)]);
    const limp = { zone: 2, R_y: 1.5, C_d: 7, group: "A" };
    expect(along("X", limp, "status")[0]).toMatch(/along Y: the drift is over/);
    expect(along("X", limp, "ratio")).toEqual(along("Y", limp, "ratio"));
  });

  it.each([
    [{ gross: true }, /^gross sections/],
    [{ C_d: 2.9 }, /^along X: C_d is under R/],
    [{ elements: [...building.elements, [2, 3, 3, 2, 2, 0, 0]] }, /^an element has no load/],
    [{ elements: building.elements.with(2, [3, 6, 4, 12, 8, 0, 0]).map((row) => [...row, 2]) }, /no permanent load/],
    [{ elements: building.elements.map((row) => row.with(3, 24.5).with(6, 3)) }, /three times as long/],
  ])("does not vouch for a model with %j", (change, status) =>
    expect(along("X", { R: 3, zone: 2, ...change }, "status")[0]).toMatch(status),
  );

  it("needs a dynamic method over three storeys when the walls step back, whatever is declared", () => {
    const core = [
      ["X", 6, 0.1],
      ["X", 6, 7.9],
      ["Y", 3, 4],
      ["Y", 9, 4],
    ].map((wall) => [...wall, 5, 30, null]);
    const tower = {
      zone: 2,
      R: 2.5,
      regular: true,
      z: column(3, 6, 9, 12),
      elements: [1, 2, 3, 4].map((n) => floor(n, 8)),
    };
    const wings = [0.15, 11.85].map((x) => ["Y", x, 4, 3, 30, 1]);
    expect(along("X", { ...tower, walls: core }, "status")).toEqual(["OK"]);
    // From 12 m to 6.3 m.
    expect(along("X", { ...tower, walls: [...core, ...wings] }, "status")[0]).toMatch(/walls' extent changes/);
  });

  it("gives a reason for a storey with no wall one way, no weight, or no level", () => {
    const short = walls.map((wall) => (wall[0] === "Y" ? wall.with(5, 2) : wall));
    expect(along("X", { walls: short }, "V_0")).toEqual([error("#N/A", /storey 3 has no wall along Y/)]);
    expect(along("X", { elements: [floor(1, 5), floor(3, 5)] }, "V_0")).toEqual([
      error("#VALUE!", /storey 2 has no weight/),
    ]);
    expect(along("X", { z: column(3, 6) }, "V_0")).toEqual([error("#VALUE!", /above the last level/)]);
  });
});
