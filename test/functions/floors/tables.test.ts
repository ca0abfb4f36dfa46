import { calculate } from "../../../src/functions/adapter/evaluate";
import { findFunction } from "../../../src/functions/catalogue";
import { error } from "../../support/call";
import { STIFF, floorColumn, floorOf, linesRound, padded, rectangle, within } from "../../support/floors";

const _ = null;
const RING = rectangle(8, 6);
const HOLE = rectangle(2, 1, 3, 2);
const slab = { outline: RING, h: 20, supports: linesRound("wall", RING), loads: [["G", 10]], mesh: 1.5 };
const zeroed = (table) => table.map((row) => row.map((cell) => cell ?? 0));

describe("FLOOR's tables", () => {
  const areaOf = (outline) => floorColumn({ ...slab, outline, supports: [["fixed", 8, 1, 8, 5]] }, "area");
  const GAP = [_, _];

  it.each([
    ["an opening", [...RING, GAP, ...HOLE], 46],
    ["spare rows, and rings that close", [...RING, RING[0], GAP, GAP, ...HOLE, HOLE[0], GAP, GAP], 46],
    ["the origin inside its ring", [...RING.slice(2), ...RING.slice(0, 2), GAP, ...HOLE], 46],
    ["the origin last", [...RING].reverse(), 48],
    ["no corner at the origin", [...rectangle(7, 5, 1, 1), GAP, ...HOLE, GAP, GAP], 33],
    ["numbered rings", [...HOLE.map((at) => [2, ...at]), [_, _, _], ...RING.map((at) => [1, ...at])], 46],
  ])("reads an outline with %s, whether empty cells come as such or as zeros", (__, outline, area) => {
    expect([...areaOf(outline), ...areaOf(zeroed(outline))]).toEqual(within(1e-12, area, area));
  });

  it("asks for numbered rings where rows of zeros may be a corner or empty", () => {
    const chamfered = [[2, 0], ...RING.slice(1), [0, 2], [0, 0], [0, 0]];
    expect(areaOf(chamfered)).toEqual([error("#VALUE!", /row 6 may be the point 0, 0/)]);
  });

  it("reads the other tables the same both ways, and keeps their gaps", () => {
    const supports = padded([
      ["column", 0, 0],
      [],
      ["muro", 8, 0, 8, 6],
      ["beam", 0, 0, 0, 6, 25, 50],
      ["pilar", 0, 6, _, _, 30, _, 3],
      [],
    ]);
    const loads = padded([["peso propio"], [], ["Q", 3, 0, 0, 4, 3], ["G", _, 0, 0, _, _, _, 5]]);
    const zones = padded([[25, _, _, _, _, 5, 12, 70], []]);
    const reactions = floorColumn({ ...slab, supports, loads, zones }, "reactions");
    expect(reactions).toEqual([expect.any(Number), "", expect.any(Number), "", expect.any(Number)]);
    const asZeros = { supports: zeroed(supports), loads: zeroed(loads), zones: zeroed(zones) };
    expect(floorColumn({ ...slab, ...asZeros }, "reactions")).toEqual(reactions);
  });

  it.each([
    [
      {
        outline: [
          [0, 0],
          [8, 6],
          [8, 0],
          [0, 6],
        ],
      },
      /edge from row 1 crosses the edge from row 3/,
    ],
    [
      {
        outline: [
          [0, 0],
          [8, 0],
          [8, 1e-6],
          [8, 6],
          [0, 6],
        ],
      },
      /rows 2 and 3 nearly coincide/,
    ],
    [{ outline: [...RING, [_, _], ...rectangle(2, 1, 3, 0.001)] }, /row 6 touches the edge from row 1/],
    [{ outline: [...RING, [_, _], ...rectangle(2, 1, 9, 1)] }, /opening that starts in row 6 is off/],
    [
      {
        outline: [
          [0, 0],
          [8, 0],
          [8, 6],
          [0, _],
        ],
      },
      /row 4/,
    ],
    [{ outline: rectangle(8000, 6000) }, /check its unit/],
    [{ supports: padded([...slab.supports, ["column", 8.05, 3]]) }, /supports: row 5 is off the slab/],
    [{ outline: [...RING, [_, _], ...HOLE], supports: padded([...slab.supports, ["column", 4, 2.5]]) }, /row 5 is off/],
    [
      { outline: [...RING, [_, _], ...HOLE], supports: padded([...slab.supports, ["beam", 4, 0, 4, 6, 25, 50]]) },
      /row 5 is off/,
    ],
    [
      {
        supports: [
          ["column", 1, 1],
          ["column", 7, 1],
          ["column", 7, 1.0001],
        ],
      },
      /row 3 nearly coincides with row 2/,
    ],
    [{ supports: [["wall", 1, 1, 1, 1.001]] }, /ends of row 1 nearly coincide/],
    [{ supports: [["wall", 0, 0, 8, _]] }, /row 1 needs y2/],
    [{ supports: [["column", 1, 1, 30, 30]] }, /row 1 takes no x2/],
    [{ supports: [["wall", 0, 0, 8, 6]] }, /mechanism: rows 1 to 1/],
    [
      {
        supports: [
          ["column", 1, 1],
          ["column", 4, 1.01],
          ["column", 7, 1],
        ],
      },
      /mechanism: rows 1 to 3/,
    ],
    [{ supports: linesRound("beam", RING).map((row) => [...row, 25, 50]) }, /mechanism/],
    [{ loads: [["G", 5, 9, 0, 10, 1]] }, /loads: row 1 is off the slab/],
    [{ loads: [["G", _, 1, 1, 9, 1, 5]] }, /loads: row 1 is off the slab/],
    [{ loads: [["G", 5, 1, 1, 2, 2, 5]] }, /row 1 takes no q/],
    [{ loads: [["self"], ["self"]] }, /row 2 repeats the self-weight/],
    [{ zones: [[30, 9, 0, 10, 1]] }, /zones: row 1 is off the slab/],
    [{ mesh: 0.02 }, /limit of 150000 unknowns/],
  ])("refuses %j", (change, reason) => {
    expect(floorColumn({ ...slab, ...change }, "status")).toEqual([expect.stringMatching(reason)]);
  });

  it("names a point that is off the slab, and gives the other results", () => {
    const args = {
      ...slab,
      at: [
        [4, 3],
        [9, 3],
      ],
    };
    expect(floorColumn(args, "w")).toEqual([error("#VALUE!", /at: row 2 is off the slab/)]);
    expect(floorColumn(args, "sum_reactions")).toEqual(within(1e-9, 480));
    expect(floorColumn(slab, "mx")).toEqual([error("#VALUE!", /at: give/)]);
  });
});

describe("FLOOR's calls", () => {
  const start = (show, q) =>
    calculate(findFunction("FLOOR"), [STIFF, RING, 20, slab.supports, [["G", q]], show, [[4, 3]], 0.25]);

  function pausesOf(calculation) {
    let pauses = 0;
    while (!calculation.next().done) pauses++;
    return pauses;
  }

  it("share one solve by value, and no other", () => {
    expect(floorOf(structuredClone(slab))).toBe(floorOf({ ...slab, at: [[1, 1]] }));
    expect(floorOf({ ...slab, h: 21 })).not.toBe(floorOf(slab));
  });

  it("pause, and finish the work of a call that was cancelled", () => {
    const whole = pausesOf(start("w", 7.1));
    expect(whole).toBeGreaterThan(8);
    const cancelled = start("w", 7.2);
    for (let i = 0; i < 5; i++) cancelled.next();
    expect(pausesOf(start("mx", 7.2))).toBe(whole - 5);
    expect(pausesOf(start("reactions", 7.2))).toBe(0);
  });

  it("keep only the latest floors", () => {
    const first = floorOf(slab);
    for (let h = 22; h < 30; h++) floorOf({ ...slab, h });
    expect(floorOf(slab)).not.toBe(first);
  });
});
