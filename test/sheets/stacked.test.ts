// A made-up kind, with what the toolkit has for a sheet of several tables.
import { text } from "../../src/core/text";
import { findFunction } from "../../src/functions/catalogue";
import { buildSheet } from "../../src/sheets/build";
import { table } from "../../src/sheets/toolkit/example-data";
import { clippedIn } from "../../src/workbook/fit";
import { calculateSheets } from "../../src/workbook/univer/calculate";

const words = (both) => text(both, both);

const kind = {
  id: "stacked",
  format: 2,
  name: words("Stacked"),
  title: words("Stacked"),
  size: { label: words("Webs"), most: 9 },
  tables: [
    {
      title: words("Webs"),
      noun: words("Web"),
      definition: findFunction("SHEAR"),
      shared: ["d"],
      inputs: ["V", "bw"],
      results: ["V_max"],
    },
    {
      id: "case",
      title: words("Loads"),
      noun: words("Case"),
      definition: findFunction("SPANS"),
      inputs: ["g"],
      results: [findFunction("SPANS").headline],
      lists: { id: "span", title: words("Spans"), noun: words("Span"), inputs: ["L"] },
    },
  ],
  example: {
    basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
    ...{ project: "", member: "", remarks: "" },
    shared: {
      d: 30,
      ...table("case", "name g", [["G", 10]]),
      ...table("span", "name L", [
        ["1", 4],
        ["2", 4],
      ]),
    },
    members: [{ name: "A", V: 100, bw: 20 }],
  },
};

async function verdictOf(changes) {
  const [calculated] = await calculateSheets([buildSheet({ ...kind, ...changes }, { language: "en" })]);
  const named = ({ row, column }) => calculated.values[row][column];
  expect(clippedIn(calculated).map(({ shown }) => shown)).toEqual([]);
  return [calculated.sheet.names.rcx_verdict, calculated.sheet.names.rcx_finding].map(named);
}

it("speaks for the table, or the further verdict, that is worst off", async () => {
  expect(await verdictOf({})).toEqual(["PASS", "A: OK"]);
  const body = () => [{ title: words("Limits"), failing: "1", finding: '"too few spans"' }];
  expect(await verdictOf({ body })).toEqual(["FAIL", "too few spans"]);
  const example = { ...kind.example, shared: { ...kind.example.shared, "span.1.L": 4000 } };
  expect(await verdictOf({ body, example })).toEqual(["ERROR", expect.stringMatching(/^G: L/)]);
});
