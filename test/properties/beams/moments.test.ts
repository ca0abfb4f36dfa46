import fc from "fast-check";
import { ALL_CODES, cells, rc } from "../../support/call";

const code = fc.constantFrom(...ALL_CODES);
const whole = (min, max) => fc.integer({ min, max });

const beam = fc.record({
  basis: code,
  b: whole(20, 45),
  h: whole(50, 80),
  L: whole(3, 5),
  M_left: whole(0, 350),
  M_mid: whole(1, 300),
  M_right: whole(0, 350),
  V_left: whole(0, 230),
  V_right: whole(0, 230),
  cover: fc.constant(3),
});

describe("BEAM", () => {
  it("never passes with a ratio above 1, and is the same seen from its other end", () => {
    fc.assert(
      fc.property(beam, whole(0, 20), (args, percent) => {
        const given = {
          ...args,
          bars_left: "3Ø20",
          bars_mid: "3Ø16",
          bars_right: "3Ø20",
          redistribution: percent / 100,
        };
        const mirrored = {
          ...given,
          M_left: args.M_right,
          M_right: args.M_left,
          V_left: args.V_right,
          V_right: args.V_left,
        };
        const [[ratio, ok]] = cells("BEAM", { ...given, show: [["ratio", "ok"]] });
        expect(ok && ratio > 1 + 1e-9).toBe(false);
        expect(rc("BEAM", mirrored)).toBeNear(ratio, 1e-9);
      }),
    );
  });

  it("keeps the static moment when it redistributes", () => {
    fc.assert(
      fc.property(beam, whole(1, 30), (args, percent) => {
        const [moments] = cells("BEAM", {
          ...args,
          support: "interior",
          redistribution: percent / 100,
          show: [["Md_left", "Md_mid", "Md_right"]],
        });
        const [left, mid, right] = moments.map((M) => (M === "–" ? 0 : M));
        expect(mid + (left + right) / 2).toBeNear(args.M_mid + (args.M_left + args.M_right) / 2, 1e-9);
      }),
    );
  });
});
