import { basis, cells } from "../../support/call";

const EHE = basis("EHE-08", "kN", 30, 500);

const padded = (rows) =>
  rows?.map((row) => Array.from({ length: Math.max(...rows.map((r) => r.length)) }, (_, i) => row[i] ?? 0));
const call = ({ supports, loads = [["G", 10]], zones, ...rest }, show) =>
  cells("FLOOR", {
    basis: EHE,
    cover: 3,
    mesh: 0.6,
    ...rest,
    supports: padded(supports),
    loads: padded(loads),
    zones: padded(zones),
    show,
  });
const one = (floor, show) => call(floor, show)[0][0];
function table(floor, show) {
  const [headings, ...rows] = call(floor, show);
  return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}
const near = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const greatest = (floor, face, direction) =>
  Math.max(
    ...table(floor, "bars").flatMap((row) => (row.face === face && row.direction === direction ? [row.m_Ed] : [])),
  );
const outcome = (floor, name) => call(floor, "checks").find(([rule]) => rule === name)?.[2];
const rectangle = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];
const column = ([x, y]) => ["column", x, y, 0, 0, 40, 40, 3, 3];

/** 6 m between two walls, under 13.5 kN/m². */
function oneWay(kind, degrees = 0) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [a, b, c, d] = rectangle(0, 0, 6, 3).map(([x, y]) => [5 + x * cos - y * sin, 1 + x * sin + y * cos]);
  return {
    outline: [a, b, c, d],
    h: 22,
    nu: 0,
    mesh: 0.4,
    supports: [
      [kind, ...a, ...d],
      [kind, ...b, ...c],
    ],
  };
}

const UMBRELLA = { outline: rectangle(-3, -3, 3, 3), h: 25, supports: [column([0, 0])] };

describe("FLOOR's bars", () => {
  it("take q·L²/8 in a simple span, with the steel that FLEXURE finds", () => {
    const [worst] = table(oneWay("wall"), "bars").sort((p, q) => q.m_Ed - p.m_Ed);
    near(worst.m_Ed, 60.75, 0.01);
    near(worst.As, cells("FLEXURE", { basis: EHE, M: 60.75, b: 100, h: 22, d: worst.d, member: "slab" })[0][0], 0.012);
    expect(worst.As_placed).toBeGreaterThan(worst.As);
  });

  it("take m·(cos²θ + sin θ·cos θ) and m·(sin²θ + sin θ·cos θ) in a span that is turned", () => {
    near(greatest(oneWay("wall", 30), "bottom", "x"), 60.75 * (0.75 + Math.sqrt(3) / 4), 0.01);
    near(greatest(oneWay("wall", 30), "bottom", "y"), 60.75 * (0.25 + Math.sqrt(3) / 4), 0.01);
  });

  it.each([0, 45])("keep the whole q·L²/12 along a fixed edge at %d°", (degrees) => {
    near(greatest(oneWay("fixed", degrees), "top", "x"), 40.5, 0.02);
  });

  it("take P/2 on both faces and both ways in pure twist", () => {
    const plate = {
      outline: rectangle(0, 0, 4, 4),
      h: 20,
      supports: [
        [0, 0],
        [4, 0],
        [0, 4],
      ].map((at) => ["column", ...at]),
      loads: [["G", 0, 4, 4, 0, 0, 0, 40]],
    };
    const middle = table(plate, "map").find(({ x, y }) => Math.hypot(x - 2, y - 2) < 0.3);
    for (const layer of ["bottom_x", "bottom_y", "top_x", "top_y"]) near(middle[`m_${layer}`], 27, 0.01);
  });

  it("do not follow the peak over a column as the mesh is halved", () => {
    near(greatest(UMBRELLA, "top", "x"), greatest({ ...UMBRELLA, mesh: 0.3 }, "top", "x"), 0.05);
  });

  it("run over a column in one band, a depth and an anchorage past where they are needed", () => {
    const [band] = table(UMBRELLA, "bars").filter(({ kind, direction }) => kind === "extra" && direction === "x");
    expect([band.x1 < -1, band.x2 > 1, band.y1 < -0.5, band.y2 > 0.5]).toEqual([true, true, true, true]);
  });

  it("fail with a given mesh that must serve alone, and pass with extra bars", () => {
    const floor = { ...oneWay("wall"), bottom: "Ø10/15" };
    expect([outcome(floor, "Bending"), outcome({ ...floor, mesh_only: true }, "Bending")]).toEqual(["OK", "FAIL"]);
  });

  it("fail, with a reason, where no bars serve", () => {
    expect(one({ ...oneWay("wall"), loads: [["G", 150]] }, "status")).toMatch(/too thin for the moment/);
    expect(one({ ...oneWay("wall"), h: 5, cover: 5 }, "status")).toMatch(/leaves no room/);
  });
});

describe("FLOOR's shear", () => {
  it("is q·(L/2 − d) beside a wall", () => {
    for (const { v_Ed } of table(oneWay("wall", 30), "shear")) near(v_Ed, 13.5 * (3 - 0.174), 0.04);
  });

  it("is that of statics across a narrow strip on a column", () => {
    near(
      table({ ...UMBRELLA, outline: rectangle(-3, -0.5, 3, 0.5), mesh: 0.3 }, "shear")[0].v_Ed,
      13.5 * (2.8 - 0.204),
      0.03,
    );
  });

  it("is at least the mean of statics in the ribs round a head, which must hold the perimeter", () => {
    const waffle = (half) => ({
      ...UMBRELLA,
      zones: [
        [25, 0, 0, 0, 0, 5, 12, 60],
        [25, -half, -half, half, half],
      ],
    });
    const { v_Ed } = table(waffle(1), "shear").find(({ id }) => id === "zone 2");
    expect(v_Ed / ((13.5 * 32) / 8)).toBeGreaterThan(0.99);
    expect(v_Ed / ((13.5 * 32) / 8)).toBeLessThan(1.2);
    expect([1, 0.45].map((half) => outcome(waffle(half), "Solid heads"))).toEqual(["OK", "FAIL"]);
  });
});

describe("FLOOR's punching", () => {
  const L_SHAPE = {
    outline: [
      [0, 0],
      [12, 0],
      [12, 5],
      [6, 5],
      [6, 10],
      [0, 10],
    ],
    h: 25,
    supports: [
      [0, 0],
      [6, 0.2],
      [11.8, 0.2],
      [11.8, 4.8],
      [5.8, 4.8],
      [0.6, 5],
      [0.2, 9.8],
      [5.8, 8],
    ].map(column),
  };

  it("finds each column's position and perimeter", () => {
    const rows = table(L_SHAPE, "punching");
    expect(rows.map(({ position }) => position)).toEqual([
      "corner",
      "edge",
      "corner",
      "corner",
      "interior",
      "edge",
      "corner",
      "edge",
    ]);
    // Centred on the corner, flush with an edge, and 40 cm from one.
    near(rows[0].u1, 40 + Math.PI * rows[0].d, 1e-6);
    near(rows[1].u1, 120 + 2 * Math.PI * rows[1].d, 1e-6);
    near(rows[5].u1, 200 + 2 * Math.PI * rows[5].d, 1e-6);
    // A re-entrant corner takes one arc away.
    near(rows[4].u1, 160 + 3 * Math.PI * rows[4].d, 0.01);
  });

  it("gives what PUNCHING gives for the same connection", () => {
    for (const { position, N, M1, M2, c1, c2, d, rho, ratio } of table(L_SHAPE, "punching").filter((_, i) => i !== 4))
      near(cells("PUNCHING", { basis: EHE, position, N, M1, M2, c1, c2, d, rho })[0][0], ratio, 1e-9);
  });

  it("moves a pinned edge column's force to the perimeter's centroid", () => {
    const pinned = (y) => ["column", 2, y, 0, 0, 40, 40];
    const floor = {
      basis: basis("CIRSOC-201", "kN", 30, 420),
      outline: rectangle(0, 0, 4, 6),
      h: 25,
      supports: [pinned(0.2), pinned(5.8), ["column", 0, 3]],
    };
    const [{ N, M1, d }] = table(floor, "punching");
    const [b1, b2] = [40 + d / 2, 40 + d];
    near(M1, (-N * (b1 - b1 ** 2 / (2 * b1 + b2) - 20)) / 100, 0.002);
  });

  it("halves the perimeter of a column on a skew edge", () => {
    const floor = {
      outline: [
        [0, -5],
        [5, 0],
        [0, 5],
        [-5, 0],
      ],
      h: 25,
      supports: [
        [2.5, 2.5],
        [-2.5, 2.5],
        [0, -3],
      ].map(column),
    };
    for (const { position, u1, d } of table(floor, "punching").slice(0, 2)) {
      expect(position).not.toBe("interior");
      expect(u1).toBeLessThan(1.01 * (80 + 2 * Math.PI * d));
    }
  });

  it("finds the corners and edges of a building that is turned, under a code with its section at d/2", () => {
    const turned = (degrees) => {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
      const at = ([x, y]) => [9 + x * cos - y * sin, 1 + x * sin + y * cos];
      const supports = [0.3, 4, 7.7].flatMap((x) => [0.3, 4.7].map((y) => column(at([x, y]))));
      return table(
        { basis: basis("ACI-318-19", "kN", 30, 420), outline: rectangle(0, 0, 8, 5).map(at), h: 25, supports },
        "punching",
      );
    };
    const square = turned(0);
    turned(35).forEach(({ position, tau }, i) => {
      expect(position).toBe(square[i].position);
      near(tau, square[i].tau, 0.08);
    });
  });

  it("takes off an opening's shadow, and takes a large one as an edge", () => {
    const holed = (...box) => ({
      ...UMBRELLA,
      outline: [UMBRELLA.outline, rectangle(...box)].flatMap((ring, i) => ring.map((at) => [i + 1, ...at])),
    });
    const [small] = table(holed(0.6, -0.15, 0.9, 0.15), "punching");
    near(small.u1, 160 + 4 * Math.PI * small.d - (2 * (20 + 2 * small.d) * 15) / 60, 0.002);
    expect(table(holed(0.2, -1.5, 2.5, 1.5), "punching")[0].position).toBe("edge");
  });

  it("fails without the links that it needs, and places them when given a diameter", () => {
    const floor = { ...UMBRELLA, loads: [["G", 15]] };
    expect(one(floor, "status")).toMatch(/punching reinforcement is needed/);
    expect(one({ ...floor, links: 10 }, "ratio_P")).toBeLessThan(1);
  });

  it("allows no links in a slab under 200 mm, where the code says so", () => {
    const floor = { ...UMBRELLA, basis: basis("EC2", "kN", 30, 500), h: 19, links: 8, loads: [["G", 11]] };
    expect(outcome(floor, "Thickness of a slab with links")).toBe("FAIL");
  });

  it("checks a raft's columns with its bottom bars, and names a point that has no size", () => {
    const raft = (side) => ({
      outline: rectangle(0, 0, 6, 6),
      h: 45,
      supports: [["soil", 0, 0, 0, 0, 0, 0, 0, 0, 0, 30000]],
      loads: [
        ["G", 0, 3, 3, 0, 0, 0, 900, 0, 0, side, side],
        ["Q", 0, 3, 3, 0, 0, 0, 200, 0, 0, side, side],
      ],
    });
    const [{ N, rho, d }] = table(raft(40), "punching");
    near(N, 1.35 * 900 + 1.5 * 200, 1e-9);
    expect(rho * d * 100).toBeGreaterThan(table(raft(40), "bars").find(({ face }) => face === "top").As_placed);
    expect(one(raft(0), "unchecked")).toMatch(/points with no size/);
  });
});

describe("FLOOR's beams", () => {
  it("carry nearly all of a deck's moment, as simple spans", () => {
    const corners = rectangle(0, 0, 6, 3);
    const deck = {
      outline: corners,
      h: 15,
      nu: 0,
      mesh: 0.3,
      supports: [...corners.map((at) => ["column", ...at]), ["beam", 0, 0, 6, 0, 30, 90], ["beam", 0, 3, 6, 3, 30, 90]],
    };
    for (const { M_mid, V_left, support, one_flange } of table(deck, "beams")) {
      near(M_mid, (13.5 * 1.5 * 36) / 8, 0.03);
      near(V_left, 13.5 * 1.5 * 3, 0.08);
      expect([support, one_flange]).toEqual(["simple", true]);
    }
  });

  it("are split at their columns, relieve them of punching, and go into BEAM as they are", () => {
    const floor = {
      outline: rectangle(-0.2, -0.2, 11.5, 4.2),
      h: 18,
      supports: [
        ["beam", 0, 0, 11.5, 0, 30, 55],
        ["beam", 0, 4, 11.5, 4, 30, 55],
        ...[0, 5, 10].flatMap((x) => [column([x, 0]), column([x, 4])]),
      ],
      loads: [
        ["G", 7],
        ["Q", 3],
      ],
    };
    const spans = table(floor, "beams").slice(0, 3);
    expect(spans.map(({ id, L }) => [id, Number(L.toFixed(3))])).toEqual([
      ["1.1", 4.6],
      ["1.2", 4.6],
      ["1.3", 1.3],
    ]);
    expect(spans[2].support).toBe("cantilever");
    const N = (rows) => Math.max(...rows.flatMap((row) => (row.id === "support 5" ? [row.N] : [])));
    expect(N(table(floor, "punching"))).toBeLessThan(0.75 * N(table(floor, "columns")));
    const checked = cells("SCHEDULE", {
      basis: EHE,
      function: "BEAM",
      table: call(floor, "beams"),
      show: "status",
      shared: "cover=3",
    });
    expect(new Set(checked.slice(1).flat())).toEqual(new Set(["OK"]));
  });
});
