// What each case of a table is: a single load, a combination for design, or one for service.
import { fold } from "../../core/text";
import type { Mapping } from "../mapping/mapping";
import type { Purpose } from "../model/combinations";
import {
  bareCase,
  isUnfactoredSum,
  loadsAmong,
  namesCombination,
  namesFactored,
  namesOneLoad,
  namesQuasiPermanent,
  namesService,
  namesUltimate,
} from "./case-names";
import { caseOf, type Entry } from "./member";

export interface Case {
  name: string;
  use: Purpose | "load";
  /** Whether both its name and the program's type for it say that it is one load. */
  isSurelyLoad: boolean;
  /** Whether nothing but the lack of a sign that it is a combination makes it a load. */
  mayBeCombination: boolean;
  isQuasiPermanent: boolean;
}

/** A program that marks its combinations in their names has load cases in all the others. */
const MARKED: Readonly<Partial<Record<string, (name: string) => boolean>>> = {
  robot: (name) => /\(C\)|ULS|ELU|SLS|ELS|ACC|comb/i.test(name),
  midas: namesCombination,
};

export function casesOf(
  mapping: Mapping,
  entries: readonly Entry[],
  purposes: ReadonlyMap<string, Purpose>,
): Map<string, Case> {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) if (!firsts.has(caseOf(entry))) firsts.set(caseOf(entry), entry);
  const { columns, header } = mapping;
  const byNumber = columns.some(({ field }) => field?.name === "joint_case");
  const byLoad = header.layout.id === "reactions" && columns.some(({ heading }) => /^load$/i.test(heading));
  const isMarked = MARKED[byNumber ? "robot" : byLoad ? "midas" : header.layout.id];
  const wordsOf = (name: string): string => String(firsts.get(name)?.values.case_name ?? bareCase(name));
  const loads = loadsAmong([...firsts.keys()].map(wordsOf));

  function isLoad(name: string, { values }: Entry): boolean {
    if (values.case_type !== undefined) return !fold(String(values.case_type)).includes("comb");
    if (values.combination === undefined) return values.load_case !== undefined && !namesFactored(name);
    if (purposes.has(bareCase(name))) return false;
    return isMarked ? !isMarked(name) : loads.has(wordsOf(name));
  }
  const combinations = [...firsts].flatMap(([name, entry]) => (isLoad(name, entry) ? [] : [wordsOf(name)]));
  // People also label a factored combination by its loads alone, so "D+L" beside "D+L+E" stays a design case.
  const sumsAreService =
    combinations.some(namesFactored) || combinations.every((each) => isUnfactoredSum(each) || namesService(each));

  function useOf(name: string, entry: Entry): Case["use"] {
    if (isLoad(name, entry)) return "load";
    const words = wordsOf(name);
    if (namesUltimate(words)) return "design";
    const isService = namesService(words) || (sumsAreService && isUnfactoredSum(words));
    return purposes.get(words) ?? (isService ? "service" : "design");
  }
  return new Map(
    [...firsts].map(([name, entry]): [string, Case] => {
      const [use, words, type] = [useOf(name, entry), wordsOf(name), String(entry.values.case_type ?? "")];
      const isLinear = /^lin/i.test(type);
      return [
        name,
        {
          name,
          use,
          isSurelyLoad: use === "load" && isLinear && namesOneLoad(words),
          mayBeCombination: use === "load" && (isLinear ? namesCombination(words) : !namesOneLoad(words)),
          isQuasiPermanent: namesQuasiPermanent(words),
        },
      ];
    }),
  );
}
