// The Word report of 200 members, each worked in full, through the built command.
const { spawnSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { report } = require("./add-in");

const MEMBERS = 200;
const BASIS = ["--code", "EHE-08", "--units", "kN", "--fck", "25", "--fyk", "500"];

/** No two rows are alike, so no figure is shared. */
const TABLES = {
  beam: [
    "b,h,L,M_left,M_mid,M_right,Ms_mid",
    (i) => [25 + 5 * (i % 3), 50 + i / 20, 5 + i / 100, 90 + i / 2, 70 + i / 3, 110, 45],
  ],
  column: ["N,b,h,L,bars,Mx_top,My_top", (i) => [600 + 4 * i, 35, 40 + i / 20, 3, "8Ø20", 40 + i / 4, 20]],
  punching: ["N,position,c1,c2,d,rho,M1", (i) => [300 + i, "interior", 30 + i / 10, 40, 22, 0.008, 15]],
};

const folder = mkdtempSync(join(tmpdir(), "rc-bench-"));
const [table, out, usage, probe] = ["table.csv", "report.docx", "usage.json", "probe.js"].map((name) =>
  join(folder, name),
);
writeFileSync(
  probe,
  `process.on("exit", () => require("node:fs").writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())));`,
);
try {
  for (const [kind, [headings, rowOf]] of Object.entries(TABLES)) {
    const rows = Array.from({ length: MEMBERS }, (_, i) => [`M${i + 1}`, ...rowOf(i)].join());
    writeFileSync(table, [`id,${headings}`, ...rows].join("\n"));
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [
      "-r",
      probe,
      "lib/cli.js",
      "report",
      kind,
      table,
      ...BASIS,
      "--out",
      out,
    ]);
    if (status !== 0) throw new Error(String(stderr));
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(usage, "utf8"));
    const figures = [
      `${((performance.now() - start) / 1000).toFixed(1)} s`,
      `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU`,
      `${Math.round(maxRSS / 1024)} MB of memory`,
      `a file of ${(statSync(out).size / 2 ** 20).toFixed(1)} MB`,
    ];
    report(`rc-excel report ${kind}, ${MEMBERS} members`, figures.join(", "));
  }
} finally {
  rmSync(folder, { recursive: true });
}
