import fc from "fast-check";
import { ALL_CODES, cells } from "../../support/call";
const whole = (min, max) => fc.integer({ min, max });

describe("DDM", () => {
  it("shares out the whole static moment", () => {
    const show = [["M_0", "column_left", "middle_left", "column_right", "middle_right", "column_mid", "middle_mid"]];
    fc.assert(
      fc.property(fc.constantFrom("first", "interior", "last"), fc.boolean(), whole(1, 20), (span, edge_beam, q) => {
        const [[M_0, a, b, c, d, e, f]] = cells("DDM", { basis: ALL_CODES[0], q, l2: 5, ln: 6, span, edge_beam, show });
        expect((a + b + c + d) / 2 + e + f).toBeNear(M_0, 1e-12);
      }),
    );
  });
});
