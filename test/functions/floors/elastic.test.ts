import { runToEnd } from "../../../src/core/task";
import { floorColumn, floorOf, linesRound, momentAlong, padded, rectangle, within } from "../../support/floors";
import MODELS from "./calculix.json";

const _ = null;
const SQUARE = rectangle(8, 8);
/** q·a⁴/D in mm, and q·a², for the square plates. */
const [W, M] = [(1000 * 10 * 8 ** 4 * 12 * 0.91) / (30e6 * 0.16 ** 3), 640];
const plate = { outline: SQUARE, h: 16, loads: [["G", 10]], nu: 0.3, mesh: 0.4 };
/** A metre of a beam 5 m long, with EI = 20 000 kN·m². */
const strip = { outline: rectangle(5, 1), h: 20, nu: 0, mesh: 0.2, at: [[2.5, 0.5]] };
const ENDS = [
  ["wall", 0, 0, 0, 1],
  ["wall", 5, 0, 5, 1],
];

describe("FLOOR, against Timoshenko and Woinowsky-Krieger", () => {
  it("gives a simply supported and a clamped square", () => {
    const at = [
      [4, 4],
      [0, 4],
    ];
    const [simple, clamped] = ["wall", "fixed"].map((kind) => ({ ...plate, at, supports: linesRound(kind, SQUARE) }));
    expect(floorColumn(simple, "w_max")).toEqual(within(0.005, 0.00406 * W));
    expect(floorColumn(simple, "mx")[0]).toEqual(within(0.005, 0.0479 * M)[0]);
    expect(floorColumn(simple, "reactions")).toEqual(within(0.01, 160, 160, 160, 160));
    expect(floorColumn(clamped, "w_max")).toEqual(within(0.015, 0.00126 * W));
    expect(floorColumn(clamped, "mx")).toEqual(within(0.02, 0.0231 * M, -0.0513 * M));
  });

  it.each([
    [32, 6],
    [64, 6],
    [200, 2],
  ])("takes %i short walls, to %i decimals, as the circle that they stand for", (sides, digits) => {
    const outline = Array.from({ length: sides }, (__, i) =>
      [Math.cos, Math.sin].map((f) => +(4 * f((2 * Math.PI * i) / sides)).toFixed(digits)),
    );
    const circle = { ...plate, outline, supports: linesRound("wall", outline), at: [[0, 0]], mesh: 0.25 };
    expect(floorColumn(circle, "w")).toEqual(within(0.02, (W / 16 / 64) * (5.3 / 1.3)));
    expect(floorColumn(circle, "mx")).toEqual(within(0.02, ((M / 4) * 3.3) / 16));
  });
});

describe("FLOOR, against beam theory", () => {
  it("takes line and point loads anywhere, the slab's edge included", () => {
    const across = { ...strip, supports: ENDS, loads: [["G", _, 2.5, 0, 2.5, 1, 12]] };
    expect(floorColumn(across, "w")).toEqual(within(0.005, (12 * 125) / 48 / 20));
    const loads = padded([
      ["G", _, 1, 0, 4.3, 0, 10],
      ["Q", _, 4.3, 1.004, 1, 1.004, 10],
      ["Q", _, 1.23, 0.37, _, _, _, 20, _, 5],
    ]);
    const right = (66 * 2.65 + 20 * 1.23 + 5) / 5;
    expect(floorColumn({ ...across, loads }, "reactions")).toEqual(within(1e-6, 86 - right, right));
  });

  it("clips a patch to the slab", () => {
    const loads = [["G", 10, 3.13, -2, 9, 0.77]];
    const [force, x] = [10 * 1.87 * 0.77, 4.065];
    expect(floorColumn({ ...strip, supports: ENDS, loads }, "reactions")).toEqual(
      within(1e-6, force * (1 - x / 5), (force * x) / 5),
    );
  });

  it("gives a waffle the inertia of its ribs and Tarija's weight, and a later zone replaces it", () => {
    const waffle = { ...strip, supports: ENDS, loads: [["self"]], zones: [[25, _, _, _, _, 5, 10, 50]] };
    const EI = 30e6 * 2 * 24548.6e-8;
    expect(floorColumn(waffle, "w")).toEqual(within(0.005, (5000 * 3.05 * 625) / 384 / EI));
    const zones = padded([...waffle.zones, [25, -1, -1, 1, 2]]);
    expect(floorColumn({ ...waffle, zones }, "sum_loads")).toEqual(within(1e-9, 4 * 3.05 + 6.25));
  });

  it("restrains the slab by a wall's storeys", () => {
    const supports = ENDS.map((wall) => [...wall, 20, _, 4, 4]);
    // 8·EI/4 m against the slab's 2·EI/5 m holds five sixths of the fixed-end moment.
    const held = ((10 * 25) / 12) * (5 / 6);
    const at = [
      [0, 0.5],
      [2.5, 0.5],
    ];
    expect(floorColumn({ ...strip, supports, loads: [["G", 10]], at }, "mx")).toEqual(
      within(0.02, -held, 31.25 - held),
    );
  });

  it("loads a tank's wall with water up to its level", () => {
    const water = ["water", _, _, 3, _, _, _, _, _, _, _, _, 10];
    const wall = { ...strip, outline: rectangle(1, 3.4), supports: [["fixed", 0, 0, 1, 0]], loads: [water] };
    expect(floorColumn(wall, "reactions")).toEqual(within(1e-6, 45));
    expect(floorColumn({ ...wall, at: [[0.5, 0]] }, "my")).toEqual(within(0.01, -45));
    expect(floorColumn({ ...wall, at: [[0.5, 3]] }, "w")).toEqual(within(0.005, (10 * 3 ** 5) / 30 / 20));
  });

  it("patterns the live load in the code's combinations", () => {
    const supports = [...ENDS, ["wall", 10, 0, 10, 1]];
    const floor = floorOf({
      ...strip,
      outline: rectangle(10, 1),
      supports,
      loads: [
        ["G", 5],
        ["Q", 4],
      ],
    });
    const states = runToEnd(floor.ultimate.wait()).map(({ state }) => state);
    const atEnd = states.map((state) => state.supports[0].N / 1000);
    const hogging = Math.min(...states.map((state) => momentAlong(floor, state, "mx", [5, 0, 5, 1])));
    expect([Math.max(...atEnd), Math.min(...atEnd), hogging]).toEqual(
      within(0.005, (3 / 8) * 6.75 * 5 + (7 / 16) * 6 * 5, (3 / 8) * 5 * 5 - (6 * 5) / 16, (-12.75 * 25) / 8),
    );
  });
});

describe("FLOOR's sections, against statics", () => {
  /** The moment at x of 10 kN/m² on a width, and of the supports to its left. */
  const statics = ({ model, service }, width, x) =>
    model.supports.reduce(
      (total, each, i) => {
        const { N, My } = service.supports[i];
        return each.x < 1000 * x ? total + (N * (1000 * x - each.x) - My) / 1e6 : total;
      },
      -5 * width * x * x,
    );

  it.each([[[]], [[40, 40, 3, 3]]])("holds the whole moment at the faces of columns %j", (size) => {
    const supports = [2, 8, 14].flatMap((x) => [2, 8].map((y) => ["column", x, y, _, _, ...size]));
    const floor = floorOf({ outline: rectangle(16, 10), h: 22, supports, loads: [["G", 10]], mesh: 0.7 });
    const sections = [1.8, 5, 7.8, 8.2];
    expect(sections.map((x) => momentAlong(floor, floor.service, "mx", [x, 0, x, 10]))).toEqual(
      within(0.015, ...sections.map((x) => statics(floor, 10, x))),
    );
  });

  it("shares the moment between the slab and its beams", () => {
    const beams = [0, 4].map((y) => ["beam", 0, y, 6, y, 25, 50]);
    const supports = padded([...beams, ...rectangle(6, 4).map((at) => ["column", ...at])]);
    const floor = floorOf({ outline: rectangle(6, 4), h: 15, supports, loads: [["G", 10]], mesh: 0.3 });
    const inBeam = (i) => Math.max(...floor.service.beamForces(i).flatMap(({ M }) => M)) / 1e6;
    expect([inBeam(0) + inBeam(1) + momentAlong(floor, floor.service, "mx", [3, 0, 3, 4])]).toEqual(within(0.01, 180));
    expect(inBeam(0)).toBeGreaterThan(70);
  });
});

describe("FLOOR, against CalculiX's solids", () => {
  const SHARES = { "sized columns": [0.07, 0.08], beams: [0.08, 0.08], "a raft that lifts": [0.015, 0] };

  it.each(MODELS.map((model) => [model.name, model]))("agrees on %s", (name, { floor, calculix }) => {
    const [ofDeflection, ofMoments] = SHARES[name];
    const greatest = Math.max(...calculix.w);
    floorColumn(floor, "w").forEach((w, i) =>
      expect(Math.abs(w - calculix.w[i])).toBeLessThan(ofDeflection * greatest),
    );
    const { supports } = floorOf(floor).service;
    calculix.columns.forEach(([N, Mx, My], i) => {
      expect([supports[i].N / 1e3]).toEqual(within(0.035, N));
      expect(Math.hypot(supports[i].Mx / 1e6 - Mx, supports[i].My / 1e6 - My)).toBeLessThan(
        ofMoments * Math.hypot(Mx, My),
      );
    });
    if (calculix.contact) expect(floorColumn(floor, "contact")).toEqual(within(0.01, calculix.contact));
  });
});
