import fc from "fast-check";
import { CATALOGUE } from "../../src/functions/catalogue";
import { faultsOfDeclaration, faultsOfSteps } from "../support/audit";
import { randomCalls } from "./random-calls";
import { VARIANTS } from "./variants";
import { runsOf } from "../support/runs";

describe.each(CATALOGUE.map((definition) => [definition.name, definition]))("%s", (name, definition) => {
  const variants = VARIANTS[name] ?? [];

  it("gives each argument and result a symbol and a label", () => {
    expect(faultsOfDeclaration(definition)).toEqual([]);
  });

  if (!definition.takesShow) return;

  it("has a variant for each option", () => {
    const tried = Object.assign({}, definition.example, ...variants);
    expect(Object.keys(definition.options ?? {}).filter((option) => !(option in tried))).toEqual([]);
  });

  it("prints lines that add up, from symbols that have their own", () => {
    fc.assert(
      fc.property(randomCalls(definition, variants), (args) => void expect(faultsOfSteps(name, args)).toEqual([])),
      runsOf(name, 28),
    );
  });
});
