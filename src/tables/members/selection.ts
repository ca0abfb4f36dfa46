// Which rows are design forces of the members wanted.
import { mapText, text, type Text } from "../../core/text";
import type { Choices } from "../choices";
import type { Mapping } from "../mapping/mapping";
import type { Purpose } from "../model/combinations";
import { Faults, atRow, listing, quote, refuse, someOf } from "../problems";
import { bareCase, namesService } from "./case-names";
import { combined } from "./combine";
import type { Entries } from "./entries";
import { caseOf, groupsOf, idOf, memberKey, nameOf, type Entry } from "./member";
import { casesOf, type Case } from "./purposes";

/** Whether a name fits a pattern in which * is any text. */
function fits(name: string, pattern: string): boolean {
  const [first, ...parts] = pattern.split("*");
  const last = parts.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first) ? first.length : -1;
  for (const part of parts) if (at >= 0) at = name.includes(part, at) ? name.indexOf(part, at) + part.length : -1;
  return at >= 0 && name.slice(at).endsWith(last);
}

/** The items that a list of patterns names. A pattern that fits nothing is a slip, and is refused. */
export function picked<T>(
  list: string,
  setting: string,
  items: readonly T[],
  namesOf: (item: T) => string[],
  mayMiss = false,
): Set<T> {
  const patterns = (written: string): string[] => written.split(/[,;]/).flatMap((pattern) => pattern.trim() || []);
  const fitting = (pattern: string): T[] =>
    items.filter((item) => namesOf(item).some((name) => fits(name.toLowerCase(), pattern.toLowerCase())));
  // A name may hold a decimal comma, as in "1,2D+1,6L".
  const all = list.split(";").flatMap((part) => {
    if (part.includes(",") && fitting(part.trim()).length) return [part.trim()];
    const spaced = part.split(/, +/);
    return spaced.every((each) => fitting(each.trim()).length) ? spaced.map((each) => each.trim()) : patterns(part);
  });
  const missing = all.filter((pattern) => !fitting(pattern).length).map(quote);
  if (missing.length && !mayMiss) {
    const present = [...new Set(items.map((item) => namesOf(item)[0]))];
    refuse(
      `{${setting}}: nothing is named ${someOf(missing, "en")}. The table has: ${someOf(present, "en")}.`,
      `{${setting}}: nada se llama ${someOf(missing, "es")}. La tabla tiene: ${someOf(present, "es")}.`,
    );
  }
  return new Set(all.flatMap(fitting));
}

const distinct = (entries: readonly Entry[], name: (entry: Entry) => string): string[] => [
  ...new Set(entries.map(name)),
];

function leftOut(label: Text, left: readonly Entry[], name: (entry: Entry) => string): Text[] {
  const { en, es } = mapText((language) => `${label[language]} (${left.length} ${text("rows", "filas")[language]})`);
  return left.length ? [listing(en, es, distinct(left, name))] : [];
}

export interface Wanted {
  isWanted: (entry: Entry) => boolean;
  notices: Text[];
}

export function selectMembers(entries: readonly Entry[], list = "", mayMiss = false): Wanted {
  if (!list.trim()) return { isWanted: () => true, notices: [] };
  const firsts = groupsOf(entries, memberKey).map(([first]) => first);
  const keys = new Set(
    [...picked(list, "members", firsts, (entry) => [idOf(entry), nameOf(entry)], mayMiss)].map(memberKey),
  );
  const isWanted = (entry: Entry): boolean => keys.has(memberKey(entry));
  const left = entries.filter((entry) => !isWanted(entry));
  return { isWanted, notices: leftOut(text("Members left out", "Elementos omitidos"), left, nameOf) };
}

export const NO_DESIGN_CASE = text(
  "this member has none of the design cases",
  "este elemento no tiene ningún caso de cálculo",
);

/** A bad row for each member that would otherwise vanish with its cases. */
function withNoDesignCase(left: readonly Entry[], design: readonly Entry[]): Entry[] {
  const kept = new Set(left.length ? design.map(memberKey) : []);
  return groupsOf(
    left.filter((entry) => (entry.values.id ?? entry.values.unique) && !kept.has(memberKey(entry))),
    memberKey,
  ).map(([{ row, values }]) => ({
    row,
    values: { id: values.id, part: values.part, storey: values.storey, unique: values.unique },
    problem: atRow(row, NO_DESIGN_CASE),
  }));
}

/** Naming the cases is offered only where one of them may be a factored combination after all. */
function refuseUnfactored(cases: readonly Case[]): never {
  const names = cases.map(({ name }) => name);
  const hasLoads = cases.some(({ use }) => use === "load");
  const hasService = cases.some(({ use }) => use === "service");
  const doubtful = cases.filter(
    (each) => each.mayBeCombination || (each.use === "service" && !namesService(each.name)),
  );
  const { en, es } = mapText((language) => {
    const say = (en: string, es: string): string => text(en, es)[language];
    const held = [
      hasLoads && say("load cases", "hipótesis simples"),
      hasService && say("service combinations", "combinaciones de servicio"),
    ];
    const which = someOf(
      doubtful.map(({ name }) => name),
      language,
    );
    return [
      `${say("The table holds", "La tabla contiene")} ${held.filter(Boolean).join(say(" and ", " y "))} (${someOf(names, language)}),`,
      say("not factored combinations.", "no combinaciones mayoradas."),
      hasLoads
        ? say(
            "Export the combinations, or form them in {combine}.",
            "Exporte las combinaciones, o fórmelas en {combine}.",
          )
        : say("Export the factored ones.", "Exporte las mayoradas."),
      which &&
        say(
          `Only if they are factored already, name these in {cases}: ${which}.`,
          `Solo si ya están mayoradas, indique estas en {cases}: ${which}.`,
        ),
    ]
      .filter(Boolean)
      .join(" ");
  });
  return refuse(en, es);
}

/** The cases that are design forces, and those that give service moments. */
function sorted(cases: readonly Case[], choices: Choices): Record<Purpose, Set<Case>> {
  const faults = new Faults();
  const named = (setting: "cases" | "service"): Set<Case> | undefined => {
    const list = choices[setting]?.trim();
    return list ? faults.attempt(() => picked(list, setting, cases, ({ name }) => [name, bareCase(name)])) : undefined;
  };
  const [forDesign, forService] = [named("cases"), named("service")];
  const loads = [...(forDesign ?? [])].filter(({ isSurelyLoad }) => isSurelyLoad).map(({ name }) => name);
  if (loads.length) {
    faults.add(
      `{cases}: these are load cases, not design forces: ${someOf(loads, "en")}. Form combinations from them in {combine}.`,
      `{cases}: estas son hipótesis simples, no esfuerzos de cálculo: ${someOf(loads, "es")}. Forme combinaciones con ellas en {combine}.`,
    );
  }
  faults.settle();
  const design = forDesign ?? new Set(cases.filter((each) => each.use === "design" && !forService?.has(each)));
  const service = cases.filter((each) => each.use === "service" && !design.has(each));
  const quasiPermanent = service.filter(({ isQuasiPermanent }) => isQuasiPermanent);
  return { design, service: forService ?? new Set(quasiPermanent.length ? quasiPermanent : service) };
}

/** The rows of design forces, and for beams those of service moments too. */
export function selectCases(
  mapping: Mapping,
  all: readonly Entry[],
  choices: Choices,
  purposes: ReadonlyMap<string, Purpose>,
): Entries {
  const sums = (choices.combine ?? []).filter((sum) => sum.trim());
  const formed = combined(mapping, all, sums);
  const cases = casesOf(mapping, all, purposes);
  const hasOwn = cases.size;
  for (const name of distinct(formed, caseOf)) {
    const [each] = casesOf(mapping, [{ row: 0, values: { combination: name } }], purposes).values();
    cases.set(name, { ...each, use: namesService(name) ? "service" : "design", isSurelyLoad: false });
  }
  const { design, service } = sorted([...cases.values()], choices);
  for (const each of [...cases.values()].slice(hasOwn))
    if (each.use === "design" && !service.has(each)) design.add(each);
  if (all.length && !design.size) refuseUnfactored([...cases.values()]);

  const [forDesign, forService, left]: Entry[][] = [[], [], []];
  for (const entry of formed.length ? [...all, ...formed] : all) {
    const own = cases.get(caseOf(entry)) as Case;
    const givesService = mapping.kind === "beam" && service.has(own);
    // A row too broken to have a case might belong to any.
    if (design.has(own) || (entry.problem && !own.name)) forDesign.push(entry);
    else if (!givesService) left.push(entry);
    if (givesService) forService.push({ ...entry, isService: true });
  }
  const taken = (en: string, es: string, entries: readonly Entry[]): Text[] => {
    const names = distinct(entries, caseOf).filter(Boolean);
    return names.length ? [listing(en, es, names)] : [];
  };
  return {
    entries: forDesign.concat(withNoDesignCase([...left, ...forService], forDesign), forService),
    notices: [
      ...leftOut(text("Cases not checked by themselves", "Casos que no se comprueban por sí solos"), left, caseOf),
      ...taken("Taken as design forces", "Se toman como esfuerzos de cálculo", forDesign),
      ...taken(
        "Taken as service moments, for cracking",
        "Se toman como momentos de servicio, para la fisuración",
        forService,
      ),
    ],
  };
}
