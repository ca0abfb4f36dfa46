// Expected values are hand calculations.
import { withSheet } from "../support/live-sheet";
import { seriesOf } from "../support/sheet-readings";
import { ON_THE_DESKTOP, cellOf, resultOf, verdictsOf } from "../support/tables";

it("the Tank sheet refuses a face with no design moment, and counts a plate's concrete once", () =>
  withSheet(
    "tank",
    {},
    async (live) => {
      expect(live.named("concrete")).toBeNear(18 * 0.25);
      // Ø12 weighs 0.8878 kg/m.
      expect(live.named("steel")).toBeNear(18 * 0.8878 * (2 / 0.1 + 2 / 0.12));
      await live.type(cellOf(live, "int. x", /M_Ed/), "");
      expect(live.named("finding")).toMatch(/M_d: is required/);
    },
    ON_THE_DESKTOP,
  ));

it("the Basement wall sheet draws the pressure of the wall shown", () =>
  withSheet("basement-wall", { start: "report" }, async (live) => {
    const K = 1 - Math.sin((33 * Math.PI) / 180);
    const atBase = () => seriesOf(live, "Service pressure").at(-1);
    expect(atBase()).toEqual([expect.toBeNear(K * 2000 * 2.38), expect.toBeNear(2.38)]);
    await live.type(cellOf(live, "M1", /\(H\)/), 5);
    expect([atBase(), verdictsOf(live)]).toEqual([[expect.toBeNear(K * 2000 * 5), 5], ["M1 FAIL"]]);
  }));

it("the Retaining wall sheet follows a wall's heel, and adds up the walls' concrete", () =>
  withSheet("retaining-wall", {}, async (live) => {
    // Rankine's K is 1/3, over the stem and the base.
    expect(resultOf(live, "M1", /Horizontal thrust/)).toBeNear((18 * 2.3 ** 2) / 6 + (5 * 2.3) / 3);
    expect(live.named("concrete")).toBeNear(
      10 * (0.5 + 1.95 * 0.3) + 12 * (0.9 + 2.8 * 0.4) + 8 * (1.575 + 3.95 * 0.5),
    );
    await live.type(cellOf(live, "M3", /Heel/), 0.8);
    expect(verdictsOf(live)).toEqual(["M1 PASS", "M2 PASS", "M3 FAIL"]);
    expect(seriesOf(live, "Service moment of the stem").at(-1)[0]).toBeNear(4.5 ** 3 + (10 * 4.5 ** 2) / 6);
  }));
