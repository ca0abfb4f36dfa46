// Hand calculations, in N and mm. The reports' figures are in test/verification.
import { CIRSOC, EHE, cells, error, rc } from "../../support/call";

describe("BUCKLING", () => {
  it.each([
    [0, 0, false, 0.5],
    ["fixed", "pinned", false, 0.7],
    ["∞", "inf", false, 1],
    [0, 0, true, 1],
    [0, "articulado", "traslacional", 2],
    [1, 1, true, Math.sqrt(17.1 / 9.5)],
  ])("ψ = %s and %s, sway %s", (psi_top, psi_bottom, sway, alpha) => {
    expect(rc("BUCKLING", { psi_top, psi_bottom, sway })).toBeNear(alpha, 1e-12);
  });

  it("refuses a mechanism", () => {
    expect(rc("BUCKLING", { psi_top: "∞", psi_bottom: "∞", sway: true })).toEqual(error("#N/A", /mechanism/));
  });
});

describe("ETOT", () => {
  const member = { N: 900, M1: 30, M2: 60, h: 30, b: 40, l0: 4.5 };

  it("is the moment magnifier under CIRSOC-201", () => {
    const Pc = (Math.PI ** 2 * 0.25 * 23500 * 9e8) / 4500 ** 2;
    const reserve = 1 - 900e3 / (0.75 * Pc);
    expect(rc("ETOT", { basis: CIRSOC, ...member }, "M_tot")).toBeNear((60 * 0.8) / reserve);
    expect(rc("ETOT", { basis: CIRSOC, ...member, M1: 0, M2: 0 })).toBeNear(2.4 / reserve);
    expect(rc("ETOT", { basis: CIRSOC, ...member, M1: -60 }, "M_tot")).toBeNear(60);
    expect(rc("ETOT", { basis: CIRSOC, ...member, b: null })).toEqual(
      error("#VALUE!", /^b: is required under CIRSOC-201/),
    );
  });

  it("fails a column that buckles, with no number for it", () => {
    expect(cells("ETOT", { basis: CIRSOC, ...member, N: 2000, show: [["e_tot", "ok"]] })).toEqual([
      [error("#N/A", /buckles/), false],
    ]);
  });

  it("is never under the larger end eccentricity", () => {
    expect(cells("ETOT", { basis: EHE, ...member, M1: -300, M2: 300, l0: 2, show: [["e_e", "e_tot"]] })[0]).toEqual([
      expect.closeTo(13.333),
      expect.closeTo(33.333),
    ]);
  });

  it("waives the second order only when asked, in a short column", () => {
    // ν = 0.45: λinf = 35·√(0.16/0.45·(1 + 0.24/0.2222 + 3.4·0.25)) = 35.72.
    expect(rc("ETOT", { basis: EHE, ...member }, "lambda_lim")).toBeNear(35.72);
    const waived = (l0, waive) => rc("ETOT", { basis: EHE, ...member, l0, waive }, "e_a") === 0;
    expect([waived(3, true), waived(3, false), waived(3.2, true)]).toEqual([true, false, false]);
  });

  it("refuses a slenderness over 100, and a tension", () => {
    expect(rc("ETOT", { basis: EHE, ...member, l0: 9 })).toEqual(error("#N/A", /slenderness = 103.923: .* up to 100/));
    expect(rc("ETOT", { basis: EHE, ...member, N: -5 })).toEqual(error("#VALUE!", /^N = -5 kN/));
  });
});

describe("COLUMN", () => {
  const member = { basis: EHE, N: 1200, b: 30, h: 40, L: 3, bars: "8Ø16", cover: 3 };

  it("puts the minimum eccentricity in each direction in turn", () => {
    // e_a = 1.36·0.005674·(h + 20·e)/(h + 10·e)·l0²/(50·i), with e = 20 mm or 0.
    const e = (h, first) =>
      first + (1.36 * 0.005674 * ((h + 20 * first) / (h + 10 * first)) * 9e6 * Math.sqrt(12)) / (50 * h);
    const ratio = (ex, ey) =>
      rc("BIAXIAL", { basis: EHE, N: 1200, Mx: 1.2 * ex, My: 1.2 * ey, b: 30, h: 40, bars: "8Ø16", cover: 3.6 });
    expect(rc("COLUMN", member, "ratio_x")).toBeNear(ratio(e(400, 20), e(300, 0)));
    expect(rc("COLUMN", member)).toBeNear(ratio(e(400, 0), e(300, 20)));
  });

  it("checks a tension with its end moments alone", () => {
    expect(rc("COLUMN", { ...member, N: -350 })).toBeNear(350e3 / (1608.5 * 434.78));
  });

  it.each([
    [{ N: 3000 }, /outside the interaction surface/],
    [{ N: 100, bars: "4Ø10" }, /less steel than the minimum/],
    [{ bars: "12Ø25" }, /more steel than the maximum/],
    [{ ties: "Ø6/30" }, /ties are too far apart/],
    [{ b: 60, bars: "4Ø25" }, /bars are too far apart/],
    [{ basis: CIRSOC, L: 7 }, /buckles/],
    [{ sway_x: true }, /mechanism/],
  ])("reports %j", (change, status) => {
    expect(rc("COLUMN", { ...member, ...change }, "status")).toMatch(status);
  });

  it("says when the minimum eccentricity is off", () => {
    expect(cells("COLUMN", { ...member, e_min: [["none", 0]], show: "notes" })).toEqual([
      [expect.stringMatching(/minimum eccentricity is off/), ""],
    ]);
  });
});
