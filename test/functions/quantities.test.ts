// Hand calculations. Bars of 8, 10, 12 and 16 mm weigh 0.3946, 0.6165, 0.8878 and 1.5783 kg/m.
import { findFunction } from "../../src/functions/catalogue";
import { EHE, rc } from "../support/call";

const CAP = { R: 600, v: 50, a: 40, d: 70, h: 85, pile: 50, bars: "6Ø16" };
const CIRSOC = "CIRSOC-201; kN; fck=25; fyk=420";

it.each([
  // A slope of 3 in 4 makes the slab 1.25 times as long.
  ["SLAB", { L: 4, h: 16, d: 13, width: 1.2, riser: 18, tread: 24 }, (0.16 * 1.25 + 0.09) * 4 * 1.2],
  ["STRIP", { L: 5 }, ((0.25 - 0.2 * 0.64) * 4.63 * 5) / 2, 0.785 * 5 * (11.6 + (2 * 11.2) / 3)],
  ["CORE", { outline: "L 200x200x20 cm", height: 3 }, (2 * 0.2 + 1.8 * 0.2) * 3],
  ["SHEARWALL", { basis: CIRSOC }, 3.5 * 0.2 * 12, 2 * 5 * (0.3946 + 0.6165) * 42 + 8 * 1.5783 * 12],
  ["ONEPILECAP", { h: 80, bars: "6Ø12" }, 0.85 * 0.85 * 0.8, 6 * 0.8878 * 1.7],
  ["PILECAP", { ...CAP, n: 4 }, 2.4 * 2.4 * 0.85, 4 * 6 * 1.5783 * 2.4],
  // A triangle of inradius 0.35 + 0.5 m, less three corners that are 0.5 m high.
  ["PILECAP", { ...CAP, n: 3 }, (3 * Math.sqrt(3) * 0.85 ** 2 - Math.sqrt(3) * 0.5 ** 2) * 0.85],
  ["TIEBEAM", { bars: "4Ø16", stirrups: "Ø8/20" }, 0.3 * 0.6 * 5, 8 * 1.5783 * 5 + 25 * 1.8 * 0.3946],
])("%s gives its concrete and steel", (name, changes, ...expected) => {
  const args = { basis: EHE, ...findFunction(name).example, ...changes };
  expect(["concrete", "steel"].slice(0, expected.length).map((key) => rc(name, args, key))).toEqual(
    expected.map((value) => expect.toBeNear(value)),
  );
});
