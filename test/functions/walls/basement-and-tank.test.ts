// Expected values are hand calculations, written out beside each.
import { call, near } from "../../support/by-hand";
import { CIRSOC } from "../../support/call";

it("adds a surcharge to a basement wall", () => {
  // K = 0.5: 5 kPa uniform and 30 kPa at the base. V = 22.5 − 5·z − 5·z².
  const z = (Math.sqrt(19) - 1) / 2;
  const M = 22.5 * z - 2.5 * z * z - (5 * z ** 3) / 3;
  expect(call("BASEMENTWALL", { H: 3, gamma: 20, phi: 30, surcharge: 10 }, "E", "R_top", "M_max", "M_d")).toEqual(
    near(60, 22.5, M, 1.5 * M),
  );
});

it("gives a tank's crack width only where it cracks", () => {
  const wall = { M_d: 22, N_d: -30, h: 13, d: 9.5, bars: "Ø12/10", N: -20 };
  expect(call("TANK", { ...wall, M: 6 }, "w_k")).toEqual([0]);
  expect(call("TANK", { ...wall, M: 15 }, "w_k")[0]).toBeGreaterThan(0.05);
  expect(call("TANK", { ...wall, M: 15, basis: CIRSOC }, "status")).toEqual([expect.stringMatching(/no crack width/)]);
});
