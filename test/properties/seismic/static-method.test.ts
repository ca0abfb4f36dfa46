import fc from "fast-check";
import { ordinate, spectrumOf } from "../../../src/core/codes/cirsoc103/spectrum";
import { floorForces, seismicCoefficient } from "../../../src/core/codes/cirsoc103/static-method";
import { sum } from "../../../src/core/numeric";
import { rigidityOf, shareShear } from "../../../src/core/seismic/plan";
import { staticAnalysis } from "../../../src/core/seismic/static-analysis";
import { WallSystem } from "../../../src/core/seismic/wall-system";
import { CIRSOC, rc } from "../../support/call";
import { evenRows, nominalByHand } from "../../support/wall-by-hand";

const whole = (min, max) => fc.integer({ min, max });
const spectra = fc.tuple(whole(1, 4), whole(1, 3)).map(([zone, site]) => spectrumOf(zone, site));
const groups = fc.constantFrom("Ao", "A", "B", "C");
const expectAlike = (got, want) => got.forEach((value, i) => expect(value).toBeNear(want[i], 1e-6));

it("the spectrum is continuous at its three corners", () =>
  fc.assert(
    fc.property(spectra, fc.constantFrom("T_1", "T_2", "T_3"), (spectrum, corner) => {
      expect(ordinate(spectrum, spectrum[corner] + 1e-9)).toBeNear(ordinate(spectrum, spectrum[corner] - 1e-9), 1e-6);
    }),
  ));

it("the seismic coefficient never grows with the period or with R", () =>
  fc.assert(
    fc.property(
      spectra,
      groups,
      whole(15, 60),
      whole(0, 1500),
      whole(0, 200),
      whole(0, 10),
      (spectrum, group, R, T, dT, dR) => {
        const C = (tenths, hundredths) => seismicCoefficient(spectrum, group, tenths / 10, hundredths / 100).C;
        expect(C(R + dR, T + dT)).toBeLessThanOrEqual(C(R, T) * (1 + 1e-12));
      },
    ),
  ));

it("the floor forces add up to the base shear", () =>
  fc.assert(
    fc.property(fc.array(whole(1, 999), { minLength: 1, maxLength: 30 }), fc.constantFrom(0, 0.1), (W, atTop) => {
      expect(
        sum(
          floorForces(
            500,
            W,
            W.map((_, i) => 3000 * (i + 1)),
            atTop,
          ),
        ),
      ).toBeNear(500, 1e-9);
    }),
  ));

const wallAlong = (direction, y, storeys) =>
  fc.record({ direction, x: whole(0, 12_000), y, length: whole(1000, 6000), t: whole(150, 300), storeys });

/** Three walls that brace every floor, and others of any height. */
const buildings = (most) =>
  whole(1, most).chain((count) => {
    const [X, Y, all] = [fc.constant("X"), fc.constant("Y"), fc.constant(count)];
    const floor = fc.record({ x: whole(4000, 8000), y: whole(3000, 7000), P: whole(1e5, 2e6) });
    return fc
      .tuple(
        fc.tuple(
          wallAlong(X, whole(0, 3000), all),
          wallAlong(X, whole(7000, 10_000), all),
          wallAlong(Y, whole(0, 10_000), all),
        ),
        fc.array(wallAlong(fc.constantFrom("X", "Y"), whole(0, 10_000), whole(1, count)), { maxLength: 6 }),
        fc.array(floor, { minLength: count, maxLength: count }),
      )
      .map(([braces, others, floors]) => ({
        z: floors.map((_, i) => 3500 + 3000 * i),
        elements: floors.map((each, i) => ({ ...each, storey: i + 1, a: 12_000, b: 10_000 })),
        walls: [...braces, ...others],
        unitWeight: 25e-6,
      }));
  });

const rigidity = (wall) => rigidityOf(wall, 23_500, 0.2, { inertia: 0.25, area: 0.5 });
const positionOf = ({ direction, x, y }) => (direction === "X" ? y : x);
const ACTION = { spectrum: spectrumOf(4, 2), group: "B", R: { X: 3, Y: 3 }, detached: false, regular: true };
const analysed = (building) => staticAnalysis(building, ACTION, rigidity);
const baseForces = ({ walls }) => walls.flatMap(({ storeys: [{ V, M }] }) => [V, M]);

it("the walls balance every floor's force and torsion", () =>
  fc.assert(
    fc.property(buildings(8), ({ z, walls, elements }) => {
      const system = new WallSystem(
        walls.map((wall) => ({ ...wall, ...rigidity(wall), position: positionOf(wall) })),
        z,
      );
      const motion = system.move(
        "Y",
        elements.map(({ P }) => P),
        elements.map(({ x }) => x),
      );
      elements.forEach(({ P, x }, floor) => {
        const total = (factor) => sum(walls.map((wall, w) => (system.forcesOn(w, motion)[floor] ?? 0) * factor(wall)));
        const [X, Y] = ["X", "Y"].map((along) => total(({ direction }) => Number(direction === along)));
        const turn = total((wall) => (wall.direction === "X" ? -wall.y : wall.x));
        expect([X / P, Y / P, turn / (P * x)]).toEqual([0, 1, 1].map((value) => expect.closeTo(value, 5)));
      });
    }),
  ));

it("under one floor, the model gives the shares of the closed formula", () =>
  fc.assert(
    fc.property(buildings(1), (building) => {
      const { floors, along, walls } = analysed(building);
      const [[X], [Y]] = [along.X.storeys, along.Y.storeys];
      const shared = shareShear(
        building.walls.map((wall, w) => ({ ...wall, position: positionOf(wall), k: walls[w].k })),
        { V: X.V, x_cm: floors[0].x, y_cm: floors[0].y, ea_x: Y.e_a, ea_y: X.e_a },
      );
      expectAlike(
        [Y.centre + 1, X.centre, ...walls.map(({ storeys }) => storeys[0].V)],
        [shared.x_cr + 1, shared.y_cr, ...shared.walls.map(({ force }) => force)],
      );
    }),
  ));

it("moving, mirroring or turning the plan changes no wall's forces", () => {
  const moves = fc.constantFrom(
    (part) => ({ ...part, x: part.x + 500_000, y: part.y - 80_000 }),
    (part) => ({ ...part, x: -part.x }),
    (part) => ({ ...part, x: -part.y, y: part.x, a: part.b, b: part.a, direction: part.direction === "X" ? "Y" : "X" }),
  );
  fc.assert(
    fc.property(buildings(6), moves, (building, move) => {
      const moved = { ...building, elements: building.elements.map(move), walls: building.walls.map(move) };
      expectAlike(baseForces(analysed(moved)), baseForces(analysed(building)));
    }),
  );
});

const walls = fc.record({
  length: whole(11, 80),
  t: whole(15, 35),
  D: whole(10, 600),
  V: whole(20, 900),
  R: fc.constantFrom(1.5, 3),
});
const checked = ({ length, V, ...wall }, change, key) =>
  rc(
    "SHEARWALL",
    {
      basis: CIRSOC,
      ...wall,
      length: length / 10,
      height: 6,
      storeys: 2,
      clear: 2.8,
      V,
      M: 4.5 * V,
      k_v: 0.2,
      vertical: "Ø10/20",
      horizontal: "Ø8/20",
      ...change,
    },
    key,
  );

it("a wall's nominal moment is that of strain compatibility", () =>
  fc.assert(
    fc.property(walls, (wall) => {
      const [length, t] = [100 * wall.length, 10 * wall.t];
      const rows = evenRows(length, 33, Math.ceil((length - 66) / 200) + 1, 157.08);
      expect(checked(wall, {}, "M_n")).toBeNear(
        nominalByHand({ length, t, fc: 25, rows }, 1400 * wall.D).M / 1e6,
        2e-3,
      );
    }),
  ));

it("more horizontal steel never raises a wall's ratio, and more vertical steel never lowers its design shear", () =>
  fc.assert(
    fc.property(walls, (wall) => {
      expect(checked(wall, { horizontal: "Ø8/10" }, "ratio")).toBeLessThanOrEqual(checked(wall, {}, "ratio"));
      expect(checked(wall, { vertical: "Ø12/20" }, "V_u")).toBeGreaterThanOrEqual(checked(wall, {}, "V_u"));
    }),
    { numRuns: 60 },
  ));
