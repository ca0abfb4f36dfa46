// Expected values are hand calculations.
import { area } from "../../src/sheets/area";
import { CONTINUOUS_BEAM } from "../../src/sheets/kinds/beams/continuous.example";
import { members, table } from "../../src/sheets/toolkit/example-data";
import { withSheet } from "../support/live-sheet";
import { ON_THE_DESKTOP, resultOf, tableOf } from "../support/tables";

const data = {
  ...CONTINUOUS_BEAM,
  shared: { "bars.cover": 3, ...table("bars", "name", [["V2"], ["V1"]]) },
  members: members("name L b h g q", [
    ["V1", 6, 30, 50, 20, 10],
    ["V2", 6, 30, 50, 20, 10],
  ]),
};

it("the Continuous beam sheet takes loads to bars, and asks for the row of a span that is added", () =>
  withSheet(
    "continuous",
    { data },
    async (live) => {
      const hogging = () => resultOf(live, "V1", /^Design moment, right/, "bars");
      const [g, q] = [1.35 * 20, 1.5 * 10];
      expect([live.named("verdict"), hogging()]).toEqual(["PASS", expect.closeTo(((g + q) * 36) / 8, 6)]);

      const { row, column } = tableOf(live);
      await live.paste(area(row + 3, column), [["V3", 6, 30, 50, 20, 10]]);
      expect([live.named("verdict"), live.named("finding")]).toEqual([
        "ERROR",
        expect.stringMatching(/"V3": add a row/),
      ]);
      await live.type(area(tableOf(live, "bars").row + 3, column), "V3");
      // Three spans: 1/10 under the permanent load, and 7/60 with the first two loaded.
      expect([live.named("verdict"), hogging()]).toEqual(["PASS", expect.closeTo((g / 10 + (7 * q) / 60) * 36, 6)]);
    },
    ON_THE_DESKTOP,
  ));
