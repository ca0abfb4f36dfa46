// Solves the frames of test/functions/analysis/frame-calculix.json with CalculiX (`ccx`), and stores its figures there.
// Members are B32R elements, which CalculiX expands into solids, so they have shear strain. Units are kN and m.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const FILE = join(__dirname, "../test/functions/analysis/frame-calculix.json");
const E = 30e6;
const ELEMENTS = 12;
const RIGID = 1e4;
const HELD = { fixed: [1, 2, 6], pinned: [1, 2], roller: [2], lateral: [1] };

function meshOf({ nodes, members, supports }) {
  const points = nodes.map(([, x, y]) => [x, y]);
  const numberOf = (id) => nodes.findIndex(([name]) => name === id) + 1;
  const [cards, spans] = [[], {}];
  let element = 0;
  for (const [id, , from, to, b, h, , armStart, armEnd] of members) {
    const [[x0, y0], [x1, y1]] = [from, to].map((name) => points[numberOf(name) - 1]);
    const length = Math.hypot(x1 - x0, y1 - y0);
    const pointAt = (s) => points.push([x0 + ((x1 - x0) * s) / length, y0 + ((y1 - y0) * s) / length]);
    const piece = (name, first, last, s0, s1, count, material) => {
      const step = (s1 - s0) / count / 2;
      const inner = Array.from({ length: 2 * count - 1 }, (_, i) => pointAt(s0 + (i + 1) * step));
      const line = [first, ...inner, last];
      cards.push(`*ELEMENT,TYPE=B32R,ELSET=${name}`);
      for (let i = 0; i < count; i++) {
        const three = line.slice(2 * i, 2 * i + 3);
        cards.push([++element, ...three].join());
        (spans[id] ??= []).push({ three, length: 2 * step });
      }
      cards.push(`*BEAM SECTION,ELSET=${name},MATERIAL=${material},SECTION=RECT\n${b / 100},${h / 100}\n0,0,1`);
    };
    const [start, end] = [armStart ?? 0, length - (armEnd ?? 0)];
    const [first, last] = [armStart ? pointAt(start) : numberOf(from), armEnd ? pointAt(end) : numberOf(to)];
    if (armStart) piece(`S${id}`, numberOf(from), first, 0, start, 1, "RIGID");
    if (armEnd) piece(`E${id}`, last, numberOf(to), end, length, 1, "RIGID");
    piece(`M${id}`, first, last, start, end, ELEMENTS, "CONCRETE");
  }
  const text = [
    "*NODE,NSET=ALL",
    ...points.map(([x, y], i) => `${i + 1},${x.toFixed(9)},${y.toFixed(9)},0`),
    `*NSET,NSET=JOINTS,GENERATE\n1,${nodes.length}`,
    `*MATERIAL,NAME=CONCRETE\n*ELASTIC\n${E},0.2\n*MATERIAL,NAME=RIGID\n*ELASTIC\n${RIGID * E},0.2`,
    ...cards,
    "*BOUNDARY\nALL,3,3",
    ...supports.flatMap(([id, kind]) => HELD[kind].map((freedom) => `${numberOf(id)},${freedom},${freedom}`)),
  ];
  return { text, spans, numberOf };
}

function loadCards({ spans, numberOf }, loads, factors) {
  const forces = new Map();
  const add = (node, right, down) => {
    const [x, y] = forces.get(node) ?? [0, 0];
    forces.set(node, [x + right, y - down]);
  };
  for (const [action, kind, on, q, P, H, , qx] of loads) {
    const factor = factors[action] ?? 0;
    if (kind === "node") add(numberOf(on), factor * H, factor * P);
    for (const { three, length } of kind === "member" ? spans[on] : [])
      [1, 4, 1].forEach((w, i) => add(three[i], (factor * qx * length * w) / 6, (factor * q * length * w) / 6));
  }
  return ["*CLOAD", ...[...forces].flatMap(([node, F]) => F.map((force, i) => `${node},${i + 1},${force.toFixed(8)}`))];
}

function solve(frame, step, factors) {
  const [mesh, folder] = [meshOf(frame), mkdtempSync(join(tmpdir(), "frame-"))];
  const deck = [
    ...mesh.text,
    step,
    ...loadCards(mesh, frame.loads, factors),
    "*NODE PRINT,NSET=JOINTS\nU\n*END STEP\n",
  ];
  try {
    writeFileSync(join(folder, "frame.inp"), deck.join("\n"));
    execFileSync("ccx", ["frame"], { cwd: folder, env: { ...process.env, OMP_NUM_THREADS: "1" } });
    const lines = readFileSync(join(folder, "frame.dat"), "utf8").split("\n");
    return lines
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter((row) => row.length > 1 && row.every(Number.isFinite));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each node's movement along x and y, in mm. */
const movements = (frame, step, factors) =>
  solve(frame, step, factors)
    .slice(-frame.nodes.length)
    .map(([, x, y]) => [x, y].map((u) => Number((1000 * u).toFixed(4))));

const frames = JSON.parse(readFileSync(FILE, "utf8"));
for (const frame of frames) {
  const swayed = [1, -1].flatMap((W) => movements(frame, "*STEP,NLGEOM\n*STATIC", { G: 1, W }));
  frame.calculix = {
    G: movements(frame, "*STEP\n*STATIC", { G: 1 }),
    W: movements(frame, "*STEP\n*STATIC", { W: 1 }),
    drift: Math.max(...swayed.map(([x]) => Math.abs(x))),
    buckling: solve(frame, "*STEP\n*BUCKLE\n2,1e-5", { G: 1 }).find((row) => row.length === 2)[1],
  };
}
writeFileSync(FILE, `${JSON.stringify(frames)}\n`);
