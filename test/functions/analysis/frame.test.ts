import { basis, cells, error } from "../../support/call";
import CALCULIX from "./frame-calculix.json";

const [EHE, CIRSOC] = ["EHE-08", "CIRSOC-201"].map((code) => basis(code, "kN", 25, 420, "Ec=30000"));
const GROSS = { beam_factor: 1, column_factor: 1, wall_factor: 1, tilt: "none" };

const padded = (rows) =>
  rows.map((row) => Array.from({ length: Math.max(...rows.map((r) => r.length)) }, (_, i) => row[i] ?? 0));
const call = ({ nodes, members, supports, loads, ...rest }, show) =>
  cells("FRAME", {
    basis: EHE,
    ...GROSS,
    ...rest,
    nodes,
    members: padded(members),
    supports: padded(supports),
    loads: padded(loads),
    show,
  });
const one = (frame, show) => call(frame, show)[0][0];
function table(frame, show) {
  const [headings, ...rows] = call(frame, show);
  return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}
const near = (value, expected, share = 1e-6) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

/** Of a 30 × 40 cm section, in kN·m². */
const EI = (30e6 * 0.3 * 0.4 ** 3) / 12;
const post = (supports, loads, member = ["C", "column", "A", "B", 30, 40]) => ({
  nodes: [
    ["A", 0, 0],
    ["B", 0, 5],
  ],
  members: [member],
  supports,
  loads,
});
const span = (supports, loads, member = ["V", "beam", "A", "B", 30, 40]) => ({
  nodes: [
    ["A", 0, 0],
    ["B", 6, 0],
  ],
  members: [member],
  supports,
  loads,
});
const FOOT = [["A", "fixed"]];
const BOTH_FIXED = [...FOOT, ["B", "fixed"]];

const PORTAL = {
  nodes: [
    ["A", 0, 0],
    ["B", 6, 0],
    ["C", 0, 4],
    ["D", 6, 4],
  ],
  members: [
    ["C1", "column", "A", "C", 30, 40],
    ["C2", "column", "B", "D", 30, 40],
    ["V", "beam", "C", "D", 30, 50],
  ],
  supports: BOTH_FIXED,
  loads: [
    ["G", "member", "V", 25],
    ["Q", "member", "V", 10],
    ["W", "node", "C", 0, 0, 40],
  ],
};

describe("FRAME against closed forms", () => {
  it("sways a loaded cantilever by H·(tan kL − kL)/(P·k), and gives it H·tan kL/k", () => {
    const frame = post(FOOT, [["G", "node", "B", 0, 1500, 10]]);
    const k = (P) => Math.sqrt(P / EI);
    near(one(frame, "drift"), (1000 * 10 * (Math.tan(5 * k(1500)) - 5 * k(1500))) / (1500 * k(1500)));
    near(one(frame, "M_max"), (13.5 * Math.tan(5 * k(2025))) / k(2025));
  });

  it("stiffens it under a tension, by tanh", () => {
    const k = Math.sqrt(1500 / EI);
    near(one(post(FOOT, [["G", "node", "B", 0, -1500, 10]]), "drift"), (1e4 * (5 * k - Math.tanh(5 * k))) / (1500 * k));
  });

  it.each([
    ["fixed and free", FOOT, 0, 2],
    [
      "on two pins",
      [
        ["A", "pinned"],
        ["B", "lateral"],
      ],
      0,
      1,
    ],
    ["between two hinges", [...FOOT, ["B", "lateral"]], "both", 1],
    ["fixed and pinned", [...FOOT, ["B", "lateral"]], 0, 0.699156],
    ["fixed and hinged", [...FOOT, ["B", "lateral"]], "end", 0.699156],
    ["held against turning", [...FOOT, ["B", "lateral", 1e11]], 0, 0.5],
  ])("finds Euler's load of a column %s", (_, supports, hinges, alpha) => {
    const frame = post(supports, [["G", "node", "B", 0, 1000]], ["C", "column", "A", "B", 30, 40, hinges]);
    near(one(frame, "lambda_cr") * 1350, (Math.PI ** 2 * EI) / (alpha * 5) ** 2, 1e-4);
  });

  it("gives a wall its shear strain, in sway and in Engesser's load", () => {
    const [I, GA] = [(30e6 * 0.2 * 27) / 12, ((30e6 / 2.4) * 0.6) / 1.2];
    const wall = (load) => post(FOOT, [load], ["M", "wall", "A", "B", 20, 300]);
    near(one(wall(["W", "node", "B", 0, 0, 500]), "drift"), 5e5 * (125 / (3 * I) + 5 / GA));
    near(one(wall(["G", "node", "B", 0, 1000]), "lambda_cr") * 1350, 1 / (100 / (Math.PI ** 2 * I) + 1 / GA), 1e-4);
  });

  it("buckles a rigid post on a spring at k/L", () => {
    const frame = post(
      [["A", "pinned", 20000]],
      [["G", "node", "B", 0, 1000]],
      ["C", "column", "A", "B", 100, 100, 0, 0, 4.9],
    );
    near(one(frame, "lambda_cr") * 1350, 4000, 2e-3);
  });

  it("lets a leaning column take P/L from the stiffness of the one that holds it", () => {
    const frame = {
      ...PORTAL,
      members: [PORTAL.members[0], ["C2", "link", "B", "D", 60, 60], ["V", "link", "C", "D", 300, 300]],
      loads: [
        ["G", "node", "D", 0, 3000],
        ["W", "node", "C", 0, 0, 10],
      ],
    };
    near(one(frame, "drift"), 1e4 / ((3 * EI) / 64 - 3000 / 4), 1e-3);
  });

  it("gives a compressed beam's fixed ends q·L²/12 times 3·(tan u − u)/(u²·tan u)", () => {
    const frame = span(
      [...FOOT, ["B", "roller", 1e12]],
      [
        ["G", "member", "V", 10],
        ["G", "node", "B", 0, 0, -8000],
      ],
    );
    const u = 3 * Math.sqrt(10800 / EI);
    near(table(frame, "beams")[0].M_left, (1.35 * 30 * 3 * (Math.tan(u) - u)) / (u * u * Math.tan(u)), 1e-5);
  });

  it("measures a point load, a hinge and an arm from the node named first", () => {
    const frame = span(
      BOTH_FIXED,
      [["G", "member", "V", 0, 100, 0, 2]],
      ["V", "beam", "B", "A", 30, 40, "start", 0, 1],
    );
    // Propped over 5 m, with the load 3 m from the fixed face: M = P·a·b·(L + b)/(2·L²).
    const M = (100 * 3 * 2 * 7) / 50;
    const [{ M1, M2, V1 }] = table(frame, "forces");
    near(M1, -M);
    expect(M2).toBe(0);
    near(table(frame, "reactions")[0].M, M + V1);
    expect(table(frame, "beams")[0]).toMatchObject({ L: 5, a_left: 200, a_right: "" });
  });

  it("leans the frame by 1/200 both ways, where the code asks for it", () => {
    const frame = { ...post(FOOT, [["G", "node", "B", 0, 1000]]), tilt: null };
    const k = Math.sqrt(1350 / EI);
    for (const H of [5, -5]) {
      const pushed = { ...frame, loads: [["G", "node", "B", 0, 1000, H]] };
      near(one(pushed, "M_max"), ((1350 / 200 + 1.35 * 5) * Math.tan(5 * k)) / k);
    }
    expect(one({ ...frame, basis: CIRSOC }, "M_max")).toBeCloseTo(0);
  });

  it("cracks a column to a third, or to 0.7 under CIRSOC-201", () => {
    const frame = { ...post(FOOT, [["G", "node", "B", 0, 500]]), column_factor: null };
    const euler = (Math.PI ** 2 * EI) / 100;
    near(one(frame, "lambda_cr"), euler / 3 / 675, 1e-4);
    near(one({ ...frame, basis: CIRSOC }, "lambda_cr"), (0.7 * euler) / 700, 1e-4);
  });

  it("patterns the imposed load of two spans, and joins the pieces of one", () => {
    const frame = {
      nodes: [
        [1, 0, 0],
        [2, 5, 0],
        [3, 7, 0],
        [4, 10, 0],
      ],
      members: [
        [1, "beam", 1, 2, 30, 40],
        [2, "beam", 2, 3, 30, 40],
        [3, "beam", 4, 3, 30, 40],
      ],
      supports: [
        [1, "pinned"],
        [2, "roller"],
        [4, "roller"],
      ],
      loads: [["G", "self"], ...[1, 2, 3].map((id) => ["Q", "member", id, 10])],
    };
    const [g, q] = [1.35 * 3, 15];
    const [first, second] = table(frame, "beams");
    near(first.M_right, ((g + q) * 25) / 8);
    near(first.M_mid, ((3 / 8) * g * 5 + (7 / 16) * q * 5) ** 2 / (2 * (g + q)), 0.003);
    near(first.Ms_right, (6 * 25) / 8);
    expect(second).toMatchObject({ id: "2+3", L: 5, M_right: 0, support: "end" });
    near(second.M_mid, first.M_mid, 0.003);
  });
});

it.each(CALCULIX)("FRAME agrees with CalculiX on $name", ({ calculix, ...given }) => {
  const tables = Object.fromEntries(Object.entries(given).filter(([key]) => key !== "name"));
  const frame = { ...tables, basis: CIRSOC, shear_strain: true };
  near(one(frame, "drift"), calculix.drift, 0.012);
  near(1.4 * one(frame, "lambda_cr"), calculix.buckling, 0.012);
  for (const action of ["G", "W"]) {
    const moves = table(frame, "displacements").flatMap((row) => (row.case === action ? [row.ux, row.uy] : []));
    const expected = calculix[action].flat();
    const gap = Math.max(...moves.map((u, i) => Math.abs(u - expected[i])));
    expect(gap).toBeLessThan(0.012 * Math.max(...expected.map(Math.abs)));
  }
});

describe("FRAME's tables", () => {
  const schedule = (name, frame, key, show, shared) =>
    cells("SCHEDULE", {
      basis: frame.basis ?? EHE,
      function: name,
      table: call(frame, key),
      show: [show],
      shared,
    }).slice(1);

  it.each([EHE, basis("CIRSOC-201", "kN-mm", 25, 420, "lang=es")])(
    "go into BEAM and COLUMN as they are, under %s",
    (B) => {
      const members = PORTAL.members.map((row) => row.map((cell) => (typeof cell === "number" ? `${cell} cm` : cell)));
      const frame = { ...PORTAL, members, basis: B };
      expect(schedule("BEAM", frame, "beams", ["status"], "cover=3 cm")).toEqual([["OK"]]);
      const rows = schedule("COLUMN", frame, "columns", ["status", "l0_x"], "cover=3 cm; bars=8Ø20");
      expect(new Set(rows.map(String))).toEqual(new Set(["OK,4"]));
    },
  );

  it("give a swayed column end moments of opposite signs, and count its sway once", () => {
    const frame = {
      ...PORTAL,
      loads: [
        ["G", "node", "C", 0, 600],
        ["G", "node", "D", 0, 600],
        ["W", "node", "C", 0, 0, 80],
      ],
    };
    const rows = table(frame, "columns");
    expect(rows.every(({ Mx_top, Mx_bottom }) => Mx_top * Mx_bottom < 0)).toBe(true);
    const designed = schedule("COLUMN", frame, "columns", ["M_tot_x"], "cover=3; bars=8Ø20");
    rows.forEach(({ Mx_bottom }, i) => near(designed[i][0], Math.abs(Mx_bottom)));
  });

  it("give a column that is loaded between its ends its greatest moment, in single curvature", () => {
    const frame = post(
      [
        ["A", "pinned"],
        ["B", "lateral"],
      ],
      [
        ["G", "node", "B", 0, 100],
        ["W", "member", "C", 0, 0, 0, 0, 4],
      ],
    );
    const worst = table(frame, "columns").reduce((a, b) => (b.Mx_top > a.Mx_top ? b : a));
    near(worst.Mx_top, (6 * 25) / 8);
    expect(worst.Mx_bottom).toBe(worst.Mx_top);
  });

  it("show each case's loads beside its reactions", () => {
    const rounded = table(PORTAL, "totals").map((row) =>
      Object.values(row)
        .map((cell) => cell.toFixed?.(6) ?? cell)
        .join(),
    );
    expect(rounded[0]).toBe("G,0.000000,150.000000,0.000000,150.000000");
    expect(rounded[2]).toBe("W,40.000000,0.000000,-40.000000,0.000000");
  });
});

describe("FRAME refuses", () => {
  it("a frame that buckles, and fails one that nearly does", () => {
    const loaded = (P) => post(FOOT, [["G", "node", "B", 0, P]]);
    for (const P of [3600, 20000, 40000, 1e6]) expect(one(loaded(P), "drift")).toEqual(error("#N/A", /buckles/));
    expect(one(loaded(3000), "status")).toMatch(/too near/);
  });

  it("a mechanism", () => {
    const members = PORTAL.members.with(2, ["V", "beam", "C", "D", 30, 50, "both"]);
    const frame = {
      ...PORTAL,
      members,
      supports: [
        ["A", "pinned"],
        ["B", "pinned"],
      ],
    };
    expect(one(frame, "drift")).toEqual(error("#N/A", /mechanism: the node in row \d of nodes/));
  });

  it.each([
    ["nodes", ["a", 9, 9], /nodes = row 5: has the name of row 1/],
    ["nodes", [0, 9, 9], /row 5, column id/],
    ["members", ["X", "beam", "C", "Z", 30, 50], /members = row 4: there is no node "Z"/],
    ["members", ["X", "beam", "D", "C", 30, 50], /row 4: joins the same nodes as row 3/],
    ["members", ["X", "beam", "A", "B", 30, 50, 0, 3, 3], /row 4: has no length/],
    ["members", ["X", "column", "A", "B", 30, 50], /row 4: a beam must be within/],
    ["members", ["X", "beam", "A", "B", 30, 0], /row 4, column h/],
    ["supports", ["A", "roller"], /supports = row 3: its node has a support/],
    ["loads", ["G", "member", "V"], /loads = row 4: has no load/],
    ["loads", ["G", "member", "V", 0, 10], /row 4: P or H on a member goes with a distance/],
    ["loads", ["G", "node", "C", 5], /row 4: a node takes P, H and M only/],
    ["loads", ["Q", "self"], /row 4: self-weight is case G/],
  ])("%s with the row %j", (name, row, message) => {
    expect(one({ ...PORTAL, [name]: [...PORTAL[name], row] }, "drift")).toEqual(error("#VALUE!", message));
  });

  it("a member that passes through a node without joining it", () => {
    const nodes = [...PORTAL.nodes, ["E", 3, 4], ["F", 3, 7]];
    const members = [...PORTAL.members, ["C3", "column", "E", "F", 30, 30]];
    expect(one({ ...PORTAL, nodes, members }, "status")).toMatch(/row 3: passes through node "E"/);
  });
});

it.each([
  ["EC2", /CIRSOC|CE-21/],
  ["CE-21", /CIRSOC|EC2/],
])("FRAME cites no other code under %s", (code, others) => {
  const frame = { ...post([["A", "fixed"]], [["G", "node", "B", 0, 100]]), basis: basis(code, "kN", 25, 500) };
  const byCode = { ...frame, column_factor: null, tilt: null };
  expect([...call(byCode, "steps"), ...call(byCode, "checks")].join()).toMatch(`${code} `);
  expect([...call(byCode, "steps"), ...call(byCode, "checks")].join()).not.toMatch(others);
});
