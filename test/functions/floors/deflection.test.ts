import { USUAL_HISTORY } from "../../../src/core/analysis/load-stages";
import { CODES } from "../../../src/core/codes";
import { floorDeflection } from "../../../src/core/floors/deflection";
import { worstSags } from "../../../src/core/floors/deflection-limits";
import { deflectionAt } from "../../../src/core/floors/state";
import { runToEnd } from "../../../src/core/task";
import { basis, cells } from "../../support/call";
import { evenSteel, floorColumn, floorOf, padded, rectangle, within } from "../../support/floors";

const _ = null;
const LOADS = [
  ["self", _],
  ["G", 2],
  ["Q", 3],
];
const oneWay = (L) => ({
  outline: rectangle(L, 1),
  h: 20,
  nu: 0,
  mesh: 0.25,
  supports: [0, L].map((x) => ["wall", x, 0, x, 1]),
  loads: LOADS,
});

function sagsOf(args, steel = evenSteel(0.754, 170)) {
  const floor = floorOf(args);
  return runToEnd(worstSags(floor.plate, runToEnd(floorDeflection(floor, steel, USUAL_HISTORY))));
}

describe("FLOOR's cracked deflection", () => {
  it.each(CODES.map(({ name }) => name))("agrees with SLAB on a one-way strip under %s", (code) => {
    const B = basis(code, "kN", 25, 500);
    for (const [L, share] of [
      [2.8, 0.02],
      [5.5, 0.08],
    ]) {
      const slab = { basis: B, L, h: 20, d: 17, g: 2, q: 3, bars: "Ø12/15" };
      const [expected] = cells("SLAB", { ...slab, show: [["f_total", "f_active", "f_total_max", "f_active_max"]] });
      const { total, active } = sagsOf({ ...oneWay(L), basis: B });
      expect([total.f, active.f, total.limit, active.limit]).toEqual(within(share, ...expected));
    }
  });

  it("takes the meshes that are given as the steel placed", () => {
    const meshes = { ...oneWay(5.5), cover: 2.4, bottom: "Ø12/15", top: "Ø8/20", mesh_only: true };
    expect(floorColumn(meshes, "f_total")).toEqual(within(0.01, sagsOf(oneWay(5.5)).total.f));
    expect(floorColumn(meshes, "status")).toEqual([expect.stringMatching(/total deflection exceeds/)]);
    expect(floorColumn({ ...meshes, bottom: "Ø16/10" }, "f_total")[0]).toBeLessThan(floorColumn(meshes, "f_total")[0]);
  });

  it("follows McNeice's slab (1967) within a quarter, with CIRSOC-201's cracking stress", () => {
    const [a, B] = [0.9144, basis("CIRSOC-201", "kN", 38, 350, "Ec=28600")];
    const supports = rectangle(a, a).map((at) => ["column", ...at]);
    const found = [4.7, 5.73, 7.54, 9.03, 9.94].map((P) => {
      const loads = [["G", _, a / 2, a / 2, _, _, _, P]];
      const floor = floorOf({ basis: B, outline: rectangle(a, a), h: 4.445, nu: 0.15, mesh: 0.08, supports, loads });
      const { brief } = runToEnd(floorDeflection(floor, evenSteel(0.282, 33.3), USUAL_HISTORY));
      return deflectionAt(floor.plate, brief, floor.plate.locator.nearest({ x: 533.4, y: 457.2 }, 1)[0]);
    });
    expect(found).toEqual(within(0.25, 0.75, 1, 2, 3, 4));
  });

  it("loads one of two spans, and creeps each load from its own age", () => {
    const supports = [0, 3, 6].map((x) => ["wall", x, 0, x, 1]);
    const args = { ...oneWay(6), supports, at: [[1.5, 0.5]] };
    // Uncracked, in mm for each kN/m²: both spans loaded, and one. ξ is 0.5, 0.7, 1.2 and 2 at ½, 1, 6 and 60 months.
    const [both, one] = [81 / 192 / 20, (7 * 81) / 768 / 20];
    const total = both * (5 * 2.5 + 2 * 2.3) + one * 3 * (1 + 0.3 * 0.8);
    expect(["w_total", "w_active", "w_inst"].flatMap((key) => floorColumn(args, key))).toEqual(
      within(0.01, total, total - both * 5 * 1.2, both * 10),
    );
  });

  it("judges a cantilever by its free length, and a slab between beams by their spacing", () => {
    const cantilever = sagsOf({ ...oneWay(2), supports: [["fixed", 0, 0, 0, 1]] }).total;
    expect(cantilever).toMatchObject({ cantilever: true, L: 2000, limit: (1.6 * 2000) / 250 });
    const beams = [0, 3, 6].map((y) => ["beam", 0, y, 12, y, 40, 200]);
    const supports = padded([...beams, ...[0, 12].map((x) => ["wall", x, 0, x, 6])]);
    const ribbed = sagsOf(
      { ...oneWay(12), outline: rectangle(12, 6), h: 8, mesh: 0.6, supports },
      evenSteel(0.4, 60, { As: 8000, d: 1900 }),
    );
    expect([ribbed.total.L]).toEqual(within(0.01, 3000));
  });

  it("does not fail a slab for the short lip that rises beyond its wall", () => {
    expect(sagsOf({ ...oneWay(5), outline: rectangle(5.3, 1) }).total).toMatchObject({ cantilever: false });
  });

  it("gives no number where the trials do not settle, as on columns with no top steel", () => {
    const supports = [0, 6, 12].flatMap((x) => [0, 6].map((y) => ["column", x, y, _, _, 40, 40, 3, 3]));
    const slab = {
      basis: basis("EC2", "kN", 25, 500),
      outline: rectangle(12, 6),
      h: 16,
      supports,
      loads: LOADS,
      mesh: 0.6,
    };
    const faces = { top: { As: 0, d: 125 }, bottom: { As: 0.25, d: 125 } };
    expect(() => sagsOf(slab, { slab: () => ({ x: faces, y: faces }) })).toThrow("crackingNotSettled");
  });
});
