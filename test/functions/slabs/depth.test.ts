import { EHE, rc } from "../../support/call";

describe("the least depth", () => {
  it("of a light slab is the span over depth's", () => {
    // EHE-08 table 50.2.2.1.a: L/d = 20, so d ≥ 20 cm, and h = 20 + 2 + Ø/2 rounds up to 23.
    const args = { basis: EHE, span: 4, support: "simple", M: 22, V: 24, cover: 2 };
    expect(rc("SLABDEPTH", args)).toBe(23);
    expect(rc("SLABDEPTH", args, "M_rd")).toBeGreaterThanOrEqual(22);
  });

  it("of a short, heavy slab is shear's", () => {
    const args = { basis: EHE, span: 2, support: "simple", M: 20, V: 150, cover: 2 };
    const [d, As, V_rd] = ["d", "As", "V_rd"].map((key) => rc("SLABDEPTH", args, key));
    // EHE-08 44.2.3.2.1.2, for one metre.
    const xi = Math.min(1 + Math.sqrt(20 / d), 2);
    expect(V_rd).toBeNear(10 * d * Math.max(0.12 * xi * Math.cbrt((25 * As) / d), 0.05 * xi ** 1.5 * 5), 1e-6);
    expect(V_rd).toBeGreaterThanOrEqual(150);
  });
});
