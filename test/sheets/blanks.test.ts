// Desktop Excel sends an empty cell to a function as 0.
import { area } from "../../src/sheets/area";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { withSheet } from "../support/live-sheet";
import { ON_THE_DESKTOP } from "../support/tables";

const basis = { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" };
const COLUMN = { name: "P", b: 30, h: 30, L: 3, N: 321, bars: "4Ø20", Mx_top: 10 };

it.each([
  ["column", COLUMN],
  ["columns", COLUMN],
  ["punching", { name: "P", position: "interior", c1: 40, c2: 40, d: 25, rho: 0.01, N: 321 }],
])("the %s sheet names a forgotten N, and takes a typed 0 for a zero", (id, member) => {
  const data = {
    ...SHEET_KINDS.find((kind) => kind.id === id).example,
    basis,
    shared: { cover: 3 },
    members: [member],
  };
  return withSheet(
    id,
    { data, size: 2 },
    async ({ sheet, named, type }) => {
      const { row, column } = sheet.entries.find(({ content }) => content === 321);
      expect(named("verdict")).toBe("PASS");
      await type(area(row, column), "");
      expect([named("verdict"), named("finding")]).toEqual(["ERROR", "P: N: is required, but is empty"]);
      await type(area(row, column), 0);
      expect(named("verdict")).toBe("PASS");
    },
    ON_THE_DESKTOP,
  );
});
