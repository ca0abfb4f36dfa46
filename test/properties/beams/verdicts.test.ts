import fc from "fast-check";
import { ALL_CODES, EHE, cells, rc } from "../../support/call";

const code = fc.constantFrom(...ALL_CODES);
const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.oneof(fc.constant(null), arbitrary);
const bars = fc.tuple(whole(2, 5), fc.constantFrom(16, 20, 25)).map(([count, diameter]) => `${count}Ø${diameter}`);
const stirrups = fc.constantFrom("Ø8/10", "Ø8/15", "Ø8/20", "Ø10/12");
const ask = (args, ...keys) =>
  Object.fromEntries(cells("BEAM", { ...args, show: [keys] })[0].map((value, i) => [keys[i], value]));
const passes = (name, args) => rc(name, args, "ok") === true;

const span = {
  basis: code,
  b: whole(25, 45),
  h: whole(45, 70),
  L: whole(4, 7),
  M_left: maybe(whole(1, 220)),
  M_mid: whole(30, 200),
  M_right: maybe(whole(1, 220)),
  V_left: whole(20, 200),
  V_right: whole(20, 200),
  cover: fc.constant(4),
  N: fc.oneof(fc.constant(null), fc.constant(null), whole(-250, 200)),
  redistribution: maybe(fc.constantFrom(0.05, 0.1, 0.15)),
};
const withService = (args, share) => ({
  ...args,
  ...Object.fromEntries(["left", "mid", "right"].map((at) => [`Ms_${at}`, share * args[`M_${at}`]])),
  Ns: share * args.N,
});
const loaded = (fields) =>
  fc
    .tuple(fc.record(fields), fc.constantFrom(0, 0.4, 0.6), fc.boolean())
    .map(([args, share, tee]) => ({ ...withService(args, share), ...(tee && { bf: 120, hf: 12 }) }));
const unreinforced = loaded({ ...span, b: whole(25, 70) });
const reinforced = loaded({
  ...span,
  bars_left: bars,
  bars_mid: bars,
  bars_right: bars,
  stirrups_left: stirrups,
  stirrups_right: stirrups,
  compression: maybe(fc.constantFrom("2Ø12", "3Ø16")),
});

describe("BEAM", () => {
  it("meets beams that pass and beams that fail", () => {
    const passing = fc.sample(reinforced, 100).filter((args) => passes("BEAM", args)).length;
    expect(passing).toBeGreaterThan(15);
    expect(passing).toBeLessThan(85);
  });

  // Exceptions: compression helps a section; a moment can turn a tie into a beam, which needs less minimum steel; the
  // moments set the continuity where it is not given; and an end's service moment lifts the span.
  it("never passes under more load what fails under less", () => {
    const forces = ["M_left", "M_mid", "M_right", "V_left", "V_right", "Ms_mid", "M_left_pos", "M_mid_neg"];
    fc.assert(
      fc.property(reinforced, fc.subarray(forces, { minLength: 1 }), whole(101, 160), (beam, raised, percent) => {
        const args = {
          ...beam,
          support: "end",
          N: null,
          Ns: null,
          M_left_pos: 20,
          M_mid_neg: 20,
          bars_mid_neg: "3Ø16",
        };
        const more = { ...args, ...Object.fromEntries(raised.map((key) => [key, (args[key] * percent) / 100])) };
        fc.pre(rc("BEAM", more, "support") === rc("BEAM", args, "support"));
        expect(passes("BEAM", more) && !passes("BEAM", args)).toBe(false);
      }),
    );
  });

  it("never passes under more tension what fails under less", () => {
    fc.assert(
      fc.property(reinforced, whole(1, 400), whole(1, 200), (beam, T, added) => {
        // Exception: a tension relieves the concrete, and so an over-reinforced section.
        const args = { ...beam, redistribution: null, Ns: null, N: -T };
        const status = rc("BEAM", args, "status");
        fc.pre(!/ductility|compression/.test(status));
        expect(passes("BEAM", { ...args, N: -T - added }) && status !== "OK").toBe(false);
      }),
    );
  });

  it("is the same from its other end, and whatever the signs", () => {
    fc.assert(
      fc.property(fc.oneof(reinforced, unreinforced), maybe(whole(1, 90)), (beam, M_left_pos) => {
        const args = { ...beam, M_left_pos };
        const swap = (key) => key.replace(/left|right/, (side) => (side === "left" ? "right" : "left"));
        const mirrored = Object.fromEntries(
          Object.entries(args).map(([key, value]) => [swap(key), /^(Ms?|V)_/.test(key) ? -value : value]),
        );
        const { ok, ratio } = ask(args, "ok", "ratio");
        expect(ask(mirrored, "ok", "ratio")).toEqual({ ok, ratio: ratio.code ? ratio : expect.closeTo(ratio, 9) });
      }),
    );
  });

  it("says so when leaving out an input improves the verdict", () => {
    const optional = {
      V_left: /Shear of the real loads/,
      M_mid: /Moment of the real loads/,
      Ms_mid: /Crack width|Deflection/,
      Ms_left: /Crack width/,
      Ns: /Cracking under tension/,
      exposure: /Cover/,
      M_left_pos: /Reversed moments/,
    };
    fc.assert(
      fc.property(reinforced, fc.constantFrom(...Object.keys(optional)), whole(1, 200), (beam, key, M_left_pos) => {
        const args = { ...beam, M_left_pos, exposure: key === "exposure" ? "severe" : "moderate" };
        const without = ask({ ...args, [key]: null }, "ok", "unchecked");
        // Exception: a beam that is read as a cantilever has no span moment to leave out, and its notes say so.
        fc.pre(key !== "M_mid" || rc("BEAM", { ...args, M_mid: null }, "support") !== "cantilever");
        if (without.ok === true && !passes("BEAM", args)) expect(without.unchecked).toMatch(optional[key]);
      }),
    );
  });

  it("chooses steel that passes, and that passes when typed back in", () => {
    const keys = ["bars_left", "bars_mid", "bars_right", "stirrups_left", "stirrups_right"];
    const others = ["compression_left", "compression_mid", "compression_right"];
    fc.assert(
      fc.property(unreinforced, (args) => {
        const found = ask(args, "status", ...keys, ...others);
        // No steel mends a section that is too shallow for its deflection, or for the strain that redistribution needs.
        fc.pre(!/deflection|redistribution/.test(found.status));
        // Nor one whose service moment, over 2 MPa·b·h², overstresses a stiff concrete even with equal steel on both faces.
        const isCrowded = Math.max(args.Ms_left, args.Ms_mid, args.Ms_right) > 0.002 * args.b * args.h ** 2;
        fc.pre(!(isCrowded && /service compression/.test(found.status)));
        expect(found.status).toBe("OK");
        // One argument cannot give each section its own compression bars.
        if (others.some((key) => ![found.bars_mid, "–"].includes(found[key])) || found.compression_mid !== "–") return;
        if (args.N >= 0 && others.some((key) => found[key] !== "–")) return;
        const typed = Object.fromEntries(keys.map((key) => [key, found[key] === "–" ? null : found[key]]));
        expect(rc("BEAM", { ...args, ...typed }, "status")).toBe("OK");
      }),
    );
  });

  it("passes only where MRD, SHEAR and CRACK pass on its values", () => {
    fc.assert(
      fc.property(reinforced, (beam) => {
        const args = { ...beam, compression: null, bf: null, hf: null };
        const { basis, b, h, N, Ns } = args;
        const r = ask(args, "ok", "ratio", "Md_mid", "d_mid", "As_mid", "Vd_left", "Asw_left", "d_left", "As_left");
        if (r.ok !== true) return;
        expect(r.ratio).toBeLessThanOrEqual(1 + 1e-9);
        expect(rc("MRD", { basis, b, h, As: r.As_mid, d: r.d_mid, N, M: r.Md_mid, member: "beam" }, "status")).toBe(
          "OK",
        );
        const [d, As] = args.M_left ? [r.d_left, r.As_left] : [r.d_mid, r.As_mid];
        const web = { basis, V: r.Vd_left, bw: b, d, As, N, h };
        expect([passes("SHEAR", web), rc("SHEAR", web) <= r.Asw_left * (1 + 1e-9)]).toEqual([true, true]);
        // CRACK spreads all the bars in one layer and BEAM only the outer ones, so BEAM's crack is never the narrower.
        const service = { basis, M: args.Ms_mid, N: Ns, b, h, d: r.d_mid, bars: args.bars_mid, cover: 4.8 };
        if (basis === EHE) expect(rc("CRACK", service, "status")).toBe("OK");
      }),
    );
  });
});

describe("a section", () => {
  const section = { basis: code, b: whole(20, 60), h: fc.constant(50), d: whole(42, 46) };

  it("resists with MRD what FLEXURE designs it for", () => {
    fc.assert(
      fc.property(fc.record({ ...section, M: whole(1, 400), N: whole(-500, 500) }), (args) => {
        const [[ok, As, As2]] = cells("FLEXURE", { ...args, show: [["ok", "As", "As2"]] });
        fc.pre(ok === true);
        // A design may lie on the code's least elongation, so more tension steel comes with more to balance it.
        const steel = { As: (As2 ? 1.001 : 1 + 1e-10) * As, As2: As2 && 1.001 * As2 + 0.002 * As + 0.01 };
        expect(rc("MRD", { ...args, ...steel, member: "beam" }, "status")).toBe("OK");
      }),
    );
  });

  it("never uncracks, nor passes SHEAR, under more load", () => {
    fc.assert(
      fc.property(fc.record(section), whole(0, 150), whole(-600, 300), whole(1, 40), (size, M, N, added) => {
        const { basis, b, h, d } = size;
        const improves = (name, args, change) => passes(name, { ...args, ...change }) && !passes(name, args);
        const crack = { basis: EHE, b, h, d, M, N, bars: "4Ø16", cover: 3 };
        for (const change of [{ M: M + added }, { M: -M - added }]) {
          expect(improves("STRESS", { basis, b, h, M, N }, change)).toBe(false);
          expect(improves("CRACK", crack, change)).toBe(false);
        }
        expect(improves("SHEAR", { basis, bw: b, d, h, N, V: 8 * M }, { V: 8 * M + added })).toBe(false);
      }),
    );
  });
});
