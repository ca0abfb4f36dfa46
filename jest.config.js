const { availableParallelism } = require("node:os");

/** Packages that Univer requires and that come only as ES modules. */
const ES_MODULES = "lodash-es|nanoid|kdbush|rbush|quickselect|franc-min|trigram-utils|n-gram|collapse-white-space";

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { [`(\\.tsx?|(${ES_MODULES})[\\\\/].*\\.js)$`]: "<rootDir>/test/support/transform.js" },
  transformIgnorePatterns: [`node_modules/(?!${ES_MODULES})`],
  globalSetup: "<rootDir>/test/support/shared-source.js",
  testEnvironment: "<rootDir>/test/support/environment.js",
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  // Globals are slow to reach inside the sandbox, and the solver lives on Math.
  sandboxInjectedGlobals: ["Math"],
  coverageProvider: "v8",
  testTimeout: 180_000,
  // By default one core is left idle, which is half of a small machine.
  maxWorkers: Math.min(availableParallelism(), 6),
};
