// What the reference says of a function, for the docs' page and the site's.
import { CODES } from "../core/codes";
import type { Language } from "../core/text";
import { NOT_CHECKED, clauseIn } from "./adapter/checklist";
import { describeStep } from "./adapter/results";
import { CATALOGUE, GROUPS } from "./catalogue";
import { checksOf, type Definition, type Step } from "./define";
import { helpOf, unitsOfKind } from "./metadata";
import { NAMESPACE } from "./namespace";
import { resultKeys, signatureOf } from "./signature";
import { Units } from "./units/units";
import { isLikeQuantity } from "./adapter/members";

export interface HelpEntry {
  call: string;
  /** All but the basis and `show`. */
  args: { name: string; meaning: string; unit: string }[];
  /** A result that repeats at several places is listed once. */
  results: { keys: string[]; meaning: string; unit: string; sources: string[] }[];
  /** A rule that is judged at several places is listed once. `outcome` says when it fails, or why it is not checked. */
  checks: { name: string; outcome: string; clauses: string[] }[];
}

function unitsOf(kind: Step["kind"] | undefined, definition: Definition, language: Language): string {
  if (!kind || kind === "text" || isLikeQuantity(definition, kind)) return "";
  return [kind]
    .flat()
    .map((each) => unitsOfKind(each, language))
    .filter(Boolean)
    .join("; ");
}

/** A step's formula and clause, once for all the codes that share them. */
function sourcesOf(step: Step, language: Language): string[] {
  const described = CODES.map((code) => describeStep(step, { units: new Units("kN"), code }, language)).filter(
    ({ clause }) => clause !== "–",
  );
  const formulas = [...new Set(described.map(({ formula }) => formula))].filter((formula) => formula !== "–");
  const clausesOf = (formula: string): string =>
    [...new Set(described.filter((it) => it.formula === formula).map(({ clause }) => clause))].join("; ");
  return formulas.map((formula) => `${formula} (${clausesOf(formula)})`);
}

function checksIn(definition: Definition, language: Language): HelpEntry["checks"] {
  const rules = checksOf(definition).map(({ name, failure, excuse, clause }) => ({
    name: name[language],
    outcome: excuse ? `${NOT_CHECKED[language]}: ${excuse[language]}` : failure[language],
    clauses: [...new Set(CODES.flatMap((code) => clauseIn(clause, code, language) ?? []))],
  }));
  return [...new Map(rules.map((each) => [`${each.name} ${each.outcome}`, each])).values()];
}

export function helpEntry(definition: Definition, language: Language): HelpEntry {
  const { results } = definition;
  const slots = signatureOf(definition);
  const keys = definition.takesShow ? resultKeys(definition) : [];
  const alike = (key: string): string[] =>
    keys.filter(
      (other) =>
        other === key ||
        (results[key][0].general &&
          results[other][0].general === results[key][0].general &&
          other.replace(/_[^_]+$/, "") === key.replace(/_[^_]+$/, "")),
    );
  return {
    call: `=${NAMESPACE}.${definition.name}(${slots.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`,
    args: slots
      .filter(({ name }) => name !== "basis" && (name !== "show" || !definition.takesShow))
      .map(({ name, parameter }) => ({
        name,
        meaning: helpOf(parameter, language),
        unit: unitsOf(parameter.kind, definition, language),
      })),
    results: keys
      .filter((key) => alike(key)[0] === key)
      .map((key) => {
        const [step] = results[key];
        return {
          keys: alike(key),
          meaning: (step.general ?? step.meaning)[language],
          unit: unitsOf(step.kind, definition, language),
          sources: sourcesOf(step, language),
        };
      }),
    checks: checksIn(definition, language),
  };
}

export const helpGroups = (language: Language): { title: string; members: Definition[] }[] =>
  Object.entries(GROUPS).map(([group, title]) => ({
    title: title[language],
    members: CATALOGUE.filter((definition) => definition.group === group),
  }));
