import fc from "fast-check";
import { meanNeeded, specifiedStrength } from "../../../src/core/cellular/classes";
import { basis, cells, column, rc } from "../../support/call";

const B = basis("CIRSOC-201", "kN", 13, 420);
const whole = (min, max) => fc.integer({ min, max });
const call = (name, args, keys) => cells(name, { basis: B, ...args, show: [keys.split(" ")] })[0];
const mix = fc
  .record({ density: whole(800, 1920), cement: whole(335, 446) })
  .filter(({ density, cement }) => density <= 1760 || cement >= 390);

it("a mix's ingredients weigh its density and fill a cubic metre", () =>
  fc.assert(
    fc.property(mix, (given) => {
      const [sand, water, foam] = call("CELLULAR", given, "sand water foam");
      // Foam weighs about 48 kg/m³; cement and sand have specific gravities of 3.15 and 2.65.
      expect(given.cement + sand + water + 48 * foam).toBeNear(given.density, 0.005);
      expect((given.cement / 3.15 + sand / 2.65 + water) / 1000 + foam).toBeNear(1, 0.025);
    }),
  ));

it("a mix's strength leads back to its density, and a lighter one is weaker and insulates more", () =>
  fc.assert(
    fc.property(
      mix.filter(({ density }) => density > 800),
      (given) => {
        const [f_cm, k] = call("CELLULAR", given, "f_cm k");
        expect(rc("CELLULARDENSITY", { basis: B, f_cm, cement: given.cement })).toBeNear(given.density, 1e-9);
        const lighter = call("CELLULAR", { ...given, density: given.density - 1 }, "f_cm k");
        expect([lighter[0] < f_cm, lighter[1] < k]).toEqual([true, true]);
      },
    ),
  ));

it("the mean that a strength needs supports just that strength", () =>
  fc.assert(
    fc.property(whole(40, 600), (tenths) =>
      expect(specifiedStrength(meanNeeded(tenths / 10))).toBeNear(tenths / 10, 1e-9),
    ),
  ));

const climate = fc.record({
  t_ed: whole(-150, 50).map((tenths) => tenths / 10),
  zone: fc.constantFrom("I", "II", "III", "IV", "V", "VI"),
  element: fc.constantFrom("wall", "roof"),
  level: fc.constantFrom("A", "B", "C"),
});
const layers = fc.array(
  fc.tuple(
    whole(1, 30),
    whole(3, 170).map((hundredths) => hundredths / 100),
  ),
  { minLength: 1, maxLength: 6 },
);
const wallOf = (rows) => ({ t: column(...rows.map(([t]) => t)), k: column(...rows.map(([, k]) => k)) });

it("a wall is the same with its layers reversed and halved, and passes just the levels that it reaches", () =>
  fc.assert(
    fc.property(climate, layers, (given, rows) => {
      const [U, reached, ok] = call(
        "UVALUE",
        { ...given, t_ed: `${given.t_ed} °C`, ...wallOf(rows) },
        "U_winter reached ok",
      );
      const halved = rows.flatMap(([t, k]) => Array(2).fill([t / 2, k])).reverse();
      expect(rc("UVALUE", { basis: B, ...given, ...wallOf(halved) })).toBeNear(U, 1e-9);
      expect(ok).toBe(reached !== "none" && reached <= given.level);
    }),
  ));

it("a wall's winter limits keep its inner face within 1, 2.5 and 4 K of the room, which checks the table for slips", () =>
  fc.assert(
    fc.property(
      whole(-15, -1),
      fc.constantFrom(["A", 22, 1], ["B", 20, 2.5], ["C", 18, 4]),
      (t_ed, [level, room, step]) => {
        // The table fits a surface resistance of 0.12.
        const limit = rc("UVALUE", { basis: B, t: 20, k: 1, t_ed, zone: "IV", level }, `${level}_winter`);
        expect(Math.abs(limit - step / (0.12 * (room - t_ed)))).toBeLessThan(0.0075);
      },
    ),
  ));

it("a colder winter or a better level never eases the check", () =>
  fc.assert(
    fc.property(
      climate.filter(({ t_ed }) => t_ed >= -14),
      layers,
      (given, rows) => {
        const ratio = (change) => rc("UVALUE", { basis: B, ...given, ...wallOf(rows), ...change }, "ratio");
        expect(Math.min(ratio({ t_ed: given.t_ed - 1 }), ratio({ level: "A" }))).toBeGreaterThanOrEqual(ratio({}));
      },
    ),
  ));

it("a fire check passes just when the rating reaches it, and a thicker or lighter wall rates no less", () =>
  fc.assert(
    fc.property(whole(40, 200), whole(450, 2000), whole(15, 180), (mm, density, F_req) => {
      const [F, ok] = call("FIRERATING", { t: mm / 10, density, F_req }, "F ok");
      expect(ok).toBe(F >= F_req);
      expect(rc("FIRERATING", { basis: B, t: mm / 10 + 0.5, density })).toBeGreaterThanOrEqual(F);
      expect(rc("FIRERATING", { basis: B, t: mm / 10, density: density - 50 })).toBeGreaterThanOrEqual(F);
    }),
  ));

it("a batch passes at the class that it is given, and fails at the next", () =>
  fc.assert(
    fc.property(fc.array(whole(120, 300), { minLength: 3, maxLength: 9 }), (tenths) => {
      const batch = { test: "compression", f: column(...tenths.map((f) => f / 10)) };
      const classes = [8, 13, 17, 21, 30];
      const own = classes.indexOf(Number(call("BATCH", batch, "class_strength")[0].slice(3)));
      const passes = (fck) => rc("BATCH", { basis: basis("CIRSOC-201", "kN", fck, 420), ...batch }, "ok");
      expect([passes(classes[own]), passes(classes[own + 1])]).toEqual([true, false]);
    }),
  ));

it("a resistance at another strength is that of a basis made with it, overrides included", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(
        ["EHE-08", "gamma_c=1.3; alpha_cc=0.85"],
        ["CBH-87", "gamma_s=1.1; g=9.81"],
        ["CIRSOC-201", "density=1600; Es=210000"],
      ),
      whole(8, 55),
      whole(20, 60),
      whole(2, 20),
      ([code, overrides], fck, h, As) => {
        const [own, other] = [25, fck].map((strength) => basis(code, "kN", strength, 420, overrides));
        const beam = { b: 20, h, As, d: h - 4, As2: 2 };
        expect(rc("MRDAT", { basis: own, fck, ...beam })).toBeNear(rc("MRD", { basis: other, ...beam }), 1e-9);
        expect(rc("AXIALAT", { basis: own, fck, b: 20, h, As })).toBeNear(
          rc("AXIAL", { basis: other, b: 20, h, As }),
          1e-9,
        );
      },
    ),
  ));
