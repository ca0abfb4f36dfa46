// Writing 5000 beams as one sheet, against checking the same file. Both times include the command's start.
const { spawnSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const BEAMS = 5000;
const RUNS = 3;
const BASIS = "--code EHE-08 --units kN --fck 25 --fyk 500 --cover 3".split(" ");

let seed = 1;
const between = (low, high) =>
  (low + ((high - low) * (seed = (seed * 1664525 + 1013904223) % 2 ** 32)) / 2 ** 32).toFixed(2);

const rows = Array.from({ length: BEAMS }, (_, i) =>
  [
    `V${i}`,
    25,
    50,
    between(4, 7),
    -between(50, 150),
    between(40, 90),
    -between(50, 150),
    between(90, 140),
    between(90, 140),
  ].join(),
);

function seconds(...args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["lib/cli.js", ...args, ...BASIS], { maxBuffer: 1e8 });
    if (status > 1) throw new Error(String(stderr));
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[1];
}

const folder = mkdtempSync(join(tmpdir(), "rc-sheet-"));
try {
  const file = join(folder, "beams.csv");
  writeFileSync(file, ["id,b,h,L,M_left,M_mid,M_right,V_left,V_right", ...rows].join("\n"));
  const check = seconds("check", "beam", file);
  const sheet = seconds("sheet", "beam", "--from", file, "--out", join(folder, "beams.xlsx"));
  console.log(`\n${BEAMS} beams, the median of ${RUNS} runs`);
  console.log(
    `check: ${check.toFixed(1)} s; sheet: ${sheet.toFixed(1)} s, ${(sheet / check).toFixed(1)} times as long`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
