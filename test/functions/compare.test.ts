import { CIRSOC, EHE, basis, cells, error, rc } from "../support/call";

const tableOf = (...members) => [Object.keys(members[0]), ...members.map(Object.values)];
const BEAM = {
  ...{ b: 30, h: 55, L: 6, M_left: 120, M_mid: 80, M_right: 130, V_left: 125, V_right: 130, cover: 3.5 },
  ...{ bars_left: "3Ø20", bars_mid: "3Ø16", bars_right: "3Ø20", stirrups_left: "Ø8/15", stirrups_right: "Ø8/15" },
};
const compared = (name, member, more = {}) =>
  cells("COMPARE", { basis: EHE, other: CIRSOC, function: name, table: tableOf(member), ...more });
const rounded = (rows) => rows.map((row) => row.map((cell) => (typeof cell === "number" ? +cell.toFixed(8) : cell)));

it("sets each basis's own checks side by side, and says which governs", () => {
  const rows = compared("BEAM", BEAM);
  [EHE, CIRSOC].forEach((own, side) => {
    const shown = rows.map((row) => [row[0], ...row.slice(1 + 3 * side, 4 + 3 * side)]);
    const checks = cells("BEAM", { basis: own, ...BEAM, show: "checks" });
    expect(shown).toEqual(expect.arrayContaining(checks.filter(([, , outcome]) => !/^not/.test(outcome))));
    expect(rows[1][1 + 3 * side]).toBeCloseTo(rc("BEAM", { basis: own, ...BEAM }, "ratio"), 9);
  });
  const judged = rows.filter((row) => row[2] === "OK" && row[5] === "OK" && Math.abs(row[1] - row[4]) > 0.001);
  expect(judged.length).toBeGreaterThan(5);
  for (const row of judged) expect(row[7]).toBe(row[1] > row[4] ? "EHE-08" : "CIRSOC-201");
  expect(rows.map((row) => row[7])).toEqual(expect.arrayContaining(["only in CIRSOC-201", "equal"]));
});

it.each([
  ["BEAM", BEAM],
  ["SLAB", { L: 4, h: 18, d: 15, g: 1.5, q: 2, bars: "Ø10/15" }],
  ["BASEMENTWALL", { H: 3, gamma: 18, phi: 30, t: 25, d: 20, bars: "Ø12/15" }],
])("reads %s in the first basis's units, whatever the other's are", (name, member) => {
  // Under kip RC would choose other bars.
  const results = name === "BASEMENTWALL" ? "M_max bars" : "ratio";
  const expected = rounded(compared(name, member, { results }));
  expect(expected.length).toBeGreaterThan(5);
  for (const units of ["kN-mm", "tf", "kip"])
    expect(
      rounded(compared(name, member, { results, other: basis("CIRSOC-201", units, "25 MPa", "420 MPa") })),
    ).toEqual(expected);
});

it("gives the change of a result", () => {
  const rows = compared("MATERIAL", { id: "m" }, { other: basis("EHE-08", "kgf", 300, 5000), results: "fcd fyd" });
  expect(rows.slice(1).map((row) => [row[4], row[5], row[7]])).toEqual([
    [20, "MPa", "+20 %"],
    [expect.closeTo(500 / 1.15, 9), "MPa", "equal"],
  ]);
});

it("gives a verdict for each member of a table, and the checks of one", () => {
  const table = tableOf({ id: "V1", ...BEAM }, { id: "V2", ...BEAM, M_mid: 400 });
  const rows = compared("BEAM", BEAM, { table });
  expect(rows.slice(1).map((row) => [row[0], row[2], row[5]])).toEqual([
    ["V1", "OK, with checks not made", "OK, with checks not made"],
    ["V2", "FAIL", "FAIL"],
  ]);
  expect(compared("BEAM", BEAM, { table, only: "V1" })).toEqual(compared("BEAM", BEAM));
});

it("says why one basis has no answer, and claims no rule for the other alone", () => {
  const [, verdict, ...checks] = compared("BEAM", { ...BEAM, exposure: "IIa" });
  expect(verdict.slice(5)).toEqual(["ERROR", expect.stringMatching(/^exposure/), "–"]);
  expect(new Set(checks.map((row) => row[7]))).toEqual(new Set(["–"]));
});

it.each([
  [{ other: "CIRSOC" }, /^other: must be the text/],
  [{ function: "BRANSON" }, /takes no basis/],
  [{ results: "steps" }, /^results: must be among/],
  [{ only: "V9" }, /^only:/],
  [{ table: tableOf({ ...BEAM, basis: CIRSOC }) }, /its own basis/],
])("refuses %j", (change, message) => expect(compared("BEAM", BEAM, change)).toEqual([[error("#VALUE!", message)]]));
