import fc from "fast-check";
import { ALL_CODES, cells, rc } from "../../support/call";

const whole = (min, max) => fc.integer({ min, max });
const basis = fc.constantFrom(...ALL_CODES);
const bars = (least, most, diameter) => whole(least, most).map((count) => `${count}Ø${diameter}`);
const deep = (record) => record.map((args) => ({ ...args, h: args.d + 8 }));

const grid = fc
  .tuple(whole(2, 3), whole(2, 3), whole(10, 16), whole(10, 16), whole(-1, 1))
  .map(([columns, rows, sx, sy, shift]) =>
    Array.from({ length: columns * rows }, (_, i) => [
      (((i % columns) - (columns - 1) / 2) * sx + shift) / 10,
      ((Math.floor(i / columns) - (rows - 1) / 2) * sy) / 10,
    ]),
  );
const group = { basis, N: whole(200, 7000), Mx: whole(-600, 600), My: whole(-600, 600), piles: grid };

/** Each member with its loads, the options that may be left out, and the bars that answer each steel area. */
const MEMBERS = {
  PILES: {
    loads: "N Mx My",
    optional: "R_c R_t",
    any: fc.record({ ...group, R_c: whole(400, 1500), R_t: whole(20, 200) }),
  },
  // `n` is not left out: it says which member this is.
  PILECAP: {
    loads: "R",
    optional: "h b a2 pile bars top links mesh hangers cover",
    steel: { bars: "As", top: "As_top", mesh: "As_mesh", hangers: "Asv" },
    any: deep(
      fc.record({
        ...{ basis, R: whole(100, 1500), n: whole(2, 4), v: whole(30, 90), a: whole(25, 70), a2: whole(25, 60) },
        ...{ d: whole(55, 120), b: whole(70, 100), pile: whole(35, 65), cover: whole(3, 5), bars: bars(4, 12, 25) },
        ...{
          top: bars(3, 6, 16),
          links: fc.constantFrom("Ø16/10", "Ø12/10"),
          mesh: bars(10, 20, 20),
          hangers: bars(16, 40, 12),
        },
      }),
    ),
  },
  ONEPILECAP: {
    loads: "N",
    optional: "a2 b2 h pile bars",
    steel: { bars: "As" },
    any: fc.record({
      ...{ basis, N: whole(100, 4000), a: whole(20, 60), a2: whole(20, 60), b: whole(70, 120), b2: whole(70, 120) },
      ...{ h: whole(50, 90), pile: whole(35, 65), bars: bars(4, 16, 12) },
    }),
  },
  GROUPCAP: {
    loads: "N Mx My",
    optional: "h pile mesh hangers top_x",
    steel: { bars_x: "Ab_x", bars_y: "Ab_y", top_x: "Ab_top_x", top_y: "Ab_top_y", mesh: "As_mesh", hangers: "Asv" },
    any: deep(
      fc.record({
        ...{ ...group, a: whole(35, 90), b: whole(35, 90), d: whole(90, 150), pile: whole(40, 65) },
        ...{ bars_x: bars(4, 12, 25), bars_y: bars(4, 12, 25), top_x: bars(3, 6, 20), top_y: bars(3, 6, 20) },
        ...{ mesh: bars(10, 20, 16), hangers: bars(16, 40, 12) },
      }),
    ),
  },
  CORBEL: {
    loads: "F H",
    optional: "H b a1 h_edge bars links",
    steel: { bars: "As", links: "As_links" },
    any: fc.record({
      ...{ basis, F: whole(50, 600), H: whole(1, 80), a: whole(12, 24), d: whole(40, 70), b: whole(20, 45) },
      ...{ a1: whole(8, 24), h_edge: whole(28, 50), bars: bars(2, 6, 20), links: bars(4, 10, 10) },
    }),
  },
  STRAPBEAM: {
    loads: "N",
    optional: "h a2 bars links hairpins pile",
    steel: { bars: "As", links: "As_links", hairpins: "As_hairpins" },
    any: deep(
      fc.record({
        ...{ basis, N: whole(100, 1600), e: whole(20, 80), L: whole(3, 7), d: whole(70, 130), b: whole(45, 80) },
        ...{
          a: whole(25, 60),
          a2: whole(25, 45),
          pile: whole(35, 70),
          bars: bars(5, 12, 25),
          links: bars(12, 30, 12),
          hairpins: bars(12, 30, 16),
        },
      }),
    ),
  },
  // `e` is not left out: its default is part of the method. Stirrups left out are chosen, and printed.
  TIEBEAM: {
    loads: "R q",
    optional: "q bars",
    steel: { bars: "As" },
    any: deep(
      fc.record({
        ...{ basis, R: whole(100, 2000), q: whole(1, 40), L: whole(2, 7), b: whole(25, 45), d: whole(35, 70) },
        ...{ bars: bars(2, 6, 20), stirrups: fc.constantFrom("Ø8/20", "Ø10/15", undefined) },
      }),
    ),
  },
};

describe.each(Object.entries(MEMBERS))("%s", (name, { loads, optional, steel, any }) => {
  const passes = (args) => rc(name, args, "ok") === true;
  const holds = (...rest) => fc.assert(fc.property(any, ...rest), { numRuns: Number(process.env.RC_RUNS ?? 80) });

  it("is drawn both passing and failing", () => {
    const passing = fc.sample(any, 100).filter(passes).length;
    expect(Math.min(passing, 100 - passing)).toBeGreaterThan(15);
  });

  // The loads grow together: N alone holds down a pile in tension.
  it("never turns FAIL into PASS under more load", () =>
    holds(whole(101, 200), (args, k) => {
      const more = Object.fromEntries(loads.split(" ").map((load) => [load, (args[load] * k) / 100]));
      return passes(args) || !passes({ ...args, ...more });
    }));

  it("says so when leaving out an input improves the verdict", () =>
    holds(fc.constantFrom(...optional.split(" ")), (args, left) => {
      const fewer = { ...args, [left]: undefined };
      if (passes(args) || !passes(fewer)) return;
      // These two have defaults that their descriptions state.
      if (left === "cover" || left === "b2") return;
      const said = (given) => [rc(name, given, "unchecked"), rc(name, given, "notes")].join();
      expect(said(fewer)).not.toBe(said(args));
    }));

  it("has a governing ratio of at most 1 when it passes", () =>
    holds((args) => !passes(args) || rc(name, args, "ratio") <= 1 + 1e-9));

  if (steel)
    it("has enough steel with what it asks for", () =>
      holds((args) => {
        const designed = { ...args };
        for (const [argument, key] of Object.entries(steel)) {
          const As = rc(name, designed, key);
          if (typeof As === "number") designed[argument] = `${Math.max(Math.ceil(As / 3.14), 2)}Ø20`;
        }
        expect(rc(name, designed, "status")).not.toMatch(/too little steel|no bars/);
      }));
});

it.each(["PILES", "GROUPCAP"])("%s is the same when turned or mirrored", (name) =>
  fc.assert(
    fc.property(MEMBERS[name].any, (args) => {
      const { Mx, My, piles, a, b, bars_x, bars_y, top_x, top_y } = args;
      const sides = a && { a: b, b: a, bars_x: bars_y, bars_y: bars_x, top_x: top_y, top_y: top_x };
      const turned = { ...args, ...sides, Mx: My, My: -Mx, piles: piles.map(([x, y]) => [-y, x]) };
      const mirrored = { ...args, My: -My, piles: piles.map(([x, y]) => [-x, y]) };
      const [[ratio, ok]] = cells(name, { ...args, show: [["ratio", "ok"]] });
      fc.pre(typeof ratio === "number");
      for (const other of [turned, mirrored])
        expect(cells(name, { ...other, show: [["ratio", "ok"]] })).toEqual([[expect.closeTo(ratio, 6), ok]]);
    }),
  ),
);

it("a strap beam passes only if MRD resists its overhang's moment", () =>
  fc.assert(
    fc.property(MEMBERS.STRAPBEAM.any, whole(45, 100), (drawn, d) => {
      const { basis, N, e, L, b, bars } = drawn;
      const args = { basis, N, e, L, b, d, h: d + 8, bars };
      if (rc("STRAPBEAM", args, "ok") !== true) return;
      const As = rc("STRAPBEAM", args, "As_placed");
      expect(rc("MRD", { basis, b, h: d + 8, d, As })).toBeGreaterThan((N * (e + 10)) / 100);
    }),
  ));

it("a tie beam passes only if MRD and SHEAR pass on its values", () =>
  fc.assert(
    fc.property(MEMBERS.TIEBEAM.any, (args) => {
      const [[ok, M, T, V, As, Asw]] = cells("TIEBEAM", { ...args, show: [["ok", "M", "T", "V", "As_placed", "Asw"]] });
      if (ok !== true) return;
      const { basis, b, h, d } = args;
      const section = { basis, b, h, d, As, As2: As, N: -T };
      expect(rc("MRD", section, "ok")).toBe(true);
      expect(rc("MRD", section)).toBeGreaterThan(0.995 * M);
      expect(cells("SHEAR", { basis, V, bw: b, d, h, As, N: -T, show: [["ok", "Asw"]] })).toEqual([
        [true, expect.closeTo(Asw, 6)],
      ]);
    }),
  ));
