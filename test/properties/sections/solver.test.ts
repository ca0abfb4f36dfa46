import fc from "fast-check";
import { ALL_CODES, CBH, CE, CIRSOC, EC2, EHE, basis, cells, rc } from "../../support/call";
import { fibreResultant, isAmerican } from "../../support/fibres";

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);

const material = fc.oneof(
  fc.record({ code: fc.constant("EHE-08"), fck: fc.integer({ min: 25, max: 90 }), fyk: fc.constantFrom(400, 500) }),
  fc.record({ code: fc.constant("EC2"), fck: fc.integer({ min: 12, max: 90 }), fyk: fc.constantFrom(400, 500, 600) }),
  fc.record({ code: fc.constant("CE-21"), fck: fc.integer({ min: 25, max: 90 }), fyk: fc.constantFrom(400, 500) }),
  fc.record({ code: fc.constant("CBH-87"), fck: fc.integer({ min: 18, max: 50 }), fyk: fc.constantFrom(400, 500) }),
  fc.record({ code: fc.constant("CIRSOC-201"), fck: fc.integer({ min: 13, max: 60 }), fyk: fc.constant(420) }),
  fc.record({
    code: fc.constant("ACI-318-19"),
    fck: fc.integer({ min: 17, max: 80 }),
    fyk: fc.constantFrom(420, 550, 690),
  }),
  fc.record({
    code: fc.constant("CIRSOC-201-25"),
    fck: fc.integer({ min: 20, max: 60 }),
    fyk: fc.constantFrom(420, 500),
  }),
);

/** In mm: bars of any size at any of twelve places round the edge, so that most layouts are unsymmetric. */
const section = fc
  .record({
    b: fc.constantFrom(200, 300, 450, 1500),
    h: fc.constantFrom(130, 250, 500, 900),
    sizes: fc.array(fc.constantFrom(0, 10, 16, 20, 25), { minLength: 12, maxLength: 12 }),
  })
  .map(({ b, h, sizes }) => {
    const places = [-1, -1 / 3, 1 / 3, 1]
      .flatMap((i) => [-1, -1 / 3, 1 / 3, 1].map((j) => [i, j]))
      .filter(([i, j]) => Math.max(Math.abs(i), Math.abs(j)) === 1);
    return {
      b,
      h,
      bars: places.map(([i, j], k) => [i * (b / 2 - 25), j * (h / 2 - 25), sizes[k]]).filter(([, , size]) => size),
    };
  })
  .filter(({ bars }) => bars.length > 0);

const component = fc.oneof({ weight: 4, arbitrary: between(-1, 1) }, fc.constant(0), between(-1e-4, 1e-4));
const load = fc.record({
  N: component.map((n) => 3000 * n),
  Mx: component.map((m) => 300 * m),
  My: component.map((m) => 300 * m),
});
const basisOf = ({ code, fck, fyk }) => basis(code, "kN-mm", fck, fyk);

describe("BIAXIAL", () => {
  it("gives 1 on failure planes that an independent fibre model integrates", () => {
    fc.assert(
      fc.property(material, section, between(0, 2 * Math.PI), between(0.15, 1.6), (m, { b, h, bars }, angle, share) => {
        const rings = [
          [
            [-b / 2, -h / 2],
            [b / 2, -h / 2],
            [b / 2, h / 2],
            [-b / 2, h / 2],
          ],
        ];
        const block = isAmerican(m.code);
        const [N, Mx, My] = fibreResultant(m, rings, bars, angle, share);
        const args = { basis: basisOf(m), N: N / 1e3, Mx: Mx / 1e6, My: My / 1e6, b, h, bars };
        const capped = block ? args.N / rc("BIAXIAL", args, "N_rd") : 0;
        expect(rc("BIAXIAL", args)).toBeNear(Math.max(1, capped), 0.005);
      }),
      { numRuns: 60 },
    );
  });

  it("converges for any load, and is proportional to it", () => {
    fc.assert(
      fc.property(material, section, load, between(0.01, 50), (m, shape, { N, Mx, My }, k) => {
        const ratio = rc("BIAXIAL", { basis: basisOf(m), ...shape, N, Mx, My });
        expect(rc("BIAXIAL", { basis: basisOf(m), ...shape, N: k * N, Mx: k * Mx, My: k * My })).toBeNear(
          k * ratio,
          1e-5,
        );
      }),
    );
  });

  it("does not change when section and load are mirrored or turned together", () => {
    fc.assert(
      fc.property(material, section, load, (m, { b, h, bars }, { N, Mx, My }) => {
        const given = { basis: basisOf(m), N };
        const ratio = rc("BIAXIAL", { ...given, Mx, My, b, h, bars });
        expect(rc("BIAXIAL", { ...given, Mx: -Mx, My, b, h, bars: bars.map(([x, y, d]) => [x, -y, d]) })).toBeNear(
          ratio,
          1e-4,
        );
        expect(
          rc("BIAXIAL", { ...given, Mx: My, My: Mx, b: h, h: b, bars: bars.map(([x, y, d]) => [y, x, d]) }),
        ).toBeNear(ratio, 1e-4);
      }),
    );
  });

  it("falls with thicker bars under the codes that have no φ", () => {
    fc.assert(
      fc.property(fc.constantFrom(EHE, CBH, EC2, CE), load, (basis, forces) => {
        const [thin, thick] = ["8Ø12", "8Ø20"].map((bars) =>
          rc("BIAXIAL", { basis, ...forces, b: 30, h: 50, bars, cover: bars === "8Ø12" ? 4.4 : 4 }),
        );
        expect(thick).toBeLessThanOrEqual(thin);
      }),
    );
  });

  it("draws a curve whose every point is on the surface", () => {
    for (const basis of ALL_CODES) {
      const args = { basis, b: 30, h: 50, bars: "8Ø20", cover: 4 };
      const curve = cells("BIAXIAL", { ...args, N: 500, Mx: 30, My: 40, show: "curve" });
      expect(curve).toHaveLength(61);
      for (const [N, M] of curve) expect(rc("BIAXIAL", { ...args, N, Mx: 0.6 * M, My: 0.8 * M })).toBeNear(1, 1e-6);
    }
  });
});

describe("FLEXURE and MRD", () => {
  const demand = fc.record({
    M: between(0, 600),
    N: fc.oneof(fc.constant(0), between(-500, 3500)),
    flange: fc.boolean(),
  });

  it("agree: the steel designed for a moment resists it, and a tenth less does not", () => {
    fc.assert(
      fc.property(fc.constantFrom(...ALL_CODES), demand, (basis, { M, N, flange }) => {
        const shape = { basis, b: 30, h: 55, d: 50, d2: 5, N, ...(flange && { bf: 80, hf: 10 }) };
        const [As, As2] = cells("FLEXURE", { ...shape, M, show: [["As_calc", "As2"]] })[0];
        fc.pre(As > 0.1 && (As2 === 0 || As2 > 0.1) && M > 20 && N < 1500 && M + N * 0.32 > 0);
        const [[M_rd, x]] = cells("MRD", { ...shape, As, As2, show: [["M_rd", "x"]] });
        // As φ falls, the design curve may fold and pass through N again, deeper. MRD takes that weaker plane.
        // The 2005 edition's design does not allow for it. The others design at the fold, which N only touches.
        const deeper = isAmerican(basis) && N > 0 && As2 > 0 ? x / rc("FLEXURE", { ...shape, M }, "x") : 1;
        if (deeper > 1.001 && basis === CIRSOC) expect(M_rd).toBeLessThan(M);
        else if (deeper < 0.999) expect(M_rd).toBeGreaterThan(M);
        else expect(M_rd).toBeNear(M, 2e-3);
        expect(rc("MRD", { ...shape, As: 0.9 * As, As2: 0.9 * As2 })).toBeLessThan(M);
      }),
    );
  });

  it("design enough steel under any axial force, by the biaxial solver", () => {
    fc.assert(
      fc.property(fc.constantFrom(...ALL_CODES), between(0, 300), between(-800, 4000), (basis, M, N) => {
        const [As, As2] = cells("FLEXURE", {
          basis,
          M,
          N,
          b: 40,
          h: 50,
          d: 45,
          member: "column",
          show: [["As_calc", "As2"]],
        })[0];
        const layer = (area, y) => [-15, -5, 5, 15].map((x) => [x, y, Math.max(10 * Math.sqrt(area / Math.PI), 3)]);
        const bars = [...layer(As, -20), ...layer(As2, 20)];
        expect(rc("BIAXIAL", { basis, N, Mx: M, My: 0, b: 40, h: 50, bars })).toBeLessThan(1.01);
      }),
    );
  });

  it("never asks for less steel under a larger moment", () => {
    fc.assert(
      fc.property(fc.constantFrom(...ALL_CODES), between(0, 500), between(0, 100), (basis, M, more) => {
        const [[less], [greater]] = cells("FLEXURE", { basis, M: [[M], [M + more]], b: 30, h: 55, d: 50 });
        expect(greater).toBeGreaterThanOrEqual(less);
      }),
    );
  });
});
