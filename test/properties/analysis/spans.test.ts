import fc from "fast-check";
import { solveBeam } from "../../../src/core/analysis/beam-stiffness";

const whole = (min, max) => fc.integer({ min, max });

const end = fc.constantFrom("pinned", "fixed", "free");
const span = fc.record({
  L: whole(1000, 9000),
  EI: whole(1, 50).map((n) => n * 1e12),
  w: whole(-20, 60),
  P: whole(0, 9e4),
  at: whole(0, 10),
});
const beam = fc.record({ spans: fc.array(span, { minLength: 3, maxLength: 7 }), left: end, right: end });
const loadsOf = ({ spans }) => spans.map(({ L, w, P, at }) => ({ w, points: [{ a: (L * at) / 10, P }] }));

it("beam reactions balance the loads, with or without redistribution", () =>
  fc.assert(
    fc.property(beam, fc.constantFrom(0, 0.15), (model, redistribution) => {
      const solved = solveBeam(model, loadsOf(model), redistribution);
      let [x, force, moment] = [0, 0, 0];
      model.spans.forEach(({ L, w, P, at }, i) => {
        const [left, right] = solved[i].reactions;
        force += left + right - w * L - P;
        moment += left * x + right * (x + L) - w * L * (x + L / 2) - P * (x + (L * at) / 10);
        x += L;
      });
      const [first, last, { L }] = [solved[0], solved.at(-1), model.spans.at(-1)];
      const fixing = (model.right === "fixed" ? last.M(L) : 0) - (model.left === "fixed" ? first.M(0) : 0);
      const atFreeEnds = [
        model.left === "free" ? first.reactions[0] : 0,
        model.right === "free" ? last.reactions[1] : 0,
      ];
      for (const residue of [force, (moment + fixing) / 1e3, ...atFreeEnds]) expect(residue).toBeCloseTo(0, 2);
    }),
  ));

it("a continuous beam rests on its supports with no kink", () =>
  fc.assert(
    fc.property(beam, (model) => {
      const solved = solveBeam(model, loadsOf(model));
      model.spans.slice(0, -1).forEach(({ L }, i) => {
        expect(solved[i].f(L)).toBeCloseTo(0, 5);
        expect((solved[i].f(L) - solved[i].f(L - 1e-3)) / 1e-3).toBeCloseTo(solved[i + 1].f(1e-3) / 1e-3, 4);
      });
    }),
  ));
