// Properties of every function in the catalogue, built from its own declaration.
import fc from "fast-check";
import { CODES } from "../../src/core/codes";
import { evaluate } from "../../src/functions/adapter/evaluate";
import { CATALOGUE } from "../../src/functions/catalogue";
import { CellError } from "../../src/functions/cells";
import { reservedKeys, signatureOf } from "../../src/functions/signature";
import { ALL_CODES, CIRSOC, EC2, basis, cells } from "../support/call";
import { runsOf } from "../support/runs";

/** One kN-system unit in each other system, written out again from the table of units. */
const FORCES = ["force", "moment", "momentPerLength", "lineLoad", "areaLoad", "volumeLoad"];
const SCALES = {
  kN: {},
  "kN-mm": { size: 10, area: 100, areaPerLength: 100, inertia: 1e4 },
  kgf: { ...Object.fromEntries(FORCES.map((kind) => [kind, 100])), stress: 10 },
  tf: { ...Object.fromEntries(FORCES.map((kind) => [kind, 0.1])), stress: 10 },
};

const mapNumbers = (value, change) =>
  Array.isArray(value)
    ? value.map((row) => row.map((cell, i) => (typeof cell === "number" ? change(cell, i) : cell)))
    : typeof value === "number"
      ? change(value, 0)
      : value;

/** A plausible value in the kN system, for options that an example leaves out. */
const TYPICAL = {
  force: 40,
  moment: 8,
  areaLoad: 3,
  volumeLoad: 6,
  size: 6,
  area: 4,
  span: 5,
  fine: 10,
  age: 3,
  angle: 60,
  ratio: 0.8,
  count: 3,
};

describe.each(CATALOGUE.map((definition) => [definition.name, definition]))("%s", (name, definition) => {
  const slots = signatureOf(definition);
  const keys = Object.keys(definition.results);
  const exampleCall = (B) => ({ ...definition.example, ...(definition.takesBasis && { basis: B }) });

  it("has keys that differ by more than case", () => {
    const all = [...keys, ...reservedKeys(definition)].map((key) => key.toLowerCase());
    expect(new Set(all).size).toBe(all.length);
  });

  it("has no argument that differs from another name only in case, which would swap their units on a sheet", () => {
    const names = Object.keys({ ...definition.required, ...definition.options, ...definition.results });
    expect(new Set(names.map((each) => each.toLowerCase())).size).toBe(names.length);
  });

  it("calculates its example", () => {
    // Not every code has rules for walls, or a model of creep.
    const B = { SHEARWALL: CIRSOC, CREEP: EC2 }[name] ?? ALL_CODES[0];
    expect(cells(name, exampleCall(B))[0][0]).not.toBeInstanceOf(CellError);
  });

  if (definition.checks)
    it("gives ok, status, checks and unchecked that agree, with a clause for each check made", () => {
      const numbers = Object.keys(definition.example).filter((key) => typeof definition.example[key] === "number");
      const factors = fc.array(fc.constantFrom(0.5, 1, 1, 1, 2), {
        minLength: numbers.length,
        maxLength: numbers.length,
      });
      fc.assert(
        fc.property(fc.constantFrom(...ALL_CODES), factors, (B, times) => {
          const varied = numbers.map((key, i) => [key, definition.example[key] * times[i]]);
          const ask = (show) => cells(name, { ...exampleCall(B), ...Object.fromEntries(varied), show });
          const [[[ok, status, unchecked]], rows] = [[["ok", "status", "unchecked"]], "checks"].map(ask);
          if (ok instanceof CellError) return expect(rows).toEqual([[ok]]);
          const named = (pattern) => rows.filter(([, , outcome]) => pattern.test(outcome)).map(([rule]) => rule);
          expect(named(/^(OK|FAIL|not checked: .+)$/)).toEqual(rows.map(([rule]) => rule));
          expect(new Set(rows.map(([rule]) => rule)).size).toBe(rows.length);
          expect([ok, unchecked]).toEqual([!named(/^FAIL/).length, named(/^not checked/).join("; ")]);
          expect(ok || status !== "OK").toBe(true);
          expect(rows.filter(([rule]) => rule.includes(";"))).toEqual([]);
          expect(rows.filter(([, , outcome, clause]) => !/^not/.test(outcome) && clause === "–")).toEqual([]);
        }),
        runsOf(name, 25),
      );
    });

  if (definition.takesBasis && name !== "ABOUT") {
    const numeric = slots.filter(({ name, parameter }) => parameter.kind && !(name in definition.example));
    const variation = fc.record({
      code: fc.constantFrom(...CODES.map(({ name }) => name)),
      factors: fc.array(fc.integer({ min: 85, max: 115 }), { minLength: slots.length, maxLength: slots.length }),
      extra: fc.subarray(numeric, { maxLength: Math.min(2, numeric.length) }),
    });
    const showAt = slots.findIndex((slot) => slot.name === "show");
    // A row of keys solves the member once. A table must be asked for alone.
    const tableKeys = keys.filter((key) => Array.isArray(definition.results[key][0].kind));
    const singleKeys = [...keys.filter((key) => !tableKeys.includes(key)), ...(definition.checks ? ["ok"] : [])];

    it("gives the same physical answer in the four metric systems", () => {
      fc.assert(
        fc.property(variation, ({ code, factors, extra }) => {
          const given = {
            ...Object.fromEntries(extra.map(({ name, parameter }) => [name, TYPICAL[parameter.kind]])),
            ...definition.example,
          };
          const [inKN, ...others] = Object.entries(SCALES).map(([units, scale]) => {
            const B = basis(code, units, 30 * (scale.stress ?? 1), 420 * (scale.stress ?? 1));
            const args = slots.map(({ name, parameter: { kind, columns } }, i) =>
              name === "basis"
                ? B
                : mapNumbers(
                    given[name],
                    (value, column) =>
                      value * (kind === "count" ? 1 : factors[i] / 100) * (scale[columns?.[column] ?? kind] ?? 1),
                  ),
            );
            const ask = (show) => evaluate(definition, args.with(showAt, show));
            const singles = singleKeys.length ? ask([singleKeys]) : [];
            if (singles.some((row) => row.length !== singleKeys.length)) throw new Error("the row of keys is refused");
            return [...singleKeys, ...tableKeys].flatMap((key, i) => {
              const kinds = [definition.results[key]?.[0].kind].flat();
              const result = i < singleKeys.length ? singles.map((row) => [row[i]]) : ask(key);
              return mapNumbers(result, (value, column) => value / (scale[kinds[column]] ?? 1))
                .flat()
                .map((cell) => cell.code ?? cell);
            });
          });
          const differs = (cell, i) =>
            typeof cell === "number" ? Math.abs(cell - inKN[i]) > 1e-6 * Math.abs(cell) + 1e-6 : cell !== inKN[i];
          for (const other of others) expect(other.filter(differs)).toEqual([]);
        }),
        runsOf(name, 12),
      );
    });
  }

  const words = [
    "",
    " ",
    "abc",
    "∞",
    "none",
    "=A1",
    "__proto__",
    "constructor",
    "1e999",
    "NaN",
    "1,3 t·m",
    "25 MPa",
    "0.30 m",
    "1.234,5",
    "5 %",
    "4Ø60",
    "400Ø3",
    "2φ20+1φ16",
    "φ10/20",
    "corner",
    "last",
    "x".repeat(40_000),
  ];
  const cell = fc.oneof(
    fc.constantFrom(
      null,
      undefined,
      true,
      false,
      0,
      -0,
      -1,
      1e-300,
      1e300,
      NaN,
      Infinity,
      { code: "#N/A" },
      {},
      ...words,
    ),
    fc.double(),
    fc.string(),
    fc.integer({ min: -30, max: 60 }).map((power) => 10 ** (power / 10)),
    fc.integer({ min: -2000, max: 2000 }),
  );
  const anything = fc.oneof(
    { weight: 6, arbitrary: cell },
    fc
      .integer({ min: 0, max: 3 })
      .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { maxLength: 3 })),
  );
  const spoiled = fc.array(fc.tuple(fc.nat(slots.length - 1), anything), { minLength: 1, maxLength: 3 });
  const show = fc.constantFrom(
    ...keys,
    "all",
    "all",
    "status",
    ...(definition.checks ? ["checks"] : []),
    [reservedKeys(definition)],
    [keys],
  );

  it("gives a rectangle of finite values or explained errors, whatever it is given", () => {
    fc.assert(
      fc.property(fc.constantFrom(...ALL_CODES), show, spoiled, (B, key, changes) => {
        const args = slots.map((slot) => (slot.name === "show" ? key : exampleCall(B)[slot.name]));
        for (const [i, value] of changes) args[i] = value;
        const result = evaluate(definition, args);
        expect(new Set(result.map((row) => row.length))).toEqual(new Set([result[0].length || -1]));
        const unexplained = /undefined|\[object|\{\w+(:\w+)?\}:|cannot be calculated/;
        const isSound = (value) =>
          value instanceof CellError
            ? value.message && !unexplained.test(value.message.replace(/".*"/s, ""))
            : typeof value === "boolean" || typeof value === "string" || Number.isFinite(value);
        expect(result.flat().filter((value) => !isSound(value))).toEqual([]);
        if (key === "status" && args.includes("status"))
          expect(
            result.flat().filter((value) => typeof value !== "string" || unexplained.test(value.replace(/".*"/s, ""))),
          ).toEqual([]);
      }),
      runsOf(name, 200),
    );
  });
});
