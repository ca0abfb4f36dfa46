import { EHE, cells, rc } from "./call";

/** Some results of a call, under EHE-08 unless it has a basis. */
export const call = (name, args, ...keys) => keys.map((key) => rc(name, { basis: EHE, ...args }, key));
export const rows = (name, args, show) => cells(name, { basis: EHE, ...args, show });

/** Matches numbers to the three figures of a hand calculation. */
export const near = (...values) =>
  values.map((value) => expect.closeTo(value, 3 - Math.ceil(Math.log10(Math.abs(value) || 1))));
