// What the verdicts of walls, buildings and their drift must keep to.
import fc from "fast-check";
import { CIRSOC, cells, column, rc } from "../../support/call";
import { holdsForBoth, isFailedOrSaid, whole } from "../../support/mixed-verdicts";

const pick = fc.constantFrom;
const call = (name, args, key) => rc(name, { basis: CIRSOC, ...args }, key);

describe("a shear wall", () => {
  const walls = fc
    .record({
      length: whole(20, 60).map((dm) => dm / 10),
      t: pick(20, 25, 30),
      storeys: whole(1, 6),
      D: whole(100, 2500),
      V: whole(20, 500),
      R: pick(1.5, 1.5, 2.5, 4),
      vertical: pick("Ø8/15", "Ø10/20", "Ø12/15", "Ø16/10"),
      horizontal: pick("Ø10/20", "Ø12/15", "Ø12/10"),
      ends: pick(null, "4Ø16", "8Ø20"),
      ties: pick(null, "Ø10/6", "Ø10/6"),
      live: whole(1, 400),
      L: whole(400, 5000),
      k_v: pick(0.1, 0.2),
      layers: pick(2, 2, 2, 1),
      cover: pick(2, 3),
      exposure: pick("A1", "A1", "A2"),
      rough: fc.boolean(),
    })
    .map((wall) => ({ ...wall, height: 3 * wall.storeys, clear: 2.8, M: 2.2 * wall.storeys * wall.V }));
  const ok = (wall) => call("SHEARWALL", wall, "ok");

  // Weight may help a wall, and a ductile wall's shear falls when M grows alone: its overstrength is then less.
  it("never passes for a stronger earthquake or more live load", () =>
    holdsForBoth(fc.tuple(walls, whole(101, 200)), ([wall, percent]) => {
      const [k, before] = [percent / 100, ok(wall)];
      const more = [{ V: k * wall.V, M: k * wall.M }, { L: k * wall.L }, ...(wall.R > 1.5 ? [] : [{ V: k * wall.V }])];
      if (!before) expect(more.map((change) => ok({ ...wall, ...change }))).not.toContain(true);
      return before;
    }));

  // Leaving out `ends` makes another wall. Cover only moves the bars, and is then asked for.
  it("never passes in silence for an option left out", () =>
    holdsForBoth(fc.tuple(walls, pick("live", "L", "k_v", "ties", "layers", "rough", "exposure")), ([wall, name]) =>
      isFailedOrSaid("SHEARWALL", { basis: CIRSOC, ...wall }, name),
    ));

  it("passes only with its ratio within 1, and if BIAXIAL passes on its bars", () =>
    holdsForBoth(walls, (given) => {
      const wall = { ...given, ends: null, layers: 2 };
      const keys = [["ok", "ratio", "count", "N_min", "N_max"]];
      const [[passes, ratio, count, ...forces]] = cells("SHEARWALL", { basis: CIRSOC, ...wall, show: keys });
      if (!passes) return false;
      const [diameter, outer] = [wall.vertical, wall.horizontal].map((bar) => parseInt(bar.slice(1)));
      const [x, y] = [wall.t, 100 * wall.length].map((side) => side / 2 - wall.cover - outer / 10 - diameter / 20);
      const bars = Array.from({ length: count }, (_, i) => [
        i % 2 ? x : -x,
        y * ((2 * Math.floor(i / 2)) / (count / 2 - 1) - 1),
        diameter,
      ]);
      const section = { Mx: wall.M, My: 0, b: wall.t, h: 100 * wall.length, bars };
      for (const each of [ratio, ...forces.map((N) => call("BIAXIAL", { ...section, N }, "ratio"))])
        expect(each).toBeLessThanOrEqual(1 + 1e-6);
      return true;
    }));
});

describe("a building", () => {
  const wallAt = (direction, x, y) => fc.tuple(pick(direction), x, y, whole(2, 5), pick(20, 30));
  const buildings = fc
    .record({
      zone: whole(1, 4),
      group: pick("A", "B", "B", "C"),
      R: pick(1.5, 2.5, 4),
      storeys: whole(1, 5),
      D: whole(4, 14),
      regular: pick(true, true, false),
      detached: fc.boolean(),
      walls: fc.tuple(
        wallAt("X", whole(3, 9), whole(1, 2)),
        wallAt("X", whole(3, 9), whole(8, 9)),
        wallAt("Y", whole(1, 3), whole(3, 7)),
        wallAt("Y", whole(9, 11), whole(3, 7)),
      ),
    })
    .map(({ storeys, D, ...building }) => {
      const floors = Array.from({ length: storeys }, (_, i) => i + 1);
      const elements = floors.map((n) => [n, 6, 5, 12, 10, null, D]);
      return { ...building, site: 2, z: column(...floors.map((n) => 3 * n)), elements };
    });
  const ok = (building) => call("SEISMIC", { direction: "X", ...building }, "ok");

  it("has one verdict along both directions, for every storey and wall, turned or mirrored", () =>
    holdsForBoth(buildings, (building) => {
      const { elements, walls } = building;
      const turned = {
        elements: elements.map(([n, x, y, a, b, ...loads]) => [n, -y, x, b, a, ...loads]),
        walls: walls.map(([along, x, y, ...size]) => [along === "X" ? "Y" : "X", -y, x, ...size]),
      };
      const mirrored = { walls: walls.map((wall) => wall.with(1, 12 - wall[1])) };
      const verdicts = [
        ...[{}, { direction: "Y" }, turned, mirrored].map((change) => ok({ ...building, ...change })),
        call("SEISMICSTOREY", { ...building, storey: elements.length, direction: "Y" }, "ok"),
        call("SEISMICWALL", { ...building, wall: 2 }, "ok"),
      ];
      expect(new Set(verdicts).size).toBe(1);
      return verdicts[0];
    }));

  // Weight added to one part of a building may make it more regular.
  it("never passes for more weight on every floor, or for an option left out", () =>
    holdsForBoth(buildings, (building) => {
      const heavier = { elements: building.elements.map((row) => row.with(6, 1.5 * row[6])) };
      if (ok(building)) return true;
      const changes = [heavier, { regular: null }, { detached: null }];
      expect(changes.map((change) => ok({ ...building, ...change }))).toEqual([false, false, false]);
      return false;
    }));

  it("passes only if STATICMETHOD passes on its values", () =>
    holdsForBoth(buildings, (building) => {
      const show = [["ok", "H", "T_model", "torsion", "soft_ratio", "mass_ratio"]];
      const rows = cells("SEISMIC", { basis: CIRSOC, ...building, direction: column("X", "Y"), show });
      const { zone, site, group, regular, z } = building;
      for (const [, H, T, torsion, softness, mass] of rows.filter(([passes]) => passes)) {
        const shape = { H, T, torsion, storeys: z.length, ...(z.length > 1 && { softness, mass }) };
        expect(call("STATICMETHOD", { zone, site, group, regular, ...shape }, "status")).toBe("OK");
      }
      return rows[0][0];
    }));
});

it("STATICMETHOD never passes in silence for a ratio left out", () => {
  const hundredths = (min, max) => whole(min, max).map((value) => value / 100);
  const buildings = fc.record({
    ...{
      zone: whole(1, 4),
      site: whole(1, 3),
      group: pick("Ao", "A", "B", "C"),
      H: whole(3, 40),
      storeys: whole(2, 6),
    },
    ...{
      T: hundredths(10, 150),
      torsion: hundredths(100, 150),
      softness: hundredths(80, 180),
      mass: hundredths(100, 135),
    },
  });
  holdsForBoth(fc.tuple(buildings, pick("torsion", "softness", "mass", "regular")), ([building, name]) =>
    isFailedOrSaid("STATICMETHOD", { basis: CIRSOC, ...building, regular: true }, name),
  );
});

it.each([
  ["STOREYDRIFT", (load) => ({ Delta_e: load / 5, h: 3, C_d: 5, group: "B" })],
  ["DRIFT", (load) => ({ z: column(3, 6, 9), F: column(load, load, load / 2), I: 0.05 })],
  ["WINDLOAD", (load) => ({ z: column(3, 6, 9), width: load, I: 0.15, v_k: 43.9, roughness: "III", c: 1.3 })],
])("%s never passes for more load", (name, under) =>
  holdsForBoth(fc.tuple(whole(1, 100), whole(1, 50)), ([load, more]) => {
    const before = call(name, under(load), "ok");
    if (!before) expect(call(name, under(load + more), "ok")).toBe(false);
    return before;
  }),
);
