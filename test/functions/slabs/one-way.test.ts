// Expected values are hand calculations, written out beside each.
import { call, near } from "../../support/by-hand";
import { basis } from "../../support/call";

it("weighs a flight and checks its anchors", () => {
  const stair = { L: 3, h: 16, d: 13, g: 1, q: 3, riser: 18, tread: 24, anchors: "Ø8/20", embedment: 10 };
  const q = 1.35 * (25 * (0.2 + 0.09) + 1) + 4.5;
  expect(call("SLAB", stair, "q_d", "M_d", "V_anchors")).toEqual(near(q, (q * 9) / 8, (5 * 100 * 8 * 25 * 0.6) / 1500));
});

it("creeps an uncracked slab", () => {
  const perLoad = (5 * 2000 ** 4) / (384 * 25000 * ((1000 * 200 ** 3) / 12));
  const slab = { basis: basis("EHE-08", "kN", 25, 500, "Ec=25000"), L: 2, h: 20, d: 17, g: 2, q: 3 };
  expect(call("SLAB", slab, "f_total")).toEqual(near(perLoad * (5 * 2.5 + 2 * 2.3 + 3 * 1.24)));
});

it("adds bars only where the base mesh is not enough", () => {
  const zone = { width: 1, h: 15, d: 13, base: "Ø10/20" };
  expect(call("SLABZONE", { ...zone, M: 20 }, "bars", "ok")).toEqual(["–", true]);
  expect(call("SLABZONE", { ...zone, M: 35 }, "bars", "ok")).toEqual(["Ø10/20", true]);
  expect(call("SLABZONE", { ...zone, M: 60, bars: "Ø8/20" }, "ok")).toEqual([false]);
});
