import fc from "fast-check";
import { Units } from "../../src/functions/units/units";
import { drawnFloor } from "../../src/tables/plans/drawn-floor";
import { readDxf } from "../../src/tables/plans/dxf";
import { regularGrid } from "../../src/tables/plans/regular-grid";
import { TableError } from "../../src/tables/problems";
import { EHE, rc } from "../support/call";

const units = new Units("kN");

const entity = (type, layer, ...groups) => [0, type, 8, layer, ...groups];
const polyline = (layer, points, ...more) =>
  entity(
    "LWPOLYLINE",
    layer,
    90,
    points.length,
    70,
    1,
    ...points.flatMap(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])]),
    ...more,
  );
const box = (layer, x1, y1, x2, y2) =>
  polyline(layer, [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
  ]);
const line = (layer, x1, y1, x2, y2) => entity("LINE", layer, 10, x1, 20, y1, 11, x2, 21, y2);
const circle = (layer, x, y, r, ...more) => entity("CIRCLE", layer, 10, x, 20, y, 40, r, ...more);
const insert = (layer, name, x, y, ...more) => entity("INSERT", layer, 2, name, 10, x, 20, y, ...more);
const section = (name, ...groups) => [0, "SECTION", 2, name, ...groups.flat(), 0, "ENDSEC"];

function dxf(entities, { unit = 6, blocks = {} } = {}) {
  const defined = Object.entries(blocks).map(([name, inner]) => [
    0,
    "BLOCK",
    8,
    "0",
    2,
    name,
    10,
    0,
    20,
    0,
    ...inner.flat(),
    0,
    "ENDBLK",
  ]);
  return [
    ...section("HEADER", [9, "$INSUNITS", 70, unit]),
    ...section("BLOCKS", ...defined),
    ...section("ENTITIES", ...entities),
    0,
    "EOF",
  ].join("\r\n");
}

const read = (text, settings = {}) => drawnFloor(readDxf(new TextEncoder().encode(text)), { units, ...settings });
const notesOf = ({ notes }) => notes.map(({ en }) => en).join(" ");
const floor = ({ outline, supports }, show) =>
  rc("FLOOR", { basis: EHE, outline, h: 25, supports, loads: [["G", 5]], mesh: 1 }, show);
const areaOf = ({ outline }) => floor({ outline, supports: [["soil", 0, 0, 0, 0, 0, 0, 0, 0, 0, 30000]] }, "area");
const placesOf = ({ supports }) => supports.map(([kind, x, y, , , b, h]) => [kind, x, y, b, h].join(" "));

const SLAB = box("Losa", 0, 0, 8, 6);

describe("a floor from a DXF", () => {
  it("has its outline, openings and columns, in FLOOR's tables", () => {
    const columns = [
      [1, 1],
      [7, 1],
      [1, 5],
      [7, 5],
    ].map(([x, y]) => box("PILARES", x - 0.15, y - 0.2, x + 0.15, y + 0.2));
    const plan = read(dxf([box("Marco", -5, -5, 20, 20), SLAB, box("Huecos", 3, 2, 3.5, 3), ...columns, columns[0]]), {
      below: 3000,
    });
    expect(plan.supports[0]).toEqual(["column", 1, 1, null, null, 30, 40, 3, null]);
    expect(plan.supports).toHaveLength(4);
    expect(floor(plan, "sum_reactions")).toBeCloseTo(5 * 47.5, 6);
    expect(notesOf(plan)).toMatch(/layer Losa, measures 8 m × 6 m.*other layers: 1/);
  });

  it.each([1, -1])("bulges to the side that its sign says: %d", (sign) => {
    const area = areaOf(
      read(
        dxf([
          polyline("0", [
            [0, 0],
            [8, 0, sign],
            [8, 6],
            [0, 6],
          ]),
        ]),
      ),
    );
    expect(area).toBeCloseTo(48 + sign * 18 * 4.5 * Math.sin(Math.PI / 18), 2);
  });

  it("chains lines and arcs in any order, past a doubled line and a stray one", () => {
    const sides = [
      line("0", 0, 6, 8, 6),
      line("0", 0, 0, 8, 0),
      line("0", 8, 0, 0, 0),
      line("0", 0, 6.004, 0, 0),
      line("0", 0, 0, -2, -2),
    ];
    const plan = read(dxf([...sides, entity("ARC", "0", 10, 8, 20, 3, 40, 3, 50, 270, 51, 90)]));
    expect(areaOf(plan)).toBeCloseTo(48 + 81 * Math.sin(Math.PI / 18), 1);
    expect(notesOf(plan)).toMatch(/close no shape: 1/);
  });

  it("places blocks: scaled, turned, in arrays, nested and mirrored", () => {
    const blocks = { P: [box("0", -0.1, -0.2, 0.1, 0.2)], TWO: [insert("0", "P", 1, 0)] };
    const inserts = [
      insert("COLS", "P", 1, 1, 70, 2, 44, 6),
      insert("COLS", "P", 1, 3, 41, 2, 42, 2, 50, 90),
      insert("COLS", "TWO", -5, 5, 210, 0, 220, 0, 230, -1),
    ];
    expect(placesOf(read(dxf([SLAB, ...inserts], { blocks })))).toEqual([
      "column 1 1 20 40",
      "column 7 1 20 40",
      "column 1 3 80 40",
      "column 4 5 20 40",
    ]);
  });

  it("takes a circle as the square of its area, mirrored or not, and a long rectangle as a wall", () => {
    const plan = read(dxf([SLAB, circle("COLS", -2, 1, 0.25, 210, 0, 220, 0, 230, -1), box("COLS", 5, 2, 5.2, 5)]));
    expect(plan.supports[0].slice(0, 3)).toEqual(["column", 2, 1]);
    expect(plan.supports[0][5]).toBeCloseTo(25 * Math.sqrt(Math.PI), 0);
    expect(plan.supports[1].slice(0, 6)).toEqual(["wall", 5.1, 2, 5.1, 5, 20]);
  });

  it("tells columns from openings by size on a single layer, and says so", () => {
    const plan = read(
      dxf([box("0", 0, 0, 800, 600), box("0", 100, 100, 130, 130), box("0", 300, 200, 500, 400)], { unit: 5 }),
    );
    expect([placesOf(plan), areaOf(plan)]).toEqual([["column 1.15 1.15 30 30"], 44]);
    expect(notesOf(plan)).toMatch(/taken as columns.*: 1/);
  });

  it("reads an old polyline, even with no end, and a corner that has a number", () => {
    const corners = [
      [0, 0],
      [8, 0],
      [8, 6],
      [0, 6],
    ].map(([x, y]) => entity("VERTEX", "0", 10, x, 20, y));
    const numbered = entity(
      "LWPOLYLINE",
      "0",
      90,
      3,
      70,
      1,
      10,
      1,
      20,
      1,
      91,
      1,
      10,
      4,
      20,
      1,
      91,
      2,
      10,
      1,
      20,
      3,
      91,
      3,
    );
    expect(areaOf(read(dxf([entity("POLYLINE", "0", 66, 1, 70, 1), ...corners, numbered])))).toBe(45);
  });

  it("brings survey coordinates to the origin", () => {
    expect(read(dxf([box("0", 575000, 6140000, 575008, 6140006)])).outline[2]).toEqual([1, 8, 6]);
  });

  it("asks for a unit that is missing or cannot be, and takes the one given", () => {
    expect(() => read(dxf([SLAB], { unit: 0 }))).toThrow(/does not tell its unit/);
    expect(() => read(dxf([SLAB], { unit: 4 }))).toThrow(/choose its unit/);
    expect(areaOf(read(dxf([SLAB], { unit: 4 }), { unit: 1000 }))).toBe(48);
  });

  it("refuses an open outline, another kind of file, and a block that holds itself", () => {
    expect(() => read(dxf([line("0", 0, 0, 8, 0), line("0", 8, 0, 8, 6)]))).toThrow(/No closed line/);
    expect(() => read("AutoCAD Binary DXF\r\n\x1a\0")).toThrow(/not a text DXF/);
    expect(() => read(dxf([insert("0", "A", 0, 0)], { blocks: { A: [insert("0", "A", 1, 1)] } }))).toThrow(/too large/);
  });

  it("gives finite tables or a reason, however the file is damaged", () => {
    const lines = dxf([SLAB, circle("COLS", 2, 1, 0.25), insert("COLS", "P", 4, 4)], {
      blocks: { P: [box("0", 0, 0, 0.3, 0.3)] },
    }).split("\r\n");
    const changes = fc.array(
      fc.tuple(fc.nat(lines.length - 1), fc.constantFrom(undefined, "", "0", "-1", "x", "1e300", "70")),
      { maxLength: 3 },
    );
    fc.assert(
      fc.property(changes, (all) => {
        const damaged = all
          .reduce((each, [i, value]) => each.with(i, value), lines)
          .filter((each) => each !== undefined);
        try {
          const { outline, supports } = read(damaged.join("\n"));
          expect(
            [...outline, ...supports].flat().filter((cell) => typeof cell === "number" && !Number.isFinite(cell)),
          ).toEqual([]);
        } catch (error) {
          if (!(error instanceof TableError)) throw error;
        }
      }),
    );
  });
});

describe("a regular grid", () => {
  const grid = { units, baysX: [5000, 6000], baysY: [4000], column: { b: 300, h: 400 }, below: 3000, above: 2800 };

  it("has a column at each crossing, flush with the edges or within an overhang", () => {
    expect(regularGrid(grid).supports.at(-1)).toEqual(["column", 11, 4, null, null, 30, 40, 3, 2.8]);
    expect(floor(regularGrid(grid), "area")).toBeCloseTo(11.3 * 4.4, 9);
    expect(floor(regularGrid({ ...grid, overhang: 1000 }), "area")).toBeCloseTo(13.3 * 6.4, 9);
  });

  it("has beams on its edges, or on every line", () => {
    const withBeams = (on) => regularGrid({ ...grid, beams: { b: 300, h: 500, on } });
    expect(["edges", "all"].map((on) => withBeams(on).supports.length - 6)).toEqual([4, 5]);
    expect(floor(withBeams("all"), "w_max")).toBeLessThan(floor(regularGrid(grid), "w_max"));
  });

  it("refuses bays that cannot be", () => {
    for (const baysX of [[], [5], [NaN]]) expect(() => regularGrid({ ...grid, baysX })).toThrow(/at least one bay/);
  });
});
