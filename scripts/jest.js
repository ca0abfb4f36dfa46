const { run } = require("./setup");

/** The formula engine makes much short-lived garbage, which a larger young generation collects less often. */
const YOUNG_GENERATION = "--max-semi-space-size=128";

/** Runs jest with the command line's arguments, and then `more`. */
const runJest = (more = [], options = {}) =>
  run(
    process.execPath,
    [YOUNG_GENERATION, "node_modules/jest/bin/jest.js", ...process.argv.slice(2), ...more],
    options,
  );

module.exports = { runJest };
