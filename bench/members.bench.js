// Schedules of members: called directly, through RC.SCHEDULE, and in an earlier release, side by side.
// RC_BASELINE names that release's commit; 0.2.0 by default.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { buildSync } = require("esbuild");
const { bestOfEach, loadAddIn, report } = require("./add-in");
const { SCHEDULES, callOf, scheduledCallOf } = require("./members");

const BASELINE = process.env.RC_BASELINE ?? "a32370a";

function loadRelease(commit) {
  const folder = mkdtempSync(join(tmpdir(), "rc-bench-"));
  try {
    const archive = execFileSync("git", ["archive", commit, "src", "package.json", "tsconfig.json"], {
      maxBuffer: 1e8,
    });
    execFileSync("tar", ["-x", "-C", folder], { input: archive });
    const [entry, outfile] = [join(folder, "src/functions/register.ts"), join(folder, "functions.js")];
    buildSync({
      entryPoints: [entry],
      outfile,
      bundle: true,
      minify: true,
      target: "es2020",
      nodePaths: ["node_modules"],
    });
    return loadAddIn(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function main() {
  const start = performance.now();
  const RC = loadAddIn();
  const loading = performance.now() - start;
  const size = gzipSync(readFileSync("dist/functions.js")).length;
  report("\nLoading functions.js", `${loading.toFixed(0)} ms; ${(size / 1000).toFixed(0)} kB gzipped`);
  const released = loadRelease(BASELINE);
  for (const [what, make] of Object.entries(SCHEDULES)) {
    const members = make();
    // COLUMNDESIGN's rows are the cases of one column, which RC.SCHEDULE would take for as many columns.
    const asTable = members[0] === "COLUMNDESIGN" ? [] : [scheduledCallOf(RC, members)];
    const [now, then, scheduled] = await bestOfEach([callOf(RC, members), callOf(released, members), ...asTable]);
    const times = (ratio) => `× ${ratio.toFixed(2)}`;
    const beside = scheduled ? `; SCHEDULE ${times(scheduled / now)}` : "";
    report(what, `${now.toFixed(0)} ms, ${times(now / then)} of ${BASELINE}${beside}`);
  }
}

main();
