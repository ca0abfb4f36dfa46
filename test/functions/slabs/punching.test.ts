// Expected values are hand calculations, written out beside each.
import { CBH, CIRSOC, EHE, basis, cells, column, error, rc } from "../../support/call";

describe("PUNCHING", () => {
  const slab = { N: 300, c1: 40, c2: 30, d: 20, rho: 0.01 };

  it.each([
    ["interior", 140 + 80 * Math.PI, 140, 1.15],
    ["borde", 110 + 40 * Math.PI, 90, 1.4],
    ["Esquina", 70 + 20 * Math.PI, 60, 1.5],
  ])("under EHE-08, %s", (position, u1, u0, beta) => {
    const [found] = cells("PUNCHING", { basis: EHE, ...slab, position, show: [["u1", "u0", "tau", "tau_rd"]] });
    [u1, u0, (beta * 300e3) / (u1 * 2000), 0.05 * 2 ** 1.5 * 5].forEach((want, i) => expect(found[i]).toBeNear(want));
  });

  it("rises above EHE-08's floor with the steel, up to 2 %", () => {
    expect(rc("PUNCHING", { basis: EHE, ...slab, position: "edge", rho: "3 %" }, "tau_rd")).toBeNear(
      0.24 * Math.cbrt(50),
    );
  });

  // The closed forms for J/c of the PCA's Notes on ACI 318, with b1 along the moment.
  it("at an edge, about the section's own centroid", () => {
    const [b1, b2, d] = [500, 500, 200];
    const J = 2 * b1 ** 2 * d * (b1 + 2 * b2) + d ** 3 * (2 * b1 + b2);
    const direct = 300e3 / (1500 * d);
    const tau = (M1) => rc("PUNCHING", { basis: CIRSOC, ...slab, position: "edge", M1 }, "tau");
    expect(tau(50)).toBeNear(direct + (0.4 * 50e6) / (J / (6 * b1)), 1e-9);
    expect(tau(-50)).toBeNear(direct + (0.4 * 50e6) / (J / (6 * (b1 + b2))), 1e-9);
  });

  it("at a corner", () => {
    const [b1, b2, d] = [500, 400, 200];
    const modulus = (b1 ** 2 * d * (b1 + 4 * b2) + d ** 3 * (b1 + b2)) / (6 * b1);
    const gamma = 1 - 1 / (1 + (2 / 3) * Math.sqrt(b1 / b2));
    expect(rc("PUNCHING", { basis: CBH, ...slab, position: "corner", M1: 30 }, "tau")).toBeNear(
      300e3 / (900 * d) + (gamma * 30e6) / modulus,
      1e-9,
    );
  });

  it("takes the least of CIRSOC-201's three stresses, less for lightweight concrete", () => {
    const tau_rd = (change) => rc("PUNCHING", { basis: CIRSOC, ...slab, position: "interior", ...change }, "tau_rd");
    expect(tau_rd({})).toBeNear(1.25);
    expect(tau_rd({ c1: 120 })).toBeNear((3.75 * 1.5) / 6);
    expect(tau_rd({ c1: 130, c2: 130 })).toBeNear((3.75 * (2 + 800 / 600)) / 12);
    expect(tau_rd({ basis: basis("CIRSOC-201", "kN", 25, 420, "density=1700") })).toBeNear(0.9375);
  });

  it("sizes links, and the zone that they must cover", () => {
    const [u1, F, plain] = [3913.3, 1.15 * 650e3, 0.70176];
    const [[Asw, u_out, perimeters]] = cells("PUNCHING", {
      basis: EHE,
      ...slab,
      N: 650,
      position: "interior",
      show: [["Asw", "u_out", "perimeters_min"]],
    });
    expect(Asw).toBeNear(((F / (u1 * 200) - 0.75 * 0.70711) * 150 * u1) / 600 / 100);
    expect(u_out).toBeNear(F / (plain * 200) / 10);
    // (5326 − 3913)/2π = 225 mm: perimeters at 100 and 250.
    expect(perimeters).toBe(2);
    expect(rc("PUNCHING", { basis: CIRSOC, ...slab, N: 660, position: "interior" }, "Asw")).toBeNear(
      ((1.5 / 0.75 - 5 / 6) * 2200 * 100) / 420 / 100,
    );
  });

  it.each([
    [{}, /reinforcement is needed/],
    [{ links: "4Ø6", perimeters: 3 }, /too little/],
    [{ links: "12Ø8" }, /not checked: give perimeters/],
    [{ links: "16Ø8", perimeters: 3, s: 18 }, /too far apart/],
    [{ links: "40Ø12", perimeters: 9, N: 1300 }, /upper limit/],
    [{ links: "12Ø8", perimeters: 2 }, /^OK$/],
  ])("reports %j", (change, status) => {
    expect(rc("PUNCHING", { basis: EHE, ...slab, N: 650, position: "interior", ...change }, "status")).toMatch(status);
  });
});

const joint = { basis: EHE, N: 400, position: "interior", c1: 40, c2: 40, d: 20, rho: 0.01 };
const of = (key, change = {}) => rc("PUNCHING", { ...joint, ...change }, key);
const U1 = 160 + 80 * Math.PI;

describe("moments under EHE-08", () => {
  it("leave the tabulated β as a floor", () => expect(of("beta", { M1: 10 })).toBeNear(1.15));

  it("raise β at an interior column, over a given one too", () => {
    const W1 = 800 + 1600 + 3200 + 6400 + 1600 * Math.PI;
    expect(of("beta", { M2: -200 })).toBeNear(1 + (0.6 * 50 * U1) / W1);
    expect(of("beta", { M2: -200, beta: 1.2 })).toBeNear(1 + (0.6 * 50 * U1) / W1);
    expect([of("ok"), of("ok", { M2: -200 })]).toEqual([true, false]);
  });

  it("agree with the Concrete Centre's TCC13 about two axes", () =>
    expect(of("beta", { N: 923.4, c1: 45, c2: 45, d: 21.25, M1: 7.5, M2: 129.4, beta: 1.01 })).toBeNear(1.19436, 1e-5));

  it("add to u1/u1* along an edge", () => {
    // u1* loses 20 cm of each side; k = 0.45 at c1/(2·c2).
    const [u1, W1] = [120 + 40 * Math.PI, 400 + 1600 + 3200 + 3200 + 800 * Math.PI];
    expect(of("beta", { position: "edge", M2: 160 })).toBeNear(u1 / (u1 - 40) + (0.45 * 40 * u1) / W1);
  });

  it.each([
    ["edge", 2, 40],
    ["edge", 2, 120],
    ["corner", 1, 40],
  ])("act about the perimeter's centroid at an %s, as a sum along it gives", (position, sides, c1) => {
    const steps = Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 2000);
    const bits = [
      [c1 + 40, 40],
      ...steps.map((t) => [c1 * t, (sides * c1) / 2000]),
      ...steps.map((t) => [c1 + 40 * Math.sin((t * Math.PI) / 2), (sides * 20 * Math.PI) / 2000]),
    ];
    const total = (f) => bits.reduce((sum, [x, length]) => sum + f(x) * length, 0);
    const [u1, k] = [total(() => 1), c1 === 40 ? 0.6 : 0.8];
    const centroid = total((x) => x) / u1;
    const beta = 1 + (k * 75 * u1) / total((x) => Math.abs(x - centroid));
    expect(of("beta", { position, c1, M1: 300 })).toBeNear(beta, 1e-5);
  });

  it("stress a slab that has no shear force", () => expect(of("ok", { N: "0 kN", M1: 500 })).toBe(false));
});

describe("openings", () => {
  // Its near corners are at x = 50 and y = ±15 cm, so its shadow is 0.6 of the distance from the centre.
  const openings = "0.3x0.3 @ 0.65; 0";

  it("take their shadow off each perimeter", () => {
    expect(of("u1", { openings })).toBeNear(U1 - 0.6 * 60);
    expect(of("u0", { openings })).toBeNear(160 - 0.6 * 20);
    expect(of("u1", { openings, basis: CIRSOC })).toBeNear(240 - 0.6 * 30);
    expect(of("tau", { openings, basis: CBH })).toBeNear(400e3 / (2220 * 200));
  });

  it("take more off a perimeter further out", () => {
    // Four perimeters reach 40 cm, and the section 50 cm. Rays at 45° leave 3/4 of it.
    const reinforced = { basis: CIRSOC, N: 500, links: "12Ø10", perimeters: 4, openings: "1x1 @ 1; 0" };
    const outer = 0.75 * (1600 + 4 * Math.SQRT2 * 500);
    expect(of("ratio_out", reinforced)).toBeNear(500e3 / (0.625 * 200 * outer));
  });

  it("count a shared shadow once, and two shadows twice", () => {
    expect(of("u1", { openings: `${openings} + Ø0.2 @ 1; 0` })).toBeNear(U1 - 36);
    expect(of("u1", { openings: `${openings} + 30 cm × 30 cm en (0; -0,65)` })).toBeNear(U1 - 72);
  });

  it("count under EHE-08 within 6·d, and as √(l1·l2) wide when they point at the column", () => {
    expect(of("u1", { openings: "0.3x0.3 @ 1.55; 0" })).toBeNear(U1 - (30 * 60) / 140);
    expect(of("u1", { openings: "0.3x0.3 @ 1.56; 0" })).toBeNear(U1);
    expect(of("u1", { openings: "0.9x0.1 @ 0.95; 0" })).toBeNear(U1 - 36);
  });

  it("stand in a cell of each row", () =>
    expect(cells("PUNCHING", { ...joint, N: 490, openings: column("", openings, 0), show: "ok" }).flat()).toEqual([
      true,
      false,
      true,
    ]));

  it.each([
    ["0.3 by 0.3", {}, /such as/],
    ["30x30 @ 65; 0", {}, /30 must be between/],
    ["0.3x0.3 @ 0.3; 0", {}, /opening 1 overlaps the column/],
    [`${openings} + 0.3x0.3 @ -0.65; 0`, { position: "edge" }, /opening 2 lies beyond a free edge/],
    ["1x4 @ 0.7; 0 + 4x1 @ 0; 0.7", { position: "corner" }, /leave no slab/],
  ])("refuse %s", (given, change, message) =>
    expect(of("ratio", { openings: given, ...change })).toEqual(error("#VALUE!", message)),
  );

  it("given as a shorter u1 take the same share of the outer perimeter, and of u0", () => {
    const cut = { N: 900, d: 22, u1: 327.35, links: "16Ø10", perimeters: 4 };
    // 686.4 cm are needed, and 3/4 of 436.5 + 2π·60.5 are there.
    expect([of("ratio_out", cut), of("u0", cut), of("ok", cut)]).toEqual([
      expect.closeTo(1.121, 3),
      expect.closeTo(120, 1),
      false,
    ]);
  });
});

describe("the links' own detailing", () => {
  it("needs 16 diameters of depth under CIRSOC-201", () => {
    const thin = { basis: CIRSOC, N: 620, d: 16, perimeters: 12 };
    expect(of("status", { ...thin, links: "8Ø16" })).toMatch(/^the slab is too thin/);
    expect(of("utilisation", { ...thin, links: "8Ø16" })).toBeGreaterThan(1);
    expect(of("status", { ...thin, links: "16Ø10" })).toBe("OK");
  });

  it("needs legs all round the column", () => {
    const heavy = { N: 900, d: 22, perimeters: 6 };
    expect(of("status", { ...heavy, links: "1Ø32" })).toBe("too few legs to surround the column");
    // The third perimeter, at 2·d, is 436 cm long, with legs at 33 cm. In arms, 248 cm with legs at 44.
    expect([of("legs_min", { N: 900, d: 22 }), of("legs_min", { basis: CIRSOC, N: 900, d: 22 })]).toEqual([14, 6]);
    expect(of("status", { ...heavy, links: "14Ø10" })).toBe("OK");
  });

  it("needs room", () => expect(of("status", { N: 650, links: "90Ø8", perimeters: 3 })).toMatch(/too close/));

  it("counts two close perimeters as two", () => {
    const steel = { N: 650, links: "12Ø6", perimeters: 2 };
    expect(of("Asw", { ...steel, s: 5 })).toBeNear(of("Asw", { ...steel, s: 15 }));
  });
});

describe("what is left empty", () => {
  it("fails a bare 0 for N, and takes a typed one", () =>
    expect([of("status", { N: 0 }), of("ok", { N: "0 kN" })]).toEqual([expect.stringMatching(/empty cell/), true]));

  it("names the moments", () => {
    expect(of("unchecked")).toMatch(/Transfer of moment/);
    expect(of("unchecked", { M1: 5 })).not.toMatch(/Transfer of moment/);
  });
});

describe("PUNCHING names what it takes on trust", () => {
  const unchecked = (change) =>
    rc("PUNCHING", { basis: EHE, N: 300, position: "interior", c1: 30, c2: 30, d: 20, ...change }, "unchecked");

  it("a perimeter longer than the code's 371 cm, or its 120 cm at the column", () => {
    for (const longer of [{ u1: 400 }, { u0: 130 }]) expect(unchecked(longer)).toMatch(/Perimeter longer/);
    expect(unchecked({ u1: 372, u0: 120 })).not.toMatch(/Perimeter longer/);
  });

  it("a long column under CBH-87", () => {
    for (const long of [{ c1: 70 }, { c2: 70 }]) expect(unchecked({ basis: CBH, ...long })).toMatch(/long column/);
    for (const other of [
      { basis: CBH, c1: 60 },
      { basis: CIRSOC, c1: 70 },
    ])
      expect(unchecked(other)).not.toMatch(/long column/);
  });
});
