import fc from "fast-check";
import { ALL_CODES, cells } from "../../support/call";

const whole = (min, max) => fc.integer({ min, max });
const some = (arbitrary, minLength, maxLength = minLength) => fc.array(arbitrary, { minLength, maxLength });

const buildings = fc.record({
  basis: fc.constantFrom(...ALL_CODES),
  bays: some(whole(4, 7), 1, 2),
  storeys: some(whole(3, 4), 1, 2),
  depths: some(whole(40, 60), 10),
  imposed: some(whole(5, 30), 4),
  wind: whole(5, 40),
  foot: fc.constantFrom("fixed", "pinned"),
});

const edges = (sizes) => sizes.reduce((all, size) => [...all, all.at(-1) + size], [0]);

function tablesOf({ basis, bays, storeys, depths, imposed, wind, foot }) {
  const [xs, ys] = [edges(bays), edges(storeys)];
  const [members, loads] = [[], []];
  for (let j = 1; j < ys.length; j++) {
    xs.forEach((_, i) =>
      members.push([`C${i}.${j}`, "column", `${i}.${j - 1}`, `${i}.${j}`, 35, depths[members.length]]),
    );
    bays.forEach((_, i) => {
      members.push([`V${i}.${j}`, "beam", `${i}.${j}`, `${i + 1}.${j}`, 30, depths[members.length]]);
      loads.push(["G", "member", `V${i}.${j}`, 25, 0, 0], ["Q", "member", `V${i}.${j}`, imposed[2 * j + i - 2], 0, 0]);
    });
    loads.push(["W", "node", `0.${j}`, 0, 0, wind]);
  }
  const nodes = ys.flatMap((y, j) => xs.map((x, i) => [`${i}.${j}`, x, y]));
  return { basis, nodes, members, supports: xs.map((_, i) => [`${i}.0`, foot]), loads };
}

const KEYS = [["drift", "lambda_cr", "M_max", "V_max", "N_max"]];
const ask = (tables, show) => cells("FRAME", { ...tables, show });
const holds = (test, numRuns = 20) =>
  fc.assert(
    fc.property(buildings, (each) => void test(tablesOf(each))),
    { numRuns },
  );
const expectAlike = ([a], [b]) => a.forEach((value, i) => expect(Math.abs(value / b[i] - 1)).toBeLessThan(1e-4));

describe("FRAME", () => {
  it("balances its loads, in moment too", () =>
    holds((tables) => {
      expect(ask(tables, "balance")[0][0]).toBeLessThan(1e-9);
      const at = (id) => tables.nodes.find(([name]) => name === id);
      const overturning = tables.loads.reduce(
        (M, [action, , id, , , H]) => M + (action === "W" ? H * at(id)[2] : 0),
        0,
      );
      const resisting = ask(tables, "reactions").reduce(
        (all, [id, action, , Ry, M]) => all + (action === "W" ? Ry * at(id)[1] + M : 0),
        0,
      );
      expect(resisting).toBeCloseTo(overturning, 2);
    }));

  it("is the same in a mirror, and with its rows and its members' ends in any order", () =>
    holds((tables) => {
      const nodes = tables.nodes.map(([id, x, y]) => [id, 20 - x, y - 3]).reverse();
      const members = tables.members.map(([id, kind, from, to, ...size]) => [id, kind, to, from, ...size]).reverse();
      expectAlike(ask({ ...tables, nodes, members }, KEYS), ask(tables, KEYS));
    }));

  it("is the same with a column cut in two, since its stiffness is exact", () =>
    holds((tables) => {
      const [[id, kind, from, to, ...size], ...others] = tables.members;
      const members = [[id, kind, from, "cut", ...size], ["rest", kind, "cut", to, ...size], ...others];
      expectAlike(ask({ ...tables, nodes: [...tables.nodes, ["cut", 0, 1.1]], members }, KEYS), ask(tables, KEYS));
    }));

  it("comes nearer to buckling with more weight", () =>
    holds((tables) => {
      const heavier = { ...tables, loads: [...tables.loads, ["G", "node", "0.1", 0, 100, 0]] };
      expect(ask(heavier, "lambda_cr")[0][0]).toBeLessThan(ask(tables, "lambda_cr")[0][0]);
    }));

  it("gives columns that are no better off than under any one pattern of the imposed load", () =>
    holds((tables) => {
      const ratios = (loads) => {
        const table = ask({ ...tables, loads }, "columns");
        const rows = cells("SCHEDULE", {
          basis: tables.basis,
          function: "COLUMN",
          table,
          show: "ratio_x",
          shared: "cover=3; bars=8Ø16",
        });
        const worst = {};
        table
          .slice(1)
          .forEach(([id], i) => (worst[id.split("/")[0]] = Math.max(worst[id.split("/")[0]] ?? 0, rows[i + 1][0])));
        return worst;
      };
      const all = ratios(tables.loads);
      const alternate = ratios(
        tables.loads.filter(([action, , id]) => action !== "Q" || ["V0.1", "V1.2"].includes(id)),
      );
      for (const id in all) expect(all[id]).toBeGreaterThan(0.98 * alternate[id]);
    }, 6));
});
