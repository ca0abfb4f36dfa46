import fc from "fast-check";
import { enclosedBy, perimeterAt, plasticModulus } from "../../../src/core/foundations/footing/perimeter";
import { integralsOf, rectangle } from "../../../src/core/foundations/footing/plan";
import { pressureUnder, resultantOn } from "../../../src/core/foundations/footing/pressure";
import { ALL_CODES, cells } from "../../support/call";

const whole = (min, max) => fc.integer({ min, max });
const hundredths = (min, max) => whole(min, max).map((value) => value / 100);
const orNone = (values) => fc.oneof(fc.constant(0), values);
const code = fc.constantFrom(...ALL_CODES);
const read = (name, args, keys) => cells(name, { ...args, show: [keys] })[0];
const alike = (values) => values.map((value) => (typeof value === "number" ? expect.closeTo(value, 3) : value));

const loads = {
  N_g: whole(150, 900),
  N_q: whole(1, 400),
  c1: whole(25, 60),
  c2: whole(25, 60),
  q_adm: whole(150, 400),
  M1_g: orNone(whole(-120, 120)),
  M2_q: orNone(whole(-120, 120)),
  H1_w: orNone(whole(-60, 60)),
  M2_w: orNone(whole(-90, 90)),
  e1: orNone(hundredths(-40, 40)),
  mu: fc.constant(0.5),
};
const pad = fc
  .record({ ...loads, basis: code, B1: hundredths(150, 350), B2: hundredths(150, 350), h: whole(35, 80) })
  .map((args) => ({ ...args, d: args.h - 10 }));

it("the pressure balances a load anywhere on the base", () => {
  const place = whole(-498, 498).map((value) => value / 1000);
  fc.assert(
    fc.property(whole(500, 6000), whole(500, 6000), place, place, (B1, B2, x, y) => {
      const base = rectangle([-B1 / 2, B1 / 2], [-B2 / 2, B2 / 2]);
      const { F, moments } = resultantOn(pressureUnder([B1, B2], 1e6, [x * B1, y * B2]), base);
      expect([F / 1e6, moments[0] / F / B1, moments[1] / F / B2]).toEqual([1, x, y].map((v) => expect.closeTo(v, 6)));
    }),
  );
});

it("a perimeter has the length, centroid, modulus and area of a fine polygon", () => {
  const sides = fc.tuple(fc.boolean(), fc.boolean()).filter((open) => open.includes(false));
  fc.assert(
    fc.property(whole(20, 90), whole(20, 90), whole(10, 120), sides, sides, (c1, c2, a, first, second) => {
      const [c, v, open] = [
        [c1, c2],
        [
          [15, 40],
          [70, 5],
        ],
        [first, second],
      ];
      // The line at a from a column that runs far out through the open sides, cut off at the footing's edges.
      const end = (axis, side, beyond) => (2 * side - 1) * (c[axis] / 2 + (open[axis][side] ? v[axis][side] : beyond));
      const pieces = [];
      for (const axis of [0, 1])
        for (const side of [0, 1].filter((each) => !open[axis][each])) {
          const [from, to] = [end(1 - axis, 0, 0), end(1 - axis, 1, 0)];
          for (let i = 0.5; i < 100; i++) {
            const point = [end(axis, side, a), from + ((to - from) * i) / 100];
            pieces.push({ x: point[axis], length: (to - from) / 100 });
          }
          for (let i = 0.5; !axis && i < 100; i++) {
            const x = end(0, side, a * Math.cos((i * Math.PI) / 200));
            pieces.push({ x, length: (second.filter((isOpen) => !isOpen).length * a * Math.PI) / 200 });
          }
        }
      const total = (of) => pieces.reduce((sum, piece) => sum + of(piece.x) * piece.length, 0);
      const centroid = total((x) => x) / total(() => 1);
      const corners = open.map((each) => each.filter((isOpen) => !isOpen).length).reduce((p, q) => p * q);
      const area = (end(0, 1, a) - end(0, 0, a)) * (end(1, 1, a) - end(1, 0, a)) - corners * (1 - Math.PI / 4) * a * a;
      const found = perimeterAt({ c, v }, open, a, "round");
      expect(found.centroid[0]).toBeCloseTo(centroid, 2);
      expect([
        found.length / total(() => 1),
        plasticModulus(found, 0) / total((x) => Math.abs(x - centroid)),
        integralsOf(enclosedBy(found, [7, -3])).A / area,
      ]).toEqual(alike([1, 1, 1]));
    }),
    { numRuns: 40 },
  );
});

const WHOLE = ["ok", "ratio", "contact", "ratio_p"];
const along = (n) => ["M", "V", "As", "bars", "As_top", "ends"].map((key) => `${key}_${n}`);

it("a footing that is turned or mirrored is the same footing", () => {
  fc.assert(
    fc.property(pad, (args) => {
      const swap = (name) => name.replace(/[12]/, (n) => String(3 - Number(n)));
      const turned = Object.fromEntries(Object.entries(args).map(([name, value]) => [swap(name), value]));
      const mirrored = { ...args, M1_g: -args.M1_g, H1_w: -args.H1_w, e1: -args.e1 };
      const own = alike(read("FOOTING", args, [...WHOLE, ...along(1), ...along(2)]));
      expect(read("FOOTING", turned, [...WHOLE, ...along(2), ...along(1)])).toEqual(own);
      expect(read("FOOTING", mirrored, [...WHOLE, ...along(1), ...along(2)])).toEqual(own);
    }),
    { numRuns: 30 },
  );
});

it("more imposed load and more wind never turn a FAIL into a PASS", () => {
  const bars = { bars_1: "Ø16/15", bars_2: "Ø16/15", bars_top_1: "Ø16/15", bars_top_2: "Ø16/15" };
  fc.assert(
    fc.property(pad, hundredths(101, 250), (args, k) => {
      const more = { N_q: k * args.N_q, M2_q: k * args.M2_q, H1_w: k * args.H1_w, M2_w: k * args.M2_w };
      const [[before], [after]] = [{}, more].map((each) => read("FOOTING", { ...args, ...bars, ...each }, ["ok"]));
      expect([before, after]).not.toEqual([false, true]);
    }),
    { numRuns: 40 },
  );
});

it("the least footing passes with its own bars, and fails a step smaller or thinner", () => {
  fc.assert(
    fc.property(fc.record({ ...loads, basis: code, starters: fc.constant("8Ø25") }), (args) => {
      const keys = ["B1", "B2", "h", "d", "bars_1", "bars_2", "bars_top_1", "bars_top_2"];
      const chosen = read("FOOTINGSIZE", args, keys).map((value, i) => [keys[i], value === "–" ? "" : value]);
      const found = Object.fromEntries(chosen);
      const passes = (changes) => read("FOOTING", { ...args, ...found, ...changes }, ["ok"])[0] === true;
      const free = { bars_1: "", bars_2: "", bars_top_1: "", bars_top_2: "" };
      const [smaller, thinner] = [
        { B1: found.B1 - 0.05, B2: found.B2 - 0.05 },
        { h: found.h - 5, d: found.d - 5 },
      ];
      expect([{ ends: "bent" }, { ...free, ...smaller }, { ...free, ...thinner }].map(passes)).toEqual([
        true,
        false,
        false,
      ]);
    }),
    { numRuns: 12 },
  );
});
