// Expected values are hand calculations, in N, mm and MPa, with fcd = 25/1.5.
import { ALL_CODES, CBH, CIRSOC, EHE, basis, cells, error, rc } from "../../support/call";

const FCD = 25 / 1.5;
const circle = (diameter) => (Math.PI * diameter ** 2) / 4;
const member =
  (name, usual) =>
  (key, change = {}) =>
    rc(name, { basis: EHE, ...usual, ...change }, key);
const NEVER = "Anchorage and laps; Cover; Cracking";

describe("PILECAP", () => {
  const of = member("PILECAP", { R: 850, v: 50, a: 40, d: 75 });
  const whole = { h: 90, b: 85, a2: 40, pile: 55, bars: "6Ø25", top: "3Ø12", links: "Ø12/12" };
  // The strut brings 850 kN down and 800 kN across, so it carries 1167 kN.
  const [F, sin, cos] = [Math.hypot(850e3, 800e3), 850 / Math.hypot(850, 800), 800 / Math.hypot(850, 800)];

  it.each(ALL_CODES)("passes an ordinary cap, whole or with its first arguments: %s", (basis) => {
    expect([of("status", { ...whole, basis, links: "Ø12/10" }), of("status", { basis, bars: "6Ø25" })]).toEqual([
      "OK",
      "OK",
    ]);
    expect(of("unchecked", { ...whole, basis })).toBe(`Spacing, edge distance and embedment of piles; ${NEVER}`);
    for (const n of [3, 4]) expect(of("status", { basis, n, h: 90, bars: "6Ø25" })).toBe("OK");
  });

  it("checks the bearing and the struts with the cap's confinement", () => {
    const atColumn = F / ((200 * sin + 225 * cos) * 400);
    expect(of("ratio_bearing", whole)).toBeNear(10.625 / ((85 / 40) * FCD));
    expect(of("ratio_strut", whole)).toBeNear(atColumn / ((85 / 40) * FCD));
    expect(of("ratio_bearing", { ...whole, basis: CIRSOC })).toBeNear(10.625 / (0.65 * 0.85 * 25 * 2));
    expect(of("ratio_strut", { ...whole, basis: CIRSOC })).toBeNear(atColumn / (0.75 * 0.85 * 0.75 * 25 * 2));
  });

  it("checks the node over a pile, and the shear", () => {
    // The tie's height is 2·(h − d), but no more than the chord's 225 mm.
    const atPile = F / (circle(550) * sin + 225 * 550 * cos);
    expect(of("ratio_node", whole)).toBeNear(atPile / (0.7 * FCD));
    expect(of("ratio_node", { ...whole, basis: CIRSOC })).toBeNear(atPile / (0.75 * 0.85 * 0.75 * 25));
    expect(of("status", { ...whole, pile: 30 })).toMatch(/^the node over a pile crushes[^;]*$/);
    expect(of("ratio_V", whole)).toBeNear(850e3 / (850 * 750) / (0.3 * FCD));
    expect(of("ratio_punching", whole)).toBeNear(1700e3 / (1600 * 750) / (0.3 * FCD));
  });

  it.each(ALL_CODES)("fails 67 MPa of bearing, which no confinement allows: %s", (basis) => {
    const crushed = { basis, R: 3000, a: 30, d: 150, bars: "14Ø25" };
    expect(of("status", crushed)).toMatch(/under the column crushes/);
    expect(of("ratio", crushed)).toBeGreaterThan(1.2);
  });

  it("leaves a bearing that only the cap's width can settle", () => {
    const heavy = { R: 2000, d: 120 };
    expect(of("unchecked", heavy)).toMatch(/Bearing under the column/);
    expect([of("ok", { ...heavy, b: 50 }), of("ok", { ...heavy, b: 100 })]).toEqual([false, true]);
  });

  it("fails a strut under 25°, but under EHE-08, which limits the overhang", () => {
    const flat = { R: 600, v: 120, d: 50, h: 60, b: 80, bars: "14Ø25" };
    expect(of("theta", flat)).toBeNear((Math.atan(42.5 / 130) * 180) / Math.PI);
    for (const basis of [CIRSOC, CBH]) expect(of("status", { ...flat, basis })).toMatch(/too flat/);
    expect(of("status", flat)).not.toMatch(/too flat/);
    expect(of("theta", { n: 4 })).toBeNear((Math.atan(63.75 / (60 * Math.SQRT2)) * 180) / Math.PI);
  });

  it.each([
    [{ top: "2Ø10" }, /^top steel: too little/],
    [{ links: "Ø10/20" }, /^too few links/],
    [{ links: "Ø25/35" }, /too far apart/],
    [{ bars: "60Ø25" }, /do not fit/],
    [{ bars: "4Ø25+1Ø8", h: 76 }, /cannot lie at the depth d/],
    [{ R: 100, bars: "3Ø12" }, /^too little steel/],
    [{ R: 100, v: 20, d: 40, h: 50 }, /shallower/],
    [{ n: 4, mesh: "4Ø12" }, /^mesh between bands: too little/],
    [{ n: 3, hangers: "8Ø8" }, /^links round the bands: too little/],
    [{ v: 0 }, /"0 cm"/],
  ])("fails %j", (change, status) => expect(of("status", { ...whole, ...change })).toMatch(status));

  it("says that a column taken as square may be why it fails, or passes", () => {
    const wall = { R: 1500, a: 20, d: 120, h: 130, b: 110 };
    expect(of("status", wall)).toMatch(/give a2/);
    expect(of("status", { ...wall, a2: 100 })).toBe("OK");
    expect(of("unchecked")).toMatch(/Column's other side/);
  });

  it("takes the tie of four piles from the column's shorter side", () =>
    // Piles 900 mm from the centre, and a quarter point 50 mm from it.
    expect(of("T", { R: 1000, n: 4, v: 40, a: 100, a2: 20, d: 80 })).toBeNear((1000 * 850) / 680));

  it("checks the compressed chord and the spread of the bars on two piles", () => {
    expect(of("ratio_chord", whole)).toBeNear(800e3 / (225 * 850) / FCD);
    expect(of("ratio_chord", { ...whole, basis: CIRSOC })).toBeNear(800e3 / (225 * 850) / (0.75 * 0.85 * 25));
    expect(of("status", { ...whole, bars: "2Ø40" })).toMatch(/^the bars are more than 30 cm apart/);
  });

  it("leaves a node that only h can settle", () => {
    const narrow = { R: 1100, v: 70, a: 50, d: 80, pile: 45 };
    expect([of("ok", narrow), of("ok", { ...narrow, h: 83 }), of("ok", { ...narrow, h: 92 })]).toEqual([
      true,
      false,
      true,
    ]);
    expect(of("unchecked", narrow)).toMatch(/Nodes over the piles/);
  });

  it("makes up the least steel of four piles with the mesh", () => {
    const light = { basis: CIRSOC, R: 200, n: 4, a2: 40, h: 90, pile: 50, bars: "3Ø12" };
    // 1.8 ‰ of 140 + 50 + 2·25 by 90 cm, less two bands.
    expect(of("As_min_cap", light)).toBeNear(38.88);
    expect(of("As_mesh", { ...light, bars: "3Ø16" })).toBeNear(38.88 - 12.06);
    expect(of("As_min_cap", { ...light, edge: 10 })).toBeNear(34.02);
    expect(of("As_min_cap", { ...light, n: 3 })).toBeNear(0.0018 * 205 * 90);
    const placed = { ...light, bars: "3Ø16" };
    expect(of("unchecked", placed)).toMatch(/Minimum steel/);
    expect(of("status", { ...placed, mesh: "4Ø16" })).toMatch(/less steel than the minimum/);
    expect(of("status", { ...placed, mesh: "14Ø16" })).toBe("OK");
    expect(of("unchecked", { ...placed, mesh: "14Ø16" })).not.toMatch(/Minimum steel/);
  });

  it("limits the shear of a cap without links under CIRSOC-201, as a slab or by its struts", () => {
    const slab = { basis: CIRSOC, R: 860, n: 4, v: 64, a: 50, d: 60, h: 70, pile: 60 };
    // Four whole piles beyond a perimeter of 4400 mm, at 0.75·√25/3.
    expect(of("ratio_splitting", slab)).toBeNear(3440e3 / (4400 * 600) / 1.25);
    expect(of("status", slab)).toMatch(/^the concrete alone cannot carry the shear/);
    expect(of("ok", { ...slab, basis: EHE })).toBe(true);

    // One of three piles, 760 mm beyond the face of a cap that tapers at 30° and reaches 400 mm past its axis.
    const width = 2 * 760 * Math.tan(Math.PI / 6) + 800 / Math.cos(Math.PI / 6);
    const stress = 0.75 * 0.42 * (595 / 897.5) * Math.sqrt(2 / 3.8) * 5;
    const tapered = { ...slab, R: 1008, n: 3, v: 76, a: 55, d: 70, h: 82 };
    expect(of("ratio_splitting", tapered)).toBeNear(1008e3 / (width * 700) / stress);
    expect([of("ok", tapered), of("ok", { ...tapered, edge: 25 })]).toEqual([false, true]);
  });

  it("refuses a pile wider than its cap", () =>
    expect(of("As", { ...whole, pile: 90 })).toEqual(error("#VALUE!", /pile = 90 cm: must be at most b/)));
});

describe("ONEPILECAP", () => {
  const of = member("ONEPILECAP", { N: 900, a: 30, b: 85 });

  it("checks both bearings", () => {
    expect(of("ratio_bearing")).toBeNear(10 / ((85 / 30) * FCD));
    expect(of("ratio_pile", { pile: 60, basis: CIRSOC })).toBeNear(
      900e3 / circle(600) / (0.65 * 0.85 * 25 * (85 / 60)),
    );
    expect(of("status", { N: 6000, bars: "20Ø20" })).toMatch(/under the column crushes/);
  });

  it("ties a column that is longer than its pile is wide", () => {
    const wall = { N: 1500, a: 150, a2: 25, b: 170, b2: 80, pile: 60 };
    // Half the load moves from a quarter of 1500 mm to a quarter of 532 mm, over a lever of 425 mm.
    expect(of("T", { ...wall, h: 60 })).toBeNear((750 * (375 - 133)) / 425);
    expect(of("T", { ...wall, h: 150 })).toBeNear((375 * (1700 - 532)) / 1700);
    expect(of("unchecked")).toMatch(/Bursting over the pile/);
  });

  it("takes a column as square, and says so, until it is given its other side", () => {
    const wall = { N: 1000, a: 13 };
    expect([of("ok", wall), of("notes", wall)]).toEqual([false, expect.stringMatching(/square/)]);
    expect(of("ratio_bearing", { ...wall, a2: 100, b2: 140 })).toBeNear(1e6 / 130e3 / (1.4 * FCD));
  });
});

describe("GROUPCAP", () => {
  const square = (half) => [-half, half].flatMap((x) => [-half, half].map((y) => [x, y]));
  const of = member("GROUPCAP", { N: 3400, Mx: 0, My: 0, piles: square(0.7), a: 40, b: 40, d: 75 });

  it.each(ALL_CODES)("agrees with PILECAP on four piles: %s", (basis) => {
    const keys = [
      "theta",
      "ratio_bearing",
      "ratio_strut",
      "ratio_node",
      "ratio_punching",
      "ratio_chord",
      "As_min_cap",
      "As_mesh",
    ];
    const shared = { basis, d: 75, h: 90, pile: 55 };
    for (const key of keys)
      expect(of(key, shared)).toBeNear(rc("PILECAP", { ...shared, R: 850, n: 4, v: 50, a: 40 }, key), 1e-9);
  });

  it("puts a moment on the more loaded half of the column", () =>
    // 850 + 700/(4·0.7) kN on each of two piles.
    expect(of("sigma_b", { My: 700 })).toBeNear((4 * 1100e3) / 160e3));

  it("checks the shear across a line of piles", () => {
    const line = {
      piles: square(0.7)
        .slice(1, 3)
        .map(([x]) => [x, 0]),
      pile: 50,
    };
    expect(of("ratio_V", line)).toBeNear(1700e3 / (700 * 750) / (0.3 * FCD));
  });

  it("sends a cap on one pile, or on a line of them, to the function that has its rules", () => {
    expect(of("unchecked", { piles: [[0, 0]] })).toMatch(/Bursting over a single pile/);
    expect(of("unchecked", { piles: [-0.7, 0.7].map((x) => [x, 0]) })).toMatch(/links over one line of piles/);
  });

  it("checks the shear round a column that pulls", () =>
    expect(of("ratio_punching", { N: -3000, a: 25, b: 25, d: 45 })).toBeNear(3e6 / (1000 * 450) / (0.3 * FCD)));

  it.each([
    [{ N: 10_700, d: 150 }, /under the column crushes/],
    [{ basis: CIRSOC, N: 1000, piles: square(1.2) }, /too flat/],
    [{ N: 0 }, /empty cell/],
    [{ pile: 50, bars_x: "40Ø25", bars_y: "6Ø25" }, /do not fit/],
  ])("fails %j", (change, status) => expect(of("status", change)).toMatch(status));

  it("and PILES take a typed zero for N", () => {
    const group = { basis: EHE, Mx: 0, My: 0, piles: square(1), R_c: 500 };
    expect([0, "0 kN"].map((N) => rc("PILES", { ...group, N }, "ok"))).toEqual([false, true]);
  });
});

describe("CORBEL", () => {
  const of = member("CORBEL", { F: 280, a: 20, d: 45 });
  const whole = { b: 30, h_root: 50, h_edge: 25, a1: 15, bars: "4Ø16", links: "6Ø8" };

  it.each(ALL_CODES)("passes an ordinary corbel: %s", (basis) => {
    expect(of("status", { ...whole, basis })).toBe("OK");
    expect(of("unchecked", { ...whole, basis })).toBe(`The column at the corbel; ${NEVER}`);
  });

  it("checks EHE-08's bearing, while the pull is small", () => {
    expect(of("ratio_bearing", whole)).toBeNear(280e3 / 45e3 / (0.7 * FCD));
    expect(of("unchecked", { ...whole, H: 50 })).toMatch(/Bearing/);
  });

  it("follows CIRSOC-201's own method, with a pull of 0.2·F", () => {
    const An = 56e3 / 315;
    const As = (280e3 * 200 + 56e3 * 50) / (315 * 382.5) + An;
    expect(of("As", { basis: CIRSOC })).toBeNear(As / 100);
    expect(of("As_links", { basis: CIRSOC })).toBeNear((As - An) / 200);
    expect(of("As", { basis: CIRSOC, F: 50, b: 40 })).toBeNear((0.04 * 25 * 40 * 45) / 420);
    expect(of("b_min", { basis: CIRSOC })).toBeNear(28e3 / (0.75 * 5 * 450));
    const light = basis("CIRSOC-201", "kN", 25, 420, "density=1700");
    expect(of("b_min", { basis: light })).toBeNear(28e3 / (0.75 * (0.2 - (0.07 * 20) / 45) * 25 * 450));
    expect(of("status", { basis: CIRSOC, H: 300 })).toMatch(/H exceeds F/);
  });

  it.each([
    [{ b: 12, bars: "2Ø20" }, /strut crushes/],
    [{ a1: 6 }, /bearing crushes/],
    [{ h_edge: 20 }, /outer edge/],
    [{ links: "2Ø6" }, /^horizontal links/],
  ])("fails %j", (change, status) => expect(of("status", { ...whole, ...change })).toMatch(status));
});

describe("STRAPBEAM", () => {
  const of = member("STRAPBEAM", { N: 1000, e: 75, L: 4.25, d: 100 });
  const whole = { b: 60, h: 110, a: 50, a2: 40, bars: "9Ø25" };

  it("checks the column's bearing and strut, and the overhang", () => {
    // A strut at 45°, on 500 mm of bearing and 200 mm of tie.
    expect(of("ratio_node", whole)).toBeNear((1e6 * Math.SQRT2) / ((700 / Math.SQRT2) * 400) / (0.7 * FCD));
    expect(of("ratio_bearing", whole)).toBeNear(5 / FCD);
    expect(of("b_min", { e: 40 })).toBeNear(1e5 / (0.3 * FCD * 1000));
    for (const basis of ALL_CODES) expect(of("status", { ...whole, basis })).toBe("OK");
  });

  it.each([
    [{ a: 25, a2: 25 }, /strut crushes/],
    [{ b: 18, a2: 18 }, /overhang's web crushes/],
    [{ links: "10Ø10" }, /^links over the overhang/],
    [{ hairpins: "10Ø10" }, /^hairpins/],
    [{ stirrups: "Ø6/30" }, /fewer stirrups than the minimum/],
  ])("fails %j", (change, status) => expect(of("status", { ...whole, ...change })).toMatch(status));

  it("fails a moment that the section cannot resist, however much steel it has", () => {
    const flat = { N: 1400, e: 90, L: 6, d: 60, b: 50, h: 70, bars: "10Ø32" };
    expect(rc("MRD", { basis: EHE, b: 50, h: 70, d: 60, As: 80.4 })).toBeLessThan(1400);
    expect(of("ratio_chord", flat)).toBeNear(1400e6 / 510 / (180 * 500) / FCD);
    expect(of("b_min", flat)).toBeNear(140e6 / 510 / 180 / FCD);
    expect(of("status", flat)).toMatch(/^the compressed chord crushes/);
  });

  it("checks the node over its piles", () => {
    // R = 1200 kN. The strut at 45° has 1000/1200 of the pile's area, and a chord of 300 by 400 mm.
    const stress = (1e6 * Math.SQRT2) / ((circle(400) / 1.2 + 300 * 400) / Math.SQRT2);
    expect(of("ratio_piles", { ...whole, pile: 40 })).toBeNear(Math.max(stress, 1200e3 / circle(400)) / FCD);
    // Two piles reach past the beam's sides, so it bears on 600 by 600 mm.
    expect(of("ratio_piles", { ...whole, pile: 60, n_piles: 2 })).toBeNear(2e6 / (300e3 + 300 * 600) / FCD);
    expect(of("status", { ...whole, pile: 25 })).toMatch(/^the node over the piles crushes/);
    expect(of("unchecked", whole)).toMatch(/Node over the piles/);
  });

  it("shows links that fall short in its ratio", () =>
    // 0.2·1414 + 300 kN at 400 MPa, on 7.854 cm².
    expect(of("ratio", { ...whole, links: "10Ø10" })).toBeNear(582.8 / 40 / 7.854));

  it("names what needs its width", () => expect(of("unchecked")).toMatch(/Shear of the overhang.*of the span/));
});

it.each([
  ["PILECAP", { R: 850, v: 50, a: 40, d: 75 }, /no bars/],
  ["ONEPILECAP", { N: 900, a: 30, b: 85 }, /no bars/],
  [
    "GROUPCAP",
    {
      N: 900,
      Mx: 0,
      My: 0,
      piles: [
        [-0.7, 0],
        [0.7, 0],
      ],
      a: 40,
      b: 40,
      d: 75,
    },
    /no bars/,
  ],
  ["CORBEL", { F: 280, a: 20, d: 45 }, /no bars/],
  ["STRAPBEAM", { N: 1000, e: 75, L: 4.25, d: 100 }, /no bars/],
  ["TIEBEAM", { R: 900, L: 5, b: 30, h: 60, d: 55 }, /no bars/],
  [
    "PILES",
    {
      N: 900,
      Mx: 0,
      My: 0,
      piles: [
        [-0.7, 0],
        [0.7, 0],
      ],
    },
    /not checked without R_c/,
  ],
])("%s notes that it has nothing to judge", (name, args, note) =>
  expect(rc(name, { basis: EHE, ...args }, "notes")).toMatch(note),
);

describe("TIEBEAM", () => {
  const of = member("TIEBEAM", { R: 900, L: 5, b: 30, h: 60, d: 55 });

  it("sizes its stirrups with the tension", () => {
    // V = 18 + 187.5 kN; σ = −0.5 MPa takes 15 % off Vc.
    const Vc = (5 / 6) * 0.85 * 300 * 550;
    expect(of("Asw", { basis: CIRSOC, q: 60 })).toBeNear((10 * (205.5e3 / 0.75 - Vc)) / (420 * 550));
  });

  it.each([
    [{ q: 900, L: 1.5, bars: "5Ø25" }, /web crushes/],
    [{ q: 60, stirrups: "Ø8/30" }, /too few stirrups/],
    [{ stirrups: "Ø12/50" }, /too far apart/],
    [{ bars: "1Ø32" }, /more than 30 cm apart/],
    [{ bars: "30Ø16" }, /do not fit/],
    [{ bars: "10Ø32" }, /too small/],
  ])("fails %j", (change, status) => expect(of("status", change)).toMatch(status));

  it("names its deflection, and the skin bars of a deep side", () => {
    expect(of("unchecked")).toMatch(/Skin bars.*Deflection/);
    expect(of("unchecked", { basis: CIRSOC })).not.toMatch(/Skin bars/);
  });

  it("gives every rule a clause", () => {
    const rows = cells("TIEBEAM", { basis: EHE, R: 900, L: 5, b: 30, h: 60, d: 55, bars: "3Ø20", show: "checks" });
    expect(rows.filter(([, , outcome, clause]) => outcome === "FAIL" || clause === "–")).toEqual([]);
  });
});
