// Expected values are hand calculations, or come from the stiffness solution, which these sheets do not use.
import { basis, cells, column } from "../support/call";
import { withSheet } from "../support/live-sheet";
import { near, seriesOf } from "../support/sheet-readings";

it("the Slab sheet draws the diagrams of the slab shown, simple or cantilever", () =>
  withSheet("slab", {}, async (live) => {
    function expectDiagrams(L, ends) {
      const beam = { basis: basis("EHE-08", "kgf", 250, 5000), L: column(L), g: 407, q: 300, ...ends };
      const curve = cells("SPANS", { ...beam, show: "curve" });
      const worst = (least, greatest) => (-least > greatest ? least : greatest);
      expect(seriesOf(live, "Design moment").slice(1, -1)).toEqual(curve.map(([x, a, b]) => near(x, worst(a, b))));
      expect(seriesOf(live, "Design shear").slice(1, -1)).toEqual(curve.map(([x, , , a, b]) => near(x, worst(a, b))));
    }
    expectDiagrams(2.8, {});
    await live.type(live.beside("Duplex stair", 6), "cantilever");
    expectDiagrams(2, { left: "fixed", right: "free" });
  }));
