// Runs CalculiX on one thread.
const { execFileSync, spawnSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const hasCalculix = () => !spawnSync("ccx", ["-v"]).error;

/** Gives the time in ms, and each printed table as rows of numbers. */
function runCalculix(cards) {
  const folder = mkdtempSync(join(tmpdir(), "rc-ccx-"));
  try {
    writeFileSync(join(folder, "job.inp"), `${cards.join("\n")}\n`);
    const start = performance.now();
    execFileSync("ccx", ["job"], { cwd: folder, env: { ...process.env, OMP_NUM_THREADS: "1" } });
    const ms = performance.now() - start;
    const [, ...printed] = readFileSync(join(folder, "job.dat"), "utf8").split(/^.*for set.*$/m);
    const rowsOf = (table) =>
      table
        .trim()
        .split("\n")
        .map((line) => line.trim().split(/\s+/).map(Number));
    return { ms, tables: printed.map(rowsOf) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

module.exports = { hasCalculix, runCalculix };
