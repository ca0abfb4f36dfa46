import fc from "fast-check";

// Seeded, so that a run is repeatable. RC_SEED and RC_RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.RC_SEED ?? 2005), numRuns: Number(process.env.RC_RUNS ?? 200) });

// Jest keeps 100 frames for each `expect` and each refused input, of which the properties make many thousands.
Error.stackTraceLimit = 12;

expect.extend({
  toBeNear(got, want, tolerance = 1e-3) {
    const pass = typeof got === "number" && Math.abs(got - want) <= tolerance * Math.abs(want) + 1e-9;
    return {
      pass,
      message: () =>
        `expected ${JSON.stringify(got)} ${pass ? "not " : ""}to be within ${100 * tolerance} % of ${want}`,
    };
  },
});
