import fc from "fast-check";
import { floorColumn, floorOf, padded } from "../../support/floors";

const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
/** How far a support is drawn in from where it was meant, in m: round the distance at which points merge. */
const slip = fc.constantFrom(0, 0, 1e-9, 0.004, 0.009, 0.011, 0.03, 0.2);

/** A star-shaped slab with an opening, a support at each corner or edge, and an inner wall. */
const floors = fc.noShrink(
  fc
    .array(fc.tuple(share, share, fc.constantFrom("column", "wall", "fixed", "beam"), slip, slip), {
      minLength: 5,
      maxLength: 8,
    })
    .map((corners) => {
      const ring = corners.map(([turn, reach], i) => {
        const angle = (2 * Math.PI * (i + turn / 3)) / corners.length;
        return [Math.cos(angle), Math.sin(angle)].map((part) => (5 + 2 * reach) * part);
      });
      const drawnIn = (i, by) => ring[i % ring.length].map((part) => part * (1 - by / 6));
      const supports = corners.map(([, , kind, first, second], i) =>
        kind === "column"
          ? { kind, points: [drawnIn(i, first)] }
          : { kind, points: [drawnIn(i, first), drawnIn(i + 1, second)] },
      );
      const inner = {
        kind: "fixed",
        points: [
          [-2, -1],
          [1, -2],
        ],
      };
      return {
        ring,
        hole: [
          [0.3, 0.4],
          [1.7, 0.6],
          [1, 1.9],
        ],
        supports: [...supports, inner],
      };
    }),
);

function call({ ring, hole, supports }, angle, mesh, [dx, dy] = [0, 0]) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const moved = ([x, y]) => [dx + x * cos - y * sin, dy + x * sin + y * cos];
  return {
    outline: [...ring.map(moved), [null, null], ...hole.map(moved)],
    h: 20,
    supports: padded(
      supports.map(({ kind, points }) => [kind, ...points.flatMap(moved), ...(kind === "beam" ? [25, 50] : [])]),
    ),
    loads: padded([
      ["G", 10],
      ["Q", null, ...moved([-2, 1]), ...moved([-0.5, 2]), 8],
    ]),
    at: [moved([-1.5, 1.5]), moved([2.5, -0.5])],
    mesh,
  };
}

const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], i) => sum + x * ring.at(i - 1)[1] - y * ring.at(i - 1)[0], 0)) / 2;

describe("a random floor", () => {
  it("has reactions that balance its loads to a millionth", () => {
    fc.assert(
      fc.property(floors, share, (floor, turn) => {
        const load = 10 * (areaOf(floor.ring) - areaOf(floor.hole)) + 8 * Math.hypot(1.5, 1);
        const reactions = floorColumn(call(floor, 7 * turn, 1.2), "reactions");
        expect(Math.abs(reactions.reduce((sum, R) => sum + (R || 0), 0) / load - 1)).toBeLessThan(1e-6);
      }),
      { numRuns: 30 },
    );
  });

  it("is the same when its plan is turned and moved, and when its outline starts elsewhere", () => {
    const resultsOf = (args) => {
      const [mx, my] = ["mx", "my"].map((key) => floorColumn(args, key));
      return [[...floorColumn(args, "w"), ...floorColumn(args, "w_max")], mx.map((m, i) => m + my[i])];
    };
    fc.assert(
      fc.property(floors, share, (floor, turn) => {
        const [w, m] = resultsOf(call(floor, 0, 0.4));
        const [turnedW, turnedM] = resultsOf(
          call({ ...floor, ring: floor.ring.toReversed() }, 7 * turn, 0.4, [120, -45]),
        );
        w.forEach((value, i) => expect(Math.abs(turnedW[i] - value)).toBeLessThan(0.02 * w[2]));
        m.forEach((value, i) => expect(Math.abs(turnedM[i] - value)).toBeLessThan(0.03 * Math.abs(value) + 1));
      }),
      { numRuns: 5 },
    );
  });

  it("on columns alone has reactions and moments that balance about any point", () => {
    fc.assert(
      fc.property(floors, share, ({ ring }, place) => {
        const supports = ring.map((at, i) => ["column", ...at, 0, 0, 30, 50, i % 2 ? 3 : 0]);
        const loads = [["G", 0, place, -1, 0, 0, 0, 100, 20, -30]];
        const { service } = floorOf({ outline: ring, h: 20, supports, loads, mesh: 1.2 });
        const about = (axis, M) =>
          service.supports.reduce((sum, each, i) => sum + (each.N * ring[i][axis]) / 1e3 + each[M] / 1e6, 0);
        expect([about(0, "My"), about(1, "Mx")]).toEqual([expect.closeTo(100 * place - 30, 3), expect.closeTo(-80, 3)]);
      }),
      { numRuns: 10 },
    );
  });
});
