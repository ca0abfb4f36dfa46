import fc from "fast-check";
import { evaluate } from "../../src/functions/adapter/evaluate";
import { callByName, quoted } from "../../src/functions/call";
import { CATALOGUE, findFunction } from "../../src/functions/catalogue";
import { placesOf, signatureOf } from "../../src/functions/signature";
import { explainCell } from "../../src/workbook/explain";
import { readCall } from "../../src/workbook/formula";
import { CIRSOC, EHE, basis, cells, column, error } from "../support/call";

const call = (name, ...args) => evaluate(findFunction(name), args);
const punching = (show, ...options) => call("PUNCHING", EHE, 450, "interior", 30, 30, 20, show, ...options);
// EHE-08 46.3 with ξ = 2: 0.18/1.5·2·(100·ρ·25)^⅓, and at least 0.075/1.5·2^1.5·√25.
const tau_rd = (rho) => expect.closeTo(Math.max(0.24 * Math.cbrt(2500 * rho), 0.25 * 2 ** 1.5), 9);

it.each([
  [["rho=0.015"]],
  [["M1=20 kN·m; RHO = 1,5 %;"]],
  [["M1=20, rho=0,015"]],
  [["rho=", 0.015]],
  [[null, "", "M2=5; rho=", [[0.015]], null]],
  [[20, 0, "rho=0.015"]],
])("reads %j", (options) => expect(punching("tau_rd", ...options)).toEqual([[tau_rd(0.015)]]));

it("broadcasts a range that follows its name, and takes an empty cell there for an option left out", () => {
  expect(punching("tau_rd", "rho=", column(0.015, 0.02, null), "M1=20")).toEqual(
    [0.015, 0.02, 0].map((rho) => [tau_rd(rho)]),
  );
  expect(punching("tau_rd", "M1=", null, "rho=0.02")).toEqual([[tau_rd(0.02)]]);
});

it("keeps the semicolons of a value", () => {
  const openings = "0.4x0.6 @ 0.8; 0";
  const [[cut]] = punching("u1", `openings=${openings}; rho=0.01`);
  expect(cut).toBeLessThan(120 + 80 * Math.PI);
  expect([[cut]]).toEqual(punching("u1", "openings=", openings));
});

it.each([
  [["roh=0.01"], /^roh is not an option of PUNCHING; did you mean rho\?/],
  [["rho=0.01; Rho=0.01"], /^Rho is given twice/],
  [[20, "M1=30"], /^M1 is given twice/],
  [["d=25"], /^d is required/],
  [["M1=20", 0.01], /^argument 9 needs its option's name/],
  [["rho=lots"], /^rho = "lots": must be a number/],
])("refuses %j", (options, message) => {
  expect(punching("ratio", ...options)).toEqual([[error("#VALUE!", message)]]);
  expect(punching("status", ...options)).toEqual([[expect.stringMatching(message)]]);
});

it("refuses a bare value in a spare place, and speaks the basis's language", () => {
  expect(call("BUCKLING", 0, 0, "", "sway=", true)).toEqual([[1]]);
  expect(call("BUCKLING", 0, 0, "", null, true)).toEqual([[error("#VALUE!", /argument 5 needs/)]]);
  expect(call("SHEAR", basis("EHE-08", "kN", 25, 500, "lang=es"), 100, 30, 45, "status", "Ass=9")).toEqual([
    ["Ass no es una opción de SHEAR; ¿quiso decir As?"],
  ]);
});

it("gives by name, in any order, what every function's example gives by position", () => {
  for (const definition of CATALOGUE.filter(({ takesShow, options }) => takesShow && options)) {
    const given = { ...definition.example, ...(definition.takesBasis && { basis: CIRSOC }) };
    const fixed = signatureOf(definition).filter(({ name }) => !(name in definition.options));
    const names = Object.keys(definition.options).filter((name) => name in given);
    const wanted = cells(definition.name, given);
    fc.assert(
      fc.property(fc.shuffledSubarray(names, { minLength: names.length }), (order) => {
        const args = [...fixed.map(({ name }) => given[name]), ...order.flatMap((name) => [`${name}=`, given[name]])];
        expect(args.length).toBeLessThanOrEqual(placesOf(definition).length);
        expect(evaluate(definition, args)).toEqual(wanted);
      }),
      { numRuns: 2 },
    );
  }
});

it("writes a call by name that reads back the same, and the pane follows a member of it", async () => {
  const args = { basis: quoted(EHE), N: "450", position: '"interior"', c1: "30", c2: "30", d: "20", show: '"tau_rd"' };
  const formula = callByName(findFunction("PUNCHING"), {
    ...args,
    rho: "B5:B6",
    M1: "20",
    M2: "1.125",
    links: '"16Ø10"',
    perimeters: "4",
  });
  expect(formula).toMatch(/"tau_rd","M1=20; links=16Ø10; perimeters=4","M2=",1.125,"rho=",B5:B6\)$/);
  const read = async () => column(0.015, 0.02);
  const { definition, args: values } = await readCall(formula, read);
  expect(evaluate(definition, values)).toEqual([[tau_rd(0.015)], [tau_rd(0.02)]]);
  const { steps } = await explainCell({ read }, { sheet: "S", formula: `=${formula}`, row: 1, column: 0 }, "en");
  expect(steps.find(({ symbol }) => symbol === "τ_Rd").value).toEqual(tau_rd(0.02));
});
