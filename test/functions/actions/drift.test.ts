import { EHE, column, rc } from "../../support/call";

const drift = (F, key) => rc("DRIFT", { basis: EHE, z: column(3, 6), F: column(...F), I: 0.5 }, key);

it("DRIFT holds the floor that moves most to the limit, which may not be the top", () => {
  // 16 and −5 leave the top at rest: 16·22.5 = 5·72. The first floor moves (16·9 − 5·22.5)/EI.
  const EI = 8500e3 * 33 ** (1 / 3) * 0.5;
  expect(drift([1600, -500], "drift")).toBeCloseTo(0);
  expect(drift([1600, -500], "ratio")).toBeNear(3150 / EI / (6 / 750));
});

it("DRIFT fails a weak storey on a stiff building", () => {
  // The upper storey is a cantilever on a base that hardly moves: θ = F·h²/(3·EI), and the top moves 3·θ of 40 mm.
  const weak = (key, limit?) =>
    rc("DRIFT", { basis: EHE, z: column(27, 30), F: 30, I: column(1e5, 0.0005), limit }, key);
  const theta = (30 * 9) / (3 * 8500e3 * 33 ** (1 / 3) * 0.0005);
  expect([weak("theta"), weak("ratio")]).toEqual([expect.toBeNear(theta), expect.toBeNear(250 * theta)]);
  expect(weak("status")).toBe("a storey's drift is over its limit");
  expect([weak("theta_max", 200), weak("ok", 200)]).toEqual([0.01, true]);
});

it("DRIFT says when a force may be an empty cell", () => {
  expect(drift([0, 0], "status")).toMatch(/^F is 0/);
  expect([drift([0, 40], "ok"), drift([0, 40], "unchecked")]).toEqual([true, expect.stringMatching(/^Floors with no/)]);
  expect(drift(["0 kN", 40], "unchecked")).not.toMatch(/Floors with no/);
});
