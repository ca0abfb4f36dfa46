import fc from "fast-check";
import { CBH, EHE, basis, cells, column, error } from "../support/call";

const schedule = (table, more = {}) => cells("SCHEDULE", { basis: EHE, function: "SHEAR", table, ...more });

// V_max = 0.3·fcd·bw·d: 300 kN for 20 × 30 cm, and 600 kN for 30 × 40 cm.
const WEBS = [
  ["id", "V", "bw", "d"],
  ["A", 100, 20, 30],
  ["B", 700, 30, 40],
];
const near = (...values) => values.map((value) => [expect.closeTo(value, 6)]);
const V_max = (table, more?) => schedule(table, { show: "V_max", ...more }).slice(1);

describe("RC.SCHEDULE", () => {
  it("gives the headline, ok and status beside the table", () => {
    expect(schedule(WEBS)).toEqual([
      ["Asw", "ok", "status"],
      [expect.any(Number), true, "OK"],
      [expect.any(Number), false, expect.stringMatching(/crushes/)],
    ]);
  });

  it("takes rows of zeros for empty ones in a table with no id, however short", () => {
    const [headings, member] = WEBS.map((row) => row.slice(1));
    expect(schedule([headings, [0, 0, 0]])[1]).toEqual(["", "", ""]);
    expect(schedule([headings, member, [0, 0, 0]], { show: "summary" })[1][0]).toBe("PASS");
  });

  it("does not take the symbol N for newtons", () => {
    const under = (heading) => schedule([[heading], [500]], { shared: "V=100; bw=20; d=30; h=35" });
    expect(under("Axil (N)")).toEqual([[error("#VALUE!", /the symbol or the unit/)]]);
    expect([under("Axil [N]"), under("N (N)")].map((rows) => rows[1][2])).toEqual(["OK", "OK"]);
  });

  it("takes a 0 in the text of shared as typed", () => {
    const shared = "N_q=0; c1=40; c2=40; B1=2.2; B2=2.2; h=60; d=52; q_adm=200";
    expect(schedule([["N_g"], [600]], { function: "FOOTING", shared, show: "status" })[1]).toEqual(["OK"]);
  });

  it("gives no row the units of another row's basis", () => {
    const [kgf, more] = [basis("EHE-08", "kgf", 250, 5000), { shared: "V=100; bw=20; d=30", headings: "symbols" }];
    const heading = (...bases) => schedule([["basis"], ...bases.map((B) => [B])], { ...more, show: "V_max" })[0][0];
    expect([heading(kgf), heading(kgf, EHE)]).toEqual(["V_Rd,max [kgf]", "V_Rd,max"]);
    const lists = [
      ["L [m]", "g [kN/m]", "q [kN/m]"],
      [5, 10, 5],
    ];
    expect(schedule([["basis"], [kgf]], { function: "SPANS", lists, joined: [[""], [""]] })).toEqual([
      [error("#VALUE!", /same units in every row/)],
    ]);
  });

  it("reads names and labels in any case, order and language, and passes over the rest", () => {
    const table = [
      ["CANTO UTIL", "# note", null, "web width", 0, "v", "ID"],
      [30, "any", 5, 20, 1, 100, "A"],
    ];
    expect(V_max(table)).toEqual(near(300));
  });

  it("converts a heading's unit, and lets a cell keep its own", () => {
    const table = [
      ["V [tf]", "bw [mm]", "d (m)"],
      [10, 200, 0.3],
      [10, "30 cm", "0,4"],
    ];
    expect(V_max(table)).toEqual(near(300, 600));
    expect(V_max(table, { basis: basis("EHE-08", "tf", 250, 5000) })).toEqual(near(30, 60));
  });

  it.each([
    ["bw=20; d=30"],
    ["Ancho del alma=20;d [mm]=300;"],
    [
      [
        ["bw", 20],
        ["d [m]", 0.3],
        ["h", null],
        [0, 0],
      ],
    ],
  ])("takes what the rows share as %j", (shared) =>
    expect(V_max(column("V", 1, 2), { shared })).toEqual(near(300, 300)),
  );

  it("takes a table among the shared arguments", () => {
    const shared = [
      ["piles", -1, 0],
      [null, 0, 0],
      [null, 1, 0],
      ["Mx", 0, null],
    ];
    const table = [
      ["N", "My"],
      [300, 50],
    ];
    expect(schedule(table, { function: "rc.piles", shared, show: "R_max" }).slice(1)).toEqual(near(125));
  });

  it("keeps a bad or an empty row to itself", () => {
    const table = [WEBS[0], [null, "", null, ""], [0, 0, 0, 0], ["C", 100, 20, null], WEBS[1]];
    expect(V_max(table)).toEqual([[""], [""], [error("#VALUE!", /^d: is required/)], ...near(300)]);
    expect(schedule([["V"], [null]], { shared: "bw=20; d=30" })[1]).toEqual(["", "", ""]);
    expect(schedule([WEBS[0]])).toEqual([["Asw", "ok", "status"]]);
  });

  it("takes a basis for each row", () => {
    const strong = basis("EHE-08", "kN", 50, 500);
    expect(V_max(WEBS, { basis: column(strong, EHE) })).toEqual(near(600, 600));
    expect(V_max(WEBS.map((row, i) => [...row, ["basis", null, strong][i]]))).toEqual(near(300, 1200));
  });

  it("serves a function that takes no basis", () => {
    const table = [
      ["Ma [kN·m]", "Mcr [t·m]", "Ig", "Icr"],
      [20, 1, 900, 100],
    ];
    expect(schedule(table, { function: "BRANSON" })).toEqual([
      ["I_e", "status"],
      [expect.closeTo(200), "OK"],
    ]);
  });

  it.each([
    [[["V", "bw", "dd"]], {}, /^table: "dd" is not an argument of SHEAR; did you mean d\?/],
    [[["V", "bw", "d [kN]"]], {}, /kN is not a unit of d/],
    [[["V", "bw", "d", "Effective depth"]], {}, /d is given twice/],
    [WEBS, { shared: "d=30" }, /d is given twice/],
    [WEBS, { shared: "Ass=3" }, /^shared: "Ass" is not an argument/],
    [WEBS, { shared: "thirty" }, /^shared: must be two columns/],
    [[["V", "bw"]], {}, /SHEAR needs d/],
    [WEBS.slice(1).map((row) => row.slice(1)), {}, /first row must be headings/],
    [WEBS, { function: "SCHEDULE" }, /^function: must be the name/],
    [WEBS, { only: "C" }, /^only: is neither/],
  ])("refuses %j with %j", (table, more, message) => {
    expect(schedule(table, more)).toEqual([[error("#VALUE!", message)]]);
  });

  it("heads the results with keys, labels or symbols, or not at all", () => {
    const ask = (headings) => schedule(WEBS, { show: "v_max; OK", headings })[0];
    expect(ask("keys")).toEqual(["V_max", "ok"]);
    expect(ask("labels")).toEqual([expect.stringMatching(/^\w+ .*\[kN\]$/), "Passes"]);
    expect(ask("symbols")).toEqual([expect.stringMatching(/^V\S+ \[kN\]$/), "Passes"]);
    expect(ask("none")).toEqual([expect.closeTo(300), true]);
  });

  it("gives one row's own call, by its id or its number", () => {
    const own = cells("SHEAR", { basis: EHE, V: 700, bw: 30, d: 40, show: "checks" });
    for (const only of ["b", 2]) expect(schedule(WEBS, { show: "checks", only })).toEqual(own);
    expect(schedule(WEBS, { show: "checks" })[1]).toEqual([error("#VALUE!", /gives a table/)]);
  });

  it("gives what the direct call gives, whatever the order of the columns", () => {
    const member = fc.record({ V: fc.nat(900), bw: fc.nat(60), d: fc.integer({ min: 10, max: 90 }), As: fc.nat(20) });
    const order = fc.shuffledSubarray(["V", "bw", "d", "As"], { minLength: 4 });
    fc.assert(
      fc.property(fc.array(member, { minLength: 1, maxLength: 5 }), order, (members, names) => {
        const show = [["Asw", "s_max", "ok", "status"]];
        const direct = members.flatMap((each) => cells("SHEAR", { basis: CBH, ...each, show }));
        const table = [names, ...members.map((each) => names.map((name) => each[name]))];
        expect(schedule(table, { basis: CBH, show })).toEqual([...show, ...direct]);
      }),
    );
  });
});

it("takes its own options by name", () => {
  const table = [
    ["V", "bw", "d"],
    [100, 20, 30],
  ];
  expect(schedule(table, { shared: "headings=none" })).toEqual(schedule(table).slice(1));
});
