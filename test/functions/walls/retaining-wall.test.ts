import fc from "fast-check";
import { ACI, ALL_CODES, CIRSOC_25, EC2, EHE, basis, cells, error } from "../../support/call";

const WALL = { H: 4, gamma: 18, phi: 30, t: 35, toe: 0.8, heel: 1.9, h_base: 45, d1: 7, q_adm: 200, mu: 0.55 };

const wall = (B, changes, keys) =>
  cells("RETAININGWALL", { basis: B, ...WALL, ...changes, show: [keys.split(" ")] })[0];
const near = (values, rel = 1e-3) =>
  values.map((value) => expect.closeTo(value, -Math.log10(2 * rel * Math.abs(value) + 1e-9)));

it("balances a battered wall under a sloping fill", () => {
  const shape = { H: 6, t: 70, t_top: 50, toe: 0.7, heel: 2.6, h_base: 70, slope: 10, unit_weight: 23.58 };
  const H_v = 6.7 + 2.6 * Math.tan(Math.PI / 18);
  const P = 0.5 * 0.3495 * 18 * H_v ** 2;
  const [P_h, P_v] = [P * Math.cos(Math.PI / 18), P * Math.sin(Math.PI / 18)];
  const blocks = [
    [70.74, 1.15],
    [14.15, 0.8333],
    [66.02, 2],
    [280.8, 2.7],
    [10.73, 3.1333],
    [P_v, 4],
  ];
  const [V, M_R] = [(W) => W, (W, x) => W * x].map((of) => blocks.reduce((sum, block) => sum + of(...block), 0));
  const e = 2 - (M_R - (P_h * H_v) / 3) / V;
  expect(wall(EC2, shape, "K E_h E_v M_stb q_max ratio_sliding ratio_overturning")).toEqual(
    near([0.3495, P_h, P_v, M_R, (V / 4) * (1 + 1.5 * e), (1.5 * P_h) / (0.55 * V), (2 * P_h * H_v) / 3 / M_R]),
  );
});

describe("a wall with a surcharge", () => {
  const [B, H_v] = [3.05, 4.45];
  const [W, M_W] = [35 + 34.3125 + 136.8, 35 * 0.975 + 34.3125 * 1.525 + 136.8 * 2.1];
  const [E, M_E] = [3 * H_v ** 2 + (10 * H_v) / 3, H_v ** 3 + (10 * H_v ** 2) / 6];

  it("is pushed by it, and not held by it", () => {
    expect(wall(EHE, { surcharge: 10, passive: 20 }, "ratio_sliding ratio_overturning Md_stem Vd_stem")).toEqual(
      near([(1.5 * E) / (0.55 * W + 20), (2 * M_E) / M_W, 1.5 * (64 + 160 / 6), 1.5 * (48 + 40 / 3)]),
    );
  });

  it("is tried under 0.9·D + 1.6·H in the ACI family", () => {
    const x = (0.9 * M_W - 1.6 * (H_v ** 3 + (20 * H_v ** 2) / 6)) / (0.9 * W);
    const peak = (2 * 0.9 * W) / (3 * x);
    const M_toe = (peak * (1 - 0.8 / (9 * x)) - 0.9 * 11.25) * 0.32;
    for (const code of [ACI, CIRSOC_25])
      expect(wall(code, { surcharge: 20, unit_weight: 25 }, "Md_toe")).toEqual(near([M_toe]));
  });

  it("has the toe and heel of the worst combination, by slices", () => {
    const cases = [1.35, 1].flatMap((G) =>
      [0, 15].map((q) => {
        const R = G * W + q * 1.9;
        const x = (G * M_W + q * 1.9 * 2.1 - 1.5 * M_E) / R;
        const soil = (at) =>
          3 * x < B
            ? Math.max(((2 * R) / (3 * x)) * (1 - at / (3 * x)), 0)
            : (R / B) * (1 + (12 * (B / 2 - x) * (B / 2 - at)) / B ** 2);
        const over = (from, to, load) =>
          Array.from({ length: 400 }, (_, i) => from + ((i + 0.5) * (to - from)) / 400).reduce(
            (sum, at) => sum + (load(at) * (to - from)) / 400,
            0,
          );
        const [up, down] = [(at) => soil(at) - G * 11.25, (at) => G * (11.25 + 72) + q - soil(at)];
        return [
          over(0, 0.8, (at) => up(at) * (0.8 - at)),
          over(0, 0.42, up),
          over(1.15, B, (at) => down(at) * (at - 1.15)),
          Math.max(...Array.from({ length: 20 }, (_, i) => over(1.15 + i * 0.05, B, down))),
        ];
      }),
    );
    expect(wall(EHE, { surcharge: 10 }, "Md_toe Vd_toe Md_heel Vd_heel")).toEqual(
      near([0, 1, 2, 3].map((i) => Math.max(...cases.map((forces) => forces[i])))),
    );
  });
});

it("is for a foot of wall under kip", () => {
  const B = basis("ACI-318-19", "kip", 4000, 60000);
  const feet = { H: 12, gamma: 120, t: 14, toe: 3, heel: 6, h_base: 16, d1: 3.5, q_adm: 4000 };
  expect(wall(B, feet, "Md_stem")).toEqual(near([(1.6 * 0.12 * 12 ** 3) / 18]));
});

it("fails where it should, and refuses a fill that cannot stand", () => {
  expect(wall(EHE, {}, "status")).toEqual(["OK"]);
  expect(wall(EHE, { bars_heel: "Ø8/30" }, "status")[0]).toMatch(/^heel: too little steel/);
  expect(wall(EHE, { mu: 0.3 }, "status")[0]).toMatch(/sliding/);
  expect(wall(EHE, { toe: 0.1, heel: 0.3 }, "ok Md_toe unchecked")).toEqual([
    false,
    "–",
    expect.stringMatching(/Toe and heel/),
  ]);
  expect(wall(EHE, { slope: 31 }, "ratio")).toEqual([error("#VALUE!", /^slope.*steeper/)]);
});

it("is never mended by more surcharge", () => {
  const bars = { bars_stem: "Ø16/15", bars_toe: "Ø16/20", bars_heel: "Ø16/15" };
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      fc.constantFrom(...ALL_CODES),
      whole(12, 30),
      whole(0, 20),
      whole(0, 15),
      whole(1, 15),
      (B, heel, slope, q, more) => {
        const [before, after] = [q, q + more].map(
          (surcharge) => wall(B, { ...bars, heel: heel / 10, slope, surcharge }, "ok")[0],
        );
        expect([before, after]).not.toEqual([false, true]);
      },
    ),
    { numRuns: 40 },
  );
});
