import fc from "fast-check";
import { ALL_CODES, cells, rc } from "../../support/call";
import { box, moved, polygon } from "../../support/outlines";

const runs = (usual) => ({ numRuns: Number(process.env.RC_RUNS ?? usual) });
const even = (min, max) => fc.noBias(fc.integer({ min, max }));
const basis = fc.constantFrom(...ALL_CODES);
const passes = (name, args) => rc(name, args, "ok") === true;
const growth = even(101, 160).map((percent) => percent / 100);

const FORCES = ["N", "Mx_top", "Mx_bottom", "My_top", "My_bottom", "Vx", "Vy"];
const scaled = (args, names, factor) => ({
  ...args,
  ...Object.fromEntries(names.map((name) => [name, factor * args[name]])),
});

const column = fc.record({
  basis,
  N: even(-300, 2200).filter(Boolean),
  b: even(25, 45),
  h: even(25, 60),
  L: even(1, 5),
  bars: fc.constantFrom("4Ø25", "8Ø16", "8Ø20", "10Ø20", "12Ø16", "4Ø20+4Ø16"),
  cover: fc.constant(3),
  Mx_top: even(-110, 110),
  Mx_bottom: even(-110, 110),
  My_top: even(-40, 40),
  My_bottom: even(-40, 40),
  Vx: even(-50, 50),
  Vy: even(-120, 120),
  ties: fc.constantFrom(null, null, "Ø8/10", "Ø8/18"),
});

const core = fc.record({
  basis,
  rings: fc.constantFrom(
    [box(200, 20)],
    [box(45, 45)],
    [box(120, 120), box(80, 80)],
    // prettier-ignore
    [[[0, 0], [120, 0], [120, 20], [20, 20], [20, 90], [0, 90]]],
    // prettier-ignore
    [[[0, 0], [70, 0], [35, 35 * Math.sqrt(3)]]],
  ),
  bars: fc.constantFrom("Ø16/14", "Ø20/17", "Ø12/23"),
  loads: even(-500, 5000).filter(Boolean),
  e: fc.tuple(even(-25, 25), even(-8, 8)),
  l0: even(2, 5),
});

function coreArguments({ rings, e, ...rest }, degrees = 0, mirrored = false) {
  const [ex, ey] = moved([e[0] / 100, e[1] / 100], degrees, mirrored);
  return { ...rest, storey: 1, cover: 4, outline: polygon(rings, degrees, mirrored), ex, ey };
}

it("the generators give a mix of verdicts", () => {
  for (const verdicts of [
    fc.sample(column, 100).map((args) => passes("COLUMN", args)),
    fc.sample(core, 40).map((each) => passes("CORE", coreArguments(each))),
  ])
    expect(Math.abs(verdicts.filter(Boolean).length / verdicts.length - 0.5)).toBeLessThan(0.3);
});

describe("COLUMN", () => {
  // Compression alone may help bending and shear, and one end's moment alone may lessen the shear or the curvature.
  // With `waive`, larger moments in double curvature may make a column short.
  it("never passes with all its forces, its moments or its shears raised, if it failed", () => {
    const raised = fc.constantFrom(FORCES, FORCES.slice(1), ["Vx"], ["Vy"]);
    fc.assert(
      fc.property(column, raised, growth, (args, names, factor) => {
        if (passes("COLUMN", scaled(args, names, factor))) expect(rc("COLUMN", args, "status")).toBe("OK");
      }),
      runs(80),
    );
  });

  // A square with 6 or 10 bars has more on the faces along x, so turning its forces is another column.
  it("is the same turned a quarter, mirrored, or upside down", () => {
    fc.assert(
      fc.property(column, (args) => {
        fc.pre(args.b !== args.h || args.bars !== "10Ø20");
        const { b, h, Mx_top, Mx_bottom, My_top, My_bottom, Vx, Vy } = args;
        const answer = (change) => cells("COLUMN", { ...args, ...change, show: [["ok", "ties", "ratio"]] })[0];
        const [ok, ties, ratio] = answer({});
        const same = [ok, ties, typeof ratio === "number" ? expect.closeTo(ratio, 6) : ratio];
        const turned = { b: h, h: b, Mx_top: My_top, Mx_bottom: My_bottom, My_top: Mx_top, My_bottom: Mx_bottom };
        expect(answer({ ...turned, Vx: Vy, Vy: Vx })).toEqual(same);
        expect(answer({ Mx_top: -Mx_top, Mx_bottom: -Mx_bottom, Vy: -Vy })).toEqual(same);
        expect(answer({ Mx_top: Mx_bottom, Mx_bottom: Mx_top, My_top: My_bottom, My_bottom: My_top })).toEqual(same);
      }),
      runs(80),
    );
  });

  it("gains nothing in silence from an input left out", () => {
    const given = fc.constantFrom(
      [{ exposure: "severe" }, /Cover/],
      [{ sway_y: true }, /Sway/],
      [{ legs_x: 2, legs_y: 2 }, /Cross-ties/],
    );
    fc.assert(
      fc.property(column, given, (args, [input, row]) => {
        if (passes("COLUMN", args) && !passes("COLUMN", { ...args, ...input }))
          expect(rc("COLUMN", args, "unchecked")).toMatch(row);
        const { Mx_top, Mx_bottom, L } = args;
        expect(passes("COLUMN", { ...args, Vy: null })).toBe(
          passes("COLUMN", { ...args, Vy: (Mx_top - Mx_bottom) / L }),
        );
      }),
      runs(80),
    );
  });

  it("passes only if BIAXIAL, TIES and SHEAR pass on its values", () => {
    fc.assert(
      fc.property(column, (args) => {
        if (!passes("COLUMN", args)) return;
        const { basis, N, b, h, bars, Mx_top, Mx_bottom, My_top, My_bottom } = args;
        const kern =
          600 *
          (Math.max(Math.abs(Mx_top), Math.abs(Mx_bottom)) / h + Math.max(Math.abs(My_top), Math.abs(My_bottom)) / b);
        const As2 = N > 0 ? rc("COLUMN", args, "As") * Math.min((1 + N / kern) / 2, 1) : null;
        const [[cover, ties, V, Asw]] = cells("COLUMN", { ...args, show: [["bar_cover", "ties", "V_y", "Asw_y"]] });
        expect(passes("BIAXIAL", { basis, N, Mx: Mx_top, My: My_top, b, h, bars, cover })).toBe(true);
        expect(passes("TIES", { basis, bars, b, h, ties })).toBe(true);
        const corner = Number(/Ø(\d+)/.exec(bars)[1]);
        const As = (rc("COLUMN", args, "bars_x") * Math.PI * corner ** 2) / 400;
        const web = { basis, V, bw: b, d: h - cover - corner / 20, As, N, h, As2 };
        expect(rc("SHEAR", web, "Asw_calc")).toBeLessThanOrEqual(Asw + 1e-9);
        expect(passes("SHEAR", web)).toBe(true);
      }),
      runs(80),
    );
  });
});

it("COLUMNDESIGN's bars and ties get its own verdict from COLUMN, and it finds some where any pass", () => {
  fc.assert(
    fc.property(column, column, ({ bars: tried, ...first }, second) => {
      const args = { ...first, ...Object.fromEntries(FORCES.map((name) => [name, [[first[name]], [second[name]]]])) };
      const allPass = (steel) => cells("COLUMN", { ...args, ...steel, show: "ok" }).every(([ok]) => ok === true);
      const [[ok, bars, ties]] = cells("COLUMNDESIGN", { ...args, show: [["ok", "bars", "ties"]] });
      if (typeof bars === "string") expect(allPass({ bars, ties })).toBe(ok);
      if (!first.ties && !tried.includes("+") && allPass({ bars: tried, ties: "Ø8/10" })) expect(ok).toBe(true);
    }),
    runs(30),
  );
});

describe("CORE", () => {
  // Bars given by number may not share out evenly, and the odd ones then depend on the order of the vertices.
  it("is the same at any angle, and mirrored", () => {
    fc.assert(
      fc.property(core, even(1, 359), fc.boolean(), (each, degrees, mirrored) => {
        const answer = (args) => cells("CORE", { ...args, show: [["status", "ratio"]] })[0];
        const [status, ratio] = answer(coreArguments(each));
        const [turnedStatus, turnedRatio] = answer(coreArguments(each, degrees, mirrored));
        expect(turnedStatus).toBe(status);
        if (typeof ratio === "number") expect(turnedRatio).toBeNear(ratio);
      }),
      runs(30),
    );
  });

  it("never passes with more load or wind if it failed, nor where SECTION fails", () => {
    fc.assert(
      fc.property(core, even(0, 200), growth, (each, Mx_wind, factor) => {
        const args = { ...coreArguments(each), Mx_wind };
        const ok = passes("CORE", args);
        if (passes("CORE", scaled(args, ["loads", "Mx_wind"], factor))) expect(ok).toBe(true);
        if (!ok) return;
        expect(passes("CORE", { ...args, Mx_wind: null })).toBe(true);
        const { basis, loads: N, ex, ey, outline, bars, cover } = args;
        expect(passes("SECTION", { basis, N, Mx: N * ey + Mx_wind, My: N * ex, outline, bars, cover })).toBe(true);
      }),
      runs(30),
    );
  });
});

it("ETOT never falls as both end moments grow, and takes its ends in either order and sense", () => {
  const axis = fc.record({ basis, N: even(100, 1200), M1: even(-60, 60), M2: even(-60, 60), l0: even(2, 4) });
  fc.assert(
    fc.property(axis, growth, (given, factor) => {
      const args = { ...given, h: 30, b: 30 };
      expect(rc("ETOT", scaled(args, ["M1", "M2"], factor))).toBeGreaterThanOrEqual(rc("ETOT", args) - 1e-9);
      expect(rc("ETOT", { ...args, M1: -args.M2, M2: -args.M1 })).toBeNear(rc("ETOT", args), 1e-9);
    }),
  );
});
