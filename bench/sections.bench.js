// The section solver, through the built worksheet function, beside a plain fibre model.
const { best, loadAddIn, report } = require("./add-in");
const { nestedBisection, pass } = require("./fibres");
const { BASIS, biaxial, callOf } = require("./members");

const RC = loadAddIn();

/** Every size is timed over 100 000 rows in all, so that a short call cannot slip between the machine's pauses. */
async function timeOf(rows) {
  const [call, calls] = [callOf(RC, biaxial(rows)), 100_000 / rows];
  const time = await best(async () => {
    let cells;
    for (let i = 0; i < calls; i++) cells = await call();
    return cells;
  });
  return time / calls;
}

async function main() {
  const onePass =
    (await best(() => void Array.from({ length: 2000 }, (_, i) => pass(5e-4, 4e-6, 1e-5 + i * 1e-10)))) / 2000;
  const [tenThousand, hundredThousand] = [await timeOf(10_000), await timeOf(100_000)];
  report("\nOne pass over 100 × 100 fibres", `${(1000 * onePass).toFixed(1)} µs`);
  report(
    "One biaxial check",
    `${(tenThousand / 10).toFixed(1)} µs, ${(tenThousand / 10_000 / onePass).toFixed(2)} passes`,
  );
  const baseline = await best(() => void nestedBisection(1e6, 150e6, 75e6));
  const [[ours]] = RC.BIAXIAL(BASIS, [[1000]], [[150]], [[75]], [[30]], [[50]], [["8Ø20"]], null, [[4]]);
  report(
    "Those fibres with nested bisection",
    `${baseline.toFixed(1)} ms; ratio ${nestedBisection(1e6, 150e6, 75e6).toFixed(4)}, RC ${ours.toFixed(4)}`,
  );
  report(
    "BIAXIAL, 10 000 and 100 000 rows",
    `${tenThousand.toFixed(0)} and ${hundredThousand.toFixed(0)} ms, × ${(hundredThousand / tenThousand).toFixed(1)}`,
  );
  report("Peak memory of the process", `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
}

main();
