// A built functions.js, loaded and called as Excel does.
const { readFileSync } = require("node:fs");
const { runInThisContext } = require("node:vm");

function loadAddIn(file = "dist/functions.js") {
  const RC = {};
  globalThis.CustomFunctions = { associate: (id, run) => (RC[id] = run), Error: class {}, ErrorCode: {} };
  runInThisContext(readFileSync(file, "utf8"));
  return RC;
}

/** The best time of each run, in ms. They take turns, so that a busy moment of the machine favours none. */
async function bestOfEach(runs, rounds = 5) {
  const times = runs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, run] of runs.entries()) {
      const start = performance.now();
      const cells = await run();
      times[i] = Math.min(times[i], performance.now() - start);
      if (cells?.some(([cell]) => typeof cell === "object")) throw new Error("the benchmark's call gave an error");
    }
  }
  return times;
}

const best = async (run) => (await bestOfEach([run]))[0];

const report = (what, value) => console.log(what.padEnd(58), value);

module.exports = { best, bestOfEach, loadAddIn, report };
