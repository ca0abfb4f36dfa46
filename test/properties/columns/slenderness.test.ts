import fc from "fast-check";
import { ALL_CODES, rc } from "../../support/call";

const code = fc.constantFrom(...ALL_CODES);
const whole = (min, max) => fc.integer({ min, max });

describe("ETOT", () => {
  it("ignores the order and the common sign of the end moments, and grows with the length", () => {
    fc.assert(
      fc.property(code, whole(10, 900), whole(-80, 80), whole(-80, 80), fc.boolean(), (basis, N, M1, M2, sway) => {
        const args = { basis, N, h: 35, b: 35, l0: 3, sway };
        const e_tot = rc("ETOT", { ...args, M1, M2 });
        expect(rc("ETOT", { ...args, M1: -M2, M2: -M1 })).toBeNear(e_tot, 1e-12);
        expect(rc("ETOT", { ...args, M1, M2, l0: 4 })).toBeGreaterThanOrEqual(e_tot);
        expect(e_tot * (1 + 1e-12)).toBeGreaterThanOrEqual((100 * Math.max(Math.abs(M1), Math.abs(M2))) / N);
      }),
    );
  });
});
