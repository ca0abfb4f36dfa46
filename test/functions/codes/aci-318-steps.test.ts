// The steps of the branches that only strong materials, elastic walls and slender members reach.
import { findFunction } from "../../../src/functions/catalogue";
import { restate } from "../../../src/functions/call";
import { signatureOf } from "../../../src/functions/signature";
import { Units } from "../../../src/functions/units/units";
import { typesetSymbol } from "../../../src/functions/working/typeset";
import { faultsOfSteps } from "../../support/audit";
import { basis, cells } from "../../support/call";

const BASES = [
  ["ACI-318-19", "kip", 12000, 100000, ""],
  ["ACI-318-19", "kip", 2500, 40000, "density=115; lang=es"],
  ["ACI-318-19", "kN", 80, 690, ""],
  ["CIRSOC-201-25", "tf", 300, 5000, "density=1900"],
] as const;

const ELASTIC = { R: 1.5, storeys: 4 };
const CALLS = [
  ["SHEARWALL", ELASTIC],
  ["SHEARWALL", { ...ELASTIC, V: 1500, height: 6, storeys: 2, rough: true }],
  ["ANCHORAGE", { compression: true }],
  ["ANCHORAGE", { hook: true, cover: 10 }],
  ["ANCHORAGE", { diameter: 40 }],
  ["SHEAR", { N: -300, h: 50 }],
  ["SHEAR", { V: 900, N: 3000, h: 50 }],
  ["PUNCHING", { N: 1400, links: "16Ø10", perimeters: 6, angle: 45 }],
  ["AXIAL", {}],
  ["FLEXURE", {}],
  ["CORBEL", { a: 40, joint: "smooth" }],
  ["ETOT", { l0: 5, M1: 60 }],
  ["ETOT", { l0: 4, M1: -3, M2: 6 }],
  ["FLEXURE", { b: 30, h: 60, d: 54, N: 1500, M: 500 }],
  ["SLAB", { partitions: "flexible" }],
  ["BEAM", { h: 30, L: 7, M_left: 40, M_mid: 40, M_right: 0, Ms_left: 20, Ms_mid: 20, partitions: "flexible" }],
  ["BEAM", { h: 30, L: 9, N: 150, M_left: 30, M_mid: 30, M_right: 30 }],
  ["BEAM", { stirrups_left: "Ø6/40", stirrups_right: "Ø6/40" }],
] as const;

describe.each(BASES)("%s in %s, with %d and %d", (code, system, fck, fyk, overrides) => {
  it("has steps that add up", () => {
    const faults = CALLS.flatMap(([name, changes]) => {
      const definition = findFunction(name);
      const args = { ...definition.example, ...changes };
      for (const { name: key, parameter } of signatureOf(definition))
        if (key in args) args[key] = restate(args[key], parameter, new Units("kN"), new Units(system), "en");
      args.basis = basis(code, system, fck, fyk, overrides);
      expect([name, cells(name, { ...args, show: "steps" })[0].length]).toEqual([name, 7]);
      return faultsOfSteps(name, args).map((fault) => `${name}: ${fault}`);
    });
    expect(faults).toEqual([]);
  });
});

it("sets the φ of φMn as a factor, and that of φv as the symbol", () => {
  const parts = (symbol) => typesetSymbol(symbol).map(({ base, script }) => [base[0].text, script[0].text]);
  expect(["φMn", "φvc", "φv"].flatMap(parts)).toEqual([
    ["φM", "n"],
    ["φv", "c"],
    ["φ", "v"],
  ]);
});
