// Runs CalculiX on one thread.
const { execFileSync, spawnSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const hasCalculix = () => !spawnSync("ccx", ["-v"]).error;

/** Gives the CPU time in ms, and each printed table as rows of numbers. */
function runCalculix(cards) {
  const folder = mkdtempSync(join(tmpdir(), "rc-ccx-"));
  try {
    writeFileSync(join(folder, "job.inp"), `${cards.join("\n")}\n`);
    const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
    // The shell's `times` ends with its children's user and system time.
    const log = execFileSync("sh", ["-c", "ccx job && times"], { cwd: folder, env, encoding: "utf8" });
    const times = [...log.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
    const ms = times.reduce((sum, [, minutes, seconds]) => sum + 60_000 * minutes + 1000 * seconds, 0);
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
