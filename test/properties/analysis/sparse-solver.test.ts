import fc from "fast-check";
import { Factor, Mechanism, solverOf } from "../../../src/core/analysis/sparse-cholesky";
import { Ordering, SparseMatrix } from "../../../src/core/analysis/sparse-matrix";
import { runToEnd } from "../../../src/core/task";

const COUPLING = [
  [4, 1, -1],
  [1, 3, 0.5],
  [-1, 0.5, 2],
];
/** A spring that couples all three unknowns of two nodes. */
const SPRING = [0, 1, 2, 3, 4, 5].flatMap((i) =>
  [0, 1, 2, 3, 4, 5].map((j) => (i < 3 === j < 3 ? 1 : -1) * COUPLING[i % 3][j % 3]),
);

function network(points, pairs) {
  const ordering = new Ordering({ x: points.map(([x]) => x), y: points.map(([, y]) => y), links: pairs.flat() });
  const matrix = new SparseMatrix(ordering);
  for (const pair of pairs) matrix.add(pair, SPRING);
  return matrix;
}

describe("the sparse solver", () => {
  it("finds the displacements that made the forces, on any network, with parts that are apart or coincide", () => {
    const point = fc.tuple(fc.nat(12), fc.nat(12));
    fc.assert(
      fc.property(fc.array(point, { minLength: 1, maxLength: 220, size: "max" }), (points) => {
        const pairs = points.flatMap(([x, y], a) =>
          points.slice(0, a).flatMap(([p, q], b) => (Math.hypot(x - p, y - q) < 1.5 ? [[a, b]] : [])),
        );
        const matrix = network(points, pairs);
        const u = points.flatMap((_, n) => [0, 1, 2].map((i) => ((n + i) % 7 ? Math.sin(3 * n + i) : 0)));
        const forces = u.map((value) => 0.1 * value);
        u.forEach((value, k) => {
          matrix.addSpring(Math.floor(k / 3), k % 3, 0.1);
          if (!value) matrix.hold(Math.floor(k / 3), k % 3);
        });
        for (const pair of pairs)
          SPRING.forEach((k, at) => {
            const [i, j] = [Math.floor(at / 6), at % 6].map((each) => 3 * pair[each < 3 ? 0 : 1] + (each % 3));
            forces[i] += k * u[j];
          });
        const found = runToEnd(new Factor(matrix).factorise()).solve(forces);
        expect(Math.max(...u.map((value, k) => Math.abs(value - found[k])))).toBeLessThan(1e-10);
        expect(Math.max(...matrix.times(u).map((value, k) => Math.abs(value - forces[k])))).toBeLessThan(1e-10);
      }),
      { numRuns: 20 },
    );
  });

  it("names a node of the part that nothing holds, and solves again once it is held", () => {
    const points = Array.from({ length: 30 }, (_, n) => [n, 0]);
    const matrix = network(
      points,
      points.slice(1).flatMap((_, n) => (n === 19 ? [] : [[n, n + 1]])),
    );
    for (const i of [0, 1, 2]) matrix.hold(0, i);
    const factor = new Factor(matrix);
    let thrown;
    try {
      runToEnd(factor.factorise());
    } catch (error) {
      thrown = error;
    }
    expect(thrown).toBeInstanceOf(Mechanism);
    expect(thrown.node).toBeGreaterThanOrEqual(20);

    for (const i of [0, 1, 2]) matrix.hold(20, i);
    const forces = points.flatMap((_, n) => (n === 29 ? COUPLING[0] : [0, 0, 0]));
    expect(runToEnd(factor.factorise()).solve(forces)[3 * 29]).toBeCloseTo(9, 10);
  });

  it("solves a full matrix whose size is no multiple of three", () => {
    const solve = solverOf([
      [4, 2],
      [2, 3],
    ]);
    expect(solve([8, 8])).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)]);
  });
});
