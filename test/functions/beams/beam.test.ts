// Hand calculations, in N and mm. The reports' figures are in test/verification.
import { CBH, CIRSOC, cells, rc } from "../../support/call";

describe("BEAM", () => {
  const member = {
    basis: CIRSOC,
    b: 25,
    h: 50,
    L: 6,
    M_left: 120,
    M_mid: 80,
    M_right: null,
    V_left: 130,
    V_right: 90,
    cover: 3,
    bars_left: "3Ø20",
    bars_mid: "3Ø16",
    stirrups_left: "Ø8/20",
  };

  it("checks the bars placed at their own depth", () => {
    // d = 500 − 30 − 8 − 10; T = 395.8 kN; a = 74.5.
    const [[d, M_rd, V_rd, top]] = cells("BEAM", {
      ...member,
      show: [["d_left", "M_rd_left", "V_rd_left", "bars_right"]],
    });
    expect([d, top]).toEqual([45.2, "–"]);
    expect(M_rd).toBeNear(0.9 * 395.84 * (0.452 - 0.03726));
    expect(V_rd).toBeNear((0.75 * ((5 / 6) * 250 * 452 + 0.50265 * 420 * 452)) / 1e3);
    expect(rc("BEAM", member, "h_min")).toBeNear(600 / 18.5);
  });

  it("counts a flange in the span only", () => {
    const gain = (key) => rc("BEAM", { ...member, bf: 90, hf: 12 }, key) > rc("BEAM", member, key);
    expect([gain("M_rd_mid"), gain("M_rd_left")]).toEqual([true, false]);
  });

  it("chooses compression bars when it needs them", () => {
    const [[status, compression]] = cells("BEAM", {
      ...member,
      M_left: 330,
      bars_left: null,
      show: [["status", "compression_left"]],
    });
    expect([status, compression]).toEqual(["OK", expect.stringMatching(/^\d+Ø\d+$/)]);
  });

  it.each([
    [{}, /^OK$/],
    [{ M_mid: 120 }, /^span: the moment exceeds/],
    [{ M_mid: 10, bars_mid: "2Ø10" }, /^span: less steel than the minimum/],
    [{ V_left: 160 }, /^left: too few stirrups/],
    [{ V_right: 500 }, /^right: the web crushes/],
    [{ V_left: 50, stirrups_left: "Ø10/30" }, /too far apart/],
    [{ M_left: 2000, bars_left: null }, /^left: the moment exceeds/],
    [{ L: 10 }, /calculate it/],
    [{ redistribution: 0.15, bars_mid: "3Ø20" }, /more redistribution/],
    [{ stirrups_left: "6Ø8/25" }, /with no count/],
    [{ L: 0.9 }, /deep beam/],
  ])("reports %j", (change, status) => {
    expect(rc("BEAM", { ...member, ...change }, "status")).toMatch(status);
  });

  it("says what it has not checked", () => {
    expect(rc("BEAM", { ...member, basis: CBH }, "unchecked")).toMatch(/Crack width;.* Deflection under partitions;/);
  });
});
