// Hand calculations, in N and mm. The reports' figures are in test/verification.
import { EHE, basis, error, rc } from "../../support/call";

describe("DDMLIMITS", () => {
  it.each([
    [{}, /^OK$/],
    [{ spans: [[5, 5, null]] }, /three spans/],
    [{ bays: 2 }, /three spans/],
    [{ spans: [[6, 3.9, 5]] }, /more than a third/],
    [{ l2: 2.4 }, /twice as long/],
    [{ live: [[2, 11, 2]] }, /twice the dead load/],
    [{ offset: 0.6 }, /offset/],
  ])("reports %j", (change, status) => {
    expect(rc("DDMLIMITS", { basis: EHE, spans: [[5, 6, 5]], l2: 5, dead: 5, live: 2, ...change }, "status")).toMatch(
      status,
    );
  });
});

describe("STRIP", () => {
  const slab = {
    basis: basis("CIRSOC-201", "kN", 25, 420, "Ec=25000; Es=200000"),
    ln: 4,
    l2: 4,
    span: "interior",
    h: 25,
    d: 22,
    As_left: 0,
    As_mid: 0.01,
    As_right: 0,
    dead: 0,
    live: 0,
  };

  it("deflects an uncracked solid slab as beam theory does, and adds its strips at the panel's centre", () => {
    // M0 = 6.25·4·2 = 50 kN·m; both strips are 2 m wide. Creep from half a month adds 1.5 times the deflection.
    const unit = (50e6 * 4000 ** 2) / ((25000 * 2000 * 250 ** 3) / 12);
    const [columnStrip, middleStrip] = [(5 * 0.7) / 48 - (0.75 * 0.98) / 16, (5 * 0.3) / 48 - (0.25 * 0.32) / 16].map(
      (share) => 1.5 * share * unit,
    );
    expect(rc("STRIP", slab, "f_active")).toBeNear(columnStrip);
    expect(rc("STRIP", { ...slab, Am_mid: 0.01 }, "f_panel")).toBeNear(columnStrip + middleStrip);
  });

  it("lets the worst method govern, and refuses half a history", () => {
    expect(rc("STRIP", { ...slab, f1: 8, f2: 8, f3: 8 }, "status")).toMatch(/active deflection exceeds/);
    expect(rc("STRIP", { ...slab, f1: 8, f2: 9 })).toEqual(error("#VALUE!", /^f3: is required with f1/));
    expect(rc("STRIP", { ...slab, hf: 5 })).toEqual(error("#VALUE!", /^rib: is required with hf/));
  });
});
