import { ALL_CODES, EHE, error, rc } from "../../support/call";

describe("the least depth", () => {
  const beam = { b: 25, L: 6, M_left: 160, M_mid: 110, M_right: 170, V_left: 150, V_right: 160, cover: 4 };

  it.each(ALL_CODES)("of a beam passes BEAM, and a step less fails it: %s", (basis) => {
    const h = rc("BEAMDEPTH", { basis, ...beam, doubly: true });
    expect(rc("BEAM", { basis, ...beam, h }, "ok")).toBe(true);
    expect(rc("BEAM", { basis, ...beam, h: h - 5 }, "ok")).not.toBe(true);
    expect(rc("BEAMDEPTH", { basis, ...beam })).toBeGreaterThanOrEqual(h);
  });

  it("is refused when none passes", () =>
    expect(rc("BEAMDEPTH", { basis: EHE, ...beam, V_left: 9000 })).toEqual(error(expect.anything(), /depth/)));
});
