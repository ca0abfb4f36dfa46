// Tables of records in the `lists` of RC.SCHEDULE.
import { EHE, basis, cells, error } from "../support/call";

const schedule = (name, table, show, lists, more = {}) =>
  cells("SCHEDULE", { basis: EHE, function: name, table, show, exact: true, lists, ...more });
const stacked = (...rows) => rows.map((row) => Array.from({ length: 9 }, (_, i) => row[i] ?? ""));
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

const CASES = [
  ["id", "N", "Mx", "My"],
  ["A", 300, 0, 80],
  ["", "", "", ""],
  ["B", 600, 0, 0],
];
const PILES = [["Pilotes (id)", "y", "x [cm]"], ["1", 0, -200], [], ["2", 0, 200], ["", 0, 0], []];

it("reads records by their headings and units, and sets each case's column beside them", () =>
  // 300/3 ± 80·2/8, and 600/3.
  expect(schedule("PILES", CASES, "reactions", stacked(...PILES), { headings: "across" })).toEqual([
    ["A [kN]", "B [kN]"],
    near(80, 200),
    [expect.any(String), expect.any(String)],
    near(120, 200),
    near(100, 200),
  ]));

it.each([
  [
    [
      ["piles (id)", "x"],
      ["1", 1],
    ],
    /piles: needs a column for y/,
  ],
  [
    [
      ["piles (id)", "x", "y", "x"],
      ["1", 1, 1, 1],
    ],
    /piles: x is given twice/,
  ],
  [
    [
      ["piles (id)", "x", "y", "z"],
      ["1", 1, 1, 1],
    ],
    /piles: "z" is not an argument of piles/,
  ],
  [[...PILES, ["9"]], /piles: row 6 has a name and no values/],
  [[...PILES, ...PILES], /piles is given twice/],
])("refuses a table that it cannot read whole", (rows, message) =>
  expect(schedule("PILES", CASES, "R_max", stacked(...rows))).toEqual([[error("#VALUE!", message)]]),
);

it("takes several tables from one range, and gives a row for each wall", () => {
  const lists = stacked(
    ["Storey (id)", "z"],
    ["Roof", 3],
    [],
    ["elements (id)", "storey", "x", "y", "a", "b", "P"],
    ["Slab", 1, 0, 0, 8, 8, 1000],
    ["Walls (id)", "direction", "x", "y", "length", "t"],
    ["S", "X", 0, -3, 3, 20],
    [],
    ["N", "X", 0, 3, 3, 20],
    ["W", "Y", -3, 0, 3, 20],
    ["E", "Y", 3, 0, 3, 20],
  );
  const more = { basis: basis("CIRSOC-201", "kN", 25, 420), shared: "zone=4; site=2; group=B; R=1.5" };
  // On the plateau, C = 2.5·0.4/1.5, and two equal walls share it.
  const [V] = near((1000 * 2.5 * 0.4) / 1.5 / 2);
  expect(schedule("SEISMICWALL", [["wall"], ["all"]], "id V_direct", lists, more).slice(1)).toEqual([
    ["S", V],
    ["", ""],
    ["N", V],
    ["W", V],
    ["E", V],
  ]);
});

it("tells p from P, and gives a frame its names", () => {
  const frame = stacked(
    ["nodes (id)", "x", "y"],
    ["A", 0, 0],
    ["B", 0, 3],
    ["members (id)", "kind", "from", "to", "b", "h"],
    ["C1", "column", "A", "B", 30, 30],
    ["supports (id)", "node", "kind"],
    ["", "A", "fixed"],
    ["loads (id)", "case", "kind", "on", "P"],
    ["", "G", "node", "B", 100],
  );
  expect(schedule("FRAME", [["basis"], [EHE]], "status", frame)[1]).toEqual(["OK"]);
  const floor = stacked(
    ["outline (id)", "ring", "x", "y"],
    ...[
      [0, 0],
      [2, 0],
      [2, 2],
      [0, 2],
    ].map((corner) => ["", 1, ...corner]),
    ["supports (id)", "kind", "x1", "y1", "x2", "y2"],
    ["", "fixed", 0, 0, 2, 0],
    ["loads (id)", "case", "p", "P", "x1", "y1"],
    ["", "G", "", 10, 1, 1],
  );
  expect(schedule("FLOOR", [["h"], [20]], "status", floor)[1]).toEqual(["OK"]);
});
