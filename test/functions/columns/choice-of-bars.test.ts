import { ALL_CODES, EHE, cells, column, error, rc } from "../../support/call";

describe("COLUMNDESIGN", () => {
  const member = { b: 30, h: 40, L: 4, cover: 3 };
  const cases = { N: column(1100, 500, -100), Mx_top: column(30, 130, 20), My_top: column(10, 30, 5) };

  it.each(ALL_CODES)("finds bars that pass COLUMN, within a quarter of the lightest that do: %s", (basis) => {
    const args = { basis, ...member, ...cases, cover: 4, L: 3 };
    const passes = (bars) => cells("COLUMN", { ...args, bars, show: "ok" }).every(([ok]) => ok === true);
    const areas = [12, 16, 20, 25, 32].flatMap((diameter) =>
      [4, 6, 8, 10, 12, 14, 16, 18, 20]
        .filter((count) => passes(`${count}Ø${diameter}`))
        .map((count) => (count * Math.PI * diameter ** 2) / 400),
    );
    const bars = rc("COLUMNDESIGN", args);
    expect(passes(bars)).toBe(true);
    expect(rc("COLUMNDESIGN", args, "As")).toBeLessThanOrEqual(1.25 * Math.min(...areas));
    const ratios = cells("COLUMN", { ...args, bars, ties: rc("COLUMNDESIGN", args, "ties") }).flat();
    expect(rc("COLUMNDESIGN", args, "case")).toBe(ratios.indexOf(Math.max(...ratios)) + 1);
  });

  it("needs N/fyd in a tie", () =>
    expect(rc("COLUMNDESIGN", { basis: EHE, ...member, N: -600 }, "As_calc")).toBeNear(6000 / (500 / 1.15), 1e-5));

  it("needs more steel in a longer column", () => {
    const steel = (L) =>
      rc("COLUMNDESIGN", { basis: EHE, ...member, L, N: 1100, Mx_top: 90, Mx_bottom: 90 }, "As_calc");
    expect(steel(5)).toBeGreaterThan(1.3 * steel(2.5));
  });

  it("counts empty cases, and keeps to the stocked diameters", () => {
    const args = { basis: EHE, ...member, N: column(300, "", 900), Mx_top: column(10, "", 140), diameters: 20 };
    expect(rc("COLUMNDESIGN", args, "case")).toBe(3);
    expect(rc("COLUMNDESIGN", args)).toMatch(/^\d+Ø20$/);
  });

  it("names the case that no arrangement carries", () =>
    expect(rc("COLUMNDESIGN", { basis: EHE, ...member, N: column(500, 9000) })).toEqual(
      error(expect.anything(), /case 2/),
    ));

  it("refuses lists that do not match", () =>
    expect(rc("COLUMNDESIGN", { basis: EHE, ...member, ...cases, Mx_top: column(1, 2) })).toEqual(
      error(expect.anything(), /Mx_top.*as many cells/),
    ));
});

it("cross-ties hold every bar over 15 cm apart, and every other one when closer", () => {
  const ties = (b, bars) => rc("COLUMN", { basis: EHE, N: 500, b, h: b, L: 3, bars, cover: 3 }, "crossties_x");
  expect([ties(50, "4Ø20"), ties(50, "8Ø20"), ties(30, "8Ø20"), ties(50, "16Ø20")]).toEqual([0, 1, 0, 1]);
});

it("PSI is the columns' stiffness over the beams'", () => {
  const joint = { columns: [[30, 40, 3]], beams: [[25, 50, 6]] };
  const expected = (30 * 40 ** 3) / 3 / ((25 * 50 ** 3) / 6);
  expect(rc("PSI", { basis: EHE, ...joint })).toBeNear(expected, 1e-9);
  expect(rc("PSI", { basis: EHE, ...joint, column_factor: 0.7, beam_factor: 0.35 })).toBeNear(2 * expected, 1e-9);
  expect(rc("PSI", { basis: EHE, columns: joint.columns })).toBe("∞");
});
