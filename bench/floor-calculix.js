// Solves the rectangular floors of test/functions/floors/calculix.json with CalculiX, and stores its figures there.
// Slab, beams and columns are solid C3D8I bricks, so they have shear strain and joints that give. Units are kN and m.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { runCalculix } = require("./calculix");

const FILE = join(__dirname, "../test/functions/floors/calculix.json");
const E = 30e6;
const BRICK = { plan: 0.2, floor: 0.12, storey: 0.3 };

const near = (a, b) => Math.abs(a - b) < 1e-6;
const holds = (box, point) => box.every(([low, high], axis) => point[axis] > low - 1e-6 && point[axis] < high + 1e-6);
const round = (centre, side) => [centre - side / 200, centre + side / 200];

/** Boxes of concrete, with z = 0 in the middle of the slab. */
function solidsOf({ outline, h, supports }) {
  const slab = [[0, outline[2][0]], [0, outline[2][1]], round(0, h)];
  const parts = supports.map(([kind, x1, y1, x2, y2, b, depth, below, above]) => {
    if (kind === "column") return [round(x1, b), round(y1, depth), [-below, above || h / 200]];
    const z = [(h / 2 - depth) / 100, h / 200];
    return kind === "beam" ? (y1 === y2 ? [[x1, x2], round(y1, b), z] : [round(x1, b), [y1, y2], z]) : slab;
  });
  return { slab, parts };
}

function divided(marks, sizeAt) {
  const sorted = marks.sort((a, b) => a - b).filter((mark, i) => !i || !near(mark, marks[i - 1]));
  return sorted.flatMap((to, i) => {
    const [from, count] = i
      ? [sorted[i - 1], Math.ceil((to - sorted[i - 1]) / sizeAt(sorted[i - 1], to) - 1e-6)]
      : [to, 1];
    return Array.from({ length: count }, (_, k) => from + ((to - from) * (k + 1)) / count);
  });
}

function bricksOf(floor, boxes) {
  const marks = (axis) => [
    ...boxes.flatMap((box) => box[axis]),
    ...floor.at.map((point) => point[axis] ?? 0),
    ...floor.loads.flatMap((load) => (axis < 2 && load[4] ? [load[2 + axis], load[4 + axis]] : [])),
  ];
  const [xs, ys] = [0, 1].map((axis) => divided(marks(axis), () => BRICK.plan));
  const zs = divided(marks(2), (from, to) => (to - from > 1 ? BRICK.storey : BRICK.floor));
  const [nodes, numbers, bricks] = [[], new Map(), []];
  const node = (i, j, k) => {
    if (!numbers.has(`${i} ${j} ${k}`)) numbers.set(`${i} ${j} ${k}`, nodes.push([xs[i], ys[j], zs[k]]));
    return numbers.get(`${i} ${j} ${k}`);
  };
  for (let i = 1; i < xs.length; i++) {
    for (let j = 1; j < ys.length; j++) {
      for (let k = 1; k < zs.length; k++) {
        const centre = [(xs[i - 1] + xs[i]) / 2, (ys[j - 1] + ys[j]) / 2, (zs[k - 1] + zs[k]) / 2];
        if (!boxes.some((box) => holds(box, centre))) continue;
        const face = (z) => [node(i - 1, j - 1, z), node(i, j - 1, z), node(i, j, z), node(i - 1, j, z)];
        const area = (xs[i] - xs[i - 1]) * (ys[j] - ys[j - 1]);
        bricks.push({ nodes: [...face(k - 1), ...face(k)], centre, area, isUnderMiddle: near(zs[k], 0) });
      }
    }
  }
  return { nodes, bricks };
}

/** On the nodes of the slab's middle plane, from a value for a unit of area. */
function shared(bricks, valueAt) {
  const shares = new Map();
  for (const { nodes, centre, area } of bricks.filter(({ isUnderMiddle }) => isUnderMiddle))
    for (const n of nodes.slice(4)) shares.set(n, (shares.get(n) ?? 0) + (valueAt(centre) * area) / 4);
  return [...shares].filter(([, value]) => value);
}

function figuresOf(floor) {
  const { slab, parts } = solidsOf(floor);
  const { nodes, bricks } = bricksOf(floor, [slab, ...parts]);
  const numberAt = (x, y) => nodes.findIndex((p) => near(p[0], x) && near(p[1], y) && near(p[2], 0)) + 1;
  const where = (test) => nodes.flatMap((point, i) => (test(point) ? [i + 1] : []));
  const columns = floor.supports.flatMap(([kind, x, y, , , , , below, above], i) => {
    const end = (z) => where((point) => holds(parts[i], point) && near(point[2], z));
    return kind === "column" ? [{ x, y, foot: end(-below), head: above ? end(above) : [] }] : [];
  });
  const pressure = (at) =>
    floor.loads.reduce(
      (sum, [, q, x1, y1, x2, y2]) =>
        sum +
        (!x2 ||
        holds(
          [
            [x1, x2],
            [y1, y2],
          ],
          at,
        )
          ? q
          : 0),
      0,
    );
  const soil = shared(bricks, () => floor.supports.find(([kind]) => kind === "soil")?.[10] ?? 0);

  const solve = (springs) =>
    runCalculix([
      "*NODE,NSET=ALL",
      ...nodes.map((point, i) => `${i + 1},${point.map((value) => value.toFixed(6))}`),
      "*ELEMENT,TYPE=C3D8I,ELSET=BRICKS",
      ...bricks.map((brick, i) => `${i + 1},${brick.nodes}`),
      `*MATERIAL,NAME=CONCRETE\n*ELASTIC\n${E},0.2\n*SOLID SECTION,ELSET=BRICKS,MATERIAL=CONCRETE`,
      ...springs.map(
        ([n, k]) =>
          `*ELEMENT,TYPE=SPRING1,ELSET=S${n}\n${bricks.length + n},${n}\n*SPRING,ELSET=S${n}\n3\n${k.toFixed(4)}`,
      ),
      "*BOUNDARY",
      ...columns.flatMap(({ foot, head }) => [...foot.map((n) => `${n},1,3`), ...head.map((n) => `${n},1,2`)]),
      // The column above turns with no storey, and carries none of this floor's weight.
      ...(columns.length ? [] : [`${numberAt(0, 0)},1,2`, `${numberAt(slab[0][1], 0)},2,2`]),
      ...columns.flatMap(({ head }) => head.slice(1).map((n) => `*EQUATION\n2\n${n},3,1.,${head[0]},3,-1.`)),
      "*STEP\n*STATIC\n*CLOAD",
      ...shared(bricks, pressure).map(([n, force]) => `${n},3,${(-force).toFixed(8)}`),
      "*NODE PRINT,NSET=ALL\nU\n*NODE PRINT,NSET=ALL\nRF\n*END STEP",
    ]).tables.map((rows) => new Map(rows.map(([n, ...values]) => [n, values])));

  for (let springs = soil; ;) {
    const [u, forces] = solve(springs);
    const pressing = soil.filter(([n]) => u.get(n)[2] < 0);
    if (String(pressing) !== String(springs)) {
      springs = pressing;
      continue;
    }
    const stiffness = (list) => list.reduce((sum, [, k]) => sum + k, 0);
    const onColumn = ({ x, y, foot, head }) => {
      const sum = (of) => [...foot, ...head].reduce((total, n) => total + of(forces.get(n), nodes[n - 1]), 0);
      return [
        sum((F) => F[2]),
        sum((F, p) => F[2] * (p[1] - y) - F[1] * p[2]),
        sum((F, p) => F[2] * (p[0] - x) - F[0] * p[2]),
      ];
    };
    const figures = {
      w: floor.at.map(([x, y]) => -1000 * u.get(numberAt(x, y))[2]),
      columns: columns.map(onColumn),
      contact: soil.length ? stiffness(springs) / stiffness(soil) : undefined,
    };
    return JSON.parse(JSON.stringify(figures, (_, value) => (typeof value === "number" ? +value.toFixed(3) : value)));
  }
}

const models = JSON.parse(readFileSync(FILE, "utf8"));
writeFileSync(FILE, JSON.stringify(models.map((model) => ({ ...model, calculix: figuresOf(model.floor) }))));
