import { asArgument } from "../../src/taskpane/formula-writing";
import { searchFunctions } from "../../src/taskpane/search";
import { explainCell } from "../../src/workbook/explain";
import { freeName } from "../../src/workbook/workbook";
import { EHE } from "../support/call";

const CELLS = {
  "Here!B1": [[EHE]],
  "Here!$A$1:$A$3": [[100], [900], [null]],
  "O'Neil 2!C1": [[20]],
  "Here!A9": [[null]],
  "Here!width": [[10]],
  "Here!K1:L1": [["V_max", "s_max"]],
};
const workbook = { read: async (sheet, address) => CELLS[`${sheet}!${address}`] };
const explain = (formula, more = {}) =>
  explainCell(workbook, { sheet: "Here", formula, row: 0, column: 0, ...more }, "en");
const V_max = async (formula) => (await explain(formula)).steps.find(({ symbol }) => symbol === "V_Rd,max").value;

describe("explaining a cell", () => {
  // V_max = 0.3·fcd·bw·d = 300 kN for 20 × 30 cm.
  it.each([
    ["=RC.SHEAR(B1,100,20,30)"],
    ["=2*ROUND(rc.shear(B1, 1E2, 'O''Neil 2'!C1, 30,,), 1)"],
    ['=_xldudf_RC_SHEAR(RC.BASIS("EHE-08","kN",25,500,{"g",10;"lang","en"}),INDEX($A$1:$A$3,1),2*width,"0,3"&" m")'],
    ["=RC.SHEAR(B1,MAX($A$1:$A$3)/9,-(2^2-24),3000%)"],
    ['=RC.SHEAR(IF(A9="",B1,NA()),100,IF(COUNTA(INDEX($A$1:$A$3,0,1))>=2,20,1),IF("a"<>"A",1,30+N("x")))'],
  ])("follows %s", async (formula) => {
    expect(await V_max(formula)).toBeNear(300);
  });

  it("picks the member and the key of a cell in a spill", async () => {
    const explained = await explain("=RC.SHEAR(B1,$A$1:$A$3,20,30,K1:L1)", { row: 1, column: 1, value: 9 });
    expect(explained).toMatchObject({
      key: "s_max",
      stale: false,
      check: { ok: false, status: expect.stringMatching(/crushes/) },
    });
  });

  it("finds the cell's line under the code's own symbol", async () => {
    const { symbol, steps } = await explain('=RC.SHEAR(RC.BASIS("ACI-318-19","kN",25,420),100,20,30,"V_max")');
    expect(symbol).toBe("φVn_max");
    expect(steps.find((step) => step.symbol === symbol).value).toBeNear(0.75 * (0.17 + 0.66) * 5 * 60);
  });

  it("gives the reason for an error, and notices a stale value", async () => {
    expect((await explain("=RC.SHEAR(B1,100,20,0.3)")).error.message).toMatch(/^d = 0.3 cm/);
    expect((await explain("=RC.SHEAR(B1,$A$1:$A$3,{20;30},30)")).error.message).toMatch(/do not match/);
    expect((await explain('=RC.SHEAR(B1,100,20,30,"V_max")', { value: 290 })).stale).toBe(true);
  });

  it.each([["IF(1)"], ["{1;2,3}"], ["1 __proto__ 2"], ["(".repeat(4000)], ["-".repeat(8000)]])(
    "cannot read the damaged argument %#",
    async (argument) => expect((await explain(`=RC.IEQ(1,1,${argument})`)).about).toBe("unreadable"),
  );

  it("does not guess at what it cannot read", async () => {
    expect(await explain("=RC.SHEAR(B1,VLOOKUP(1,A1:B9,2),20,30)")).toEqual({ about: "unreadable", part: "VLOOKUP" });
    expect(await explain("=RC.SHEAR(B1,Table1[V],20,30)")).toEqual({ about: "unreadable", part: "Table1" });
    expect(await explain('=SUM(A1)&"RC.SHEAR(1)"')).toEqual({ about: "nothing" });
  });
});

it.each([
  ["1,5", false, "1.5"],
  ["12.790", false, '"12.790"'],
  ["B4", false, "B4"],
  ["A1", true, '"A1"'],
  ["=A1", true, "A1"],
  ['say "hi"', true, '"say ""hi"""'],
  [" ", true, undefined],
])("the pane writes %j as an argument", (typed, takesWords, written) => {
  expect(asArgument(typed, takesWords)).toBe(written);
});

it("the search finds a function by either language, its name first", () => {
  expect(searchFunctions("punzonamiento")[0].name).toBe("PUNCHING");
  expect(searchFunctions("rc.shear")[0].name).toBe("SHEAR");
  expect(searchFunctions("fisuracion viga").map(({ name }) => name)).toEqual(["BEAM", "BEAMDEPTH"]);
  expect(searchFunctions("zzz")).toEqual([]);
});

it("a new sheet takes a name that is free in any case", () => {
  expect(freeName("Beam", ["BEAM", "beam 2"])).toBe("Beam 3");
});
