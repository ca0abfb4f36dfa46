import fc from "fast-check";
import { EHE, basis, error, rc } from "../../support/call";

const stocked = (stock) => basis("EHE-08", "kN", 25, 500, `stock=${stock}`);
const diametersIn = (bars) => [...bars.matchAll(/Ø(\d+)/g)].map(([, diameter]) => Number(diameter));
const COLUMN = { b: 35, h: 35, L: 3, cover: 3 };

it.each(["8 12 20", "20, 8, 12", "Ø8 Ø12 Ø20 mm", "8/12/20"])("reads %s as a stock", (written) => {
  expect(stocked(written)).toBe(`${EHE}; stock=8 12 20`);
});

it.each(["8,12,20", "0.8 1.2", "many"])("refuses %s", (written) => {
  expect(stocked(written)).toEqual(error("#VALUE!", /stock/));
});

it("chooses only stocked bars for beams and columns, which still pass", () => {
  fc.assert(
    fc.property(
      fc.subarray([6, 8, 10], { minLength: 2 }),
      fc.subarray([14, 16, 20, 25], { minLength: 1 }),
      fc.integer({ min: 20, max: 120 }),
      (thin, thick, M) => {
        const basis = stocked([...thin, ...thick].join(" "));
        const forces = { M_left: M, M_mid: M, M_right: M, V_left: M, V_right: M };
        const beam = (show) => rc("BEAM", { basis, b: 30, h: 60, L: 6, cover: 3, ...forces }, show);
        const column = (show) => rc("COLUMN", { basis, N: 10 * M, ...COLUMN }, show);
        const chosen = [beam("bars_mid"), beam("stirrups_left"), column("bars"), column("ties")].flatMap(diametersIn);
        expect(chosen.filter((diameter) => ![...thin, ...thick].includes(diameter))).toEqual([]);
        expect([chosen.length >= 4, beam("ok"), column("ok")]).toEqual([true, true, true]);
      },
    ),
    { seed: 6, numRuns: 30 },
  );
});

it("says so when the stock has no bar for the job", () => {
  expect(rc("COLUMN", { basis: stocked("6 8 10"), N: 500, ...COLUMN })).toEqual(
    error("#N/A", /no diameter from 12 to 32 mm/),
  );
});
