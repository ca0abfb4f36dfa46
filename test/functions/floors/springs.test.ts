import { error } from "../../support/call";
import { floorColumn, rectangle, within } from "../../support/floors";

const _ = null;
const soil = (ks) => [["soil", _, _, _, _, _, _, _, _, _, ks]];
const pointLoad = (x, y, P, ...more) => [["G", _, x, y, _, _, _, P, ...more]];

describe("FLOOR on springs", () => {
  const footing = { outline: rectangle(3, 2), h: 150, supports: soil(20000), mesh: 0.15 };

  it("settles evenly under an even load, with no moment", () => {
    const even = {
      ...footing,
      h: 30,
      loads: [["G", 100]],
      at: [
        [0, 0],
        [1.5, 1],
      ],
    };
    expect(floorColumn(even, "w")).toEqual(within(1e-6, 5, 5));
    expect(floorColumn(even, "mx")).toEqual([expect.closeTo(0, 4), expect.closeTo(0, 4)]);
  });

  it("lifts a rigid footing whose load is outside its kern, by a lever or by a moment", () => {
    for (const loads of [pointLoad(2.25, 1, 600), pointLoad(1.5, 1, 600, _, 450, 50, 50)])
      expect(floorColumn({ ...footing, loads }, [["contact", "p_max"]])).toEqual(within(0.015, 0.75, 1200 / 4.5));
  });

  it("agrees with Hetényi's long beam", () => {
    const beta = (30000 / (4 * 20000)) ** 0.25;
    const loads = [
      ["G", 50, _, _, _, _, _],
      ["G", _, 8, 0, 8, 1, 100],
    ];
    const beam = { outline: rectangle(16, 1), h: 20, nu: 0, supports: soil(30000), loads, mesh: 0.25 };
    expect(floorColumn({ ...beam, at: [[8, 0.5]] }, "pressure")).toEqual(within(0.005, 50 + 50 * beta));
    const decayed = Math.exp(-2 * beta) * (Math.cos(2 * beta) - Math.sin(2 * beta));
    expect(floorColumn({ ...beam, at: [[10, 0.5]] }, "mx")).toEqual(within(0.02, (25 / beta) * decayed));
  });

  it("lets go of a pile that would pull, and refuses a cap that overturns", () => {
    const supports = rectangle(2, 2, -1, -1).map((at) => ["pile", ...at, _, _, _, _, _, _, 1e5]);
    const cap = { outline: rectangle(3, 3, -1.5, -1.5), h: 100, supports, mesh: 0.4 };
    expect(floorColumn({ ...cap, loads: pointLoad(0.6, 0.6, 1000) }, "reactions")).toEqual([
      0,
      ...within(1e-6, 200, 600, 200),
    ]);
    expect(floorColumn({ ...cap, loads: pointLoad(1.2, 0, 1000) }, "reactions")).toEqual([error("#N/A", /overturns/)]);
    expect(floorColumn({ ...footing, loads: [["G", -5]] }, "w_max")).toEqual([error("#N/A", /lifts off/)]);
  });
});
