import { checkRandomSections } from "../../support/random-sections";

// `npm run bench` runs the same check on 100 000 sections.
it("every solve on random sections converges, balances its load and agrees with the fibre model", () => {
  const { unsolved, residual, compared, difference } = checkRandomSections(1500, 50, 7);
  expect({ unsolved, compared }).toEqual({ unsolved: 0, compared: 30 });
  expect(residual).toBeLessThan(1e-6);
  expect(difference).toBeLessThan(0.005);
});
