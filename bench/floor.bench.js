// A flat slab of 36 × 24 m on a 6 m grid, through the worksheet function, beside CalculiX's S4 model of it.
// Times are CPU times, which a busy machine disturbs least. Each run has another load, so that none is served from memory.
const { loadAddIn, report } = require("./add-in");
const { hasCalculix, runCalculix } = require("./calculix");

const [WIDTH, DEPTH, BAY, MESH, H, Q] = [36, 24, 6, 0.5, 25, 10];
const RC = loadAddIn();
const [[BASIS]] = RC.BASIS([["EHE-08"]], [["kN"]], [[25]], [[500]], [["Ec=30000"]]);

const grid = (step) =>
  Array.from({ length: (WIDTH / step + 1) * (DEPTH / step + 1) }, (_, n) => [
    step * (n % (WIDTH / step + 1)),
    step * Math.floor(n / (WIDTH / step + 1)),
  ]);
const OUTLINE = [
  [0, 0],
  [WIDTH, 0],
  [WIDTH, DEPTH],
  [0, DEPTH],
];
const CENTRE = [15, 9];

let calls = 0;
const onPins = (show, mesh = MESH) =>
  RC.FLOOR(
    [[BASIS]],
    OUTLINE,
    [[H]],
    grid(BAY).map((at) => ["column", ...at]),
    [["G", Q + 1e-9 * calls++]],
    [[show]],
    [CENTRE],
    [[mesh]],
    {},
  );
const whole = (show, invocation = {}, live = 3 + 1e-9 * calls++) =>
  RC.FLOOR(
    [[BASIS]],
    OUTLINE,
    [[H]],
    grid(BAY).map((at) => ["column", ...at, 0, 0, 50, 50, 3, 3]),
    [
      ["self", 0],
      ["G", 2],
      ["Q", live],
    ],
    [[show]],
    [CENTRE],
    [[MESH]],
    invocation,
  );

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function timed(run) {
  const start = cpuTime();
  const [[value]] = await run();
  return { value, ms: cpuTime() - start };
}

async function bestOf(rounds, run) {
  const runs = [];
  while (runs.length < rounds) runs.push(await timed(run));
  return runs.reduce((a, b) => (b.ms < a.ms ? b : a));
}

function s4Model() {
  const nodes = grid(MESH);
  const across = WIDTH / MESH + 1;
  const numberAt = ([x, y]) => 1 + x / MESH + (y / MESH) * across;
  const corners = nodes.filter(([x, y]) => x < WIDTH && y < DEPTH).map(numberAt);
  return [
    "*NODE,NSET=ALL",
    ...nodes.map(([x, y], i) => `${i + 1},${x},${y},0`),
    "*ELEMENT,TYPE=S4,ELSET=SLAB",
    ...corners.map((n, i) => [i + 1, n, n + 1, n + 1 + across, n + across].join()),
    `*NSET,NSET=CENTRE\n${numberAt(CENTRE)}`,
    `*MATERIAL,NAME=CONCRETE\n*ELASTIC\n30e6,0.2\n*SHELL SECTION,ELSET=SLAB,MATERIAL=CONCRETE\n${H / 100}`,
    "*BOUNDARY",
    ...grid(BAY).map((at) => `${numberAt(at)},1,3`),
    `*STEP\n*STATIC\n*DLOAD\nSLAB,P,${Q}\n*NODE PRINT,NSET=CENTRE\nU\n*END STEP`,
  ];
}

/** The longest time, in ms, for which a call lets nothing else run. */
async function longestHold(run) {
  const { postMessage } = MessagePort.prototype;
  let [last, longest] = [cpuTime(), 0];
  const mark = () => {
    longest = Math.max(longest, cpuTime() - last);
    last = cpuTime();
  };
  // The add-in pauses by posting itself a message.
  MessagePort.prototype.postMessage = function (...message) {
    mark();
    postMessage.apply(this, message);
  };
  await run();
  mark();
  MessagePort.prototype.postMessage = postMessage;
  return longest;
}

const ms = (time) => `${time.toFixed(0)} ms`;

async function main() {
  const first = await timed(() => onPins("w"));
  const elastic = await bestOf(8, () => onPins("w"));
  const [[unknowns]] = await onPins("unknowns");
  report(
    `\nFLOOR, ${unknowns} unknowns, meshed and solved`,
    `${ms(elastic.ms)}; first call ${ms(first.ms)}; w = ${elastic.value.toFixed(2)} mm`,
  );
  if (hasCalculix()) {
    const { ms: time, tables } = [0, 1, 2].map(() => runCalculix(s4Model())).reduce((a, b) => (b.ms < a.ms ? b : a));
    report("CalculiX, S4, one thread", `${ms(time)}; w = ${Math.abs(1000 * tables[0][0][3]).toFixed(2)} mm`);
    report("FLOOR is faster by (target: 4)", `× ${(time / elastic.ms).toFixed(1)}`);
  } else report("CalculiX", "skipped: ccx is not installed");

  const design = await bestOf(2, () => whole("ok"));
  report("Whole design with cracked deflection (target: 3 s)", ms(design.ms));
  report("  longest hold of the thread (target: 1 s)", ms(await longestHold(() => whole("ok", {}, 3.5))));
  report("  another key of the same floor", ms((await timed(() => whole("f_total", {}, 3.5))).ms));
  const invocation = {};
  const running = whole("ok", invocation).catch(() => [[]]);
  invocation.onCanceled();
  report("  to stop when it is cancelled", ms((await timed(() => running)).ms));

  const fine = MESH / 3.42;
  const large = await bestOf(2, () => onPins("unknowns", fine));
  const times = (ratio) => `× ${ratio.toFixed(1)}`;
  report(
    `${times(large.value / unknowns)} the unknowns take (target: × 35)`,
    `${times(large.ms / elastic.ms)}; ${ms(large.ms)}`,
  );
  report("  peak memory of this process (target: 500 MB)", `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
  report("  longest hold of the thread", ms(await longestHold(() => onPins("unknowns", fine))));
  report("Past the limit, it refuses in", ms((await timed(() => onPins("status", 0.05))).ms));
}

main();
