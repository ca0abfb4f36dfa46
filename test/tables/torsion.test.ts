import { resolveBasis } from "../../src/functions/call";
import { importMembers } from "../../src/tables/import";
import { mapColumns } from "../../src/tables/mapping/mapping";
import { fromCells } from "../../src/tables/sources";
import { verdictOf } from "../../src/tables/verdicts";
import { specIn } from "./support";

const SAP = ["Frame", "Station", "OutputCase", "P", "V2", "T", "M3"];
const MIDAS = ["Elem", "Part", "Load", "Axial", "Shear-z", "Torsion", "Moment-y"];

/** A span of 4 m under 40 kN/m, whose torsion runs from `T` to −2·`T`. */
function checked(header, T, { code = "EHE-08", ...choices } = {}) {
  const rows = [0, 1, 2, 3, 4].map((x) => [1, x, "ULS1", 0, 40 * x - 80, T * (1 - 0.75 * x), 20 * x * (4 - x)]);
  const basis = resolveBasis({ ...specIn("kN"), code });
  const all = { given: { b: "30", h: "50", L: "4" }, fileUnits: "kN", ...choices };
  const { members, notices } = importMembers(
    mapColumns(fromCells([header, ...rows]).read(), "beam", basis.units, all),
    basis,
    all,
  );
  return {
    ...verdictOf("beam", members[0], [], basis, "en"),
    T: members[0].inputs.T,
    notices: notices.map(({ en }) => en).join(),
  };
}

it.each([[SAP], [MIDAS]])("checks a beam for its largest torsion (%#)", (header) => {
  expect(checked(header, 5)).toMatchObject({ T: 10, outcome: "passes" });
  expect(checked(header, 100)).toMatchObject({ T: 200, outcome: "fails" });
});

it("takes a program's rounding as no torsion, which is then not left unchecked", () => {
  const { T, unchecked } = checked(SAP, 0.01);
  expect([T, unchecked.includes("Torsion")]).toEqual([undefined, false]);
});

it.each([{ code: "CBH-87" }, { map: { T: "unchecked_M" } }])("names it as not checked with %j", (choices) => {
  expect(checked(SAP, 5, choices)).toMatchObject({
    T: undefined,
    outcome: "passes",
    unchecked: expect.arrayContaining(["Torsion", "The table's torsion or sideways moment"]),
    notices: expect.stringContaining('"T" up to 10 kN·m'),
  });
});
