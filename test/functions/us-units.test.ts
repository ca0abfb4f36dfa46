import { restate } from "../../src/functions/call";
import { findFunction } from "../../src/functions/catalogue";
import { factorOf } from "../../src/functions/units/symbols";
import { readTyped } from "../../src/functions/units/typed";
import { Units } from "../../src/functions/units/units";
import { CIRSOC, basis, cells, error, rc } from "../support/call";

const KIP = basis("CIRSOC-201", "kip", 4000, 60000);

describe("US units", () => {
  // NIST SP 811, in N and mm.
  it.each([
    ["12 in", "size", 304.8],
    ['12"', "size", 304.8],
    ["20 ft", "span", 6096],
    ["20'", "span", 6096],
    [`6'-6"`, "span", 1981.2],
    ["6 ft 6 in", "span", 1981.2],
    [`1'-2 1/2"`, "size", 368.3],
    ["1-1/2 in", "size", 38.1],
    ['3/4"', "fine", 19.05],
    ["4 ksi", "stress", 27.57903],
    ["100 psf", "areaLoad", 4.788026e-3],
    ["150 pcf", "volumeLoad", 2.356312e-5],
    ["150 pcf", "density", 2402.769],
    ["2 klf", "lineLoad", 29.18781],
    ["10 kips", "force", 44482.22],
    ...["kip·ft", "k-ft", "ft-kips", "Kip-ft", "k'"].map((unit) => [`100 ${unit}`, "moment", 1.355818e8]),
    ["12 lb-in", "moment", 1355.818],
    ["1 in²/ft", "areaPerLength", 2.116667],
    ["2 sq in", "area", 1290.32],
  ])("reads %s as %s", (written, kind, expected) => {
    const { value, unit } = readTyped(written);
    expect((value * factorOf(unit, kind, 10)) / expected).toBeCloseTo(1, 6);
  });

  it("takes no kilometre for a moment, and no ton that may be the short one", () => {
    expect([factorOf("km", "moment", 10), factorOf("ton-ft", "moment", 10)]).toEqual([undefined, undefined]);
    expect(rc("SHEAR", { basis: KIP, V: "10 ton", bw: 12, d: 20 })).toEqual(error("#VALUE!", /ambiguous/));
  });

  it("reads a comma as thousands only in pounds", () => {
    expect(basis("CIRSOC-201", "kip", "4,000 psi", "60,000")).toBe(KIP);
    expect(rc("SHEAR", { basis: KIP, V: "1,250 kip", bw: 12, d: 20 })).toEqual(error("#VALUE!", /ambiguous/));
  });

  it("hints at the unit that was meant", () => {
    expect(basis("CIRSOC-201", "kip", 4, 60000)).toEqual(error("#VALUE!", /did you mean ksi/));
    expect(basis("CIRSOC-201", "kN", 4000, 420)).toEqual(error("#VALUE!", /did you mean psi/));
    expect(rc("HMIN", { basis: KIP, span: 240, member: "beam", support: "end" })).toEqual(
      error("#VALUE!", /mean in\?/),
    );
    expect(rc("COVER", { basis: KIP, exposure: "mild", diameter: 8 })).toEqual(error("#VALUE!", /mean #8/));
  });

  it("bends a beam as by hand", () => {
    const a = (2.37 * 60) / (0.85 * 4 * 12);
    expect(rc("MRD", { basis: KIP, b: 12, h: 24, As: 2.37, d: 21.5 })).toBeCloseTo(
      (0.9 * 2.37 * 60 * (21.5 - a / 2)) / 12,
      6,
    );
  });

  it("gives a wall's thrust on one foot", () => {
    expect(rc("BASEMENTWALL", { basis: KIP, H: 10, gamma: 120, phi: 30 }, "E")).toBeCloseTo((0.5 * 0.12 * 100) / 2, 9);
  });
});

it("restates a force on a metre of wall as that on a foot", () => {
  const { M_d } = findFunction("TANK").required;
  // 1 kN·m/m is 1 kN, and 1 kip·ft/ft is 1 kip.
  expect(restate(44.48222, M_d, new Units("kN"), new Units("kip"), "en")).toBeCloseTo(10, 5);
});

describe("US bars", () => {
  it.each([
    ["4#8", 3.16],
    ["2#9 + 1 #11", 3.56],
    ["(4) No. 5", 1.24],
    ["4-#6", 1.76],
    ['4Ø5/8"', 1.24],
    ["#4@12", 0.2],
    ['#5 @ 6" o.c.', 0.62],
    ["#4@152.4mm", 0.4],
  ])("gives %s its tabulated area", (bars, As) => expect(rc("BARAREA", { basis: KIP, bars })).toBeCloseTo(As, 9));

  it("reads a bare spacing in cm in a metric system, and leaves a plain diameter its circle", () => {
    expect(rc("BARAREA", { basis: CIRSOC, bars: "#4@20" })).toBeCloseTo(5 * 0.2 * 2.54 ** 2, 9);
    expect(rc("BARAREA", { basis: CIRSOC, bars: "1Ø12.7" })).toBeCloseTo((Math.PI * 1.27 ** 2) / 4, 9);
    expect(rc("BARAREA", { basis: KIP, bars: "4#16" })).toEqual(error("#VALUE!", /#11 #14 #18/));
  });

  it("chooses them at inch spacings, from the stock", () => {
    const stocked = (stock, units = "kip") => basis("CIRSOC-201", units, "4 ksi", "60 ksi", `stock=${stock}`);
    // 0.20·12/0.25 = 9.6 in, and 0.22·12/0.3 = 8.8 in.
    expect(rc("MESH", { basis: stocked("#4"), As: 0.25 })).toBe("#4@9");
    expect(rc("STIRRUPS", { basis: KIP, Asw: 0.3, s_max: 10.75 })).toBe("#3@8.5");
    expect(rc("BARS", { basis: stocked("#8, #3"), As: 2.3, b: 14, cover: 1.5 })).toBe("3#8");
    expect(rc("MESH", { basis: stocked("#4", "kN"), As: 6 })).toBe("#4@21cm");
    expect(rc("MESH", { basis: stocked("12 mm"), As: 0.25 })).toBe("Ø12@8in");
    expect(stocked("4 5")).toEqual(error("#VALUE!", /ambiguous/));
  });

  it("passes the beam that it designs, when its bars are given back", () => {
    const beam = {
      basis: KIP,
      b: 14,
      L: 24,
      M_left: 180,
      M_mid: 130,
      M_right: 200,
      V_left: 45,
      V_right: 48,
      cover: 1.5,
    };
    const keys = ["h", "bars_left", "bars_mid", "bars_right", "stirrups_left", "stirrups_right"];
    const [found] = cells("BEAMDEPTH", { ...beam, show: [keys] });
    expect(found[0] / 2).toBeCloseTo(Math.round(found[0] / 2), 9);
    expect(found.slice(1).join(" ")).toMatch(/^(\d#\d+ ){3}#\d@\d+(\.5)? #\d@\d+(\.5)?$/);
    expect(rc("BEAM", { ...beam, ...Object.fromEntries(keys.map((key, i) => [key, found[i]])) }, "status")).toBe("OK");
  });
});
