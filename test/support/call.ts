import { evaluate } from "../../src/functions/adapter/evaluate";
import { findFunction } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/signature";

/** Calls a function by its arguments' names, and gives the cells. */
export function cells(name, args) {
  const definition = findFunction(name);
  const names = signatureOf(definition).map((slot) => slot.name);
  const unknown = Object.keys(args).find((key) => !names.includes(key));
  if (unknown) throw new Error(`${name} has no argument ${unknown}`);
  return evaluate(
    definition,
    names.map((key) => args[key] ?? null),
  );
}

/** One result of a call. */
export const rc = (name, args, show?) => cells(name, show ? { ...args, show } : args)[0][0];

export const basis = (code, units, fck, fyk, overrides?) => rc("BASIS", { code, units, fck, fyk, overrides });

export const EHE = basis("EHE-08", "kN", 25, 500);
export const CBH = basis("CBH-87", "kN", 25, 400);
export const CIRSOC = basis("CIRSOC-201", "kN", 25, 420);
export const ACI = basis("ACI-318-19", "kN", 25, 420);
export const CIRSOC_25 = basis("CIRSOC-201-25", "kN", 25, 420);
export const EC2 = basis("EC2", "kN", 25, 500);
export const CE = basis("CE-21", "kN", 25, 500);
export const ALL_CODES = [EHE, CBH, CIRSOC, ACI, CIRSOC_25, EC2, CE];

export const column = (...values) => values.map((value) => [value]);

/** Matches a cell's error by its code and a part of its message. */
export const error = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });
