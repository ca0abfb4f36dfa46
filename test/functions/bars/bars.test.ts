import { CBH, CIRSOC, EHE, basis, cells, error, rc } from "../../support/call";

describe("BARAREA", () => {
  // Areas from a table of bars: Ø6 0.283, Ø8 0.503, Ø10 0.785, Ø12 1.131, Ø16 2.011, Ø20 3.142 cm².
  it.each([
    ["2φ20+1φ16", 8.295],
    ["4 Ø 12", 4.524],
    ["3db8", 1.509],
    ["φ10/20", 3.925],
    ["1 db6 c/ 8,5cm", 3.329],
    ["Ø10 @ 200 mm", 3.925],
    ["ø12 c/0.15", 7.54],
    ["2Ø8/25+Ø10/25", 7.164],
  ])("reads %s", (bars, As) => {
    expect(rc("BARAREA", { basis: EHE, bars })).toBeNear(As, 0.002);
  });

  it.each([["2x20"], ["1 2Ø20"], ["0Ø12"], ["2Ø200"], ["Ø10/200"], ["Ø20/1"], ["2Ø20+"], [12]])(
    "refuses %s",
    (bars) => {
      expect(rc("BARAREA", { basis: EHE, bars })).toEqual(error("#VALUE!", /^bars = /));
    },
  );

  it("reads a spacing over 60 as millimetres where sizes are", () => {
    expect(rc("BARAREA", { basis: basis("EHE-08", "kN-mm", 25, 500), bars: "Ø10/200" })).toBeNear(392.7);
  });
});

describe("choosing steel", () => {
  it("fits bars in a width, in layers if it must", () => {
    // 25 − 2·3.8 = 17.4 cm of room takes 3Ø20 (11 cm), 2Ø25, or 4 of Ø16 (13.9 cm).
    expect(rc("BARS", { basis: EHE, As: 8.5, b: 25, cover: 3 })).toBe("3Ø20");
    // 7.4 cm takes two Ø20 a layer, at 4.8 and 9.3 cm from the face.
    expect(
      cells("BARS", { basis: EHE, As: 12, b: 15, cover: 3, diameters: 20, show: [["bars", "layers", "d1"]] }),
    ).toEqual([["4Ø20", 2, expect.closeTo(7.05)]]);
    expect(rc("BARS", { basis: EHE, As: 90, b: 15, cover: 3 })).toEqual(error("#N/A", /do not fit/));
  });

  it("spaces a mesh and stirrups", () => {
    // 0.785/4.6 = 17.07 cm gives 4.62; Ø8/10 gives 5.03 and Ø12/24 gives 4.71.
    expect(rc("MESH", { basis: EHE, As: 4.6 })).toBe("Ø10/17");
    // 2·0.503/5.2 = 19.3 cm gives 5.29; Ø6/10 gives 5.65.
    expect(rc("STIRRUPS", { basis: EHE, Asw: 5.2, s_max: 27 })).toBe("Ø8/19");
    expect(rc("STIRRUPS", { basis: EHE, Asw: 1, s_max: 13.45 })).toBe("Ø6/13");
  });

  it.each([
    [EHE, "14Ø20", 100, 13, "Ø6/13"],
    [CIRSOC, "4Ø12", 18, 18, "Ø6/14"],
    [CIRSOC, "4Ø20", 40, 40, "Ø8/24"],
    [CBH, "4Ø32+4Ø16", 40, 40, "Ø8/19"],
  ])("ties a column under %s with %s", (B, bars, b, h, ties) => {
    expect(rc("TIES", { basis: B, bars, b, h })).toBe(ties);
  });
});

describe("ANCHORAGE", () => {
  it.each([
    ["EHE, fyk·Ø/20", EHE, { diameter: 16, position: "I" }, 40, 80],
    ["EHE, 1.4·1.5·Ø²", EHE, { diameter: 20, position: "II", lapped: 0.5 }, 84, 151.2],
    ["EHE, a hook with too little cover", EHE, { diameter: 16, position: "I", hook: true, cover: 4 }, 40, 80],
    ["EHE, a hook", EHE, { diameter: 16, position: "I", hook: true, cover: 5 }, 28, 80],
    ["EHE, two thirds in compression", EHE, { diameter: 16, position: "I", compression: true, use: 0.3 }, 26.67, 26.67],
    ["CBH, 16·347.8/(4·2.736)", CBH, { diameter: 16, position: "buena" }, 50.85, 101.7],
    ["CIRSOC, 0.9·420/5·20/1.5", CIRSOC, { diameter: 20, position: "good", cover: 2 }, 100.8, 131.04],
    ["CIRSOC, a hook: 0.24·420/5·20", CIRSOC, { diameter: 20, position: "good", hook: true, cover: 2 }, 40.32, 131.04],
    ["CIRSOC, compression", CIRSOC, { diameter: 20, position: "good", compression: true }, 40.32, 59.64],
  ])("%s", (_, B, args, l_net, l_lap) => {
    expect(rc("ANCHORAGE", { basis: B, ...args })).toBeNear(l_net);
    expect(rc("ANCHORAGE", { basis: B, ...args }, "l_lap")).toBeNear(l_lap);
  });

  it("refuses concrete under EHE-08's table", () => {
    expect(rc("ANCHORAGE", { basis: basis("EHE-08", "kN", 20, 500), diameter: 12, position: "I" })).toEqual(
      error("#N/A", /starts at 25 MPa/),
    );
  });
});

describe("COVER", () => {
  it.each([
    [EHE, { exposure: "IIb", diameter: 12 }, 3.5],
    [EHE, { exposure: "I", diameter: 25 }, 3.5],
    [CBH, { exposure: "moderada", slab: true, diameter: 10 }, 2],
    [CIRSOC, { exposure: "severe", diameter: 20 }, 5.25],
  ])("under %s, %j", (B, args, cover) => {
    expect(rc("COVER", { basis: B, ...args })).toBeNear(cover);
  });

  it("names the code's own classes, and leaves some to a study", () => {
    expect(rc("COVER", { basis: CIRSOC, exposure: "IIa" })).toEqual(error("#VALUE!", /mild, moderate, severe, A1, A2/));
    expect(rc("COVER", { basis: EHE, exposure: "Qc" })).toEqual(error("#N/A", /specific study/));
  });
});
