// Hand calculations from the clauses, for the rules that the published examples do not reach.
import { ACI, CIRSOC, CIRSOC_25, basis, cells, error, rc } from "../../support/call";

const US = basis("ACI-318-19", "kip", 4000, 60000);
const us = (fck, fyk, overrides?) => basis("ACI-318-19", "kip", fck, fyk, overrides);
const ROOT = Math.sqrt(4000);
const steps = (name, args) => cells(name, { ...args, show: "steps" });
const line = (name, args, symbol) => steps(name, args).find(([each]) => each === symbol)?.[4];

describe("the basis", () => {
  it("keeps the word CIRSOC for the 2005 edition", () => {
    expect(basis("CIRSOC", "kN", 25, 420)).toBe(CIRSOC);
    expect(basis("CIRSOC 201-2025", "kN", 25, 420)).toBe(CIRSOC_25);
    expect(basis("ACI", "kN", 25, 420)).toBe(ACI);
  });

  it("takes inch-pound coefficients with kip under ACI alone", () => {
    expect(rc("MATERIAL", { basis: US }, "fvd")).toBeNear(2 * ROOT);
    expect(rc("MATERIAL", { basis: ACI }, "fvd")).toBeNear(0.85);
    const argentine = basis("CIRSOC-201-25", "kip", "25 MPa", "420 MPa");
    expect(rc("MATERIAL", { basis: argentine }, "fvd")).toBeNear(0.85 * 145.0377, 1e-6);
  });

  it("finds λ and Ec from the density", () => {
    const light = basis("CIRSOC-201-25", "kN", 25, 420, "density=1800");
    expect(rc("MATERIAL", { basis: light }, "fctm")).toBeNear(0.62 * 0.9 * 5);
    const args = { basis: us(4000, 60000, "density=110") };
    expect(rc("MATERIAL", args, "fctm")).toBeNear(7.5 * 0.825 * ROOT);
    expect(rc("MATERIAL", args, "Ec")).toBeNear(33 * 110 ** 1.5 * ROOT);
  });

  it("refuses steel that the code does not cover", () =>
    expect(basis("CIRSOC-201-25", "kN", 25, 550)).toEqual(error("#N/A", /up to 500 MPa/)));
});

describe("a section", () => {
  it("counts at most 80 000 psi in the squash load and the minimum steel", () => {
    const B = us(8000, 100000);
    expect(rc("AXIAL", { basis: B, b: 20, h: 20, As: 8 }, "N_0")).toBeNear(0.85 * 8 * 392 + 80 * 8);
    const As_min = rc("FLEXURE", { basis: B, M: 10, b: 12, h: 24, d: 21 }, "As_min");
    expect(As_min).toBeNear((3 * Math.sqrt(8000) * 12 * 21) / 80000);
  });

  it("fails a beam that tension does not control", () => {
    const args = { b: 12, h: 20, As: 4, d: 17.5, member: "beam" };
    expect(rc("MRD", { basis: US, ...args }, "status")).toMatch(/ductility/);
    expect(rc("MRD", { basis: US, ...args, As: 3.7 }, "status")).toBe("OK");
  });
});

describe("one-way shear", () => {
  it("takes the size effect, the steel and the axial force with no stirrups", () => {
    const args = { basis: ACI, V: 50, bw: 100, d: 75, As: 22.5, h: 80, N: 480 };
    const stress = 0.66 * Math.SQRT1_2 * Math.cbrt(0.003) * 5 + 0.1;
    expect(rc("SHEAR", args, "V_plain")).toBeNear(0.75 * stress * 750);
    expect(rc("SHEAR", args, "V_c")).toBeNear(0.95 * 750);
    expect(rc("SHEAR", { ...args, N: -8000 }, "V_c")).toBe(0);
  });

  it("limits √f'c without stirrups only", () => {
    const args = { basis: us(14400, 60000), V: 5, bw: 10, d: 10, As: 0.8 };
    expect(rc("SHEAR", args, "V_plain")).toBeNear(0.75 * 8 * 0.2 * 10);
    expect(rc("SHEAR", args, "V_c")).toBeNear(2 * 12);
  });

  it("halves both spacings under a high shear", () => {
    const spacings = (B, V) => cells("SHEAR", { basis: B, V, bw: 50, d: 130, show: [["s_max", "st_max"]] })[0];
    expect(spacings(ACI, 500)).toEqual([60, 60]);
    expect(spacings(CIRSOC_25, 500)).toEqual([40, 40]);
    expect(spacings(ACI, 1300)).toEqual([30, 30]);
  });

  it("takes row (c) in a beam with less than the minimum stirrups", () => {
    const forces = { M_left: 0, M_mid: 60, M_right: 0, V_left: 60, V_right: 60 };
    const beam = { basis: ACI, b: 40, h: 60, L: 5, ...forces, cover: 4, bars_mid: "4Ø16" };
    const concrete = (spacing) => {
      const args = { ...beam, stirrups_left: `Ø6/${spacing}`, stirrups_right: `Ø6/${spacing}` };
      return line("BEAM", args, "φVn_l") / 0.75 - (18 * Math.PI * 420 * 546) / spacing / 1e4;
    };
    const rowC = 0.66 * Math.sqrt(2 / (1 + 0.004 * 546)) * Math.cbrt((256 * Math.PI) / (400 * 546)) * 5;
    expect(concrete(15)).toBeNear(0.85 * 0.4 * 546);
    expect(concrete(25)).toBeNear(rowC * 0.4 * 546);
  });
});

describe("punching", () => {
  const slab = { basis: US, N: 300, position: "interior", c1: 24, c2: 24, d: 15 };

  it("takes the size effect", () => expect(rc("PUNCHING", slab, "tau_rd")).toBeNear(0.75 * 4 * Math.sqrt(0.8) * ROOT));

  it("asks for top steel past half that stress", () => {
    const rho_min = (5 * 300e3) / (0.75 * 40 * 60000 * 15 ** 2);
    expect(rc("PUNCHING", slab, "rho_min")).toBeNear(rho_min);
    expect(rc("PUNCHING", slab, "unchecked")).toMatch(/Least top steel/);
    expect(rc("PUNCHING", { ...slab, rho: 0.99 * rho_min }, "status")).toMatch(/too little top steel/);
    expect(rc("PUNCHING", { ...slab, rho: 1.01 * rho_min }, "status")).toBe("OK");
    expect(rc("PUNCHING", { ...slab, N: 190 }, "rho_min")).toBe("–");
  });
});

describe("a slender column", () => {
  const Pc = (l0) => (Math.PI ** 2 * 0.4 * 23500 * 300 ** 4) / 12 / 1.6 / l0 ** 2 / 1e3;
  const column = { basis: ACI, N: 600, M1: 60, M2: 60, h: 30, b: 30, sway: false };

  it("fails past 1.4 times its first-order moment, and still gives the moment", () => {
    expect(rc("ETOT", { ...column, l0: 3.7 }, "status")).toBe("OK");
    expect(rc("ETOT", { ...column, l0: 3.8 }, "status")).toMatch(/too slender/);
    expect(rc("ETOT", { ...column, l0: 3.8 }, "M_tot")).toBeNear(60 / (1 - 800 / Pc(3800)));
    const whole = { basis: ACI, N: 600, b: 30, h: 30, L: 3.8, bars: "8Ø20", cover: 4, Mx_top: 30, Mx_bottom: 30 };
    expect(rc("COLUMN", whole, "status")).toMatch(/too slender/);
  });

  it("has no floor on Cm", () => expect(line("ETOT", { ...column, M1: -60, l0: 5 }, "Cm")).toBeNear(0.2));
});

describe("deflection", () => {
  it("cracks on the gross section", () =>
    expect(rc("INERTIA", { basis: ACI, b: 30, h: 50, As: 20, d: 45 }, "M_cr")).toBeNear(3.1 * 12.5));

  it("takes the effective inertia of table 24.2.3.5", () => {
    const forces = { M_left: 0, M_mid: 84, M_right: 0, V_left: 56, V_right: 56, Ms_mid: 60 };
    const beam = {
      basis: ACI,
      b: 30,
      h: 50,
      L: 6,
      ...forces,
      cover: 4,
      d: 44,
      bars_mid: "3Ø20",
      partitions: "brittle",
    };
    const nAs = (200000 / 23500) * 3 * Math.PI;
    const x = (nAs / 30) * (Math.sqrt(1 + (60 * 44) / nAs) - 1);
    const [I_g, I_cr] = [312500, 10 * x ** 3 + nAs * (44 - x) ** 2];
    expect(line("BEAM", beam, "I_e")).toBeNear(I_cr / (1 - ((2 / 3) * (38.75 / 60)) ** 2 * (1 - I_cr / I_g)));
  });
});

describe("anchorage", () => {
  const bar = (B, diameter, more, key = "l_net") =>
    rc("ANCHORAGE", { basis: B, diameter, position: "good", ...more }, key);

  it("grows with the steel's grade, and shrinks for a small bar", () => {
    expect(bar(us(4000, 80000), 1)).toBeNear((0.075 * 80000 * 1.15) / ROOT);
    expect(bar(US, 0.75)).toBeNear((0.075 * 60000 * 0.8 * 0.75) / ROOT);
    expect(bar(ACI, 18) / bar(CIRSOC_25, 18)).toBeNear(0.8);
  });

  it("gives each code its own hook, which excess steel does not shorten", () => {
    const hook = { hook: true, use: 0.5, cover: 9 };
    expect(bar(ACI, 32, hook)).toBeNear((420 * 1.25 * (25 / 105 + 0.6) * 32 ** 1.5) / (23 * 5) / 10);
    expect(bar(CIRSOC_25, 32, hook)).toBeNear((0.24 * 420 * 1.15 * 3.2) / 5);
  });

  it("laps compressed bars by their grade", () => {
    const lap = (B, diameter) => bar(B, diameter, { compression: true }, "l_lap");
    expect(lap(US, 1)).toBeNear(30);
    expect(lap(us(2500, 80000), 1)).toBeNear(64);
    expect(lap(us(10000, 100000), 1)).toBeNear(1.3 * 0.075 * 1000 * 1.3);
    expect(lap(CIRSOC_25, 20)).toBeNear(58.8);
  });

  it("develops a bar too thick to lap", () => {
    expect(bar(CIRSOC_25, 40)).toBeNear((420 * 4) / 5.5);
    expect(bar(CIRSOC_25, 40, {}, "l_lap")).toEqual(error("#N/A", /no lap in a bar over 32 mm/));
    expect(bar(CIRSOC, 40)).toEqual(error("#VALUE!", /at most 32 mm/));
  });
});

it.each([
  [US, { exposure: "mild", slab: true }, 0.75],
  [US, { exposure: "moderate", diameter: 0.625 }, 1.5],
  [US, { exposure: "moderate", diameter: 0.75 }, 2],
  [US, { exposure: "ground" }, 3],
  [CIRSOC_25, { exposure: "A1", slab: true, diameter: 25 }, 3.5],
  [CIRSOC_25, { exposure: "A2", intense: true }, 4],
])("covers as table 20.5.1.3.1 does: %s, %j", (B, args, cover) =>
  expect(rc("COVER", { basis: B, ...args })).toBeNear(cover),
);

it("leaves the cover in chlorides to a study", () =>
  expect(rc("COVER", { basis: CIRSOC_25, exposure: "M1" })).toEqual(error("#N/A", /study/)));

it("combines with the wind at strength level, and 0.9 on the weight only against wind and earthquake", () => {
  const extremes = (effects) => cells("COMBINE", { basis: ACI, ...effects, show: [["max", "min"]] })[0];
  expect(extremes({ G: 100, Q: 20, W: 80 })).toEqual([220, 10].map((U) => expect.closeTo(U, 9)));
  expect(extremes({ G: 100, Q: -50 })).toEqual([140, 40].map((U) => expect.closeTo(U, 9)));
});

it("ties a corbel by bending and shear friction alone", () => {
  // Past the span of EHE-08's strut. The pull is a fifth of the load.
  const An = 60e3 / 315;
  const Af = ((300e3 * 400) / 315 + An * 50) / (0.85 * 450);
  expect(rc("CORBEL", { basis: ACI, F: 300, a: 40, d: 45, h_root: 50 })).toBeNear((Af + An) / 100);
  const strong = basis("ACI-318-19", "kN", 40, 420);
  expect(rc("CORBEL", { basis: strong, F: 300, a: 20, d: 45 }, "b_min")).toBeNear(30e3 / (0.75 * 6.5 * 450));
});

describe("a wall", () => {
  const bars = { vertical: "Ø10/25", horizontal: "Ø10/25" };
  const wall = {
    basis: ACI,
    length: 4,
    t: 20,
    height: 7,
    D: 600,
    V: 400,
    M: 2000,
    R: 1.5,
    ...bars,
    storeys: 2,
    clear: 3,
  };

  it("resists shear on its whole length", () => {
    const rho = (50 * Math.PI) / (200 * 250);
    expect(rc("SHEARWALL", wall, "V_rd")).toBeNear(0.75 * (0.21 * 5 + rho * 420) * 800);
    expect(rc("SHEARWALL", wall, "V_max")).toBeNear(0.75 * 0.66 * 5 * 800);
  });

  it("names the seismic rules as not checked, and is refused if it counts on ductility", () => {
    expect(rc("SHEARWALL", wall, "unchecked")).toMatch(/Seismic rules for walls/);
    expect(rc("SHEARWALL", { ...wall, R: 5 })).toEqual(error("#N/A", /only ordinary walls/));
  });
});

it("prints ACI's symbols, at a place too", () => {
  expect(rc("ABOUT", { basis: US, function: "BEAM", name: "Md_left" }, "symbol")).toBe("Mu_l");
  const rows = steps("MRD", { basis: US, b: 12, h: 20, As: 2, d: 17.5, M: 100 });
  expect(rows.map(([symbol]) => symbol)).toEqual(expect.arrayContaining(["f'c", "fy", "Mu", "φMn"]));
  expect(rows.flat().join(" ")).not.toMatch(/fck|fcd|fyd|_Ed|_Rd/);
});
