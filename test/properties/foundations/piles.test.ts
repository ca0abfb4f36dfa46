import fc from "fast-check";
import { pileReactions } from "../../../src/core/foundations/piles";
import { sum } from "../../../src/core/numeric";

const whole = (min, max) => fc.integer({ min, max });

it("pile reactions balance the load and both moments, in any layout", () => {
  const layout = fc
    .uniqueArray(fc.tuple(whole(-6, 6), whole(-6, 6)), { minLength: 3, maxLength: 15, selector: String })
    .filter(([[a, b], [c, d], ...rest]) => rest.some(([x, y]) => (c - a) * (y - b) !== (d - b) * (x - a)))
    .map((piles) => piles.map((pile) => pile.map((value) => 900 * value)));
  fc.assert(
    fc.property(layout, whole(-500, 9000), whole(-900, 900), whole(-900, 900), (piles, N, Mx, My) => {
      const { reactions } = pileReactions({ piles, N: N * 1e3, Mx: Mx * 1e6, My: My * 1e6 });
      const moment = (axis) => sum(reactions.map((R, i) => R * piles[i][axis])) / 1e6;
      expect([sum(reactions) / 1e3, moment(1), moment(0)]).toEqual(
        [N, Mx, My].map((value) => expect.closeTo(value, 4)),
      );
    }),
  );
});
