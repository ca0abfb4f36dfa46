import fc from "fast-check";
import { ALL_CODES, cells, rc } from "../../support/call";

const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const connection = fc.record({
  basis: fc.constantFrom(...ALL_CODES),
  position: fc.constantFrom("interior", "edge", "corner"),
  N: whole(1, 900),
  c1: whole(20, 90),
  c2: whole(20, 90),
  d: whole(16, 45),
  M1: whole(-90, 90),
  M2: whole(-90, 90),
  rho: fc.constant(0.008),
});
const steel = fc.oneof(
  fc.constant({}),
  fc.record({ links: fc.constantFrom("6Ø8", "12Ø8", "20Ø10"), perimeters: whole(2, 12), s: maybe(whole(6, 20)) }),
);
/** In cm, clear of the largest column. */
const opening = fc.record({ l1: whole(10, 80), l2: whole(10, 80), x: whole(90, 200), y: whole(0, 150) });
const written = (each) => each && `${each.l1}cm x ${each.l2}cm @ ${each.x}cm; ${each.y}cm`;

const ok = (args) => rc("PUNCHING", args, "ok");
const scaled = (args, k) => ({ ...args, N: args.N * k, M1: args.M1 * k, M2: args.M2 * k });
const anyJoint = fc
  .tuple(connection, steel, maybe(opening))
  .map(([args, links, hole]) => ({ ...args, ...links, openings: written(hole) }));

it("the connections drawn both pass and fail", () => {
  const passing = fc.sample(anyJoint, 200).filter((args) => ok(args) === true).length;
  expect(Math.min(passing, 200 - passing)).toBeGreaterThan(30);
});

// N and the moments grow together: at an edge, a moment alone may relieve the worst corner.
it("more load never turns FAIL into PASS", () =>
  fc.assert(fc.property(anyJoint, whole(101, 200), (args, k) => ok(args) || !ok(scaled(args, k / 100)))));

it("an opening never lowers the stress", () =>
  fc.assert(
    fc.property(connection, opening, (args, hole) => {
      expect(rc("PUNCHING", { ...args, openings: written(hole) }) + 1e-9).toBeGreaterThan(rc("PUNCHING", args));
    }),
  ));

it("turning or mirroring changes nothing", () =>
  fc.assert(
    fc.property(connection, opening, (args, hole) => {
      const { c1, c2, M1, M2, position } = args;
      const swapped = { c1: c2, c2: c1, M1: M2, M2: M1 };
      const turned = { l1: hole.l2, l2: hole.l1, x: hole.y, y: hole.x };
      const [change, moved] = {
        interior: [
          { ...swapped, M1: -M2 },
          { ...turned, x: -hole.y },
        ],
        edge: [{ M2: -M2 }, { ...hole, y: -hole.y }],
        corner: [swapped, turned],
      }[position];
      const ratio = rc("PUNCHING", { ...args, openings: written(hole) });
      expect(rc("PUNCHING", { ...args, ...change, openings: written(moved) })).toBeNear(ratio, 1e-9);
    }),
  ));

// Not held for `openings`, whose absence says that there are none, nor for `s`, whose default is printed.
it("leaving out an input improves no verdict silently", () =>
  fc.assert(
    fc.property(
      anyJoint,
      fc.constantFrom(["M1", "M2"], ["rho"], ["perimeters"], ["links", "perimeters"]),
      (args, names) => {
        const fewer = { ...args, ...Object.fromEntries(names.map((name) => [name, undefined])) };
        if (!ok(args) && ok(fewer))
          expect([names[0], rc("PUNCHING", fewer, "unchecked")].join()).toMatch(/^M1,Transfer/);
      },
    ),
  ));

it("the governing ratio is over 1 exactly when it fails", () =>
  fc.assert(fc.property(anyJoint, (args) => ok(args) === rc("PUNCHING", args, "utilisation") <= 1 + 1e-9)));

it("it passes with the reinforcement that it asks for, and not with a perimeter fewer", () =>
  fc.assert(
    fc.property(connection, maybe(opening), (args, hole) => {
      const unit = { ...args, M1: args.M1 / 10, M2: args.M2 / 10, openings: written(hole) };
      const loaded = scaled(unit, 1.1 / rc("PUNCHING", unit));
      const rho_min = rc("PUNCHING", loaded, "rho_min");
      const given = { ...loaded, rho: rho_min > loaded.rho ? rho_min : loaded.rho };
      const [[Asw, legs, perimeters, ratio_max, Asw_min]] = cells("PUNCHING", {
        ...given,
        show: [["Asw", "legs_min", "perimeters_min", "ratio_max", "Asw_min"]],
      });
      // No links mend the upper limit, or a moment that a free edge cannot pass.
      fc.pre(ratio_max <= 1 && !/cannot pass so much moment/.test(rc("PUNCHING", given, "status")));
      const area = Asw_min > Asw ? Asw_min : Asw;
      const links = `${Math.max(Math.ceil(area / 0.785), legs)}Ø10`;
      expect(ok(given)).toBe(false);
      expect(rc("PUNCHING", { ...given, links, perimeters }, "status")).toBe("OK");
      expect(ok({ ...given, links, perimeters: perimeters - 1 })).not.toBe(true);
    }),
  ));
