// "checks" and "unchecked", on a made-up member whose every outcome can be read from its inputs.
import { text } from "../../src/core/text";
import { evaluate } from "../../src/functions/adapter/evaluate";
import { atPlaces, leftOut, loadIsGiven, needs, rule } from "../../src/functions/checks";
import { define, step } from "../../src/functions/define";
import { orForgotten, quantity } from "../../src/functions/parameters/quantity";
import { range } from "../../src/functions/parameters/ranges";
import { EHE, basis, column, error } from "../support/call";
import { term } from "../../src/core/working/term";

const force = quantity(range("force", -1e9, 1e9), "Force", "Fuerza");
const named = (en, es) => rule(text(en, es), text(`${en} fails`, `falla ${es}`), (code) => `${code.name} 1`);
const at = (en, es, key) => [text(en, es), (r) => (r[key] === undefined ? needs("V") : { V: r[key], R: r.R })];

const post = define({
  name: "POST",
  group: "members",
  summary: text("A post", "Un poste"),
  required: { N: orForgotten(force), R: force },
  options: { V_top: force, V_foot: force },
  compute: (args) => args,
  headline: "N",
  results: { N: [step(term("N", "force", "Load", "Carga"), () => undefined), (r) => r.N ?? 0] },
  checks: [
    leftOut(text("Fire", "Fuego"), "Annex 6"),
    loadIsGiven("N", (r) => r.N !== undefined),
    { ...named("Crushing", "Aplastamiento"), judge: (r) => (r.N ?? 0) / r.R },
    { ...named("Uplift", "Levantamiento"), judge: (r) => (r.N < 0 ? false : undefined) },
    ...atPlaces(
      [at("top", "cabeza", "V_top"), at("foot", "pie", "V_foot")],
      [{ ...named("Shear", "Cortante"), judge: ({ V, R }) => V / R }],
    ),
  ],
  example: { N: 50, R: 100 },
});

const ask = (show, N, R = 100, V_top = null, V_foot = null, B = EHE) => evaluate(post, [B, N, R, show, V_top, V_foot]);

it("gives a row for each rule that the member has, and closes with those never checked", () => {
  expect(ask("checks", 50, 100, 120)).toEqual([
    ["Crushing", 0.5, "OK", "EHE-08 1"],
    ["Shear (top)", 1.2, "FAIL", "EHE-08 1"],
    ["Shear (foot)", "–", "not checked: give V", "EHE-08 1"],
    ["Fire", "–", "not checked: RC has no method for it", "Annex 6"],
  ]);
  expect(ask([["ok", "status", "unchecked"]], 50, 100, 120)).toEqual([
    [false, "top: Shear fails", "Shear (foot); Fire"],
  ]);
});

it("passes a member on the checks that were made, and names once a rule that is left out everywhere", () => {
  expect(ask([["ok", "status", "unchecked"]], 50)).toEqual([[true, "OK", "Shear; Fire"]]);
});

it("fails a ratio with no finite value, and shows no number for it", () => {
  expect(ask("checks", 50, 0)[0]).toEqual(["Crushing", "–", "FAIL", "EHE-08 1"]);
  expect(ask("ok", "0", 0)).toEqual([[false]]);
});

it("takes a bare 0 for a forgotten load, and a typed one for none", () => {
  expect(ask([["N", "ok", "status"]], 0)).toEqual([[0, false, expect.stringMatching(/^N is 0.*"0 kN"/)]]);
  expect(ask([["N", "ok"]], "0 kN")).toEqual([[0, true]]);
});

it("sets members side by side, with a dash for a rule that one lacks and an error for a bad one", () => {
  const bad = error("#VALUE!", /^N = "x"/);
  expect(ask("checks", column(50, -10, "x"))[1]).toEqual(["Uplift", "–", "–", "–", "FAIL", bad, bad, "EHE-08 1"]);
  expect(ask([["checks", "ok"]], 50)).toEqual([[error("#VALUE!", /gives a table/), true]]);
});

it("speaks Spanish, and says when the concrete is under the code's least strength", () => {
  expect(
    ask("checks", 150, 100, 1, 1, basis("EHE-08", "kN", 15, 500, "lang=es")).map(([name, , outcome]) => [
      name,
      outcome,
    ]),
  ).toEqual([
    ["Aplastamiento", "NO CUMPLE"],
    ["Cortante (cabeza)", "OK"],
    ["Cortante (pie)", "OK"],
    ["Resistencia mínima del hormigón estructural", expect.stringMatching(/^sin comprobar: fck/)],
    ["Fuego", "sin comprobar: RC no tiene método para ello"],
  ]);
});
