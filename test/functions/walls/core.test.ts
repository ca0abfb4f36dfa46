import { CIRSOC, EHE, cells, column, rc } from "../../support/call";
import { box, moved, polygon } from "../../support/outlines";

const status = (args) => rc("CORE", args, "status");

describe("a core's added eccentricities", () => {
  const storey = { basis: EHE, storey: 1, bars: "Ø12/20", cover: 3, l0: 4.5 };
  const turned = (rings, loads, e, degrees) => {
    const [ex, ey] = moved([e, 0], degrees);
    return { ...storey, outline: polygon(rings, degrees), loads, ex, ey };
  };

  it.each([0, 20, 45, 90, 135])("follow the weak axis of a wall drawn at %i°", (degrees) => {
    const args = turned([box(200, 20)], 3200, 0.3, degrees);
    expect(rc("CORE", args)).toBeNear(1.815, 0.002);
    const slenderness = ["slenderness_x", "slenderness_y"].map((key) => rc("CORE", args, key));
    expect(Math.max(...slenderness)).toBeNear((450 * Math.sqrt(12)) / 20);
  });

  it.each([0, 30, 45])("follow the faces of a square drawn at %i°, as in COLUMN", (degrees) => {
    const args = { basis: EHE, N: 1200, b: 35, h: 35, L: 4.5, bars: "8Ø12", cover: 2.4, My_top: 60, My_bottom: 60 };
    expect(rc("CORE", turned([box(35, 35)], 1200, 0.05, degrees))).toBeNear(rc("COLUMN", args));
  });

  it("find the diagonal axes of an equal L", () => {
    // Two 100 × 20 legs: Ix = Iy = 3 142 222 and |Ixy| = 1 777 778 cm⁴, on 3600 cm².
    const args = {
      ...storey,
      outline: "L 100x100x20 cm",
      loads: 1000,
      show: [["angle", "slenderness_x", "slenderness_y"]],
    };
    const [[angle, ...slenderness]] = cells("CORE", args);
    expect(Math.abs(angle)).toBeNear(45);
    expect(Math.max(...slenderness)).toBeNear(450 / Math.sqrt((3_142_222 - 1_777_778) / 3600));
    expect(Math.min(...slenderness)).toBeNear(450 / Math.sqrt((3_142_222 + 1_777_778) / 3600));
  });
});

describe("a core's detailing", () => {
  const core = { basis: EHE, storey: 1, loads: 500, outline: "box 300x250x20 cm", bars: "Ø16/20", cover: 3, l0: 3 };
  const row = (y, xs, diameter = 16) => xs.map((x) => [x, y, diameter]);
  const every20 = [-45, -25, -5, 15, 35, 45];
  const wall = { outline: "rectangle 100x20 cm", cover: null };

  it.each([
    [{}, /^OK$/],
    [{ bars: "Ø20/35" }, /too far apart/],
    [{ bars: "24Ø32", cover: 4 }, /too far apart/],
    [{ bars: "Ø10/3" }, /too close together/],
    [{ ...wall, bars: [...row(6, every20), ...row(-6, every20)] }, /^OK$/],
    [{ ...wall, bars: row(0, every20) }, /^OK$/],
    [{ ...wall, bars: [...row(6, every20), ...row(-6, [-45, 45])] }, /too far apart/],
    [{ ...wall, bars: [...row(6, [-45, -25, -5]), ...row(-6, [-45, -25, -5])] }, /too far apart/],
    [{ outline: "circle 25 cm", bars: "6Ø12" }, /^OK$/],
    [{ outline: "circle 22 cm", bars: "6Ø12", loads: 100 }, /side is under/],
    [{ outline: "circle 40 cm", bars: "6Ø16", ties: "Ø6/30" }, /ties are too thin or too far/],
    [{ outline: "circle 30 cm", bars: "4Ø16" }, /fewer bars/],
    [{ outline: "circle 30 cm", bars: "4Ø16", basis: CIRSOC }, /^OK$/],
    [{ outline: "rectangle 30x30 cm", bars: row(-10, [-10, -3, 3, 10]) }, /corner has no bar/],
    [
      { outline: "rectangle 30x30 cm", bars: [...row(0, [-10, 10]), ...row(10, [0]), ...row(-10, [0])] },
      /corner has no bar/,
    ],
    [{ outline: "L 50x50x30 cm" }, /^OK$/],
    [{ cover: 1 }, /less cover/],
    [{ exposure: "IIa" }, /^OK$/],
    [{ exposure: "IIa", horizontal: "Ø10/20" }, /less cover/],
    // 3.2 ‰ of 20 cm is 3.2 cm²/m on each face.
    [{ horizontal: "Ø8/15" }, /^OK$/],
    [{ horizontal: "Ø8/16" }, /less horizontal steel/],
    [{ horizontal: "Ø12/32" }, /horizontal bars are too far apart/],
  ])("%j gives %s", (change, expected) => expect(status({ ...core, ...change })).toMatch(expected));

  it("measures the thinnest wall and the widest gap", () => {
    // The flange's bars run over 300 − 2·3.8 cm in 15 gaps.
    const args = { ...core, outline: "T 300x100x30x18 cm", show: [["t", "spacing"]] };
    expect(cells("CORE", args)).toEqual([[18, 19.5]]);
  });

  it("counts on the compressed bars of a heavy wall only if ties hold them", () => {
    // Without its bars, 0.80·0.65·0.85·25 MPa on 2.04 m² is 22 542 kN.
    const args = { ...core, basis: CIRSOC, bars: "Ø20/15", loads: 25_000 };
    expect(rc("CORE", args, "ratio_untied")).toBeNear(25_000 / 22_542);
    expect(rc("CORE", args)).toBeNear(25_000 / 22_542);
    expect(rc("CORE", { ...args, ties: "Ø8/20" }, "unchecked")).toMatch(/Cross-ties/);
    expect(status(args)).toMatch(/needs its compressed bars/);
    expect(status({ ...args, ties: "Ø8/25" })).toMatch(/needs its compressed bars/);
    expect(status({ ...args, ties: "Ø8/20" })).toBe("OK");
  });

  it("does not pass under a storey whose load was forgotten", () => {
    const ok = (load, storey) => rc("CORE", { ...core, loads: column(500, load, 500), storey }, "ok");
    expect([ok(0, 1), ok(0, 3), ok("", 3), ok("0 kN", 3)]).toEqual([true, false, false, true]);
  });

  it("says what it leaves out", () =>
    expect(rc("CORE", core, "unchecked")).toMatch(/Horizontal steel; Cover; Buckling of single walls; Shear/));
});
