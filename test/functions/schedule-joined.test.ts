// Expected values are hand calculations.
import { basis, cells, column } from "../support/call";

const B = basis("EHE-08", "kN", 25, 500);
const ZONES = [
  ["id", "d [cm]", "M [kN·m]"],
  ["B", 15, ""],
  ["A", 15, 30],
];
const schedule = (joined, show = "id M_d") =>
  cells("SCHEDULE", {
    basis: B,
    function: "SLABZONE",
    table: ZONES,
    show,
    shared: "h=18; width=2",
    headings: "none",
    exact: true,
    joined,
  });

describe("a joined table", () => {
  it("gives its columns to the rows of the same name, each in its own unit", () =>
    expect(
      schedule([
        ["id", "M [N·m]"],
        ["b", 50_000],
      ]),
    ).toEqual([
      ["B", expect.closeTo(25, 9)],
      ["A", expect.closeTo(15, 9)],
    ]));

  it.each([
    [[["C", 50]], /"C": add a row/],
    [[["", 50]], /has no name/],
    [
      [
        ["B", 50],
        ["B", 60],
      ],
      /several rows are called "B"/,
    ],
    [[["A", 50]], /A: M is given twice/],
  ])("refuses %j", (rows, message) => expect(schedule([["id", "M"], ...rows], "status")[0][0]).toMatch(message));
});

describe("the tables of SPANS", () => {
  const records = (show, more) => {
    const [headings, ...rows] = cells("SPANS", {
      basis: B,
      L: column(6, 6),
      g: 20,
      q: 10,
      b: 30,
      h: 50,
      show,
      ...more,
    });
    return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
  };
  const near = (value) => expect.closeTo(value, 1);
  const [g, q] = [27, 15];
  // With one span loaded, its end takes 3/8 of g·L and 7/16 of q·L.
  const R = 6 * ((3 * g) / 8 + (7 * q) / 16);

  it("gives BEAM the envelope of two equal spans, whatever the redistribution", () =>
    expect(records("beams", { redistribution: 0.1, psi2: 0.5 })[0]).toMatchObject({
      id: "1",
      M_left: 0,
      M_mid: near(R ** 2 / (2 * (g + q))),
      M_right: near(((g + q) * 36) / 8),
      V_left: near(R),
      V_right: near((5 * (g + q) * 6) / 8),
      Ms_right: near((25 * 36) / 8),
    }));

  it("takes each span's stiffness from its section", () => {
    // Only the first is loaded, and the second is 8 times as stiff: M = g·L²/8 · 8/9.
    const [first] = records("beams", { g: column(20, 0), q: "", h: column(30, 60) });
    expect(first.M_right).toBeCloseTo((g * 36) / 9, 6);
  });

  it("gives SLABZONE a row for each span that sags and each support that hogs", () => {
    const zones = records("zones", { L: column(6, 2), h: column(50, 40), right: "free", names: column("L1", "L2") });
    expect(zones.map(({ id }) => id)).toEqual(["L1", "B"]);
    expect(zones[1]).toMatchObject({ width: near(0.3), h: 40, M: near((g + q) * 2), V: near((g + q) * (3 + 2 / 6)) });
  });
});
