// Expected values are hand calculations, written out beside each.
import { call, near } from "../../support/by-hand";
import { basis, column, error } from "../../support/call";

describe("SPANS", () => {
  const B = basis("EHE-08", "kN", 25, 500, "Ec=25000");
  const beam = { basis: B, L: 4, g: 12, I: 40000, unfactored: true };
  const f = (12 * 4 ** 4) / 10;

  it.each([
    ["pinned", "pinned", 24, 0, 24, (5 * f) / 384],
    ["fixed", "fixed", 8, -16, 24, f / 384],
    ["fixed", "pinned", 13.5, -24, 30, f / 184.63],
    ["fixed", "free", 0, -96, 48, f / 8],
    ["free", "fixed", 0, -96, 48, f / 8],
  ])("solves a %s–%s span", (left, right, ...expected) =>
    expect(call("SPANS", { ...beam, left, right }, "M_pos", "M_neg", "V_max", "f_max")).toEqual(near(...expected)),
  );

  it("carries point loads", () => {
    expect(call("SPANS", { ...beam, g: 0, points: [[1, 16, 0]], left: "fixed", right: "fixed" }, "M_neg")).toEqual(
      near(-9),
    );
    expect(
      call("SPANS", { ...beam, g: 0, points: [[4, 0, 15]], left: "fixed", right: "free" }, "M_neg", "V_max", "f_max"),
    ).toEqual(near(-60, 15, 32));
  });

  it("patterns and factors the imposed load", () =>
    expect(call("SPANS", { L: column(4, 4, 4), g: 0, q: 10 }, "M_neg", "M_pos")).toEqual(
      near((-7 / 60) * 240, 0.10125 * 240),
    ));

  it("redistributes, but not a cantilever's moment", () => {
    expect(call("SPANS", { ...beam, L: column(4, 4), redistribution: 0.2 }, "M_neg", "M_pos")).toEqual(
      near(-19.2, 19.2 ** 2 / 24),
    );
    expect(call("SPANS", { ...beam, L: column(4, 2), right: "free", redistribution: 0.2 }, "M_neg")).toEqual(near(-24));
  });

  it("refuses a mechanism", () => {
    expect(call("SPANS", { ...beam, right: "free" }, "M_max")).toEqual([error("#N/A", /mechanism/)]);
    expect(call("SPANS", { ...beam, L: column(2, 2), left: "free", right: "free" }, "M_max")).toEqual([
      error("#N/A", /mechanism/),
    ]);
  });
});

it("DESIGNSPAN adds half of each support, up to half of the depth", () => {
  expect(call("DESIGNSPAN", { ln: 4.6, a_left: 30, a_right: 100, h: 50 }, "L")).toEqual(near(5));
});
