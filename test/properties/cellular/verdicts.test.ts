// What the verdicts on lightweight concrete must keep to.
import fc from "fast-check";
import { ALL_CODES, basis, column, rc } from "../../support/call";
import { holdsForBoth, isFailedOrSaid, whole } from "../../support/mixed-verdicts";

const LIGHT = basis("CIRSOC-201", "kN", 13, 420, "density=1633");
const pick = fc.constantFrom;

it("a batch that fails does not pass for a weaker result, or for a label or result left out", () =>
  holdsForBoth(
    fc.tuple(fc.array(whole(10, 30), { minLength: 3, maxLength: 6 }), fc.nat(), pick(null, "", 0)),
    ([f, at, empty]) => {
      const labels = { batches: f.map(() => "A"), tests: f.map(() => "compression") };
      const ok = (lists) => {
        const columns = Object.entries({ f, ...labels, ...lists }).map(([name, list]) => [name, column(...list)]);
        return rc("BATCH", { basis: LIGHT, test: "compression", batch: "A", ...Object.fromEntries(columns) }, "ok");
      };
      const i = at % f.length;
      for (const [name, list] of Object.entries({ f, ...labels }))
        expect(ok({ [name]: list.with(i, empty) })).toBe(false);
      if (!ok({})) expect(ok({ f: f.with(i, f[i] - 3) })).toBe(false);
      return ok({});
    },
  ));

describe.each([
  ["MRDAT", "MRD", "M_d", { b: 25, h: 45, d: 41 }, 200],
  ["AXIALAT", "AXIAL", "N_d", { b: 25, h: 30 }, 2000],
])("%s", (name, simple, demand, shape, most) => {
  const sections = fc
    .record({ basis: pick(...ALL_CODES), As: whole(2, 40), [demand]: whole(1, most) })
    .map((section) => ({ ...section, ...shape, fck: "basis" }));

  it(`passes only if ${simple} does, and never for more load`, () =>
    holdsForBoth(sections, (section) => {
      const passes = rc(name, section, "ok");
      if (passes) expect(rc(simple, { basis: section.basis, As: section.As, ...shape }, "status")).toBe("OK");
      else expect(rc(name, { ...section, [demand]: 1.3 * section[demand] }, "ok")).toBe(false);
      return passes;
    }));

  it("says when its demand is left out", () =>
    holdsForBoth(sections, (section) => isFailedOrSaid(name, section, demand)));
});

it.each([
  ["FIRERATING", (t) => ({ t, density: 1500, F_req: 120 })],
  ["SOUNDRATING", (t) => ({ t, density: 1200 })],
  ["UVALUE", (t) => ({ t, k: 0.2, t_ed: -4, zone: "IV", level: "C" })],
  ["CELLULAR", (t) => ({ density: 1600 + 12 * t, cement: 390 })],
])("%s never passes for less concrete", (name, of) =>
  holdsForBoth(whole(6, 25), (t) => {
    const passes = rc(name, { basis: LIGHT, ...of(t) }, "ok");
    if (!passes) expect(rc(name, { basis: LIGHT, ...of(t - 1) }, "ok")).toBe(false);
    return passes;
  }),
);
