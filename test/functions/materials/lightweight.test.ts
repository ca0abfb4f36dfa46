// The basis's density and lambda, in each CIRSOC-201 check that the code has them reach.
import { basis, cells, error, rc } from "../../support/call";

const of = (overrides?) => basis("CIRSOC-201", "kN", 25, 420, overrides);
const [NORMAL, LIGHT, SANDED] = [of(), of("density=1600"), of("density=1600; lambda=0.85")];

/** 0.043·1600^1.5 over 4700. */
const MODULUS = 2752 / 4700;
const DEPTH = 1.65 - 0.0003 * 1600;

const section = { b: 20, h: 40, d: 36 };
const web = { V: 150, bw: 20, d: 36 };
const joint = { N: 150, position: "interior", c1: 30, c2: 30, d: 18 };
const bar = { diameter: 16, position: "I" };
const beam = {
  b: 20,
  h: 40,
  L: 5,
  M_left: 0,
  M_mid: 40,
  M_right: 0,
  V_left: 50,
  V_right: 50,
  cover: 2,
  support: "simple",
  d: 36,
};
const slab = { L: 3, h: 20, d: 17, g: 1, q: 2 };

it.each([
  ["MATERIAL", "Ec", {}, MODULUS, MODULUS],
  ["MATERIAL", "fctm", {}, 0.75, 0.85],
  ["INERTIA", "n", { ...section, As: 4 }, 1 / MODULUS, 1 / MODULUS],
  ["SCANLON", "f_mid", { ln: 5, M_left: 10, M_mid: 20, M_right: 10, I: 1e5 }, 1 / MODULUS, 1 / MODULUS],
  ["ELASTICLINE", "f_mid", { ln: 5, q: 10, M_left: 10, M_right: 10, I: 1e5 }, 1 / MODULUS, 1 / MODULUS],
  ["DRIFT", "drift", { z: 3, F: 100, I: 1 }, 1 / MODULUS, 1 / MODULUS],
  ["SHEAR", "V_c", web, 0.75, 0.85],
  ["SHEAR", "V_c", { ...web, N: 3000, h: 40 }, 0.75, 0.85],
  ["SHEAR", "V_plain", web, 0.75, 0.85],
  ["SHEAR", "Asw_min", web, 1, 1],
  ["BEAM", "h_min", beam, DEPTH, DEPTH],
  ["SLAB", "V_rd", slab, 0.75, 0.85],
  ["SLAB", "g_self", slab, 1700 / 2500, 1700 / 2500],
  ["BASEMENTWALL", "V_rd", { H: 3, gamma: 18, phi: 30, t: 25, d: 20 }, 0.75, 0.85],
  ["PUNCHING", "tau_rd", joint, 0.75, 0.85],
  ["PUNCHING", "ratio_max", joint, 1 / 0.75, 1 / 0.85],
  ["PUNCHING", "u_out", { ...joint, N: 600 }, 1 / 0.75, 1 / 0.85],
  ["ANCHORAGE", "l_b", bar, 1.3, 1.3],
  ["ANCHORAGE", "l_lap", bar, 1.3, 1.3],
  ["ANCHORAGE", "l_net", { ...bar, hook: true }, 1.3, 1.3],
  ["ANCHORAGE", "l_b", { ...bar, compression: true }, 1, 1],
  ["HMIN", "h_min", { span: 4, member: "slab", support: "simple" }, DEPTH, DEPTH],
  ["CORBEL", "T", { F: 300, a: 20, d: 45 }, 1 / 0.75, 1 / 0.85],
  ["MRD", "M_rd", { ...section, As: 4 }, 1, 1],
  ["AXIAL", "N_rd", { b: 20, h: 20, As: 4.52 }, 1, 1],
])("%s's %s changes by the code's factor (%#)", (name, key, args, light, sanded) => {
  const [normal, ...others] = [NORMAL, LIGHT, SANDED].map((B) => rc(name, { basis: B, ...args }, key));
  expect(others.map((value) => value / normal)).toEqual([expect.toBeNear(light), expect.toBeNear(sanded)]);
});

it("cracks at 0.625·λ·√f'c", () => {
  const [M_cr, I, y_t] = cells("INERTIA", {
    basis: LIGHT,
    ...section,
    As: 4,
    show: [["M_cr", "I_uncracked", "y_t"]],
  })[0];
  expect((M_cr * 1000 * y_t) / I).toBeNear(0.625 * 0.75 * 5);
});

it("leaves the stirrups' own limit unreduced, as 11.2.1 excepts it", () =>
  expect(rc("SHEAR", { basis: LIGHT, ...web }, "V_max")).toBeNear(0.75 * (0.75 / 6 + 2 / 3) * 5 * 72));

it("keeps a strap beam's tie at least that of a lightweight corbel", () =>
  expect(rc("STRAPBEAM", { basis: LIGHT, N: 100, e: 20, L: 6, d: 80 }, "T")).toBeNear(100 / (1.4 * 0.75) + 0.1 * 105));

it("magnifies a slender column's moment with the lower modulus", () => {
  const Pc = (Math.PI ** 2 * 0.4 * 13_760 * (300 ** 4 / 12)) / 1.6 / 4000 ** 2;
  const column = { basis: LIGHT, N: 400, M1: 20, M2: 20, h: 30, l0: 4, b: 30 };
  expect(rc("ETOT", column)).toBeNear(5 / (1 - 400e3 / (0.75 * Pc)));
});

it("floors the depth's factor at 1.09, and drops it at 2000 kg/m³", () => {
  const depth = (density) =>
    rc("HMIN", { basis: of(`density=${density}`), span: 4, member: "slab", support: "simple" });
  expect([depth(1950), depth(2000)]).toEqual([expect.toBeNear(21.8), expect.toBeNear(20)]);
});

it.each([
  ["density=1600; lambda=1", 1.3],
  ["lambda=0.85", 1.3],
  ["density=1600; lambda=0.5", 2],
])("lengthens an anchorage under %s", (overrides, factor) =>
  expect(rc("ANCHORAGE", { basis: of(overrides), ...bar }, "l_b")).toBeNear(
    factor * rc("ANCHORAGE", { basis: NORMAL, ...bar }, "l_b"),
  ),
);

it("refuses bonded anchors in lightweight concrete", () =>
  expect(rc("SLAB", { basis: LIGHT, ...slab, anchors: "Ø8/20", embedment: 10 })).toEqual(
    error("#N/A", /^anchors: .*lightweight/),
  ));

it("says when lambda comes without a density", () => {
  expect(rc("MATERIAL", { basis: of("lambda=0.75") }, "notes")).toMatch(/lambda is given without density/);
  expect(rc("MATERIAL", { basis: SANDED }, "notes")).toBe("");
});

it("closes any working with the structural minimum, where fck is under it", () => {
  const weak = basis("CIRSOC-201", "kgf", 130, 4200, "lang=es");
  const last = (B) => cells("SHEAR", { basis: B, ...web, show: "all" }).at(-1);
  expect(last(weak)).toEqual([
    "fck_min",
    expect.stringMatching(/^fck es menor/),
    "fck < fck_min",
    200,
    "kgf/cm²",
    "CIRSOC-201",
  ]);
  expect(last([[NORMAL, weak]]).slice(3, 5)).toEqual(["–", expect.any(Number)]);
  expect(last(NORMAL)[0]).toBe("s_max");
});
