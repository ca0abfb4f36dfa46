// A metre of slab or wall. Expected values are hand calculations, written out beside each.
import { ALL_CODES, CBH, CIRSOC, EHE, cells, rc } from "../../support/call";

const of =
  (name, member) =>
  (key, change = {}) =>
    rc(name, { basis: EHE, ...member, ...change }, key);
/** The ratio and the outcome of one row of "checks". */
const check = (name, args, rule) =>
  cells(name, { basis: EHE, ...args, show: "checks" })
    .find(([row]) => row === rule)
    ?.slice(1, 3);

const ZONE = { M: 30, width: 1, h: 20, d: 17, bars: "Ø12/20" };
const zone = of("SLABZONE", ZONE);

describe("ductility", () => {
  it("is that of the steel placed", () => {
    // a = 2011·420/(0.85·25·1000) = 39.7 mm, c = 46.7 mm and εt = 3·(90 − 46.7)/46.7 = 2.78 ‰.
    const slab = { basis: CIRSOC, L: 3, h: 12, d: 9, g: 2, q: 3, bars: "Ø16/10" };
    expect(check("SLAB", slab, "Ductility")).toEqual([expect.closeTo(4 / 2.776, 2), "FAIL"]);
    expect(rc("SLAB", slab)).toBeNear(4 / 2.776);
  });

  it("asks that the steel yield, where the code sets no least strain", () => {
    // At yield x = 0.617·90 mm, which balances 0.81·16.67·55.5·1000/434.8 = 1722 mm².
    expect(zone("status", { h: 12, d: 9, bars: "Ø16/11" })).toMatch(/ductility/);
    expect(zone("status", { h: 12, d: 9, bars: "Ø16/12" })).toBe("OK");
  });

  it("limits a redistribution", () => {
    // x = 2094·434.8/(0.81·16.67·1000) = 67.5 mm, so x/d = 0.45 and 0.56 − 1.25·x/d leaves nothing.
    const heavy = { M: 130, h: 18, d: 15, factor: 0.85, bars: "Ø20/15" };
    expect([zone("status", heavy), zone("ratio", heavy)]).toEqual([
      expect.stringMatching(/^more redistribution/),
      expect.closeTo(1 / 0.85, 6),
    ]);
    expect(zone("ok", { factor: 0.85 })).toBe(true);
    expect(zone("status", { factor: 0.8, basis: CBH })).toMatch(/^more redistribution/);
  });

  it("fails, and does not refuse, a slab too thin for any compression bars to work", () =>
    expect(zone("status", { M: 60, h: 12, d: 7, bars: "Ø16/10" })).toMatch(/too thin for the moment/));
});

describe("spacing", () => {
  it("leaves room between the bars, those of the base mesh included", () => {
    // Ø12 and 25 mm clear, every 25 mm.
    expect(check("SLABZONE", { ...ZONE, h: 40, d: 36, bars: "Ø12/5", base: "Ø12/5" }, "Room for the bars")).toEqual([
      expect.closeTo(37 / 25, 6),
      "FAIL",
    ]);
  });

  it("controls cracking under CIRSOC-201", () => {
    // 380 − 2.5·70 = 205 mm.
    const deep = { ...ZONE, basis: CIRSOC, h: 30, d: 22, bars: "Ø20/25" };
    expect(check("SLABZONE", deep, "Cracking, by bar spacing")).toEqual([expect.closeTo(250 / 205, 6), "FAIL"]);
    expect(rc("SLABZONE", { ...deep, bars: null }, "ok")).toBe(true);
  });
});

describe("cover", () => {
  it("is held to the exposure given", () => {
    // 30 − 6 = 24 mm, against 20 + 10 mm.
    expect(check("SLABZONE", { ...ZONE, exposure: "IIa" }, "Cover")).toEqual([expect.closeTo(30 / 24, 6), "FAIL"]);
    expect(zone("ok", { exposure: "IIa", d: 16.4 })).toBe(true);
  });

  it("is not checked without one, unless no exposure allows it", () => {
    expect([zone("ok"), zone("unchecked")]).toEqual([true, expect.stringMatching(/Cover/)]);
    for (const basis of ALL_CODES) expect(zone("status", { basis, d: 18.5 })).toMatch(/less cover/);
  });
});

describe("shear", () => {
  // EHE-08's floor, 0.05·2^1.5·√25 = 0.707 MPa, on d = 170 mm.
  const V_rd = 0.70711 * 170;

  it("of a zone is checked where it is given", () => {
    expect(zone("unchecked")).toMatch(/Shear/);
    expect(zone("ratio", { V: -300, width: 2 })).toBeNear(150 / V_rd);
    expect(zone("status", { V: 300, width: 2 })).toMatch(/too thin for the shear/);
  });

  it("of a tank wall is lowered by its tension", () => {
    const wall = { M_d: 15, N_d: -100, M: 10, N: -70, h: 20, d: 17, bars: "Ø12/20", V_d: 115 };
    expect(check("TANK", wall, "Shear")).toEqual([expect.closeTo(115 / (V_rd - 0.15 * 0.5 * 170), 3), "FAIL"]);
  });

  it("left empty in SLABDEPTH is that of a uniform load", () =>
    expect(rc("SLABDEPTH", { basis: EHE, span: 2, support: "simple", M: 60, V: 0, cover: 2 }, "V_d")).toBeNear(120));
});

describe("cracking", () => {
  const wall = of("BASEMENTWALL", { H: 5, gamma: 20, phi: 30, t: 30, d: 25 });

  it("of a basement wall is under its whole pressure", () => {
    // σs = 287.8 MPa under 80.19 kN·m; Mcr = 50.02 kN·m; s_m = 80 + 52 + 0.05·20·150 000/1208.3.
    const w_k = 1.7 * 256.1 * (287.8 / 2e5) * (1 - 0.5 * (50.02 / 80.19) ** 2);
    expect(wall("w_k", { bars: "Ø20/26" })).toBeNear(w_k, 0.005);
    expect(wall("status", { bars: "Ø20/26" })).toMatch(/cracks are wider/);
  });

  it("is mended by the bars that RC chooses", () => {
    expect(wall("ok")).toBe(true);
    expect(wall("w_k", { exposure: "IIIa", d: 23.5 })).toBeLessThanOrEqual(0.2);
  });

  it("of a slab is under the load that lasts", () =>
    expect(rc("SLAB", { basis: EHE, L: 4, h: 20, d: 17, g: 1, q: 5 }, "M_s")).toBeNear((6 + 0.3 * 5) * 2));

  const tank = of("TANK", { h: 20, d: 16 });

  it("of a tank wall is not undone by more moment", () => {
    // 1.6/2.565 + 1.65/3.591 = 1.08.
    const pulled = { M_d: 14.85, N_d: -432, M: 11, N: -320, bars: "Ø12/12" };
    expect(tank("sigma_t", pulled) / tank("fct", pulled)).toBeNear(1.083);
    expect(tank("status", pulled)).toMatch(/cracks are wider/);
  });

  it("raises the concrete's stress", () => {
    // x = 77.2 mm and z = 134.3 mm, so σc = 2·95e6/(1000·77.2·134.3).
    const bent = { M_d: 128.25, N_d: 0, M: 95, N: 0, bars: "Ø25/10" };
    expect(tank("sigma_c", bent)).toBeNear(18.33);
    expect(tank("status", bent)).toMatch(/compression is too high/);
  });
});

describe("a forgotten load", () => {
  it.each([
    ["SLABZONE", ZONE, "M", "0 kN·m"],
    ["SLAB", { L: 3, h: 15, d: 12, g: 1, q: 2 }, "q", "0 kN/m²"],
    ["SLABHISTORY", { L: 5, f_self: 1, f_walls: 1, f_live: 1 }, "f_self", "0 mm"],
    ...["M_d", "N_d", "M", "N"].map((force) => ["TANK", { M_d: 9, N_d: -30, M: 6, N: -20, h: 20, d: 16 }, force, "0"]),
  ])("fails %s, and a typed zero does not", (name, member, load, none) => {
    expect(of(name, member)("status", { [load]: 0 })).toMatch(new RegExp(`^${load} is 0`));
    expect(of(name, member)("status", { [load]: none })).toBe("OK");
  });
});

describe("chosen bars", () => {
  it("are not crowded to save a little steel", () =>
    // 4.9 cm²/m: Ø8/10 gives 5.03 and Ø12/22 gives 5.14.
    expect(Number(zone("bars", { M: 35, bars: null }).split("/")[1])).toBeGreaterThanOrEqual(15));

  it("keep step with the base mesh", () => {
    for (const M of [40, 55, 70, 85]) expect(zone("bars", { M, base: "Ø10/15", bars: null })).toMatch(/\/(15|30)$/);
  });

  it("across a slab are enough for shrinkage", () =>
    expect(rc("SLAB", { basis: CIRSOC, L: 3, h: 20, d: 17, g: 1, q: 2 }, "As_dist")).toBeNear(0.0018 * 2000));
});

describe("a tank wall with axial tension", () => {
  const tank = of("TANK", { M_d: 1, N_d: -50, M: 0.7, N: -35, h: 20, d: 16, bars: "Ø10/20" });

  it("keeps a tie's least steel under any moment", () => {
    // 200 000·2.565/434.8 = 1180 mm², half on each face.
    for (const M_d of [1, 3, 4, 15])
      expect([tank("As_min", { M_d }), tank("ok", { M_d })]).toEqual([expect.closeTo(5.9, 2), false]);
  });

  it("puts all of it in a central mesh, which carries the whole force", () => {
    const central = { M_d: "0 kN·m", M: "0 kN·m", N_d: -750, N: -550, d: 10, bars: "Ø20/10" };
    expect(tank("As_min", central)).toBeNear(11.8);
    // σs = 175.1 and σsr = 163.3 MPa; s_m = 180 + 20 + 0.1·20·100 000/3142 = 263.7 mm; ε = 0.565·σs/Es.
    expect(tank("w_k", central)).toBeNear(0.2217);
  });

  it("keeps the cracks of a tie once the force has passed the bars", () => {
    // At M = 30, σs = 159.2 MPa and σsr = σs/(2.5/2.565 + 4.5/3.591); s_m = 60 + 20 + 63.7 mm.
    for (const M of [30.1, 36])
      expect(tank("w_k", { M, N: -500, M_d: 50, N_d: -675, bars: "Ø20/10" })).toBeNear(0.1748);
  });

  it("fails with no force at all, and notes forces that look forgotten or swapped", () => {
    expect(tank("status", { M_d: 0, N_d: 0, M: 0, N: 0 })).toMatch(/^M_d is 0/);
    expect(tank("notes", { N_d: 0, N: 0 })).toBe("no axial force is given");
    expect(tank("notes", { M: 2 })).toBe("a design force is less than its service value");
    expect(tank("notes")).toBe("");
  });
});

it.each([
  ["SLAB", { L: 3, h: 15, d: 12, g: 1, q: 0 }, "q"],
  ["SLABZONE", { ...ZONE, M: 0 }, "M"],
  ["SLABHISTORY", { L: 5, f_self: 0, f_walls: 1, f_live: 1 }, "f_self"],
  ["TANK", { M_d: 10, N_d: 0, M: 0, N: 0, h: 20, d: 16 }, "M"],
])("%s takes the zero that its status tells the user to type", (name, member, argument) => {
  const [, zero] = /type "(.+?)"/.exec(of(name, member)("status"));
  expect(of(name, member)("status", { [argument]: zero })).toBe("OK");
});

it("a crack that the whole load opened stays under the lasting load", () => {
  // 16.3 < M_cr = 23.94 < 24.9 kN·m. Cracked, x = 28.9 mm and σs = 16.32e6/(514·130.4) = 243.5 MPa under the lasting load.
  // s_m = 108 + 36 + 0.05·12·81 818/514 = 239.5 mm, and ε = σs/(2·Es).
  const slab = of("SLAB", { L: 4.2, h: 20, d: 14, g: 1.5, q: 4.8, sustained: 0.1875, bars: "Ø12/22" });
  expect(slab("w_k")).toBeNear(1.7 * 239.5 * (243.5 / 400_000));
  expect(slab("w_k", { q: 3 })).toBe(0);
});

it("CIRSOC-201 holds main bars within 25 diameters, and those of a zone within twice the depth", () => {
  const slab = of("SLAB", { basis: CIRSOC, L: 2, h: 12, d: 9.5, g: 1, q: 2 });
  expect([slab("s_max", { bars: "Ø10/30" }), slab("status", { bars: "Ø10/30" })]).toEqual([
    25,
    "the bars are too far apart",
  ]);
  expect(slab("bars")).toBe("Ø8/20");
  expect(zone("s_max", { basis: CIRSOC, h: 12, d: 9.5 })).toBeNear(24);
});

it("SLABDEPTH takes a heavily reinforced slab's span over depth, and bars at a usual spacing", () => {
  const depth = of("SLABDEPTH", { span: 4, support: "simple", M: 200, V: 100, cover: 2.5 });
  // At h = 27 cm, d = 23.5 cm needs 0.95 %, so L/d ≤ 17.3 holds; at 26 cm, 1.05 % allows 16.7 and L/d is 17.8.
  expect(depth("h")).toBe(27);
  expect(depth("bars", { support: "interior", M: 60, V: 80 })).toMatch(/\/(1\d|2[0-5])$/);
});

it("says in the notes what is not checked, for the sheets that show only those", () => {
  const wall = of("BASEMENTWALL", { H: 3, gamma: 20, phi: 30 });
  expect(wall("notes")).toBe("the wall is not checked without t and d");
  expect(wall("notes", { t: 25, d: 21, K: 0.2 })).toMatch(/^K is less than Rankine's/);
  expect(wall("notes", { t: 25, d: 21, K: 0.33 })).toBe("");
  const limits = of("DDMLIMITS", { spans: [[5, 5, 5]], l2: 5, dead: 5, live: 0 });
  expect(limits("notes")).toMatch(/^the number of spans across the strip is not given/);
  expect(limits("unchecked")).toMatch(/Live over dead load/);
  const strip = {
    ln: 5,
    l2: 5,
    span: "interior",
    h: 20,
    d: 17,
    As_left: 20,
    As_mid: 12,
    As_right: 20,
    dead: 0,
    live: 3,
  };
  expect(of("STRIP", strip)("notes")).toMatch(/^the panel's centre is not checked.*no finishes or partitions/);
});
