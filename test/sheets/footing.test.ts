// Expected values are hand calculations.
import { TARGETS, sheetsOf } from "../../src/tables/schedules";
import { withSheet } from "../support/live-sheet";
import { ON_THE_DESKTOP, cellOf, resultOf, verdictsOf } from "../support/tables";
import { imported, specIn } from "../tables/support";

it("the Footing sheet finds the sizes left empty, and fails those that are too small", () =>
  withSheet(
    "footing",
    {},
    async (live) => {
      // √(900/200) = 2.12 m.
      expect(resultOf(live, "Z1", /1.*\[m\]/)).toBeNear(2.15);
      for (const name of ["Z1", "Z2"])
        await live.paste(cellOf(live, name, /\(id\)/), [Array(live.sheet.filter.columns - 1).fill("")]);
      // 22 bars Ø16 of 2.2 m, at 1.5783 kg/m.
      expect([live.named("concrete"), live.named("steel")]).toEqual([
        expect.toBeNear(2.2 * 2.2 * 0.55),
        expect.toBeNear(22 * 2.2 * 1.5783),
      ]);
      await live.type(cellOf(live, "Z3", /B1/), 1.5);
      expect([verdictsOf(live), live.named("finding")]).toEqual([["Z3 FAIL"], expect.stringMatching(/cannot bear/)]);
    },
    ON_THE_DESKTOP,
  ));

it("the Footing sheet fills from reactions, with one size for all the rows of a footing", () => {
  const reaction = (name, F3, M2 = 0) => [1, name, "LinStatic", 0, 0, F3, 0, M2, 0];
  const table = [
    ["Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"],
    ["Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
    ...[reaction("Dead", 600), reaction("Live", 0), reaction("Wind X", 0, 200), reaction("Wind Y", 10)],
  ];
  const footings = imported("footing", table, { given: { c1: "40", c2: "40", q_adm: "200" } });
  const [{ data }] = sheetsOf(TARGETS.footing, footings, specIn("kN"));
  return withSheet("footing", { data }, (live) => {
    const names = data.members.map(({ name }) => name);
    expect(verdictsOf(live)).toEqual([`${names[0]} PASS`, `${names[1]} PASS`]);
    // 600/B² + 6·200/B³ is still 201 at 2.35 m.
    expect(names.map((name) => resultOf(live, name, /1.*\[m\]/))).toEqual([2.4, 2.4].map((B) => expect.toBeNear(B)));
  });
});
