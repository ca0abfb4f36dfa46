import { Argument } from "../../src/functions/adapter/argument";
import { Members } from "../../src/functions/adapter/members";
import { findFunction } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/signature";
import { basis, cells } from "./call";

export const STIFF = basis("EHE-08", "kN", 25, 500, "Ec=30000");

export const rectangle = (a, b, x = 0, y = 0) => [
  [x, y],
  [x + a, y],
  [x + a, y + b],
  [x, y + b],
];

export const linesRound = (kind, ring) => ring.map((from, i) => [kind, ...from, ...ring[(i + 1) % ring.length]]);

/** Rows of different lengths, as the range that Excel would send. */
export const padded = (rows, empty = null) =>
  rows.map((row) => Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, i) => row[i] ?? empty));

export const floorColumn = (args, show) => cells("FLOOR", { basis: STIFF, ...args, show }).flat();

/** The solved model behind a call, in the core's units. */
export function floorOf(args) {
  const definition = findFunction("FLOOR");
  const given = { basis: STIFF, ...args };
  const slots = signatureOf(definition).filter(({ name }) => name !== "show");
  const outcome = new Members(
    definition,
    slots.map((slot) => new Argument(slot, given[slot.name])),
  ).solve(0, 0);
  if (!outcome.out) throw new Error(outcome.message);
  return outcome.out.floor;
}

/** The same bars each way on both faces, in mm² a millimetre, and in every beam. */
export function evenSteel(As, d, beam = { As: 1000, d: 500 }) {
  const faces = { top: { As, d }, bottom: { As, d } };
  return { slab: () => ({ x: faces, y: faces }), beam: () => ({ top: beam, bottom: beam }) };
}

/** The integral of a state's moment along a line in metres, in kN·m. */
export function momentAlong(floor, state, name, [x1, y1, x2, y2]) {
  const line = { from: { x: 1000 * x1, y: 1000 * y1 }, to: { x: 1000 * x2, y: 1000 * y2 } };
  return floor.probes.along(line).reduce((sum, sample) => sum + state.momentsAt(sample)[name] * sample.length, 0) / 1e6;
}

/** Matches numbers, each within a share of its own size. */
export const within = (share, ...values) =>
  values.map((value) => ({
    asymmetricMatch: (found) => typeof found === "number" && Math.abs(found - value) <= share * Math.abs(value),
    toAsymmetricMatcher: () => `${value} ± ${100 * share} %`,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
  }));
