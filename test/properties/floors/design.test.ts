import fc from "fast-check";
import { ALL_CODES, cells } from "../../support/call";

const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const some = (length) => fc.array(share, { minLength: length, maxLength: length });

/** Five skew sides, on four columns that are out of line. */
const floors = fc.noShrink(
  fc.record({
    basis: fc.constantFrom(...ALL_CODES),
    turn: share,
    radii: some(5),
    places: some(8),
    q: fc.integer({ min: 6, max: 11 }),
  }),
);

function floorOf({ basis, turn, radii, places, q }, factor = 1) {
  const at = (part, r) => [Math.cos, Math.sin].map((f) => Number((10 + r * f(2 * Math.PI * (turn + part))).toFixed(2)));
  return {
    basis,
    outline: radii.map((r, i) => at(i / 5, 4.6 + 0.8 * r)),
    h: 26,
    supports: [0, 1, 2, 3].map((i) => ["column", ...at((i + 0.3 * places[i]) / 4, 2.4 + places[i + 4]), 0, 0, 35, 35]),
    loads: [["G", factor * q]],
    cover: 3,
    mesh: 0.7,
  };
}

function table(floor, show) {
  const [headings, ...rows] = cells("FLOOR", { ...floor, show });
  return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}

/** The part of a convex outline beyond a line, and the two points where the line crosses it. */
function beyond(outline, side) {
  const [part, ends] = [[], []];
  outline.forEach((a, i) => {
    const b = outline[(i + 1) % outline.length];
    if (side(a) >= 0) part.push(a);
    if (side(a) * side(b) >= 0) return;
    ends.push(a.map((v, k) => v + ((b[k] - v) * side(a)) / (side(a) - side(b))));
    part.push(ends.at(-1));
  });
  return { part, ends };
}

/** ∫ side dA, by triangles from the first corner. */
const firstMoment = ([a, ...rest], side) =>
  rest.slice(1).reduce((total, c, i) => {
    const b = rest[i];
    const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    return total + (area * (side(a) + side(b) + side(c))) / 3;
  }, 0);

describe("FLOOR's design of an irregular floor", () => {
  it("resists, along any straight yield line, the moment that statics puts on it", () => {
    fc.assert(
      fc.property(floors, (given) => {
        const floor = floorOf(given);
        const bars = table(floor, "bars");
        const reactions = cells("FLOOR", { ...floor, show: "reactions" }).flat();
        const factor = cells("COMBINE", { basis: floor.basis, G: 1 })[0][0];
        /** The moment that the bars at a point were checked for; a band counts short of its ends. */
        const strength = ([x, y], face, direction) => {
          const [dx, dy] = direction === "x" ? [0.15, 0] : [0, 0.15];
          const covers = (row) =>
            row.kind === "mesh" || (x >= row.x1 + dx && x <= row.x2 - dx && y >= row.y1 + dy && y <= row.y2 - dy);
          return Math.max(
            ...bars
              .filter((row) => row.face === face && row.direction === direction && covers(row))
              .map(({ m_Ed }) => m_Ed),
          );
        };
        for (let angle = 0.05; angle < Math.PI; angle += Math.PI / 7) {
          const [nx, ny] = [Math.cos(angle), Math.sin(angle)];
          const along = ([x, y]) => (x - 10) * nx + (y - 10) * ny;
          const faces = floor.supports.flatMap(([, x, y]) => [-0.25, 0.25].map((off) => along([x, y]) + off));
          for (const offset of [-1, 0, 1, ...faces]) {
            const side = (point) => along(point) - offset;
            // A column's own area carries what crosses it.
            if (floor.supports.some(([, x, y]) => Math.abs(side([x, y])) < 0.249)) continue;
            const {
              part,
              ends: [a, b],
            } = beyond(floor.outline, side);
            const lifted = floor.supports.reduce((M, [, x, y], i) => M + reactions[i] * Math.max(side([x, y]), 0), 0);
            const M = factor * (lifted - given.q * firstMoment(part, side));
            const face = M > 0 ? "bottom" : "top";
            const points = Array.from({ length: 100 }, (_, i) => a.map((v, k) => v + ((b[k] - v) * (i + 0.5)) / 100));
            const mean =
              points.reduce(
                (all, at) => all + strength(at, face, "x") * nx * nx + strength(at, face, "y") * ny * ny,
                0,
              ) / 100;
            expect(mean * Math.hypot(b[0] - a[0], b[1] - a[1])).toBeGreaterThan(Math.abs(M));
          }
        }
      }),
      { numRuns: 6 },
    );
  });

  it("finds the same moments and punching stresses after a quarter turn", () => {
    fc.assert(
      fc.property(floors, (given) => {
        const floor = floorOf(given);
        const turned = {
          ...floor,
          outer: "y",
          outline: floor.outline.map(([x, y]) => [-y, x]),
          supports: floor.supports.map(([kind, x, y, ...rest]) => [kind, -y, x, ...rest]),
        };
        const [a, b] = [floor, turned].map((each) => [
          Math.max(...table(each, "bars").map(({ m_Ed }) => m_Ed)),
          ...table(each, "punching").map(({ tau }) => tau),
        ]);
        a.forEach((value, i) => expect(Math.abs(b[i] / value - 1)).toBeLessThan(0.05));
      }),
      { numRuns: 3 },
    );
  });

  it("asks for more of a given mesh under more load", () => {
    fc.assert(
      fc.property(floors, (given) => {
        const ratios = (factor) =>
          cells("FLOOR", {
            ...floorOf(given, factor),
            top: "Ø12/15",
            bottom: "Ø12/15",
            mesh_only: true,
            show: [["ratio_M", "ratio_P", "ratio_V"]],
          })[0];
        const [light, heavy] = [ratios(1), ratios(1.3)];
        light.forEach((ratio, i) => expect(heavy[i]).toBeGreaterThanOrEqual(ratio));
      }),
      { numRuns: 3 },
    );
  });
});
