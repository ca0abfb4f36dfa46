// Combinations formed from a table's load cases, by superposition.
import { text } from "../../core/text";
import { requireCount } from "../limits";
import { isForce } from "../mapping/fields";
import type { Mapping } from "../mapping/mapping";
import { Faults, atRow, quote, refuse, someOf } from "../problems";
import { slotOf } from "./cells";
import { caseOf, copyOf, groupsOf, memberKey, numberIn, type Entry } from "./member";

interface Combination {
  name: string;
  terms: { factor: number; load: string }[];
}

/** Every case follows its factor and a star, because names such as "Viento +X exc.-" hold signs of their own. */
const FACTOR = /(?:^|([+-])) ?(\d+(?:[.,]\d+)?) ?[*·×] ?/;

function parse(written: string, cases: readonly string[]): Combination {
  const [, name, sum = ""] = /^([^=]+)=(.+)$/.exec(written.replace(/\s+/g, " ")) ?? [];
  const [before, ...parts] = sum.trim().split(FACTOR);
  if (!name?.trim() || before || !parts.length) {
    refuse(
      `{combine}: write ${quote(written)} as "ULS = 1.35*Dead + 1.5*Live", with a factor before each case.`,
      `{combine}: escriba ${quote(written)} como "ELU = 1,35*Peso propio + 1,5*Sobrecarga", con un factor ante cada caso.`,
    );
  }
  const terms = Array.from({ length: parts.length / 3 }, (_, i) => {
    const [sign, factor, named] = parts.slice(3 * i);
    const load =
      cases.find((each) => each.toLowerCase() === named.trim().toLowerCase()) ??
      refuse(
        `{combine}: no case is named ${quote(named.trim())}. The table has: ${someOf(cases, "en")}.`,
        `{combine}: ningún caso se llama ${quote(named.trim())}. La tabla tiene: ${someOf(cases, "es")}.`,
      );
    return { factor: (sign === "-" ? -1 : 1) * Number(factor.replace(",", ".")), load };
  });
  return { name: name.trim(), terms };
}

const placeOf = ({ values }: Entry): string => `${values.station} ${values.share} ${values.node}`;

/** One member's rows under one combination. Its cases must have the same stations, in the same order. */
function superpose(
  byCase: ReadonlyMap<string, Entry[]>,
  first: Entry,
  { name, terms }: Combination,
  slots: readonly string[],
  neverZero: readonly string[],
): Entry[] {
  const loads = terms.map(({ load }) => byCase.get(load) ?? []);
  const places = loads.map((rows) => rows.map(placeOf).join());
  const odd = loads.findIndex(
    (rows, i) => !rows.length || places[i] !== places[0] || rows.some(({ values }) => values.step),
  );
  const named = {
    combination: name,
    load_case: undefined,
    case_type: undefined,
    case_name: undefined,
    step: undefined,
  };
  if (odd >= 0) {
    const load = quote(terms[odd].load);
    const problem = text(
      `the case ${load} is missing, has steps, or has other stations, so it cannot be added up`,
      `el caso ${load} falta, tiene pasos o tiene otras estaciones, y no puede sumarse`,
    );
    return [{ row: first.row, values: { ...first.values, ...named }, problem: atRow(first.row, problem) }];
  }
  return loads[0].map(({ row, values: own, modelled }, station) => {
    const values = copyOf(own, named);
    for (const slot of slots) {
      const given = loads.filter((rows) => rows[station].values[slot] !== undefined).length;
      // A sum that lacks a term must stay empty where an empty cell is no zero.
      const isEmpty = !given || (given < loads.length && neverZero.includes(slot));
      values[slot] = isEmpty
        ? undefined
        : terms.reduce((sum, { factor }, i) => sum + factor * numberIn(loads[i][station], slot), 0);
    }
    return {
      row,
      values,
      modelled,
      isFormed: true,
      problem: loads.find((rows) => rows[station].problem)?.[station].problem,
    };
  });
}

export function combined({ columns, kind }: Mapping, entries: readonly Entry[], written: readonly string[]): Entry[] {
  if (!written.length) return [];
  const cases = [...new Set(entries.map(caseOf))];
  const faults = new Faults();
  const combinations = written.flatMap((each) => faults.attempt(() => parse(each, cases)) ?? []);
  faults.settle();
  const names = [...cases, ...combinations.map(({ name }) => name)];
  const twice = names.find((name, i) => i >= cases.length && names.indexOf(name) < i);
  if (twice) refuse(`{combine}: the name ${quote(twice)} is taken.`, `{combine}: el nombre ${quote(twice)} ya existe.`);
  const slots = columns.filter(({ field }) => isForce(field)).map(slotOf);
  const neverZero = kind === "beam" ? ["M", "V", "V_left", "V_right"] : ["N", "N_top", "N_bottom"];
  let count = 0;
  return groupsOf(entries, memberKey).flatMap((rows) => {
    const byCase = new Map(groupsOf(rows, caseOf).map((group) => [caseOf(group[0]), group]));
    const formed = combinations.flatMap((combination) => superpose(byCase, rows[0], combination, slots, neverZero));
    requireCount("rows", (count += formed.length));
    return formed;
  });
}
