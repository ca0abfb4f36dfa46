// Checks imported members through the worksheet function itself, so that the command and a sheet cannot disagree.
import type { Language } from "../core/text";
import type { Basis } from "../functions/basis";
import { CellError, type Cell } from "../functions/cells";
import type { MemberKind } from "./choices";
import { missingSizes } from "./footings/sizes";
import { DEFINITIONS } from "./mapping/fields";
import type { Member, Values } from "./members/member";
import { resultsOf } from "./results";

export interface Verdict {
  /** A member beyond its method's range, or whose pass is withheld, has good input and does not pass. */
  outcome: "passes" | "fails" | "badInput";
  results: Cell[];
  /** The sizes that it was checked with, where RC had to find some. */
  found?: Values;
  /** May name a setting in braces. */
  status: string;
  notes: string;
  /** The names of the checks that were not made. */
  unchecked: string[];
}

/** With no true section, or an impossible load, the function's numbers mean nothing. */
export const numbersStand = ({ withheld }: Member): boolean => !withheld || withheld.inputs.includes("L");

export function verdictOf(
  kind: MemberKind,
  member: Member,
  keys: readonly string[],
  basis: Basis,
  language: Language,
): Verdict {
  const { problem, withheld } = member;
  if (problem)
    return { outcome: "badInput", results: keys.map(() => ""), status: problem[language], notes: "", unchecked: [] };
  const found = kind === "footing" ? missingSizes(member, basis, language) : undefined;
  if (found instanceof CellError)
    return {
      outcome: found.code === "#N/A" ? "fails" : "badInput",
      results: keys.map(() => ""),
      status: found.message,
      notes: "",
      unchecked: [],
    };
  const sized = found ? { ...member, inputs: { ...member.inputs, ...found } } : member;
  const asked = ["ok", "status", "notes", "unchecked", ...keys];
  const [ok, status, notes, unchecked, ...results] = resultsOf(DEFINITIONS[kind], sized, asked, basis, language);
  const isVerdict = ok === false || (ok instanceof CellError && ok.code === "#N/A");
  const wordsOf = (cell: Cell): string => (typeof cell === "string" ? cell : "");
  const verdict: Verdict = {
    outcome: ok === true ? "passes" : isVerdict ? "fails" : "badInput",
    results,
    found,
    status: status as string,
    notes: wordsOf(notes),
    unchecked: [...(member.unchecked ?? []).map((name) => name[language]), ...wordsOf(unchecked).split("; ")].filter(
      Boolean,
    ),
  };
  if (!withheld) return verdict;
  const means = numbersStand(member);
  return {
    ...verdict,
    outcome: "fails",
    results: means ? results : keys.map(() => ""),
    status: [withheld.why[language], ...(means && ok !== true ? [verdict.status] : [])].join("; "),
  };
}
