import { basis, error, rc } from "../../support/call";

const strengths = (fck, fyk, units = "kN", overrides?) => {
  const made = basis("CIRSOC-201", units, fck, fyk, overrides);
  return typeof made === "string" ? ["fcd", "fyd"].map((key) => rc("MATERIAL", { basis: made }, key)) : made;
};

it.each([
  ["HA-25", 25],
  ["ha 30 / B / 20 / IIa", 30],
  ["HA-30/F/20/XC2+XA1", 30],
  ["C30/37", 30],
  ["C 25/30 XC2", 25],
  ["C30", 30],
  ["H-25", 25],
  ["H21", 21],
  ["H-17,5", 17.5],
  ["H-210", 21],
  ["H–250", 25],
])("reads the concrete %s", (name, fck) => expect(strengths(name, 420)[0]).toBeCloseTo(fck, 9));

it.each([
  ["B500S", 500],
  ["B 500 SD", 500],
  ["b400s", 400],
  ["B500B", 500],
  ["ADN 420", 420],
  ["ADN-420 S", 420],
  ["AH-500", 500],
  ["AEH-400 N", 400],
  ["AH 4200", 420],
  ["Grade 60", 413.6854],
  ["A615Gr60", 413.6854],
  ["A615 Grade 40", 275.7903],
  ["Grade 420", 420],
])("reads the steel %s", (name, fyk) => expect(strengths(25, name)[1]).toBeCloseTo(fyk, 3));

it("gives a grade in the basis's units", () => {
  expect(basis("EHE-08", "kN", "HA-100", "B500S")).toBe(basis("EHE-08", "kN", 100, 500));
  expect(basis("CBH-87", "kgf", "H-25", "AH-500")).toBe(basis("CBH-87", "kgf", 250, 5000));
  expect(basis("CBH-87", "kgf", "H-210", "AH 4200", "g=9.81")).toBe(basis("CBH-87", "kgf", 210, 4200, "g=9.81"));
  expect(basis("CIRSOC-201", "kip", "4 ksi", "Grade 60")).toBe("CIRSOC-201; kip; fck=4000 psi; fyk=60000 psi");
});

it("reads a grade in a basis's text, and in a function's strength", () => {
  expect(rc("MATERIAL", { basis: "EHE-08; kN; fck=HA-30/B/20/IIa; fyk=B 500 SD" })).toBe(20);
  const section = { basis: basis("EHE-08", "kN", 25, 500), b: 30, h: 50, As: 10, d: 45 };
  expect(rc("MRDAT", { ...section, fck: "C35/45" })).toBeCloseTo(rc("MRDAT", { ...section, fck: 35 }), 9);
});

it.each([
  ["B500S", 500, /fck = "B500S": names a steel/],
  [25, "C30/37", /fyk = "C30\/37": names a concrete/],
  [25, "H-250", /names a concrete/],
  ...["C30/50", "C37", "C250", "H-100", "H-110", "H-2100"].map((name) => [
    name,
    500,
    /not a grade that RC can be sure/,
  ]),
  ...["B25", "M30", "LC25/28", "H-25-5", "H-25/30"].map((name) => [name, 500, /or a grade such as HA-25/]),
  ...["Grade 42", "B510S", "ADN 42"].map((name) => [25, name, /not a grade that RC can be sure/]),
])("refuses %s with %s", (fck, fyk, message) => expect(strengths(fck, fyk)).toEqual(error("#VALUE!", message)));
